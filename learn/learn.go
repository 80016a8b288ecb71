// Package learn learns a grammar from past translations, and takes the decisions on it.
//
// Past translations go in. They are cut into sentences and aligned, added to a project's bank,
// and the whole bank is then linked word by word, split, generalised and classified. Weights and
// confidence are tuned on held-out sentences. Out comes the review queue, written with everything
// else in one transaction. What is approved from it is the grammar that package engine loads.
package learn

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/ingest"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/translate"
)

// Project is a project folder. Each method reads the folder afresh and locks it to change it, so
// other goroutines and programs may use the folder at the same time.
type Project struct{ dir string }

// Open returns the project in dir. If there is none yet, the first successful learning creates it.
func Open(dir string) (*Project, error) {
	if _, err := project.Open(dir); err != nil && !errors.Is(err, project.ErrNotProject) {
		return nil, err
	}
	return &Project{dir}, nil
}

// Options says how to learn.
type Options struct {
	// From and To are language codes such as en or pt-BR. One that the project lacks is added to it.
	// In a project that has its languages, an empty one defaults as it does for translating.
	From, To string
	// Retune fits the weights and the confidence again, even if the bank has hardly grown.
	Retune bool
	// Progress, if set, is called as each stage begins, and at most total times.
	Progress func(stage string, total int)
}

// maxStages is the most stages that learning reports.
const maxStages = 7

// Summary is what learning did.
type Summary struct {
	From, To  string
	Known     int  // units that the bank had already
	Added     int  // sentence pairs
	Doubtful  int  // those of them too doubtfully aligned to learn from
	Unpaired  int  // sentences that have no translation
	Unrelated bool // the two sides do not seem to be translations of each other
	Unchanged bool // there was nothing new, so nothing was learned again
	// Warnings name the files that look like another language, or that contradict much of the bank.
	Warnings []string

	Pairs, Distinct int                    // that the bank now offers to learning
	Considered      int                    // rules that they show
	Kinds           map[candidate.Kind]int // the candidates that were kept
	Pending         int                    // those of them that wait for review
	Replacements    int                    // those of the pending that contradict something approved
	Upgrades        int                    // those of the pending that add to an approved row

	HalfLife     float64 // the share of the bank after which a translation counts half; 0 if style does not drift
	HeldOut      int     // the sentences that tuning translated; 0 if the tuning was kept
	HeldOutExact float64 // the share of them that a draft got exactly right
}

// ErrNoPairs is the cause of learning with nothing to learn from.
var ErrNoPairs = errors.New("no sentence pair to learn from")

// Learn adds past translations to the bank, and learns from all that it has. With no units it
// learns again from the bank alone.
//
// A unit needs only Source and Target, which are plain text and may hold several sentences.
// The units of one file must stand together, and older ones first.
func (p *Project) Learn(ctx context.Context, units []corpora.Unit, o Options) (Summary, error) {
	var s Summary
	err := project.CreateOrUpdate(ctx, p.dir, func(tx *project.Tx) (err error) {
		if o.From, o.To, err = direction(tx.Project, o.From, o.To); err != nil {
			return err
		}
		l := learner{Options: o, units: units, ctx: ctx, tx: tx, summary: &s}
		return l.run()
	})
	if err != nil {
		return s, err
	}
	learned, err := project.Open(p.dir)
	if err != nil {
		return s, err
	}
	o.announce("compile")
	_, err = translate.Open(learned, translate.Options{From: s.From, To: s.To, Draft: true})
	return s, err
}

// LearnFiles is like [Project.Learn] for files in any format that package corpora detects. It
// removes markup, and leaves out the units that [corpora.Unit.Skip] gives a reason against. It also leaves out the
// doubtful drafts that the translate command wrote, until a person has rewritten them or taken their mark off.
func (p *Project) LearnFiles(ctx context.Context, paths []string, o Options) (Summary, error) {
	existing, err := project.Open(p.dir)
	if err != nil && !errors.Is(err, project.ErrNotProject) {
		return Summary{}, err
	}
	if o.From, o.To, err = direction(existing, o.From, o.To); err != nil {
		return Summary{}, err
	}
	files, err := corpora.OpenAll(paths, corpora.Options{})
	if err != nil {
		return Summary{}, err
	}
	drafts, err := ingest.ReadDrafts(p.dir)
	if err != nil {
		return Summary{}, err
	}
	var units []corpora.Unit
	for _, file := range files {
		format, _ := file.Format() // a fault shows again when the file is read
		fit, _, err := ingest.Fit(file.Units(o.From, o.To), format, drafts)
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return Summary{}, err
		}
		units = append(units, fit...)
	}
	if len(paths) > 0 && len(units) == 0 {
		return Summary{}, fmt.Errorf("%s: %w between %s and %s", strings.Join(paths, ", "), ErrNoPairs, o.From, o.To)
	}
	return p.Learn(ctx, units, o)
}

// direction returns the codes to learn between. The project is nil if there is none yet.
func direction(p *project.Project, from, to string) (source, target string, err error) {
	var known []string
	if p != nil {
		// The settings mostly suffice, and asking them first spares parsing the grammar.
		if known = p.Settings.Languages; !slices.Contains(known, from) || !slices.Contains(known, to) {
			if known, err = p.Languages(); err != nil {
				return "", "", err
			}
		}
	}
	if from == "" || to == "" {
		if len(known) < 2 {
			return "", "", errors.New("the project does not have two languages yet; set Options.From and Options.To")
		}
		return p.Direction(from, to)
	}
	codes := [2]string{from, to}
	for i, code := range codes {
		if slices.Contains(known, code) {
			continue
		}
		if codes[i] = text.NormalLanguage(code); !text.UsableLanguage(codes[i]) {
			return "", "", fmt.Errorf("%q is not a language code such as en or pt-BR", code)
		}
	}
	if codes[0] == codes[1] {
		return "", "", fmt.Errorf("the source and the target are both %s; name two languages", codes[0])
	}
	return codes[0], codes[1], nil
}
