package fragment

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/pairtest"
	"github.com/alewright/alewright/split"
)

// learned returns the candidates of some pairs by their patterns, written "source = target".
func learned(pairs ...align.Pair) map[string]candidate.Candidate {
	found := map[string]candidate.Candidate{}
	fragments, _ := Find(split.Entries(pairtest.Numbered(pairs...), nil), pairtest.English, pairtest.French)
	for _, c := range fragments {
		if c.Row != nil {
			found[c.Row.Words[0].Text+" = "+c.Row.Words[1].Text] = c
			continue
		}
		text := strings.Join(strings.Fields((&ale.Entry{Name: "e", Patterns: c.Entry.Patterns}).String()), " ")
		found[strings.NewReplacer("[e [en ", "", "] [fr ", " = ", "]]", "").Replace(text)] = c
	}
	return found
}

func wanted(t *testing.T, found map[string]candidate.Candidate, text string) candidate.Candidate {
	t.Helper()
	c, ok := found[text]
	if !ok {
		for have := range found {
			t.Log(have)
		}
		t.Fatalf("%s was not learned", text)
	}
	return c
}

func TestPairsThatDifferInSlotsMeetInOneTemplate(t *testing.T) {
	found := learned(
		pairtest.Pair("wool in the coat", "manteau en laine", "0-2 1-1 3-0"),
		pairtest.Pair("silk in the skirt", "jupe en soie", "0-2 1-1 3-0"),
		pairtest.Pair("linen in the shirt", "chemise en lin", "0-2 1-1 3-0"),
		pairtest.Pair("hole in the sock", "chaussette trouée", "0-1 3-0"),
	)
	c := wanted(t, found, "(A) in the (B) = (B) en (A)")
	if c.Kind != candidate.Template || c.Support != 3 || !slices.Equal(c.Examples, []int64{1, 2, 3}) || !slices.Equal(c.CounterExamples, []int64{4}) {
		t.Errorf("a %s with support %d, examples %v and counter-examples %v", c.Kind, c.Support, c.Examples, c.CounterExamples)
	}
	if filler := c.Slots[1].Fillers[0]; filler.Source != "coat" || filler.Target != "manteau" {
		t.Errorf("its second slot was first filled by %v", filler)
	}
	if word := wanted(t, found, "wool = laine"); word.Kind != candidate.Word {
		t.Errorf("its first filler is a %s, want a word", word.Kind)
	}
}

func TestCopiedValuesBecomeTags(t *testing.T) {
	found := learned(
		pairtest.Pair("pack of 12 pegs", "lot de 12 pinces", "0-0 1-1 2-2 3-3"),
		pairtest.Pair("2 boxes of 50", "50 par boîte, 2 boîtes", "0-4 1-5 3-0"),
	)
	wanted(t, found, "pack of tag_number pegs = lot de tag_number pinces")
	wanted(t, found, "tag_number(X1) boxes of tag_number(X2) = tag_number(X2) par boîte, tag_number(X1) boîtes")
}

// A length in inches is translated by one in centimetres, so its number says nothing about any other.
func TestAConvertedValueIsNeitherAVariableNorAWord(t *testing.T) {
	found := learned(
		pairtest.Pair("width 30 in", "largeur 76 cm", "0-0 1-1 2-2"),
		pairtest.Pair("depth 30 in", "profondeur 76 cm", "0-0 1-1 2-2"),
	)
	wanted(t, found, "width 30 in = largeur 76 cm")
	for text := range found {
		if strings.Contains(text, "tag_number") || strings.HasPrefix(text, "30") {
			t.Errorf("learned %s", text)
		}
	}
}

func TestAValueIsNotAddedOnTheWordOfTwoSentences(t *testing.T) {
	found := learned(
		pairtest.Pair("milk with added vitamin, plain", "lait avec 1 ug de vitamine, nature", "0-0 1-1 3-5 4-6 5-7"),
		pairtest.Pair("juice with added vitamin, sweet", "jus avec 1 ug de vitamine, sucré", "0-0 1-1 3-5 4-6 5-7"),
	)
	for text, c := range found {
		if strings.Contains(text, "1") && c.Kind != candidate.Sentence {
			t.Errorf("learned %s", text)
		}
	}
	wanted(t, found, "vitamin = vitamine")
}

func TestAMisalignedPairTeachesNothing(t *testing.T) {
	wrong := pairtest.Pair("keep away from fire", "laver à la main", "0-0 3-3")
	wrong.Fit = 0.1
	if found := learned(wrong); len(found) > 0 {
		t.Errorf("learned %d candidates", len(found))
	}
}

func TestARecentTranslationOutweighsFrequentOldOnes(t *testing.T) {
	old := pairtest.Pair("do not ever iron", "repassage interdit", "1-1 3-0")
	old.Occurrences = slices.Repeat([]align.Occurrence{{Weight: 0.05}}, 10)
	found := learned(pairtest.Pair("do not ever iron", "ne jamais repasser", "1-0 2-1 3-2"), old)
	if c := wanted(t, found, "do not ever iron = ne jamais repasser"); c.Evidence[candidate.Forward] < logRatio(1, 2) {
		t.Errorf("its forward evidence is %v", c.Evidence[candidate.Forward])
	}
}

func catalogue(size int) []align.Pair {
	var pairs []align.Pair
	for n := range size {
		a, b := string(rune('a'+n%23)), string(rune('a'+n%19))
		pairs = append(pairs, pairtest.Pair(
			fmt.Sprintf("a warm x%s with y%s, easy to wash", a, b), fmt.Sprintf("un u%s chaud avec v%s, facile à laver", a, b), "0-0 1-2 2-1 3-3 4-4 5-5 6-6 7-7 8-8"))
	}
	return pairs
}

func TestWhatMostSentencesNeedComesFirst(t *testing.T) {
	fragments, _ := Find(split.Entries(catalogue(60), nil), pairtest.English, pairtest.French)
	if first := fragments[0]; first.Support != 60 {
		t.Errorf("the first fragment has support %d, want all 60 pairs", first.Support)
	}
}

func BenchmarkFind(b *testing.B) {
	entries := split.Entries(catalogue(2000), nil)
	for b.Loop() {
		Find(entries, pairtest.English, pairtest.French)
	}
}
