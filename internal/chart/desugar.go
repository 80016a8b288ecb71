package chart

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine/ale"
)

// maxAnyOrder is the most orders in which one pattern is matched: those of six constituents.
const maxAnyOrder = 720

// production is an entry in one direction and one order, with no repetition left in it.
type production struct {
	source, target []term
	groups         []string
	prohibited     bool
	repair         []ale.Constituent
	// weighed is the constituents whose classes make it specific. Each further member of a repetition
	// counts like the whole pattern, so that one list is as good as the entry applied again and again.
	weighed []term
	hidden  bool // made for a repetition, so it has no weight of its own
}

// term is a constituent with its counterpart on the other side settled.
type term struct {
	ale.Constituent
	link int // the same on the constituents that correspond; 0 if there is none
}

// desugar returns the productions of a source pattern and a target pattern. Each repeated
// constituent becomes a reference to a hidden entry, whose name starts with hidden.
func desugar(source, target []ale.Constituent, hidden string) ([]production, error) {
	from, blocks := flatten(nil, nil, source)
	to, _ := flatten(nil, nil, target)
	correspond(from, to)
	written := slices.Clone(from)
	var productions []production
	for i := range from {
		if from[i].Repeated {
			name := fmt.Sprintf("%s\x00%d", hidden, i)
			j := slices.IndexFunc(to, func(t term) bool { return t.link == from[i].link })
			var translation *term
			if j >= 0 {
				translation = &to[j]
			}
			productions = append(productions, repetition(name, &from[i], translation)...)
			productions[len(productions)-1].weighed = written
		}
	}
	orders := [][]term{from}
	for _, block := range blocks {
		var more [][]term
		for _, order := range orders {
			permute(order, block.Start, block.End, &more)
		}
		if orders = more; len(orders) > maxAnyOrder {
			return nil, fmt.Errorf("< > allows more than %d orders here; split the pattern into entries of at most six free constituents", maxAnyOrder)
		}
	}
	for _, order := range orders {
		productions = append(productions, production{source: order, target: to, weighed: written})
	}
	return productions, nil
}

// flatten lists constituents in written order, with the ranges that may be in any order.
func flatten(terms []term, blocks []extent, constituents []ale.Constituent) ([]term, []extent) {
	for _, c := range constituents {
		if c.Kind != ale.AnyOrder {
			terms = append(terms, term{Constituent: c})
			continue
		}
		start := len(terms)
		terms, _ = flatten(terms, nil, c.Members)
		blocks = append(blocks, extent{int32(start), int32(len(terms))})
	}
	return terms, blocks
}

func permute(terms []term, start, end int32, into *[][]term) {
	if start+1 >= end {
		*into = append(*into, terms)
	}
	for i := start; i < end && start+1 < end && len(*into) <= maxAnyOrder; i++ {
		moved := slices.Clone(terms)
		moved[start], moved[i] = moved[i], moved[start]
		permute(moved, start+1, end, into)
	}
}

// correspond links the constituents of two patterns: by variable, then by name and order, then
// regent to regent, and last the remaining ones of a kind in order.
func correspond(source, target []term) {
	unbound := func(a, b *term) bool { return a.Variable == "" && b.Variable == "" && a.Kind == b.Kind }
	for i := range source {
		source[i].link = i + 1
	}
	taken := make([]bool, len(source))
	for _, matches := range [...]func(a, b *term) bool{
		func(a, b *term) bool { return a.Variable != "" && a.Variable == b.Variable },
		func(a, b *term) bool {
			return unbound(a, b) && a.Kind != ale.Literal && a.Text == b.Text && firstFeature(a) == firstFeature(b)
		},
		func(a, b *term) bool { return a.Regent && b.Regent && a.Kind != ale.Literal && b.Kind != ale.Literal },
		func(a, b *term) bool {
			return unbound(a, b) && a.Kind == ale.Lexeme && firstFeature(a) == firstFeature(b)
		},
		func(a, b *term) bool { return unbound(a, b) && (a.Kind == ale.Slot || a.Kind == ale.Reference) },
		func(a, b *term) bool { return unbound(a, b) && a.Repeated && b.Repeated && a.Kind != ale.Tag },
	} {
		for j := range target {
			for i := 0; i < len(source) && target[j].link == 0; i++ {
				if !taken[i] && matches(&source[i], &target[j]) {
					taken[i], target[j].link = true, source[i].link
				}
			}
		}
	}
}

func firstFeature(t *term) string {
	if len(t.Features) == 0 {
		return ""
	}
	return t.Features[0].Name
}

// repetition returns the two productions of "one or more", and makes the repeated terms refer
// to them. Agreement moves to the references, where it applies to every member.
func repetition(name string, source, target *term) []production {
	rest := term{ale.Constituent{Kind: ale.Reference, Text: name}, 2}
	member := func(t *term) []term {
		if t == nil {
			return nil
		}
		one := term{t.Constituent, 1}
		one.Repeated, one.Regent, one.Variable = false, false, "Member"
		agrees := func(f ale.Feature) bool { return f.Variable != "" }
		one.Features = slices.DeleteFunc(slices.Clone(t.Features), agrees)
		t.Kind, t.Text, t.Repeated = ale.Reference, name, false
		t.Features = slices.DeleteFunc(slices.Clone(t.Features), func(f ale.Feature) bool { return !agrees(f) })
		return []term{one}
	}
	from, to := member(source), member(target)
	return []production{
		{source: from, target: to, groups: []string{name}, hidden: true},
		{source: append(from, rest), target: append(to, rest), groups: []string{name}, hidden: true},
	}
}
