package text

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// This file decodes the project files that people save from editors and spreadsheets. Bytes in UTF-8,
// UTF-16 or Windows-1252 go in, and UTF-8 comes out. The encoding is told from the byte order mark,
// from zero bytes, or from the bytes not being UTF-8.

// BOM is the byte order mark in UTF-8.
const BOM = "\uFEFF"

// Decode returns data as UTF-8. A byte order mark is kept, so UTF-8 comes back unchanged.
func Decode(data []byte) string {
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), len(data) > 1 && data[0] != 0 && data[1] == 0:
		return decode(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), data)
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}), len(data) > 1 && data[0] == 0 && data[1] != 0:
		return decode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), data)
	case utf8.Valid(data):
		return string(data)
	}
	return repair(data)
}

func decode(e encoding.Encoding, data []byte) string {
	text, _ := e.NewDecoder().Bytes(data) // these decoders replace what they cannot read, and never fail
	return string(text)
}

// repair reads as Windows-1252 each byte that is not part of a UTF-8 character. Deciding
// byte by byte also saves a UTF-8 file to which an old editor has added a line.
func repair(data []byte) string {
	var text strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}
