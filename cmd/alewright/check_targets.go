package main

import (
	"io"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

// checkTargets is check --targets.
func checkTargets(c *cli.Context, format corpora.Format) error {
	if slices.ContainsFunc([]string{"fix", "interactive", "in-place", "strict", "only", "structure"}, c.IsSet) {
		return cmdline.UsageErrorf("--targets checks translations, and goes with none of the flags for a controlled language")
	}
	e, err := engine.Load(c.String("project"))
	if err != nil {
		return err
	}
	from, to, err := project.Of(e).Direction(textLanguage(c), c.String("to"))
	if err != nil {
		return err
	}
	inputs, err := openCorpora(c, c.Args().Slice())
	if err != nil {
		return err
	}
	checker, err := files.NewTargetChecker(e, from, to)
	if err != nil {
		return err
	}
	var findings []finding.Finding
	checked := 0
	for _, file := range inputs {
		var units []corpora.Unit
		for u, err := range cmdline.UntilDone(c.Context, file.Units(cmdline.LanguageAsTyped(textLanguage(c), from), cmdline.LanguageAsTyped(c.String("to"), to))) {
			if err != nil {
				return err
			}
			if source, target := u.Plain(); !u.Locked && source != "" && target != "" {
				units = append(units, u)
			}
		}
		findings, checked = append(findings, checker.CheckUnits(units)...), checked+len(units)
	}
	write := writeFindings
	if format == jsonFormat {
		write = writeFindingsJSON
	}
	if err := writeResult(c, corpora.Text, c.Args().Slice(), func(w io.Writer) error { return write(w, findings) }); err != nil {
		return err
	}
	return sumUpFindings(c, len(findings), " in "+text.Count(checked, "translation"))
}
