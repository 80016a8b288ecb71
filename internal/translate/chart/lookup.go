package chart

import (
	"iter"
	"math"
	"slices"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Translation is a source word's translation on its own.
type Translation struct {
	Words    []phrase.Word
	Features rank.Vector
	Origin   Origin
}

// Lookup returns the best few translations of a key on its own.
func (g *Grammar) Lookup(key string, most int) []Translation {
	var found []Translation
	for r := range g.single(g.Keys.Find(key)) {
		t := Translation{Origin: r.Origin}
		for _, it := range g.Items[r.Target.Start:r.Target.End] {
			t.Words = append(t.Words, g.Symbols.Word(int32(it)))
		}
		for f, x := range r.Features {
			t.Features[f] = float64(x)
		}
		if found = append(found, t); len(found) == most {
			break
		}
	}
	return found
}

// single yields the rules that translate one key alone, best first.
func (g *Grammar) single(key int32) iter.Seq[*rule] {
	if key == none || g.step(0, key) == none {
		return slices.Values([]*rule(nil))
	}
	var rules []*rule
	s := &g.States[g.step(0, key)]
	for i := s.Plain.Start; i < s.Detailed.End; i++ {
		r := &g.Rules[i]
		same := func(other *rule) bool {
			return slices.Equal(g.Items[r.Target.Start:r.Target.End], g.Items[other.Target.Start:other.Target.End])
		}
		if r.Flaws&Unknown != 0 || r.Features[rank.Guesses] != 0 || r.Target.End == r.Target.Start {
			continue
		}
		if n := slices.IndexFunc(rules, same); n < 0 {
			rules = append(rules, r)
		} else if better(r, rules[n]) < 0 {
			rules[n] = r
		}
	}
	slices.SortStableFunc(rules, better)
	return slices.Values(rules)
}

// Knows reports whether a word has a translation on its own.
func (g *Grammar) Knows(w phrase.Word) bool {
	for range g.single(g.Keys.Find(w.Key())) {
		return true
	}
	return false
}

// Gives reports whether a target word is a source word, or is in one of its translations.
func (g *Grammar) Gives(source, target phrase.Word) bool {
	symbol, _ := g.Symbols.Find(target)
	for r := range g.single(g.Keys.Find(source.Key())) {
		if slices.Contains(g.Items[r.Target.Start:r.Target.End], item(symbol)) && symbol != none {
			return true
		}
	}
	return source.Text == target.Text
}

// TargetTexts returns the runs of target words in the rules, from which an n-gram model can be
// counted when there are no past translations.
func (g *Grammar) TargetTexts() []rank.Text {
	var texts []rank.Text
	for i := range g.Rules {
		r := &g.Rules[i]
		if r.Flaws&Mistyped != 0 {
			continue
		}
		text := rank.Text{Weight: 1, Piece: true}
		if r.Features[rank.Rarity] > 0 {
			text.Weight = math.Exp(float64(r.Features[candidate.Forward])) / math.Sqrt(float64(r.Features[rank.Rarity]))
		}
		for n, it := range g.Items[r.Target.Start:r.Target.End] {
			if it < 0 || r.Origin.Kind == FromEntry && r.Detail != none && n < len(g.Details[r.Detail].Target) && g.Details[r.Detail].Target[n].Lexeme != "" {
				texts, text.Words = append(texts, text), nil
			} else if class := g.Symbols.Class(int32(it)); class != segment.NoClass {
				text.Words = append(text.Words, class)
			}
		}
		texts = append(texts, text)
	}
	for _, it := range g.Named {
		texts = append(texts, rank.Text{Words: []int32{g.Symbols.Class(int32(it))}, Weight: 1, Piece: true})
	}
	return texts
}

// Translates reports whether any entry or row has both languages.
func (g *Grammar) Translates() bool {
	return slices.ContainsFunc(g.Rules, func(r rule) bool { return r.Flaws&Unknown == 0 && r.Target.End > r.Target.Start })
}

// Terms returns the words that hand-written rows and entries give for a word alone.
func (g *Grammar) Terms(w phrase.Word) (words []phrase.Word) {
	for r := range g.single(g.Keys.Find(w.Key())) {
		for _, it := range g.Items[r.Target.Start:r.Target.End] {
			if r.Features[rank.Written] > 0 && (r.Detail == none || g.Details[r.Detail].Capitals == nil || text.Capitalised(w.Text)) {
				words = append(words, g.Symbols.Word(int32(it)))
			}
		}
	}
	return words
}
