package text

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
)

// Casing changes capitals by the rules of one language: Turkish i and İ, German ß and SS, Greek
// capitals without accents, Dutch IJ. It is the language's code.
type Casing string

func (c Casing) tag() language.Tag { return language.Make(string(c)) }

// ordinary reports whether no language has a rule of its own for any letter of s.
func ordinary(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r > unicode.MaxASCII || r == 'i' || r == 'I' })
}

// Upper returns s in capitals.
func (c Casing) Upper(s string) string {
	if ordinary(s) {
		return strings.ToUpper(s)
	}
	return cases.Upper(c.tag()).String(s)
}

// Lower returns s in small letters.
func (c Casing) Lower(s string) string {
	// Only an I and a sigma differ by language or by place.
	if !strings.ContainsAny(s, "IΣ") {
		return strings.ToLower(s)
	}
	// Outside Turkish an İ would keep its dot as a combining mark, and match no i.
	return cases.Lower(c.tag()).String(strings.ReplaceAll(s, "İ", "i"))
}

// Capitalise returns s with the capital that it has at the start of a sentence.
func (c Casing) Capitalise(s string) string {
	if !strings.HasPrefix(s, "i") {
		return Capitalise(s)
	}
	start := "i"
	if strings.HasPrefix(s, "ij") {
		start = "ij"
	}
	return cases.Title(c.tag()).String(start) + s[len(start):]
}

// Capitalised reports whether a word has no capital but that of the start of a sentence.
func (c Casing) Capitalised(word string) bool {
	return Capitalised(word) && (LowerAfterFirst(word) || word == c.Capitalise(c.Lower(word)))
}
