package classify

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

const (
	// minSlipLetters is the length of the shortest word that is taken for a misspelling. Shorter
	// words are often one letter apart by chance.
	minSlipLetters = 6
	// maxSlips is how many different sentences may have one misspelling.
	maxSlips = 2
)

// relatives tells new words from forms and misspellings of known ones, and from names.
type relatives struct {
	*study
	changes  []text.SuffixChange // that the forms of the language show, commonest first
	byLength map[int][]string    // the known words
}

func newRelatives(s *study) *relatives {
	r := &relatives{study: s, byLength: map[int][]string{}}
	counts := map[text.SuffixChange]int{}
	for _, f := range s.forms() {
		if c, ok := endingOf(token.Fold(f.Lexeme), token.Fold(f.Text)); ok && f.Lang == s.Language.Code {
			counts[c]++
		}
	}
	r.changes = slices.SortedFunc(maps.Keys(counts), func(a, b text.SuffixChange) int {
		return cmp.Or(counts[b]-counts[a], cmp.Compare(a.Add, b.Add), cmp.Compare(a.Cut, b.Cut))
	})
	for _, key := range slices.Sorted(maps.Keys(s.readings)) {
		n := utf8.RuneCountInString(key)
		r.byLength[n] = append(r.byLength[n], key)
	}
	return r
}

// identify sets a word's kind, and the spelling of a name.
func (r *relatives) identify(w *Word) {
	if w.Kind == Code {
		return
	}
	spelling, capitalised := r.spelling(w.key)
	if capitalised {
		w.Text = spelling
	}
	if w.Relative = r.lexeme(w.key); w.Relative != "" {
		w.Kind = Form
	} else if w.Relative = r.meant(w.key); w.Relative != "" {
		w.Kind = Misspelling
		if target, ok := r.readings[w.Relative][0].Word(r.To); ok {
			w.Translation, w.TranslationConfidence = target.Text, 0
		}
	} else if capitalised && r.named(w) {
		w.Kind = Name
	}
}

// spelling returns how a word is written inside sentences, if that is always with a capital.
func (r *relatives) spelling(key string) (str string, capitalised bool) {
	for _, p := range r.sample(key) {
		s := &r.sentences[p.sentence]
		written := s.tokens[p.at].Text
		if written == strings.ToLower(written) {
			return "", false
		}
		inside := slices.ContainsFunc(s.tokens[:p.at], isWord) && !s.tokens[p.at-1].Final() && s.tokens[p.at-1].Text != ":"
		if str == "" && (inside || written != text.Capitalise(strings.ToLower(written))) && !text.AllCapitals(s.text) {
			str = written
		}
	}
	return str, str != ""
}

// named reports whether a capitalised word is a name: past translations, if they have it, leave it alone.
func (r *relatives) named(w *Word) bool {
	if r.learned[w.key] != nil {
		return token.Fold(w.Translation) == w.key
	}
	if r.capitalisesNouns() {
		return w.Translation == "" && text.AllCapitals(w.Text)
	}
	w.Translation, w.TranslationConfidence = "", 0
	return true
}

// capitalisesNouns reports whether capitals are too common in the lexicon to mark a name, as in German.
func (r *relatives) capitalisesNouns() bool {
	const share, looked = 3, 300 // one word in three, among the first rows
	rows, capitals := r.Tables.Rows[:min(len(r.Tables.Rows), looked)], 0
	for _, row := range rows {
		if w, _ := row.Word(r.Language.Code); text.Capitalised(w.Text) {
			capitals++
		}
	}
	return share*capitals > len(rows)
}

// lexeme returns the known word that a usual change of ending turns into this one, or "".
func (r *relatives) lexeme(key string) string {
	for _, c := range r.changes {
		back := text.SuffixChange{Cut: c.Add, Add: c.Cut}
		if lexeme, ok := back.Apply(key); ok && utf8.RuneCountInString(back.Stem(key)) >= minStem && len(r.readings[lexeme]) > 0 {
			return lexeme
		}
	}
	return ""
}

// meant returns the known word that a rare one is a slip away from, or "". A word that past
// translations give a meaning of its own is no slip.
func (r *relatives) meant(key string) string {
	letters := utf8.RuneCountInString(key)
	if letters < minSlipLetters || len(r.places[key]) > maxSlips {
		return ""
	}
	for n := letters - 1; n <= letters+1; n++ {
		for _, known := range r.byLength[n] {
			if known[0] == key[0] && text.OneSlip(key, known) && r.translatedAlike(key, known) {
				return known
			}
		}
	}
	return ""
}

func (r *relatives) translatedAlike(key, known string) bool {
	c := r.learned[key]
	if c == nil {
		return true
	}
	own, _ := c.Row.Word(r.To)
	other, _ := r.readings[known][0].Word(r.To)
	return own.Text == other.Text
}

// minStem is the fewest letters that a form shares with its lexeme. Fewer joins unrelated words.
const minStem = 3

// endingOf returns the change from a lexeme to a form, if it is an ending that other words could take.
func endingOf(lexeme, form string) (text.SuffixChange, bool) {
	const longestCut, longestAdded = 2, 4 // letters; more would take compounds for forms
	c := text.ChangeBetween(lexeme, form)
	stem, cut, add := utf8.RuneCountInString(c.Stem(lexeme)), utf8.RuneCountInString(c.Cut), utf8.RuneCountInString(c.Add)
	return c, stem >= max(minStem, add) && cut <= longestCut && add > 0 && add <= longestAdded && (cut <= 1 || add > cut)
}
