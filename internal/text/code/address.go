package code

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/alewright/alewright/internal/text/runes"
)

// endings are those of the hosts and files that are known for such with no scheme before them.
// A full list would take in words that follow a dot with no space: "max.kg", "clean.it".
const endings = `com|net|org|edu|gov|info|biz|io|eu|uk|de|fr|se|fi|dk|nl|ch|pl|ru|jp|cn|au|nz|br|` +
	`pdf|jpe?g|png|gif|svg|webp|html?|php|xml|json|csv|txt|docx?|xlsx?|zip|exe|mp[34]`

var (
	// located starts an address that goes on to the next space.
	located = regexp.MustCompile(`^(?:(?i:[a-z][a-z\d+]*://|www\.|mailto:)[\pL\d/]|[A-Z]:\\\w|/[\w.-]+/\w)`)
	email   = regexp.MustCompile(`^[\p{Latin}\d][\p{Latin}\w.+-]*@[\p{Latin}\d-]+(?:\.[\p{Latin}\d-]+)+`)
	host    = regexp.MustCompile(`^[\p{Latin}\d][\p{Latin}\w-]{2,}(?:\.[\p{Latin}\w-]+)*\.(?:` + endings + `)`)
)

func inName(r rune) bool { return runes.InWord(r) || r == '.' || r == '-' || r == '_' || r == '+' }

// address scans a URL, an e-mail address, a path, or the name of a host or a file.
func (s *scanner) address() Code {
	if r := s.before(); runes.InWord(r) || s.text[s.at] == '/' && s.at > 0 && r != '(' && !unicode.IsSpace(r) {
		return Code{}
	}
	// Most words are ruled out by what follows their letters, with no pattern tried.
	rest := s.ahead(maxCode)
	after := strings.TrimLeftFunc(rest, inName)
	name := rest[:len(rest)-len(after)]
	signed := strings.HasPrefix(after, "@") || strings.HasPrefix(after, ":") || rest[0] == '/'
	if !signed && !strings.Contains(strings.TrimRight(name, "."), ".") {
		return Code{}
	}
	if located.MatchString(rest) {
		return s.take(Placeholder, locatorSize(s.text[s.at:]))
	}
	if c := s.match(Placeholder, email); c.End > s.at {
		return c
	}
	c := s.word(host)
	if c.End > s.at && strings.HasPrefix(s.text[c.End:], "/") {
		c.End = s.at + locatorSize(s.text[s.at:])
	}
	return c
}

// locatorSize measures an address up to the first character that it cannot hold, without the
// punctuation of the sentence around it.
func locatorSize(s string) int {
	const opening, closing = "([{", ")]}"
	path, depth, end := strings.HasPrefix(s[1:], `:\`), 0, len(s)
	for i, r := range s {
		if strings.ContainsRune(opening, r) {
			depth++
		} else if strings.ContainsRune(closing, r) {
			depth--
		}
		foreign := r > unicode.MaxASCII && !runes.Cased(r)
		if depth < 0 || r <= ' ' || foreign || strings.ContainsRune("<>\"`", r) || r == '\\' && !path || strings.HasPrefix(s[i:], "[/") {
			end = i
			break
		}
	}
	return len(strings.TrimRight(s[:end], ".,;:!?'*(["))
}
