package chart

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
)

const (
	// maxSpellings is how many derivations of a node are kept for the same letters of the goal.
	// They differ in capitals, spacing or the words that they inflect.
	maxSpellings = 4
	// avoidance is the cost of a rule that is to be avoided. It outweighs all else that a rule scores.
	avoidance = 100
	// maxReachSteps bounds the search for one goal.
	maxReachSteps = 5_000_000
)

// Reach is how much of a wanted translation a grammar can give, whatever it prefers.
type Reach struct {
	// Derivations spell it, but for capitals, spacing and the choice among a word's forms. The best is first.
	Derivations []Derivation
	Parts       []Part
}

// Part is a unit of the sentence whose translation is some words of the goal.
type Part struct {
	Derivation
	Goal Span
}

// Reach decodes by force: it keeps only the derivations whose words stand in the goal.
// Words are compared by their letters, since rules may cut a compound otherwise than the goal does.
// It uses as few as it can of the rules that are to be avoided, which lower its scores.
func (g *Grammar) Reach(in Input, goal segment.Sentence, avoided map[Origin]bool) Reach {
	s := g.searcher(in)
	defer searchers.Put(s)
	s.addRoot()
	r := reacher{searcher: s, avoided: avoided, bounds: map[int]int{0: 0}, spans: make([][]Span, len(s.nodes))}
	body := 0
	for i, w := range goal.Words {
		r.goal += letters(w.Text)
		if r.bounds[len(r.goal)] = i + 1; i < goal.Body {
			body = len(r.goal)
		}
	}
	for at := range len(r.goal) + 1 {
		if _, ok := r.bounds[at]; ok || in.To.Compounds {
			r.starts = append(r.starts, at)
		}
	}
	var reach Reach
	for n := range s.nodes {
		r.force(int32(n))
		for i, span := range r.spans[n] {
			h := s.nodes[n].best[i]
			start, opens := r.bounds[span.Start]
			end, closes := r.bounds[span.End]
			switch kind := h.edge.rules[h.rule].Origin.Kind; {
			case int32(n) == s.root && span.Start == 0 && span.End >= body && closes:
				reach.Derivations = append(reach.Derivations, s.derivation(h))
			case opens && closes && end > start && kind != passing && kind != FromJoin:
				reach.Parts = append(reach.Parts, Part{s.derivation(h), Span{start, end}})
			}
		}
	}
	slices.SortStableFunc(reach.Derivations, func(a, b Derivation) int { return cmp.Compare(b.Score, a.Score) })
	return reach
}

// letters returns a text without its capitals and spaces.
func letters(text string) string { return strings.ReplaceAll(token.Fold(text), " ", "") }

// reacher gives each node the hypotheses that spell some of a goal, from the leaves up.
type reacher struct {
	*searcher
	avoided map[Origin]bool
	goal    string
	bounds  map[int]int // the word of the goal that starts at a byte
	starts  []int       // the bytes at which a unit may start
	spans   [][]Span    // for each node, the bytes that each of its hypotheses spells
	work    int
}

// attempt is a rule of an edge, tried at one place in the goal.
type attempt struct {
	edge  *edge
	rule  int32
	start int
	ranks []int32
}

// force gives a node the hypotheses that spell some of the goal. Its children have theirs.
func (r *reacher) force(n int32) {
	for i := r.nodes[n].edge; i != none; i = r.edges[i].next {
		e := &r.edges[i]
		a := attempt{edge: e, ranks: make([]int32, len(r.childrenOf(e)))}
		r.addPlaceholders(e)
		for a.rule = range int32(len(e.rules)) {
			for _, a.start = range r.starts {
				r.spell(&a, 0, a.start)
			}
		}
	}
}

// addPlaceholders gives any one hypothesis to each child of an edge that spells nothing of the goal,
// since one of the edge's rules may drop that child's words.
func (r *reacher) addPlaceholders(e *edge) {
	for _, child := range r.childrenOf(e) {
		if n := &r.nodes[child]; len(n.best) == 0 {
			first := &r.edges[n.edge] // whose children have theirs, as they were forced before
			n.best = append(n.best, r.combine(first, 0, make([]int32, len(r.childrenOf(first))), 0))
		}
	}
}

// spell matches the items of a rule from the ith on, at a byte of the goal.
func (r *reacher) spell(a *attempt, i int32, at int) {
	if r.work++; r.work > maxReachSteps {
		return
	}
	rule := &a.edge.rules[a.rule]
	d, items := r.detail(rule), a.edge.items[rule.Target.Start:rule.Target.End]
	forms := func(out *output, next int32) {
		for _, form := range r.realiser.forms(out) {
			if text := letters(form); strings.HasPrefix(r.goal[at:], text) {
				r.spell(a, next, at+len(text))
			}
		}
	}
	switch {
	case int(i) == len(items):
		r.keep(a, Span{a.start, at})
	case d != nil && d.Lexeme != "" && len(d.Target) > 0:
		forms(&d.Target[0], int32(len(items)))
	case d != nil && d.Lexeme == "" && d.Target[i].Lexeme != "":
		forms(&d.Target[i], i+1)
	case items[i] >= 0:
		if text := letters(r.local.word(int32(items[i])).Text); strings.HasPrefix(r.goal[at:], text) {
			r.spell(a, i+1, at+len(text))
		}
	default:
		for rank, span := range r.spans[r.childrenOf(a.edge)[^items[i]]] {
			if span.Start == at {
				a.ranks[^items[i]] = int32(rank)
				r.spell(a, i+1, span.End)
			}
		}
	}
}

// forms returns the ways in which an output that inflects may be written.
func (r *realiser) forms(out *output) []string {
	forms := []string{strings.TrimSuffix(out.Lexeme, phrase.Joint)}
	for _, reading := range r.Lexicon().Forms(r.Reader.Language.Code, out.Lexeme, nil) {
		if form := strings.TrimSuffix(reading.Text, phrase.Joint); !slices.Contains(forms, form) {
			forms = append(forms, form)
		}
	}
	return forms
}

// keep adds a hypothesis to its node, unless better ones spell the same bytes.
func (r *reacher) keep(a *attempt, span Span) {
	h, n := r.combine(a.edge, a.rule, a.ranks, 0), a.edge.head
	if r.avoided[a.edge.rules[a.rule].Origin] {
		h.score, h.rules = h.score-avoidance, h.rules-avoidance
	}
	best, alike, worst := r.nodes[n].best, 0, -1
	for i, other := range r.spans[n] {
		if other != span {
			continue
		}
		if best[i].hash == h.hash { // the same words, so only the better one stays
			alike, worst = maxSpellings, i
			break
		}
		if alike++; worst < 0 || best[i].score < best[worst].score {
			worst = i
		}
	}
	if alike < maxSpellings {
		r.nodes[n].best, r.spans[n] = append(r.nodes[n].best, h), append(r.spans[n], span)
	} else if h.score > best[worst].score {
		best[worst] = h
	}
}
