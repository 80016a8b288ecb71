package classify

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// This file finds the plural. It is the ending of the source that changes the translation too, and
// that either follows numbers or is free to vary within one slot.

const (
	// numberReach is how many words before a noun its number may stand.
	numberReach = 3
	// minCounted is the least share of an ending's occurrences that follow a number, if that is to show a plural.
	minCounted = 0.15
	// minFree is how many lexemes must stand in one slot both with and without an ending, if that is to show one.
	minFree = 4
	// minShift is the least share of the lexemes with an ending whose translation changes with it.
	minShift = 0.6
	// minGoverned is the least share of a slot's fillers that have a feature which the slot asks for.
	minGoverned = 0.8
)

// sourceForm is one form of a lexeme in the source language.
type sourceForm struct {
	text         string
	uses         []*occurrence
	translations tally
	counted      float64 // how many follow a number
}

func (f *sourceForm) countedShare() float64 { return f.counted / float64(len(f.uses)) }

// counted reports whether a use follows a number above one.
func (m *Morphology) counted(o *occurrence) bool {
	words := m.Pairs[o.Pair].Source
	for at := o.Source.Start - 1; at >= max(0, o.Source.Start-numberReach); at-- {
		if w := words[at]; w.Kind == token.Mark || w.Tag == token.Number || m.Languages[source].Role(w.Text) != token.Content {
			return w.Tag == token.Number && w.Open()
		}
	}
	return false
}

// sourceForms returns the forms of each content lexeme, the shortest first.
func (m *Morphology) sourceForms() [][]*sourceForm {
	forms := make([][]*sourceForm, len(m.Lexemes))
	for _, o := range m.occurrences {
		if m.Lexemes[o.Lexeme].Function {
			continue
		}
		own := forms[o.Lexeme]
		n := slices.IndexFunc(own, func(f *sourceForm) bool { return f.text == o.Forms[source] })
		if n < 0 {
			n, own = len(own), append(own, &sourceForm{text: o.Forms[source]})
		}
		own[n].uses, forms[o.Lexeme] = append(own[n].uses, o), own
		if own[n].translations.add(o.Forms[target], 1); m.counted(o) {
			own[n].counted++
		}
	}
	for _, own := range forms {
		slices.SortStableFunc(own, func(a, b *sourceForm) int { return utf8.RuneCountInString(a.text) - utf8.RuneCountInString(b.text) })
	}
	return forms
}

// endingEvidence is what the lexemes that have an ending say about it.
type endingEvidence struct {
	lexemes, shifts, free            float64
	uses, counted, base, baseCounted float64
	targetEndings                    tally
}

func (e *endingEvidence) plural() bool {
	counted := e.counted >= minCounted*e.uses && e.counted/e.uses > 2*e.baseCounted/e.base
	return e.lexemes >= 2 && e.shifts >= minShift*e.lexemes && (counted || e.free >= max(minFree, e.lexemes/4))
}

func (m *Morphology) findNumber() {
	forms, nominal := m.sourceForms(), m.nominalCategories()
	endings := map[string]*endingEvidence{}
	each := func(visit func(base, form *sourceForm, e *endingEvidence)) {
		for x, own := range forms {
			for n := 1; n < len(own) && nominal[m.Lexemes[x].Category]; n++ {
				ending := text.ChangeBetween(bare(own[0].text), bare(own[n].text)).Add
				if endings[ending] == nil {
					endings[ending] = &endingEvidence{}
				}
				visit(own[0], own[n], endings[ending])
			}
		}
	}
	each(func(base, form *sourceForm, e *endingEvidence) {
		e.lexemes, e.uses, e.counted = e.lexemes+1, e.uses+float64(len(form.uses)), e.counted+form.counted
		e.base, e.baseCounted = e.base+float64(len(base.uses)), e.baseCounted+base.counted
		before, _ := base.translations.best()
		if after, _ := form.translations.best(); after != before {
			e.shifts++
			e.targetEndings.add(lastLetter(after), 1)
		}
		if slices.ContainsFunc(form.uses, func(a *occurrence) bool {
			return a.top != none && slices.ContainsFunc(base.uses, func(b *occurrence) bool { return a.top == b.top })
		}) {
			e.free++
		}
	})
	each(func(base, form *sourceForm, e *endingEvidence) {
		irregular := form.countedShare() >= minGoverned && base.countedShare() < minCounted
		for _, o := range form.uses {
			o.plural = e.plural() || irregular
		}
	})
	m.governNumber(forms)
	m.findPluralOnly(forms, endings)
}

// nominalCategories returns those whose words can end a clause.
func (m *Morphology) nominalCategories() map[int]bool {
	seen, closing := map[int]float64{}, map[int]float64{}
	for u := range m.all {
		category := m.Lexemes[u.Lexeme].Category
		if seen[category]++; closes(m.Pairs[u.Pair].Source, u.Source.End) {
			closing[category]++
		}
	}
	nominal := map[int]bool{}
	for category, n := range closing {
		nominal[category] = n > maxClosing*seen[category]
	}
	return nominal
}

// governNumber finds the slots that ask for the plural. Whatever fills one is plural, whatever its form.
func (m *Morphology) governNumber(forms [][]*sourceForm) {
	for _, s := range m.slots {
		var plurals, telling float64
		for _, o := range s.fillers {
			if slices.ContainsFunc(forms[o.Lexeme], func(f *sourceForm) bool { return f.uses[0].plural }) {
				if telling++; o.plural {
					plurals++
				}
			}
		}
		s.plural = plurals >= minFree && plurals >= (1+minGoverned)/2*telling && 2*telling > float64(len(s.fillers))
	}
	for _, s := range m.slots {
		for _, o := range s.fillers {
			o.plural = o.plural || s.plural
		}
	}
}

// findPluralOnly finds the lexemes that have one form, which ends as plurals mostly do on both sides.
func (m *Morphology) findPluralOnly(forms [][]*sourceForm, endings map[string]*endingEvidence) {
	m.pluralOnly = map[int]bool{}
	for ending, e := range endings {
		letter, share := e.targetEndings.best()
		if ending == "" || !e.plural() || e.lexemes < minFree || share < minGoverned {
			continue
		}
		for x, own := range forms {
			if len(own) == 1 && len(own[0].translations.keys) == 1 && strings.HasSuffix(own[0].text, ending) && lastLetter(own[0].translations.keys[0]) == letter {
				m.pluralOnly[x] = m.pluralOnly[x] || !slices.ContainsFunc(own[0].uses, func(o *occurrence) bool { return o.plural })
			}
		}
	}
}

func lastLetter(s string) string {
	_, size := utf8.DecodeLastRuneInString(s)
	return s[len(s)-size:]
}
