package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text"
)

// A column is a column of text, as its heading describes it.
type column struct {
	index int
	lang  string
	role  format.Role
	// prefix and suffix surround the language in the heading. Columns that share
	// them hold one attribute, for one channel, in different languages.
	prefix, code, suffix string
}

// attribute returns the heading without its language.
func (c column) attribute() string { return fold(c.prefix + " " + c.suffix) }

// lookalikes are language codes that in a heading nearly always mean something else.
// They count as languages only when the user asks for them.
var lookalikes = strings.Fields(`aa ab am an as av be bi br ch co cr cu dv ee ff gl ha ho ht hz ia id ie ig ii in io is kg
	km kw la lb lg li ln mg mh mi ml mo mr ms mt my na ne no nr nv oc om or os pa pi ps qu rm rn sa sc sd se sg sh sm sn so ss
	st ta ti tl tn to ts tt tw ty ug ve vo wa wo`)

var (
	sourceNames = []string{"source", "src", "source text", "original", "default content", "msgid"}
	targetNames = []string{"target", "tgt", "trg", "target text", "translation", "translated content", "msgstr"}
	// textNames are the columns to translate in a table that names no language.
	textNames = []string{"text", "sentence", "segment"}

	headingWord = regexp.MustCompile(`[\pL\pN]+`)
	locale      = regexp.MustCompile(`^[a-z]{2}(?:[_-][A-Z][a-z]{3})?[_-][A-Z]{2}$`)
)

// fold reduces a heading to lower-case words.
func fold(heading string) string {
	return strings.Join(headingWord.FindAllString(strings.ToLower(heading), -1), " ")
}

// parseHeading describes a column if its heading names a language or a side.
// It reports certain when the language cannot be a chance likeness.
func parseHeading(heading string, wanted []string) (c column, certain, ok bool) {
	heading = strings.TrimSpace(heading)
	switch {
	case slices.Contains(sourceNames, fold(heading)):
		return column{role: format.Source}, true, true
	case slices.Contains(targetNames, fold(heading)):
		return column{role: format.Target}, true, true
	case len(heading) > maxHeading:
		return column{}, false, false
	}
	if tag, ok := language(heading, wanted); ok {
		return column{lang: tag, code: heading}, true, true
	}
	words := headingWord.FindAllStringIndex(heading, -1)
	for length := 3; length > 0; length-- { // zh_Hans_CN before zh_Hans before zh
		for first := len(words) - length; first >= 0; first-- {
			start, end := words[first][0], words[first+length-1][1]
			c = column{prefix: heading[:start], code: heading[start:end], suffix: heading[end:]}
			if c.lang, ok = language(c.code, wanted); !ok || !plausible(c, first, length, len(words)) {
				continue
			}
			if name := c.attribute(); slices.Contains(sourceNames, name) || slices.Contains(targetNames, name) {
				return column{lang: c.lang, code: c.code}, true, true
			}
			return c, locale.MatchString(c.code) || isWanted(c.lang, wanted), true
		}
	}
	return column{}, false, false
}

// maxHeading keeps a title or a sentence that mentions a language from passing for a heading.
const maxHeading = 80

// plausible reports whether a language may stand at this place among a heading's words.
func plausible(c column, first, length, words int) bool {
	switch {
	case locale.MatchString(c.code):
		return true
	case strings.Count(c.prefix+c.suffix, " ") > 2:
		return false
	}
	return first == 0 || first+length == words
}

// language returns the language that some words of a heading name. A code that is easily mistaken counts only if it is wanted.
func language(code string, wanted []string) (string, bool) {
	if normal := text.NormalLanguage(code); normal != "" && normal != "id" && slices.Contains(wanted, normal) {
		return normal, true
	}
	tag, ok := text.ParseLanguage(code)
	// Three letters pass for a language too easily (cat, per, fin), and so does en-name.
	if !ok || len(code) == 3 || strings.ContainsAny(code, "-_") && !regional(tag) || slices.Contains(lookalikes, strings.ToLower(code)) {
		return tag, ok && len(code) <= 3 && isWanted(tag, wanted)
	}
	return tag, true
}

var regional = regexp.MustCompile(`^[a-z]{2}(?:-(?:Latn|Cyrl|Hans|Hant|Arab))?(?:-[A-Z]{2}|-\d{3})?$`).MatchString

func isWanted(tag string, wanted []string) bool {
	return slices.ContainsFunc(wanted, func(want string) bool { return text.MatchLanguage(want, tag) != text.NoFit })
}
