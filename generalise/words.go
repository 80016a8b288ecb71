package generalise

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
)

// This file weighs the rows of the lexicon, and chooses those that are fit to propose.

const (
	// minShare is the least share of its source's translations that a row needs, and minRivalUses how many
	// uses, unless it is the likeliest. Rarer ones are mostly slips of alignment.
	minShare, minRivalUses = 0.1, 2
	// minWordPrecision is the least share of its source's occurrences that must bear a row out.
	minWordPrecision = 0.1
	// minTermPrecision is the same for a row of several words, or of a compound.
	minTermPrecision = 0.3
)

// word is a row in the making.
type word struct {
	classify.Headword
	places   []place
	weight   float64
	evidence candidate.Evidence
	needed   bool // it fills a slot of some rule, or a rule names it
}

// place is some words of an example.
type place struct {
	*example
	align.Block
}

// wordCounts holds the weight of each run of words on one side: in all, and as a use of some lexeme.
type wordCounts struct{ anywhere, translated map[uint64]float64 }

func runKey(words []phrase.Word) (hash uint64) {
	for _, w := range words {
		hash = container.Mix(hash+1, container.Hash(w.Key()))
	}
	return hash
}

func (p place) key(side int) uint64 {
	r := sideOf(p.Block, side)
	return runKey(wordsOf(p.Pair, side)[r.Start:r.End])
}

func (in *induction) countWords(words []*word, side int) wordCounts {
	c, longest := wordCounts{map[uint64]float64{}, map[uint64]float64{}}, 0
	for _, w := range words {
		for _, p := range w.places {
			c.translated[p.key(side)] += p.weight
			longest = max(longest, sideOf(p.Block, side).Len())
		}
	}
	for i := range in.examples {
		e := &in.examples[i]
		all := wordsOf(e.Pair, side)
		for start := 0; start < len(all) && e.root != nil; start++ {
			var hash uint64
			for _, w := range all[start:min(len(all), start+longest)] {
				if hash = container.Mix(hash+1, container.Hash(w.Key())); c.translated[hash] > 0 {
					c.anywhere[hash] += e.weight
				}
			}
		}
	}
	return c
}

// words returns a word for each headword, in their order, and then one for each rule that is a term.
func (in *induction) words() (words []*word) {
	for _, h := range in.morphology.Headwords {
		w := &word{Headword: h}
		for _, u := range h.Uses {
			if u.Source.Len() > 0 && u.Target.Len() > 0 { // an alternant has one side only
				w.places = append(w.places, place{&in.examples[u.Pair], u.Block})
			}
		}
		words = append(words, w)
	}
	for n := range in.nodes {
		for member, c := range n.children {
			if c.leaf && n.rule != nil && (!c.fixed || n.rule.inflected[source][member] || n.rule.inflected[target][member]) {
				words[in.morphology.Headword(c.head)].needed = true
			}
		}
	}
	for _, r := range in.rules {
		if r.term {
			words = append(words, in.term(r.nodes))
		}
	}
	counts := [2]wordCounts{in.countWords(words, source), in.countWords(words, target)}
	for _, w := range words {
		w.weigh(counts)
	}
	return words
}

// term returns the row of some short nodes that have the same words. It is a word of their regent's kind.
func (in *induction) term(nodes []*node) *word {
	n := nodes[0]
	regent := in.morphology.Headwords[in.morphology.Headword(n.head)].Row
	w := &word{Headword: classify.Headword{Row: lexicon.Row{Class: regent.Class}}, needed: true}
	listed := regent.Words[source].Text == n.head.Forms[source] && regent.Words[target].Text == n.head.Forms[target]
	for side, lang := range in.Languages {
		own := lexicon.Word{Lang: lang.Code, Text: token.Plain(in.text(n.example, side, sideOf(n.Block, side)))}
		if listed && len(regent.Words[side].Inherent) > 0 {
			own.Inherent, w.Row.POS = regent.Words[side].Inherent, regent.POS
		}
		w.Row.Words = append(w.Row.Words, own)
	}
	for _, n := range nodes {
		w.places = append(w.places, place{n.example, n.Block})
	}
	return w
}

func (w *word) weigh(counts [2]wordCounts) {
	var recency float64
	var keys [2][]uint64
	for _, p := range w.places {
		w.weight, recency = w.weight+p.weight, max(recency, latest(p.Pair))
		for side := range keys {
			if key := p.key(side); !slices.Contains(keys[side], key) {
				keys[side] = append(keys[side], key)
			}
		}
	}
	sum := func(counts map[uint64]float64, side int) (total float64) {
		for _, key := range keys[side] {
			total += counts[key]
		}
		return total + doubt
	}
	w.evidence[candidate.Forward] = logRatio(w.weight, sum(counts[source].translated, source))
	w.evidence[candidate.Precision] = logRatio(w.weight, sum(counts[source].anywhere, source))
	if len(w.places) > 0 && w.places[0].Source.Len() > 1 {
		w.evidence[candidate.Forward] = w.evidence[candidate.Precision]
	}
	w.evidence[candidate.Backward] = logRatio(w.weight, sum(counts[target].anywhere, target))
	w.evidence[candidate.Recency] = logRatio(recency, 1)
}

// proposable returns the words that are fit to propose: the likeliest translation of each source, and its real rivals.
func (in *induction) proposable(words []*word) map[*word]bool {
	best := map[uint64]*word{}
	for _, w := range words {
		for _, p := range w.places {
			if key := p.key(source); best[key] == nil || w.weight > best[key].weight {
				best[key] = w
			}
		}
	}
	fit := map[*word]bool{}
	for _, w := range words {
		if len(w.places) == 0 || float64(w.evidence[candidate.Precision]) < math.Log(minWordPrecision) && (!w.needed || len(w.places) < 2*minRivalUses) {
			continue
		}
		likeliest := slices.ContainsFunc(w.places, func(p place) bool { return best[p.key(source)] == w })
		rival := len(w.places) >= minRivalUses && (float64(w.evidence[candidate.Forward]) >= math.Log(minShare) || w.needed && len(w.places) >= 2*minRivalUses)
		// Several words mostly have a translation of their parts, which no row counts.
		compound := w.places[0].Source.Len() > 1 && float64(w.evidence[candidate.Precision]) < math.Log(minTermPrecision)
		fit[w] = (likeliest || rival) && !compound && !in.mismatched(w) && (len(w.places) > maxRareUses || in.credible(w))
	}
	return fit
}

const (
	// maxRareUses is the most uses of a word that must look like a translation to be proposed.
	maxRareUses = 2
	// maxLengthRatio bounds how many times longer one side of such a word is than the other, beyond the corpus's habit.
	maxLengthRatio = 2.2
)

const (
	// minRareFit is the least fit of a pair that is the only witness of a word.
	minRareFit = 0.45
	// minRareBackward is the least share that such a word has of its translation's occurrences.
	minRareBackward = 0.06
)

// credible reports whether a rare word looks like a translation: its sides are as long as each other, all
// their words are linked, and its translation is not nearly always that of something else.
func (in *induction) credible(w *word) bool {
	return slices.ContainsFunc(w.places, func(p place) bool {
		reach := p.Reach()
		var letters, all [2]float64
		var open [2]bool
		for side, links := range [...][]align.Range{reach.Source, reach.Target} {
			r, words := sideOf(p.Block, side), wordsOf(p.Pair, side)
			for at, word := range words {
				n := float64(utf8.RuneCountInString(word.Text))
				if all[side] += n; at < r.Start || at >= r.End {
					continue
				}
				if letters[side] += n; links[at].Len() == 0 && word.Kind == token.Word && in.Languages[side].Role(word.Text) == token.Content {
					return false
				}
			}
			open[side] = words[r.End-1].Part()
		}
		ratio := math.Abs(math.Log((letters[source] + 1) / (letters[target] + 1) / math.Sqrt(all[source]/all[target])))
		same := token.Fold(w.Row.Words[source].Text) == token.Fold(w.Row.Words[target].Text)
		witnessed := len(w.places) > 1 || p.Fit >= minRareFit && float64(w.evidence[candidate.Backward]) >= math.Log(minRareBackward)
		return same || witnessed && open[source] == open[target] && (ratio <= math.Log(maxLengthRatio) || p.Block == p.Whole())
	})
}

// mismatched reports whether a row would translate a content word by a function word.
func (in *induction) mismatched(w *word) bool {
	role := func(side int) token.Role { return in.Languages[side].Role(w.Row.Words[side].Text) }
	return role(source) == token.Content && role(target) != token.Content && float64(w.evidence[candidate.Backward]) < math.Log(minTermPrecision)
}
