package project

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
)

// listing describes each file of a project by its name.
type listing map[string]fs.FileInfo

var readableFiles = []string{SettingsFile, ModelFile, lexicon.RowsFile, lexicon.FormsFile, lexicon.FeaturesFile}

// isReadable reports whether a file is one of those that people edit, which a snapshot holds in memory.
func isReadable(name string) bool { return isGrammar(name) || slices.Contains(readableFiles, name) }

// isGrammar leaves out hidden files, such as the locks and backups of editors.
func isGrammar(name string) bool {
	return strings.HasPrefix(name, GrammarDir+"/") && strings.EqualFold(filepath.Ext(name), ".ale") && !strings.Contains(name, "/.")
}

// list finds the files of the project in dir. It reads none of them.
func list(dir string) (listing, error) {
	found := listing{}
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return found, fmt.Errorf("%s: is a file, and a project is a folder", dir)
	}
	names := append([]string{DecisionsFile, BankFile}, readableFiles...)
	err := fs.WalkDir(os.DirFS(filepath.Clean(dir)), GrammarDir, func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && isGrammar(name) {
			names = append(names, name)
		}
		return ignoreAbsence(err)
	})
	if err != nil {
		return found, err
	}
	for _, name := range names {
		info, err := os.Stat(filepath.Join(dir, filepath.FromSlash(name)))
		if err == nil {
			found[name] = info
		} else if ignoreAbsence(err) != nil {
			return found, err
		}
	}
	return found, nil
}
