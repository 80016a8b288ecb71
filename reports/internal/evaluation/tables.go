package evaluation

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/reports/internal/metric"
	"github.com/alewright/alewright/reports/internal/page"
)

const (
	// maxSummarised is how many entries the summary blames.
	maxSummarised = 5
	// maxChanges is how many sentences it lists for each kind of change.
	maxChanges = 20
	// significant is the P under which a difference is not put down to chance.
	significant = 0.05

	intervalNote = "± is half of the 95% interval. * differs from alewright by more than chance (paired bootstrap, p < 0.05)."
)

// Summary returns the report for a terminal.
func (r *Report) Summary() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s, %s: %s.\n\n", r.Name, page.Setting(r.From, r.To, r.Draft, r.WithMemory), text.Count(r.Total, "sentence"))
	fmt.Fprintf(&b, "%s\n%s%s\n\n%s\n%s %s\n", r.classTable(), r.systemTable(), intervalNote, r.subsetTable(), r.expectation(), r.safeShare())
	if len(r.Causes) > 0 {
		fmt.Fprintf(&b, "\n%s", r.causeTable(maxSummarised))
	}
	if len(r.Learning) > 0 {
		fmt.Fprintf(&b, "\n%s", r.learningTable())
	}
	if r.Changes != nil {
		fmt.Fprintf(&b, "\n%s\n", r.Changes)
		r.listChanges(&b)
	}
	if r.Judged != nil {
		fmt.Fprintf(&b, "\n%s\n", r.Judged)
	}
	fmt.Fprintf(&b, "\n%s\n", r.Signature)
	return b.String()
}

func (r *Report) expectation() string {
	return fmt.Sprintf("Confidence expected %s correct, and %s are; its calibration error is %.1f points.",
		page.Percent(r.Trust.Expected, r.Total), page.Percent(r.Classes.Correct, r.Total), r.Trust.Error)
}

func (r *Report) safeShare() string {
	if r.Trust.ShareAt90 == 0 {
		return "No threshold keeps sentences of which 90% are correct."
	}
	return fmt.Sprintf("--min-confidence %.3f keeps %.1f%% of the sentences, of which 90%% are correct.", math.Floor(1000*r.Trust.Threshold)/1000, r.Trust.ShareAt90)
}

func (r *Report) classTable() *page.Table {
	t := page.NewTable("", ">sentences", ">share")
	add := func(name string, n int) { t.Add(name, strconv.Itoa(n), page.Percent(n, r.Total)) }
	add("correct", r.Classes.Correct)
	add("inflection errors only", r.Classes.Inflection)
	add("faulty or partial", r.Classes.Faulty)
	return t
}

func scoreTable(headings ...string) *page.Table {
	return page.NewTable(append(headings, ">exact", ">chrF", ">BLEU", ">edit rate")...)
}

func scoreCells(scores metric.Scores[float64], cells ...string) []string {
	for _, value := range scores.All() {
		cells = append(cells, fmt.Sprintf("%.1f", *value))
	}
	return cells
}

func (r *Report) systemTable() *page.Table {
	t := scoreTable("system")
	for n, s := range r.Systems {
		cells := []string{s.Name}
		for _, e := range s.All() {
			var mark string
			if n != ours && e.P < significant {
				mark = "* "
			}
			cells = append(cells, fmt.Sprintf("%s%.1f ±%.1f", mark, e.Value, (e.High-e.Low)/2))
		}
		t.Add(cells...)
	}
	return t
}

func (r *Report) subsetTable() *page.Table {
	t := scoreTable("alewright on", ">sentences")
	for _, s := range r.Subsets {
		if s.Sentences > 0 {
			t.Add(scoreCells(s.Scores, s.Name, strconv.Itoa(s.Sentences))...)
		}
	}
	return t
}

func (r *Report) learningTable() *page.Table {
	t := scoreTable(">pairs learned")
	for _, p := range r.Learning {
		t.Add(scoreCells(p.Scores, strconv.Itoa(p.Pairs))...)
	}
	return t
}

func (r *Report) causeTable(most int) *page.Table {
	t := page.NewTable(">errors", ">uses", ">rate", "id", "entry", "place")
	for _, c := range r.Causes[:min(most, len(r.Causes))] {
		t.Add(strconv.Itoa(c.Errors), strconv.Itoa(c.Uses), strconv.Itoa(100*c.Errors/c.Uses)+"%", c.ID, c.String(), c.Place())
	}
	return t
}

func (c *Changes) String() string {
	return fmt.Sprintf("Since the baseline, of %s: %d broken, %d worse, %d fixed, %d better. chrF was %.2f and is %.2f.",
		text.Count(c.Compared, "sentence"), c.Counts[Broken], c.Counts[Worse], c.Counts[Fixed], c.Counts[Better], c.ChrFBefore, c.ChrFNow)
}

func (r *Report) listChanges(b *strings.Builder) {
	const width = 300 // in characters, at which a text is cut short
	for _, change := range changes {
		listed := 0
		for _, s := range r.Sentences {
			if s.Change == change && listed < maxChanges {
				listed++
				fmt.Fprintf(b, "%s: %s: %s\n  was: %s\n  now: %s\n", change,
					page.Clip(s.Item, width), page.Clip(s.Source, width), page.Clip(s.Before, width), page.Clip(s.Target, width))
			}
		}
		if more := r.Changes.Counts[change] - listed; more > 0 {
			fmt.Fprintf(b, "%s: %d more, which --html and --format json list\n", change, more)
		}
	}
}
