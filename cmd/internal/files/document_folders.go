package files

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// documentPair is the paths of a document and its translation.
type documentPair [2]string

// matchDocuments pairs the files in two folders and their subfolders: first those of the same name, and
// then those whose names differ only in case, punctuation and the codes of the two languages, as
// care_en.txt and Care.fr.txt do. It returns the rest as lone. Hidden files are passed over.
func matchDocuments(folders, languages [2]string) (pairs []documentPair, lone []string, err error) {
	var names [2][]string
	for side, folder := range folders {
		if names[side], err = list(folder); err != nil {
			return nil, nil, err
		}
	}
	same := takePairs(&names, func(_ int, name string) string { return name })
	alike := takePairs(&names, func(side int, name string) string { return stem(name, languages[side]) })
	for _, p := range slices.Concat(same, alike) {
		pairs = append(pairs, documentPair{filepath.Join(folders[0], p[0]), filepath.Join(folders[1], p[1])})
	}
	for side, folder := range folders {
		for _, name := range names[side] {
			lone = append(lone, filepath.Join(folder, name))
		}
	}
	slices.SortFunc(pairs, func(a, b documentPair) int { return strings.Compare(a[0], b[0]) })
	return pairs, lone, nil
}

// takePairs removes from names each source and the target that alone has its key, and returns them.
func takePairs(names *[2][]string, key func(side int, name string) string) (pairs []documentPair) {
	targets := map[string][]string{}
	for _, name := range names[1] {
		k := key(1, name)
		targets[k] = append(targets[k], name)
	}
	taken := map[string]bool{}
	names[0] = slices.DeleteFunc(names[0], func(name string) bool {
		found := targets[key(0, name)]
		if len(found) != 1 || taken[found[0]] {
			return false
		}
		pairs, taken[found[0]] = append(pairs, documentPair{name, found[0]}), true
		return true
	})
	names[1] = slices.DeleteFunc(names[1], func(name string) bool { return taken[name] })
	return pairs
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
