package generalise

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/segment"
)

// This file writes a rule as an entry.

func slotName(n int) string { return string(rune('A' + n)) }

// writer writes the patterns of one rule.
type writer struct {
	*induction
	*rule
	node      *node
	variables []string // of each member that needs one
	regent    int      // the member that is marked, or none
}

func (in *induction) entry(r *rule) *ale.Entry {
	n := r.first()
	w := writer{induction: in, rule: r, node: n, regent: none}
	for member, named := 0, 0; member < len(n.children); member++ {
		if w.variables = append(w.variables, ""); !n.spelled(member) || r.inflected[source][member] && r.inflected[target][member] {
			w.variables[member], named = slotName(named), named+1
		}
	}
	// A phrase that was only seen as a whole sentence has a regent if it only adds to that, as a modifier does.
	edge := n.regent != none && (n.children[n.regent].Source.Start == n.Source.Start || n.children[n.regent].Source.End == n.Source.End)
	if n.regent != none && (!n.spelled(n.regent) || r.inflected[source][n.regent]) && (r.fills || edge && len(n.children) > 1) {
		w.regent = n.regent
	}
	return &ale.Entry{Name: w.name(), Patterns: []ale.Pattern{w.pattern(source), w.pattern(target)}}
}

// name returns the class of the entry's regent and what it adds, or for a clause its group and its first word.
func (w *writer) name() string {
	n, group := w.node, clauseGroup
	if n.head != nil {
		group = cmp.Or(w.class(n), "phrase")
		if !n.spelled(n.regent) {
			group = w.shape.classes[n.regent]
		}
	}
	var word, function, class string
	for e := range n.elements(source) {
		switch text := strings.TrimFunc(token.Fold(n.Pair.Source[e.at].Text), func(r rune) bool { return !unicode.IsLetter(r) }); {
		case e.child != none && e.child == n.regent:
		case e.child != none && !n.spelled(e.child):
			class = cmp.Or(class, strings.TrimPrefix(w.shape.classes[e.child], clauseGroup))
		case n.Pair.Source[e.at].Open():
			function = cmp.Or(function, strings.TrimPrefix(n.Pair.Source[e.at].Tag.String(), "tag_"))
		case strings.ContainsFunc(text, func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Mark) }):
		case w.Languages[source].Role(text) == token.Content:
			word = cmp.Or(word, text)
		default:
			function = cmp.Or(function, text)
		}
	}
	return group + "." + cmp.Or(word, function, class, "join")
}

// pattern writes one side of the rule.
func (w *writer) pattern(side int) ale.Pattern {
	n, lang, members := w.node, w.Languages[side], w.node.members()
	var constituents []ale.Constituent
	var run []phrase.Word
	add := func(c ale.Constituent, before, after phrase.Gap) {
		constituents = segment.AppendGap(segment.AppendLiterals(constituents, lang, run), before)
		constituents, run = segment.AppendGap(append(constituents, c), after), nil
	}
	for e := range n.elements(side) {
		word, _ := n.word(side, e.at, lang)
		member := e.child
		if u := n.alternants[side][e.at]; u != nil && member == none {
			member = slices.Index(members, u)
		}
		switch value := n.value(side, e.at); {
		case member != none && (!n.spelled(member) || w.inflected[side][member]):
			add(w.constituent(side, member), phrase.Habit, phrase.Habit)
		case e.child != none:
			r := sideOf(n.children[e.child].Block, side)
			run = append(run, wordsOf(n.Pair, side)[r.Start:r.End]...)
		case value != none && n.ownsValue(value) && side == source:
			add(ale.Constituent{Kind: ale.Tag, Text: word.Tag.String(), Variable: n.valueName(value)}, phrase.Habit, phrase.Habit)
		case value != none && n.ownsValue(value):
			add(ale.Constituent{Kind: ale.Tag, Text: word.Tag.String(), Variable: n.valueName(value)}, word.Before, word.After)
		case e.at+1 < sideOf(n.Block, side).End && !slices.ContainsFunc(n.children, func(c *node) bool { return !c.fixed && sideOf(c.Block, side).Start == e.at+1 }):
			run = append(run, wordsOf(n.Pair, side)[e.at]) // the next word is the rule's own, so this one keeps its spelling
		case member != none: // l' may stand for either of two words
			run = append(run, wordsOf(n.Pair, side)[e.at])
		default:
			run = append(run, word)
		}
	}
	return ale.Pattern{Lang: lang.Code, Constituents: segment.AppendLiterals(constituents, lang, run)}
}

// constituent writes a slot, or a word that inflects.
func (w *writer) constituent(side, member int) ale.Constituent {
	n, c := w.node, ale.Constituent{Kind: ale.Slot, Regent: member == w.regent}
	if member < len(w.variables) {
		c.Variable = w.variables[member]
	}
	switch {
	case n.spelled(member):
		h := &w.morphology.Headwords[w.morphology.Headword(n.members()[member])]
		c.Kind, c.Text = ale.Lexeme, h.Row.Words[side].Text
		if member >= len(n.children) && h.Row.POS != "" {
			c.Features = append(c.Features, ale.Feature{Name: h.Row.POS})
		}
		if side == source && member == w.regent && h.Row.Class != "" {
			c.Features = append(c.Features, ale.Feature{Name: h.Row.Class})
		}
	case w.shape.classes[member] == clauseGroup:
		c.Kind, c.Text = ale.Reference, clauseGroup
		return c
	default:
		c.Features = []ale.Feature{{Name: w.shape.classes[member]}}
	}
	d := w.morphology.Demand(w.shape.entry, member, side)
	if len(d.Agreements) > 0 && (w.variables[d.With] == "" || n.spelled(d.With) && !w.inflected[side][d.With]) {
		d.Agreements = nil
	}
	if len(d.Agreements) == 0 {
		d.With = member
	}
	c.Features = append(c.Features, d.Features(slices.Concat(w.variables, make([]string, member+1))[d.With])...)
	return c
}

// valueName returns the variable of a copied value, or "" if the node's values keep their order and need none.
func (n *node) valueName(value int) string {
	last := 0
	for e := range n.elements(target) {
		if own := n.value(target, e.at); e.child == none && own != none {
			if n.valueNumber(own) < last {
				return "X" + strconv.Itoa(n.valueNumber(value))
			}
			last = n.valueNumber(own)
		}
	}
	return ""
}

func (in *induction) text(e *example, side int, r align.Range) string {
	return segment.Text(in.Languages[side], wordsOf(e.Pair, side)[r.Start:r.End])
}

// maxFillers is how many of a slot's fillers a candidate lists.
const maxFillers = 12

// slots returns the commonest head words of each slot of a rule.
func (in *induction) slots(r *rule, e *ale.Entry) (slots []candidate.Slot) {
	var variables []string
	for _, c := range e.Patterns[source].Constituents {
		if c.Kind == ale.Slot || c.Kind == ale.Reference {
			variables = append(variables, c.Variable)
		}
	}
	for member := range r.first().slots {
		var fillers []candidate.Filler
		for _, n := range r.nodes {
			c := n.children[member]
			f := candidate.Filler{Source: in.text(c.example, source, c.Source), Target: in.text(c.example, target, c.Target)}
			if c.head != nil {
				words := in.morphology.Headwords[in.morphology.Headword(c.head)].Row.Words
				f = candidate.Filler{Source: words[source].Text, Target: words[target].Text}
			}
			at := slices.IndexFunc(fillers, func(other candidate.Filler) bool { return other.Source == f.Source && other.Target == f.Target })
			if at < 0 {
				at, fillers = len(fillers), append(fillers, f)
			}
			fillers[at].Count++
		}
		slices.SortStableFunc(fillers, func(a, b candidate.Filler) int { return cmp.Compare(b.Count, a.Count) })
		slots = append(slots, candidate.Slot{Variable: variables[len(slots)], Fillers: fillers[:min(len(fillers), maxFillers)]})
	}
	return slots
}
