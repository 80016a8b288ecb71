package files

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
)

// WriteDemo fills a folder that is new, empty, or left by an earlier demo, with contents by file name. It overwrites nothing.
func WriteDemo(dir string, contents map[string]string) error {
	found, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if past, _ := os.ReadFile(filepath.Join(dir, "past.tsv")); len(found) > 0 && string(past) != contents["past.tsv"] {
		return fmt.Errorf("%s: holds other files; name a new folder, as in 'alewright demo DIR'", dir)
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for name, text := range contents {
		if _, err := os.Stat(filepath.Join(dir, name)); err != nil {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
				return err
			}
		}
	}
	return nil
}

// DemoHasWord reports whether the lexicon of a demo's folder has a word.
func DemoHasWord(dir, word string) bool {
	rows, _ := os.ReadFile(filepath.Join(dir, lexicon.RowsFile)) // a missing table has no word
	return strings.Contains(string(rows), "\t"+word)
}
