package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/holdout"
	"github.com/alewright/alewright/cmd/internal/pipeline"
	"github.com/alewright/alewright/cmd/internal/testset"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/english"
	"github.com/alewright/alewright/reports"
)

// onHeldOut evaluates a part of the bank with a project that is learned from the rest.
func (v *evaluation) onHeldOut(c *cli.Context, all holdout.Bank) (err error) {
	held, rest := all.Split(v.holdout)
	if len(rest.Pairs) == 0 {
		return fmt.Errorf("--holdout %s leaves no item of the bank to learn from; hold out less, or learn more first", c.String("holdout"))
	}
	test := testset.OfPairs(held.Pairs, holdout.Item)
	v.options.Name, v.options.HeldOut = fmt.Sprintf("%.3g%% of the bank", 100*v.holdout), true
	if v.options.Rivals, err = readRivals(c, test, all.From, all.To); err != nil {
		return err
	}
	notef(c, "Holding out %s, and learning from the other %d.", english.Count(len(held.Pairs), "sentence pair"), len(rest.Pairs))
	if !v.options.Draft {
		notef(c, "Every candidate counts as approved, except those that the project has turned down.")
	}
	return learnPart(c, rest, func(e *engine.Engine) error { return v.run(c, e, test.Texts, rest) })
}

// addLearningCurve scores projects that are learned from growing parts of the pairs that e was learned from.
func (v *evaluation) addLearningCurve(c *cli.Context, report *reports.Evaluation, e *engine.Engine, all holdout.Bank) error {
	add := func(e *engine.Engine) error { return report.AddLearningPoint(c.Context, e) }
	for _, part := range all.Growing() {
		if err := learnPart(c, part, add); err != nil {
			return err
		}
	}
	if v.options.Draft || v.options.HeldOut {
		return add(e)
	}
	return learnPart(c, all, add) // with all approved, like the other points
}

func learnPart(c *cli.Context, part holdout.Bank, use func(*engine.Engine) error) error {
	bar := newProgress(c, "learning", pipeline.Stages)
	defer bar.done()
	return part.Learn(c.Context, c.Bool("draft"), bar.next, func(e *engine.Engine) error {
		bar.done()
		return use(e)
	})
}
