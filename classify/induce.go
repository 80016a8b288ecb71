package classify

import (
	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify/internal/frame"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// Induce gives classes, forms and constraints to the candidates that were learned from some pairs.
// A template whose slot is constrained gets a new ID.
//
// What is known stays as it is: a word keeps its class and an entry its constraints. So it is
// with the pending candidates of other languages, so that their entries and rows can merge. Those
// of the same two languages are being replaced, and only hand on the names of their classes.
func Induce(candidates []candidate.Candidate, pairs []align.Pair, known Known) {
	if len(candidates) == 0 {
		return
	}
	in := induction{
		Known: &known, candidates: candidates, from: candidates[0].From, to: candidates[0].To,
		pairs: pairs, sources: make([][]frame.Word, len(pairs)), tree: known.tree(),
	}
	in.setAsideEarlier()
	for i := range pairs {
		in.sources[i] = frameWords(pairs[i].Source)
	}
	in.findClasses()
	in.constrainSlots()
	in.findParadigms()
}

type induction struct {
	*Known
	candidates []candidate.Candidate
	from, to   string
	pairs      []align.Pair
	sources    [][]frame.Word // of the pairs
	tree       featuretree.Tree
	classOf    map[string]string // by key; "" for a known word that has none
	earlier    map[string]string // the same, of the candidates that are being replaced
}

// setAsideEarlier takes the candidates that are being replaced out of what is known.
func (in *induction) setAsideEarlier() {
	in.earlier = map[string]string{}
	var others []candidate.Candidate
	for _, c := range in.Pending {
		switch {
		case c.Kind == candidate.NewWord:
		case (c.From != in.from || c.To != in.to) && (c.From != in.to || c.To != in.from):
			others = append(others, c)
		case c.Row != nil && c.Row.Class != "":
			in.earlier[in.sourceKey(&c)] = c.Row.Class
		}
	}
	in.Pending = others
}

func frameWords(words []phrase.Word) []frame.Word {
	converted := make([]frame.Word, len(words))
	for i, w := range words {
		converted[i] = frame.Word{Key: token.Fold(w.Text), Tag: w.Tag}
	}
	return converted
}

// keyOf returns the key that some words of a pair's source would have in a row, if they are one
// word or one part of a compound.
func (in *induction) keyOf(pair, start, end int) (key string, ok bool) {
	words := in.pairs[pair].Source
	for at := start; at < end; at++ {
		if key += in.sources[pair][at].Key; at < end-1 && !words[at].Part() {
			return "", false
		}
	}
	if words[end-1].Part() {
		key += phrase.Joint
	}
	return key, true
}
