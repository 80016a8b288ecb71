// Package trace translates texts as the engine does, and keeps what reports need of each derivation.
//
// A model and texts go in. Out come their sentences, each distinct one translated once, with the
// entries and rows that it used and the obstacles that kept it from being covered.
package trace

import (
	"context"
	"strings"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// Text is a line, a cell or a segment. Texts that have the same Item belong together.
type Text struct{ Item, Source, Reference string }

// Document is some texts, cut into sentences.
type Document struct {
	Texts     []Text
	Sentences []Sentence     // the distinct ones, in order of their first occurrence
	Places    [][]Occurrence // for each text
}

// Occurrence is a sentence in a text.
type Occurrence struct {
	Sentence int
	Span     token.Span
}

// Sentence is a distinct sentence of a document.
type Sentence struct {
	translate.Piece // its tokens have offsets into Source
	Source          string
	Words           int    // its tokens other than marks
	Times           int    // that it occurs
	Item            string // of its first occurrence
}

// Read cuts texts into sentences.
func Read(lang *token.Language, texts []Text) *Document {
	d := &Document{Texts: texts, Places: make([][]Occurrence, len(texts))}
	known := map[string]int{}
	for i, text := range texts {
		for _, p := range translate.Pieces(lang, text.Source) {
			span := p.Span()
			source := text.Source[span.Start:span.End]
			n, ok := known[source]
			if !ok {
				n, known[source] = len(d.Sentences), len(d.Sentences)
				d.Sentences = append(d.Sentences, newSentence(source, p, text.Item))
			}
			d.Sentences[n].Times++
			d.Places[i] = append(d.Places[i], Occurrence{n, span})
		}
	}
	return d
}

func newSentence(source string, p translate.Piece, item string) Sentence {
	s := Sentence{Piece: translate.Piece{Cut: p.Cut}, Source: source, Item: item}
	for _, t := range p.Tokens {
		if t.Kind != token.Mark && t.Tag != token.HTML {
			s.Words++
		}
		t.Offset -= p.Tokens[0].Offset
		s.Tokens = append(s.Tokens, t)
	}
	return s
}

// Join returns a text with each sentence replaced, and where each replacement starts.
func (d *Document) Join(text int, replace func(sentence int) string) (joined string, starts []int) {
	var b strings.Builder
	source, done := d.Texts[text].Source, 0
	for _, place := range d.Places[text] {
		b.WriteString(source[done:place.Span.Start])
		starts, done = append(starts, b.Len()), place.Span.End
		b.WriteString(replace(place.Sentence))
	}
	return b.String() + source[done:], starts
}

// Result is what a model made of a sentence.
type Result struct {
	Target     string
	Status     engine.Status
	Confidence float64
	Uses       []Use
	Obstacles  []Obstacle // none if it is covered
	Neighbours []int64    // the IDs of the most similar past sentences
}

// Use is a step of a derivation that an entry or a row made.
type Use struct {
	Origin chart.Origin
	Wrote  []token.Span // the words of the target that are its own, not those of its slots
}

// Translate translates sentences on all cores. It fails only if the context ends.
func Translate(ctx context.Context, m *translate.Model, sentences []Sentence) ([]Result, error) {
	results := make([]Result, len(sentences))
	parallel.For(len(sentences), func(i int) {
		if ctx.Err() == nil {
			results[i] = translateSentence(m, &sentences[i])
		}
	})
	return results, ctx.Err()
}

func translateSentence(m *translate.Model, s *Sentence) Result {
	out := m.Translate(s.Tokens, chart.DefaultBeam, 0)
	best := &out.Translations[0]
	r := Result{Target: best.Text, Status: engine.Status(s.Status(best)), Confidence: out.Confidence, Uses: uses(best)}
	if r.Status != engine.Covered {
		r.Obstacles = obstacles(m.From, s, &out)
	}
	if out.Neighbours == nil {
		out.Neighbours = m.Memory.Nearest(out.Source)
	}
	for _, n := range out.Neighbours {
		r.Neighbours = append(r.Neighbours, n.ID)
	}
	return r
}

func uses(t *translate.Translation) (all []Use) {
	t.Tree.Walk(func(n *chart.Node) {
		if n.Origin.Kind != chart.FromEntry && n.Origin.Kind != chart.FromRow {
			return
		}
		use := Use{Origin: n.Origin}
		for _, at := range translate.OwnWords(nil, n, func(n *chart.Node) chart.Span { return n.Target }) {
			use.Wrote = append(use.Wrote, t.Spans[at])
		}
		all = append(all, use)
	})
	return all
}

// WordForWord translates each word alone by its best translation, and keeps their order.
// It is the baseline that any grammar should beat.
func WordForWord(m *translate.Model, s *Sentence) string {
	var target []phrase.Word
	for _, w := range m.From.Sentence(s.Tokens).Words {
		found := m.Grammar.Lookup(w.Key(), 1)
		if len(found) == 0 && w.Part() {
			found = m.Grammar.Lookup(token.Fold(w.Text), 1)
		}
		if w.Kind == token.Word && len(found) > 0 {
			target = append(target, found[0].Words...)
			continue
		}
		target = append(target, segment.Copy(m.From.Language, m.To.Language, w))
	}
	str, _ := segment.Write(m.To.Language, target)
	if text.Capitalised(s.Source) {
		return m.To.Casing().Capitalise(str)
	}
	return str
}
