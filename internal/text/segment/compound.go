package segment

import (
	"cmp"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

const (
	// minPart is the fewest letters in a part. Shorter parts find more compounds and more accidents.
	minPart = 3
	// minPartners is how many different known words a string must form compounds with to count as a
	// part although it never stands alone.
	minPartners = 3
	// minBoundPart is the fewest letters in such a part; shorter ones are mostly endings.
	minBoundPart = 5
	// linkDiscount is how much a word's count says about a part that differs from it by a linking letter.
	linkDiscount = 0.5
	// splitBias multiplies the evidence for a split. Higher shares more between compounds and lengthens sentences.
	splitBias = 2.0
	// shortDiscount is how far the count of a shortest part is believed, since such strings are in many words by chance.
	shortDiscount = 0.1
)

// longestCompound bounds the work on one word, in bytes.
const longestCompound = 80

// appendParts appends a word, in parts if it is a compound. It follows Koehn and Knight: a word is cut
// where the geometric mean of the parts' counts is highest, if that is above its own count.
func (r *Reader) appendParts(words []phrase.Word, w phrase.Word) []phrase.Word {
	if !r.Language.Compounds || w.Kind != token.Word || len(w.Text) < 2*minPart || len(w.Text) > longestCompound || text.Unspaced(w.Text) {
		return append(words, w)
	}
	key := cmp.Or(w.Hidden, strings.ToLower(w.Text))
	if len(key) != len(w.Text) || r.Whole && r.Counts[key] > 0 {
		return append(words, w)
	}
	at := r.cut(key, w.Part())
	if at == 0 || nounLike(w.Text[at:]) { // a capital there belongs to a name, such as PowerPoint
		return append(words, w)
	}
	left, right := w, w
	left.Text, left.After, left.Span.End = w.Text[:at], phrase.Join, w.Span.Start+at
	right.Text, right.Before, right.Span.Start = w.Text[at:], phrase.Habit, w.Span.Start+at
	if w.Hidden != "" {
		left.Hidden, right.Hidden = key[:at], key[at:]
	}
	return r.appendParts(r.appendParts(words, left), right)
}

// cut returns the best place to cut a word in two, or 0 if it is better whole.
func (r *Reader) cut(word string, part bool) int {
	best, bestScore := 0, r.evidence(word, part)/splitBias
	for at := range cuts(word) {
		if head := r.evidence(word[at:], part); head > 0 {
			if score := math.Sqrt(head * r.evidence(word[:at], true)); score > bestScore {
				best, bestScore = at, score
			}
		}
	}
	return best
}

// cuts yields the offsets that leave enough letters on both sides.
func cuts(word string) func(func(int) bool) {
	return func(yield func(int) bool) {
		letters, n := utf8.RuneCountInString(word), 0
		for at := range word {
			if n >= minPart && letters-n >= minPart && !yield(at) {
				return
			}
			n++
		}
	}
}

// evidence returns how often a string is seen as a word or, if part is set, as the start of a compound.
func (r *Reader) evidence(s string, part bool) float64 {
	n := float64(r.Counts[s])
	letters := utf8.RuneCountInString(s)
	if part {
		n += float64(r.Counts[s+phrase.Joint])
		if _, size := utf8.DecodeLastRuneInString(s); letters > minPart+1 {
			n += linkDiscount * float64(r.Counts[s[:len(s)-size]])
		}
	}
	if letters == minPart {
		n *= shortDiscount
	}
	return n
}

// discoverParts adds the parts that stand only inside compounds, such as a stem without its
// final vowel or an inflected head.
func (r *Reader) discoverParts() {
	partners := map[string]int32{}
	for word := range r.Counts {
		for at := range cuts(word) {
			start, head := word[:at], word[at:]
			long := func(s string, n int) bool { return utf8.RuneCountInString(s) >= n }
			if r.Counts[head] > 0 && long(head, minPart+1) && long(start, minBoundPart-1) {
				partners[start+phrase.Joint]++
			}
			if r.Counts[start] > 0 && long(start, minPart+1) && long(head, minBoundPart) {
				partners[head]++
			}
		}
	}
	for part, n := range partners {
		if n >= minPartners || r.Counts[strings.TrimSuffix(part, phrase.Joint)] > 0 {
			r.Counts[part] += n
		}
	}
}
