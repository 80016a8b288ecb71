package corpora

// NamedLanguages returns the languages that the paths of a text and its translation name, as
// care.en.txt and care.fr.txt do, or empty strings if they name none.
func NamedLanguages(source, target string) (from, to string) { return namedLanguages(source, target) }
