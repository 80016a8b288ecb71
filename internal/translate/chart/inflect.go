package chart

import "github.com/alewright/alewright/internal/container"

// This file scores a hypothesis whose rule changes the words of its children. It follows the realiser,
// but joins fragments where that writes words, and inflects only the children that are asked something.

// inflection is the words of a hypothesis in one context.
type inflection struct {
	fragment
	context uint64 // hashed
	missing int32
	next    *inflection
}

func (c context) hash() (hash uint64) {
	for _, v := range c.features {
		hash = container.Mix(hash+1, uint64(v))
	}
	for _, v := range c.regent {
		hash = container.Mix(hash+2, uint64(v))
	}
	return hash
}

// inContext returns the words of a hypothesis in a context, and how many of their forms are guessed.
func (s *searcher) inContext(h *hypothesis, given context) (*fragment, int32) {
	if !s.FollowsRegents {
		given.regent = nil
	}
	if len(given.features)+len(given.regent) == 0 {
		return &h.fragment, h.missing
	}
	key := given.hash()
	for known := h.inflections; known != nil; known = known.next {
		if known.context == key {
			return &known.fragment, known.missing
		}
	}
	made := &s.inflections.take(1)[0]
	*made = inflection{context: key, next: h.inflections}
	own, _ := applied(h)
	made.fragment, made.missing = s.inflectItems(own, given)
	h.inflections = made
	return &made.fragment, made.missing
}

func (s *searcher) inflectItems(h *hypothesis, given context) (f fragment, missing int32) {
	r, rule := &s.realiser, &h.edge.rules[h.rule]
	d, inner := s.detail(rule), given
	f, r.began = emptyFragment, r.work
	r.work++
	add := func(output int) {
		for _, w := range r.form(d.Target[output].Lexeme, r.features(h, output, given, 0)) {
			if w.symbol == none {
				w.symbol = s.local.add(w.Word)
			}
			if s.addWord(&f, w.symbol, s.local.class(int32(w.symbol))); w.missing {
				missing++
			}
		}
	}
	switch {
	case d != nil && d.Lexeme != "" && len(d.Target) > 0:
		add(0)
		return f, missing
	case d != nil && d.Lexeme != "":
		d = nil // a word with no translation
	case d != nil && d.Head != none && s.FollowsRegents:
		inner.regent = r.features(h, d.Head, given, 0)
	}
	for i, it := range h.edge.items[rule.Target.Start:rule.Target.End] {
		switch {
		case it < 0:
			if inner.features = nil; d != nil {
				inner.features = r.demands(h, i, given, 0)
			}
			child, guessed := s.inContext(h.children[^it], inner)
			s.addFragment(&f, child)
			missing += guessed
		case d != nil && d.Target[i].Lexeme != "":
			add(i)
		default:
			s.addWord(&f, it, s.local.class(int32(it)))
		}
	}
	return f, missing
}
