package chart

import "github.com/alewright/alewright/internal/text/segment"

// Analysis is what a grammar recognises in a sentence, whatever it would translate it to.
type Analysis struct {
	Units      []Unit // that entries and words of the lexicon make, with no gap or unknown word inside
	Violations []Violation
}

// Unit is some words that one derivation spans.
type Unit struct {
	Span
	Groups []string // of those that patterns refer to, the ones that its entry belongs to
}

// Analyse parses a sentence. Of the input it needs only the words and the languages.
func (g *Grammar) Analyse(in Input) Analysis {
	s := g.searcher(in)
	defer searchers.Put(s)
	a := Analysis{Violations: s.violations}
	for n, sound := range s.sound() {
		if node := &s.nodes[n]; sound && !node.seen().hidden {
			a.Units = append(a.Units, Unit{node.Span, node.seen().groups})
		}
	}
	return a
}

// sound reports for each node whether it has a derivation without flaws.
func (f *forest) sound() []bool {
	sound := make([]bool, len(f.nodes))
	for n := range f.nodes {
		for i := f.nodes[n].edge; i != none && !sound[n]; i = f.edges[i].next {
			sound[n] = f.soundEdge(&f.edges[i], sound)
		}
	}
	return sound
}

func (f *forest) soundEdge(e *edge, sound []bool) bool {
	for _, child := range f.childrenOf(e) {
		if !sound[child] {
			return false
		}
	}
	return e.rules[0].Flaws == 0
}

// Spans reports whether one unit is the whole of a sentence, with or without its final punctuation.
func (a *Analysis) Spans(sentence segment.Sentence) bool {
	for _, u := range a.Units {
		if u.Start == 0 && (u.End == sentence.Body || u.End == len(sentence.Words)) {
			return true
		}
	}
	return false
}
