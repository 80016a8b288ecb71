package coverage

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/reports/internal/page"
	"github.com/alewright/alewright/reports/internal/trace"
)

// briefly is how many steps of each kind the summary names.
const briefly = 3

// Summary returns the report for a terminal.
func (r *Report) Summary() string {
	var b strings.Builder
	t := r.Total
	fmt.Fprintf(&b, "%s, %s: %s, %s, %s.\n", r.Name, r.setting(),
		page.Count(t.Sentences, "sentence"), page.Count(t.NewWords+t.RepeatedWords, "word"), page.Count(t.Items, "item"))
	fmt.Fprintf(&b, "Covered: %.1f%% of the sentences. A plain memory would match %s.\n", r.Covered, page.Percent(r.remembered(), t.Sentences))
	fmt.Fprintf(&b, "Expected to need no edit: %s (%s) and %s (%s).\n\n",
		page.Count(round(r.Expected.Sentences), "sentence"), page.Percent(r.Expected.Sentences, t.Sentences),
		page.Count(round(r.Expected.Items), "whole item"), page.Percent(r.Expected.Items, t.Items))
	counts := r.countTable("", r.Status, "")
	counts.Rows = slices.Concat(counts.Rows, r.countTable("", r.Confidence, "confidence ").Rows, r.countTable("", r.Memory, "memory: ").Rows)
	fmt.Fprintf(&b, "%s\n%s", counts, r.stageTable())
	if steps := r.Next.Approvals; len(steps) > 0 {
		last := steps[len(steps)-1]
		fmt.Fprintf(&b, "\nApproving %s would raise the approved grammar's coverage from %s to %s. Start with:\n",
			page.Count(last.Decisions, "pending candidate"), page.Percent(r.Next.Covered, t.Sentences), page.Percent(last.Covered, t.Sentences))
		table := page.NewTable(">unlocks", "id", "candidate")
		for _, step := range first(steps, briefly) {
			unlocks := strconv.Itoa(step.Unlocks)
			for _, c := range step.Candidates {
				table.Add(unlocks, c.ID, c.String())
				unlocks = ""
			}
		}
		if b.WriteString(table.String()); !r.Draft {
			b.WriteString("--html lists more of them, and --draft counts as if they were in use.\n")
		}
	}
	table := page.NewTable(">unlocks", ">occurs in", "still lacking", "")
	for _, kind := range r.Next.kinds() {
		for _, g := range first(kind.gaps, briefly) {
			table.Add(strconv.Itoa(g.Unlocks), strconv.Itoa(g.Sentences), string(kind.cause), g.Text)
		}
	}
	if len(table.Rows) > 0 {
		fmt.Fprintf(&b, "\n%s", table)
	}
	return b.String()
}

func first[T any](all []T, n int) []T { return all[:min(n, len(all))] }

func round(x float64) int { return int(x + 0.5) }

func (r *Report) setting() string {
	if r.Draft {
		return r.From + " to " + r.To + " as a draft"
	}
	return r.From + " to " + r.To + " with the approved grammar"
}

// remembered returns the sentences that the memory has, but for their numbers.
func (r *Report) remembered() int { return r.Memory[0].Sentences + r.Memory[1].Sentences }

func (r *Report) countTable(heading string, counts []Count, prefix string) *page.Table {
	t := page.NewTable(heading, ">share", ">sentences", ">repeated", ">words", ">repeated", ">items")
	for _, c := range counts {
		t.Add(prefix+c.Name, page.Percent(c.Sentences, r.Total.Sentences), strconv.Itoa(c.New), "+"+strconv.Itoa(c.Repetitions),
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
