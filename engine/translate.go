package engine

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/chart"
	"github.com/alewright/alewright/internal/model"
)

// Translation is a text and what became of it.
type Translation struct {
	Source string `json:"source"`
	Target string `json:"target"`
	Status Status `json:"status"` // the worst of its sentences'
	// Confidence is the probability that a translator would keep Target unchanged.
	Confidence   float64       `json:"confidence"`
	Sentences    []Sentence    `json:"sentences,omitempty"`
	Alternatives []Alternative `json:"alternatives,omitempty"` // best first, if they were asked for
	Links        []Link        `json:"links,omitempty"`
}

// Sentence is one sentence of a translation.
type Sentence struct {
	Source     string     `json:"source"`
	Target     string     `json:"target"`
	SourceSpan token.Span `json:"source_span"` // in the text
	TargetSpan token.Span `json:"target_span"` // in its translation
	Status     Status     `json:"status"`
	Confidence float64    `json:"confidence"`
	Unknown    []string   `json:"unknown,omitempty"` // the words that were copied for lack of a translation
}

// Alternative is one of several distinct translations of a text.
type Alternative struct {
	Target     string  `json:"target"`
	Score      float64 `json:"score"` // under the log-linear model; only differences mean anything
	Confidence float64 `json:"confidence"`
}

// Link says which bytes of a translation a word of the text became.
type Link struct {
	Source token.Span `json:"source"`
	Target token.Span `json:"target"`
}

// Translate translates a text of any number of sentences, and keeps the white space between them.
func (t *Translator) Translate(text string) Translation {
	result := Translation{Source: text, Confidence: 1}
	alternatives := []Alternative{{Confidence: 1}}
	var target strings.Builder
	done := 0
	for _, p := range t.pieces(text) {
		out := t.model.Translate(p.Tokens, t.beam(), t.options.Alternatives)
		best, span := &out.Translations[0], p.Span()
		target.WriteString(text[done:span.Start])
		s := Sentence{
			Source: text[span.Start:span.End], SourceSpan: span, Target: best.Text,
			TargetSpan: token.Span{Start: target.Len(), End: target.Len() + len(best.Text)},
			Status:     Status(p.Status(best)), Confidence: out.Confidence, Unknown: unknown(text, &out),
		}
		for _, link := range t.model.Links(&out, best) {
			to := best.Spans[link.Target]
			to.Start, to.End = to.Start+target.Len(), to.End+target.Len()
			result.Links = append(result.Links, Link{out.Source.Words[link.Source].Span, to})
		}
		if t.options.Alternatives > 0 {
			alternatives = extend(alternatives, text[done:span.Start], &out, t.options.Alternatives)
		}
		target.WriteString(best.Text)
		result.Sentences, done = append(result.Sentences, s), span.End
		result.Status, result.Confidence = max(result.Status, s.Status), result.Confidence*s.Confidence
	}
	result.Target = target.String() + text[done:]
	if t.options.Alternatives > 0 {
		for i := range alternatives {
			alternatives[i].Target += text[done:]
		}
		result.Alternatives = alternatives
	}
	return result
}

func (t *Translator) pieces(text string) []model.Piece {
	return model.Pieces(t.model.From.Language, text)
}

// beam returns the default one, widened if it could not hold the alternatives.
func (t *Translator) beam() chart.Beam {
	const maxSize = 1000
	beam := chart.DefaultBeam
	if t.options.Alternatives > 1 {
		beam.Margin, beam.Size = 2*beam.Margin, min(maxSize, max(beam.Size, 2*t.options.Alternatives))
	}
	return beam
}

// unknown returns the words that the best translation leaves as they are, with compounds whole.
func unknown(text string, out *model.Outcome) []string {
	var found []string
	words := out.Source.Words
	out.Translations[0].Tree.Walk(func(n *chart.Node) {
		if n.Flaws&chart.Unknown == 0 {
			return
		}
		first, last := n.Source.Start, n.Source.End-1
		for first > 0 && words[first-1].Part() {
			first--
		}
		for last+1 < len(words) && words[last].Part() {
			last++
		}
		if word := text[words[first].Span.Start:words[last].Span.End]; !slices.Contains(found, word) {
			found = append(found, word)
		}
	})
	return found
}

// extend continues the best translations of a text so far with those of its next sentence.
func extend(before []Alternative, space string, out *model.Outcome, wanted int) []Alternative {
	var longer []Alternative
	best := out.Translations[0]
	for _, a := range before {
		for n, next := range out.Translations {
			confidence := out.Confidence * next.Share / best.Share
			if n > 0 {
				confidence = min(confidence, (1-out.Confidence)*next.Share/max(next.Share, 1-best.Share))
			}
			longer = append(longer, Alternative{a.Target + space + next.Text, a.Score + next.Score, a.Confidence * confidence})
		}
	}
	slices.SortStableFunc(longer, func(a, b Alternative) int { return cmp.Compare(b.Score, a.Score) })
	return longer[:min(len(longer), wanted)]
}
