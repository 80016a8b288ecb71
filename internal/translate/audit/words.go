package audit

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
)

// usage is how past translations render a word.
type usage struct {
	Stems []string // of the words that it has been linked to
	// Steady is set if it is nearly always rendered, and seldom in a new way, so that its absence means something.
	Steady bool
}

const (
	// strayShare is the highest chance that a steady word is next left out or rendered in a new way, to judge
	// by how often it was. Higher finds more omissions, and takes more free translations for them.
	strayShare = 0.04
	// unseenStrays are counted against every word, so that a rare one is not steady.
	unseenStrays = 0.4
	// minLetters is the length of the shortest word that is audited. Shorter ones are mostly grammar.
	minLetters = 3
	// stemLetters is how much of a word's start its other forms are taken to share.
	stemLetters = 4
)

func stem(w phrase.Word) string {
	letters := []rune(token.Fold(w.Text))
	return string(letters[:min(len(letters), stemLetters)])
}

func audited(w phrase.Word) bool {
	return w.Kind == token.Word && w.Tag == token.NoTag && utf8.RuneCountInString(w.Text) >= minLetters
}

// learnUsage gathers the words that each word or number of one side is linked to.
func learnUsage(pairs []align.Pair, side int) map[string]usage {
	type tally struct {
		stems               map[string]int
		sightings, rendered int
	}
	tallies := map[string]*tally{}
	var own []*tally
	for n := range pairs {
		words := sides(&pairs[n])
		own = own[:0]
		for _, w := range words[side] {
			key := w.Key()
			if tallies[key] == nil && w.Kind != token.Mark && !isCode(w) {
				tallies[key] = &tally{stems: map[string]int{}}
			}
			if own = append(own, tallies[key]); tallies[key] != nil {
				tallies[key].sightings++
			}
		}
		rendered := make([]bool, len(own))
		for _, l := range pairs[n].Links {
			at, other := ends(l)[side], words[1-side][ends(l)[1-side]]
			if t := own[at]; t != nil && other.Kind == token.Word {
				if t.stems[stem(other)]++; audited(other) && !rendered[at] {
					rendered[at], t.rendered = true, t.rendered+1
				}
			}
		}
	}
	usages := map[string]usage{}
	for key, t := range tallies {
		strays := unseenStrays + float64(t.sightings-t.rendered)
		for _, links := range t.stems {
			if links == 1 {
				strays++
			}
		}
		if len(t.stems) > 0 {
			usages[key] = usage{slices.Sorted(maps.Keys(t.stems)), strays <= strayShare*float64(t.sightings)}
		}
	}
	return usages
}

// spelledOut reports whether the other side has a word that past translations give for a number,
// and chiefly for that: "two" for 2, or "hiilidioksidi" for CO2.
func (p pair) spelledOut(side int, number phrase.Word) bool {
	stems := p.Words[side][number.Key()].Stems
	return slices.ContainsFunc(p.words[1-side], func(w phrase.Word) bool {
		return w.Kind == token.Word && w.Tag == token.NoTag && slices.Contains(stems, stem(w))
	})
}

// wording finds the steady words that are left out or added. A word that nothing explains may be a
// new way to say one on the other side, so it excuses that, unless it is steady too.
func (p pair) wording() []Fault {
	var texts [2]string
	for side, words := range p.words {
		var b strings.Builder
		for _, w := range words {
			b.WriteString(token.Fold(w.Text))
		}
		texts[side] = b.String()
	}
	var lone [2][]int
	var free [2]bool
	for side, words := range p.words {
		for at, w := range words {
			u := p.Words[side][w.Key()]
			found := func(stem string) bool {
				return utf8.RuneCountInString(stem) >= minLetters && strings.Contains(texts[1-side], stem) ||
					slices.ContainsFunc(p.words[1-side], func(other phrase.Word) bool { return other.Key() == stem })
			}
			switch {
			case !audited(w) || found(stem(w)) || slices.ContainsFunc(u.Stems, found):
			case u.Steady:
				lone[side] = append(lone[side], at)
			default:
				free[side] = true
			}
		}
	}
	for side := range lone {
		if free[1-side] {
			lone[side] = nil
		}
	}
	return p.faults(Word, lone)
}

// twice returns the places of the words that repeat the one before them.
func twice(words []phrase.Word) (at []int) {
	for i := 1; i < len(words); i++ {
		w, before := words[i], words[i-1]
		whole := !w.Part() && (i < 2 || !words[i-2].Part()) && before.After != phrase.Join && w.Before != phrase.Join
		if w.Kind == token.Word && w.Text != "" && whole && strings.EqualFold(w.Text, before.Text) {
			at = append(at, i)
		}
	}
	return at
}

// minRepeats is how many past translations must repeat a word before that is taken for no slip.
const minRepeats = 2

func learnRepeats(pairs []align.Pair) map[string]bool {
	counts, repeats := map[string]int{}, map[string]bool{}
	for i := range pairs {
		for _, at := range twice(pairs[i].Target) {
			key := pairs[i].Target[at].Key()
			if counts[key]++; counts[key] >= minRepeats {
				repeats[key] = true
			}
		}
	}
	return repeats
}

// doubled finds the words that the translation writes twice, where its source repeats none.
func (p pair) doubled() []Fault {
	to := p.languages[target]
	repeated := slices.DeleteFunc(twice(p.words[target]), func(at int) bool {
		w := p.words[target][at]
		return p.Repeats[w.Key()] || slices.Contains(to.Repeats, w.Key()) || to.Gap(w.Text, w.Text) == ""
	})
	if len(twice(p.words[source])) > 0 {
		return nil
	}
	return p.faults(Doubled, [2][]int{target: repeated})
}
