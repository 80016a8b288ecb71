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
// constituent becomes a reference to a hidden entry, which is named after the source pattern's place.
func desugar(source, target []ale.Constituent, entry, pattern int) ([]production, error) {
	from, to := flatten(nil, source), flatten(nil, target)
	correspond(from, to)
	written := slices.Clone(from)
	var productions []production
	for i := range from {
		if from[i].Repeated {
			name := fmt.Sprintf("%d.%d\x00%d", entry, pattern, i) // like no written name
			j := slices.IndexFunc(to, func(t term) bool { return t.link == from[i].link })
			var translation *term
			if j >= 0 {
				translation = &to[j]
			}
			productions = append(productions, repetition(name, &from[i], translation)...)
			productions[len(productions)-1].weighed = written
		}
	}
	orders := choices{from}
	if slices.ContainsFunc(source, func(c ale.Constituent) bool { return c.Kind == ale.AnyOrder }) {
		orders, _ = ordersOf(source, from, false)
	}
	if len(orders) > maxAnyOrder {
		return nil, fmt.Errorf("< > allows more than %d orders here; split the pattern into entries of at most six free constituents", maxAnyOrder)
	}
	for _, order := range orders {
		productions = append(productions, production{source: order, target: to, weighed: written})
	}
	return productions, nil
}

// flatten appends constituents in written order, with the members of each < > in its place.
func flatten(terms []term, constituents []ale.Constituent) []term {
	for _, c := range constituents {
		if c.Kind == ale.AnyOrder {
			terms = flatten(terms, c.Members)
		} else {
			terms = append(terms, term{Constituent: c})
		}
	}
	return terms
}

// choices are the orders in which some terms may stand.
type choices [][]term

// ordersOf returns the orders of some constituents, which may themselves change places if free is
// set. Their flattened terms are the first of terms, and rest is the others.
func ordersOf(constituents []ale.Constituent, terms []term, free bool) (orders choices, rest []term) {
	members := make([]choices, len(constituents))
	for i, c := range constituents {
		if c.Kind == ale.AnyOrder {
			members[i], terms = ordersOf(c.Members, terms, true)
		} else {
			members[i], terms = choices{terms[:1]}, terms[1:]
		}
	}
	return appendOrders(nil, nil, members, free), terms
}

// appendOrders appends each way to continue start with all the members. It stops past maxAnyOrder.
func appendOrders(orders choices, start []term, members []choices, free bool) choices {
	if len(members) == 0 {
		return append(orders, start)
	}
	for next := 0; next == 0 || free && next < len(members); next++ {
		moved := slices.Clone(members)
		moved[0], moved[next] = moved[next], moved[0]
		for _, own := range moved[0] {
			if len(orders) > maxAnyOrder {
				return orders
			}
			orders = appendOrders(orders, slices.Concat(start, own), moved[1:], free)
		}
	}
	return orders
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
