package cmdline

import (
	"errors"
	"strings"
	"testing"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/learn"
)

func TestLearningCountsADoubtfulPairAsLeftOutAlone(t *testing.T) {
	var got strings.Builder
	if err := PrintLearning(&got, learn.Summary{From: "en", To: "fr", Added: 10, Doubtful: 1, Pairs: 9, Distinct: 8}); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"added 9 sentence pairs; the bank has 9,", "Left out: 1 pair of doubtful alignment, which 'alewright review' shows.\n"} {
		if !strings.Contains(got.String(), want) {
			t.Errorf("the summary lacks %q:\n%s", want, &got)
		}
	}
}

func TestCorpusTextCannotSteerATerminal(t *testing.T) {
	const text = "wool\u009b2J" // the one-character form of ESC [, which readers let through
	past := engine.Past{Source: text, Target: text}
	step := engine.Step{Rule: &engine.Rule{Examples: []engine.Past{past}}, Children: []engine.Step{{Past: &past}}}
	var got strings.Builder
	err := errors.Join(
		PrintCards(&got, []queue.Card{{Examples: []queue.Example{{Source: text, Target: text}}}}),
		PrintWords(&got, []classify.Word{{Examples: []string{text}}}, "fr"),
		PrintExplanation(&got, engine.Explanation{Sentences: []engine.Account{{Derivation: []engine.Step{step}}}}, Detail{Examples: 1}))
	if want := 2 + 1 + 3; err != nil || strings.Count(got.String(), "wool 2J") != want {
		t.Errorf("got %q, %v; want the text made safe %d times", &got, err, want)
	}
}
