package text

import (
	"path/filepath"
	"strings"
)

// LanguagesOfPaths returns the languages that the paths of a text and its translation name, as
// care.en.txt and care.fr.txt do, or en/care.txt and fr/care.txt. It compares their
// parts from the end, and returns empty strings if no two name different languages.
func LanguagesOfPaths(source, target string) (from, to string) {
	sources, targets := parts(source), parts(target)
	for i := range min(len(sources), len(targets)) {
		from, to = ending(sources[len(sources)-1-i]), ending(targets[len(targets)-1-i])
		if from != "" && to != "" && from != to {
			return from, to
		}
	}
	return "", ""
}

func parts(path string) []string {
	return strings.FieldsFunc(path, func(r rune) bool { return r == '.' || r == filepath.Separator })
}

// ending returns the language that a part of a path ends in, as care_en-GB does, or "".
// Three letters name none, since they are more often an extension or a word.
func ending(part string) string {
	for {
		if tag, ok := ParseLanguage(part); ok && len(part) != 3 {
			return tag
		}
		i := strings.IndexAny(part, "-_")
		if i < 0 {
			return ""
		}
		part = part[i+1:]
	}
}
