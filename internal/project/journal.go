package project

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
)

// A commit has four steps, each on disk before the next begins:
//
//  1. Write the journal, which says what is about to happen.
//  2. Do all that needs room: write each new file beside its place, and append to the log.
//  3. Commit the bank, if it changed, and rename the journal. Whichever is first is the commit point.
//  4. Rename the new files into place, and remove the journal.
//
// Whoever finds a journal and gets the lock takes step 2 back, or repeats step 4.
const (
	preparedJournal  = ".journal"
	committedJournal = ".journal-committed"
)

// journal is what a commit is about to do. Names are relative to dir.
type journal struct {
	dir        string
	Folders    []string      `json:"folders,omitempty"` // those created, outermost first
	Files      []replacement `json:"files,omitempty"`
	LogSize    *int64        `json:"log_size,omitempty"`    // before the append; nil if there is none
	BankCommit string        `json:"bank_commit,omitempty"` // the ID of the transaction on a bank that exists
}

type replacement struct {
	Name   string `json:"name"`
	Before string `json:"before,omitempty"` // the digest of what it replaces
}

func hasJournal(dir string) bool {
	return exists(filepath.Join(dir, preparedJournal)) || exists(filepath.Join(dir, committedJournal))
}

// path follows a symbolic link, so that a table shared between projects stays shared.
func (j *journal) path(name string) string {
	path := filepath.Join(j.dir, filepath.FromSlash(name))
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// staged names the hidden file that is to replace the one at path.
func staged(path string) string {
	return filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+".new")
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:16])
}

// prepare takes steps 1 and 2. A file that has no content here is already staged.
func (j *journal) prepare(content map[string][]byte, decisions []byte) error {
	record, err := json.Marshal(j)
	if err != nil {
		return err
	}
	if err := writeDurably(j.path(preparedJournal), os.O_TRUNC, record); err != nil {
		return err
	}
	syncFolder(j.dir)
	for _, folder := range j.Folders {
		if err := os.MkdirAll(j.path(folder), folderPermissions); err != nil {
			return err
		}
	}
	for _, file := range j.Files {
		if data, ok := content[file.Name]; ok {
			if err := stage(j.path(file.Name), data); err != nil {
				return err
			}
		}
	}
	if j.LogSize != nil {
		if err := writeDurably(j.path(DecisionsFile), os.O_APPEND, decisions); err != nil {
			return err
		}
	}
	j.syncFolders()
	return nil
}

// stage writes the file that is to replace the one at path, with its permissions. It refuses one
// that cannot be replaced now, while the change can still be taken back.
func stage(path string, data []byte) error {
	if err := writeDurably(staged(path), os.O_TRUNC, data); err != nil {
		return err
	}
	old, err := os.Stat(path)
	if err != nil {
		return ignoreAbsence(err)
	}
	if err := checkReplaceable(path); err != nil {
		return err
	}
	_ = os.Chmod(staged(path), old.Mode().Perm()) // some file systems have no permissions
	return nil
}

func (j *journal) syncFolders() {
	folders := []string{j.path(".")}
	for _, file := range j.Files {
		folders = append(folders, filepath.Dir(j.path(file.Name)))
	}
	for _, folder := range j.Folders {
		folders = append(folders, filepath.Dir(j.path(folder)))
	}
	slices.Sort(folders)
	for _, folder := range slices.Compact(folders) {
		syncFolder(folder)
	}
}

func (j *journal) markCommitted() error {
	err := rename(j.path(preparedJournal), j.path(committedJournal))
	syncFolder(j.dir)
	return err
}

// finish takes step 4.
func (j *journal) finish() error {
	for _, file := range j.Files {
		if path := j.path(file.Name); exists(staged(path)) {
			if err := rename(staged(path), path); err != nil {
				return err
			}
		}
	}
	j.syncFolders()
	return remove(j.path(committedJournal))
}

// takeBack undoes steps 2 and 1.
func (j *journal) takeBack() error {
	var errs []error
	for _, file := range j.Files {
		if path := staged(j.path(file.Name)); exists(path) {
			errs = append(errs, remove(path))
		}
	}
	if j.LogSize != nil {
		errs = append(errs, shorten(j.path(DecisionsFile), *j.LogSize))
	}
	if err := errors.Join(errs...); err != nil {
		return err
	}
	var folders []string
	for _, folder := range j.Folders {
		folders = append(folders, j.path(folder))
	}
	removeEmptyFolders(folders)
	j.syncFolders()
	return remove(j.path(preparedJournal))
}

// shorten cuts a file back to size, and removes it if that leaves nothing.
func shorten(path string, size int64) error {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return ignoreAbsence(err)
	case size == 0:
		return remove(path)
	case info.Size() <= size:
		return nil
	}
	if err := os.Truncate(path, size); err != nil {
		return err
	}
	return writeDurably(path, os.O_APPEND, nil)
}
