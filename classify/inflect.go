package classify

import (
	"math"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// This file gives a new word its gender and its forms, by a vote of the known words of its part of speech.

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

const (
	// endingVote is how many times more a model counts for each last letter that it shares with the word.
	// More trusts one near word over many that are less near.
	endingVote = 5.0
	// maxEndingLetters is how many such letters count. More would only tell compounds of one head apart.
	maxEndingLetters = 6
	// minFormShare is the least share of the votes that a form needs. A form that is left out is
	// guessed in translation, where it keeps the sentence from being covered.
	minFormShare = 0.5
)

// model is a known word that has a part of speech.
type model struct {
	lexicon.Word
	class string
	forms []lexicon.Form
}

// models are the words to inflect new ones after.
type models struct {
	words    map[[2]string][]model // by language and part of speech
	features []lexicon.Feature
	tree     featuretree.Tree
}

func newModels(k *Known) *models {
	all := &models{words: map[[2]string][]model{}, features: k.features(), tree: k.tree()}
	forms := map[[2]string][]lexicon.Form{}
	for _, f := range k.forms() {
		key := [2]string{f.Lang, f.Lexeme}
		if !slices.ContainsFunc(forms[key], func(other lexicon.Form) bool { return slices.Equal(other.Features, f.Features) }) {
			forms[key] = append(forms[key], f)
		}
	}
	for _, row := range k.rows() {
		for _, w := range row.Words {
			own := forms[[2]string{w.Lang, w.Text}]
			if key := [2]string{w.Lang, row.POS}; row.POS != "" && len(own)+len(w.Inherent) > 0 && !strings.HasSuffix(w.Text, phrase.Joint) {
				all.words[key] = append(all.words[key], model{w, row.Class, own})
			}
		}
	}
	return all
}

// Inflect gives the words of some candidates' rows the genders and forms that they lack, by analogy with
// known words of the same part of speech. It drops the forms of words that a row no longer has.
func Inflect(known Known, candidates []candidate.Candidate) {
	m := newModels(&known)
	for i := range candidates {
		m.complete(&candidates[i])
	}
}

// complete is [Inflect] for one candidate. It returns what it has guessed.
func (m *models) complete(c *candidate.Candidate) (guessed []Paradigm) {
	row := *c.Row
	row.Words = slices.Clone(row.Words)
	var forms []lexicon.Form
	for i, w := range row.Words {
		own := slices.DeleteFunc(slices.Clone(c.Forms), func(f lexicon.Form) bool { return f.Lang != w.Lang || f.Lexeme != w.Text })
		if p, ok := m.paradigm(w, row.POS, row.Class); ok {
			guessed, row.Words[i].Inherent = append(guessed, p), p.Inherent
			if len(own) == 0 {
				for _, f := range p.Forms {
					own = append(own, lexicon.Form{Lang: w.Lang, Lexeme: w.Text, Features: f.Features, Text: f.Text})
				}
			}
		}
		forms = append(forms, own...)
		m.declare(c, row.Words[i].Inherent)
	}
	for _, f := range forms {
		m.declare(c, f.Features)
	}
	c.Row, c.Forms = &row, forms
	return guessed
}

// declare adds the lines of features.tsv for the types of some values. All of a type's come, so that its default stays first.
func (m *models) declare(c *candidate.Candidate, values []string) {
	for _, value := range values {
		for _, f := range m.features {
			if f.Line = 0; f.Type == m.tree[value].Type && f.Type != featuretree.Class {
				c.Features = featuretree.Union(c.Features, []lexicon.Feature{f})
			}
		}
	}
}

// paradigm guesses how a word inflects. It keeps the inherent features that the word has.
func (m *models) paradigm(w lexicon.Word, pos, class string) (p Paradigm, ok bool) {
	peers := m.words[[2]string{w.Lang, pos}]
	if n := slices.IndexFunc(peers, func(other model) bool { return other.Text == w.Text }); n >= 0 {
		peers = peers[n : n+1] // another row has the same word
	}
	if len(peers) == 0 {
		return p, false
	}
	weights := make([]float64, len(peers))
	var inherent tally
	gendered := haveGenders(peers)
	for n, other := range peers {
		weights[n] = likeness(w.Text, other.Text)
		if len(other.Inherent) > 0 || !gendered {
			inherent.add(strings.Join(other.Inherent, " "), weights[n])
		}
	}
	if p.Lang, p.Inherent = w.Lang, w.Inherent; len(p.Inherent) == 0 {
		if values, _ := inherent.best(); values != "" {
			p.Inherent = strings.Fields(values)
		}
	}
	for n, other := range peers {
		if !slices.Equal(other.Inherent, p.Inherent) {
			weights[n] /= endingVote
		}
	}
	p.Like = peers[slices.Index(weights, slices.Max(weights))].Text
	for _, features := range m.cells(peers, class) {
		if form, share := voteOnForm(w.Text, features, peers, weights); share >= minFormShare {
			p.Forms = append(p.Forms, Inflection{features, form})
		}
	}
	return p, len(p.Inherent)+len(p.Forms) > 0
}

// haveGenders reports whether most models have inherent features. If so, the others only lack the evidence.
func haveGenders(peers []model) bool {
	n := 0
	for _, other := range peers {
		n += min(1, len(other.Inherent))
	}
	return 2*n > len(peers)
}

// likeness is the weight of a model's vote. Terms are compared word by word, since any of their words may be the head.
func likeness(word, other string) float64 {
	words, others := strings.Fields(word), strings.Fields(other)
	if len(words) != len(others) {
		return text.Harmony(word, other) / math.Pow(endingVote, maxEndingLetters)
	}
	shared := 0
	for i := range words {
		shared += min(maxEndingLetters, text.SharedEnding(words[i], others[i]))
	}
	return text.Harmony(word, other) * math.Pow(endingVote, float64(shared)/float64(max(1, len(words))))
}

// cells returns the features of the forms that entries may ask of a class: those that any word of it
// shows. If no word of the class shows any, they are those of all the models.
func (m *models) cells(peers []model, class string) (cells [][]string) {
	lineage := m.tree.Lineage(class)
	for _, other := range peers {
		if len(lineage) > 0 && !m.tree.Under(other.class, lineage[0].Value) {
			continue
		}
		for _, f := range other.forms {
			if len(f.Features) > 0 && !slices.ContainsFunc(cells, func(c []string) bool { return slices.Equal(c, f.Features) }) {
				cells = append(cells, f.Features)
			}
		}
	}
	if len(cells) == 0 && len(lineage) > 0 {
		return m.cells(peers, "")
	}
	return cells
}

// voteOnForm returns the form of a word that the models which have the cell make likeliest, and its share of their votes.
func voteOnForm(word string, features []string, peers []model, weights []float64) (form string, share float64) {
	var votes tally
	for n, other := range peers {
		for _, f := range other.forms {
			if len(f.Features) > 0 && !slices.Equal(f.Features, features) { // a line with no feature serves every cell
				continue
			}
			if form, ok := analogous(f, word); ok {
				votes.add(form, weights[n])
			}
		}
	}
	return votes.best()
}

// analogous changes a word as a form changes its lexeme, in its ending and in its first capital.
func analogous(f lexicon.Form, word string) (string, bool) {
	form, ok := text.Analogy(strings.ToLower(f.Lexeme), strings.ToLower(f.Text), word)
	if text.Capitalised(f.Text) && !text.Capitalised(f.Lexeme) {
		form = text.Capitalise(form)
	}
	return form, ok
}
