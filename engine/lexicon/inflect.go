package lexicon

import "slices"

// NoRow is the Row of a reading that stands in no row.
const NoRow = -1

// Reading is one way to understand a written form.
type Reading struct {
	Text     string
	Lexeme   string
	Row      int
	Features Set // categories, inherent values and those of the form; a type that is left out is open
}

// Readings returns every written form of every row in a language, in the order of the rows.
// They are worked out anew on each call.
func (l *Lexicon) Readings(lang string) []Reading {
	in := l.languages[lang]
	if in == nil {
		return nil
	}
	readings := make([]Reading, 0, len(in.cells)+2*len(in.formed))
	for _, c := range in.cells {
		readings = l.word(in, c.lexeme, c.features).appendReadings(readings, c.row)
	}
	return readings
}

// Forms returns the written forms of one lexeme, which need not stand in any row, with NoRow
// as their Row. The categories in features choose among words that are spelt alike.
func (l *Lexicon) Forms(lang, lexeme string, features Set) []Reading {
	return l.find(lang, lexeme, features).appendReadings(nil, NoRow)
}

// Inflect returns the form of a lexeme for the given features. Types that they leave out take
// their defaults, the word's inherent values override them, and types for which the language
// does not inflect the part of speech are ignored. If the tables lack the form, it is guessed by
// analogy and known is false.
func (l *Lexicon) Inflect(lang, lexeme string, features Set) (form string, known bool) {
	w := l.find(lang, lexeme, features)
	if len(w.defaults) == 0 && len(w.forms) == 0 {
		return lexeme, true
	}
	wanted := w.defaults
	for _, v := range features {
		if w.defaults.Get(v.Type()) != None && w.sense.Get(v.Type()) == None {
			wanted = wanted.With(v)
		}
	}
	if text, ok := w.listed(wanted); ok {
		return text, true
	}
	if slices.Equal(wanted, w.defaults) {
		return lexeme, true
	}
	return l.guess(l.languages[lang], w, wanted), false
}

// word is a lexeme in one of its senses.
type word struct {
	*lexeme
	sense    Set
	defaults Set // of the types that it inflects for
}

// word returns a sense of a lexeme. lang is nil if the tables have no word of the language.
func (l *Lexicon) word(lang *language, x *lexeme, sense Set) word {
	w := word{lexeme: x, sense: sense}
	if lang == nil || isFirstPart(x.text) {
		return w
	}
	w.defaults = lang.inflects[sense.Get(POS)]
	if len(x.senses) == 0 { // its forms could not be counted for a part of speech
		for _, f := range x.forms {
			w.defaults = l.withDefaults(w.defaults, f, sense)
		}
	}
	return w
}

// find returns the sense of a lexeme that suits features. The lexeme need not be in the tables.
func (l *Lexicon) find(lang, text string, features Set) word {
	in := l.languages[lang]
	var x *lexeme
	if in != nil {
		x = in.lexemes[text]
	}
	if x == nil {
		x = &lexeme{text: text}
	}
	return l.word(in, x, x.sense(features))
}

// sense returns the first sense of the lexeme that agrees best with features: in its part of
// speech above all, and then in the rest. A lexeme has the categories in features if it is in no row,
// or has forms for a part of speech that none of its rows has.
func (x *lexeme) sense(features Set) Set {
	pos := features.Get(POS)
	ownForms := pos != None && slices.ContainsFunc(x.forms, func(f form) bool { return f.features.Get(POS) == pos })
	if len(x.senses) == 0 || ownForms && !slices.ContainsFunc(x.senses, func(s Set) bool { return s.Get(POS) == pos }) {
		return Set(nil).With(features.Get(POS), features.Get(Class))
	}
	best, most := x.senses[0], 0
	for _, sense := range x.senses {
		agreed := 0
		for _, v := range features {
			switch {
			case !sense.Get(v.Type()).Is(v):
			case v.Type() == POS:
				agreed += len(features)
			default:
				agreed++
			}
		}
		if agreed > most {
			best, most = sense, agreed
		}
	}
	return best
}

// serves reports whether the form belongs to a word with the given sense, which inflects for
// the types in defaults.
func (f form) serves(sense, defaults Set) bool {
	for _, v := range f.features {
		if has := sense.Get(v.Type()); !has.Is(v) && (has != None || defaults.Get(v.Type()) == None) {
			return false
		}
	}
	return true
}

// listed returns the form in forms.tsv for the wanted values: the one that names the most of
// them, and of those the first.
func (w word) listed(wanted Set) (text string, ok bool) {
	most := -1
	for _, f := range w.forms {
		if len(f.features) > most && f.serves(w.sense, w.defaults) && w.fits(f, wanted) {
			text, most = f.text, len(f.features)
		}
	}
	return text, most >= 0
}

// fits reports whether a form has no value against those wanted, apart from the word's own.
func (w word) fits(f form, wanted Set) bool {
	for _, v := range f.features {
		if w.sense.Get(v.Type()) == None && !wanted.Satisfies(v) {
			return false
		}
	}
	return true
}

func (w word) appendReadings(readings []Reading, row int) []Reading {
	if _, overridden := w.listed(w.defaults); !overridden {
		features := w.sense
		if len(w.defaults) > 0 {
			features = w.defaults.With(w.sense...)
		}
		readings = append(readings, Reading{w.text, w.text, row, features})
	}
	for _, f := range w.forms {
		if f.serves(w.sense, w.defaults) {
			readings = append(readings, Reading{f.text, w.text, row, f.features.With(w.sense...)})
		}
	}
	return readings
}
