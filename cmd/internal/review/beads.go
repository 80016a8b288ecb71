package review

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/training"
	"github.com/alewright/alewright/internal/text"
)

// sure is the confidence from which a bead is not worth a translator's look. Higher finds a few
// more slips among many more sound beads.
const sure = 0.9

// Bead is a pair of the bank. Its texts are split into words, so that a cut can be placed between two.
type Bead struct {
	ID         int64    `json:"id"`
	Source     []string `json:"source"` // joined, they give the text
	Target     []string `json:"target"`
	Confidence float64  `json:"confidence"`
}

// Doubt is a doubtful bead, between its neighbours in the same item.
type Doubt struct {
	Bead
	Learned  bool   `json:"learned"` // it is sure enough to be learned from as it is
	Copies   int    `json:"copies"`  // of it that are in doubt
	Place    string `json:"place"`
	Previous *Bead  `json:"previous,omitempty"`
	Next     *Bead  `json:"next,omitempty"`
}

// Doubts is a page of doubtful beads, the most doubtful first.
type Doubts struct {
	Items []Doubt `json:"items"`
	More  int     `json:"more"`
}

// Doubts lists the beads that the aligner was not sure of, and that nobody has settled.
func (sess *Session) Doubts(limit int) (Doubts, error) {
	v, err := sess.now()
	if err != nil {
		return Doubts{}, err
	}
	s, err := v.bankPairs()
	if err != nil {
		return Doubts{}, err
	}
	var places []int
	copies := map[[2]string]int{}
	for i, p := range s.pairs {
		if doubtful(p) {
			copies[texts(p)]++
			if copies[texts(p)] == 1 {
				places = append(places, i)
			}
		}
	}
	slices.SortStableFunc(places, func(a, b int) int { return cmp.Compare(s.pairs[a].Confidence, s.pairs[b].Confidence) })
	places, more := page(places, limit)
	doubts := Doubts{Items: []Doubt{}, More: more}
	for _, at := range places {
		p := s.pairs[at]
		neighbour := func(at int) *Bead {
			if at < 0 || at == len(s.pairs) || !sameItem(s.pairs[at], p) {
				return nil
			}
			return new(v.bead(s.pairs[at]))
		}
		doubts.Items = append(doubts.Items, Doubt{
			Bead: v.bead(p), Learned: p.Confidence >= training.MinConfidence, Copies: copies[texts(p)],
			Place: fmt.Sprintf("%s:%d", p.File, p.Line), Previous: neighbour(at - 1), Next: neighbour(at + 1),
		})
	}
	return doubts, nil
}

// doubtful leaves out the pairs that were discarded, whose confidence is 0.
func doubtful(p bank.Pair) bool { return 0 < p.Confidence && p.Confidence < sure }

func texts(p bank.Pair) [2]string { return [2]string{p.Source, p.Target} }

func sameItem(a, b bank.Pair) bool { return a.File == b.File && a.Line == b.Line && a.Item == b.Item }

func (v *view) bead(p bank.Pair) Bead {
	return Bead{p.ID, cutWords(p.Source, v.from), cutWords(p.Target, v.to), p.Confidence}
}

// cutWords cuts a text before each space, and where a word follows the end of a sentence without one,
// or in a script without spaces any mark.
func cutWords(s string, lang *token.Language) (words []string) {
	tokens := lang.Tokens(s)
	for i, t := range tokens {
		if i == 0 || t.Kind != token.End && t.Space != "" || t.Kind == token.Word && (tokens[i-1].Final() || text.Unspaced(t.Text) && tokens[i-1].Kind == token.Mark) {
			words = append(words, "")
		}
		words[len(words)-1] += t.Space + t.Text
	}
	return words
}
