package chart

import (
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text/segment"
)

// realised is a target word.
type realised struct {
	phrase.Word
	symbol  item // or none if the grammar lacks the word
	missing bool // it opens a form that was guessed
}

// realiser transfers a derivation and generates its words. Features flow from the top down,
// since an entry may set the case of a word deep inside one of its slots.
type realiser struct {
	*forest
	Morphology
	words []realised
	// work counts the steps of all realisations of a sentence, and began is its value when the latest began.
	work, began int
	// inflected holds the words of each form that a grammar has been asked for, since a few are asked for again and again.
	inflected   map[formKey][]realised
	inflectedOf *Grammar
}

const (
	// maxRealising bounds the work of inflecting hypotheses in one sentence. Past it they are
	// scored as their children were, and only the results are inflected.
	maxRealising = 300_000
	// maxAgreeing bounds the work of one realisation. Past it agreements are not followed.
	maxAgreeing = 50_000
)

// Morphology is what generation needs to inflect a word.
type Morphology struct {
	Lexicon func() *lexicon.Lexicon // is called only if some word inflects
	Reader  *segment.Reader         // of the target language
}

// context is what a unit is given by the entry around it.
type context struct {
	features lexicon.Set // override those that its regent carries over
	regent   lexicon.Set // what (^) stands for
}

// realise returns the words of a hypothesis, which are valid until the next call. If tree is
// not nil, it receives the derivation.
func (r *realiser) realise(h *hypothesis, tree *Node) []realised {
	r.words, r.began = r.words[:0], r.work
	r.generate(h, context{}, tree)
	return r.words
}

// applied returns the rule that made a hypothesis, skipping the steps that only pass it on.
func applied(h *hypothesis) (*hypothesis, *rule) {
	for h = h.cleanest; h.edge.rules[h.rule].Origin.Kind == passing; {
		h = h.children[0].cleanest
	}
	return h, &h.edge.rules[h.rule]
}

func (r *realiser) generate(h *hypothesis, given context, tree *Node) {
	h, rule := applied(h)
	start, d := len(r.words), r.detail(rule)
	r.work++
	if tree != nil {
		*tree = r.node(h, rule)
	}
	if d != nil && d.Lexeme != "" && len(d.Target) > 0 && (d.Inflects || len(given.features) > 0) {
		r.inflect(d.Target[0].Lexeme, r.features(h, 0, given, 0))
	} else {
		r.generateItems(h, given, tree)
	}
	if tree != nil {
		tree.Target = Span{start, len(r.words)}
	}
}

func (r *realiser) generateItems(h *hypothesis, given context, tree *Node) {
	rule := &h.edge.rules[h.rule]
	d := r.detail(rule)
	if d != nil && d.Lexeme != "" {
		d = nil // a word, whose items are its usual form
	}
	inner := given
	if d != nil && d.Head != none && r.FollowsRegents {
		inner.regent = r.features(h, d.Head, given, 0)
	}
	for i, it := range h.edge.items[rule.Target.Start:rule.Target.End] {
		switch {
		case it < 0:
			var subtree *Node
			if tree != nil {
				subtree = &tree.Children[^it]
			}
			if inner.features = nil; d != nil {
				inner.features = r.demands(h, i, given, 0)
			}
			r.generate(h.children[^it], inner, subtree)
		case d != nil && d.Target[i].Lexeme != "":
			start := len(r.words)
			r.inflect(d.Target[i].Lexeme, r.features(h, i, given, 0))
			if k := d.Target[i].Carries; tree != nil && k != none {
				tree.Children[k].Origin, tree.Children[k].Target = Origin{Kind: FromLexeme}, Span{start, len(r.words)}
			}
		default:
			r.words = append(r.words, realised{Word: r.local.word(int32(it)), symbol: it})
		}
	}
}

func (f *forest) detail(r *rule) *detail {
	if r.Detail == none {
		return nil
	}
	return &f.Details[r.Detail]
}

type formKey struct {
	lexeme   string
	features uint64 // hashed
}

// forget drops the forms of another grammar.
func (r *realiser) forget(g *Grammar) {
	const maxForms = 1 << 16
	if r.inflectedOf != g || len(r.inflected) > maxForms {
		r.inflected, r.inflectedOf = map[formKey][]realised{}, g
	}
}

func (r *realiser) inflect(lexeme string, features lexicon.Set) {
	r.words = append(r.words, r.form(lexeme, features)...)
}

// form returns the words of a lexeme with some features.
func (r *realiser) form(lexeme string, features lexicon.Set) []realised {
	key := formKey{lexeme: lexeme}
	for _, v := range features {
		key.features = container.Mix(key.features+1, uint64(v))
	}
	words, ok := r.inflected[key]
	if !ok {
		form, known := r.Lexicon().Inflect(r.Reader.Language.Code, lexeme, features)
		for i, w := range r.Reader.Cell(form) {
			symbol, _ := r.Symbols.Find(w)
			if symbol != none && r.Symbols.Word(symbol).Text != w.Text {
				symbol = none
			}
			words = append(words, realised{w, item(symbol), !known && i == 0})
		}
		r.inflected[key] = words
	}
	return words
}

// maxAgreements is the longest chain of agreements that is followed, so that a circle ends.
const maxAgreements = 6

// demands returns the features that a rule and its context give to output i.
func (r *realiser) demands(h *hypothesis, i int, given context, depth int) lexicon.Set {
	d := r.detail(&h.edge.rules[h.rule])
	out := &d.Target[i]
	r.work++
	var features lexicon.Set
	if i == d.Head || d.Head == none && len(d.Groups) > 0 {
		features = given.features
	}
	for _, v := range out.Features {
		if !v.Type().IsCategory() && d.Lexeme == "" {
			features = features.With(v)
		}
	}
	for _, a := range out.Agreements {
		other := given.regent
		if a.With != regent && depth < maxAgreements && r.work-r.began < maxAgreeing {
			other = r.features(h, a.With, given, depth+1)
		}
		features = features.With(other.Get(a.Type))
	}
	return features
}

// features returns all those that output i of a rule has in the translation.
func (r *realiser) features(h *hypothesis, i int, given context, depth int) lexicon.Set {
	d := r.detail(&h.edge.rules[h.rule])
	out, demanded := &d.Target[i], r.demands(h, i, given, depth)
	if out.Lexeme == "" {
		if out.Carries == none {
			return demanded
		}
		child, rule := applied(h.children[out.Carries])
		if inner := r.detail(rule); inner != nil && inner.Head != none {
			return r.features(child, inner.Head, context{demanded, given.regent}, depth)
		}
		return demanded
	}
	var fromSource lexicon.Set
	if out.Carries != none {
		fromSource = carried(r.Lexicon(), r.nodes[r.childrenOf(h.edge)[out.Carries]].seen().features)
	}
	return fromSource.With(out.Features...).With(demanded...)
}
