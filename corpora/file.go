package corpora

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/alewright/alewright/corpora/internal/charset"
	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/lang"
)

// Options override what is detected. The zero value detects everything.
type Options struct {
	Format    Format
	Encoding  string // such as "windows-1250"
	Delimiter rune   // of a CSV file
	Sheet     string // the one sheet of a workbook to use

	// SourceColumn and TargetColumn are headings, or numbers from 1.
	SourceColumn, TargetColumn string
	NoHeader                   bool // the first row of a table is data

	Stdin io.Reader            // what the path "-" reads; os.Stdin if nil
	Warn  func(message string) // told of repairs and guesses, with their place
}

// A File is a corpus, a term base or a text. Each method reads it from the start.
// A pipe can be read only once, though Languages and Format do not use it up.
type File struct {
	path     string
	options  Options
	parallel *File

	pipe io.Reader    // set if the input cannot be opened again
	head bytes.Buffer // what has been peeked from the pipe
	used bool
}

// Open prepares to read the file at path, or standard input if path is "-".
// It holds nothing open between calls, so there is nothing to close.
func Open(path string, options Options) (*File, error) {
	f := &File{path: path, options: options}
	if _, known := formats[options.Format]; !known && options.Format != "" {
		return nil, fmt.Errorf("unknown format %q; the formats are %s", options.Format, formatNames(func(codec) bool { return true }))
	}
	if options.TargetColumn != "" && options.SourceColumn == "" {
		return nil, errors.New("--target-column needs --source-column")
	}
	if path == "-" {
		if f.pipe = options.Stdin; f.pipe == nil {
			f.pipe = os.Stdin
		}
		return f, nil
	}
	switch info, err := os.Stat(path); {
	case err != nil:
		return nil, f.fault(err)
	case info.IsDir():
		return nil, f.fault(errors.New("is a folder; name the files in it"))
	case !info.Mode().IsRegular():
		if f.pipe, err = os.Open(path); err != nil {
			return nil, f.fault(err)
		}
	}
	return f, nil
}

// Name returns the path, or "standard input".
func (f *File) Name() string {
	if f.path == "-" {
		return "standard input"
	}
	return f.path
}

// Format returns the format of the file.
func (f *File) Format() (Format, error) {
	s, err := f.open(request{peek: true})
	if err != nil {
		return "", err
	}
	return s.format, s.close()
}

func (f *File) fault(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return &format.Error{File: f.Name(), Err: err}
}

// A request is what one pass over a file is for.
type request struct {
	from    string
	to      []string
	filling bool
	peek    bool // warn of nothing, and leave a pipe to be read again
}

// A stream is one pass over a file.
type stream struct {
	format.Input
	format  Format
	charset charset.Charset
	close   func() error
}

// headSize is how much of a file is looked at to tell its format and encoding.
const headSize = 64 << 10

func (f *File) open(r request) (*stream, error) {
	raw, closeRaw, err := f.bytes(r.peek)
	if err != nil {
		return nil, f.fault(err)
	}
	o := f.options
	s := &stream{close: closeRaw, Input: format.Input{
		Name: f.Name(), From: lang.Normal(r.from), To: normal(r.to), Filling: r.filling, Warn: f.warner(r.peek),
		Layout: format.Layout{Delimiter: o.Delimiter, Sheet: o.Sheet, SourceColumn: o.SourceColumn, TargetColumn: o.TargetColumn, NoHeader: o.NoHeader},
	}}
	if err := f.decode(s, raw); err != nil {
		return nil, errors.Join(f.fault(err), closeRaw())
	}
	return s, nil
}

func (f *File) bytes(peek bool) (io.Reader, func() error, error) {
	if f.pipe == nil {
		file, err := os.Open(f.path)
		return file, file.Close, err
	}
	if f.used {
		return nil, nil, errors.New("a pipe can be read only once; save it to a file")
	}
	rest := f.pipe
	if f.used = !peek; peek {
		rest = io.TeeReader(rest, &f.head)
	}
	return io.MultiReader(bytes.NewReader(f.head.Bytes()), rest), func() error { return nil }, nil
}

// decode unpacks raw, finds its format and encoding, and sets the stream's reader.
func (f *File) decode(s *stream, raw io.Reader) error {
	r := bufio.NewReaderSize(raw, headSize)
	head, err := peekHead(r)
	if bytes.HasPrefix(head, []byte("\x1f\x8b")) {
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
	if s.Reader = r; s.format != XLSX {
		s.Reader, err = s.charset.NewReader(r, s.Warn)
	}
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

// An unpacker words the faults of a gzip stream, and ends one that goes on past all reason.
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

func (f *File) warner(silent bool) func(int, string) {
	count := 0
	return func(line int, message string) {
		if count++; silent || f.options.Warn == nil || count > maxWarnings+1 {
			return
		}
		if count > maxWarnings {
			line, message = 0, "further warnings are not shown"
		}
		f.options.Warn((&format.Error{File: f.Name(), Line: line, Err: errors.New(message)}).Error())
	}
}
