package fragment

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
)

const (
	// maxUnit is the most source words in a unit that does not run from cut point to cut point.
	// The work on a sentence grows with its fourth power.
	maxUnit = 8
	// maxLoose is how many words without links a phrase may take in at its edges.
	maxLoose = 2
)

// unit is a block of an example that no link leaves: a translation in its own right.
type unit struct {
	align.Block
	tight   bool // its first and last words have links, so it may fill a slot
	bounded bool // it runs from cut point to cut point
	clause  bool // and those are marks, or the ends of the sentence
}

// appendUnits appends the units of an example, each after those inside it. The last is the whole.
func (e *example) appendUnits(units []unit) []unit {
	whole := e.Whole()
	if e.trusted() {
		reach := e.Reach()
		opens, closes := e.bounds()
		for start := range e.Source {
			for end := start + 1; end <= len(e.Source); end++ {
				bounded := opens[start] && closes[end]
				if end-start > maxUnit && !bounded {
					continue
				}
				u := unit{Block: align.Block{Source: align.Range{Start: start, End: end}}, bounded: bounded, clause: bounded && e.atMark(start) && e.atMark(end)}
				var ok bool
				if u.Target, ok = reach.Partner(u.Source); ok {
					units = appendLoosened(units, u, reach)
				}
			}
		}
		units = slices.DeleteFunc(units, func(u unit) bool { return u.Block == whole })
		slices.SortStableFunc(units, func(a, b unit) int {
			return cmp.Or(a.Source.Len()-b.Source.Len(), a.Target.Len()-b.Target.Len())
		})
	}
	return append(units, unit{Block: whole, bounded: true, clause: true})
}

func (e *example) atMark(at int) bool {
	pause := func(w phrase.Word) bool { return w.Kind == token.Mark && w.Text != "-" }
	return at == 0 || at == len(e.Source) || pause(e.Source[at]) || pause(e.Source[at-1])
}

// bounds reports where a run of parts may start and end. It may take in the cut points beside it.
func (e *example) bounds() (opens, closes []bool) {
	n := len(e.Source)
	opens, closes = make([]bool, n+1), make([]bool, n+1)
	opens[0], closes[n] = true, true
	for _, part := range e.parts {
		start, end := part.Source.Start, part.Source.End
		opens[start], closes[end] = true, true
		if start > 0 && (e.Source[start-1].Kind == token.Word || e.Source[start].Span.Start == e.Source[start-1].Span.End) {
			opens[start-1] = true
		}
		if end+1 < n && e.Source[end].Kind == token.Mark && e.Source[end].Tag.Mark() != "," {
			closes[end+1] = true
		}
	}
	return opens, closes
}

// appendLoosened appends a unit, and the same with the unlinked target words beside it.
func appendLoosened(units []unit, u unit, reach align.Reach) []unit {
	free := func(ranges []align.Range, at int) bool { return at >= 0 && at < len(ranges) && ranges[at].Len() == 0 }
	spare := maxLoose
	for at := u.Source.Start; free(reach.Source, at); at++ {
		spare--
	}
	for at := u.Source.End - 1; free(reach.Source, at); at-- {
		spare--
	}
	for before := 0; before <= spare && (before == 0 || free(reach.Target, u.Target.Start-before)); before++ {
		for after := 0; before+after <= spare && (after == 0 || free(reach.Target, u.Target.End+after-1)); after++ {
			loose := u
			loose.Target = align.Range{Start: u.Target.Start - before, End: u.Target.End + after}
			loose.tight = spare == maxLoose && before+after == 0
			units = append(units, loose)
		}
	}
	return units
}
