package engine

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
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
	// Remembered says that the bank has the sentence, but for its numbers and codes, whether or not that was used.
	Remembered bool `json:"-"`
	// Doubts are the words of Target that were copied or guessed, or that a close rival does without.
	Doubts []string `json:"-"`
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
// Its code is copied, and its markup comes back around the words that translate what it enclosed.
func (t *Translator) Translate(text string) Translation {
	if frame, ok := markup(text); ok {
		return t.translateMarked(text, frame)
	}
	return t.translateMessage(text)
}

// translatePlain translates a text that has no markup and no mnemonic.
func (t *Translator) translatePlain(text string) Translation {
	result := Translation{Source: text, Confidence: 1}
	alternatives, done := []Alternative{{Confidence: 1}}, 0
	for s := range t.sentences(text) {
		result.Sentences = append(result.Sentences, s.Sentence)
		result.Status, result.Confidence = max(result.Status, s.Status), result.Confidence*s.Confidence
		result.Links = t.appendLinks(result.Links, s)
		if t.options.Alternatives > 0 {
			alternatives, done = extend(alternatives, s.gap, s.out, t.options.Alternatives), s.SourceSpan.End
		}
	}
	result.Target = assemble(text, result.Sentences)
	if t.options.Alternatives > 0 {
		for i := range alternatives {
			alternatives[i].Target += text[done:]
		}
		result.Alternatives = alternatives
	}
	return result
}

// translated is a sentence with all that the model made of it.
type translated struct {
	Sentence
	gap   string // in the translation, before it
	piece translate.Piece
	out   *translate.Outcome
}

// sentences translates a text one sentence at a time.
func (t *Translator) sentences(text string) iter.Seq[*translated] {
	return func(yield func(*translated) bool) {
		var s Sentence
		for _, p := range t.pieces(text) {
			out := t.outcome(p)
			best, span := &out.Translations[0], p.Span()
			gap := s.gapBefore(text, span.Start)
			start := s.TargetSpan.End + len(gap)
			s = Sentence{
				Source: text[span.Start:span.End], SourceSpan: span,
				Target: best.Text, TargetSpan: token.Span{Start: start, End: start + len(best.Text)},
				Status: Status(p.Status(best)), Confidence: out.Confidence, Unknown: unknown(text, out), Remembered: out.Remembered, Doubts: out.Doubts(),
			}
			if !yield(&translated{s, gap, p, out}) {
				return
			}
		}
	}
}

func (t *Translator) outcome(p translate.Piece) *translate.Outcome {
	return new(t.model.Translate(p.Tokens, t.beam(), t.options.Alternatives))
}

// assemble returns a text with the translation of each of its sentences in its place.
func assemble(text string, sentences []Sentence) string {
	var target strings.Builder
	var last Sentence
	for _, s := range sentences {
		target.WriteString(last.gapBefore(text, s.SourceSpan.Start))
		target.WriteString(s.Target)
		last = s
	}
	return target.String() + text[last.SourceSpan.End:]
}

// gapBefore returns the white space between the translations of a sentence and of the next, which starts at a byte of the text.
func (s *Sentence) gapBefore(text string, next int) string {
	return segment.SentenceGap(text[s.SourceSpan.End:next], s.Source, s.Target)
}

func (t *Translator) appendLinks(links []Link, s *translated) []Link {
	best := &s.out.Translations[0]
	for _, link := range t.model.Links(s.out, best) {
		to := best.Spans[link.Target]
		to.Start, to.End = to.Start+s.TargetSpan.Start, to.End+s.TargetSpan.Start
		links = append(links, Link{s.out.Source.Words[link.Source].Span, to})
	}
	return links
}

func (t *Translator) pieces(text string) []translate.Piece {
	return translate.Pieces(t.model.From.Language, text)
}

// maxBeamSize bounds the search however many alternatives are asked for. More finds more of them, slowly.
const maxBeamSize = 1000

// beam returns the default one, widened if alternatives are wanted.
func (t *Translator) beam() chart.Beam {
	if t.options.Alternatives <= 1 {
		return chart.DefaultBeam
	}
	return chart.Beam{Margin: 2 * chart.RivalsBeam.Margin, Size: min(maxBeamSize, max(chart.RivalsBeam.Size, 2*t.options.Alternatives))}
}

// unknown returns the words that the best translation leaves as they are, with compounds whole.
func unknown(text string, out *translate.Outcome) []string {
	var found []string
	out.Translations[0].Tree.Walk(func(n *chart.Node) {
		if n.Flaws&chart.Unknown == 0 {
			return
		}
		span := score.WholeWords(out.Source.Words, n.Source.Start, n.Source.End)
		if word := text[span.Start:span.End]; !slices.Contains(found, word) {
			found = append(found, word)
		}
	})
	return found
}

// extend continues the best translations of a text so far with those of its next sentence.
func extend(before []Alternative, space string, out *translate.Outcome, wanted int) []Alternative {
	var longer []Alternative
	best := out.Translations[0]
	for _, a := range before {
		for n, next := range out.Translations {
			confidence := out.Confidence * next.Share / best.Share
			if n > 0 { // the losers divide the chance that the best is wrong
				confidence = min(confidence, (1-out.Confidence)*next.Share/max(next.Share, 1-best.Share))
			}
			longer = append(longer, Alternative{a.Target + space + next.Text, a.Score + next.Score, a.Confidence * confidence})
		}
	}
	slices.SortStableFunc(longer, func(a, b Alternative) int { return cmp.Compare(b.Score, a.Score) })
	return longer[:min(len(longer), wanted)]
}
