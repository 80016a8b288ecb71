package chart

import (
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Span is a half-open range of a sentence's words.
type Span struct{ Start, End int }

// Len returns the number of words.
func (s Span) Len() int { return s.End - s.Start }

// Overlaps reports whether two spans share a word.
func (s Span) Overlaps(other Span) bool { return s.Start < other.End && other.Start < s.End }

func (s Span) holds(other Span) bool { return s.Start <= other.Start && other.End <= s.End }

// node packs the units over one span that no entry can tell apart. Its children come before it.
type node struct {
	Span
	*signature       // nil if entries see nothing in it
	edge       int32 // the first of a list
	// inside and outside are the best scores within the node and around it, with each rule's
	// words taken out of context.
	inside, outside float64
	best            []*hypothesis
}

// signature is what entries can see of a unit.
type signature struct {
	features lexicon.Set
	lexeme   string
	groups   []string
	hidden   bool            // it only lists the members of a repeated constituent, and is no unit by itself
	inner    []lexicon.Set   // of the words bound to variables inside it
	pending  []lexicon.Value // that the regent of an enclosing entry must agree with
}

func (s *signature) equal(t *signature) bool {
	if s == nil || t == nil {
		return s == t
	}
	return s.lexeme == t.lexeme && slices.Equal(s.features, t.features) && slices.Equal(s.groups, t.groups) &&
		slices.Equal(s.pending, t.pending) && slices.EqualFunc(s.inner, t.inner, slices.Equal)
}

// edge applies any of some rules, which share a source pattern, to the same children.
type edge struct {
	rules    []rule // best first
	items    []item // that their targets are extents of
	children extent // of the forest's children
	used     uint32 // a bit for each child that the target holds
	next     int32
	head     int32
	whole    bool    // it is the sentence, and has no slot
	inside   float64 // of its best rule and children
}

// cell holds the nodes of one span.
type cell struct {
	nodes extent // told apart by signature
	unit  int32  // all of them, or none
	row   int32  // a unit or several side by side, or none
}

// forest is a packed chart.
type forest struct {
	*Grammar
	words    []phrase.Word
	nodes    []node
	edges    []edge
	children []int32
	cells    []cell
	local    localSymbols
}

func (f *forest) cell(start, end int) *cell { return &f.cells[start*(len(f.words)+1)+end] }

func (f *forest) childrenOf(e *edge) []int32 { return f.children[e.children.Start:e.children.End] }

func (f *forest) newNode(span Span, s *signature) int32 {
	f.nodes = append(f.nodes, node{Span: span, signature: s, edge: none})
	return int32(len(f.nodes) - 1)
}

// addEdge gives a node another way to be made, from children that are stored already.
func (f *forest) addEdge(head int32, rules []rule, items []item, children extent) *edge {
	e := edge{rules: rules, items: items, children: children, head: head, next: f.nodes[head].edge}
	if children.End > children.Start {
		for _, it := range items[rules[0].Target.Start:rules[0].Target.End] {
			if it < 0 {
				e.used |= 1 << min(^it, maxUsed)
			}
		}
	}
	f.nodes[head].edge, f.edges = int32(len(f.edges)), append(f.edges, e)
	return &f.edges[len(f.edges)-1]
}

// maxUsed is the last bit of an edge's mask. It stands for all later children too.
const maxUsed = 31

func (e *edge) uses(child int) bool { return e.used>>min(child, maxUsed)&1 == 1 }

// store keeps the children of an edge, and returns where they stand.
func (f *forest) store(children ...int32) (stored extent) {
	f.children, stored = grow(f.children, children)
	return stored
}

// localSymbols numbers the target words of one sentence that the grammar lacks, after its own.
type localSymbols struct {
	*segment.Symbols
	shapes  *rank.ShapeModel
	words   []phrase.Word
	classes []int32
}

func (l *localSymbols) add(w phrase.Word) item {
	symbol, class := l.Find(w)
	if symbol >= 0 && l.Word(symbol).Text == w.Text {
		return item(symbol)
	}
	w.Span = token.Span{}
	n := slices.Index(l.words, w)
	if n < 0 {
		if int(class) == l.Len() {
			class = l.shapes.Stranger(w)
		}
		n, l.words, l.classes = len(l.words), append(l.words, w), append(l.classes, class)
	}
	return item(l.Len() + n)
}

func (l *localSymbols) class(symbol int32) int32 {
	if n := int(symbol) - l.Len(); n >= 0 {
		return l.classes[n]
	}
	return l.Class(symbol)
}

func (l *localSymbols) word(symbol int32) phrase.Word {
	if n := int(symbol) - l.Len(); n >= 0 {
		return l.words[n]
	}
	return l.Word(symbol)
}
