package document

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Pair is the paths of a document and its translation.
type Pair [2]string

// Match pairs the files in two folders and their subfolders: first those of the same name, and
// then those whose names differ only in case, punctuation and the codes of the two languages, as
// care_en.txt and Care.fr.txt do. It returns the rest as lone. Hidden files are passed over.
func Match(folders, languages [2]string) (pairs []Pair, lone []string, err error) {
	var names [2][]string
	for side, folder := range folders {
		if names[side], err = list(folder); err != nil {
			return nil, nil, err
		}
	}
	for _, key := range []func(name, language string) string{func(name, _ string) string { return name }, stem} {
		targets := map[string][]int{}
		for n, name := range names[1] {
			targets[key(name, languages[1])] = append(targets[key(name, languages[1])], n)
		}
		for n, name := range names[0] {
			if found := targets[key(name, languages[0])]; len(found) == 1 && names[1][found[0]] != "" {
				pairs = append(pairs, Pair{filepath.Join(folders[0], name), filepath.Join(folders[1], names[1][found[0]])})
				names[0][n], names[1][found[0]] = "", ""
			}
		}
		for side := range names {
			names[side] = slices.DeleteFunc(names[side], func(name string) bool { return name == "" })
		}
	}
	for side, folder := range folders {
		for _, name := range names[side] {
			lone = append(lone, filepath.Join(folder, name))
		}
	}
	slices.SortFunc(pairs, func(a, b Pair) int { return strings.Compare(a[0], b[0]) })
	return pairs, lone, nil
}

// list names the files under a folder, relative to it.
func list(folder string) (names []string, err error) {
	err = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		switch hidden := name != "." && strings.HasPrefix(filepath.Base(name), "."); {
		case err != nil:
			return &fs.PathError{Op: "read", Path: filepath.Join(folder, name), Err: err}
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir():
			names = append(names, name)
		}
		return nil
	})
	return names, err
}

// stem returns the words of a file's name, without those of a language's code.
func stem(name, language string) string {
	words := func(s string) []string {
		return strings.FieldsFunc(strings.ToLower(s), func(r rune) bool { return strings.ContainsRune("./_- ", r) })
	}
	code := words(language)
	return strings.Join(slices.DeleteFunc(words(name), func(word string) bool { return slices.Contains(code, word) }), " ")
}
