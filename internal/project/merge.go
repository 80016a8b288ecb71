package project

import (
	"bytes"
	"fmt"
	"path/filepath"
)

// This file lets several people work on clones of a project, and merge them with git.

const attributesFile = ".gitattributes"

const attributes = `# Commands add to the end of these files, so a merge keeps the lines of both sides.
decisions.jsonl merge=union
lexicon.tsv merge=union
forms.tsv merge=union
features.tsv merge=union
renames.tsv merge=union
grammar/learned/*.ale merge=union
work/drafts.txt merge=union
work/*/confirmed.jsonl merge=union
`

// prepareForMerging tells git how to merge a project that is being created.
func (tx *Tx) prepareForMerging() error {
	if _, hasSettings := tx.files[SettingsFile]; hasSettings || exists(tx.path(attributesFile)) {
		return nil
	}
	return tx.WriteFile(attributesFile, []byte(attributes))
}

// ConflictMarker returns an error if a file holds what git leaves where it cannot merge.
func ConflictMarker(name string, data []byte) error {
	for _, marker := range [...]string{"<<<<<<< ", ">>>>>>> "} {
		at := bytes.Index(data, []byte("\n"+marker)) + 1
		if bytes.HasPrefix(data, []byte(marker)) {
			at = 0
		} else if at == 0 {
			continue
		}
		return fmt.Errorf("%s:%d: this is a conflict marker from a merge; keep the lines that you want, which is mostly both sides, "+
			"and delete those that start with <<<<<<<, ======= and >>>>>>>", name, 1+bytes.Count(data[:at], []byte("\n")))
	}
	return nil
}

// Shared reports whether the project is under git, so that a clone of it may be changing at the same time.
func (p *Project) Shared() bool {
	dir, err := filepath.Abs(p.Dir)
	for below := ""; err == nil && dir != below; below, dir = dir, filepath.Dir(dir) {
		if exists(filepath.Join(dir, ".git")) {
			return true
		}
	}
	return false
}
