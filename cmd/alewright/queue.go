package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/translate"
)

var candidateKinds = []string{
	string(candidate.Word), string(candidate.NewWord), string(candidate.Phrase), string(candidate.Sentence),
	string(candidate.Template), string(candidate.Join), string(candidate.Correction),
}

// queueFlags returns the flags that choose from the review queue.
func queueFlags() []cli.Flag {
	return []cli.Flag{
		&cli.IntFlag{Name: "top", Usage: "only the first `N` in the queue", DefaultText: "no limit"},
		&cli.Float64Flag{Name: "min-confidence", Usage: "only those with a confidence of at least `P`"},
		&cli.Float64Flag{Name: "max-confidence", Value: 1, Usage: "only those with a confidence of at most `P`"},
		&cli.StringSliceFlag{Name: "kind", Usage: "only those of a `KIND`: " + text.OneOf(candidateKinds)},
		&cli.StringFlag{Name: "group", Usage: "only entries of the group, and words of the class, `NAME`"},
		&cli.StringFlag{Name: "word", Usage: "only those that contain `WORD`"},
		boolFlag("replacements", "only those that would replace something approved"),
		boolFlag("new", "only those that are new since the last review"),
		&cli.StringFlag{Name: "needed-by", Usage: "only those that would translate the catalogue in `FILE`"},
	}
}

// queueFilter reads queueFlags, --from and --to. Without the last two it takes in all languages.
func queueFilter(c *cli.Context, p *project.Project) (queue.Filter, error) {
	f := queue.Filter{Group: c.String("group"), Word: c.String("word"), MinConfidence: c.Float64("min-confidence"), Top: c.Int("top")}
	if err := cmp.Or(checkCount(c, "top", 1), checkProbabilities(c, "min-confidence", "max-confidence")); err != nil {
		return f, err
	}
	if c.IsSet("max-confidence") {
		f.MaxConfidence = new(c.Float64("max-confidence"))
	}
	if f.Replacements = c.Bool("replacements"); c.Bool("new") {
		arrived, err := p.Bank().Arrivals()
		if err != nil {
			return f, err
		}
		f.Narrow(arrived)
	}
	for _, kind := range list(c, "kind") {
		if !slices.Contains(candidateKinds, kind) {
			return f, cmdline.UsageErrorf("--kind is %q, and must be %s", kind, text.OneOf(candidateKinds))
		}
		f.Kinds = append(f.Kinds, candidate.Kind(kind))
	}
	if c.IsSet("needed-by") {
		needed, err := neededBy(c, p, c.String("needed-by"))
		if err != nil {
			return f, err
		}
		f.Narrow(needed)
	}
	if !c.IsSet("from") && !c.IsSet("to") {
		return f, nil
	}
	from, to, err := p.Direction(c.String("from"), c.String("to"))
	if c.IsSet("from") {
		f.From = from
	}
	if c.IsSet("to") {
		f.To = to
	}
	return f, err
}

// neededBy returns the IDs of the pending candidates that a file's texts would use.
func neededBy(c *cli.Context, p *project.Project, name string) (map[string]bool, error) {
	from, to, err := p.Direction(c.String("from"), c.String("to"))
	if err != nil {
		return nil, err
	}
	units, err := readTexts(c, name, from)
	if err != nil {
		return nil, err
	}
	prospect, err := translate.OpenProspect(p, from, to)
	if err != nil {
		return nil, err
	}
	return prospect.Needs(c.Context, sourcesOf(units)...)
}

// decisionFlags returns the flags with which approve and reject choose candidates.
func decisionFlags() []cli.Flag {
	return append(queueFlags(), boolFlag("all", "all that are pending"))
}

// checkChoice insists on either IDs or a flag that says how much of the queue is meant.
func checkChoice(c *cli.Context) error {
	if c.NArg() > 0 {
		for _, flag := range decisionFlags() {
			if name := flag.Names()[0]; c.IsSet(name) {
				return cmdline.UsageErrorf("give IDs or --%s, not both", name)
			}
		}
		return nil
	}
	if !c.Bool("all") && !slices.ContainsFunc([]string{"top", "min-confidence", "max-confidence"}, c.IsSet) {
		return cmdline.UsageErrorf("say which candidates: by ID, or with --top N, --min-confidence P or --all")
	}
	return nil
}

// chooseCandidates returns the candidates that the arguments name, or else those that the flags choose.
func chooseCandidates(c *cli.Context, p *project.Project) (named queue.Named, err error) {
	if c.NArg() > 0 {
		return queue.LookUp(p, c.Args().Slice())
	}
	filter, err := queueFilter(c, p)
	if err == nil {
		named.Pending, err = queue.Select(p, filter)
	}
	return named, err
}

// invocation is the command with the flags that chose its candidates, for the log.
func invocation(c *cli.Context) string {
	words := []string{c.Command.Name}
	for _, flag := range c.Command.Flags {
		switch name := flag.Names()[0]; {
		case !c.IsSet(name), name == "project", name == "quiet":
		case name == "kind":
			words = append(words, "--kind", strings.Join(c.StringSlice(name), ","))
		case takesValue(flag):
			words = append(words, "--"+name, fmt.Sprint(c.Value(name)))
		default:
			words = append(words, "--"+name)
		}
	}
	return strings.Join(words, " ")
}

// nothingChosen says why the queue gave nothing.
func nothingChosen(c *cli.Context, p *project.Project) {
	if stamps, err := p.Bank().Stamps(); err == nil && stamps.Candidates == "" {
		notef(c, "There are no candidates yet; 'alewright learn FILE' proposes some.")
	} else {
		notef(c, "No such candidate is pending.")
	}
}
