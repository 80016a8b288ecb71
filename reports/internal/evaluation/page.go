package evaluation

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/reports/internal/page"
)

// Page returns the report for a browser.
func (r *Report) Page() *page.Page {
	scores, past := r.Systems[ours], r.Systems[memory]
	p := &page.Page{
		Title: "Evaluation on " + r.Name, Subtitle: page.Setting(r.From, r.To, r.Draft, r.WithMemory) + ", " + text.Count(r.Total, "sentence"), Warnings: r.Warnings,
		Figures: []page.Figure{
			{Value: fmt.Sprintf("%.1f%%", scores.Exact.Value), Label: fmt.Sprintf("correct; a memory has %.1f%%", past.Exact.Value)},
			{Value: fmt.Sprintf("%.1f", scores.ChrF.Value), Label: fmt.Sprintf("chrF; a memory has %.1f", past.ChrF.Value)},
			{Value: fmt.Sprintf("%.1f%%", scores.EditRate.Value), Label: "of the words need an edit"},
			{Value: fmt.Sprintf("%.1f%%", r.Trust.ShareAt90), Label: "can be kept at 90% precision"},
		},
		Legend: "Red words are not in the reference, and green ones are missing from the translation.",
		Footer: r.Signature,
	}
	if r.Changes != nil {
		p.Sections = append(p.Sections, page.Section{Title: "Against the baseline", Note: r.Changes.String() + " The filter Change lists them below.", Wide: true})
	}
	if r.Judged != nil {
		p.Sections = append(p.Sections, page.Section{Title: "Blind comparison", Note: r.Judged.String(), Wide: true})
	}
	p.Sections = slices.Concat(p.Sections, []page.Section{
		{Title: "Systems", Note: intervalNote + " A lower edit rate is better.", Table: r.systemTable(), Wide: true},
		{Title: "Kinds of error", Note: "Correct is the same as the reference, but for quotes, spaces and the first capital. A good translation in other words counts as faulty.", Table: r.classTable()},
		{Title: "Seen and unseen, and by status", Note: "A seen sentence is in the bank, but for its numbers.", Table: r.subsetTable()},
	}, r.trustSections(), r.learningSections())
	if len(r.Causes) > 0 {
		p.Sections = append(p.Sections, page.Section{
			Title: "Entries that cause the most errors", Table: r.causeTable(maxCauses), Wide: true,
			Note: "An error is a sentence in which the entry wrote a word that the reference lacks. Only entries that err in half of their uses or more are listed. Remove one with alewright retire, or if it is pending, with alewright reject.",
		})
	}
	r.addSentences(p)
	return p
}

func (r *Report) trustSections() []page.Section {
	const fewPoints = 10 // which get dots, since a line of one point would not show
	precision := page.Series{Name: "by confidence, surest first", Dots: len(r.Trust.Precision) < fewPoints}
	bar := page.Series{Name: "90%", Guide: true}
	for _, t := range r.Trust.Precision {
		precision.Add(t.Coverage, t.Precision)
	}
	bar.Add(0, 90)
	bar.Add(100, 90)
	bins, ideal := page.Series{Name: "each tenth of the range", Dots: true}, page.Series{Name: "perfect calibration", Guide: true}
	for _, b := range r.Trust.Calibration {
		bins.Add(b.Expected, b.Correct)
	}
	ideal.Add(0, 0)
	ideal.Add(100, 100)
	return []page.Section{{
		Title: "Precision against coverage", Note: r.safeShare(),
		Chart: &page.Chart{X: "sentences kept, %", Y: "correct among them, %", Right: 100, Series: []page.Series{precision, bar}},
	}, {
		Title: "Calibration", Note: r.expectation(),
		Chart: &page.Chart{X: "confidence, %", Y: "correct, %", Right: 100, Series: []page.Series{bins, ideal}},
	}}
}

func (r *Report) learningSections() []page.Section {
	if len(r.Learning) == 0 {
		return nil
	}
	exact, chrF := page.Series{Name: "exact", Dots: true}, page.Series{Name: "chrF", Dots: true}
	most := 1
	for _, p := range r.Learning {
		exact.Add(float64(p.Pairs), p.Exact)
		chrF.Add(float64(p.Pairs), p.ChrF)
		most = max(most, p.Pairs)
	}
	return []page.Section{
		{Title: "Learning curve", Chart: &page.Chart{X: "sentence pairs learned", Y: "score", Right: float64(most), Series: []page.Series{exact, chrF}}},
		{Title: "Scores along the curve", Note: "Each row is a grammar learned anew from a part of the bank.", Table: r.learningTable()},
	}
}

// addSentences fills in the list of sentences, and its filters.
func (r *Report) addSentences(p *page.Page) {
	p.Filters = []page.Filter{
		{Name: "Result", Tags: []string{string(Correct), string(Inflection), string(Faulty)}},
		{Name: "Status", Tags: []string{engine.Covered.String(), engine.Assembled.String(), engine.Partial.String()}},
		{Name: "In the bank", Tags: []string{seenName(true), seenName(false)}},
	}
	if r.Changes != nil {
		p.Filters = append(p.Filters, page.Filter{Name: "Change", Tags: []string{string(Broken), string(Worse), string(Fixed), string(Better)}})
	}
	tones := map[Class]page.Tone{Correct: page.Good, Inflection: page.Fair, Faulty: page.Bad}
	lang := token.For(r.To)
	for i := range r.Sentences {
		s := &r.Sentences[i]
		tags := []string{string(s.Class), s.Status.String(), seenName(s.Seen)}
		if s.Change != "" {
			tags = append(tags, string(s.Change))
		}
		p.Sentences = append(p.Sentences, page.Sentence{
			Item: s.Item, Badge: tags[0], Tone: tones[s.Class], Confidence: s.Confidence, Tags: tags, Notes: tags[1:], Lines: r.lines(lang, s),
		})
	}
}

func (r *Report) lines(lang *token.Language, s *Sentence) []page.Line {
	reference := score.CutWords(lang, s.Reference)
	against := func(label, output string) (page.Line, []token.Span) {
		wrong, missing := score.Differences(score.CutWords(lang, output), reference)
		return page.NewLine(label, r.To, output, page.Marks(wrong, page.Bad)...), missing
	}
	translation, missing := against("translation", s.Target)
	lines := []page.Line{page.NewLine("source", r.From, s.Source), translation}
	if s.Class != Correct {
		lines = append(lines, page.NewLine("reference", r.To, s.Reference, page.Marks(missing, page.Good)...))
	}
	if s.Change != "" {
		before, _ := against("baseline", s.Before)
		lines = append(lines, before)
	}
	for n := firstRival; n < len(r.Systems); n++ {
		rival, _ := against(r.Systems[n].Name, s.outputs[n])
		lines = append(lines, rival)
	}
	return lines
}
