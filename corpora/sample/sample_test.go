package sample

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/token"
)

func TestTheLanguagesAgree(t *testing.T) {
	digits, opening := regexp.MustCompile(`\d+`), regexp.MustCompile(`(^|\. )(\p{Lu}|\d+ ?%)`)
	for c, size := range map[Catalogue]int{Past(): 400, New(): 60} {
		ids, swedish := c.Column("id"), c.Column("sv")
		if len(ids) != size {
			t.Errorf("%d items, want %d", len(ids), size)
		}
		for _, lang := range []string{"fi", "en"} {
			for i, text := range c.Column(lang) {
				if got, want := len(opening.FindAllString(text, -1)), len(opening.FindAllString(swedish[i], -1)); got != want {
					t.Errorf("item %s has %d sentences in %s and %d in sv", ids[i], got, lang, want)
				}
				if !slices.Equal(digits.FindAllString(text, -1), digits.FindAllString(swedish[i], -1)) {
					t.Errorf("item %s has other numbers in %s than in sv", ids[i], lang)
				}
			}
		}
	}
}

func TestNewIsHeldOutAndHasAFewNewWords(t *testing.T) {
	known := token.Fold(string(Past()))
	unknown := map[string]bool{}
	for _, text := range New().Column("en") {
		if strings.Contains(string(Past()), "\t"+text) {
			t.Errorf("Past has %q too", text)
		}
		for _, word := range token.For("en").Tokens(text) {
			if key := token.Fold(word.Text); word.Kind == token.Word && !strings.Contains(known, key) {
				unknown[key] = true
			}
		}
	}
	if len(unknown) < 3 || len(unknown) > 15 {
		t.Errorf("the new words are %v; want a few", unknown)
	}
}
