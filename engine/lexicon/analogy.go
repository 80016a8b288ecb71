package lexicon

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// analogies holds, for each part of speech and features that have been asked for, the words
// whose form for them is listed.
type analogies struct {
	mutex  sync.Mutex
	models map[string][]model
}

// model is a word to inflect others after.
type model struct {
	backwards string // the lexeme, last letter first
	change
}

// change turns a lexeme into a form by replacing its ending.
type change struct{ cut, add string }

func changeBetween(lexeme, form string) change {
	stem := sharedStart(lexeme, form)
	return change{lexeme[stem:], form[stem:]}
}

// guess inflects w as most of the words that share its longest ending do, among those whose
// change it can undergo. With no such word it returns the lexeme.
func (l *Lexicon) guess(lang *language, w word, wanted Set) string {
	models := l.models(lang, w.sense.Get(POS), wanted)
	backwards := reverse(w.text)
	for n := len(backwards); n >= 0; n-- {
		if n < len(backwards) && !utf8.RuneStart(backwards[n]) {
			continue
		}
		ending := backwards[:n]
		first, _ := slices.BinarySearchFunc(models, ending, func(m model, s string) int { return strings.Compare(m.backwards, s) })
		var best change
		votes := map[change]int{}
		for _, m := range models[first:] {
			if !strings.HasPrefix(m.backwards, ending) {
				break
			}
			if strings.HasSuffix(w.text, m.cut) {
				if votes[m.change]++; votes[m.change] > votes[best] {
					best = m.change
				}
			}
		}
		if len(votes) > 0 {
			return strings.TrimSuffix(w.text, best.cut) + best.add
		}
	}
	return w.text
}

// models returns the words of a part of speech that have the wanted form, sorted by their endings.
func (l *Lexicon) models(lang *language, pos Value, wanted Set) []model {
	a := &lang.analogy
	a.mutex.Lock()
	defer a.mutex.Unlock()
	key := fmt.Sprint(pos, wanted)
	if models, ok := a.models[key]; ok {
		return models
	}
	var models []model
	for _, x := range lang.formed {
		w := l.word(lang, x, x.sense(Set{pos}))
		if text, ok := w.listed(wanted); ok && w.sense.Get(POS) == pos {
			models = append(models, model{reverse(x.text), changeBetween(x.text, text)})
		}
	}
	slices.SortFunc(models, func(a, b model) int { return strings.Compare(a.backwards, b.backwards) })
	if a.models == nil {
		a.models = map[string][]model{}
	}
	a.models[key] = models
	return models
}

// sharedStart returns the size in bytes of the letters that a and b both start with.
func sharedStart(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	for n > 0 && n < len(a) && !utf8.RuneStart(a[n]) {
		n--
	}
	return n
}

func reverse(s string) string {
	letters := []rune(s)
	slices.Reverse(letters)
	return string(letters)
}
