package engine_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/engine"
)

const explained = `[piece.1
  [en (A){colour} ^(N){furniture}]
  [fr ^(N){furniture} (A){adj gender(N) number(N)}]]
[piece.2 [en ^(N){furniture} of (W){wood}] [fr ^(N){furniture} en (W){wood}]]
[piece.3 [en ^(N){seat} of (W){wood}] [fr ^(N){seat} de (W){wood}]]
[set.1 [en (A){furniture} ^with (B){seat}..] [fr (A){furniture} avec (B){seat}..]]
[ban.1 [~en gray(A)] [repair grey(A)]]
[ban.2 [~fr de pin]]
`

func account(t *testing.T, e *engine.Engine, from, to, text, expected string) engine.Account {
	t.Helper()
	tr := translator(t, e, engine.Options{From: from, To: to})
	explanation, err := tr.Explain(text)
	if expected != "" {
		explanation, err = tr.ExplainExpected(text, expected)
	}
	if err != nil {
		t.Fatal(err)
	}
	return explanation.Sentences[0]
}

func TestDerivationNamesEachEntryAndRow(t *testing.T) {
	a := account(t, withGrammar(t, explained), "en", "fr", "Green tables of oak.", "")
	type place struct {
		Source, Target, File string
		Line                 int
		Regent               bool
	}
	var got []place
	var visit func([]engine.Step)
	visit = func(steps []engine.Step) {
		for _, s := range steps {
			got = append(got, place{s.Source, s.Target, s.Rule.File, s.Rule.Line, s.Regent})
			visit(s.Children)
		}
	}
	visit(a.Derivation)
	want := []place{
		{"Green tables of oak", "tables vertes en chêne", "grammar/test.ale", 4, false},
		{"Green tables", "tables vertes", "grammar/test.ale", 1, true},
		{"Green", "vertes", "lexicon.tsv", 9, false},
		{"tables", "tables", "lexicon.tsv", 4, true},
		{"oak", "chêne", "lexicon.tsv", 7, false},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func bracketed(trees []engine.Dependency) string {
	var parts []string
	for _, d := range trees {
		if len(d.Dependents) > 0 {
			d.Word += "(" + bracketed(d.Dependents) + ")"
		}
		parts = append(parts, d.Word)
	}
	return strings.Join(parts, " ")
}

func TestDependenciesHangFromRegents(t *testing.T) {
	e := withGrammar(t, explained+`[bare.1 [en ^"" (W){wood} only] [fr (W) seul]]`)
	for text, want := range map[string]string{
		"green table of oak":           "table(green of oak)",
		"black table with chair stool": "with(table(black) chair stool)",
		"oak green coffee table":       "oak coffee table(green)",
		"oak only":                     "oak only", // a regent with no text
	} {
		if got := bracketed(account(t, e, "en", "fr", text, "").Dependencies); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestWordsThatAnEntryDropsAreOneStep(t *testing.T) {
	a := account(t, withGrammar(t, "[drop.1 [en (A) only] [fr seul]]"), "en", "fr", "oak pine only", "")
	want := []engine.Step{{Kind: engine.ByJoin, Source: "oak pine"}}
	if diff := cmp.Diff(want, a.Derivation[0].Children); diff != "" {
		t.Error(diff)
	}
}

func TestRivalsSayWhyTheyLost(t *testing.T) {
	rivals := account(t, withGrammar(t, explained), "en", "fr", "chair of oak", "").Rivals
	if len(rivals) != 1 {
		t.Fatalf("got %+v", rivals)
	}
	r := rivals[0]
	if r.Target != "chaise en chêne" || len(r.Steps) != 1 || r.Steps[0].Rule.Name != "piece.2" ||
		len(r.Causes) != 1 || !strings.Contains(r.Causes[0].Text, "broader classes") || math.Abs(r.Causes[0].Points-r.Behind) > 1e-6 {
		t.Errorf("got %+v", r)
	}
}

func TestMissesNameTheConstituentAndTheFeature(t *testing.T) {
	e := withGrammar(t, explained)
	for _, c := range []struct{ from, to, text, entry, feature, says string }{
		{"en", "fr", "round table", "piece.1", "colour", "(A){colour} needs the class colour, and “round” has shape"},
		{"en", "fr", "table of velvet", "piece.2", "wood", "the lexicon says nothing of what “velvet” is"},
		{"en", "fr", "table in oak", "piece.2", "", "it needs “of” where the sentence has “in”"},
		{"en", "fr", "table of solid oak", "piece.2", "", "it has no place for “solid”"},
		{"fr", "en", "table verts", "piece.1", "gender", "“verts” must agree in gender with “table”, which is fem, not masc"},
		// The sentence is covered, but its author may wonder why this entry did not take it.
		{"en", "fr", "table of oak", "piece.3", "seat", "needs the class seat, and “table” has furniture"},
	} {
		misses := account(t, e, c.from, c.to, c.text, "").Misses
		if len(misses) == 0 || misses[0].Rule.Name != c.entry || misses[0].Faults[0].Feature != c.feature || !strings.Contains(misses[0].Faults[0].Text, c.says) {
			t.Errorf("%q: got %+v", c.text, misses)
		}
	}
}

func TestBansOfBothLanguagesAreShown(t *testing.T) {
	var got []string
	for _, b := range account(t, withGrammar(t, explained), "en", "fr", "gray stool of pine", "").Bans {
		got = append(got, strings.Join([]string{b.Rule.Name, b.Text, b.Repair, b.Target}, "|"))
	}
	if want := []string{"ban.1|gray|grey|", "ban.2|de pin||tabouret gris de pin"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestExpectedTranslations(t *testing.T) {
	e := withGrammar(t, explained)
	for _, c := range []struct {
		text, expected string
		verdict        engine.Verdict
		says           string
	}{
		{"Chair of oak.", "Chaise de chêne.", engine.Given, ""},
		{"Chair of oak.", "Chaise en chêne.", engine.Outscored, "broader classes"},
		{"green chair", "vert chaise", engine.Outscored, "joined with no entry"},
		{"green chair", "fauteuil vert", engine.Unreachable, "no word or entry translates “chair” as “fauteuil”"},
		{"black desks", "bureaux noirs", engine.Unreachable, "forms.tsv lacks the form of “bureau” that is needed here"},
		{"green chair", "chaise vertes", engine.Unreachable, "writes “verte”, not “vertes”"},
		{"green chair", "Chaise verte", engine.Unreachable, "the capitals differ"},
		{"green chair", "chaise verte.", engine.Unreachable, "the spacing or the punctuation differs"},
		{"green chair", "une chaise verte", engine.Unreachable, "nothing gives “une”"},
		{"green chair", "chaise", engine.Unreachable, "nothing translates “green”"},
		{"oak pine", "pin chêne", engine.Unreachable, "no entry puts them in this order"},
		{"stool of pine", "tabouret de pin", engine.Unreachable, "“de pin” is prohibited by ban.2 (grammar/test.ale:8)"},
	} {
		got := account(t, e, "en", "fr", c.text, c.expected).Expected
		said := strings.Join(got.Missing, "\n")
		if got.Rival != nil {
			said = got.Rival.Causes[0].Text
		}
		if got.Verdict != c.verdict || !strings.Contains(said, c.says) {
			t.Errorf("%q as %q: got %s, %q; want %s, %q", c.text, c.expected, got.Verdict, said, c.verdict, c.says)
		}
	}
}

func TestExpectedFromARivalThatDropsASlot(t *testing.T) {
	e := withGrammar(t, "[keep.1 [en only (A)] [fr seul (A)]] [drop.1 [en only (A)] [fr rare]] [drop.2 [en only (A)] [fr unique]]")
	if got := account(t, e, "en", "fr", "only oak", "unique").Expected.Verdict; got != engine.Outscored {
		t.Errorf("got %s", got)
	}
}

func TestExpectedNeedsAsManySentences(t *testing.T) {
	tr := translator(t, withGrammar(t, explained), engine.Options{})
	for expected, want := range map[string]string{"Chaise.": "one sentence at a time", " ": "the expected translation is empty"} {
		if _, err := tr.ExplainExpected("Chair. Table.", expected); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v", expected, err)
		}
	}
}

func TestAnExplanationAgreesWithTheTranslation(t *testing.T) {
	const text = " Green chairs.\n\nTable of oak. Velvet! "
	tr := translator(t, withGrammar(t, explained), engine.Options{})
	explanation, err := tr.Explain(text)
	if err != nil {
		t.Fatal(err)
	}
	var sentences []engine.Sentence
	for _, a := range explanation.Sentences {
		sentences = append(sentences, a.Sentence)
	}
	if diff := cmp.Diff(tr.Translate(text).Sentences, sentences); diff != "" {
		t.Error(diff)
	}
	if want := " Chaises vertes.\n\nTable en chêne. Velvet ! "; explanation.Target != want {
		t.Errorf("got %q, want %q", explanation.Target, want)
	}
}
