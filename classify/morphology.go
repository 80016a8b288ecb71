package classify

import (
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// This file holds what the files on number, agreement, gender, case and paradigms share.
//
// A form is explained by its cell: a case, which the slot that its phrase fills governs; a gender,
// which a noun has and the words that agree with it take; and a number, which carries over from the
// source. None of these is known beforehand. Two slots govern one case if the same words take the
// same forms in both, and two nouns have one gender if the same words take the same forms beside both.

// The names that do not depend on a language.
const (
	numberType, singular, plural = "number", "sg", "pl"
	noun, adjective, determiner  = "noun", "adj", "det"
)

// Morphology is how the lexemes of a vocabulary inflect, and what the entries ask of them.
type Morphology struct {
	// Headwords are the rows of the lexicon, each with its forms.
	Headwords []Headword
	// Features declares the values that rows, forms and entries use. The default of each type comes first.
	Features []lexicon.Feature

	*Vocabulary
	known       *knownWords
	tree        featuretree.Tree
	occurrences []*occurrence
	ofUse       map[*Use]*occurrence
	slots       []*slot
	slotAt      map[[2]int]int  // by entry and member
	modifying   map[int]float64 // for each category, its lead in uses as a modifier
	twofold     map[int]bool    // the lexemes that are both a noun and an adjective
	pluralOnly  map[int]bool    // the lexemes that have no singular
	sides       [2]*inflection
}

// Headword is a row of the lexicon. A lexeme has several if it is both a noun and an adjective, or
// has forms that no cell explains.
type Headword struct {
	Row   lexicon.Row // with no weight
	Forms []lexicon.Form
	Uses  []*Use
}

// occurrence is a use, with where it stands.
type occurrence struct {
	*Use
	through  []int        // the regent slots that it fills, innermost first
	top      int          // the slot that its whole phrase fills, or none
	in       *Application // that has that slot
	plural   bool
	headword int
}

const none = -1

// slot is a constituent of an entry.
type slot struct {
	member  int
	regent  bool
	fillers []*occurrence
	plural  bool // it asks for the plural
}

// Inflect finds the paradigms of the lexemes, from the applications of some entries. The application
// that fills a slot comes before the one that has it. Features that the project has keep their names.
func (v *Vocabulary) Inflect(applications []Application, known Known) *Morphology {
	m := &Morphology{Vocabulary: v, known: newKnownWords(v, &known), tree: known.tree(), twofold: map[int]bool{}, ofUse: map[*Use]*occurrence{}, slotAt: map[[2]int]int{}}
	for _, x := range v.Lexemes {
		m.tree.AddRows(lexicon.Row{Class: x.Class})
	}
	for u := range v.all {
		m.occurrence(u)
	}
	for i := range applications {
		a := &applications[i]
		for member, u := range a.Members {
			if u == nil {
				continue
			}
			o, s := m.occurrence(u), m.slot(a, member)
			if m.slots[s].fillers = append(m.slots[s].fillers, o); member == a.Regent {
				o.through = append(o.through, s)
			} else {
				o.top, o.in = s, a
			}
		}
	}
	m.findNumber()
	for side := range m.sides {
		m.sides[side] = newInflection(m, side)
	}
	m.makeHeadwords()
	for _, pos := range [...]string{noun, adjective, determiner} {
		m.Features = append(m.Features, lexicon.Feature{Value: pos, Type: featuretree.POS})
	}
	return m
}

func (m *Morphology) occurrence(u *Use) *occurrence {
	if m.ofUse[u] == nil {
		m.ofUse[u] = &occurrence{Use: u, top: none, headword: none}
		m.occurrences = append(m.occurrences, m.ofUse[u])
	}
	return m.ofUse[u]
}

func (m *Morphology) slot(a *Application, member int) int {
	n, ok := m.slotAt[[2]int{a.Entry, member}]
	if !ok {
		n, m.slots = len(m.slots), append(m.slots, &slot{member: member, regent: member == a.Regent})
		m.slotAt[[2]int{a.Entry, member}] = n
	}
	return n
}

// Demand is what one pattern of an entry asks of one of its members.
type Demand struct {
	Values     []string // such as a case
	Agreements []string // the types in which it agrees
	With       int      // the member that it agrees with
}

// Features returns the demand as the features of a constituent, given the variable of the member that it agrees with.
func (d Demand) Features(variable string) (features []ale.Feature) {
	for _, value := range d.Values {
		features = append(features, ale.Feature{Name: value})
	}
	for _, kind := range d.Agreements {
		features = append(features, ale.Feature{Name: kind, Variable: variable})
	}
	return features
}

// Demand returns what an entry asks of a member in the source language, which is side 0, or in the target language.
func (m *Morphology) Demand(entry, member, side int) (d Demand) {
	n, ok := m.slotAt[[2]int{entry, member}]
	if !ok {
		return d
	}
	in := m.sides[side]
	s := &in.slots[n]
	d.With = s.controller
	if pos := m.partOfSpeechAsked(n); pos != "" && side == source {
		d.Values = append(d.Values, pos)
	}
	if s.governs && s.kase > 0 {
		d.Values = append(d.Values, in.caseNames[s.kase])
	}
	if m.slots[n].plural && !s.agrees.number {
		d.Values = append(d.Values, plural)
	}
	if s.agrees.gender && len(in.genderNames) > 1 {
		d.Agreements = append(d.Agreements, in.genderType)
	}
	if s.agrees.number && in.hasNumber {
		d.Agreements = append(d.Agreements, numberType)
	}
	if s.agrees.kase && len(in.caseNames) > 1 {
		d.Agreements = append(d.Agreements, in.caseType)
	}
	return d
}

// Headword returns the place among the headwords of a use's own, or -1.
func (m *Morphology) Headword(u *Use) int {
	if o := m.ofUse[u]; o != nil {
		return o.headword
	}
	return none
}

// Citation returns the features that tell a use's source form from its other forms, if it is the one that it is listed under.
func (m *Morphology) Citation(u *Use) (values []string) {
	h := &m.Headwords[m.Headword(u)]
	own := h.Row.Words[source]
	if own.Text != u.Forms[source] {
		return nil
	}
	for _, f := range h.Forms {
		for _, value := range f.Features {
			first := m.Features[slices.IndexFunc(m.Features, func(other lexicon.Feature) bool { return other.Type == m.tree[value].Type })].Value
			if f.Lang == own.Lang && f.Text != own.Text && !slices.Contains(values, first) {
				values = append(values, first)
			}
		}
	}
	return values
}

// Regular reports whether a use has, on one side, the form that its headword gives where it stands.
func (m *Morphology) Regular(u *Use, side int) bool {
	o := m.ofUse[u]
	return o != nil && o.headword != none && m.sides[side].regular[o]
}

// tally counts strings, and remembers the order in which they came.
type tally struct {
	keys   []string
	counts []float64
}

func (t *tally) add(key string, weight float64) {
	n := slices.Index(t.keys, key)
	if n < 0 {
		n, t.keys, t.counts = len(t.keys), append(t.keys, key), append(t.counts, 0)
	}
	t.counts[n] += weight
}

func (t *tally) count(key string) float64 {
	if n := slices.Index(t.keys, key); n >= 0 {
		return t.counts[n]
	}
	return 0
}

// best returns the commonest string, and its share. Of several it returns the first.
func (t *tally) best() (key string, share float64) {
	var most, total float64
	for n, count := range t.counts {
		if total += count; count > most {
			key, most = t.keys[n], count
		}
	}
	return key, most / max(total, 1e-9)
}
