package generalise

import (
	"math"
	"slices"
	"strings"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
	"github.com/alewright/alewright/internal/text/score"
)

// proposal is the candidates of a grammar, while they are gathered and put in order.
type proposal struct {
	*induction
	all          []candidate.Candidate
	byID         map[string]int
	ofRule       map[*rule]int
	verbatims    map[*node]int   // the candidate that gives it as it stands
	clauses      map[uint64]bool // the sources of those that stand beside others
	ofHeadword   map[int]int
	idle         map[int]bool    // the candidates that are not worth proposing after all
	asked        map[string]bool // the classes that some slot asks for
	plausibility []score.Plausibility
}

func (in *induction) candidates() []candidate.Candidate {
	p := proposal{
		induction: in, byID: map[string]int{}, ofRule: map[*rule]int{}, ofHeadword: map[int]int{}, asked: map[string]bool{},
		plausibility: score.Plausibilities(in.Pairs),
	}
	for _, r := range in.rules {
		for _, class := range r.classes {
			p.asked[class] = true
		}
	}
	p.dropUnaskedParents()
	words := in.words()
	fit, headwords := in.proposable(words), len(in.morphology.Headwords)
	for n, w := range words[:headwords] {
		if fit[w] {
			p.ofHeadword[n] = p.addWord(w)
		}
	}
	terms := words[headwords:]
	for _, r := range in.rules {
		if !r.term {
			p.ofRule[r] = p.addRule(r)
			continue
		}
		if fit[terms[0]] {
			p.ofRule[r] = p.addWord(terms[0])
		}
		terms = terms[1:]
	}
	p.addPhrases()
	p.dropIdle()
	for _, r := range in.rules {
		if n, ok := p.ofRule[r]; ok {
			p.addNeeds(&p.all[n], r)
		}
	}
	return p.ordered(p.ways())
}

// dropUnaskedParents puts each class directly under the nearest one that some slot asks for.
func (p *proposal) dropUnaskedParents() {
	pruned := featuretree.Tree{}
	for name, class := range p.classes {
		for class.Parent != "" && !p.asked[class.Parent] && !p.declared[class.Parent] {
			class.Parent = p.classes[class.Parent].Parent
		}
		pruned[name] = class
	}
	p.classes = pruned
}

// isAsked reports whether the project has a class, or some slot takes it.
func (p *proposal) isAsked(class string) bool {
	return slices.ContainsFunc(p.classes.Lineage(class), func(f lexicon.Feature) bool { return p.asked[f.Value] || p.declared[f.Value] })
}

// add returns the place of a candidate that some places show. Of two with one ID the first stands.
func (p *proposal) add(c candidate.Candidate, places []place) int {
	c.ID, c.From, c.To = c.Identify(), p.Languages[source].Code, p.Languages[target].Code
	if n, ok := p.byID[c.ID]; ok {
		if p.idle[n] && c.Kind == candidate.Sentence {
			p.idle[n], p.all[n].Kind = false, c.Kind
		}
		return n
	}
	for i, at := range places {
		if i == 0 || at.example != places[i-1].example {
			if c.Support += len(at.Occurrences); len(c.Examples) < maxExamples {
				c.Examples = append(c.Examples, at.Occurrences[0].ID)
			}
		}
	}
	// Words say most about what few sentences show.
	shrink := float32(math.Pow(float64(c.Support), lexicalShrink))
	c.Evidence[candidate.LexicalBackward], c.Evidence[candidate.LexicalForward] = c.Evidence[candidate.LexicalBackward]/shrink, c.Evidence[candidate.LexicalForward]/shrink
	c.Confidence = math.Exp(float64(c.Evidence[candidate.Precision]+c.Evidence[candidate.Forward]) / 2)
	c.Features = p.declarations(&c)
	p.byID[c.ID], p.all = len(p.all), append(p.all, c)
	return len(p.all) - 1
}

// lexicalShrink is the power of its support by which the words of a candidate count less.
const lexicalShrink = 0.25

// weighWords sets the probability of some words of an example one by one, in both directions.
func (p *proposal) weighWords(evidence *candidate.Evidence, at place, slots []align.Block) {
	both := p.plausibility[at.number]
	for side, measure := range [...]int{candidate.LexicalBackward, candidate.LexicalForward} {
		var sum float32
		for word, r := sideOf(at.Block, side).Start, sideOf(at.Block, side); word < r.End; word++ {
			if !slices.ContainsFunc(slots, func(b align.Block) bool { return sideOf(b, side).Start <= word && word < sideOf(b, side).End }) {
				sum += [...][]float32{both.Source, both.Target}[side][word]
			}
		}
		evidence[measure] = score.Lexical(sum)
	}
}

func (p *proposal) addWord(w *word) int {
	row := w.Row
	if !p.isAsked(row.Class) {
		row.Class = "" // which would change no translation
	}
	slices.SortStableFunc(w.places, func(a, b place) int { return a.number - b.number })
	p.weighWords(&w.evidence, w.places[0], nil)
	if len(w.Forms) > 0 { // the share of one form would count against the word
		w.evidence[candidate.LexicalForward], w.evidence[candidate.LexicalBackward] = w.evidence[candidate.Precision], w.evidence[candidate.Backward]
	}
	return p.add(candidate.Candidate{Kind: candidate.Word, Row: &row, Forms: w.Forms, Evidence: w.evidence}, w.places)
}

func (p *proposal) addRule(r *rule) int {
	n := r.first()
	c := candidate.Candidate{Kind: kindOf(r), Entry: p.entry(r), Evidence: r.evidence, CounterExamples: r.counterExamples}
	c.Slots = p.slots(r, c.Entry)
	var slots []align.Block
	for _, child := range n.slots {
		slots = append(slots, child.Block)
	}
	p.weighWords(&c.Evidence, place{n.example, n.Block}, slots)
	for member, u := range n.members() {
		if member >= len(n.children) && (r.inflected[source][member] || r.inflected[target][member]) {
			c.Forms = append(c.Forms, p.morphology.Headwords[p.morphology.Headword(u)].Forms...)
		}
	}
	places := make([]place, len(r.nodes))
	for i, n := range r.nodes {
		places[i] = place{n.example, n.Block}
	}
	return p.add(c, places)
}

func kindOf(r *rule) candidate.Kind {
	n := r.first()
	switch {
	case !n.hasSlot() && slices.ContainsFunc(r.nodes, func(n *node) bool { return n.Block == n.Whole() }):
		return candidate.Sentence
	case !n.hasSlot():
		return candidate.Phrase
	case slices.Contains(r.classes, clauseGroup):
		return candidate.Join
	}
	return candidate.Template
}

// declarations returns the lines of features.tsv that a candidate needs: its classes with their
// parents, and all the values of each other type that it uses.
func (p *proposal) declarations(c *candidate.Candidate) (lines []lexicon.Feature) {
	var names []string
	for _, f := range c.Forms {
		names = append(names, f.Features...)
	}
	if c.Row != nil {
		names = append(names, c.Row.Class)
		for _, w := range c.Row.Words {
			names = append(names, w.Inherent...)
		}
	} else {
		for _, pattern := range c.Entry.Patterns {
			for k := range pattern.All() {
				for _, f := range k.Features {
					names = append(names, f.Name)
				}
			}
		}
	}
	declared := p.morphology.Features
	for _, name := range names {
		if p.classes.Has(name) {
			lines = featuretree.Union(lines, p.classes.Lineage(name))
		} else if n := slices.IndexFunc(declared, func(f lexicon.Feature) bool { return f.Value == name || f.Type == name }); n >= 0 {
			lines = featuretree.Union(lines, slices.DeleteFunc(slices.Clone(declared), func(f lexicon.Feature) bool { return f.Type != declared[n].Type }))
		}
	}
	return lines
}

// addNeeds lists the candidates that a rule's latest use needs: those in its slots, and the rows of the words that it inflects.
func (p *proposal) addNeeds(c *candidate.Candidate, r *rule) {
	need := func(n int, ok bool) bool {
		if ok && p.all[n].ID != c.ID && !slices.Contains(c.Needs, p.all[n].ID) {
			c.Needs = append(c.Needs, p.all[n].ID)
		}
		return ok
	}
	for member := range r.first().children {
		for _, n := range r.nodes {
			child := n.children[member]
			if child.fixed && !r.inflected[source][member] && !r.inflected[target][member] || (child.head != nil || !child.hasSlot()) && need(p.candidateOf(child)) {
				break
			}
		}
	}
}

// candidateOf returns the place of the candidate that gives a node.
func (p *proposal) candidateOf(n *node) (place int, ok bool) {
	if n.leaf {
		place, ok = p.ofHeadword[p.morphology.Headword(n.head)]
	} else {
		place, ok = p.ofRule[n.rule]
	}
	return place, ok
}

// refers reports whether an entry refers to the clauses, and whether it is one.
func refers(e *ale.Entry) (toClauses, isClause bool) {
	if e == nil {
		return false, false
	}
	return slices.ContainsFunc(e.Patterns[source].Constituents, func(c ale.Constituent) bool { return c.Kind == ale.Reference }), strings.HasPrefix(e.Name, clauseGroup+".")
}
