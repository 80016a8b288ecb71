package main

import (
	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/lint"
)

func init() { register(lintCommand) }

func lintCommand() *cli.Command {
	return &cli.Command{
		Name:     "lint",
		Category: utilities,
		Usage:    "find faults in the grammar and the tables",
		Description: describe("Reports undefined names, unbound variables, entries that can never match, duplicates and\n"+
			"conflicts, each with an example. Exits with status 1 if it finds any.",
			"alewright lint", "alewright lint --from en --to fr --format json"),
		Flags: []cli.Flag{
			textOrJSON.flag("the findings", "text"),
			&cli.StringFlag{Name: "from", Usage: "compare translations only from `LANG`", DefaultText: "all"},
			&cli.StringFlag{Name: "to", Usage: "compare translations only into `LANG`", DefaultText: "all"},
		},
		Action: runLint,
	}
}

func runLint(c *cli.Context) error {
	format, err := textOrJSON.given(c)
	if err != nil {
		return err
	}
	if c.Args().Present() {
		return cmdline.UsageErrorf("lint checks a whole project and takes no file; name the folder with --project")
	}
	p, err := project.Open(c.String("project"))
	if err != nil {
		return err
	}
	findings, err := lintProject(p, c.String("from"), c.String("to"))
	if err != nil {
		return err
	}
	write := writeFindings
	if format == jsonFormat {
		write = writeFindingsJSON
	}
	if err := write(c.App.Writer, findings); err != nil {
		return err
	}
	return sumUpFindings(c, len(findings), "")
}

// lintProject returns only the faults of syntax if there are any, since the entries that they
// hide would cause false findings.
func lintProject(p *project.Project, from, to string) ([]finding.Finding, error) {
	tables, err := p.Tables()
	findings := lint.FromError(err)
	var files []*ale.File
	for _, name := range p.GrammarFiles() {
		data, err := p.ReadFile(name)
		if err != nil {
			return nil, err
		}
		file, err := ale.Parse(name, data)
		files, findings = append(files, file), append(findings, lint.FromError(err)...)
	}
	if len(findings) > 0 {
		finding.Sort(findings)
		return findings, nil
	}
	ale.Alias(files, p.Settings.Languages)
	var direction lint.Direction
	if from != "" || to != "" {
		source, target, err := p.Direction(from, to)
		if err != nil {
			return nil, err
		}
		if from != "" {
			direction.From = source
		}
		if to != "" {
			direction.To = target
		}
	}
	return lint.Check(files, tables, direction), nil
}
