package token

import "slices"

// Tag names a class of tokens that patterns can match, such as tag_number.
type Tag uint8

// The tags of values and units. Each punctuation mark has one too; see TagNames.
const (
	NoTag       Tag = iota
	Number          // 64, 1,5
	Percentage      // 100%, 65 %
	Size            // 38/40, 19:30
	Code            // letters and digits together, or a number that names something: A4, 0.85.x
	Placeholder     // %s, {name}, an address
	HTML            // markup: <br>, [gallery id=3]
	LengthUnit      // cm
	WeightUnit      // kg
	Currency        // €
)

// tags gives each tag its name and, for a punctuation mark, the text that a pattern generates.
// It starts with the constants, in their order.
var tags = []struct{ name, mark string }{
	{}, {name: "tag_number"}, {name: "tag_percentage"}, {name: "tag_size"}, {name: "tag_code"},
	{name: "tag_placeholder"}, {name: "tag_html"}, {name: "tag_lengthunit"},
	{name: "tag_weightunit"}, {name: "tag_currency"},
	{"tag_comma", ","}, {"tag_dot", "."}, {"tag_colon", ":"}, {"tag_semicolon", ";"},
	{"tag_question", "?"}, {"tag_exclamation", "!"}, {"tag_paropen", "("}, {"tag_parclose", ")"},
	{"tag_bracketopen", "["}, {"tag_bracketclose", "]"}, {"tag_quotationmark", `"`},
	{"tag_apostrophe", "'"}, {"tag_minus", "-"}, {"tag_dash", "–"}, {"tag_plus", "+"},
	{"tag_slash", "/"}, {"tag_ampersand", "&"}, {"tag_asterisk", "*"}, {"tag_degree", "°"},
	{"tag_ellipsis", "…"}, {"tag_bullet", "•"}, {"tag_fieldseparator", "|"},
}

// tagOf maps marks and unit symbols, which are the same in every language, to their tags.
var tagOf = func() map[string]Tag {
	m := map[string]Tag{
		"mm": LengthUnit, "cm": LengthUnit, "dm": LengthUnit, "m": LengthUnit, "km": LengthUnit,
		"mg": WeightUnit, "g": WeightUnit, "kg": WeightUnit,
	}
	for i, t := range tags {
		if t.mark != "" {
			m[t.mark] = Tag(i)
		}
	}
	m["—"], m["«"], m["»"] = m["–"], m[`"`], m[`"`]
	return m
}()

// String returns the tag's name as patterns spell it.
func (t Tag) String() string { return tags[t].name }

// Mark returns the punctuation mark that the tag stands for, or "" if it stands for many texts.
func (t Tag) Mark() string { return tags[t].mark }

// ParseTag returns the tag with the given name.
func ParseTag(name string) (Tag, bool) {
	i := slices.Index(tagNames, name)
	return Tag(i + 1), i >= 0
}

// TagNames lists every tag.
func TagNames() []string { return slices.Clone(tagNames) }

var tagNames = func() []string {
	var names []string
	for _, t := range tags[1:] {
		names = append(names, t.name)
	}
	return names
}()
