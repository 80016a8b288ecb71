package learn

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/text"
)

// Forgotten is what forgetting did between two languages.
type Forgotten struct {
	From, To string
	Pairs    int // that were taken out
	// Unsupported holds the IDs of the approved entries and rows that learning no longer proposes. They stay approved.
	Unsupported []string
}

// Forget takes the pairs of some files out of the bank, and learns again from the rest, in one transaction.
// A file is named as it was when it was learned, or without its folders if that is unambiguous. It
// need not exist any more. Languages in the options narrow it to the pairs between them.
func (p *Project) Forget(ctx context.Context, names []string, o Options) (done []Forgotten, err error) {
	err = project.Update(ctx, p.dir, func(tx *project.Tx) error {
		files, err := filesNamed(tx.Project, names, o)
		if err != nil {
			return err
		}
		b, err := tx.WriteBank()
		if err != nil {
			return err
		}
		for _, f := range files {
			if err := b.RemoveFile(f); err != nil {
				return err
			}
			at := slices.IndexFunc(done, func(d Forgotten) bool { return d.From == f.From && d.To == f.To })
			if at < 0 {
				at, done = len(done), append(done, Forgotten{From: f.From, To: f.To})
			}
			done[at].Pairs += f.Pairs
		}
		for i := range done {
			o.From, o.To = done[i].From, done[i].To
			l := learner{Options: o, ctx: ctx, tx: tx, summary: &Summary{}}
			if done[i].Unsupported, err = l.runOnRest(b); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return done, nil
}

// runOnRest learns from a bank that has shrunk, and returns the approved candidates that it has lost.
func (l *learner) runOnRest(b *bank.Tx) (lost []string, err error) {
	before, err := b.Candidates(l.From, l.To)
	if err != nil {
		return nil, err
	}
	if err = l.run(); errors.Is(err, ErrNoPairs) {
		err = b.ReplaceCandidates(l.From, l.To, append(candidate.Learned(), candidate.Fragment), nil)
	}
	after, bankErr := b.Candidates(l.From, l.To)
	decided, logErr := l.tx.Decided()
	kept := make(map[string]bool, len(after))
	for i := range after {
		kept[after[i].ID] = true
	}
	for i := range before {
		if id := before[i].ID; decided[id] == project.Approve && !kept[id] {
			lost = append(lost, id)
		}
	}
	return lost, errors.Join(err, bankErr, logErr)
}

// filesNamed returns the files of the bank that some names mean.
func filesNamed(p *project.Project, names []string, o Options) (found []bank.File, err error) {
	all, err := p.Bank().Files()
	if err != nil {
		return nil, err
	}
	for _, typed := range []string{o.From, o.To} {
		if typed == "" {
			continue
		}
		code, err := p.Match(typed)
		if err != nil {
			return nil, err
		}
		all = slices.DeleteFunc(all, func(f bank.File) bool { return f.From != code && f.To != code })
	}
	for _, name := range names {
		under := func(key func(string) string) []bank.File {
			return slices.DeleteFunc(slices.Clone(all), func(f bank.File) bool { return key(f.Name) != key(name) })
		}
		files := under(filepath.Clean)
		if len(files) == 0 {
			files = under(filepath.Base)
			if at := slices.IndexFunc(files, func(f bank.File) bool { return f.Name != files[0].Name }); at >= 0 {
				return nil, fmt.Errorf("%s: the bank has both %s and %s; name the one that you mean", name, files[0].Name, files[at].Name)
			}
		}
		if len(files) == 0 {
			var known []string
			for _, f := range all {
				known = append(known, f.Name)
			}
			return nil, fmt.Errorf("%s: the bank has no pairs from this file%s", name, text.Hint(name, known, "; 'alewright bank' lists its files"))
		}
		found = append(found, slices.DeleteFunc(files, func(f bank.File) bool { return slices.Contains(found, f) })...)
	}
	return found, nil
}
