package classify

import (
	"math"

	"github.com/alewright/alewright/classify/internal/frame"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/internal/parallel"
)

// This file fits words into the slots of entries, as 3.6 of the thesis does: the rest of the entry must
// match as it stands, and the slot says what the word would have to be.

// anchorVote is how many times more a fit counts for each other constituent that had to match. More
// lets a long entry silence the short ones inside it.
const anchorVote = 4

// entrySlot is a place in an entry.
type entrySlot struct {
	frame.Frame
	entry  *ale.Entry
	number int
	weight float64 // against the other entries that a word fits in the same place
}

func newEntrySlot(f frame.Frame, e *ale.Entry, number int) *entrySlot {
	s := &entrySlot{f, e, number, math.Pow(anchorVote, float64(f.Anchors()))}
	if len(e.Weights) > 0 {
		s.weight *= e.Weights[0].Value * float64(max(1, e.Weights[0].Seen))
	}
	return s
}

// fillSlots tries each word in the slots of the entries, wherever it stands.
func (v *views) fillSlots() {
	// A slot is found by the letters beside it, since a literal may be more than one token.
	after, before := map[byte][]*entrySlot{}, map[byte][]*entrySlot{}
	var anywhere []*entrySlot
	for _, e := range v.entries() {
		p := e.Pattern(v.Language.Code)
		if p == nil {
			continue
		}
		for _, f := range frame.Of(p) {
			s := newEntrySlot(f, e, len(v.slots))
			v.slots = append(v.slots, s)
			switch left, right := f.Beside(); {
			case left != "":
				after[left[len(left)-1]] = append(after[left[len(left)-1]], s)
			case right != "":
				before[right[0]] = append(before[right[0]], s)
			case len(f.Slot.Features) > 0:
				anywhere = append(anywhere, s)
			}
		}
	}
	parallel.For(len(v.subjects), func(i int) {
		subject := &v.subjects[i]
		for _, p := range subject.places {
			words := v.sentences[p.sentence].words
			left, right := shapeAt(words, p.at-1), shapeAt(words, p.at+1)
			var fits []*entrySlot
			for _, slots := range [...][]*entrySlot{after[left[len(left)-1]], before[right[0]], anywhere} {
				for _, s := range slots {
					if s.Opens(words, p.at, v.admits) && s.Closes(words, p.at+1, v.admits) {
						fits = append(fits, s)
					}
				}
			}
			subject.fills = append(subject.fills, fits)
		}
	})
}
