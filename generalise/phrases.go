package generalise

import (
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
)

// This file proposes a phrase or a clause as it stands, if the rules cannot be counted on to give it
// and it is likely to come again in other sentences. Those are a grammar's idioms and its exceptions.

const (
	// minPhraseUse is the least use that such an entry is expected to have in as much text again.
	minPhraseUse = 0.4
	// minPhraseShare is the least share of its source's occurrences that it needs.
	minPhraseShare = 0.3
)

// phrasing is the translations of some source words.
type phrasing struct {
	weight  float64 // of all their occurrences
	targets []uint64
	nodes   [][]*node // of each
}

// verbatim hashes the words of a node on one side, whatever its copied values.
func (n *node) verbatim(side int) (hash uint64) {
	r := sideOf(n.Block, side)
	for at, w := range wordsOf(n.Pair, side)[r.Start:r.End] {
		switch {
		case n.value(side, r.Start+at) != none:
			hash = container.Mix(hash+1, container.Hash(w.Shape()))
		case side == source:
			hash = container.Mix(hash+1, container.Hash(w.Key()))
		default:
			hash = container.Mix(hash+1, container.Hash(w.Symbol()))
		}
	}
	return hash
}

// adjuncts returns the runs of a node that open with a preposition and end where a phrase or the node
// does, as nodes with no rule. Each takes the unlinked function words before its translation.
func (in *induction) adjuncts(n *node, reach align.Reach) (found []*node) {
	elements, lang := slices.Collect(n.elements(source)), in.Languages[source]
	role := func(e element) token.Role {
		if e.child != none {
			return token.Content
		}
		return lang.Role(n.Pair.Source[e.at].Text)
	}
	for i, first := range elements {
		if i == 0 || role(first) != token.Connective || role(elements[i-1]) != token.Content {
			continue
		}
		for j := i + 2; j <= len(elements); j++ {
			b := align.Block{Source: align.Range{Start: first.at, End: n.Source.End}}
			if j < len(elements) {
				b.Source.End = elements[j].at
			}
			if n.Pair.Source[elements[j-1].at].Kind == token.Mark {
				break
			}
			var ok bool
			if b.Target, ok = reach.Partner(b.Source); !ok || j < len(elements) && (role(elements[j]) != token.Connective || elements[j-1].child == none) {
				continue
			}
			if adjunct := in.adjunct(n, b, reach); len(adjunct.children) > 0 && adjunct.Target != n.Target {
				found = append(found, adjunct)
			}
		}
	}
	return found
}

// phrasings returns the phrases and clauses inside the examples, by their source, the shortest first.
func (p *proposal) phrasings() (all []*phrasing) {
	bySource := map[uint64]*phrasing{}
	add := func(n *node) {
		key, translation := n.verbatim(source), n.verbatim(target)
		if bySource[key] == nil {
			bySource[key] = &phrasing{}
			all = append(all, bySource[key])
		}
		w := bySource[key]
		if w.weight += n.weight; !slices.Contains(w.targets, translation) {
			w.targets, w.nodes = append(w.targets, translation), append(w.nodes, nil)
		}
		at := slices.Index(w.targets, translation)
		w.nodes[at] = append(w.nodes[at], n)
		p.clauses[key] = p.clauses[key] || n.head == nil && n.within == nil
	}
	for i := range p.examples {
		if e := &p.examples[i]; e.root != nil {
			reach := e.Reach()
			e.root.walk(func(n *node) bool {
				for _, adjunct := range p.adjuncts(n, reach) {
					add(adjunct)
				}
				if n != e.root {
					add(n)
				}
				return true
			})
		}
	}
	slices.SortStableFunc(all, func(a, b *phrasing) int { return a.nodes[0][0].Source.Len() - b.nodes[0][0].Source.Len() })
	return all
}

func (p *proposal) addPhrases() {
	p.verbatims, p.clauses = map[*node]int{}, map[uint64]bool{}
	all := p.phrasings()
	once, twice := 1.0, 0.0
	for _, w := range all {
		for _, nodes := range w.nodes {
			if len(nodes) == 1 {
				once++
			} else if len(nodes) == 2 {
				twice++
			}
		}
	}
	for _, w := range all {
		for _, nodes := range w.nodes {
			// By Good and Turing's estimate, with the discount that Ney derives from it.
			p.addPhrase(nodes, w.weight, max(2*twice/once, float64(len(nodes))-once/(once+2*twice)))
		}
	}
}

// addPhrase proposes the uses of one translation, given the weight of all its source's and how often it will come again.
func (p *proposal) addPhrase(nodes []*node, total, recurrences float64) {
	var weight, needed float64
	for _, n := range nodes {
		var d derivation
		if n.within != nil { // it is needed only where the rule around it is missing
			d.gaps = int(flag(n.within.rule == nil))
		} else {
			p.derive(n, &d)
		}
		if weight += n.weight; !p.sure(&d) {
			needed += n.weight
		}
	}
	first := nodes[0]
	joins := slices.ContainsFunc(first.children, func(c *node) bool { return c.head == nil })
	if first.head != nil && classify.IsTerm(first.Pair, first.Block) && p.isTerm(first) {
		if 2*needed > weight && weight >= minPhraseShare*total && (len(nodes) > 1 || writtenAsOne(first)) {
			p.addTerm(nodes, total)
		}
		return
	}
	if joins && len(nodes) == 1 || weight < minPhraseShare*total || recurrences*needed/float64(len(nodes)) < minPhraseUse || !p.sound(&rule{nodes: []*node{first.flat()}}) {
		return
	}
	at := p.addVerbatim(candidate.Phrase, nodes, weight/(total+doubt))
	for _, n := range nodes {
		p.verbatims[n] = at
	}
}

// isTerm reports whether a node has no function word, so that it may be a row.
func (in *induction) isTerm(n *node) bool {
	for side, lang := range in.Languages {
		words := wordsOf(n.Pair, side)[sideOf(n.Block, side).Start:sideOf(n.Block, side).End]
		for _, w := range []phrase.Word{words[0], words[len(words)-1]} {
			if !w.Part() && lang.Role(w.Text) != token.Content {
				return false
			}
		}
	}
	return true
}

// writtenAsOne reports whether the source of a node is written as one word.
func writtenAsOne(n *node) bool {
	words := n.Pair.Source[n.Source.Start:n.Source.End]
	return !words[len(words)-1].Part() && !slices.ContainsFunc(words[:len(words)-1], func(w phrase.Word) bool { return !w.Part() })
}

// addTerm proposes some nodes as a row, given the weight of all their source's translations.
func (p *proposal) addTerm(nodes []*node, total float64) {
	w := p.term(nodes)
	for _, at := range w.places {
		w.weight += at.weight
	}
	if !p.credible(w) {
		return
	}
	share := logRatio(w.weight, total+doubt)
	w.evidence[candidate.Forward], w.evidence[candidate.Precision], w.evidence[candidate.Recency] = share, share, logRatio(latest(nodes[0].Pair), 1)
	at := p.addWord(w)
	for _, n := range nodes {
		p.verbatims[n] = at
	}
}

func flag(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

// flat returns a node with the same words, and no child but its head.
func (n *node) flat() *node {
	flat := &node{Block: n.Block, example: n.example, regent: none, head: n.head}
	if n.head != nil {
		flat.regent, flat.children = 0, []*node{{Block: n.head.Block, example: n.example, regent: none, head: n.head, leaf: true, fixed: true}}
	}
	return flat
}

// addVerbatim proposes the words of some nodes as they stand, given their share of their source's translations.
func (p *proposal) addVerbatim(kind candidate.Kind, nodes []*node, share float64) int {
	n := nodes[0].flat()
	members := len(n.members())
	w := writer{induction: p.induction, rule: &rule{inflected: [2][]bool{make([]bool, members), make([]bool, members)}}, node: n, regent: none}
	c := candidate.Candidate{Kind: kind, Entry: &ale.Entry{Name: string(kind), Patterns: []ale.Pattern{w.pattern(source), w.pattern(target)}}}
	switch {
	case n.head != nil && p.class(n) != "" && p.isAsked(p.class(n)):
		c.Entry.Name = w.name()
		p.markRegent(&c.Entry.Patterns[source], n)
	case n.head == nil && p.clauses[n.verbatim(source)]:
		c.Entry.Name = w.name()
	}
	places := make([]place, len(nodes))
	for i, n := range nodes {
		places[i] = place{n.example, n.Block}
	}
	c.Evidence[candidate.Forward] = logRatio(share, 1)
	c.Evidence[candidate.Precision], c.Evidence[candidate.Recency] = c.Evidence[candidate.Forward], logRatio(latest(n.Pair), 1)
	p.weighWords(&c.Evidence, places[0], nil)
	return p.add(c, places)
}

// markRegent gives the source pattern of a fixed phrase its regent, so that it can fill a slot. That needs
// the head to be a word of the pattern by itself.
func (p *proposal) markRegent(pattern *ale.Pattern, n *node) {
	form := n.head.Forms[source]
	at := -1
	for i, c := range pattern.Constituents {
		joined := i > 0 && pattern.Constituents[i-1].Kind == ale.Join
		if c.Kind == ale.Literal && token.Fold(c.Text) == token.Fold(form) && !joined {
			at = i
		}
	}
	if at < 0 {
		return
	}
	regent := ale.Constituent{Kind: ale.Lexeme, Regent: true, Text: form, Features: []ale.Feature{{Name: p.class(n)}}}
	for _, value := range p.morphology.Citation(n.head) { // so that it matches this form alone
		regent.Features = append(regent.Features, ale.Feature{Name: value})
	}
	pattern.Constituents[at] = regent
}

// adjunct makes a node of a block in n, with its target widened to whole children and the function words before them.
func (in *induction) adjunct(n *node, b align.Block, reach align.Reach) *node {
	inside := slices.DeleteFunc(slices.Clone(n.children), func(c *node) bool { return !b.Holds(c.Block) })
	for _, c := range n.children {
		if c.Source.Start >= b.Source.Start && c.Source.End <= b.Source.End && !slices.Contains(inside, c) {
			b.Target, inside = align.Range{Start: min(b.Target.Start, c.Target.Start), End: max(b.Target.End, c.Target.End)}, append(inside, c)
		}
	}
	for at := b.Target.Start - 1; at >= n.Target.Start && reach.Target[at].Len() == 0 && in.Languages[target].Role(n.Pair.Target[at].Text) != token.Content; at-- {
		b.Target.Start = at
	}
	return &node{Block: b, example: n.example, children: inside, regent: none, within: n}
}
