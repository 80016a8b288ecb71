// Package reports says how much of a new catalogue a grammar handles, and how well.
//
// Texts go in, with a translator's version of each where quality is to be measured. Out comes a
// report as a short summary, as JSON, or as one HTML page. [Measure] is the quick count behind a
// meter. docs/reports.md defines every figure.
package reports

import (
	"context"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/parallel"
)

// Meter counts the sentences of a text by status, repetitions included.
type Meter struct {
	Sentences int `json:"sentences"`
	Covered   int `json:"covered"`
	Assembled int `json:"assembled"`
	Partial   int `json:"partial"`
	// Expected is how many of them should need no edit: the sum of their confidences.
	Expected float64 `json:"expected"`
}

// Measure translates texts on all cores, each distinct one once, and counts their sentences.
// It fails only if the context ends.
func Measure(ctx context.Context, t *engine.Translator, texts []string) (Meter, error) {
	var distinct []string
	times := map[string]int{}
	for _, text := range texts {
		if times[text]++; times[text] == 1 {
			distinct = append(distinct, text)
		}
	}
	var m Meter
	parallel.Ordered(len(distinct), func(_ *struct{}, i int) []engine.Sentence {
		if ctx.Err() != nil {
			return nil
		}
		return t.Translate(distinct[i]).Sentences
	}, func(i int, sentences []engine.Sentence) {
		for _, s := range sentences {
			m.add(s, times[distinct[i]])
		}
	})
	return m, ctx.Err()
}

func (m *Meter) add(s engine.Sentence, times int) {
	m.Sentences += times
	m.Expected += float64(times) * s.Confidence
	switch s.Status {
	case engine.Covered:
		m.Covered += times
	case engine.Assembled:
		m.Assembled += times
	default:
		m.Partial += times
	}
}
