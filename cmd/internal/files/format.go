package files

import (
	"bytes"
	"context"
	"errors"
	"io"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/internal/project"
)

// Formatter lays out grammar files in the standard way. Its methods return the names of those that had another layout.
type Formatter struct {
	Check     bool   // change nothing
	StdinName string // the name that stands for standard input, whose result goes to Stdout
	Stdout    io.Writer
}

// Files formats the named files, which read reads.
func (f Formatter) Files(names []string, read func(name string) ([]byte, error)) (changed []string, err error) {
	originals := map[string]cmdline.Original{}
	for _, name := range names {
		originals[name] = cmdline.NoteOriginal(name)
	}
	return f.format(names, read, func(name string, data []byte) error {
		return originals[name].Replace(func(w io.Writer) error {
			_, err := w.Write(data)
			return err
		})
	})
}

// Project formats the grammar of the project in dir, in one transaction.
func (f Formatter) Project(ctx context.Context, dir string) (changed []string, err error) {
	if f.Check {
		p, err := project.Open(dir)
		if err != nil {
			return nil, err
		}
		return f.format(p.GrammarFiles(), p.ReadFile, nil)
	}
	err = project.Update(ctx, dir, func(tx *project.Tx) (err error) {
		changed, err = f.format(tx.GrammarFiles(), tx.ReadFile, tx.WriteFile)
		return err
	})
	return changed, err
}

// format returns the files whose layout is not the standard one, and rewrites them unless it only checks.
func (f Formatter) format(names []string, read func(string) ([]byte, error), write func(string, []byte) error) (changed []string, err error) {
	var faults []error
	printed := map[string][]byte{}
	for _, name := range names {
		data, err := read(name)
		if err != nil {
			return nil, err
		}
		file, err := ale.Parse(name, data)
		faults, printed[name] = append(faults, err), ale.Format(file)
		if first, _, _ := bytes.Cut(data, []byte("\n")); bytes.HasSuffix(first, []byte("\r")) {
			printed[name] = bytes.ReplaceAll(printed[name], []byte("\n"), []byte("\r\n"))
		}
		if !bytes.Equal(printed[name], data) && (name != f.StdinName || f.Check) {
			changed = append(changed, name)
		}
	}
	if err := errors.Join(faults...); err != nil || f.Check {
		return changed, err
	}
	for _, name := range changed {
		if err := write(name, printed[name]); err != nil {
			return nil, err
		}
	}
	_, err = f.Stdout.Write(printed[f.StdinName])
	return changed, err
}
