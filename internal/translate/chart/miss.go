package chart

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
)

const (
	// maxFaults is the most constituents that may fail in an entry that nearly matches.
	maxFaults = 2
	// leastLearnedCredit is the fewest words that a learned entry must match to be worth naming:
	// among thousands, some always share a word or two with a sentence.
	leastLearnedCredit = 3
	// missMargin is how much less near than another, over the same words, a miss may be.
	missMargin = 0.25
	// maxMissSteps bounds the search for the near misses of one sentence.
	maxMissSteps = 2_000_000
)

// Miss is an entry that would match some words but for a few faults.
type Miss struct {
	Span
	Entry  int
	Faults []Fault
	credit float64 // the words that meet a constituent which asks something of them
}

// Fault is a constituent and the words in its place, which may be none.
type Fault struct {
	Span
	Constituent *ale.Constituent // nil if the pattern has no place for the words
	Wanted, Has lexicon.Value    // if a feature is the cause
	Known       bool             // the words have some features
	With        Span             // the words that have Wanted, if agreement is the cause
}

// OfClass reports whether the words are known, and are not of the class that is asked for.
func (f *Fault) OfClass() bool {
	return f.Known && f.With.Len() == 0 && f.Wanted != lexicon.None && f.Wanted.Type() == lexicon.Class
}

// Misses returns the entries that come nearest to matching in a sentence, nearest first.
func (g *Grammar) Misses(in Input, patterns *Patterns) []Miss {
	s := g.searcher(in)
	defer searchers.Put(s)
	m := misser{forest: &s.forest, body: in.Body, best: map[int]Miss{}}
	for _, w := range in.Words {
		m.keys = append(m.keys, w.Key())
	}
	for _, m.pattern = range patterns.all {
		if m.allowed = min(maxFaults, (len(m.steps)+1)/2); m.learned {
			m.allowed = 1
		}
		if len(m.steps) > 1 && m.absent() <= m.allowed {
			for m.start = range in.Body {
				m.match(m.start, 0)
			}
		}
	}
	var misses []Miss
	for _, miss := range m.best {
		if len(miss.Faults) > 0 && miss.nearness() > 0 {
			misses = append(misses, miss)
		}
	}
	slices.SortFunc(misses, func(a, b Miss) int {
		return cmp.Or(cmp.Compare(b.nearness(), a.nearness()), cmp.Compare(a.Entry, b.Entry))
	})
	var kept []Miss
	for _, miss := range misses {
		if !slices.ContainsFunc(kept, func(k Miss) bool { return k.Overlaps(miss.Span) && k.nearness() > miss.nearness()+missMargin }) {
			kept = append(kept, miss)
		}
	}
	return kept
}

// nearness is the words that match, less what the faults cost: the less a fault says that the
// entry was meant for other words, the less it costs.
func (m *Miss) nearness() float64 {
	const disagreement, wrongFeature, wrongWord, wrongLength = 0.1, 0.4, 0.7, 1.2
	nearness := m.credit
	for _, f := range m.Faults {
		switch {
		case f.With.Len() > 0:
			nearness -= disagreement
		case f.Wanted != lexicon.None:
			nearness -= wrongFeature
		case f.Constituent != nil && f.Len() > 0:
			nearness -= wrongWord
		default:
			nearness -= wrongLength
		}
	}
	return nearness
}

// misser matches one pattern at a time by backtracking, letting a few constituents fail.
type misser struct {
	*forest
	pattern
	keys                       []string
	body, start, allowed, work int
	filled                     []node // for each step so far, what is in its place
	faults                     []Fault
	best                       map[int]Miss // by entry
}

// absent counts the literals that the sentence lacks.
func (m *misser) absent() (n int) {
	for _, s := range m.steps {
		if slices.ContainsFunc(s.keys, func(key string) bool { return !slices.Contains(m.keys, key) }) {
			n++
		}
	}
	return n
}

func (m *misser) match(at int, credit float64) {
	if m.work++; m.work > maxMissSteps {
		return
	}
	if len(m.filled) == len(m.steps) {
		m.finish(at, credit)
		return
	}
	s := &m.steps[len(m.filled)]
	plain := func(width int) node { return node{Span: Span{at, at + width}} }
	switch width := len(s.keys); s.written.Kind {
	case ale.Literal:
		if at+width <= len(m.keys) && slices.Equal(m.keys[at:at+width], s.keys) {
			m.fill(plain(width), credit+float64(width))
			return
		}
	case ale.Tag:
		if at < len(m.keys) && m.words[at].Tag == s.tag {
			m.fill(plain(1), credit+1)
			return
		}
	default:
		m.matchSlot(s, at, credit)
	}
	fixed := s.written.Kind == ale.Literal || s.written.Kind == ale.Tag
	if fixed && at < m.body {
		m.failing(Fault{Span: Span{at, at + 1}, Constituent: s.written}, func() { m.fill(plain(1), credit) })
	}
	if m.learned {
		return
	}
	// Any unit lacks the slots that entries would put around it, so that is no news.
	if inside := len(m.filled) > 0 && len(m.filled) < len(m.steps)-1; inside || fixed {
		m.failing(Fault{Span: Span{at, at}, Constituent: s.written}, func() { m.fill(plain(0), credit) })
	}
	if at > m.start && at+1 < m.body {
		m.failing(Fault{Span: Span{at, at + 1}}, func() { m.match(at+1, credit) })
	}
}

func (m *misser) matchSlot(s *step, at int, credit float64) {
	open := len(s.Features) == 0 && s.Lexeme == "" && s.Group == ""
	for end := at + 1; end <= m.body; end++ {
		c := m.cell(at, end)
		for _, n := range m.nodes[c.nodes.Start:c.nodes.End] {
			switch {
			case n.seen().hidden && !s.admits(n.seen()):
			case open:
				m.fill(n, credit)
			case s.admits(n.seen()):
				m.fill(n, credit+float64(n.Len()))
			case n.Len() == 1 || n.signature != nil:
				fault, share := s.fault(&n)
				m.failing(fault, func() { m.fill(n, credit+share*float64(n.Len())) })
			}
		}
	}
}

// fault says why a unit does not meet a step, and what share of its demands it does meet.
func (s *step) fault(n *node) (Fault, float64) {
	seen := n.seen()
	f, words := Fault{Span: n.Span, Constituent: s.written, Known: len(seen.features) > 0}, []lexicon.Set{seen.features}
	if s.Lexeme != "" && s.Lexeme != seen.lexeme || s.Group != "" && !slices.Contains(seen.groups, s.Group) {
		return f, 0
	}
	if s.Group != "" {
		words = seen.inner
	}
	met := 0
	for _, wanted := range s.Features {
		if i := slices.IndexFunc(words, func(word lexicon.Set) bool { return !word.Satisfies(wanted) }); i < 0 {
			met++
		} else if f.Wanted == lexicon.None {
			f.Wanted, f.Has, f.Known = wanted, words[i].Get(wanted.Type()), len(words[i]) > 0
		}
	}
	return f, float64(met) / float64(max(1, len(s.Features)))
}

func (m *misser) fill(n node, credit float64) {
	m.filled = append(m.filled, n)
	m.match(n.End, credit)
	m.filled = m.filled[:len(m.filled)-1]
}

// failing goes on with one more fault, if one more is allowed.
func (m *misser) failing(f Fault, goOn func()) {
	if len(m.faults) < m.allowed {
		m.faults = append(m.faults, f)
		goOn()
		m.faults = m.faults[:len(m.faults)-1]
	}
}

func (m *misser) finish(end int, credit float64) {
	// A class is news even in a short entry, since few entries ask for the classes around it.
	wrongClass := len(m.faults) == 1 && m.faults[0].OfClass()
	if credit < 1 || m.learned && credit < leastLearnedCredit && !wrongClass {
		return
	}
	miss := Miss{Span{m.start, end}, m.entry, append(slices.Clone(m.faults), m.disagreements()...), credit}
	if best, ok := m.best[m.entry]; len(miss.Faults) <= maxFaults && (!ok || miss.nearness() > best.nearness()) {
		m.best[m.entry] = miss
	}
}

// disagreements returns the first failed agreement of each constituent.
func (m *misser) disagreements() (faults []Fault) {
	head := slices.IndexFunc(m.steps, func(s step) bool { return s.written.Regent })
	for i, s := range m.steps {
		own, before := m.filled[i].seen(), len(faults)
		compare := func(value lexicon.Value, with int) {
			if with < 0 || value == lexicon.None || len(faults) > before {
				return
			}
			if other := &m.filled[with]; !agrees(other.seen().features, value) {
				faults = append(faults, Fault{m.filled[i].Span, s.written, other.features.Get(value.Type()), value, true, other.Span})
			}
		}
		words := []lexicon.Set{own.features}
		if s.Group != "" {
			words = own.inner
		}
		for _, a := range s.agreements {
			for _, word := range words {
				compare(word.Get(a.Type), a.With)
			}
		}
		for _, value := range own.pending {
			compare(value, head)
		}
	}
	return faults
}
