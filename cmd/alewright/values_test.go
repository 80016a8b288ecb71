package main

import (
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/alewright/alewright/corpora/sample"
	"github.com/alewright/alewright/engine"
)

// The sample's new items, with other numbers and with placeholders between their words, are
// translated by what was learned from its past ones.
func TestValuesSurviveALearnedGrammar(t *testing.T) {
	dir := t.TempDir()
	for _, args := range [][]string{{"learn", "--from", "sv", "--to", "en", "-"}, {"approve", "--all"}} {
		command := exec.CommandContext(t.Context(), "alewright", append(args, "--project", dir)...)
		command.Stdin = strings.NewReader(string(sample.Past()))
		if out, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, out)
		}
	}
	e, err := engine.Load(dir)
	if err != nil {
		t.Fatal(err)
	}
	digits, values := regexp.MustCompile(`\d+`), regexp.MustCompile(`\d+|\{name\}|<br>`)
	sorted := func(text string) []string { return slices.Sorted(slices.Values(values.FindAllString(text, -1))) }
	for _, draft := range []bool{false, true} {
		translator, err := e.Translator(engine.Options{Draft: draft})
		if err != nil {
			t.Fatal(err)
		}
		rapid.Check(t, func(t *rapid.T) {
			item := rapid.SampledFrom(sample.New().Column("sv")).Draw(t, "item")
			words := strings.Fields(digits.ReplaceAllStringFunc(item, func(string) string { return rapid.StringMatching(`[1-9][0-9]`).Draw(t, "number") }))
			for _, placeholder := range []string{"{name}", "<br>"} {
				words = slices.Insert(words, rapid.IntRange(0, len(words)).Draw(t, "place"), placeholder)
			}
			text := strings.Join(words, " ")
			if got := translator.Translate(text).Target; !slices.Equal(sorted(got), sorted(text)) {
				t.Fatalf("draft %v: %q gives %q", draft, text, got)
			}
		})
	}
}
