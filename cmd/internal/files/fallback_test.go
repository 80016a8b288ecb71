//go:build unix

package files

import (
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/token"
)

// Markup is put back by the links, so those after a replaced sentence must move with their words.
func TestImproveMovesWhatFollows(t *testing.T) {
	span := func(start, end int) token.Span { return token.Span{Start: start, End: end} }
	unsure := engine.Sentence{Source: "Kilt.", Target: "Kilt.", SourceSpan: span(0, 5), TargetSpan: span(0, 5), Status: engine.Partial, Unknown: []string{"Kilt"}}
	sure := engine.Sentence{Source: "Wool.", Target: "Laine.", SourceSpan: span(6, 11), TargetSpan: span(6, 12), Confidence: 0.9}
	got := []engine.Translation{{
		Target: "Kilt. Laine.", Sentences: []engine.Sentence{unsure, sure},
		Links: []engine.Link{{Source: span(0, 4), Target: span(0, 4)}, {Source: span(6, 10), Target: span(6, 11)}},
	}}
	if err := (Fallback{Line: "sed 's/^/Un /'", Timeout: time.Minute}).Improve(t.Context(), got, 0.5); err != nil {
		t.Fatal(err)
	}
	unsure.Target, unsure.TargetSpan, unsure.Status, unsure.Unknown = "Un Kilt.", span(0, 8), engine.Fallback, nil
	sure.TargetSpan = span(9, 15)
	want := engine.Translation{
		Target: "Un Kilt. Laine.", Status: engine.Fallback, Sentences: []engine.Sentence{unsure, sure},
		Links: []engine.Link{{Source: span(6, 10), Target: span(9, 14)}},
	}
	if diff := cmp.Diff(want, got[0]); diff != "" {
		t.Error(diff)
	}
}
