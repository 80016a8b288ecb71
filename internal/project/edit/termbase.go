package edit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text"
)

// key is a word in a language, as it is matched.
type key struct{ lang, text string }

func keyOf(w lexicon.Word) key { return key{w.Lang, token.Fold(w.Text)} }

// term is a row that a concept asks for.
type term struct {
	lexicon.Row
	concept *corpora.Concept
}

// binds reports whether the term says how some words of the source language are translated.
// A name says nothing about the same words in lower case.
func (t term) binds(source, words string) bool {
	head, _ := t.Word(source)
	name := slices.ContainsFunc(t.Words, func(w lexicon.Word) bool { return w.Lang != source && text.ProperName(head.Text, w.Text) })
	return !name || text.HasCapitalsOf(words, head.Text)
}

// termBase judges whether a row, an entry or a candidate contradicts some terms and bans.
type termBase struct {
	source  string                   // the language of the terms that are translated
	byWord  map[key][]term           // under each of their words
	banned  map[key]*corpora.Concept // the words that no concept allows
	learned learnedWords
}

func newTermBase(source string) termBase {
	return termBase{source: source, byWord: map[key][]term{}, banned: map[key]*corpora.Concept{}, learned: learnedWords{}}
}

// head returns the word under which a row is compared with others.
func (b termBase) head(r lexicon.Row) key {
	if w, ok := r.Word(b.source); ok {
		return keyOf(w)
	}
	return keyOf(r.Words[0])
}

// binding returns the terms under a key that bind some words.
func (b termBase) binding(k key, words string) []term {
	return slices.DeleteFunc(slices.Clone(b.byWord[k]), func(t term) bool { return !t.binds(b.source, words) })
}

// overrules reports whether a candidate contradicts the term base.
func (b termBase) overrules(c candidate.Candidate) bool {
	if c.Row != nil {
		return b.overruling(*c.Row) != nil || b.givesBanned(rowTexts(*c.Row), c.To)
	}
	return c.Entry != nil && (b.contradicted(entryTexts(c.Entry)) != nil || b.givesBanned(entryTexts(c.Entry), c.To))
}

// givesBanned reports whether the text in a target language holds a banned term.
func (b termBase) givesBanned(text texts, to string) bool {
	return to != b.source && slices.ContainsFunc(phrases(token.Fold(text(to))), func(phrase string) bool { return b.banned[key{to, phrase}] != nil })
}

// overruling returns a concept that forbids a row, or nil. A concept does if it bans the row's
// translation. It also does if it translates the row's head word, or a part of that, in another
// way, and no second concept agrees with the row.
func (b termBase) overruling(r lexicon.Row) (c *corpora.Concept) {
	for _, w := range r.Words {
		if ban := b.banned[keyOf(w)]; ban != nil && w.Lang != b.source {
			return ban
		}
	}
	terms := b.binding(b.head(r), rowTexts(r)(b.source))
	if len(terms) == 0 {
		if t := b.contradicted(rowTexts(r)); t != nil {
			return t.concept
		}
	}
	for _, t := range terms {
		if samePOS(r, t.Row) {
			if agrees(r, t.Row) {
				return nil
			}
			c = cmp.Or(c, t.concept)
		}
	}
	return c
}

// maxTermWords is the longest term that is looked for inside entries. Longer ones cost time, and are rare.
const maxTermWords = 5

// phrases returns the runs of words in a text, longest first, both with and without the marks around them.
func phrases(text string) []string {
	var found []string
	words := strings.Fields(text)
	for n := min(len(words), maxTermWords); n > 0; n-- {
		for i := range len(words) - n + 1 {
			run := strings.Join(words[i:i+n], " ")
			found = append(found, run)
			if bare := strings.Trim(run, `,.:;!?()"`); bare != run {
				found = append(found, bare)
			}
		}
	}
	return found
}

// gap stands in a wording for a constituent that is not fixed text.
const gap = "{}"

// wording returns a pattern's fixed text.
func wording(p *ale.Pattern) string {
	var text strings.Builder
	space := ""
	for c := range p.All() {
		switch c.Kind {
		case ale.Join:
			space = ""
			continue
		case ale.Literal, ale.Lexeme:
			text.WriteString(space + c.Text)
		case ale.Space, ale.AnyOrder:
		default:
			text.WriteString(space + gap)
		}
		space = " "
	}
	return text.String()
}

// texts gives the wording of an entry or a row in a language, or "" if it has none.
type texts func(lang string) string

func entryTexts(e *ale.Entry) texts {
	return func(lang string) string {
		if p := e.Pattern(lang); p != nil {
			return wording(p)
		}
		return ""
	}
}

func rowTexts(r lexicon.Row) texts {
	return func(lang string) string {
		w, _ := r.Word(lang)
		return w.Text
	}
}

// contradicted returns a term that stands in the source text and is translated by none of its
// rows, or nil.
func (b termBase) contradicted(text texts) *term {
	var inside []string // longer terms that are respected
	for _, words := range phrases(token.Plain(text(b.source))) {
		phrase := token.Fold(words)
		terms := b.binding(key{b.source, phrase}, words)
		if len(terms) == 0 || slices.ContainsFunc(inside, func(longer string) bool { return strings.Contains(longer, phrase) }) {
			continue
		}
		if !slices.ContainsFunc(terms, func(t term) bool { return uses(text, t.Row) }) {
			return &terms[0]
		}
		inside = append(inside, phrase)
	}
	return b.contradictedInCompound(text)
}

// An inflected form may lack a word's last endingLetters, but keeps its first stemLetters.
// A shorter stem would miss more conflicts, and a longer one would find false ones.
const endingLetters, stemLetters = 2, 3

// uses reports whether each text holds the row's word in its language, in some form.
func uses(text texts, r lexicon.Row) bool {
	for _, w := range r.Words {
		written := token.Fold(text(w.Lang))
		if written == "" {
			continue
		}
		for word := range strings.FieldsSeq(token.Fold(w.Text)) {
			stem := []rune(word)
			stem = stem[:max(len(stem)-endingLetters, min(len(stem), stemLetters))]
			if !strings.Contains(written, string(stem)) {
				return false
			}
		}
	}
	return true
}
