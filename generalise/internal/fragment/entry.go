package fragment

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/segment"
)

// maxFillers is how many of a slot's fillers a candidate lists.
const maxFillers = 12

// writer turns rules into candidates.
type writer [2]*token.Language

func (w writer) candidate(r *rule) candidate.Candidate {
	c := candidate.Candidate{
		Kind: r.kind, From: w[source].Code, To: w[target].Code,
		Support: r.support, Confidence: r.confidence, Evidence: r.evidence,
	}
	if r.kind == candidate.Word {
		c.Row = &lexicon.Row{}
		for side, lang := range w {
			c.Row.Words = append(c.Row.Words, lexicon.Word{Lang: lang.Code, Text: w.text(r.from, side, sideOf(r.Block, side))})
		}
		c.ID = candidate.RowID(c.Row)
	} else {
		c.Entry = &ale.Entry{Name: string(r.kind), Patterns: []ale.Pattern{w.pattern(r, source), w.pattern(r, target)}}
		c.ID = candidate.EntryID(c.Entry)
	}
	for _, s := range r.shown[:min(len(r.shown), maxExamples)] {
		c.Examples = append(c.Examples, s.Occurrences[0].ID)
	}
	for _, e := range r.counterExamples {
		c.CounterExamples = append(c.CounterExamples, e.Occurrences[0].ID)
	}
	for n := range r.slots {
		c.Slots = append(c.Slots, candidate.Slot{Variable: slotName(n), Fillers: w.fillers(r, n)})
	}
	return c
}

func (w writer) text(e *example, side int, r align.Range) string {
	return segment.Text(w[side], e.words(side)[r.Start:r.End])
}

func slotName(n int) string { return string(rune('A' + n)) }

// pattern writes one side of a rule. Tags get variables only where they change their order.
func (w writer) pattern(r *rule, side int) ale.Pattern {
	var constituents []ale.Constituent
	words, span := r.from.words(side), sideOf(r.Block, side)
	run := span.Start
	for at := span.Start; at < span.End; at++ {
		slot, value := r.slot(side, at), r.from.value(side, at)
		if slot < 0 && value < 0 {
			continue
		}
		constituents = segment.AppendLiterals(constituents, w[side], words[run:at])
		if slot >= 0 {
			constituents = append(constituents, ale.Constituent{Kind: ale.Slot, Variable: slotName(slot)})
			at = sideOf(r.slots[slot], side).End - 1
		} else {
			tag := ale.Constituent{Kind: ale.Tag, Text: words[at].Tag.String(), Variable: r.valueName(value)}
			if side == source {
				constituents = append(constituents, tag)
			} else {
				constituents = segment.AppendGap(append(segment.AppendGap(constituents, words[at].Before), tag), words[at].After)
			}
		}
		run = at + 1
	}
	return ale.Pattern{Lang: w[side].Code, Constituents: segment.AppendLiterals(constituents, w[side], words[run:span.End])}
}

// valueName returns the variable of one of an example's copied values, or "" if the rule needs none.
func (r *rule) valueName(value int) string {
	if r.from.valueOrder(r.shape) == 0 {
		return ""
	}
	n := 1
	for _, earlier := range r.from.values[:value] {
		if r.literal(source, earlier.Source) {
			n++
		}
	}
	return "X" + strconv.Itoa(n)
}

func (w writer) fillers(r *rule, slot int) []candidate.Filler {
	var fillers []candidate.Filler
	for _, s := range r.shown {
		block := s.slots[slot]
		f := candidate.Filler{Source: w.text(s.example, source, block.Source), Target: w.text(s.example, target, block.Target)}
		n := slices.IndexFunc(fillers, func(other candidate.Filler) bool { return other.Source == f.Source && other.Target == f.Target })
		if n < 0 {
			n, fillers = len(fillers), append(fillers, f)
		}
		fillers[n].Count++
	}
	slices.SortStableFunc(fillers, func(a, b candidate.Filler) int { return cmp.Compare(b.Count, a.Count) })
	return fillers[:min(len(fillers), maxFillers)]
}
