package classify

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/text"
)

// Paradigm is how a word is guessed to inflect.
type Paradigm struct {
	Lang     string       `json:"lang"`
	Like     string       `json:"like"`               // the known word that ends most like it
	Inherent []string     `json:"inherent,omitempty"` // such as its gender
	Forms    []Inflection `json:"forms,omitempty"`
}

// Inflection is one form in a paradigm.
type Inflection struct {
	Features []string `json:"features"`
	Text     string   `json:"form"`
}

// minSharedEnding is how many last letters a word must share with a model that has no part of
// speech. With fewer, a noun would often be inflected after a verb.
const minSharedEnding = 4

// model is a known word that has forms or inherent features.
type model struct {
	lexicon.Word
	pos   string
	forms []lexicon.Form
}

// models are the words to inflect new ones after.
type models struct {
	from, to string
	words    []model
}

func newModels(m *Material) *models {
	all := &models{from: m.Language.Code, to: m.To}
	forms := map[[2]string][]lexicon.Form{}
	for _, f := range m.forms() {
		key := [2]string{f.Lang, f.Lexeme}
		if !slices.ContainsFunc(forms[key], func(other lexicon.Form) bool { return slices.Equal(other.Features, f.Features) }) {
			forms[key] = append(forms[key], f)
		}
	}
	for _, row := range m.rows() {
		for _, w := range row.Words {
			if own := forms[[2]string{w.Lang, w.Text}]; len(own)+len(w.Inherent) > 0 && !strings.HasSuffix(w.Text, phrase.Joint) {
				all.words = append(all.words, model{w, row.POS, own})
			}
		}
	}
	return all
}

// paradigms returns those of a word and its translation, where they have a model.
func (m *models) paradigms(w *Word) (found []Paradigm) {
	for _, word := range [...]lexicon.Word{{Lang: m.from, Text: w.Text}, {Lang: m.to, Text: w.Translation}} {
		if like := m.nearest(word, w.POS); like != nil {
			p := Paradigm{Lang: word.Lang, Like: like.Text, Inherent: like.Inherent}
			for _, f := range like.forms {
				if form, ok := text.Analogy(f.Lexeme, f.Text, word.Text); ok {
					p.Forms = append(p.Forms, Inflection{f.Features, form})
				}
			}
			found = append(found, p)
		}
	}
	return found
}

// nearest returns the model of a part of speech that shares the longest ending with a word, or nil.
func (m *models) nearest(w lexicon.Word, pos string) (best *model) {
	longest := 0
	if pos == "" {
		longest = minSharedEnding - 1
	}
	for i := range m.words {
		if other := &m.words[i]; other.Lang == w.Lang && other.pos == pos {
			if n := text.SharedEnding(w.Text, other.Text); n > longest {
				best, longest = other, n
			}
		}
	}
	return best
}
