package desk

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/alewright/alewright/corpora/bank"
	"github.com/alewright/alewright/engine/project"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/past"
)

// sure is the confidence from which a bead is not worth a translator's look. Higher finds a few
// more slips among many more sound beads.
const sure = 0.9

// Bead is a pair of the bank, in the words between which it can be cut.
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
func (d *Desk) Doubts(limit int) (Doubts, error) {
	v, err := d.now()
	if err != nil {
		return Doubts{}, err
	}
	s, err := v.shelf()
	if err != nil {
		return Doubts{}, err
	}
	var places []int
	for i, p := range s.pairs {
		if 0 < p.Confidence && p.Confidence < sure {
			places = append(places, i)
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
		doubts.Items = append(doubts.Items, Doubt{v.bead(p), p.Confidence >= past.MinConfidence, fmt.Sprintf("%s:%d", p.File, p.Line), neighbour(at - 1), neighbour(at + 1)})
	}
	return doubts, nil
}

func sameItem(a, b bank.Pair) bool { return a.File == b.File && a.Line == b.Line && a.Item == b.Item }

func (v *view) bead(p bank.Pair) Bead {
	return Bead{p.ID, cutWords(p.Source, v.from), cutWords(p.Target, v.to), p.Confidence}
}

// cutWords cuts a text before each space, and where a word follows the end of a sentence without one.
func cutWords(text string, lang *token.Language) (words []string) {
	tokens := lang.Tokens(text)
	for i, t := range tokens {
		if i == 0 || t.Kind != token.End && t.Space != "" || t.Kind == token.Word && tokens[i-1].Final() {
			words = append(words, "")
		}
		words[len(words)-1] += t.Space + t.Text
	}
	return words
}

// Mend is what a translator says of a bead, or of two that are to be joined.
type Mend struct {
	Action string `json:"action"` // confirm, discard, join or cut
	Beads  []Bead `json:"beads"`  // as they were shown
	// SourceCut and TargetCut are how many words go to the first part of a cut.
	SourceCut int `json:"source_cut"`
	TargetCut int `json:"target_cut"`
}

// mends are the splices of this sitting, for undoing.
type mends struct {
	mu   sync.Mutex
	done map[string]splice
}

type splice struct{ before, after []bank.Pair }

// Mend changes the bank, and returns the key by which [Desk.Unmend] takes that back.
// The grammar follows when it is next learned.
func (d *Desk) Mend(ctx context.Context, m Mend) (key string, err error) {
	var before, after []bank.Pair
	err = d.splice(ctx, func(s *shelf) (old, pairs []bank.Pair, err error) {
		for _, b := range m.Beads {
			at, ok := s.place(b.ID)
			if !ok || s.pairs[at].Source != strings.Join(b.Source, "") || s.pairs[at].Target != strings.Join(b.Target, "") || s.pairs[at].Confidence != b.Confidence {
				return nil, nil, ErrGone
			}
			before = append(before, s.pairs[at])
		}
		after, err = m.apply(before)
		return before, after, err
	})
	if err != nil {
		return "", err
	}
	d.mends.mu.Lock()
	defer d.mends.mu.Unlock()
	key = rand.Text()
	d.mends.done[key] = splice{before, after}
	return key, nil
}

// Unmend takes a mend of this sitting back.
func (d *Desk) Unmend(ctx context.Context, key string) error {
	d.mends.mu.Lock()
	defer d.mends.mu.Unlock()
	mend, ok := d.mends.done[key]
	if !ok {
		return errors.New("a change to the alignment can be undone only until the workbench is stopped")
	}
	same := func(a, b bank.Pair) bool {
		return sameItem(a, b) && a.Source == b.Source && a.Target == b.Target && a.Confidence == b.Confidence
	}
	return d.splice(ctx, func(s *shelf) (old, pairs []bank.Pair, err error) {
		// A cut further up may have raised the IDs since.
		for at, _ := s.place(mend.after[0].ID); at+len(mend.after) <= len(s.pairs); at++ {
			if old = s.pairs[at : at+len(mend.after)]; slices.EqualFunc(old, mend.after, same) {
				return old, mend.before, nil
			}
		}
		return nil, nil, ErrGone
	})
}

func (d *Desk) splice(ctx context.Context, choose func(*shelf) (old, pairs []bank.Pair, err error)) error {
	return d.change(ctx, func(tx *project.Tx, v *view) error {
		s, err := v.shelf()
		if err != nil {
			return err
		}
		old, pairs, err := choose(s)
		if err != nil {
			return err
		}
		b, err := tx.WriteBank()
		if err != nil {
			return err
		}
		return b.Splice(old, pairs)
	})
}

// apply returns the pairs that take the place of the mend's beads. Those that a join or a cut
// makes have no word links until the next learning.
func (m Mend) apply(pairs []bank.Pair) ([]bank.Pair, error) {
	if joins := m.Action == "join"; joins && len(pairs) != 2 || !joins && len(pairs) != 1 {
		return nil, errors.New("a join takes two beads, and any other action one")
	}
	p := pairs[0]
	p.Confidence = 1
	switch m.Action {
	case "confirm":
	case "discard":
		p.Confidence = 0
	case "join":
		// It stays in the list, to be confirmed or cut in another place.
		p.Source, p.Target, p.Links = p.Source+" "+pairs[1].Source, p.Target+" "+pairs[1].Target, nil
		p.Confidence = min(cmp.Or(pairs[0].Confidence, 1), cmp.Or(pairs[1].Confidence, 1))
	case "cut":
		source, target := m.Beads[0].Source, m.Beads[0].Target
		if m.SourceCut < 1 || m.SourceCut >= len(source) || m.TargetCut < 1 || m.TargetCut >= len(target) {
			return nil, errors.New("a cut needs a place between two words in each language")
		}
		part := func(source, target []string) bank.Pair {
			p.Source, p.Target, p.Links = strings.TrimSpace(strings.Join(source, "")), strings.TrimSpace(strings.Join(target, "")), nil
			return p
		}
		return []bank.Pair{part(source[:m.SourceCut], target[:m.TargetCut]), part(source[m.SourceCut:], target[m.TargetCut:])}, nil
	default:
		return nil, fmt.Errorf("the action is %q, and must be confirm, discard, join or cut", m.Action)
	}
	return []bank.Pair{p}, nil
}
