package catalogue

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/score"
)

// This file is automatic post-editing. The differences between a draft and its correction become
// edits, and an edit is made in other drafts for as long as the confirmations bear it out. It needs
// no learning, so it takes effect before the translator has read the next row.

// An edit replaces words of a draft, if its source has the cue.
type edit struct {
	Cue string `json:"cue,omitempty"` // folded
	Old string `json:"old"`
	New string `json:"new"`
}

const (
	// maxTeachers is how many of the latest confirmations edits are learned from when a catalogue is
	// opened, and maxJudges how many a new edit is tried on. Earlier ones have long been learned in full.
	maxTeachers, maxJudges = 1000, 200
	// maxEditWords is the longest stretch that an edit replaces. A longer one hardly recurs.
	maxEditWords = 8
	// minLetters is how long a word must be to be of substance. Shorter ones are mostly articles and prepositions.
	minLetters = 4
	// stemLetters is how many first letters two words must share to be taken for forms of one.
	stemLetters = 3
	// specificWords is the length from which an edit has context enough to be believed at once.
	specificWords = 4
)

// A hunk is where two texts differ, as ranges of their words.
type hunk struct{ oldStart, oldEnd, newStart, newEnd int }

// hunks returns where two texts differ. Two that only one word parts are one, since that is how a word moves.
func hunks(a, b score.Text) (all []hunk) {
	inA, inB := score.Differences(a, b)
	for i, j := 0, 0; i < len(a.Spans) || j < len(b.Spans); i, j = i+1, j+1 {
		h := hunk{oldStart: i, newStart: j}
		for ; len(inA) > 0 && i < len(a.Spans) && a.Spans[i] == inA[0]; i++ {
			inA = inA[1:]
		}
		for ; len(inB) > 0 && j < len(b.Spans) && b.Spans[j] == inB[0]; j++ {
			inB = inB[1:]
		}
		h.oldEnd, h.newEnd = i, j
		switch last := len(all) - 1; {
		case h.oldStart == i && h.newStart == j:
		case last >= 0 && h.oldStart-all[last].oldEnd <= 1:
			all[last].oldEnd, all[last].newEnd = i, j
		default:
			all = append(all, h)
		}
	}
	return all
}

// editsOf returns the edits that a correction shows: for each difference, one for the words alone,
// and others with their neighbours.
func editsOf(d *Draft, target string, lang *token.Language) (edits []edit) {
	before, after := score.CutWords(lang, d.Target), score.CutWords(lang, target)
	for _, h := range hunks(before, after) {
		for _, context := range [...][2]int{{0, 0}, {1, 0}, {0, 1}, {1, 1}} {
			left, right := context[0], context[1]
			w := hunk{h.oldStart - left, h.oldEnd + right, h.newStart - left, h.newEnd + right}
			if min(w.oldStart, w.newStart) < 0 || w.oldEnd > len(before.Spans) || w.newEnd > len(after.Spans) ||
				w.oldStart == w.oldEnd || w.newStart == w.newEnd || w.oldEnd-w.oldStart > maxEditWords {
				continue
			}
			old := token.Span{Start: before.Spans[w.oldStart].Start, End: before.Spans[w.oldEnd-1].End}
			e := edit{Cue: cueOf(d, old), Old: d.Target[old.Start:old.End], New: target[after.Spans[w.newStart].Start:after.Spans[w.newEnd-1].End]}
			if e.Cue != "" && e.telling() && !slices.Contains(edits, e) {
				edits = append(edits, e)
			}
		}
	}
	return edits
}

// cueOf returns the source words that a stretch of a draft translates.
func cueOf(d *Draft, stretch token.Span) string {
	hull := token.Span{Start: len(d.Source)}
	for _, l := range d.Links {
		if l.Target.Start < stretch.End && stretch.Start < l.Target.End {
			hull = token.Span{Start: min(hull.Start, l.Source.Start), End: max(hull.End, l.Source.End)}
		}
	}
	return token.Fold(d.Source[min(hull.Start, hull.End):hull.End])
}

// telling reports whether an edit is about a word of some substance, and leaves the numbers and codes as they are.
func (e edit) telling() bool {
	values := func(s string) string {
		return strings.Map(func(r rune) rune {
			if unicode.IsDigit(r) || strings.ContainsRune("{}%<>", r) {
				return r
			}
			return -1
		}, s)
	}
	return values(e.Old) == values(e.New) && slices.ContainsFunc(wordsIn(e.Old), substantial)
}

// believable reports whether one sighting is enough for an edit: it is long, or it replaces a word of
// substance. One that changes a form or a small word is mostly right for its own sentence alone.
func (e edit) believable() bool {
	fresh := wordsIn(e.New)
	replaced := func(word string) bool {
		stem := []rune(word)
		stem = stem[:min(len(stem), stemLetters)]
		return substantial(word) && !slices.ContainsFunc(fresh, func(other string) bool { return strings.HasPrefix(other, string(stem)) })
	}
	return len(strings.Fields(e.Old)) >= specificWords || slices.ContainsFunc(wordsIn(e.Old), replaced)
}

func wordsIn(s string) []string {
	return strings.FieldsFunc(token.Fold(s), func(r rune) bool { return !inWord(r) })
}

func substantial(word string) bool {
	return utf8.RuneCountInString(word) >= minLetters || strings.ContainsFunc(word, unspaced)
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) || unicode.IsDigit(r) }

func unspaced(r rune) bool { return text.ScriptOf(r) != text.Spaced }

// find returns where some words first stand whole in a text, from an offset on, or -1.
func find(text, words string, from int) int {
	joined := func(left, right string) bool {
		l, _ := utf8.DecodeLastRuneInString(left)
		r, _ := utf8.DecodeRuneInString(right)
		return inWord(l) && inWord(r) && !unspaced(l) && !unspaced(r)
	}
	for {
		at := strings.Index(text[from:], words)
		if at < 0 {
			return -1
		}
		if at += from; !joined(text[:at], words) && !joined(words, text[at+len(words):]) {
			return at
		}
		from = at + 1
	}
}

// applies reports whether an edit would change a draft. One that adds words does not add them again.
func (e edit) applies(foldedSource, draft string) bool {
	return find(draft, e.Old, 0) >= 0 && strings.Contains(foldedSource, e.Cue) && (!strings.Contains(e.New, e.Old) || find(draft, e.New, 0) < 0)
}

// A tried edit has the record of the confirmations to which it applied.
type tried struct {
	edit
	credit float64 // each that bears it out adds one and each other takes a penalty, after the older have faded
	needed float64 // to be in force
}

const (
	// fading is what is left of an edit's credit at each trial, so that it follows a change of mind.
	fading = 0.8
	// penalty is above one because spoiling a right draft costs more than mending a wrong one saves.
	penalty = 2
	// oneSighting and threeSightings are just under the credit that so many in a row give.
	oneSighting, threeSightings = 0.5, 2.2
)

func (t *tried) active() bool { return t.credit > t.needed }

func (t *tried) try(j judge) {
	if !t.applies(j.source, j.draft) {
		return
	}
	if t.credit *= fading; find(j.target, t.New, 0) >= 0 && (strings.Contains(t.New, t.Old) || strings.Count(j.target, t.Old) < strings.Count(j.draft, t.Old)) {
		t.credit++
	} else {
		t.credit -= penalty
	}
}

// A judge is a confirmation as edits are tried on it.
type judge struct{ source, draft, target string }

// mender holds the edits.
type mender struct {
	edits  []*tried // the longest first, and then the latest
	known  map[edit]bool
	judges []judge
}

func newMender() *mender { return &mender{known: map[edit]bool{}} }

// learn tries the edits on a confirmation, and adds its own. It returns those that came into force or went out of it.
func (m *mender) learn(c *confirmation) (changed []edit) {
	if c.Draft == "" {
		return nil
	}
	latest := judge{token.Fold(untag(c.Source)), c.Draft, untag(c.Target)}
	m.judges = append(m.judges[max(0, len(m.judges)-maxJudges):], latest)
	for _, t := range m.edits {
		was := t.active()
		if t.try(latest); t.active() != was {
			changed = append(changed, t.edit)
		}
	}
	for _, e := range c.Edits {
		if m.known[e] || e.Old == "" {
			continue
		}
		t := &tried{edit: e, needed: threeSightings}
		if e.believable() {
			t.needed = oneSighting
		}
		for _, j := range m.judges {
			t.try(j)
		}
		at, _ := slices.BinarySearchFunc(m.edits, len(e.Old), func(other *tried, size int) int { return size - len(other.Old) })
		m.known[e], m.edits = true, slices.Insert(m.edits, at, t)
		if t.active() {
			changed = append(changed, e)
		}
	}
	return changed
}

// mend makes the edits that are in force in a draft. No word is changed twice.
func (m *mender) mend(source, draft string) string {
	var made []finding.Finding
	source = token.Fold(source)
	for _, t := range m.edits {
		if !t.active() || !t.applies(source, draft) {
			continue
		}
		for at := find(draft, t.Old, 0); at >= 0; at = find(draft, t.Old, at+len(t.Old)) {
			span := token.Span{Start: at, End: at + len(t.Old)}
			if !slices.ContainsFunc(made, func(f finding.Finding) bool { return f.Span.Start < span.End && span.Start < f.Span.End }) {
				made = append(made, finding.Finding{Span: span, Suggestion: t.New})
			}
		}
	}
	finding.Sort(made)
	return finding.Apply(draft, made)
}
