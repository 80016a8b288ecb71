package files

import (
	"context"
	"slices"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/token"
)

// Improve replaces each sentence whose confidence is under threshold by the command's translation.
// Nothing is known of that, so its confidence is zero. On an error, or where the
// command answers with an empty line, the translations stay as they were.
func (c Fallback) Improve(ctx context.Context, translations []engine.Translation, threshold float64) error {
	var questions []string
	place := map[string]int{} // a sentence that comes again is asked once
	for _, t := range translations {
		for _, s := range t.Sentences {
			if _, asked := place[s.Source]; !asked && s.Confidence < threshold {
				place[s.Source], questions = len(questions), append(questions, s.Source)
			}
		}
	}
	if len(questions) == 0 {
		return nil
	}
	answers, err := c.ask(ctx, questions)
	if err != nil {
		return err
	}
	for i := range translations {
		t := &translations[i]
		for n, s := range slices.Backward(t.Sentences) {
			if at, asked := place[s.Source]; asked && s.Confidence < threshold && answers[at] != "" {
				replace(t, n, answers[at])
			}
		}
	}
	return nil
}

// replace gives sentence n a new target, and moves the spans that follow it.
func replace(t *engine.Translation, n int, target string) {
	s := &t.Sentences[n]
	old, growth := s.TargetSpan, len(target)-len(s.Target)
	move := func(span *token.Span) {
		if span.Start >= old.End {
			span.Start, span.End = span.Start+growth, span.End+growth
		}
	}
	t.Links = slices.DeleteFunc(t.Links, func(l engine.Link) bool {
		return s.SourceSpan.Start <= l.Source.Start && l.Source.End <= s.SourceSpan.End
	})
	for i := range t.Links {
		move(&t.Links[i].Target)
	}
	for i := n + 1; i < len(t.Sentences); i++ {
		move(&t.Sentences[i].TargetSpan)
	}
	s.Target, s.TargetSpan.End, s.Status, s.Confidence, s.Unknown = target, old.End+growth, engine.Fallback, 0, nil
	s.Doubts = nil
	t.Target, t.Status, t.Confidence = t.Target[:old.Start]+target+t.Target[old.End:], engine.Fallback, 0
}
