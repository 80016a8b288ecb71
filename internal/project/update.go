package project

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/alewright/alewright/internal/project/bank"
)

// Tx is a change to a project in the making. It reads its own writes to the files and the bank.
// Nothing reaches the folder before the function given to [Update] has returned nil.
type Tx struct {
	*Project
	before    map[string][]byte // what each written file held at the start
	decisions []byte            // the lines to append to the log
	bankTx    *bank.Tx
	newBank   bool // the project had no bank, so bankTx writes a staged file
}

// Update opens the project in dir under its lock and calls change. If that returns nil, all that
// it wrote is on disk when Update returns. Otherwise, or after a crash, the project is wholly as
// before. It waits some seconds for another writer, and then fails with [ErrBusy].
func Update(ctx context.Context, dir string, change func(*Tx) error) error {
	if found, err := list(dir); err != nil {
		return err
	} else if len(found) == 0 && !hasJournal(dir) {
		return notProject(dir)
	}
	return update(ctx, dir, change)
}

// CreateOrUpdate is like [Update], but first makes the folder and its settings if they are missing.
// On failure it leaves neither behind.
func CreateOrUpdate(ctx context.Context, dir string, change func(*Tx) error) error {
	dir = filepath.Clean(dir)
	created := missingFolders(dir)
	err := explain(dir, os.MkdirAll(dir, folderPermissions))
	if err == nil {
		err = update(ctx, dir, func(tx *Tx) error {
			if err := cmp.Or(tx.prepareForMerging(), tx.SetSettings(tx.Settings)); err != nil {
				return err
			}
			return change(tx)
		})
	}
	if err != nil {
		removeEmptyFolders(created)
		return err
	}
	for _, folder := range created {
		syncFolder(filepath.Dir(folder))
	}
	return nil
}

func update(ctx context.Context, dir string, change func(*Tx) error) error {
	held, err := lock(ctx, dir, writerPatience)
	if err != nil {
		return explain(dir, err)
	}
	defer held.release()
	if err := recoverJournal(dir); err != nil {
		return explain(dir, err)
	}
	p, err := snapshot(dir)
	if err != nil {
		return err
	}
	tx := &Tx{Project: p, before: map[string][]byte{}}
	tx.discardBank() // one that a killed command was making
	defer tx.discardBank()
	if err := change(tx); err != nil {
		if errors.Is(err, bank.ErrFull) {
			return explain(dir, err)
		}
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return explain(dir, tx.commit())
}

// WriteFile replaces or creates a file, named as for [Project.ReadFile].
func (tx *Tx) WriteFile(name string, data []byte) error {
	if !filepath.IsLocal(filepath.FromSlash(name)) || name == BankFile || name == DecisionsFile {
		return fmt.Errorf("%s: is not a text file of the project, so it cannot be written", name)
	}
	old, err := tx.ReadFile(name)
	if ignoreAbsence(err) != nil {
		return err
	}
	if bytes.Equal(old, data) {
		return nil
	}
	if name == SettingsFile {
		settings, err := parseSettings(data)
		if err != nil {
			return err
		}
		tx.Settings = settings
		clear(tx.syntax) // the languages decide what the codes in them mean
	}
	if _, written := tx.before[name]; !written {
		tx.before[name] = old
	}
	tx.files[name] = data
	delete(tx.syntax, name)
	tx.forgetParsed()
	return nil
}

// WriteBank returns the transaction's handle on the bank, which is created if need be.
// It is committed or rolled back with the rest, and not by the caller.
func (tx *Tx) WriteBank() (*bank.Tx, error) {
	if tx.bankTx != nil {
		return tx.bankTx, nil
	}
	path := tx.path(BankFile)
	tx.newBank = !exists(path)
	if tx.newBank {
		path = staged(path)
	}
	begun, err := bank.Begin(path)
	if err != nil {
		return nil, explain(tx.Dir, err)
	}
	if log, ok := tx.listing[DecisionsFile]; ok {
		begun.LogSize = log.Size()
	}
	tx.bankTx, tx.bank = begun, begun.Bank
	return begun, nil
}

// discardBank drops whatever of the bank has not been committed.
func (tx *Tx) discardBank() {
	if tx.bankTx != nil {
		tx.bankTx.Rollback()
	}
	tx.bank = bank.At(tx.path(BankFile))
	if path := staged(tx.path(BankFile)); !hasJournal(tx.Dir) {
		_ = os.Remove(path) // the next transaction tries again
		_ = os.Remove(path + "-journal")
	}
}

// plan describes the commit, and refuses it if it would overwrite an edit made by hand meanwhile.
func (tx *Tx) plan() (*journal, error) {
	j := &journal{dir: tx.Dir}
	for _, name := range slices.Sorted(maps.Keys(tx.before)) {
		if err := unchanged(tx.path(name), tx.before[name]); err != nil {
			return nil, err
		}
		j.Files = append(j.Files, replacement{Name: name, Before: digest(tx.before[name])})
		for _, folder := range missingFolders(filepath.Dir(tx.path(name))) {
			relative, err := filepath.Rel(tx.Dir, folder)
			if err != nil {
				return nil, err
			}
			j.Folders = append(j.Folders, filepath.ToSlash(relative))
		}
	}
	if len(tx.decisions) > 0 {
		size, ended, err := logEnd(tx.path(DecisionsFile))
		if err != nil {
			return nil, err
		}
		j.LogSize = &size
		if !ended {
			tx.decisions = slices.Insert(tx.decisions, 0, '\n')
		}
	}
	if tx.newBank {
		j.Files = append(j.Files, replacement{Name: BankFile})
	} else if tx.bankTx != nil {
		j.BankCommit = tx.bankTx.ID()
	}
	return j, nil
}

// commit follows the steps that journal.go describes.
func (tx *Tx) commit() error {
	if len(tx.before) == 0 && len(tx.decisions) == 0 && tx.bankTx == nil {
		return nil
	}
	if tx.newBank { // it is only a staged file, so its commit is not the project's
		if err := tx.bankTx.Commit(); err != nil {
			return err
		}
	}
	j, err := tx.plan()
	if err != nil {
		return err
	}
	if err := j.prepare(tx.files, tx.decisions); err != nil {
		return errors.Join(err, j.takeBack())
	}
	if j.BankCommit != "" {
		if err := tx.bankTx.Commit(); err != nil {
			return errors.Join(err, recoverJournal(tx.Dir)) // which asks the bank how far it got
		}
	}
	if err = j.markCommitted(); err != nil && j.BankCommit == "" {
		return errors.Join(err, j.takeBack())
	}
	if err == nil {
		err = j.finish()
	}
	if err != nil {
		return explainUnfinished(tx.Dir, err)
	}
	return nil
}

// unchanged returns an error unless the file at path is as it was read: absent, if was is nil.
func unchanged(path string, was []byte) error {
	now, err := os.ReadFile(path)
	if ignoreAbsence(err) != nil {
		return err
	}
	if !bytes.Equal(now, was) {
		return fmt.Errorf("%s: was edited while this command ran, so nothing was changed; run it again", path)
	}
	return nil
}
