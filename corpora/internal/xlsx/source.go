package xlsx

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/alewright/alewright/corpora/internal/format"
)

const (
	// sourceBuffer holds a row that is formatted out to the last column, so that it can be skipped whole.
	sourceBuffer = 1 << 20
	// maxSkipped bounds the bytes of empty rows in a workbook. They take time, but no memory.
	maxSkipped = 16 << 30
)

var errTooLarge = fmt.Errorf("the cells unpack to more than the limit of %d MB; save the sheet as CSV", format.MaxDocument>>20)

// A source gives the tokens of the large parts of a workbook, one part after another.
type source struct {
	r       *bufio.Reader
	decoder *xml.Decoder
	ahead   int64 // the bytes of this part that the decoder has not seen

	decoded, skipped int64 // bytes of all the parts
}

func newSource() *source { return &source{r: bufio.NewReaderSize(nil, sourceBuffer)} }

// start turns to another part.
func (s *source) start(r io.Reader) {
	s.r.Reset(r)
	s.decoder, s.ahead = xml.NewDecoder(s), 0
	s.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // UTF-8 has other names too
}

// Read makes the source an io.Reader. The decoder itself calls only ReadByte.
func (s *source) Read(p []byte) (int, error) { return s.r.Read(p) }

// ReadByte returns the next byte of the part, unless the workbook has passed its limit.
func (s *source) ReadByte() (byte, error) {
	if s.decoded++; s.decoded > format.MaxDocument {
		return 0, errTooLarge
	}
	return s.r.ReadByte()
}

// offset returns the place in the part where the last token ends.
func (s *source) offset() int64 { return s.decoder.InputOffset() + s.ahead }

// children visits the elements directly inside the one that is open, and then reads its end tag.
// visit gets each with the place where it starts, and must read it to its end.
func (s *source) children(visit func(e xml.StartElement, start int64) error) error {
	for {
		start := s.offset()
		token, err := s.decoder.Token()
		if err != nil {
			return err
		}
		switch t := token.(type) {
		case xml.EndElement:
			return nil
		case xml.StartElement:
			if err := visit(t, start); err != nil {
				return err
			}
		}
	}
}

// rootChildren visits the elements inside the root of the part.
func (s *source) rootChildren(visit func(e xml.StartElement, start int64) error) error {
	for {
		token, err := s.decoder.Token()
		if err != nil {
			return err
		}
		if _, ok := token.(xml.StartElement); ok {
			break
		}
	}
	if err := s.children(visit); err != nil {
		return err
	}
	_, err := io.Copy(io.Discard, io.LimitReader(s.r, sourceBuffer)) // the checksum is compared at the end
	return err
}

// chars reads the element that is open to its end, and returns the characters directly inside it.
func (s *source) chars() (string, error) {
	var chars []byte
	for {
		token, err := s.decoder.Token()
		switch t := token.(type) {
		case xml.EndElement:
			return string(chars), nil
		case xml.StartElement:
			err = s.decoder.Skip()
		case xml.CharData:
			chars = append(chars, t...)
		}
		if err != nil {
			return "", err
		}
	}
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name && a.Name.Space == "" {
			return a.Value
		}
	}
	return ""
}

// skipEmptyRows passes over the rows ahead that have only formatting, and returns the number of the last,
// or else previous. It must follow a row's end tag. Decoding a million such rows would take twenty times as long.
func (s *source) skipEmptyRows(previous int) (int, error) {
	for refilled := false; ; {
		buffered, _ := s.r.Peek(s.r.Buffered())
		switch size, number, cut := emptyRow(buffered); {
		case cut && !refilled:
			if _, err := s.r.Peek(sourceBuffer); err != nil && !errors.Is(err, io.EOF) {
				return 0, err
			}
			refilled = true
		case size == 0:
			return previous, nil
		case s.skipped > maxSkipped:
			return 0, fmt.Errorf("the empty rows unpack to more than the limit of %d GB; save the sheet as CSV", maxSkipped>>30)
		default:
			_, _ = s.r.Discard(size) // they are in the buffer
			s.ahead, s.skipped = s.ahead+int64(size), s.skipped+int64(size)
			previous, refilled = number, false
		}
	}
}

// emptyRow returns the size and the number of the row that markup starts with, if that is numbered and has no
// tags but those of cells. Anything else is left to the decoder. cut reports that markup ends too soon to tell.
func emptyRow(markup []byte) (size, number int, cut bool) {
	for {
		end := bytes.IndexByte(markup[size:], '>')
		if end < 0 {
			return 0, 0, true
		}
		tag := markup[size : size+end]
		size += end + 1
		switch name, closing := tagName(tag); {
		case number == 0 && name == "row" && !closing:
			_, digits, _ := bytes.Cut(tag, []byte(` r="`))
			digits, _, _ = bytes.Cut(digits, []byte(`"`))
			if number, _ = strconv.Atoi(string(digits)); number <= 0 {
				return 0, 0, false
			}
			if tag[len(tag)-1] == '/' {
				return size, number, false
			}
		case number > 0 && name == "row" && closing:
			return size, number, false
		case number == 0 || name != "c":
			return 0, 0, false
		}
	}
}

// tagName returns "row" or "c" for such a tag, which lacks its last bracket, and else "".
func tagName(tag []byte) (name string, closing bool) {
	for len(tag) > 0 && tag[0] <= ' ' {
		tag = tag[1:]
	}
	if len(tag) < 2 || tag[0] != '<' {
		return "", false
	}
	tag, closing = bytes.CutPrefix(tag[1:], []byte("/"))
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' ' && tag[end] != '/'; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	switch string(tag[start:end]) {
	case "row":
		return "row", closing
	case "c":
		return "c", closing
	}
	return "", false
}
