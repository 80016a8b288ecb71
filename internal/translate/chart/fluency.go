package chart

import (
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/rank"
)

// contextWords is how many words before a word the n-gram model looks at.
const contextWords = rank.MaxOrder - 1

// fragment is what scoring needs to know of a run of target words. Its first words were scored
// without what comes before them, and are scored again when that is known.
type fragment struct {
	hash, power uint64 // a polynomial hash of the words, and its base to the power of their number
	length      int32  // in words that the n-gram model counts
	first       [contextWords]int32
	guess       [contextWords]float32 // the scores of the first words
	last        int32
	context     rank.State // after the last word
	fluency     float32    // the log probability under the n-gram model
	shapes      float32    // how well the shapes of its unseen word pairs fit
	echo        float32    // the weight of its word pairs in the Echoes
	lift        float32    // the weight of its single words there
}

var emptyFragment = fragment{power: 1}

// scorer builds fragments from left to right.
type scorer struct {
	ngrams *rank.NGrams
	shapes *rank.ShapeModel
	echoes *Echoes
}

// Echoes holds what the sentence as a whole says for target words: how much likelier it makes
// each, and which pairs of them the translations of like sentences have.
// The zero Echoes is empty.
type Echoes struct {
	index   container.Table
	weights []float32
}

// Add notes a pair of word classes with a weight, of which the greatest counts.
func (e *Echoes) Add(first, second int32, weight float32) {
	n, isNew := e.index.Number(container.Pair(first, second))
	if isNew {
		e.weights = append(e.weights, weight)
	}
	e.weights[n] = max(e.weights[n], weight)
}

// alone stands before a word that is weighed by itself.
const alone = -1

// Prefer notes how much likelier the sentence makes a word class. The greatest counts.
func (e *Echoes) Prefer(class int32, lift float32) { e.Add(alone, class, lift) }

func (e *Echoes) weight(first, second int32) float32 {
	if n := e.index.Get(container.Pair(first, second)); n >= 0 {
		return e.weights[n]
	}
	return 0
}

func (s scorer) addWord(f *fragment, symbol item, class int32) {
	const base = 0x9e3779b97f4a7c15
	f.hash, f.power = f.hash*base+container.Mix(1, uint64(symbol)), f.power*base
	if class != segment.NoClass {
		s.meet(f, class)
		f.lift += s.echoes.weight(alone, class)
		s.score(f, class)
		f.last = class
	}
}

// meet scores the pair that a fragment's last word makes with the next.
func (s scorer) meet(f *fragment, class int32) {
	if f.length == 0 {
		return
	}
	f.echo += s.echoes.weight(f.last, class)
	if !s.ngrams.Follows(f.last, class) {
		f.shapes += s.shapes.Fit(f.last, class)
	}
}

func (s scorer) score(f *fragment, class int32) {
	var p float32
	p, f.context = s.ngrams.Score(f.context, class)
	f.keep(class, p)
}

func (f *fragment) keep(class int32, p float32) {
	if f.length < contextWords {
		f.first[f.length], f.guess[f.length] = class, p
	}
	f.length++
	f.fluency += p
}

// addFragment continues f with next, whose first words are scored again in their new context.
func (s scorer) addFragment(f, next *fragment) {
	f.hash, f.power = f.hash*next.power+next.hash, f.power*next.power
	if next.length == 0 {
		return
	}
	s.meet(f, next.first[0])
	length, rest := f.length+next.length, next.fluency
	settled := false // the context no longer reaches before next
	for i := range min(next.length, contextWords) {
		if settled = settled || s.ngrams.Length(f.context) <= int(i); settled {
			f.keep(next.first[i], next.guess[i])
		} else {
			s.score(f, next.first[i])
		}
		rest -= next.guess[i]
	}
	if settled || next.length > contextWords {
		f.context = next.context
	}
	f.length, f.last = length, next.last
	f.fluency, f.shapes = f.fluency+rest, f.shapes+next.shapes
	f.echo, f.lift = f.echo+next.echo, f.lift+next.lift
}

// sentence returns a fragment as a whole sentence.
func (s scorer) sentence(body *fragment) fragment {
	f := emptyFragment
	f.context = s.ngrams.Begin()
	s.addFragment(&f, body)
	p, _ := s.ngrams.Score(f.context, rank.End)
	f.fluency += p
	if f.length > 0 {
		f.shapes += s.shapes.Fit(rank.End, f.first[0]) + s.shapes.Fit(f.last, rank.End)
	}
	return f
}
