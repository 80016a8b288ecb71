package charset

import (
	"bytes"
	"fmt"
	"io"
	"sync/atomic"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

// NewReader decodes r, which starts at the file's first byte. If the encoding has
// to be guessed and is not UTF-8, it calls warn with the line that shows it.
func (c Charset) NewReader(r io.Reader, warn func(line int, message string)) (io.Reader, error) {
	if _, err := io.CopyN(io.Discard, r, int64(len(c.mark))); err != nil {
		return nil, err
	}
	switch {
	case c.guess != nil:
		c.guess.warn = warn
		return transform.NewReader(r, c.guess), nil
	case c.encoding == nil:
		return transform.NewReader(r, &guesser{unicode: true}), nil
	}
	return c.encoding.NewDecoder().Reader(r), nil
}

// Preview decodes the head of a file well enough to recognise its format.
func (c Charset) Preview(head []byte) []byte {
	head = head[len(c.mark):]
	if c.encoding != nil {
		if text, err := c.encoding.NewDecoder().Bytes(head); err == nil {
			return text
		}
	}
	return head
}

// A guesser passes UTF-8 through, and turns to Windows-1252 if the first byte
// outside ASCII is not UTF-8. It needs no look ahead, so it serves a pipe.
type guesser struct {
	transform.NopResetter
	unicode bool        // a UTF-8 sequence has been seen
	legacy  atomic.Bool // read by the writer, which may run on another goroutine
	lines   int
	warn    func(line int, message string)
}

func (g *guesser) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	defer func() { g.lines += bytes.Count(src[:nSrc], []byte{'\n'}) }()
	for nSrc < len(src) {
		if len(dst)-nDst < utf8.UTFMax {
			return nDst, nSrc, transform.ErrShortDst
		}
		b := src[nSrc]
		if b < utf8.RuneSelf {
			dst[nDst] = b
			nDst, nSrc = nDst+1, nSrc+1
			continue
		}
		if g.legacy.Load() {
			nDst += utf8.EncodeRune(dst[nDst:], charmap.Windows1252.DecodeByte(b))
			nSrc++
			continue
		}
		switch _, size := utf8.DecodeRune(src[nSrc:]); {
		case size > 1:
			g.unicode = true
			nDst += copy(dst[nDst:], src[nSrc:nSrc+size])
			nSrc += size
		case !atEOF && !utf8.FullRune(src[nSrc:]):
			return nDst, nSrc, transform.ErrShortSrc
		case g.unicode:
			return nDst, nSrc, fmt.Errorf("byte 0x%02X is not UTF-8; save the file in one encoding, or name it with --encoding", b)
		default:
			g.legacy.Store(true)
			g.warn(g.lines+bytes.Count(src[:nSrc], []byte{'\n'})+1, "not UTF-8, so read as Windows-1252; --encoding overrides")
		}
	}
	return nDst, nSrc, nil
}
