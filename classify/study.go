package classify

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/classify/internal/frame"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// study is a new text and the material, indexed.
type study struct {
	*Material
	tree      featuretree.Tree
	sentences []sentence // distinct, in their order
	fresh     int        // how many of the first are the new text's
	places    map[string][]place
	readings  map[string][]*lexicon.Row       // the approved rows of each written form
	fillers   map[string][]*lexicon.Row       // the same with the pending rows, and for each word of a term
	learned   map[string]*candidate.Candidate // the best pending row of each written form
}

type sentence struct {
	text   string
	tokens []token.Token
	words  []frame.Word
	count  int // in the new text
}

// place is where a word stands.
type place struct{ sentence, at int }

func newStudy(m *Material, texts []string) *study {
	if m.Tokens == nil {
		m.Tokens = m.Language.Tokens
	}
	s := &study{
		Material: m, tree: m.tree(), places: map[string][]place{},
		readings: map[string][]*lexicon.Row{}, fillers: map[string][]*lexicon.Row{}, learned: map[string]*candidate.Candidate{},
	}
	numbers := map[string]int{}
	for _, text := range texts {
		for _, span := range m.Language.Sentences(text) {
			n := s.add(text[span.Start:span.End], numbers)
			s.sentences[n].count++
		}
	}
	s.fresh = len(s.sentences)
	for _, text := range m.Past {
		s.add(text, numbers)
	}
	s.indexRows()
	return s
}

// add returns the number of a sentence, which it reads if it is new.
func (s *study) add(text string, numbers map[string]int) int {
	if n, seen := numbers[text]; seen {
		return n
	}
	n := len(s.sentences)
	tokens := slices.DeleteFunc(s.Tokens(text), func(t token.Token) bool { return t.Kind == token.End })
	words := make([]frame.Word, len(tokens))
	for at, t := range tokens {
		if words[at] = (frame.Word{Key: token.Fold(t.Text), Tag: t.Tag}); isWord(t) {
			s.places[words[at].Key] = append(s.places[words[at].Key], place{n, at})
		}
	}
	numbers[text], s.sentences = n, append(s.sentences, sentence{text: text, tokens: tokens, words: words})
	return n
}

func (s *study) indexRows() {
	lang := s.Language.Code
	forms := map[string][]string{}
	for _, f := range s.Tables.Forms {
		if f.Lang == lang {
			forms[f.Lexeme] = append(forms[f.Lexeme], f.Text)
		}
	}
	for i := range s.Tables.Rows {
		row := &s.Tables.Rows[i]
		if w, ok := row.Word(lang); ok {
			for _, text := range append([]string{w.Text}, forms[w.Text]...) {
				s.readings[token.Fold(text)] = append(s.readings[token.Fold(text)], row)
				s.addFiller(text, row)
			}
		}
	}
	for i := range s.Pending {
		c := &s.Pending[i]
		if c.Kind != candidate.Word {
			continue
		}
		w, has := c.Row.Word(lang)
		if target, ok := c.Row.Word(s.To); has && ok && c.Confidence >= minRowConfidence && !strings.HasSuffix(target.Text, phrase.Joint) {
			worth := func(c *candidate.Candidate) float64 { return c.Confidence * float64(c.Support) }
			texts := []string{w.Text}
			for _, f := range c.Forms {
				if f.Lang == lang {
					texts = append(texts, f.Text)
				}
			}
			for _, text := range texts {
				s.addFiller(text, c.Row)
				if key := token.Fold(text); s.learned[key] == nil || worth(c) > worth(s.learned[key]) {
					s.learned[key] = c
				}
			}
		}
	}
}

func (s *study) addFiller(text string, row *lexicon.Row) {
	for key := range strings.FieldsSeq(token.Fold(text)) {
		if !slices.Contains(s.fillers[key], row) {
			s.fillers[key] = append(s.fillers[key], row)
		}
	}
}

// listedAs returns the key of the lexeme that learning proposes for a written form, or else the form's own.
func (s *study) listedAs(key string) string {
	if c := s.learned[key]; c != nil {
		w, _ := c.Row.Word(s.Language.Code)
		return token.Fold(w.Text)
	}
	return key
}

// maxPlaces is how many of a word's places are looked at. More costs time, and soon tells nothing new.
const maxPlaces = 40

// sample returns a word's places, or some spread evenly among them.
func (s *study) sample(key string) []place { return spread(s.places[key], maxPlaces) }

// admits reports whether a word is known, and has the categories and lexeme that a constituent asks for.
func (s *study) admits(c *ale.Constituent, w frame.Word) bool {
	return slices.ContainsFunc(s.fillers[w.Key], func(r *lexicon.Row) bool {
		if own, _ := r.Word(s.Language.Code); c.Kind == ale.Lexeme && own.Text != c.Text {
			return false
		}
		return !slices.ContainsFunc(c.Features, func(f ale.Feature) bool {
			kind := s.tree[f.Name].Type
			return kind == featuretree.Class && !s.tree.Under(r.Class, f.Name) || kind == featuretree.POS && r.POS != f.Name
		})
	})
}
