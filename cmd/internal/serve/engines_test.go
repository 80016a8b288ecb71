package serve

import (
	"slices"
	"testing"

	"github.com/alewright/alewright/internal/project/projecttest"
)

func TestASuccessorHasTheTranslatorsOfTheLanguagesThatRemain(t *testing.T) {
	dir := t.TempDir()
	load := func(lexicon string) *Engines {
		projecttest.Write(t, dir, "lexicon.tsv", lexicon)
		s, err := LoadEngines(dir)
		projecttest.Check(t, err)
		return s
	}
	earlier := load("en\tfr\tfi\nwool\tlaine\tvilla\n")
	for _, d := range []Direction{{}, {From: "en-GB", To: "fr"}, {To: "fi"}} {
		_, err := earlier.Translator(d)
		projecttest.Check(t, err)
	}
	if made := earlier.translators.keys(); len(made) != 2 {
		t.Errorf("made %v; want one translator for both spellings of a direction", made)
	}
	later := load("en\tfr\nwool\tlainage\n")
	projecttest.Check(t, later.Succeed(earlier))
	if made := later.translators.keys(); !slices.Equal(made, []Direction{{From: "en", To: "fr"}}) {
		t.Errorf("the successor has %v", made)
	}
	projecttest.Write(t, dir, "grammar/a.ale", "[a [en")
	if broken, err := LoadEngines(dir); err == nil && broken.Succeed(later) == nil {
		t.Error("a broken grammar takes over")
	}
}
