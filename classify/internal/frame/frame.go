// Package frame tests whether words would fill a slot of an entry.
//
// A pattern goes in, and a frame comes out for each of its slots: what must stand before it and
// after it. Frames are matched outwards from the slot. Unlike the chart they need no word to be
// known, and they take a nested entry on trust.
package frame

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
)

// MaxFiller is the most words that an open slot takes.
const MaxFiller = 10

// Word is a token, or a part of a compound.
type Word struct {
	Key string // folded
	Tag token.Tag
}

// Frame is the surroundings of a slot.
type Frame struct {
	Slot          *ale.Constituent
	before, after []step // nearest first
}

// step is a constituent, ready to be matched.
type step struct {
	*ale.Constituent
	key string // of a literal, without spaces
	tag token.Tag
}

// Admits reports whether a word meets a slot that has features, or is a form of a lexeme.
type Admits func(c *ale.Constituent, w Word) bool

func stepsOf(p *ale.Pattern) (steps []step) {
	for i := range p.Constituents {
		s := step{Constituent: &p.Constituents[i]}
		switch s.Kind {
		case ale.Join, ale.Space:
			continue
		case ale.Literal:
			s.key = strings.ReplaceAll(token.Fold(s.Text), " ", "")
		case ale.Tag:
			s.tag, _ = token.ParseTag(s.Text)
		}
		steps = append(steps, s)
	}
	return steps
}

// Of returns the frames of a pattern's slots. A slot that stands alone has none.
func Of(p *ale.Pattern) (frames []Frame) {
	steps := stepsOf(p)
	for i, s := range steps {
		if s.Kind == ale.Slot && len(steps) > 1 {
			f := Frame{s.Constituent, slices.Clone(steps[:i]), steps[i+1:]}
			slices.Reverse(f.before)
			frames = append(frames, f)
		}
	}
	return frames
}

// Beside returns the literals next to the slot, each of which may be empty.
func (f *Frame) Beside() (before, after string) {
	if len(f.before) > 0 {
		before = f.before[0].key
	}
	if len(f.after) > 0 {
		after = f.after[0].key
	}
	return before, after
}

// Anchors counts the other constituents that ask something of their words.
func (f *Frame) Anchors() (n int) {
	for _, s := range slices.Concat(f.before, f.after) {
		if s.Kind == ale.Literal || s.Kind == ale.Tag || s.Kind != ale.Reference && len(s.Features) > 0 {
			n++
		}
	}
	return n
}

// Opens reports whether the slot can start at a word.
func (f *Frame) Opens(words []Word, start int, admits Admits) bool {
	return walk{words, -1, admits}.follows(f.before, start-1)
}

// Closes reports whether the slot can end before a word.
func (f *Frame) Closes(words []Word, end int, admits Admits) bool {
	return walk{words, 1, admits}.follows(f.after, end)
}

// Occurs reports whether a pattern with no features matches some of the words.
func Occurs(p *ale.Pattern, words []Word) bool {
	steps := stepsOf(p)
	for at := range words {
		if (walk{words: words, direction: 1}).follows(steps, at) {
			return true
		}
	}
	return false
}

type walk struct {
	words     []Word
	direction int
	admits    Admits // may be nil, and then admits any word
}

func (w walk) inside(at int) bool { return at >= 0 && at < len(w.words) }

// follows reports whether the steps match from a word on.
func (w walk) follows(steps []step, at int) bool {
	if len(steps) == 0 {
		return true
	}
	if !w.inside(at) {
		return false
	}
	switch s := steps[0]; {
	case s.Kind == ale.Literal:
		next, ok := w.spells(s.key, at)
		return ok && w.follows(steps[1:], next)
	case s.Kind == ale.Tag:
		return w.words[at].Tag == s.tag && w.follows(steps[1:], at+w.direction)
	case (s.Kind == ale.Slot || s.Kind == ale.Lexeme) && len(s.Features) > 0:
		return (w.admits == nil || w.admits(s.Constituent, w.words[at])) && w.follows(steps[1:], at+w.direction)
	}
	for range MaxFiller {
		if at += w.direction; w.follows(steps[1:], at) {
			return true
		}
	}
	return false
}

// spells reads a literal, which may be several words, and returns the word after it.
func (w walk) spells(literal string, at int) (next int, ok bool) {
	cut := strings.CutPrefix
	if w.direction < 0 {
		cut = strings.CutSuffix
	}
	for ; literal != "" && w.inside(at); at += w.direction {
		if literal, ok = cut(literal, w.words[at].Key); !ok {
			break
		}
	}
	return at, literal == ""
}
