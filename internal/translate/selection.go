package translate

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/segment"
)

// This file says how the rest of a sentence bears on the translation of each of its words. Past pairs
// with their word links go in. For a word in a new sentence, out comes how much likelier or less
// likely than usual each translation is there. The method is a log-linear classifier over the words
// around it, trained by stochastic gradient descent. Half its weights belong to the translation's
// ending and not to the word, so that what calls for a case or a mood is learned once for all words.
// Entries see only the words that they span, and n-grams only four.

const (
	// rate is the size of a training step, and rounds how often the pairs are gone through.
	// More of either fits the past more closely, and trusts accidents more.
	rate, rounds = 0.08, 2
	// reachBefore and reachAfter are how many words on each side count wherever they stand.
	reachBefore, reachAfter = 20, 12
	// endingLetters is how many of its last letters stand for a word's ending.
	endingLetters = 2
	maxOptions    = 8       // translations of one word
	maxPairs      = 15_000  // the latest, which bounds the time to train
	tableSize     = 1 << 18 // weights, which features share by hashing
)

// selector holds each word's translations and the weights that choose among them. Its fields are exported for encoding/gob.
type selector struct {
	Words   container.Table // from the hash of a source word to its place in Starts
	Starts  container.Array[int32]
	Options container.Array[option]
	Weights container.Array[float32]
}

type option struct {
	Symbol       int32
	Word, Ending uint32  // hashes
	Prior        float32 // its share of the word's links
}

func hash(s string) uint32 { return uint32(container.Mix(0, container.Hash(s))) }

// ending hashes the last letters of a word, and whether it is part of a compound. Words in
// capitals do not inflect, and share one hash.
func ending(w phrase.Word) uint32 {
	if text.AllCapitals(w.Text) {
		return hash("A")
	}
	letters := []rune(w.Key())
	return hash("-" + string(letters[max(0, len(letters)-endingLetters):]))
}

// selection is the source words as the model sees them.
type selection struct {
	model          *selector
	words, endings []uint32
	features       []uint32
}

func (m *selector) read(words []phrase.Word) *selection {
	s := &selection{model: m}
	for _, w := range words {
		s.words, s.endings = append(s.words, hash(w.Shape())), append(s.endings, ending(w))
	}
	return s
}

// focus sets the features to those of one word.
func (s *selection) focus(at int) {
	of := func(hashes []uint32, i int) uint64 {
		if i < 0 || i >= len(hashes) {
			return 0
		}
		return uint64(hashes[i])
	}
	s.features = s.features[:0]
	for kind, value := range [...]uint64{
		of(s.words, at-1), of(s.words, at-2), of(s.words, at+1), of(s.words, at+2), of(s.words, 0),
		of(s.endings, at), of(s.endings, at-1), of(s.endings, at+1),
		of(s.words, at-1)<<32 | of(s.endings, at), of(s.words, at-1)<<32 | of(s.words, at+1), of(s.words, at-1)<<32 | of(s.words, at-2),
	} {
		s.features = append(s.features, uint32(container.Mix(uint64(kind), value)))
	}
	for i := max(0, at-reachBefore); i < min(len(s.words), at+1+reachAfter); i++ {
		if feature := s.words[i] + uint32(cmp.Compare(i, at)); i != at && !slices.Contains(s.features, feature) {
			s.features = append(s.features, feature)
		}
	}
}

func slot(feature, label uint32) uint32 { return (feature ^ label) % tableSize }

// sum returns what the features in focus say for a word or an ending.
func (s *selection) sum(label uint32) (sum float32) {
	for _, feature := range s.features {
		sum += s.model.Weights[slot(feature, label)]
	}
	return sum
}

func (s *selection) options(at int) []option {
	n := s.model.Words.Get(uint64(s.words[at]))
	if n < 0 {
		return nil
	}
	return s.model.Options[s.model.Starts[n]:s.model.Starts[n+1]]
}

// lifts returns, for each option, the log of how much likelier the features in focus make it.
func (s *selection) lifts(options []option) (lifts [maxOptions]float64) {
	var total, usual float64
	for i, o := range options {
		lifts[i] = float64(s.sum(o.Word) + s.sum(o.Ending))
		total, usual = total+float64(o.Prior)*math.Exp(lifts[i]), usual+float64(o.Prior)
	}
	for i := range options {
		lifts[i] -= math.Log(total / usual)
	}
	return lifts
}

// Prefer calls prefer with the symbols that may translate the words, and the log of how much likelier
// the sentence makes each. It returns the sentence, which can judge further translations.
func (m *selector) Prefer(words []phrase.Word, prefer func(symbol int32, lift float32)) *selection {
	s := m.read(words)
	for at := range words {
		if options := s.options(at); len(options) > 1 {
			s.focus(at)
			lifts := s.lifts(options)
			for i, o := range options {
				prefer(o.Symbol, float32(lifts[i]))
			}
		}
	}
	return s
}

// Suits returns how much better a form suits a word's place than another, by their endings.
func (s *selection) Suits(at int, form, other phrase.Word) float64 {
	if len(s.model.Weights) == 0 {
		return 0
	}
	s.focus(at)
	return float64(s.sum(ending(form)) - s.sum(ending(other)))
}

// learnSelector trains a model on pairs, of which the latest come first, and numbers their target words in symbols.
func learnSelector(pairs []align.Pair, symbols *segment.Symbols) *selector {
	m, pairs := &selector{}, pairs[:min(len(pairs), maxPairs)]
	if len(pairs) == 0 {
		return m
	}
	sentences, chosen := make([]*selection, len(pairs)), make([][]int32, len(pairs))
	var options [][]option
	for i := range pairs {
		sentences[i], chosen[i] = m.read(pairs[i].Source), translations(&pairs[i], symbols)
		for at, symbol := range chosen[i] {
			if symbol < 0 {
				continue
			}
			n, isNew := m.Words.Number(uint64(sentences[i].words[at]))
			if isNew {
				options = append(options, nil)
			}
			k := slices.IndexFunc(options[n], func(o option) bool { return o.Symbol == symbol })
			if k < 0 {
				w := symbols.Word(symbol)
				k, options[n] = len(options[n]), append(options[n], option{Symbol: symbol, Word: hash(w.Symbol()), Ending: ending(w)})
			}
			options[n][k].Prior += float32(pairs[i].Novelty())
		}
	}
	for _, own := range options {
		slices.SortStableFunc(own, func(a, b option) int { return cmp.Compare(b.Prior, a.Prior) })
		m.Starts, m.Options = append(m.Starts, int32(len(m.Options))), append(m.Options, own[:min(len(own), maxOptions)]...)
	}
	m.Starts, m.Weights = append(m.Starts, int32(len(m.Options))), make([]float32, tableSize)
	const stride = 7919 // a prime, which takes the pairs out of the catalogue's order
	for step := range rounds * len(pairs) {
		i := (step*stride + step/len(pairs)) % len(pairs)
		sentences[i].train(chosen[i], rate*math.Sqrt(min(1, pairs[i].Novelty())))
	}
	return m
}

// translations returns for each source word the symbol of the longest word that it is linked to, or -1.
func translations(p *align.Pair, symbols *segment.Symbols) []int32 {
	chosen, longest := slices.Repeat([]int32{-1}, len(p.Source)), make([]int, len(p.Source))
	for _, l := range p.Links {
		if w := p.Target[l.Target]; w.Kind == token.Word && len(w.Text) > longest[l.Source] {
			chosen[l.Source], longest[l.Source] = symbols.Add(w), len(w.Text)
		}
	}
	return chosen
}

func (s *selection) train(chosen []int32, step float64) {
	const negligible = 0.01
	for at, symbol := range chosen {
		options := s.options(at)
		if len(options) < 2 || !slices.ContainsFunc(options, func(o option) bool { return o.Symbol == symbol }) {
			continue
		}
		s.focus(at)
		lifts, usual := s.lifts(options), 0.0
		for _, o := range options {
			usual += float64(o.Prior)
		}
		for i, o := range options {
			gradient := -float64(o.Prior) / usual * math.Exp(lifts[i])
			if o.Symbol == symbol {
				gradient++
			}
			if math.Abs(gradient) < negligible {
				continue
			}
			for _, feature := range s.features {
				s.model.Weights[slot(feature, o.Word)] += float32(step * gradient)
				s.model.Weights[slot(feature, o.Ending)] += float32(step * gradient)
			}
		}
	}
}
