package lexicon

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
)

// Lexicon is the three tables, indexed. It is safe for concurrent use, and the slices that
// it returns are not to be changed.
type Lexicon struct {
	rows       []Row
	values     []valueInfo // by number; 0 is None
	types      []typeInfo  // by Type; 0 is unused
	valueNamed map[string]Value
	typeNamed  map[string]Type
	languages  map[string]*language
	codes      []string // the keys of languages, in the order of their first use
}

// language is the words of one language.
type language struct {
	cells    []cell // in the order of their rows
	lexemes  map[string]*lexeme
	inflects map[Value]Set // for a part of speech, or None, the default of each type that it inflects for
	formed   []*lexeme     // those with forms, in the order of forms.tsv
	analogy  analogies
}

// cell is a word in one row.
type cell struct {
	row      int
	lexeme   *lexeme
	features Set // its categories and inherent values
}

type lexeme struct {
	text   string
	senses []Set // the features of each of its cells
	forms  []form
}

type form struct {
	text     string
	features Set
}

// New indexes the tables, which it keeps. A class or part of speech that features.tsv lacks
// has no parent. The error, if any, is an [ale.ErrorList].
func New(t Tables) (*Lexicon, error) {
	b := builder{Lexicon: &Lexicon{
		rows: t.Rows, values: make([]valueInfo, 1), types: make([]typeInfo, 1),
		valueNamed: map[string]Value{}, typeNamed: map[string]Type{}, languages: map[string]*language{},
	}}
	if b.declare(t); len(b.errors) > 0 {
		return nil, b.errors.Err()
	}
	for i, r := range t.Rows {
		categories := Set(nil).With(b.valueNamed[r.POS], b.valueNamed[r.Class])
		for _, w := range r.Words {
			lang := b.language(w.Lang)
			c := cell{i, lang.lexeme(w.Text), categories.With(b.set(RowsFile, r.Line, w.Inherent)...)}
			c.lexeme.senses = append(c.lexeme.senses, c.features)
			lang.cells = append(lang.cells, c)
		}
	}
	for _, f := range t.Forms {
		lang := b.language(f.Lang)
		x := lang.lexeme(f.Lexeme)
		if x.forms == nil {
			lang.formed = append(lang.formed, x)
		}
		x.forms = append(x.forms, form{f.Text, b.set(FormsFile, f.Line, f.Features)})
	}
	if len(b.errors) > 0 {
		return nil, b.errors.Err()
	}
	for _, lang := range b.languages {
		b.findInflections(lang)
	}
	b.findInherentTypes()
	return b.Lexicon, nil
}

// builder is a Lexicon under construction.
type builder struct {
	*Lexicon
	errors   ale.ErrorList
	unknowns []string // the undeclared names that have been reported
}

func (b *builder) fail(file string, line int, format string, args ...any) {
	b.errors.Add(ale.Pos{File: file, Line: line}, format, args...)
}

func (b *builder) language(code string) *language {
	lang := b.languages[code]
	if lang == nil {
		lang = &language{cells: make([]cell, 0, len(b.rows)), lexemes: make(map[string]*lexeme, len(b.rows)), inflects: map[Value]Set{}}
		b.languages[code], b.codes = lang, append(b.codes, code)
	}
	return lang
}

func (lang *language) lexeme(text string) *lexeme {
	x := lang.lexemes[text]
	if x == nil {
		x = &lexeme{text: text}
		lang.lexemes[text] = x
	}
	return x
}

// findInflections notes the types for which each part of speech inflects. The forms of a word
// with several parts of speech come last, and count only where the other words do not explain
// them: the plural of the noun "light" must not make all adjectives inflect.
func (b *builder) findInflections(lang *language) {
	for _, homographs := range [...]bool{false, true} {
		for _, x := range lang.formed {
			if x.isHomograph() != homographs {
				continue
			}
			for _, f := range x.forms {
				if homographs && slices.ContainsFunc(x.senses, func(s Set) bool { return f.serves(s, lang.inflects[s.Get(POS)]) }) {
					continue
				}
				sense := x.sense(f.features)
				lang.inflects[sense.Get(POS)] = b.withDefaults(lang.inflects[sense.Get(POS)], f, sense)
			}
		}
	}
}

// withDefaults adds the default of each type in which a form differs from its word.
func (l *Lexicon) withDefaults(defaults Set, f form, sense Set) Set {
	for _, v := range f.features {
		if sense.Get(v.Type()) == None {
			defaults = defaults.With(l.Default(v.Type()))
		}
	}
	return defaults
}

func (x *lexeme) isHomograph() bool {
	return slices.ContainsFunc(x.senses, func(s Set) bool { return s.Get(POS) != x.senses[0].Get(POS) })
}

// findInherentTypes marks the types that do not carry over; see [Lexicon.Carried].
func (b *builder) findInherentTypes() {
	for _, lang := range b.languages {
		for _, c := range lang.cells {
			for _, v := range c.features {
				if t := v.Type(); b.Carried(t) && !b.anyInflects(c.features.Get(POS), t) {
					b.types[t].inherent = true
				}
			}
		}
	}
}

func (b *builder) anyInflects(pos Value, t Type) bool {
	for _, lang := range b.languages {
		if lang.inflects[pos].Get(t) != None {
			return true
		}
	}
	return false
}

// Len returns the number of rows.
func (l *Lexicon) Len() int { return len(l.rows) }

// Row returns row i, counting from 0.
func (l *Lexicon) Row(i int) Row { return l.rows[i] }

// Languages lists the languages that have a word or a form.
func (l *Lexicon) Languages() []string { return l.codes }

// Inherent returns what a row's word in a language always has: the row's part of speech and
// class, and the values in its cell, such as a gender.
func (l *Lexicon) Inherent(row int, lang string) Set {
	if in := l.languages[lang]; in != nil {
		if i, ok := slices.BinarySearchFunc(in.cells, row, func(c cell, row int) int { return c.row - row }); ok {
			return in.cells[i].features
		}
	}
	return nil
}

// isFirstPart reports whether text is the first part of a compound, which never inflects.
func isFirstPart(text string) bool { return len(text) > 1 && strings.HasSuffix(text, "+") }
