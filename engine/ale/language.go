package ale

import (
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// thesisCodes are the country codes that the thesis uses for Swedish and Estonian.
var thesisCodes = map[string]string{"se": "sv", "ee": "et"}

// Language returns the language that code means in a project with the given languages:
// se is Swedish and ee Estonian, unless the project has Northern Sami or Ewe.
func Language(code string, languages []string) string {
	if meant, ok := thesisCodes[code]; ok && !slices.Contains(languages, code) {
		return meant
	}
	return code
}

// Alias replaces each language code in files by its [Language], and spells a script or region in
// the usual way unless the project does otherwise. It is for files that are to be used, not printed again.
func Alias(files []*File, languages []string) {
	meant := func(code string) string {
		if strings.Contains(code, "-") && !slices.Contains(languages, code) {
			if tag, err := language.Raw.Parse(code); err == nil {
				return tag.String()
			}
		}
		return Language(code, languages)
	}
	for _, f := range files {
		for _, e := range f.Entries {
			for i := range e.Patterns {
				e.Patterns[i].Lang = meant(e.Patterns[i].Lang)
			}
			for i := range e.Weights {
				e.Weights[i].Lang = meant(e.Weights[i].Lang)
			}
		}
	}
}

// isLanguage reports whether word is a lower-case ISO 639 code, alone or with a script or region.
func isLanguage(word string) bool {
	base, _, qualified := strings.Cut(word, "-")
	if len(base) < 2 || len(base) > 3 || strings.ContainsFunc(base, func(r rune) bool { return r < 'a' || r > 'z' }) {
		return false
	}
	if qualified {
		_, err := language.Parse(word)
		return err == nil
	}
	_, err := language.ParseBase(base)
	return err == nil
}
