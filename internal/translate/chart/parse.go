package chart

import (
	"slices"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
)

const (
	// maxRow is the most words in a row of units that fills a slot, and in a learned template
	// that has a slot at its edge and stops short of punctuation. The chart grows with its square.
	maxRow = 10
	// maxSwap is the most words in two units that change places with no entry.
	maxSwap = 5
	// maxSteps bounds the time of matching slots in one sentence, and maxEdges the memory. Past either only fixed phrases match,
	// so a very ambiguous sentence degrades to pieces.
	maxSteps, maxEdges = 1_500_000, 40_000
	// nodesPerStep is how many units can be looked at for the cost of a step.
	nodesPerStep = 4
	// maxChain is the most entries of one constituent that apply to each other over one span.
	maxChain = 4
)

// match is a source pattern that ends somewhere.
type match struct {
	state    int32
	children extent
}

// parser fills a forest by CYK+, without dotted items: starts are taken from right to left, so
// every cell that a pattern can go on with is complete, and the trie is walked recursively.
type parser struct {
	forest
	pieces
	body       int              // the words before the final punctuation
	keys       [][maxKeys]int32 // for each word, its keys in the grammar, or none
	leaves     []int32          // for each word with a tag, the node that copies it
	matches    [][]match        // that begin at the current start, by their end
	path       []int32          // the children on the way through the trie
	start      int
	steps      int // counted against maxSteps
	violations []Violation
}

func (p *parser) parse(in Input) {
	n := len(in.Words)
	p.words, p.body, p.steps, p.violations = in.Words, in.Body, 0, nil
	p.nodes, p.edges, p.children, p.keys, p.leaves = p.nodes[:0], p.edges[:0], p.children[:0], p.keys[:0], p.leaves[:0]
	p.local = localSymbols{Symbols: &p.Symbols, shapes: &p.Shapes, words: p.local.words[:0], classes: p.local.classes[:0]}
	p.cells = container.Resize(p.cells, n*(n+1))
	p.matches = container.Resize(p.matches, n+1)
	p.makePieces(in)
	for i, w := range p.words {
		p.keys, p.leaves = append(p.keys, p.keysOf(w, in.From)), append(p.leaves, none)
		if w.Tag != token.NoTag {
			p.leaves[i] = p.newNode(Span{i, i + 1}, nil)
			p.addEdge(p.leaves[i], p.tagged[i:i+1], p.items, extent{})
		}
	}
	for p.start = n - 1; p.start >= 0; p.start-- {
		for end := range p.matches {
			p.matches[end] = p.matches[end][:0]
		}
		p.readWord(0, p.start)
		for end := p.start + 1; end <= n; end++ {
			p.complete(Span{p.start, end})
			p.readSlots(0, p.start, end)
		}
	}
}

// maxKeys allows for a word's own key, and for those of the two words that l' may stand for.
const maxKeys = 3

// keysOf returns the keys that a word matches.
func (p *parser) keysOf(w phrase.Word, lang *token.Language) [maxKeys]int32 {
	key := w.Key()
	keys, n := [maxKeys]int32{p.Keys.Find(key), none, none}, 1
	for _, both := range lang.BeforeVowel {
		if both[1] == key && n < maxKeys {
			keys[n], n = p.Keys.Find(both[0]), n+1
		}
	}
	return keys
}

// reach records that the patterns through a state have matched up to a word, and goes on from there.
func (p *parser) reach(at int32, end int) {
	s := &p.States[at]
	unary := len(p.path) == 1 && !s.Phrase && p.nodes[p.path[0]].Span == Span{p.start, end}
	if s.ends() && !unary && p.fits(s, end) {
		p.matches[end] = append(p.matches[end], match{at, p.store(p.path...)})
	}
	if end == len(p.words) {
		return
	}
	p.readWord(at, end)
	if s.Slots.End > s.Slots.Start {
		for next := end + 1; next <= len(p.words); next++ {
			p.readSlots(at, end, next)
		}
	}
}

// fits reports whether a pattern may end at a word.
func (p *parser) fits(s *state, end int) bool {
	boundary := func(at int) bool {
		return at == 0 || at >= p.body || p.words[at].Kind == token.Mark || p.words[at-1].Kind == token.Mark
	}
	return end-p.start <= maxRow || (!s.OpenStart || boundary(p.start)) && (!s.OpenEnd || boundary(end))
}

// readWord goes on from a state with the word at a position, and with its tag.
func (p *parser) readWord(from int32, at int) {
	for _, key := range p.keys[at] {
		if key == none {
			continue
		}
		if next := p.step(from, key); next != none {
			p.reach(next, at+1)
		}
	}
	if p.leaves[at] != none {
		if next := p.step(from, tagLabel(p.words[at].Tag)); next != none {
			p.descend(next, p.leaves[at], at+1)
		}
	}
}

// readSlots goes on from a state with each unit or row over some words that one of its slots admits.
func (p *parser) readSlots(from int32, start, end int) {
	c, arcs := p.cell(start, end), p.States[from].Slots
	if c.row == none && c.nodes.End == c.nodes.Start {
		return
	}
	for _, arc := range p.Slots[arcs.Start:arcs.End] {
		if p.steps++; p.exhausted() {
			return
		}
		if arc.Constraint == unconstrained {
			if c.row != none {
				p.descend(arc.Next, c.row, end)
			}
			continue
		}
		p.steps += int(c.nodes.End-c.nodes.Start) / nodesPerStep
		for n := c.nodes.Start; n < c.nodes.End; n++ {
			if p.Constraints[arc.Constraint].admits(p.nodes[n].seen()) {
				p.descend(arc.Next, n, end)
			}
		}
	}
}

func (p *parser) descend(next, child int32, end int) {
	p.path = append(p.path, child)
	p.reach(next, end)
	p.path = p.path[:len(p.path)-1]
}

// complete makes the nodes of a span: the units that patterns match, those that entries of one
// constituent make of them, and the rows of units.
func (p *parser) complete(span Span) {
	c := p.cell(span.Start, span.End)
	first := int32(len(p.nodes))
	p.apply(span, p.matches[span.End], first)
	p.addPieces(span, first)
	for generation, from := 0, first; generation < maxChain && int(from) < len(p.nodes); generation++ {
		to := int32(len(p.nodes))
		p.apply(span, p.unary(from, to, generation == 0), to)
		from = to
	}
	*c = cell{nodes: extent{first, int32(len(p.nodes))}, unit: none}
	if c.nodes.End == first+1 && !p.nodes[first].seen().hidden {
		c.unit = first
	}
	for n := first; n < c.nodes.End && c.unit != first; n++ {
		if p.nodes[n].seen().hidden {
			continue
		}
		if c.unit == none {
			c.unit = p.newNode(span, nil)
		}
		p.addEdge(c.unit, p.pass, p.items, p.store(n))
	}
	p.addRows(span, c)
}

// unary returns the matches of patterns that are one slot, on some nodes of the current span.
// A slot that asks nothing counts only if open is set, or it would match its own result.
func (p *parser) unary(from, to int32, open bool) (matches []match) {
	arcs := p.States[0].Slots
	for _, arc := range p.Slots[arcs.Start:arcs.End] {
		if s := &p.States[arc.Next]; !s.ends() || arc.Constraint == unconstrained && !open || p.exhausted() {
			continue
		}
		p.steps += int(to-from) / nodesPerStep
		for n := from; n < to; n++ {
			if p.Constraints[arc.Constraint].admits(p.nodes[n].seen()) {
				matches = append(matches, match{arc.Next, p.store(n)})
			}
		}
	}
	return matches
}

// noteViolations records the prohibited patterns among the matches over a span.
func (p *parser) noteViolations(span Span, matches []match) {
	for _, m := range matches {
		rules, children := p.States[m.state].Detailed, p.children[m.children.Start:m.children.End]
		for i := rules.Start; i < rules.End && (!p.exhausted() || p.States[m.state].Phrase); i++ {
			if d := &p.Details[p.Rules[i].Detail]; d.Prohibited {
				if _, ok := p.unify(d, children); ok && p.wholeWords(span) {
					p.violations = append(p.violations, p.violation(&p.Rules[i], span, slices.Clone(children)))
				}
			}
		}
	}
}

// apply adds the edges of matches over a span, to nodes from first on.
func (p *parser) apply(span Span, matches []match, first int32) {
	p.noteViolations(span, matches)
	for _, m := range matches {
		s, children := &p.States[m.state], p.children[m.children.Start:m.children.End]
		if p.exhausted() && !s.Phrase || p.removed(span, children) {
			continue
		}
		p.steps += int(s.Detailed.End-s.Detailed.Start) * (1 + (len(p.nodes)-int(first))/nodesPerStep)
		whole := s.Phrase && span.Start == 0 && span.End >= p.body
		named := p.named(span, s)
		for _, rules := range [...]extent{s.Plain, s.Flawed} {
			if rules.End > rules.Start && !named {
				p.addEdge(p.nodeFor(span, nil, first), p.Rules[rules.Start:rules.End], p.Items, m.children).whole = whole
			}
		}
		for i := s.Detailed.Start; i < s.Detailed.End; i++ {
			if d := &p.Details[p.Rules[i].Detail]; !d.Prohibited && p.hasCapitals(span, d) && (!named || d.Capitals != nil) {
				if made, ok := p.unify(d, children); ok && !p.repeats(span, children, &p.Rules[i]) {
					p.addEdge(p.nodeFor(span, made, first), p.Rules[i:i+1], p.Items, m.children).whole = whole
				}
			}
		}
	}
}

// repeats reports whether a rule would apply to what it has just made of the same words.
func (p *parser) repeats(span Span, children []int32, r *rule) bool {
	return len(children) == 1 && p.nodes[children[0]].Span == span && &p.edges[p.nodes[children[0]].edge].rules[0] == r
}

// removed reports whether some violation rules out a unit.
func (p *parser) removed(span Span, children []int32) bool {
	for i := range p.violations {
		if p.removes(&p.violations[i], span, children) {
			return true
		}
	}
	return false
}

// nodeFor returns the node from first on that has a signature, adding it if need be.
func (p *parser) nodeFor(span Span, s *signature, first int32) int32 {
	for n := first; int(n) < len(p.nodes); n++ {
		if p.nodes[n].equal(s) {
			return n
		}
	}
	return p.newNode(span, s)
}

// addRows sets the node of the units that stand side by side over a span. A long row must start
// the sentence, which is all that a sentence needs to have some translation.
func (p *parser) addRows(span Span, c *cell) {
	if c.row = c.unit; span.Len() > maxRow && span.Start > 0 {
		return
	}
	join := p.innerJoin
	if span.Start == 0 {
		join = p.join
	}
	for at := span.Start + 1; at < min(span.End, p.body); at++ {
		left, right := p.cell(span.Start, at).row, p.cell(at, span.End).unit
		if left == none || right == none {
			continue
		}
		if c.row == c.unit {
			if c.row = p.newNode(span, nil); c.unit != none {
				p.addEdge(c.row, p.pass, p.items, p.store(c.unit))
			}
		}
		p.addEdge(c.row, join, p.items, p.store(left, right))
	}
}

// exhausted reports whether a sentence has had all the matching of slots that it may.
func (p *parser) exhausted() bool { return p.steps > maxSteps || len(p.edges) > maxEdges }
