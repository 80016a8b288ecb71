package engine_test

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/engine"
)

const learnedTypes = `[furniture.of.1 [en ^(A){furniture} of (B){wood}] [fr ^(A){furniture} en (B){wood}] [weight 0.9 seen 40]]
[furniture.colour.1 [en (A){colour} ^(B){furniture}] [fr ^(B){furniture} (A){colour gender(B) number(B)}] [weight 0.9 seen 40]]
[furniture.in.1 [en ^(A){furniture} in (B){colour}] [fr ^(A){furniture} en (B){colour}] [weight 0.9 seen 2]]
`

func TestALearnedEntryNamesTheClassThatItExpects(t *testing.T) {
	e := withGrammar(t, learnedTypes)
	lenient, strict := checker(t, e, engine.CheckOptions{Lang: "en"}), checker(t, e, engine.CheckOptions{Lang: "en", Strict: true})
	expectFindings(t, lenient, "Green table of oak.")
	expectFindings(t, lenient, "Green table of black.",
		"1:16 wrong-class: furniture.of.1 expects the class wood here, such as “oak”, and “black” is of the class colour")
	expectFindings(t, lenient, "Table of black of.") // no class would mend this one
	expectFindings(t, lenient, "Table in oak.")      // two past sentences settle nothing
	expectFindings(t, strict, "Table in oak.",
		"1:10 wrong-class: furniture.in.1 expects the class colour here, such as “green”, and “oak” is of the class wood")
}

func TestExplainNamesTheClassThatALearnedEntryExpects(t *testing.T) {
	e := withGrammar(t, learnedTypes)
	for text, want := range map[string]string{"Table of black.": "needs the class wood", "Oak table.": "needs the class colour"} {
		a := account(t, e, "en", "fr", text, "")
		if a.Status == engine.Covered || len(a.Misses) == 0 || !strings.Contains(a.Misses[0].Faults[0].Text, want) {
			t.Errorf("%s is %v with the near misses %+v, want one that %s", text, a.Status, a.Misses, want)
		}
	}
}
