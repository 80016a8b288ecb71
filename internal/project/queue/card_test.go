package queue_test

import (
	"testing"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/queue"
)

func TestAPairWithTheSameTranslationIsNoCounterExample(t *testing.T) {
	c := template(`[note [en "(lid not included)"] [fr "(couvercle non fourni)"]]`)
	for target, want := range map[string]bool{"Pot bleu. (Couvercle non fourni)": true, "Pot bleu (couvercle non fournis)": false} {
		if got := queue.HasTranslation(bank.Pair{From: "en", To: "fr", Target: target}, &c, token.For("fr")); got != want {
			t.Errorf("%s: got %v", target, got)
		}
	}
}
