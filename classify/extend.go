package classify

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/phrase"
)

// This file extends agreement to the slots that cannot show it themselves, because they have few fillers
// or always stand beside the same noun.

// modifiers is what the slots that are known to agree show about the words that do.
type modifiers struct {
	forms                  map[lexemeForm]bool
	lexemes                map[int]bool
	modifying, controlling map[int]bool // categories
	gender, kase           bool         // some slot agrees in it
}

type lexemeForm struct {
	lexeme int
	form   string
}

// minModifierEnding is the least share of the words with an ending that must agree, for the ending to mark a modifier.
const minModifierEnding = 0.9

func (in *inflection) modifiers() modifiers {
	m := modifiers{forms: map[lexemeForm]bool{}, lexemes: map[int]bool{}, modifying: map[int]bool{}, controlling: map[int]bool{}}
	var controllers []*occurrence
	agreeing, nouns := map[string]float64{}, map[string]float64{}
	for _, o := range in.occurrences {
		if c := in.controller(o); c != nil {
			if at := (lexemeForm{o.Lexeme, in.form(o)}); !m.forms[at] && in.varies(o) {
				m.forms[at] = true
				agreeing[in.tail(o)]++
			}
			m.lexemes[o.Lexeme], m.modifying[in.Lexemes[o.Lexeme].Category], m.controlling[in.Lexemes[c.Lexeme].Category] = true, true, true
			m.gender, m.kase = m.gender || in.slots[o.top].agrees.gender, m.kase || in.slots[o.top].agrees.kase
			controllers = append(controllers, in.genderOrigin(c))
		}
	}
	seen := map[lexemeForm]bool{}
	for _, o := range in.occurrences {
		at := lexemeForm{o.Lexeme, in.form(o)}
		if last := o.Target.End == len(in.Pairs[o.Pair].Target); !seen[at] && !m.forms[at] && at.form != "" && last && !m.lexemes[o.Lexeme] {
			seen[at] = true
			nouns[in.tail(o)]++
		}
	}
	for _, o := range controllers {
		if at := (lexemeForm{o.Lexeme, in.form(o)}); !seen[at] && !m.forms[at] {
			seen[at] = true
			nouns[in.tail(o)]++
		}
	}
	in.modifierEndings = map[string]bool{}
	for tail, n := range agreeing {
		in.modifierEndings[tail] = n >= minAgreeing && n >= minModifierEnding*(n+nouns[tail])
	}
	return m
}

// mostly reports whether nearly all of some occurrences have a property.
func mostly(occurrences []*occurrence, has func(*occurrence) bool) bool {
	return float64(len(slices.DeleteFunc(slices.Clone(occurrences), has))) <= (1-minGoverned)*float64(len(occurrences))
}

// extendAgreements lets a slot agree whose fillers have the forms or the endings of words that agree
// elsewhere. Its controller is the nearest member that is not such a slot itself. What agrees in gender
// also agrees in number, and in case if it stands beside its noun.
func (in *inflection) extendAgreements() {
	m := in.modifiers()
	modifier := func(o *occurrence) bool {
		plural := o.in != nil && slices.ContainsFunc(o.in.Members, func(u *Use) bool { return u != nil && u != o.Use && in.ofUse[u].plural })
		return m.forms[lexemeForm{o.Lexeme, in.form(o)}] || in.modifierEndings[in.tail(o)] || plural && m.lexemes[o.Lexeme] ||
			!in.varies(o) && m.lexemes[o.Lexeme]
	}
	for n, s := range in.Morphology.slots {
		own := &in.slots[n]
		if own.controller == none && !s.regent && mostly(s.fillers, modifier) && slices.ContainsFunc(s.fillers, func(o *occurrence) bool { return in.varies(o) || in.modifierEndings[in.tail(o)] }) {
			members := slices.DeleteFunc(in.controllers(s), func(member int) bool {
				theirs := in.slotAt[[2]int{s.fillers[0].in.Entry, member}]
				controls := m.controlling[in.Lexemes[in.Morphology.slots[theirs].fillers[0].Lexeme].Category]
				if in.slots[theirs].controller == s.member || !controls && !in.attributive(s, member) {
					return true
				}
				if fillers := in.Morphology.slots[theirs].fillers; mostly(fillers, modifier) { // as in a list of adjectives
					return !in.Morphology.slots[theirs].regent || !mostly(fillers, func(c *occurrence) bool { return in.controller(c) != nil })
				}
				return false
			})
			if len(members) > 0 {
				own.controller, own.agrees.gender = slices.MinFunc(members, func(a, b int) int { return cmp.Compare(in.distance(s, a), in.distance(s, b)) }), m.gender
			}
		}
		if own.controller != none {
			own.agrees.number = true
			own.agrees.kase = own.agrees.kase || in.attributive(s, own.controller)
			own.governs = !own.agrees.kase
		}
	}
}

// spreadGenders lets a slot agree whose forms follow the genders that other slots have shown, and reports whether
// there was one. This needs far less text than telling the nouns apart one by one.
func (in *inflection) spreadGenders() (found bool) {
	for n, s := range in.Morphology.slots {
		own := &in.slots[n]
		if own.agrees.gender {
			continue
		}
		best := minEvidence
		for _, member := range in.controllers(s) {
			if theirs := in.slots[in.slotAt[[2]int{s.fillers[0].in.Entry, member}]]; theirs.controller != none || own.controller != none && own.controller != member {
				continue
			}
			fillers := slices.DeleteFunc(slices.Clone(s.fillers), func(o *occurrence) bool {
				_, known := in.genders[in.ofUse[o.in.Members[member]].Lexeme]
				return !known || !in.varies(o)
			})
			evidence := in.dependence(in.varyingBeside(fillers, member, in.setting), member, false, func(c *occurrence) (uint64, uint64) {
				return uint64(in.genders[c.Lexeme]), in.setting(c)
			})
			if evidence > best {
				best, own.controller, own.agrees.gender, found = evidence, member, true, true
			}
		}
	}
	return found
}

// between returns the words of this language between a slot's first filler and another member.
func (in *inflection) between(s *slot, member int) (start, end int) {
	own, other := rangeOf(s.fillers[0].Block, in.side), rangeOf(s.fillers[0].in.Members[member].Block, in.side)
	return min(own.End, other.End), max(own.Start, other.Start)
}

// distance returns how far a member stands from a slot. One that comes later in the source is nearer, other things being equal.
func (in *inflection) distance(s *slot, member int) float64 {
	start, end := in.between(s, member)
	distance := float64(end-start) - 0.5*float64(flag(member > s.member))
	if !in.attributive(s, member) {
		distance += maxChain
	}
	return distance
}

// attributive reports whether a slot and a member are in one noun phrase, as far as the words between them show.
func (in *inflection) attributive(s *slot, member int) bool {
	o := s.fillers[0]
	coordinated := member == o.in.Regent && in.Lexemes[o.in.Members[member].Lexeme].Category == in.Lexemes[o.Lexeme].Category && in.mostlyModifies(o.Lexeme)
	if coordinated || in.Lexemes[o.Lexeme].Function {
		return true
	}
	start, end := in.between(s, member)
	return !slices.ContainsFunc(wordsOf(&in.Pairs[o.Pair], in.side)[start:max(start, end)], func(w phrase.Word) bool { return !content(in.Languages[in.side], w) })
}

// mostlyModifies reports whether the words of a lexeme's category often stand right before or after a word of another, as adjectives do.
func (m *Morphology) mostlyModifies(lexeme int) bool {
	if m.modifying == nil {
		m.modifying = map[int]float64{}
		for _, o := range m.occurrences {
			beside := o.in != nil && o.in.Regent != none && len(o.in.Phrases) > m.slots[o.top].member
			if beside {
				own, regent := o.in.Phrases[m.slots[o.top].member], o.in.Phrases[o.in.Regent]
				beside = own.End == regent.Start || regent.End == own.Start
			}
			m.modifying[m.Lexemes[o.Lexeme].Category] += float64(flag(beside)) - minModifying
		}
	}
	return m.modifying[m.Lexemes[lexeme].Category] > 0
}

// minModifying is the least share of a category's uses that must be such.
const minModifying = 0.25
