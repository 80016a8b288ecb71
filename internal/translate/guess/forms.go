package guess

import (
	"cmp"
	"maps"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
)

const (
	// minStem is the fewest letters that two forms of a word share, and maxEnding and
	// maxTargetEnding the most in which they and their translations differ.
	minStem, maxEnding, maxTargetEnding = 3, 3, 5
	// maxTranslations is how many of a known word's translations are looked at.
	maxTranslations = 3
)

// minKinship is the least probability that two words are forms of one, for which one is guessed from the other.
const minKinship = 0.3

// forms holds how translations change between the forms of a word.
type forms struct {
	Keys     container.Names // of the words with a translation, in order
	Endings  container.Names // each a pair of source endings, as "-er -a"
	Patterns container.Array[pattern]
	Changes  container.Array[change]
	Suffixes container.Names // of target words
}

// pattern is what is known of two source endings.
type pattern struct {
	Pairs, Kin int32 // of words that differ in them; and those whose translations share a stem too
	Start, End int32 // of its changes
}

// change is a [text.SuffixChange] of a translation, by the numbers of its suffixes, and how often it was seen.
type change struct{ From, To, Count int32 }

// difference returns what two words have after their longest common start, and its length in letters.
func difference(a, b string) (restA, restB string, shared int) {
	word := strings.TrimSuffix(a, phrase.Joint) // the joint is never part of the stem
	c := text.ChangeBetween(word, b)
	stem := c.Stem(word)
	return a[len(stem):], c.Add, utf8.RuneCountInString(stem)
}

func letters(s string) int { return utf8.RuneCountInString(strings.TrimSuffix(s, phrase.Joint)) }

// relatives calls visit with each known word that differs from key only in its ending.
func (f *forms) relatives(key string, visit func(n int32, endings string, stem int)) {
	runes := []rune(strings.TrimSuffix(key, phrase.Joint))
	if len(runes) < minStem {
		return
	}
	stem := string(runes[:max(minStem, len(runes)-maxEnding)])
	first := sort.Search(f.Keys.Len(), func(i int) bool { return f.Keys.Name(int32(i)) >= stem })
	for n := int32(first); int(n) < f.Keys.Len(); n++ {
		known := f.Keys.Name(n)
		if !strings.HasPrefix(known, stem) {
			break
		}
		if from, to, shared := difference(known, key); known != key && letters(from) <= maxEnding {
			visit(n, from+" "+to, shared)
		}
	}
}

func learnForms(words []word) forms {
	var f forms
	for _, w := range words {
		f.Keys.Add(w.key)
	}
	var changes []map[change]int32
	// observe notes a pair of words, and how the first of the known translations that is akin to the wanted one differs from it.
	observe := func(endings string, known []string, wanted string) {
		p := f.Endings.Add(endings)
		if int(p) == len(f.Patterns) {
			f.Patterns, changes = append(f.Patterns, pattern{}), append(changes, map[change]int32{})
		}
		f.Patterns[p].Pairs++
		for _, text := range known {
			if from, to, shared := difference(text, wanted); shared >= minStem && max(letters(from), letters(to)) <= maxTargetEnding {
				// The letter before the change goes with it, since it mostly decides the paradigm.
				_, size := utf8.DecodeLastRuneInString(strings.TrimSuffix(text, from))
				last := text[len(text)-len(from)-size:][:size]
				f.Patterns[p].Kin++
				changes[p][change{From: f.Suffixes.Add(last + from), To: f.Suffixes.Add(last + to)}]++
				return
			}
		}
	}
	for _, w := range words {
		f.relatives(w.key, func(n int32, endings string, _ int) { observe(endings, words[n].targets, w.targets[0]) })
		for i, known := range w.targets {
			for j, wanted := range w.targets {
				if i != j && !strings.Contains(known+wanted, " ") {
					observe(sameWord, []string{known}, wanted)
				}
			}
		}
	}
	for p, counts := range changes {
		f.Patterns[p].Start = int32(len(f.Changes))
		for _, c := range slices.SortedFunc(maps.Keys(counts), func(a, b change) int { return cmp.Or(int(a.From-b.From), int(a.To-b.To)) }) {
			f.Changes = append(f.Changes, change{c.From, c.To, counts[c]})
		}
		f.Patterns[p].End = int32(len(f.Changes))
	}
	return f
}

// sameWord is the endings of a word and itself. Its changes are those between the translations of one word.
const sameWord = " "

func (f *forms) pattern(endings string) pattern {
	if n := f.Endings.Find(endings); n >= 0 {
		return f.Patterns[n]
	}
	return pattern{}
}

// kinship returns the probability that two words with these endings are forms of one, and what is known of the endings.
func (f *forms) kinship(endings string, stem int) (float64, pattern) {
	p := f.pattern(endings)
	// With nothing known, the shorter the endings the likelier it is.
	const strength = 2
	differing := float64(letters(strings.ReplaceAll(endings, phrase.Joint, "")) - 1)
	prior := max(0, 0.8-0.15*differing)
	byEndings := (float64(p.Kin) + strength*prior) / (float64(p.Pairs) + strength)
	// Each further letter of the stem makes an accident rarer.
	odds := byEndings / (1.01 - byEndings) * [...]float64{0.15, 0.6, 1.5, 3, 6}[min(stem-minStem, 4)]
	if differing == 0 {
		odds = max(odds, 9)
	} else if p.Kin == 0 && differing > 1 {
		odds = 0 // letters that no known word ends in may be a word of their own, which must not be dropped
	}
	return odds / (1 + odds), p
}

// kin returns the greatest probability that a word is a form of a known one.
func (f *forms) kin(key string) (best float64) {
	f.relatives(key, func(_ int32, endings string, stem int) {
		p, _ := f.kinship(endings, stem)
		best = max(best, p)
	})
	return best
}

// inflect guesses the translations of a word from those of its known forms.
func (g Guesser) inflect(key string) (guesses []guess) {
	f := &g.Forms
	f.relatives(key, func(n int32, endings string, stem int) {
		kinship, p := f.kinship(endings, stem)
		if kinship < minKinship {
			return
		}
		like := f.Keys.Name(n)
		for rank, t := range g.Grammar.Lookup(like, maxTranslations) {
			// Unchanged but for its joint, the known translation is always a guess.
			text := strings.TrimSuffix(segment.Text(g.To.Language, t.Words), phrase.Joint)
			if strings.HasSuffix(key, phrase.Joint) {
				text += phrase.Joint
			}
			for _, found := range g.change([]guess{{text: text, probability: 1, features: t.Features}}, t, p, kinship/float64(rank+1)) {
				found.like = like
				guesses = append(guesses, found)
			}
		}
	})
	return guesses
}

// change appends a translation with each of a pattern's changes that fits it, and shares a
// probability among all the guesses by how often each was seen.
func (g Guesser) change(guesses []guess, t chart.Translation, p pattern, probability float64) []guess {
	f, known, total := &g.Forms, segment.Text(g.To.Language, t.Words), 1.0
	for _, c := range f.Changes[p.Start:p.End] {
		suffixes := text.SuffixChange{Cut: f.Suffixes.Name(c.From), Add: f.Suffixes.Name(c.To)}
		if form, ok := suffixes.Apply(known); ok {
			total += float64(c.Count)
			guesses = append(guesses, guess{text: form, probability: float64(c.Count), features: t.Features, base: t.Words[len(t.Words)-1]})
		}
	}
	for i := range guesses {
		guesses[i].probability *= probability / total
	}
	return guesses
}
