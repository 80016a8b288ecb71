package lexicon

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/alewright/alewright/internal/text"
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
	change    text.SuffixChange
}

// guess inflects w after the words that share its longest ending, among those whose change it
// can undergo. They vote by likeness. With no such word it returns the lexeme.
func (l *Lexicon) guess(lang *language, w word, wanted Set) string {
	models := l.models(lang, w.sense.Get(POS), wanted)
	backwards := reverse(w.text)
	for n := len(backwards); n >= 0; n-- {
		if n < len(backwards) && !utf8.RuneStart(backwards[n]) {
			continue
		}
		ending := backwards[:n]
		first, _ := slices.BinarySearchFunc(models, ending, func(m model, s string) int { return strings.Compare(m.backwards, s) })
		var best text.SuffixChange
		votes := map[text.SuffixChange]float64{}
		for _, m := range models[first:] {
			if !strings.HasPrefix(m.backwards, ending) {
				break
			}
			if m.change.Fits(w.text) {
				if votes[m.change] += text.Harmony(w.text, reverse(m.backwards)); votes[m.change] > votes[best] {
					best = m.change
				}
			}
		}
		if len(votes) > 0 {
			form, _ := best.Apply(w.text)
			return form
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
		if form, ok := w.listed(wanted); ok && w.sense.Get(POS) == pos {
			models = append(models, model{reverse(x.text), text.ChangeBetween(x.text, form)})
		}
	}
	slices.SortFunc(models, func(a, b model) int { return strings.Compare(a.backwards, b.backwards) })
	if a.models == nil {
		a.models = map[string][]model{}
	}
	a.models[key] = models
	return models
}

func reverse(s string) string {
	letters := []rune(s)
	slices.Reverse(letters)
	return string(letters)
}
