package classify

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/classify/internal/cluster"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text"
)

// This file finds what agrees with what. A slot agrees with another member of its entry if that
// member's number, place or identity tells which form the slot's filler takes.

// inflection is the morphology of one language.
type inflection struct {
	*Morphology
	side      int
	forms     []tally  // of each lexeme
	stems     []string // what each lexeme's forms all start with
	slots     []slotSyntax
	homes     [][]*occurrence // for each slot, the occurrences with a choice of forms whose case it decides
	unchanged []float64       // and how many have none, wherever they stand
	genders   map[int]int     // of the nouns that something agrees with
	regular   map[*occurrence]bool

	modifierEndings        map[string]bool // the last letters that mark a word as one that agrees
	hasNumber              bool
	genderType, caseType   string
	genderNames, caseNames []string
}

// slotSyntax is what a slot asks in one language.
type slotSyntax struct {
	controller int // the member that it agrees with, or none
	agrees     struct{ gender, number, kase bool }
	kase       int  // 0 is the plain one; none if its fillers do not tell
	governs    bool // it gives its fillers that case
}

func newInflection(m *Morphology, side int) *inflection {
	in := &inflection{Morphology: m, side: side, forms: make([]tally, len(m.Lexemes)), stems: make([]string, len(m.Lexemes)), regular: map[*occurrence]bool{}}
	for _, o := range m.occurrences {
		if form := in.form(o); form != "" {
			in.forms[o.Lexeme].add(form, 1)
		}
	}
	for x, forms := range in.forms {
		for n, form := range forms.keys {
			if form = token.Fold(form); n == 0 {
				in.stems[x] = form
			}
			in.stems[x] = form[:text.SharedStart(form, in.stems[x])]
		}
	}
	// The last slot stands for a word that is a whole sentence.
	in.slots = slices.Repeat([]slotSyntax{{controller: none}}, len(m.slots)+1)
	for n, s := range m.slots {
		in.slots[n].governs = !s.regent
	}
	const rounds = 2 // each sees the results of the last: a controller may itself agree, and a gender is clearer within a case
	for range rounds {
		in.findAgreements()
	}
	for range rounds {
		in.extendAgreements()
	}
	in.findCases() // of the nouns
	for round := range rounds {
		if in.findGenders(); round == 0 && in.spreadGenders() {
			in.extendAgreements()
			in.findCases()
			in.findGenders()
		}
		in.findCases()
	}
	if in.dropFailures() {
		in.findGenders()
		in.findCases()
	}
	in.guessGenders()
	in.name()
	return in
}

// form returns the form of an occurrence, or "" if the language does not show it.
func (in *inflection) form(o *occurrence) string { return o.Forms[in.side] }

// varies reports whether an occurrence's form could have been another.
func (in *inflection) varies(o *occurrence) bool {
	return in.form(o) != "" && len(in.forms[o.Lexeme].keys) > 1
}

// tail returns the last two letters of an occurrence's form.
func (in *inflection) tail(o *occurrence) string {
	form := in.form(o)
	return form[len(form)-len(lastLetter(form))-len(lastLetter(strings.TrimSuffix(form, lastLetter(form)))):]
}

// ending hashes the last letter of what a form adds to its stem. It is the same in many words of one cell.
func (in *inflection) ending(o *occurrence) uint64 {
	if !in.varies(o) {
		return container.Hash(lastLetter(in.form(o)))
	}
	return container.Hash(lastLetter(strings.TrimPrefix(token.Fold(in.form(o)), in.stems[o.Lexeme])))
}

// maxChain is the most agreements that are followed to a controller.
const maxChain = 4

// controller returns the head of the member that an occurrence's slot agrees with, or nil.
func (in *inflection) controller(o *occurrence) *occurrence {
	if o.top == none || in.slots[o.top].controller == none {
		return nil
	}
	return in.ofUse[o.in.Members[in.slots[o.top].controller]]
}

// origin follows agreements of one kind from an occurrence to the word that has the feature of its own.
func (in *inflection) origin(o *occurrence, agrees func(*slotSyntax) bool) *occurrence {
	for range maxChain {
		next := in.controller(o)
		if next == nil || !agrees(&in.slots[o.top]) {
			break
		}
		o = next
	}
	return o
}

// genderOrigin returns the noun whose gender an occurrence has.
func (in *inflection) genderOrigin(o *occurrence) *occurrence {
	return in.origin(o, func(s *slotSyntax) bool { return s.agrees.gender })
}

// isPlural reports whether an occurrence is plural, by itself or by agreement.
func (in *inflection) isPlural(o *occurrence) bool {
	origin := in.origin(o, func(s *slotSyntax) bool { return s.agrees.number })
	return origin.plural || origin != o && in.pluralOnly[origin.Lexeme]
}

// home returns the slot that decides the case of an occurrence. In a phrase that fills no slot it is
// the outermost entry's regent, which may turn out to govern one.
func (in *inflection) home(o *occurrence) int {
	for range maxChain {
		if n := slices.IndexFunc(o.through, func(s int) bool { return in.slots[s].governs }); n >= 0 {
			return o.through[n]
		}
		next := in.controller(o)
		if next == nil || !in.slots[o.top].agrees.kase {
			break
		}
		o = next
	}
	switch {
	case o.top != none:
		return o.top
	case len(o.through) > 0:
		return o.through[len(o.through)-1]
	}
	return len(in.slots) - 1
}

const (
	// minAgreeing is how many fillers with a choice of forms a slot needs for its agreement to be tested.
	minAgreeing = 4
	// minEvidence is the log Bayes factor that an agreement needs inside a noun phrase, and remoteEvidence elsewhere.
	minEvidence, remoteEvidence = 2.5, 6.0
	// sharp is the concentration of a prior under which a context has nearly always one form.
	sharp = 0.5
)

func flag(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

func key(numbers ...uint64) (hash uint64) {
	for _, n := range numbers {
		hash = container.Mix(hash+1, n)
	}
	return hash
}

// setting hashes what else than its gender may decide the forms beside a noun: its number, and its place if there are cases.
func (in *inflection) setting(noun *occurrence) uint64 {
	number := flag(in.isPlural(noun) || in.pluralOnly[noun.Lexeme])
	if in.Languages[in.side].Caseless {
		return number
	}
	return key(number, uint64(in.home(noun)))
}

// dependence returns the log Bayes factor for the forms of some fillers depending on a fact about
// another member of their entry, given some others.
func (in *inflection) dependence(fillers []*occurrence, member int, byLexeme bool, facts func(c *occurrence) (tested, given uint64)) float64 {
	var data cluster.Data
	var values container.Table
	for _, o := range fillers {
		tested, given := facts(in.ofUse[o.in.Members[member]])
		item, _ := values.Number(tested)
		context, outcome := given, in.ending(o)
		if byLexeme {
			context, outcome = key(given, uint64(o.Lexeme)), container.Hash(in.form(o))
		}
		data.Add(int(item), context, outcome, 1)
	}
	if values.Len < 2 {
		return 0
	}
	return data.Dependence(sharp)
}

// controllers returns the members of a slot's entry that it could agree with.
func (in *inflection) controllers(s *slot) (members []int) {
	if s.regent || !mostly(s.fillers, func(o *occurrence) bool { return !in.determined(o, s.member) }) {
		return nil
	}
	for member := range s.fillers[0].in.Members {
		isWord := func(o *occurrence) bool { u := o.in.Members[member]; return u != nil && !in.Lexemes[u.Lexeme].Function }
		if member != s.member && in.mayControl(s, member) && !slices.ContainsFunc(s.fillers, func(o *occurrence) bool { return !isWord(o) }) {
			members = append(members, member)
		}
	}
	return members
}

// determined reports whether the phrase of an occurrence has an article or a number. It is then a noun's, and agrees with nothing.
func (in *inflection) determined(o *occurrence, member int) bool {
	if member >= len(o.in.Phrases) {
		return false
	}
	r := o.in.Phrases[member]
	return slices.ContainsFunc(in.Pairs[o.Pair].Source[r.Start:r.End], func(w phrase.Word) bool {
		return w.Kind == token.Value || in.Languages[source].Role(w.Text) == token.Determiner
	})
}

// mayControl reports whether a member stands where a slot's controller could. Of two content words side by
// side, the second modifies the first only if the source language lets it.
func (in *inflection) mayControl(s *slot, member int) bool {
	o := s.fillers[0]
	other := o.in.Members[member]
	if other != nil && in.Lexemes[o.Lexeme].Function { // an article goes with the phrase after it
		return in.follows(s, member)
	}
	if other == nil || member > s.member || member == o.in.Regent || in.Languages[source].HeadFirst {
		return true
	}
	between := in.Pairs[o.Pair].Source[other.Source.End:o.Source.Start]
	return slices.ContainsFunc(between, func(w phrase.Word) bool { return !content(in.Languages[source], w) })
}

// follows reports whether a member is the first noun after a slot's first filler in this language, with only content words between.
func (in *inflection) follows(s *slot, member int) bool {
	start, end := in.between(s, member)
	o := s.fillers[0]
	if start != rangeOf(o.Block, in.side).End || end < start {
		return false
	}
	return !slices.ContainsFunc(wordsOf(&in.Pairs[o.Pair], in.side)[start:end], func(w phrase.Word) bool {
		return w.Kind == token.Mark || in.Languages[in.side].Role(w.Text) == token.Connective
	})
}

// findAgreements gives each slot the controller that tells most about its forms.
func (in *inflection) findAgreements() {
	found, genderless := slices.Clone(in.slots), in.mostGenders(in.side) == 1
	for n, s := range in.Morphology.slots {
		fillers := slices.DeleteFunc(slices.Clone(s.fillers), func(o *occurrence) bool { return !in.varies(o) })
		if float64(len(fillers)) < max(minAgreeing, minChanged*float64(len(s.fillers))) {
			continue
		}
		var best float64
		for _, member := range in.controllers(s) {
			if back := in.slotAt[[2]int{fillers[0].in.Entry, member}]; found[back].controller == s.member {
				continue
			}
			number := func(c *occurrence) uint64 { return flag(in.isPlural(c) || in.pluralOnly[c.Lexeme]) }
			evidence := [...]float64{
				in.dependence(in.varyingBeside(fillers, member, number), member, false, func(c *occurrence) (uint64, uint64) {
					return uint64(in.genderOrigin(c).Lexeme), in.setting(c)
				}),
				in.dependence(fillers, member, true, func(c *occurrence) (uint64, uint64) { return number(c), 0 }),
				in.dependence(fillers, member, true, func(c *occurrence) (uint64, uint64) { return uint64(in.home(c)), number(c) }),
			}
			if genderless {
				evidence[0] = 0
			}
			if in.Languages[in.side].Caseless {
				evidence[2] = 0
			}
			needed := minEvidence
			if !in.attributive(s, member) { // a verb's form goes with its object's in a thousand accidental ways
				needed, evidence[2] = remoteEvidence, 0
			}
			if sum := max(0, evidence[0]) + max(0, evidence[1]) + max(0, evidence[2]); sum > best && slices.Max(evidence[:]) >= needed {
				best, found[n].controller = sum, member
				found[n].agrees.gender, found[n].agrees.number, found[n].agrees.kase = evidence[0] >= minEvidence, evidence[1] >= minEvidence, evidence[2] >= minEvidence
			}
		}
	}
	in.slots = found
	for n, s := range in.Morphology.slots { // agree with the noun itself, and not with another word that does
		if own := &in.slots[n]; own.controller != none {
			theirs := in.slots[in.slotAt[[2]int{s.fillers[0].in.Entry, own.controller}]]
			if theirs.controller != none && theirs.controller != s.member {
				own.controller = theirs.controller
			}
		}
	}
}

// varyingBeside returns the fillers whose lexemes have several forms there, even where a fact about another member is the same.
func (in *inflection) varyingBeside(fillers []*occurrence, member int, fact func(*occurrence) uint64) []*occurrence {
	first, varies := map[uint64]string{}, map[uint64]bool{}
	of := func(o *occurrence) uint64 { return key(uint64(o.Lexeme), fact(in.ofUse[o.in.Members[member]])) }
	for _, o := range fillers {
		first[of(o)] = cmp.Or(first[of(o)], in.form(o))
		varies[of(o)] = varies[of(o)] || first[of(o)] != in.form(o)
	}
	return slices.DeleteFunc(slices.Clone(fillers), func(o *occurrence) bool { return !varies[of(o)] })
}

// dropFailures ends the agreements that do not predict their fillers' forms, and reports whether there were any.
func (in *inflection) dropFailures() (dropped bool) {
	table := caseForms{forms: map[lexemeCell]*tally{}}
	for _, o := range in.occurrences {
		if c, ok := in.fullCell(o); ok {
			table.add(lexemeCell{o.Lexeme, c}, in.form(o), 1)
		}
	}
	for n, s := range in.Morphology.slots {
		if in.slots[n].controller == none {
			continue
		}
		var right, wrong float64
		for _, o := range s.fillers {
			if c, ok := in.fullCell(o); ok && in.varies(o) {
				if form, _ := table.forms[lexemeCell{o.Lexeme, c}].best(); form == in.form(o) {
					right++
				} else {
					wrong++
				}
			}
		}
		if wrong > 1 && right < minPredicted*(right+wrong) {
			in.slots[n], dropped = slotSyntax{controller: none, governs: true}, true
		}
	}
	return dropped
}

// minPredicted is the least share of its fillers' forms that an agreement must predict.
const minPredicted = 0.7
