package coverage

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/reports/internal/page"
	"github.com/alewright/alewright/reports/internal/tm"
	"github.com/alewright/alewright/reports/internal/trace"
)

const (
	// maxListed is how many steps of each kind the page has. The JSON has all.
	maxListed = 100
	// maxCommanded is how many approvals the page gives a command for.
	maxCommanded = 10
)

// Page returns the report for a browser.
func (r *Report) Page() *page.Page {
	t := r.Total
	p := &page.Page{
		Title: "Coverage of " + r.Name, Subtitle: page.Setting(r.From, r.To, r.Draft, r.WithMemory) + ", " + text.Count(t.Items, "item"),
		Figures: []page.Figure{
			{Value: strconv.Itoa(t.Sentences), Label: fmt.Sprintf("sentences, %d of them distinct", t.New)},
			{Value: fmt.Sprintf("%.1f%%", r.Covered), Label: "covered by the grammar"},
			{Value: page.Percent(r.Expected.Sentences, t.Sentences), Label: fmt.Sprintf("should need no edit: about %d", round(r.Expected.Sentences))},
			{Value: page.Percent(r.remembered(), t.Sentences), Label: "matched by a plain memory"},
		},
		Sections: []page.Section{
			{Title: "By status", Note: "Repetitions are counted apart. An item has its worst sentence's status.", Table: r.countTable("status", append(slices.Clip(r.Status), t))},
			{Title: "Where sentences are lost", Note: "Each counts at the first stage that stops it. What is left is covered.", Table: r.stageTable()},
			{Title: "By confidence", Note: "The probability that a translator would keep the translation unchanged.", Table: r.countTable("confidence", r.Confidence)},
			{Title: "What a plain memory would match", Note: "The most similar past sentence, by the words that need no edit.", Table: r.countTable("match", r.Memory)},
		},
		Legend: "Red words are unknown or prohibited, and yellow ones lack an entry or a form. Green words are where the memory's match differs.",
		Footer: "Made by alewright coverage.",
	}
	p.Sections = slices.Concat(p.Sections, r.approvalSections(), r.gapSections())
	if len(r.Selected) > 0 {
		table := page.NewTable("item", ">times", "sentence")
		for _, s := range r.Selected {
			table.Add(s.Item, strconv.Itoa(s.Copies), s.Source)
		}
		p.Sections = append(p.Sections, page.Section{Title: "Sentences to translate first", Note: "Their translations would teach the most about the others.", Table: table, Wide: true})
	}
	r.addSentences(p)
	return p
}

func (r *Report) approvalSections() []page.Section {
	steps := r.Next.Approvals
	if len(steps) == 0 {
		return nil
	}
	share := func(n int) float64 { return 100 * float64(n) / float64(r.Total.Sentences) }
	curve := page.Series{Name: "approving candidates in this order"}
	curve.Add(0, share(r.Next.Covered))
	table, command := page.NewTable(">unlocks", ">covered", "candidates"), "alewright approve"
	for n, step := range steps {
		curve.Add(float64(step.Decisions), share(step.Covered))
		var wordings []string
		for _, c := range step.Candidates {
			wordings = append(wordings, c.String())
			if n < maxCommanded {
				command += " " + c.ID
			}
		}
		if n < maxListed {
			table.Add(strconv.Itoa(step.Unlocks), page.Percent(step.Covered, r.Total.Sentences), strings.Join(wordings, "\n"))
		}
	}
	decisions := float64(steps[len(steps)-1].Decisions)
	memory := page.Series{Name: "a plain memory", Guide: true}
	memory.Add(0, share(r.remembered()))
	memory.Add(decisions, share(r.remembered()))
	return []page.Section{{
		Title: "Coverage against decisions", Note: "What the approved grammar would cover if each candidate proved right.",
		Chart: &page.Chart{X: "candidates approved", Y: "sentences covered, %", Right: decisions, Series: []page.Series{curve, memory}},
	}, {
		Title: "Candidates to review first", Table: table, Command: command,
		Note: fmt.Sprintf("By the sentences that each decision unlocks. The command approves the first %s.", text.Count(min(maxCommanded, len(steps)), "row")),
	}}
}

func (r *Report) gapSections() (sections []page.Section) {
	for _, kind := range r.Next.kinds() {
		table := page.NewTable(">unlocks", ">occurs in", string(kind.cause))
		for _, g := range first(kind.gaps, maxListed) {
			table.Add(strconv.Itoa(g.Unlocks), strconv.Itoa(g.Sentences), g.Text)
		}
		if len(kind.gaps) > 0 {
			note := fmt.Sprintf("%d would remain with every candidate approved. %s", len(kind.gaps), kind.cure)
			sections = append(sections, page.Section{Title: kind.title, Note: note, Table: table})
		}
	}
	return sections
}

// addSentences fills in the list of sentences, and its filters.
func (r *Report) addSentences(p *page.Page) {
	names := func(counts []Count) (all []string) {
		for _, c := range counts {
			all = append(all, c.Name)
		}
		return all
	}
	var causes []string
	for _, cause := range trace.Causes {
		causes = append(causes, string(cause))
	}
	p.Filters = []page.Filter{
		{Name: "Status", Tags: names(r.Status)}, {Name: "Confidence", Tags: names(r.Confidence)},
		{Name: "Lost to", Tags: causes}, {Name: "Memory", Tags: names(r.Memory)},
	}
	lang := token.For(r.From)
	for i := range r.Sentences {
		s := &r.Sentences[i]
		rows := r.rows(s.Status, s.Confidence, s.Memory.Rate)
		item := page.Sentence{
			Item: s.Item, Badge: s.Status.String(), Tone: [...]page.Tone{page.Good, page.Fair, page.Bad}[s.Status], Confidence: s.Confidence,
			Tags: []string{rows.status.Name, rows.confidence.Name, string(s.Loss), rows.memory.Name}, Lines: r.lines(lang, s),
		}
		if s.Copies > 1 {
			item.Notes = []string{text.Count(s.Copies, "time")}
		}
		p.Sentences = append(p.Sentences, item)
	}
}

func (r *Report) lines(lang *token.Language, s *Sentence) []page.Line {
	var inSource, inTarget []page.Mark
	for _, o := range s.Obstacles {
		switch o.Cause {
		case trace.MissingForm:
			inTarget = append(inTarget, page.Mark{Span: o.Span, Tone: page.Fair})
		case trace.NoEntry:
			if s.Loss == trace.NoEntry { // or it only repeats what the red words say
				inSource = append(inSource, page.Mark{Span: o.Span, Tone: page.Fair})
			}
		default:
			inSource = append(inSource, page.Mark{Span: o.Span, Tone: page.Bad})
		}
	}
	lines := []page.Line{page.NewLine("source", r.From, s.Source, inSource...), page.NewLine("translation", r.To, s.Target, inTarget...)}
	if m := s.Memory; m.Rate >= leastMatch && m.Rate < tm.Exact {
		_, differ := score.Differences(score.CutWords(lang, s.Source), score.CutWords(lang, m.Source))
		lines = append(lines, page.NewLine(fmt.Sprintf("memory, %d%%", m.Rate), r.From, m.Source, page.Marks(differ, page.Good)...))
	}
	return lines
}
