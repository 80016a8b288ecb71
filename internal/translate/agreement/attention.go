package agreement

import (
	"math"
	"slices"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
)

const (
	// reachBefore and reachAfter are how far from a word its controller may stand. Further finds
	// the subject of a longer clause, and more false controllers.
	reachBefore, reachAfter = 6, 4
	// nearness is what each word between the two counts against a controller before any training.
	nearness = 0.7
	// maxScore keeps the exponentials of scores finite.
	maxScore  = 30
	tableSize = 1 << 15 // weights, which cues share by hashing
)

const none = -1

// word is a whole target word, or the last part of a compound.
type word struct {
	text           string
	at             int    // among the words that were read
	paradigm, form int    // or none
	kind           uint64 // the same for all forms of a paradigm, and for all values of a tag
	// controls is set if it may be a controller. A word that agrees may not, since it may be wrong itself.
	controls bool
}

type sentence []word

func (p *paradigms) read(words []phrase.Word) sentence {
	s := make(sentence, 0, len(words))
	for at, w := range words {
		if w.Text == "" || w.Part() {
			continue
		}
		if n, ok := p.Index[w.Text]; ok {
			f := slices.IndexFunc(p.Forms[n], func(f form) bool { return f.Text == w.Text })
			s = append(s, word{text: w.Text, at: at, paradigm: n, form: f, kind: uint64(n) + 1})
		} else {
			s = append(s, word{text: w.Text, at: at, paradigm: none, form: none, kind: container.Hash(w.Shape()), controls: w.Kind == token.Word})
		}
	}
	return s
}

// kind returns that of a word, or 0 beyond the ends of the sentence.
func (s sentence) kind(i int) uint64 {
	if i < 0 || i >= len(s) {
		return 0
	}
	return s[i].kind
}

// place is where a word's controller may stand.
type place struct {
	at      int // or none, for a word that follows no other
	between int // words
	cues    cues
}

// cues are the hashes of what tells whether a place holds the controller.
type cues [6]uint16

func hashed(salt uint64, values [len(cues{})]uint64) (c cues) {
	for n, value := range values {
		c[n] = uint16(container.Mix(container.Mix(salt, uint64(n)), value) % tableSize)
	}
	return c
}

// appendPlaces appends the place of no controller, and then those of the words near word i.
func (s sentence) appendPlaces(places []place, i int) []place {
	own, before, after := s[i].kind, s.kind(i-1), s.kind(i+1)
	places = append(places, place{none, 1, hashed(0, [...]uint64{0, own, before, after, container.Mix(own, before), container.Mix(own, after)})})
	for at := max(0, i-reachBefore); at < min(len(s), i+1+reachAfter); at++ {
		if !s[at].controls {
			continue
		}
		// The neighbour on the controller's side may be a copula or a conjunction, and the word
		// before the controller a preposition.
		offset, side, neighbour, between := uint64(at-i), uint64(0), before, i-at-1
		if at > i {
			side, neighbour, between = 1, after, at-i-1
		}
		if between == 0 {
			neighbour = 0
		}
		places = append(places, place{at, between, hashed(1, [...]uint64{
			offset, s[at].kind, container.Mix(own, side), container.Mix(own, offset), container.Mix(neighbour, offset), container.Mix(s.kind(at-1), side),
		})})
	}
	return places
}

// attention is a log-linear model of which place holds a word's controller.
type attention struct{ Weights container.Array[float32] }

// appendWeights appends the probability of each place to an empty slice.
func (a attention) appendWeights(weights []float32, places []place) []float32 {
	var total float32
	for i := range places {
		score := -nearness * float32(places[i].between)
		for _, cue := range places[i].cues {
			score += a.Weights[cue]
		}
		weight := float32(math.Exp(min(maxScore, max(-maxScore, float64(score)))))
		weights, total = append(weights, weight), total+weight
	}
	for n := range weights {
		weights[n] /= total
	}
	return weights
}

// favour raises the weight of each of a place's cues.
func (a attention) favour(p *place, by float32) {
	for _, cue := range p.cues {
		a.Weights[cue] += by
	}
}
