package glossary

import (
	"fmt"
	"slices"
	"testing"

	"github.com/alewright/alewright/align/internal/bitext"
)

// learn returns the likeliest translation of each source word that has one, given sentences that translate each other in order.
func learn(source, target []string) map[string]string {
	text, passages := bitext.New(source, target), make([]Passage, len(source))
	for i := range passages {
		passages[i] = Passage{text.Sides[bitext.Source].Span(i, i+1), text.Sides[bitext.Target].Span(i, i+1)}
	}
	g, found := NewLearner(text, nil).Learn(passages), map[string]string{}
	for word, stem := range text.Stems {
		var best float32
		for _, entry := range g.Entries(bitext.Word(word)) {
			if yield := entry.Yields[bitext.Target]; yield > best {
				best, found[stem] = yield, text.Stems[entry.Target]
			}
		}
	}
	return found
}

func TestWordsThatKeepCompanyArePaired(t *testing.T) {
	nouns := map[string]string{"skirt": "jupe", "dress": "robe", "scarf": "châle", "glove": "gant"}
	var source, target []string
	for en, fr := range nouns {
		for size := range 6 {
			source, target = append(source, fmt.Sprint(en, " ", 36+size)), append(target, fmt.Sprint(fr, " ", 36+size))
		}
	}
	// One pair is no habit, however often it is repeated.
	source, target = append(source, slices.Repeat([]string{"belt"}, 6)...), append(target, slices.Repeat([]string{"sac"}, 6)...)
	found := learn(source, target)
	for word, want := range map[string]string{"skirt": "jupe", "scarf": "chale", "38": "38", "belt": ""} {
		if found[word] != want {
			t.Errorf("%s is paired with %q, want %q", word, found[word], want)
		}
	}
}
