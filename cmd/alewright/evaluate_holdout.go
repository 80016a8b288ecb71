package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/learn"
	"github.com/alewright/alewright/reports"
)

// onHeldOut evaluates a part of the bank with a project that is learned from the rest.
func (v *evaluation) onHeldOut(c *cli.Context, all learn.Bank) (err error) {
	held, rest := all.Split(v.holdout)
	if rest.Len() == 0 {
		return fmt.Errorf("--holdout %s leaves no item of the bank to learn from; hold out less, or learn more first", c.String("holdout"))
	}
	test := files.TestSet{Texts: files.ReportTexts(held.Units())}
	v.options.Name, v.options.HeldOut = fmt.Sprintf("%.3g%% of the bank", 100*v.holdout), true
	if v.options.Rivals, err = readRivals(c, test, v.options.From, v.options.To); err != nil {
		return err
	}
	notef(c, "Holding out %s, and learning from the other %d.", text.Count(held.Len(), "sentence pair"), rest.Len())
	if !v.options.Draft {
		notef(c, "Every candidate counts as approved, except those that the project has turned down.")
	}
	return learnPart(c, rest, func(e *engine.Engine) error { return v.run(c, e, test.Texts, rest) })
}

// addLearningCurve scores projects that are learned from growing parts of the pairs that e was learned from.
func (v *evaluation) addLearningCurve(c *cli.Context, report *reports.Evaluation, e *engine.Engine, all learn.Bank) error {
	add := func(e *engine.Engine) error { return report.AddLearningPoint(c.Context, e) }
	for _, part := range files.GrowingParts(all) {
		if err := learnPart(c, part, add); err != nil {
			return err
		}
	}
	if v.options.Draft || v.options.HeldOut {
		return add(e)
	}
	return learnPart(c, all, add) // with all approved, like the other points
}

func learnPart(c *cli.Context, part learn.Bank, use func(*engine.Engine) error) error {
	bar := newProgress(c, "learning", 1)
	defer bar.done()
	return part.Learn(c.Context, c.Bool("draft"), bar.stage, func(e *engine.Engine) error {
		bar.done()
		return use(e)
	})
}

func openBank(c *cli.Context, from, to string) (learn.Bank, error) {
	p, err := learn.Open(c.String("project"))
	if err != nil {
		return learn.Bank{}, err
	}
	return p.Bank(from, to)
}
