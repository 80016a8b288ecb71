package corpora

import "github.com/alewright/alewright/corpora/internal/lang"

// LanguageTag returns the BCP 47 tag of a language that is named as in en_GB, EN or English.
// It returns any other name in lower case.
func LanguageTag(name string) string { return lang.Normal(name) }
