package evaluation

import (
	"slices"
	"strings"
	"unicode"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/translate"
)

// Class is a row of the thesis's Table 3.8.
type Class string

// The classes.
const (
	Correct    Class = "correct"
	Inflection Class = "inflection" // it has the reference's words in their order, but some in another form
	Faulty     Class = "faulty"
)

// Classes counts the sentences of each class.
type Classes struct {
	Correct    int `json:"correct"`
	Inflection int `json:"inflection_errors_only"`
	Faulty     int `json:"faulty_or_partial"`
}

func (c *Classes) add(class Class) {
	switch class {
	case Correct:
		c.Correct++
	case Inflection:
		c.Inflection++
	default:
		c.Faulty++
	}
}

// judge sorts translations into classes.
type judge struct {
	lang    *token.Language
	lexemes map[string][]string // of each word that forms.tsv has
}

func newJudge(m *translate.Material) judge {
	j := judge{m.To, map[string][]string{}}
	for _, f := range m.Tables.Forms {
		for _, text := range []string{token.Fold(f.Lexeme), token.Fold(f.Text)} {
			if f.Lang == m.To.Code && !slices.Contains(j.lexemes[text], f.Lexeme) {
				j.lexemes[text] = append(j.lexemes[text], f.Lexeme)
			}
		}
	}
	return j
}

func (j judge) class(s *Sentence) Class {
	if s.tallies[ours].Exact > 0 {
		return Correct
	}
	output, reference := score.CutWords(j.lang, s.Target).Keys, score.CutWords(j.lang, s.Reference).Keys
	if s.Status != engine.Partial && !slices.Equal(output, reference) && slices.EqualFunc(output, reference, j.oneLexeme) {
		return Inflection
	}
	return Faulty
}

// oneLexeme reports whether two words are the same or forms of each other: by the tables, or else by their looks.
func (j judge) oneLexeme(a, b string) bool {
	if a == b {
		return true
	}
	if a, b = token.Fold(a), token.Fold(b); a == b {
		return false // capitals are no inflection
	}
	return slices.ContainsFunc(j.lexemes[a], func(lexeme string) bool { return slices.Contains(j.lexemes[b], lexeme) }) || shareStem(a, b)
}

// Two words are taken for forms of one if they have a stem in common that is longer than either
// ending. Longer endings find more case forms, and take more compounds for forms.
const (
	maxEnding        = 4 // in letters
	maxShorterEnding = 3 // of the two
)

func shareStem(a, b string) bool {
	if strings.ContainsFunc(a+b, unicode.IsDigit) {
		return false
	}
	x, y := []rune(a), []rune(b)
	stem := 0
	for stem < min(len(x), len(y)) && x[stem] == y[stem] {
		stem++
	}
	shorter, longer := min(len(x), len(y))-stem, max(len(x), len(y))-stem
	return stem > longer && longer <= maxEnding && shorter <= maxShorterEnding
}
