package classify

import (
	"cmp"
	"maps"
	"slices"
	"unicode/utf8"

	"github.com/alewright/alewright/classify/internal/cluster"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text"
)

// This file groups nouns into genders, by the forms of the words that agree with them.

// inflectional is the model for genders and cases, in which a cell has one form.
var inflectional = cluster.Model{Concentration: sharp, Cap: 6}

const (
	// maxGenders allows for nouns that have only a plural, and for animate ones.
	maxGenders = 5
	// minGenderUses is how many agreeing words a gender needs.
	minGenderUses = 4
)

// mostGenders returns how many genders one side may have. Where no noun shows both numbers, plural ones pass for genders of their own.
func (m *Morphology) mostGenders(side int) int {
	most := cmp.Or(m.Languages[side].Genders, maxGenders)
	if !slices.ContainsFunc(m.occurrences, func(o *occurrence) bool { return o.plural }) {
		most *= 2
	}
	return min(maxGenders, most)
}

// agreeing returns the noun whose gender an occurrence takes, or nil.
func (in *inflection) agreeing(o *occurrence) *occurrence {
	if origin := in.genderOrigin(o); origin != o {
		return origin
	}
	return nil
}

// findGenders groups the nouns. Forms are compared within one slot, and within one case as far as that is known.
func (in *inflection) findGenders() {
	var data cluster.Data
	uses := map[int]int{}
	for _, o := range in.occurrences {
		noun := in.agreeing(o)
		if noun == nil || in.form(o) == "" || !in.varies(o) && in.stems[o.Lexeme] == token.Fold(in.form(o)) && !in.modifierEndings[in.tail(o)] {
			continue
		}
		home := in.home(o)
		places := []int{home}
		if in.slots[home].kase != none {
			places = append(places, -1-in.slots[home].kase)
		}
		for _, place := range places {
			context := key(uint64(place), flag(in.isPlural(o)))
			data.Add(noun.Lexeme, key(context, uint64(o.Lexeme)), container.Hash(in.form(o)), 0.5)
			data.Add(noun.Lexeme, context, in.ending(o), 0.25)
		}
		uses[noun.Lexeme]++
	}
	nouns := slices.SortedFunc(maps.Keys(uses), func(a, b int) int { return cmp.Or(uses[b]-uses[a], a-b) })
	total := func(group []int) (n int) {
		for _, x := range group {
			n += uses[x]
		}
		return n
	}
	groups := data.Merge(inflectional, cluster.Singles(nouns[:min(len(nouns), maxClustered)]), 0)
	for _, x := range nouns { // only now, or nouns of one gender would be kept apart by their endings
		data.Add(x, key(), container.Hash(lastLetter(in.base(x))), 0.5)
	}
	groups = data.Merge(inflectional, groups, 0)
	groups = slices.DeleteFunc(groups, func(group []int) bool { return total(group) < minGenderUses })
	slices.SortStableFunc(groups, func(a, b []int) int { return cmp.Or(len(b)-len(a), total(b)-total(a)) })
	forced := inflectional // nouns of one gender that were never seen in one case look unrelated
	forced.MostGroups = in.mostGenders(in.side)
	groups = data.Merge(forced, groups[:min(len(groups), 2*maxGenders)], 0)
	in.genders = map[int]int{}
	if len(groups) < 2 {
		return
	}
	for g, group := range groups {
		for _, x := range group {
			in.genders[x] = g
		}
	}
	others := slices.DeleteFunc(nouns, func(x int) bool { _, ok := in.genders[x]; return ok })
	for i, fit := range data.Assign(inflectional, groups, others) {
		if fit.Group >= 0 {
			in.genders[others[i]] = fit.Group
		}
	}
	in.putFirst(in.unmarkedGender(len(groups)))
}

// base returns the shortest form of a lexeme, and of several the commonest.
func (in *inflection) base(x int) (base string) {
	forms := &in.forms[x]
	for _, form := range forms.keys {
		if base == "" || cmp.Or(utf8.RuneCountInString(form)-utf8.RuneCountInString(base), int(flag(text.Capitalised(form)))-int(flag(text.Capitalised(base))), cmp.Compare(forms.count(base), forms.count(form))) < 0 {
			base = form
		}
	}
	return base
}

// unmarkedGender returns the gender that words are listed under: the one with the shortest forms, and
// where those are alike, the one whose nouns have no ending of their own.
func (in *inflection) unmarkedGender(genders int) (best int) {
	const varietyWeight = 0.1 // in letters, for each letter that its nouns end in
	added, seen, endings := make([]float64, genders), make([]float64, genders), make([]tally, genders)
	for _, o := range in.occurrences {
		if noun := in.agreeing(o); noun != nil && in.varies(o) && !in.isPlural(o) {
			if g, ok := in.genders[noun.Lexeme]; ok {
				added[g], seen[g] = added[g]+float64(utf8.RuneCountInString(in.form(o))-utf8.RuneCountInString(in.base(o.Lexeme))), seen[g]+1
				endings[g].add(lastLetter(in.base(noun.Lexeme)), 1)
			}
		}
	}
	markedness := func(g int) float64 {
		return (added[g]+1)/(seen[g]+1) - varietyWeight*float64(min(len(endings[g].keys), 5))
	}
	for g := range genders {
		if markedness(g) < markedness(best) {
			best = g
		}
	}
	return best
}

// putFirst makes a gender the default.
func (in *inflection) putFirst(first int) {
	for x, g := range in.genders {
		switch g {
		case first:
			in.genders[x] = 0
		case 0:
			in.genders[x] = first
		}
	}
}

// guessGenders gives a gender to the nouns that nothing was seen to agree with, if others of their
// class have one: that of the nouns which end most like them.
func (in *inflection) guessGenders() {
	const longest = 4 // letters compared
	models, classes := slices.Sorted(maps.Keys(in.genders)), map[string]float64{}
	for x, lexeme := range in.Lexemes {
		if _, ok := in.genders[x]; ok {
			classes[lexeme.Class]++
		} else {
			classes[lexeme.Class] -= 0.5
		}
	}
	guesses := map[int]int{}
	for x, lexeme := range in.Lexemes {
		if _, ok := in.genders[x]; ok || lexeme.Class == "" || classes[lexeme.Class] <= 0 {
			continue
		}
		var votes [maxGenders]float64
		for _, model := range models {
			votes[in.genders[model]] += float64(int(1) << (3 * min(longest, text.SharedEnding(in.base(x), in.base(model)))))
		}
		guesses[x] = slices.Index(votes[:], slices.Max(votes[:]))
	}
	maps.Copy(in.genders, guesses)
}
