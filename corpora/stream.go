package corpora

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"github.com/alewright/alewright/corpora/internal/charset"
	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text"
)

// A request is what one pass over a file is for.
type request struct {
	from    string
	to      []string
	filling bool // the file will be written back
	peek    bool // warn of nothing, and leave a pipe to be read again

	statusColumns  bool // a table gains them
	translating    bool // the sources will be translated
	ignoresTargets bool // the file's own translations are of no concern
	prompt         bool // someone may be waiting for each record of a pipe
}

// A stream is one pass over a file.
type stream struct {
	format.Input
	request request
	format  Format
	charset charset.Charset
	close   func() error
}

// headSize is how much of a file is looked at to tell its format and encoding.
const headSize = 64 << 10

// open starts a pass over the file. The caller scans or closes the stream.
func (f *File) open(r request) (*stream, error) {
	raw, closeRaw, err := f.raw(r.peek)
	if err != nil {
		return nil, f.fault(err)
	}
	o := f.options
	s := &stream{request: r, close: closeRaw, Input: format.Input{
		Name: f.Name(), From: text.NormalLanguage(r.from), To: normal(r.to), Filling: r.filling, Translating: r.translating, Warn: f.warner(r.peek),
		Layout:        format.Layout{Delimiter: o.Delimiter, Sheet: o.Sheet, SourceColumn: o.SourceColumn, TargetColumn: o.TargetColumn, NoHeader: o.NoHeader},
		StatusColumns: r.statusColumns,
	}}
	if err := f.decode(s, raw); err != nil {
		return nil, errors.Join(f.fault(err), closeRaw())
	}
	return s, nil
}

// raw returns the bytes of the file from its start. What is peeked from a pipe is kept for the next pass.
func (f *File) raw(peek bool) (io.Reader, func() error, error) {
	if f.pipe == nil {
		file, err := os.Open(f.path)
		return file, file.Close, err
	}
	if f.used {
		return nil, nil, errors.New("a pipe can be read only once; save it to a file")
	}
	peeked, leaveOpen := bytes.NewReader(f.head.Bytes()), func() error { return nil }
	if peek {
		return io.MultiReader(peeked, io.TeeReader(f.pipe, &f.head)), leaveOpen, nil
	}
	f.used = true
	return io.MultiReader(peeked, f.pipe), f.pipe.Close, nil
}

// decode unpacks raw, finds its format and encoding, and sets the stream's reader.
func (f *File) decode(s *stream, raw io.Reader) error {
	r := bufio.NewReaderSize(raw, headSize)
	head, err := peekHead(r)
	if bytes.HasPrefix(head, []byte(gzipSignature)) {
		unzipped, zipErr := gzip.NewReader(r)
		if zipErr != nil {
			return fmt.Errorf("cannot unpack: %w", zipErr)
		}
		r = bufio.NewReaderSize(&unpacker{r: unzipped}, headSize)
		head, err = peekHead(r)
	}
	if err != nil {
		return err
	}
	if s.charset, err = charset.Detect(head, f.options.Encoding); err != nil {
		return err
	}
	if s.format = f.options.Format; s.format == "" {
		if s.format, err = detect(f.path, head, s.charset.Preview(head), &s.Input); err != nil {
			return err
		}
	}
	if s.format == XLSX {
		s.Reader = r
		return nil
	}
	s.Reader, err = s.charset.NewReader(r, s.Warn)
	return err
}

// peekHead returns the start of r. It waits for a line at most, so a pipe is answered at once,
// unless that line is an XML declaration, which does not tell the format.
func peekHead(r *bufio.Reader) ([]byte, error) {
	for {
		_, err := r.Peek(r.Buffered() + 1)
		head, _ := r.Peek(r.Buffered())
		switch {
		case errors.Is(err, io.EOF):
			return head, nil
		case err != nil, len(head) == r.Size(), bytes.ContainsAny(head, "\r\n") && !declaresXML(head):
			return head, err
		}
	}
}

// declaresXML reports whether head starts with an XML declaration, in any encoding of Unicode.
func declaresXML(head []byte) bool {
	const markBytes = "\x00\xef\xbb\xbf\xfe\xff" // those of byte-order marks, and the zeros of wide encodings
	rest := "<?xml"
	for _, b := range head {
		switch {
		case rest == "":
			return true
		case b == rest[0]:
			rest = rest[1:]
		case strings.IndexByte(markBytes, b) < 0:
			return false
		}
	}
	return false
}

// maxUnpacked bounds a gzipped file, which is streamed: it limits time, not memory.
const maxUnpacked = 64 << 30

// An unpacker explains the errors of a gzip stream, and ends it at maxUnpacked.
type unpacker struct {
	r    io.Reader
	size int64
}

func (u *unpacker) Read(p []byte) (int, error) {
	n, err := u.r.Read(p)
	if u.size += int64(n); u.size > maxUnpacked {
		return n, fmt.Errorf("unpacks to more than the limit of %d GB", maxUnpacked>>30)
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = fmt.Errorf("the gzip data is damaged or cut short: %w", err)
	}
	return n, err
}

// maxWarnings keeps a file with one fault on every line from burying other messages.
const maxWarnings = 20

// warner returns the function that gives the warnings of one pass their place.
func (f *File) warner(silent bool) func(int, string) {
	var mu sync.Mutex // the scanner runs beside the translator, and both warn
	count := 0
	return func(line int, message string) {
		mu.Lock()
		defer mu.Unlock()
		if count++; silent || f.options.Warn == nil || count > maxWarnings+1 {
			return
		}
		if count > maxWarnings {
			line, message = 0, "further warnings are not shown"
		}
		f.options.Warn((&format.Error{File: f.Name(), Line: line, Err: errors.New(message)}).Error())
	}
}

// scan passes on the chunks with their text cleaned and surveyed, and closes the stream.
func (s *stream) scan(seen *census, emit func(format.Chunk) error) error {
	seen.format = s.format
	ahead := &survey{in: &s.Input, emit: emit, request: s.request, columns: map[targetColumn]*copyCount{}}
	err := formats[s.format].scan(&s.Input, func(chunk format.Chunk) error {
		for _, r := range chunk.Records {
			for i, v := range r.Variants {
				var control rune
				if r.Variants[i].Text, control = v.Text.Clean(); control >= 0 {
					s.Warn(r.Line, fmt.Sprintf("control character %U replaced by a space", control))
				}
			}
		}
		seen.add(chunk)
		return ahead.add(chunk)
	})
	if err == nil {
		err = ahead.release()
	}
	if closeErr := s.close(); err == nil {
		return closeErr
	}
	return err
}
