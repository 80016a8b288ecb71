package classify_test

import (
	"testing"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
)

func row(class, source, target string) lexicon.Row {
	return lexicon.Row{Class: class, Words: []lexicon.Word{{Lang: "en", Text: source}, {Lang: "fr", Text: target}}}
}

func parse(t *testing.T, text string) []*ale.Entry {
	t.Helper()
	file, err := ale.Parse("test.ale", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return file.Entries
}
