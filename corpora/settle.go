package corpora

import (
	"regexp"
	"slices"

	"github.com/alewright/alewright/corpora/internal/format"
)

// settle gives each translated task of a chunk its result, and counts it. It returns those that
// are to be given out as fills. The text of a result under the job's MinConfidence is empty.
func (p *pass) settle(chunk format.Chunk, tasks []task) (fills []format.Fill) {
	var given []*task
	for i := range tasks {
		t, r := &tasks[i], chunk.Records[tasks[i].record]
		t.result, t.text = t.join()
		p.recall(t, r)
		switch {
		case len(t.translations) == 0: // an empty line
		case p.stream.Filling && !p.job.Overwrite && !improves(t.result, r, t.target):
			p.tally.Kept++
		case t.result.Confidence < p.job.MinConfidence:
			t.result.Text, t.text = "", nil
			p.tally.Withheld++
		default:
			given = append(given, t)
			fills = append(fills, format.Fill{Record: t.record, Variant: t.target, Text: t.text, Status: t.result.Status, Confidence: t.result.Confidence})
		}
	}
	for i, t := range given {
		if !p.passes(chunk.Records[t.record], t.source, fills[i], fills) {
			t.result.Doubtful = true
		}
		fills[i].Doubtful = t.result.Doubtful
		p.tally.Statuses[t.result.Status]++
		if t.result.Doubtful {
			p.tally.Doubtful++
		}
	}
	if p.job.Visit != nil {
		p.visit(chunk, tasks, given)
	}
	return fills
}

// visit tells the job of a chunk's tasks, of which some were given out.
func (p *pass) visit(chunk format.Chunk, tasks []task, given []*task) {
	for i := range tasks {
		t := &tasks[i]
		u := p.file.unit(chunk.Records[t.record], p.job.From, t.source)
		u.To, u.Fuzzy, u.Rejected = p.job.To[t.language], false, false
		if len(given) > 0 && given[0] == t {
			u.Target, u.target, u.Fuzzy, given = t.result.Text, t.text, t.result.Doubtful, given[1:]
		}
		if len(t.translations) > 0 {
			p.job.Visit(u)
		}
	}
}

// recall puts a translator's own translation of a message in the place of one that differs. That has not
// been through review, so it needs a look. So does a text in a new context, if past ones differed about it.
func (p *pass) recall(t *task, r format.Record) {
	switch past, contested := p.past[t.language].recall(r, t.source); {
	case contested:
		t.result.Doubtful = true
	case past != nil && (past.String() != t.result.Text || t.result.Incomplete):
		alternatives := t.result.Alternatives
		if len(alternatives) > 0 { // it heads the list, which grows no longer
			others := slices.DeleteFunc(slices.Clone(alternatives), func(a Alternative) bool { return a.Text == past.String() })
			first := Alternative{Text: past.String(), Score: alternatives[0].Score, Confidence: recalledConfidence}
			alternatives = append([]Alternative{first}, others...)[:len(alternatives)]
		}
		t.text = past
		t.result = Translation{Text: past.String(), Status: "assembled", Confidence: recalledConfidence, Doubtful: true, Alternatives: alternatives}
	}
}

// improves reports whether a result should replace an unfinished target. A draft is better than
// words left untranslated, and a copy of the source that the result bears out was right after all.
func improves(result Translation, r format.Record, target int) bool {
	old := r.Variants[target]
	draft, differs := r.Fuzzy || r.Rejected || old.Fuzzy, result.Text != old.Text.String()
	return old.Text.Blank() || !result.Incomplete && (draft || differs)
}

// directive matches the arguments of printf that are taken in order, so that a translation must not move them.
var directive = regexp.MustCompile(`%%|%[-+#0]*[\d*]*(?:\.[\d*]+)?[hlLqjzt]*[diuoxXfFeEgGcspr@]`)

// passes reports whether a fill keeps the rules of its record, and warns of each that it breaks.
func (p *pass) passes(r format.Record, source int, f format.Fill, all []format.Fill) bool {
	var faults []string
	for _, check := range r.Checks {
		if fault := check(f, all); fault != "" {
			faults = append(faults, fault)
		}
	}
	if reordered(r.Variants[source].Text.String(), f.Text.String()) {
		faults = append(faults, "the translation changes the order of arguments such as %s, which a program fills in turn")
	}
	for _, fault := range faults {
		p.stream.Warn(r.Line, fault+"; it needs a look")
	}
	return len(faults) == 0
}

// reordered reports whether a translation has the directives of its source in another order.
func reordered(source, target string) bool {
	inOrder := func(s string) []string {
		return slices.DeleteFunc(directive.FindAllString(s, -1), func(d string) bool { return d == "%%" })
	}
	before := inOrder(source)
	if len(before) < 2 {
		return false
	}
	after := inOrder(target)
	return !slices.Equal(before, after) && slices.Equal(slices.Sorted(slices.Values(before)), slices.Sorted(slices.Values(after)))
}
