package page

import (
	"strings"
	"testing"
)

func TestTextsHaveTheirOwnDirection(t *testing.T) {
	table := NewTable("Rule")
	table.Add("[A] coat → [A] מעיל\nwool → צמר")
	p := Page{Sections: []Section{{Table: table}}, Sentences: []Sentence{{Lines: []Line{NewLine("", "he", "USB כבל")}}}}
	var html strings.Builder
	if err := p.Write(&html); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`<bdi dir="ltr">[A] coat</bdi> → <bdi dir="rtl">[A] מעיל</bdi>` + "\n<bdi", `lang="he" dir="rtl">USB`} {
		if !strings.Contains(html.String(), want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}
