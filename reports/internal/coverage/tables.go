package coverage

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/reports/internal/page"
	"github.com/alewright/alewright/reports/internal/trace"
)

// maxSummarised is how many steps of each kind the summary names.
const maxSummarised = 3

// Summary returns the report for a terminal.
func (r *Report) Summary() string {
	var b strings.Builder
	t := r.Total
	fmt.Fprintf(&b, "%s, %s: %s, %s, %s.\n", r.Name, page.Setting(r.From, r.To, r.Draft, r.WithMemory),
		text.Count(t.Sentences, "sentence"), text.Count(t.NewWords+t.RepeatedWords, "word"), text.Count(t.Items, "item"))
	fmt.Fprintf(&b, "Covered: %.1f%% of the sentences. A plain memory would match %s.\n", r.Covered, page.Percent(r.remembered(), t.Sentences))
	fmt.Fprintf(&b, "Expected to need no edit: %s (%s) and %s (%s).\n\n",
		text.Count(round(r.Expected.Sentences), "sentence"), page.Percent(r.Expected.Sentences, t.Sentences),
		text.Count(round(r.Expected.Items), "whole item"), page.Percent(r.Expected.Items, t.Items))
	fmt.Fprintf(&b, "%s\n%s", r.countTable("", slices.Concat(r.Status, prefixed("confidence ", r.Confidence), prefixed("memory: ", r.Memory))), r.stageTable())
	r.summariseApprovals(&b)
	r.summariseGaps(&b)
	return b.String()
}

func (r *Report) summariseApprovals(b *strings.Builder) {
	steps := r.Next.Approvals
	if len(steps) == 0 {
		return
	}
	last := steps[len(steps)-1]
	fmt.Fprintf(b, "\nApproving %s would raise the approved grammar's coverage from %s to %s. Start with:\n",
		text.Count(last.Decisions, "pending candidate"), page.Percent(r.Next.Covered, r.Total.Sentences), page.Percent(last.Covered, r.Total.Sentences))
	table := page.NewTable(">unlocks", "id", "candidate")
	for _, step := range first(steps, maxSummarised) {
		unlocks := strconv.Itoa(step.Unlocks)
		for _, c := range step.Candidates {
			table.Add(unlocks, c.ID, c.String())
			unlocks = "" // it stands once for the whole step
		}
	}
	b.WriteString(table.String())
	if !r.Draft {
		b.WriteString("--html lists more of them, and --draft counts as if they were in use.\n")
	}
}

func (r *Report) summariseGaps(b *strings.Builder) {
	table := page.NewTable(">unlocks", ">occurs in", "still lacking", "")
	for _, kind := range r.Next.kinds() {
		for _, g := range first(kind.gaps, maxSummarised) {
			table.Add(strconv.Itoa(g.Unlocks), strconv.Itoa(g.Sentences), string(kind.cause), g.Text)
		}
	}
	if len(table.Rows) > 0 {
		fmt.Fprintf(b, "\n%s", table)
	}
}

// prefixed returns counts with longer names, so that those of several tables can stand in one.
func prefixed(prefix string, counts []Count) []Count {
	counts = slices.Clone(counts)
	for i := range counts {
		counts[i].Name = prefix + counts[i].Name
	}
	return counts
}

func first[T any](all []T, n int) []T { return all[:min(n, len(all))] }

func round(x float64) int { return int(math.Round(x)) }

// remembered counts the sentences in the first two memory bands: exact and renumbered.
func (r *Report) remembered() int { return r.Memory[0].Sentences + r.Memory[1].Sentences }

func (r *Report) countTable(heading string, counts []Count) *page.Table {
	t := page.NewTable(heading, ">share", ">sentences", ">repeated", ">words", ">repeated", ">items")
	for _, c := range counts {
		t.Add(c.Name, page.Percent(c.Sentences, r.Total.Sentences), strconv.Itoa(c.New), "+"+strconv.Itoa(c.Repetitions),
			strconv.Itoa(c.NewWords), "+"+strconv.Itoa(c.RepeatedWords), strconv.Itoa(c.Items))
	}
	return t
}

func (r *Report) stageTable() *page.Table {
	t := page.NewTable("lost to", ">sentences", ">stage passes", ">left")
	for _, s := range r.Stages {
		left := s.Reached - s.Lost
		t.Add(string(s.Cause), strconv.Itoa(s.Lost), page.Percent(left, s.Reached), page.Percent(left, r.Total.Sentences))
	}
	return t
}

// gapKind is the gaps of one cause, with the words that a report has for them.
type gapKind struct {
	cause       trace.Cause
	title, cure string
	gaps        []Gap
}

func (n *Next) kinds() []gapKind {
	return []gapKind{
		{trace.UnknownWord, "Unknown words", "Add them to the lexicon.", n.Words},
		{trace.NoEntry, "Uncovered phrases", "Their words are known, and no entry puts them together.", n.Phrases},
		{trace.MissingForm, "Missing forms", "These were guessed. Add the right ones to forms.tsv.", n.Forms},
		{trace.Prohibited, "Prohibited wordings", "Reword the source; alewright check shows how.", n.Prohibited},
	}
}
