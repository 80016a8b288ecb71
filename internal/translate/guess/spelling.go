package guess

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/container"
)

const (
	// minLoanShare is the least share of a word's letters that its translation must keep for it to be a loanword.
	minLoanShare = 0.62
	// minLoanProbability is how likely an unknown word must be to be a loanword for it to be
	// respelled. Below it, a copy that is marked unknown serves a translator better.
	minLoanProbability = 0.5
	minLoanLetters     = 5
	minLoans           = 30 // that respelling is learned from
	maxEndings         = 3  // tried for one word
	edge               = ' '
)

// windows are the letters looked at before and after the one to respell, from the most telling to the least.
var windows = [...][2]int{{3, 3}, {2, 3}, {2, 2}, {1, 2}, {1, 1}, {0, 1}, {1, 0}, {0, 0}}

// spelling holds how loanwords are respelled, and what tells them from other words.
type spelling struct {
	Contexts container.Table // a letter with its window
	Choices  container.Array[[maxEndings]choice]
	Outputs  container.Names

	Grams container.Table // three letters
	Odds  container.Array[float32]
	Prior float32
}

type choice struct {
	Output int32
	Share  float32
}

func context(word []rune, at, window int) uint64 {
	key := uint64(window)
	for i := at - windows[window][0]; i <= at+windows[window][1]; i++ {
		r := rune(edge)
		if i >= 0 && i < len(word) {
			r = word[i]
		}
		key = container.Mix(key, uint64(r))
	}
	return key
}

// gramWindow is the window of one letter on each side.
const gramWindow = 4

func learnSpelling(words []word) spelling {
	var s spelling
	var outputs []map[int32]float32
	var grams [][2]float64
	var totals, kinds [2]float64
	for _, w := range words {
		source := []rune(w.key)
		if letters(w.key) < minLoanLetters {
			continue
		}
		pieces, loan := respelling(source, []rune(strings.ToLower(w.targets[0]))), 0
		if pieces != nil {
			loan = 1
		}
		kinds[loan]++
		for at := range source {
			n, isNew := s.Grams.Number(context(source, at, gramWindow))
			if isNew {
				grams = append(grams, [2]float64{})
			}
			grams[n][loan]++
			totals[loan]++
		}
		for at, piece := range pieces {
			for window := range windows {
				n, isNew := s.Contexts.Number(context(source, at, window))
				if isNew {
					outputs = append(outputs, map[int32]float32{})
				}
				outputs[n][s.Outputs.Add(piece)]++
			}
		}
	}
	if kinds[1] < minLoans {
		return spelling{}
	}
	for _, counts := range outputs {
		s.Choices = append(s.Choices, likeliest(counts))
	}
	const smoothing = 1
	share := (totals[1] + smoothing) / (totals[0] + totals[1] + 2*smoothing)
	for _, n := range grams {
		s.Odds = append(s.Odds, float32(math.Log((n[1]/share+2*smoothing)/(n[0]/(1-share)+2*smoothing))))
	}
	s.Prior = float32(math.Log(share / (1 - share)))
	return s
}

func likeliest(counts map[int32]float32) (best [maxEndings]choice) {
	var total float32
	outputs := slices.SortedFunc(maps.Keys(counts), func(a, b int32) int { return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b)) })
	for _, output := range outputs {
		total += counts[output]
	}
	for i, output := range outputs[:min(len(outputs), maxEndings)] {
		best[i] = choice{output, counts[output] / (total + 1)}
	}
	return best
}

// respelling returns what each letter of a word becomes in its translation, or nil if it is no loanword.
func respelling(source, target []rune) []string {
	const maxGrowth = 5
	const maxLetters = 100 // the table below grows with the square of the length
	if len(source) > maxLetters || len(target) > len(source)+maxGrowth || slices.Contains(target, ' ') || slices.Contains(source, '+') != slices.Contains(target, '+') {
		return nil
	}
	// kept[i][j] is the most letters that source[i:] and target[j:] share in order.
	kept := make([][]int, len(source)+1)
	kept[len(source)] = make([]int, len(target)+1)
	for i := len(source) - 1; i >= 0; i-- {
		kept[i] = make([]int, len(target)+1)
		for j := len(target) - 1; j >= 0; j-- {
			if kept[i][j] = max(kept[i+1][j], kept[i][j+1]); source[i] == target[j] {
				kept[i][j] = kept[i+1][j+1] + 1
			}
		}
	}
	if float64(kept[0][0]) < minLoanShare*float64(len(source)) {
		return nil
	}
	pieces := make([]string, len(source))
	i, j := 0, 0
	for i < len(source) && j < len(target) {
		switch {
		case source[i] == target[j] || kept[i+1][j+1] == kept[i][j]:
			pieces[i], i, j = pieces[i]+string(target[j]), i+1, j+1
		case kept[i+1][j] == kept[i][j]:
			i++
		default:
			pieces[max(0, i-1)], j = pieces[max(0, i-1)]+string(target[j]), j+1
		}
	}
	pieces[len(source)-1] += string(target[j:])
	return pieces
}

// loanProbability returns that of a word being a loanword, by naive Bayes over its letters.
func (s *spelling) loanProbability(word []rune) float64 {
	const overlap = 0.6 // each letter is in three grams, which are far from independent
	odds := float64(s.Prior)
	for at := range word {
		if n := s.Grams.Get(context(word, at, gramWindow)); n >= 0 {
			odds += overlap * float64(s.Odds[n])
		}
	}
	return 1 / (1 + math.Exp(-odds))
}

// appendRespelled appends a word as a loanword, with each of its likeliest endings.
func (s *spelling) appendRespelled(guesses []guess, key string) []guess {
	word := []rune(key)
	if letters(key) < minLoanLetters || len(s.Choices) == 0 {
		return guesses
	}
	probability := s.loanProbability(word)
	if probability < minLoanProbability {
		return guesses
	}
	var stem strings.Builder
	last := len(word) - 1
	for at := range last {
		if c := s.choices(word, at)[0]; c.Share > 0 {
			stem.WriteString(s.Outputs.Name(c.Output))
		} else {
			stem.WriteRune(word[at])
		}
	}
	for _, c := range s.choices(word, last) {
		// A word that stays as it is has been copied, and must be marked so.
		if text := stem.String() + s.Outputs.Name(c.Output); c.Share > 0 && text != key && text != phrase.Joint {
			guesses = append(guesses, guess{text: text, probability: probability * float64(c.Share)})
		}
	}
	return guesses
}

func (s *spelling) choices(word []rune, at int) (found [maxEndings]choice) {
	for window := range windows {
		if n := s.Contexts.Get(context(word, at, window)); n >= 0 {
			return s.Choices[n]
		}
	}
	return found
}
