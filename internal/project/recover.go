package project

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/alewright/alewright/internal/project/bank"
)

// settle recovers from a crash, if there is a journal and no writer is at work on it.
func settle(dir string) error {
	if !hasJournal(dir) {
		return nil
	}
	held, err := lock(context.Background(), dir, 0)
	if errors.Is(err, ErrBusy) {
		return nil
	}
	if err == nil {
		defer held.release()
		err = recoverJournal(dir)
	}
	if err != nil {
		return fmt.Errorf("an interrupted change must be cleared up first: %w", explain(dir, err))
	}
	return nil
}

// recoverJournal finishes or takes back an interrupted commit. The caller holds the lock.
func recoverJournal(dir string) error {
	j, name := &journal{dir: dir}, committedJournal
	committed := exists(j.path(name))
	if !committed {
		name = preparedJournal
	}
	record, err := os.ReadFile(j.path(name))
	if err != nil {
		return ignoreAbsence(err)
	}
	if json.Unmarshal(record, j) != nil || !j.isLocal() {
		if committed {
			return fmt.Errorf("%s: is damaged; check the project's files against a backup, and then delete it", j.path(name))
		}
		return remove(j.path(name)) // torn in step 1, before anything else was touched
	}
	if !committed {
		if committed, err = j.bankCommitted(); err != nil {
			return err
		}
		if !committed {
			return j.takeBack()
		}
		if err := j.markCommitted(); err != nil {
			return err
		}
	}
	if err := j.keepHandEdits(); err != nil {
		return err
	}
	return j.finish()
}

// bankCommitted reports whether the commit got as far as the bank's.
func (j *journal) bankCommitted() (bool, error) {
	if j.BankCommit == "" {
		return false, nil
	}
	stamps, err := bank.At(j.path(BankFile)).Stamps()
	return stamps.Commit == j.BankCommit, err
}

// isLocal reports whether the journal names only files in the project, as any of ours does.
func (j *journal) isLocal() bool {
	outside := func(name string) bool { return !filepath.IsLocal(filepath.FromSlash(name)) }
	return !slices.ContainsFunc(j.Folders, outside) &&
		!slices.ContainsFunc(j.Files, func(file replacement) bool { return outside(file.Name) })
}

// keepHandEdits copies to NAME.edited each file that was changed between a crash and its recovery.
func (j *journal) keepHandEdits() error {
	for _, file := range j.Files {
		path := j.path(file.Name)
		if !exists(staged(path)) {
			continue
		}
		data, err := os.ReadFile(path)
		if err == nil && digest(data) != file.Before {
			err = writeDurably(path+".edited", os.O_TRUNC, data)
		}
		if ignoreAbsence(err) != nil {
			return err
		}
	}
	return nil
}
