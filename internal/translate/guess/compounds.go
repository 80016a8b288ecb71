package guess

import (
	"math"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/segment"
)

const (
	// partCost is how many known letters each cut must bring. Lower finds more compounds and more accidents.
	partCost = 2.0
	// minKnownPart is the fewest letters in the known parts of a word of which a part stays unknown.
	minKnownPart = 4.5
	minPart      = 3  // letters
	maxCompound  = 60 // bytes
)

// Cut splits the words that the grammar has never seen into parts that it knows, where it can.
// It reports whether it did. Reading cuts words by how often their parts occur, before any is
// known to have a translation, and so it is more cautious than this need be.
func (g Guesser) Cut(s segment.Sentence, seen func(phrase.Word) bool) (segment.Sentence, bool) {
	cut := false
	for at := s.Body - 1; at >= 0; at-- {
		w := s.Words[at]
		name := at > 0 && text.Capitalised(w.Text)
		if w.Kind != token.Word || name || len(w.Text) > maxCompound || len(token.Fold(w.Text)) != len(w.Text) || g.Grammar.Knows(w) || seen(w) {
			continue
		}
		if start, end, parts := g.recut(s.Words[:s.Body], at); parts != nil {
			s.Words, s.Body, cut, at = slices.Concat(s.Words[:start], parts, s.Words[end:]), s.Body+len(parts)-(end-start), true, start
		} else if parts := g.parts(w); len(parts) > 1 {
			s.Words, s.Body, cut = slices.Concat(s.Words[:at], parts, s.Words[at+1:]), s.Body+len(parts)-1, true
		}
	}
	return s, cut
}

// recut cuts anew the compound that an unknown word is a part of, if that leaves no part unknown.
func (g Guesser) recut(words []phrase.Word, at int) (start, end int, parts []phrase.Word) {
	for start = at; start > 0 && words[start-1].Part(); {
		start--
	}
	for end = at + 1; end < len(words) && words[end-1].Part() && words[end].Kind == token.Word; {
		end++
	}
	whole := words[start]
	for _, w := range words[start+1 : end] {
		whole.Text, whole.After, whole.Span.End, whole.Hidden = whole.Text+w.Text, w.After, w.Span.End, ""
	}
	if end-start == 1 || len(whole.Text) > maxCompound || len(token.Fold(whole.Text)) != len(whole.Text) || len(whole.Text) != whole.Span.End-whole.Span.Start {
		return start, end, nil
	}
	parts = g.parts(whole)
	if slices.ContainsFunc(parts, func(w phrase.Word) bool {
		return g.Forms.Keys.Find(w.Key()) < 0 && g.Forms.Keys.Find(strings.TrimSuffix(w.Key(), phrase.Joint)) < 0
	}) {
		return start, end, nil
	}
	return start, end, parts
}

// parts returns the cut of a word that leaves the most letters in known parts.
func (g Guesser) parts(w phrase.Word) []phrase.Word {
	text := token.Fold(w.Text)
	type step struct {
		score float64
		from  int
	}
	best := make([]step, len(text)+1) // for the letters up to each byte
	var starts []int
	for end := range text + " " {
		if end > 0 {
			best[end].score = math.Inf(-1)
		}
		for _, start := range starts {
			piece := text[start:end]
			if letters(piece) < minPart || math.IsInf(best[start].score, -1) {
				continue
			}
			if end < len(text) || w.Part() {
				piece += phrase.Joint
			}
			if score := best[start].score + g.known(piece, start == 0 && end == len(text)) - partCost; score > best[end].score {
				best[end] = step{score, start}
			}
		}
		starts = append(starts, end)
	}
	var parts []phrase.Word
	for end := len(text); end > 0; end = best[end].from {
		part, start := w, best[end].from
		part.Text, part.Hidden, part.Span = w.Text[start:end], "", token.Span{Start: w.Span.Start + start, End: w.Span.Start + end}
		if start > 0 {
			part.Before = phrase.Habit
		}
		if end < len(text) {
			part.After = phrase.Join
		}
		parts = append(parts, part)
	}
	slices.Reverse(parts)
	return parts
}

// known returns how many letters of a part are accounted for. An unknown part counts against a cut.
func (g Guesser) known(key string, whole bool) float64 {
	n := float64(letters(key))
	if g.Forms.Keys.Find(key) >= 0 {
		return n
	}
	if kinship := g.Forms.kin(key); kinship >= minKinship && n > minPart {
		return n * kinship
	}
	if whole {
		return 0
	}
	if strings.HasSuffix(key, phrase.Joint) && n > minPart || n > minPart+1 {
		return partCost - minKnownPart
	}
	return -n
}
