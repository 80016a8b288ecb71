package main

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/cmd/internal/pipeline"
)

func TestLearnCountsADoubtfulPairAsLeftOutAlone(t *testing.T) {
	got := describeLearning(pipeline.Summary{From: "en", To: "fr", Added: 10, Doubtful: 1, Pairs: 9, Distinct: 8})
	for _, want := range []string{"added 9 sentence pairs; the bank has 9,", "Left out: 1 pair of doubtful alignment, which 'alewright review' shows.\n"} {
		if !strings.Contains(got, want) {
			t.Errorf("the summary lacks %q:\n%s", want, got)
		}
	}
}
