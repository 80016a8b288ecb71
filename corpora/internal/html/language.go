package html

import (
	"html"
	"regexp"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/inline"
)

var tagName = regexp.MustCompile(`^<[\w:-]+`)

// relabel returns a block's start tag with the language and the direction of the translation in place of the source's.
// The root always names a direction that is not the default. Inline elements keep theirs: they set off a number or a name.
func relabel(in *format.Input, tag inline.Piece) string {
	raw, root := tag.Raw, tag.ID == "html"
	if tag.Kind != inline.Break || !loneTag.MatchString(raw) || !root && noTranslate.MatchString(raw) {
		return raw
	}
	from, to := direction(in.From), direction(in.To[0])
	var b strings.Builder
	done, directed := 0, false
	for _, m := range attribute.FindAllStringSubmatchIndex(raw, -1) {
		name, old, wanted := strings.ToLower(raw[m[2]:m[3]]), strings.ToLower(strings.Trim(raw[m[4]:m[5]], `"'`)), ""
		directed = directed || name == "dir"
		switch {
		case name == "lang" || name == "xml:lang":
			if root || text.MatchLanguage(in.From, text.NormalLanguage(old)) != text.NoFit {
				wanted = in.To[0]
			}
		case name == "dir" && old != to && (old == from || root && old != "auto"):
			wanted = to
		}
		if wanted != "" {
			b.WriteString(raw[done:m[4]] + `"` + html.EscapeString(wanted) + `"`)
			done = m[5]
		}
	}
	raw = b.String() + raw[done:]
	if (root || tag.ID == "body" && from != to) && !directed && to == "rtl" {
		return tagName.ReplaceAllString(raw, `$0 dir="rtl"`)
	}
	return raw
}

func direction(language string) string {
	if text.RightToLeft(language) {
		return "rtl"
	}
	return "ltr"
}
