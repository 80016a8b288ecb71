package ingest

import (
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/corpora/sample"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/bank"
)

func TestOneSentenceInEveryRowIsATranslation(t *testing.T) {
	units := slices.Repeat([]corpora.Unit{{Source: "Oven safe to 200 °C.", Target: "Va au four jusqu'à 200 °C."}}, 200)
	aligned := AlignUnits(units, token.For("en"), token.For("fr"), nil)
	if aligned.Unrelated || aligned.Pairs[0].Confidence < 0.9 {
		t.Errorf("unrelated is %v, and the confidence %v", aligned.Unrelated, aligned.Pairs[0].Confidence)
	}
}

func TestAFileInAnotherLanguageIsSuspected(t *testing.T) {
	pairs := func(sources, targets []string) (all []bank.Pair) {
		for i := range sources {
			all = append(all, bank.Pair{File: "next.tsv", From: "sv", To: "fi", Source: sources[i] + " nu", Target: targets[i]})
		}
		return all
	}
	past, next := sample.Past(), sample.New()
	known := pairs(past.Column("sv"), past.Column("fi"))
	for language, want := range map[string]string{"fi": "", "en": "next.tsv: its fi text looks", "sv": "its fi text looks more like the bank's sv"} {
		got := strings.Join(Suspicions(pairs(next.Column("sv"), next.Column(language)), known), "")
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("with %s for fi, got %q, want %q", language, got, want)
		}
	}
}

func TestADraftIsLearnedOnceItsMarkIsTakenOff(t *testing.T) {
	dir := t.TempDir()
	draft := corpora.Unit{Source: "Dented jug.", Target: "Pichet dented.", Fuzzy: true}
	written, _ := ReadDrafts(dir)
	var job corpora.Job
	written.Watch(&job, corpora.PO, false)
	job.Visit(draft)
	if err := written.Save(); err != nil {
		t.Fatal(err)
	}
	read, err := ReadDrafts(dir)
	if got := read.Skip(draft, corpora.PO); got != SkipDraft || err != nil {
		t.Errorf("with its mark: %q, %v", got, err)
	}
	draft.Fuzzy = false
	if got := read.Skip(draft, corpora.PO); got != corpora.Keep {
		t.Errorf("without its mark: %q", got)
	}
}
