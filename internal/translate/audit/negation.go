package audit

import (
	"cmp"
	"maps"
	"path"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
)

// force is how a word bears on whether a sentence is negated.
type force uint8

const (
	// implies is that of a word that may answer to a negation, and needs none: "wireless" for "sans fil".
	implies force = 1 << iota
	// negates is that of a word whose loss reverses the meaning. One with both forces, such as
	// "nor", negates unless an earlier word does.
	negates
)

// negationReach is how many words may stand between the two halves of one negation: "ne le lavez pas".
const negationReach = 4

// polarity is the negations of one side.
type polarity struct {
	firm      []int // where each starts
	continued int   // those that need no counterpart: "nor" after one of those, or "ne … que"
}

func (p pair) polarity(side int) (found polarity) {
	words, listed := p.words[side], p.languages[side].Negations
	start := -1 // of a negation that may still have a second half
	for at, w := range words {
		if w.Kind == token.Mark && w.Text != "-" || at-start > negationReach+1 {
			start = -1
		}
		key := w.Key()
		if w.Kind != token.Word || p.Negations[side][key] != negates && !slices.Contains(listed, key) {
			continue
		}
		switch {
		case at > 0 && words[at-1].Part() && p.Negations[side][key] != negates: // it only ends a longer word
		case at+2 < len(words) && words[at+1].Text == "." && words[at+2].Kind == token.Value && key == "no": // No. 5
		case start >= 0 && words[start].Key() != key:
		case len(found.firm) > 0 && slices.Contains(p.languages[side].Negatives, key), p.restricts(side, at):
			found.continued++
		default:
			found.firm, start = append(found.firm, at), at
		}
	}
	return found
}

// restricts reports whether a word takes a negation's force away before another confirms it.
func (p pair) restricts(side, at int) bool {
	words, lang := p.words[side], p.languages[side]
	for _, w := range words[at+1 : min(len(words), at+2+negationReach)] {
		if w.Kind == token.Mark || slices.Contains(lang.Negations, w.Key()) {
			return false
		}
		if slices.Contains(lang.Negatives, words[at].Key()+" "+w.Key()) {
			return true
		}
	}
	return false
}

// implied counts the words of one side that may answer to a negation, and are none themselves.
func (p pair) implied(side int) (n int) {
	lang, whole := p.languages[side], ""
	for _, w := range p.words[side] {
		key := w.Key()
		if whole += token.Fold(w.Text); w.Part() {
			if p.Negations[side][key] == implies {
				n++
			}
			continue
		}
		fits := func(pattern string) bool { ok, _ := path.Match(pattern, whole); return ok } // a broken pattern fits nothing
		if p.Negations[side][key] == implies || !slices.Contains(lang.Negations, key) && slices.ContainsFunc(lang.Negatives, fits) {
			n++
		}
		whole = ""
	}
	return n
}

// unanswered returns the side that has more negations than the other can answer to, and the places of them all.
func (p pair) unanswered() (side int, at []int) {
	s, t := p.polarity(source), p.polarity(target)
	if len(t.firm) > len(s.firm) {
		side, s, t = target, t, s
	}
	lacking := len(s.firm) - len(t.firm) - t.continued
	if lacking <= 0 || lacking <= p.implied(1-side) {
		return side, nil
	}
	return side, s.firm
}

// knowsNegations reports whether a side's language has any, listed or learned.
func (p pair) knowsNegations(side int) bool {
	return len(p.languages[side].Negations) > 0 || slices.Contains(slices.Collect(maps.Values(p.Negations[side])), negates)
}

func (p pair) negations() []Fault {
	side, at := p.unanswered()
	if len(at) == 0 || !p.knowsNegations(1-side) {
		return nil
	}
	var lone [2][]int
	lone[side] = at[len(at)-1:]
	return p.faults(Negation, lone)
}

const (
	// A word negates if at least negatingShare of its pairs have a negation on the other side, and it
	// answers to minNegating that nothing else does. Lower values make ordinary words of warnings negations.
	negatingShare, minNegating = 0.9, 5
	// impliedShare is the least share of its pairs in which a word must answer to a negation, to be
	// believed to imply one. Lower lets a misaligned pair excuse a word everywhere.
	impliedShare = 0.2
)

// suspect is a word that may be what a negation on the other side translates.
type suspect struct {
	pairs, negated int   // that have it, and of those with a negation on the other side
	answers        []int // the pairs in which it is linked to a negation that nothing else answers to, or stands for the word beside that
	direct         int   // of those, where it is the negation itself
}

// learnNegations finds on each side the words that answer to the listed negations of the other.
func learnNegations(pairs []align.Pair, languages [2]*token.Language) (learned [2]map[string]force) {
	suspects := [2]map[string]*suspect{{}, {}}
	negated := make([][2]bool, len(pairs))
	for n := range pairs {
		p := pair{&Evidence{}, languages, sides(&pairs[n])}
		negated[n] = [2]bool{len(p.polarity(source).firm) > 0, len(p.polarity(target).firm) > 0}
		if side, at := p.unanswered(); len(at) > 0 {
			p.accuse(suspects[1-side], n, pairs[n].Links, side, at)
		}
	}
	for side, found := range suspects {
		for n := range pairs {
			var counted []*suspect
			for _, w := range sides(&pairs[n])[side] {
				if s := found[w.Key()]; s != nil && !slices.Contains(counted, s) {
					if counted, s.pairs = append(counted, s), s.pairs+1; negated[n][1-side] {
						s.negated++
					}
				}
			}
		}
		learned[side] = convict(found)
	}
	return learned
}

// accuse notes the words of pair n that are linked to the negations of one side, or to a word beside them.
func (p pair) accuse(suspects map[string]*suspect, n int, links []align.Link, side int, negations []int) {
	for _, l := range links {
		at, w := ends(l)[side], p.words[1-side][ends(l)[1-side]]
		direct := slices.Contains(negations, at)
		if w.Kind != token.Word || !direct && !slices.Contains(negations, at-1) && !slices.Contains(negations, at+1) {
			continue
		}
		s := cmp.Or(suspects[w.Key()], &suspect{})
		if suspects[w.Key()] = s; !slices.Contains(s.answers[max(0, len(s.answers)-1):], n) {
			s.answers = append(s.answers, n)
		}
		if direct {
			s.direct++
		}
	}
}

// convict takes the suspects in order of how much they explain. Each pair speaks for one word only,
// so the verb that always follows "not" is not taken for a negation too.
func convict(suspects map[string]*suspect) map[string]force {
	forces, explained := map[string]force{}, map[int]bool{}
	keys := slices.SortedFunc(maps.Keys(suspects), func(a, b string) int {
		s, t := suspects[a], suspects[b]
		return cmp.Or(t.direct-s.direct, len(t.answers)-len(s.answers), s.pairs-t.pairs, cmp.Compare(a, b))
	})
	for _, key := range keys {
		s := suspects[key]
		own := slices.DeleteFunc(s.answers, func(n int) bool { return explained[n] })
		switch {
		case min(len(own), s.direct) >= minNegating && float64(s.negated) >= negatingShare*float64(s.pairs):
			forces[key] = negates
		case len(own)+s.direct > 1 && float64(len(own)) >= impliedShare*float64(s.pairs):
			forces[key] = implies
		default:
			continue
		}
		for _, n := range own {
			explained[n] = true
		}
	}
	return forces
}
