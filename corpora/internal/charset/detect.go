// Package charset turns the bytes of a text file into UTF-8, and back.
//
// The encoding is the first of: the user's choice, a byte-order mark, the zero
// bytes of UTF-16, and the file's own declaration. With none of them, the first
// byte outside ASCII decides between UTF-8 and Windows-1252.
package charset

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// A Charset is the encoding of one file.
type Charset struct {
	name     string
	encoding encoding.Encoding // nil for UTF-8
	narrow   encoding.Encoding // what it is written in, if that has fewer characters than it is read with
	mark     string            // the byte-order mark that the file starts with
	guess    *guesser          // set if nothing in the head settles the encoding
}

// marked lists the byte-order marks, UTF-32's before the UTF-16 one that it starts with.
var marked = []Charset{
	{name: "UTF-8", mark: "\xef\xbb\xbf"},
	{name: "UTF-32LE", mark: "\xff\xfe\x00\x00", encoding: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{name: "UTF-32BE", mark: "\x00\x00\xfe\xff", encoding: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{name: "UTF-16LE", mark: "\xff\xfe", encoding: littleEndian},
	{name: "UTF-16BE", mark: "\xfe\xff", encoding: bigEndian},
}

var (
	littleEndian = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	bigEndian    = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
)

// declaration matches the encoding that an XML, HTML or PO file declares.
var declaration = regexp.MustCompile(`(?im)(?:\A\s*<\?xml[^>]*encoding\s*=\s*["']|` +
	`^(?:\s*<[^\n]*)?<meta[^>]*charset\s*=\s*["']?|^\s*<meta[^>]*charset\s*=\s*["']?|^"Content-Type:.*charset=)([\w.:-]+)`)

// Detect finds the encoding of the file that starts with head. A label overrides it.
func Detect(head []byte, label string) (Charset, error) {
	found := detect(head)
	if label == "" {
		return found, nil
	}
	chosen, ok := lookup(label)
	switch {
	case !ok:
		return Charset{}, fmt.Errorf("unknown encoding %q; try utf-8, utf-16, windows-1252 or iso-8859-15", label)
	case strings.EqualFold(label, "utf-16") && found.encoding == bigEndian, chosen.name == found.name && found.mark != "":
		return found, nil // the file agrees, and tells its byte order or its mark as well
	}
	return chosen, nil
}

// UTF-16 without a mark shows in its zero bytes: in any script, spaces and line ends put them at
// odd offsets or at even ones. Laxer limits find it in denser text, and take more binary files for it.
const (
	bytesPerZero = 40 // at most
	zeroBias     = 8  // how many times more zeros the one side has
)

func detect(head []byte) Charset {
	for _, c := range marked {
		if bytes.HasPrefix(head, []byte(c.mark)) {
			return c
		}
	}
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch enough := len(head) / bytesPerZero; {
	case zeros[0]+zeros[1] == 1 && utf8.Valid(head): // a stray one in a short file
	case zeros[1] > enough && zeros[1] > zeroBias*zeros[0]:
		return Charset{name: "UTF-16LE", encoding: littleEndian}
	case zeros[0] > enough && zeros[0] > zeroBias*zeros[1]:
		return Charset{name: "UTF-16BE", encoding: bigEndian}
	}
	if m := declaration.FindSubmatch(head); m != nil {
		// A declaration is often left behind when an editor saves the file as UTF-8.
		c, ok := lookup(string(m[1]))
		// A gettext catalogue has no references for what ASCII lacks, so its header is changed to UTF-8.
		outgrown := c.narrow != nil && m[0][0] == '"'
		if ok && !strings.HasPrefix(c.name, "UTF") && !plainlyUTF8(head) && !outgrown {
			return c
		}
	}
	return Charset{name: "UTF-8", guess: &guesser{unicode: plainlyUTF8(head)}}
}

// plainlyUTF8 reports whether head has more valid UTF-8 sequences than stray bytes. In another encoding, those are rare accidents.
func plainlyUTF8(head []byte) bool {
	balance := 0
	for utf8.FullRune(head) {
		r, size := utf8.DecodeRune(head)
		if size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
		head = head[size:]
	}
	return balance > 0
}

// lookup finds an encoding by its IANA name, or else by its name on the web.
func lookup(label string) (Charset, bool) {
	if slices.Contains([]string{"ascii", "us-ascii", "ansi_x3.4-1968"}, strings.ToLower(label)) {
		ascii, err := ianaindex.MIME.Encoding("US-ASCII")
		// The stray bytes in a file that claims to be ASCII are nearly always those of Windows.
		return Charset{name: "US-ASCII", encoding: charmap.Windows1252, narrow: ascii}, err == nil
	}
	enc, err := ianaindex.MIME.Encoding(label)
	if err != nil || enc == nil || strings.EqualFold(label, "utf-16") {
		if enc, err = htmlindex.Get(label); err != nil || enc == encoding.Replacement {
			return Charset{}, false
		}
	}
	name, err := ianaindex.MIME.Name(enc)
	if err != nil {
		name = label
	}
	if enc == unicode.UTF8 {
		enc = nil
	}
	return Charset{name: name, encoding: enc}, true
}

// settled returns the encoding as far as the text read so far shows it.
func (c Charset) settled() Charset {
	if c.guess != nil && c.guess.legacy.Load() {
		return Charset{name: "Windows-1252", encoding: charmap.Windows1252}
	}
	return c
}
