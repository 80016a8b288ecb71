package text

import (
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
)

// This file recognises the ways in which files and users name languages. A name such as EN, en_GB, eng
// or English goes in, and its BCP 47 tag comes out, by the tables of golang.org/x/text. [MatchLanguage] ranks
// how well one tag serves for another.

// ParseLanguage returns the BCP 47 tag for a code or a name. It accepts only languages with
// a two-letter code, since nearly any three letters (sku, ean, pos) name some language.
func ParseLanguage(s string) (string, bool) {
	s = strings.TrimSpace(s)
	if code, ok := names()[strings.ToLower(s)]; ok {
		return code, true
	}
	if name, region, ok := strings.Cut(s, "("); ok {
		return parseWithRegion(name, strings.TrimSuffix(region, ")"))
	}
	tag, err := language.Deprecated.Parse(s)
	if err != nil {
		return "", false
	}
	base, _, region := tag.Raw()
	if len(base.String()) != 2 || region.String() != "ZZ" && !region.IsCountry() && !region.IsGroup() {
		return "", false
	}
	return tag.String(), true
}

// parseWithRegion reads "English (US)" and "English (en-US)". A region that is spelled out is dropped.
func parseWithRegion(name, region string) (string, bool) {
	code, ok := names()[strings.ToLower(strings.TrimSpace(name))]
	if !ok {
		return "", false
	}
	for _, full := range []string{region, code + "-" + region} {
		if tag, ok := ParseLanguage(full); ok && BaseLanguage(tag) == code {
			return tag, true
		}
	}
	return code, true
}

// names maps the English and the native name of each language to its code.
var names = sync.OnceValue(func() map[string]string {
	codes := map[string]string{"norwegian": "no", "norsk": "no"}
	for _, base := range display.Supported.BaseLanguages() {
		code := base.String()
		if len(code) != 2 {
			continue
		}
		for _, name := range []string{display.English.Languages().Name(base), display.Self.Name(base)} {
			if name = strings.ToLower(name); name != "" && codes[name] == "" {
				codes[name] = code
			}
		}
	}
	return codes
})

// NormalLanguage returns the tag for s, or s in lower case if it is no known language.
func NormalLanguage(s string) string {
	if tag, ok := ParseLanguage(s); ok {
		return tag
	}
	return strings.ToLower(strings.ReplaceAll(strings.TrimSpace(s), "_", "-"))
}

// UsableLanguage reports whether a project can have a language under this normal tag. It must begin with a
// code of ISO 639, but for und, which stands for no language, and pos, which heads another column of the lexicon.
func UsableLanguage(tag string) bool {
	_, tagErr := language.Parse(tag)
	_, baseErr := language.ParseBase(BaseLanguage(tag))
	return tagErr == nil && baseErr == nil && BaseLanguage(tag) != "und" && tag != "pos"
}

// BaseLanguage returns the language of a tag without its script and region.
func BaseLanguage(tag string) string {
	base, _, _ := strings.Cut(tag, "-")
	return base
}

// WithRegion adds to a bare language the region where it is most likely used.
func WithRegion(base string) string {
	if region, confidence := language.Make(base).Region(); confidence != language.No {
		return base + "-" + region.String()
	}
	return base
}

// LanguageFit says how well a language in a file serves for a wanted one. More is better.
type LanguageFit int

// The degrees of fit.
const (
	NoFit      LanguageFit = iota
	SiblingFit             // fr-FR for fr-CA
	GeneralFit             // fr for fr-CA, or fr-CA for fr
	ExactFit
)

// MatchLanguage ranks have as a stand-in for want. Both are normal tags.
func MatchLanguage(want, have string) LanguageFit {
	switch {
	case want == "" || have == "":
		return NoFit
	case want == have:
		return ExactFit
	case macro(BaseLanguage(want)) != macro(BaseLanguage(have)):
		return NoFit
	case want == BaseLanguage(want) || have == BaseLanguage(have):
		return GeneralFit
	case script(want) != script(have):
		return NoFit
	case !OtherVariety(want, have):
		return GeneralFit
	}
	return SiblingFit
}

// OtherVariety reports whether two normal tags of one language differ in their script, stated or
// usual, or in a region that both state: zh-Hant beside zh, or pt-PT beside pt-BR, but not pt beside pt-BR.
func OtherVariety(a, b string) bool {
	if a == b || macro(BaseLanguage(a)) != macro(BaseLanguage(b)) {
		return false
	}
	_, _, regionA := language.Make(a).Raw()
	_, _, regionB := language.Make(b).Raw()
	var unstated language.Region
	return script(a) != script(b) || regionA != regionB && regionA != unstated && regionB != unstated
}

// RightToLeft reports whether a language is written from right to left.
func RightToLeft(tag string) bool {
	switch script(tag).String() {
	case "Arab", "Hebr", "Thaa", "Syrc", "Nkoo", "Adlm", "Rohg":
		return true
	}
	return false
}

// macro joins Bokmål with Norwegian: files use either code for the same text.
func macro(base string) string {
	if base == "nb" {
		return "no"
	}
	return base
}

func script(tag string) language.Script {
	s, _ := language.Make(tag).Script()
	return s
}

// A LanguageCache remembers Normal, for files that name a language in every record.
type LanguageCache map[string]string

// cacheSize bounds the memory that a file of ever new names can take.
const cacheSize = 1024

// Normal returns the same as the function [NormalLanguage].
func (c LanguageCache) Normal(s string) string {
	tag, ok := c[s]
	if !ok {
		if tag = NormalLanguage(s); len(c) < cacheSize {
			c[s] = tag
		}
	}
	return tag
}
