package engine_test

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/engine"
)

func checker(tb testing.TB, e *engine.Engine, o engine.CheckOptions) *engine.Checker {
	tb.Helper()
	c, err := e.Checker(o)
	if err != nil {
		tb.Fatal(err)
	}
	return c
}

// expectFindings compares findings, each written as line:column kind: message.
func expectFindings(t *testing.T, c *engine.Checker, text string, want ...string) {
	t.Helper()
	var got []string
	for _, f := range c.Check(text) {
		got = append(got, fmt.Sprintf("%d:%d %s: %s", f.Line, f.Column, f.Kind, f.Message))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%q:\n%s", text, diff)
	}
}

const corrections = `[spelling.1 [~en gray(A)] [~en greyish(A)] [message Write “grey”, not (A)] [repair grey(A)]]
[spelling.2 [~en add(A)] [repair include(A)]]
[size.1 [~en sz(A) tag_size] [message Do not shorten the word(A)] [repair size(A) tag_size]]
[order.1 [~en (N){furniture} in (A){colour}] [repair (A){colour} (N){furniture}]]
[list.1 [~en (A){colour} tag_comma (B){colour} (N){seat}] [repair (A){colour} and (B){colour} (N){seat}]]
[word.1 [~en stool(A){noun}] [repair chair(A){noun}]]
[word.2 [~en two (N){furniture sg}] [repair two table{noun pl}]]
[word.3 [~en cheap]]
[word.4 [~en very (A){colour}] [repair (A){colour}]]
[grow.1 [~en oak] [repair solid oak]]
[joint.1 [~en tag_number(X) by tag_number(Y)] [repair tag_number(X) + x + tag_number(Y)]]
`

func TestRepairs(t *testing.T) {
	c := checker(t, withGrammar(t, corrections), engine.CheckOptions{Lang: "en"})
	for text, want := range map[string]string{
		"Gray top, greyish legs.":       "Grey top, grey legs.",
		"GRAY TOP":                      "GREY TOP",
		"  a  gray\ttop\r\n\r\nGray.  ": "  a  grey\ttop\r\n\r\nGrey.  ",
		"(gray)":                        "(grey)",
		"Sz 38/40, sz large":            "Size 38/40, sz large",
		"Table in green.":               "Green table.",
		"Table in gray.":                "Grey table.", // one repair makes way for another
		"green, black chair":            "green and black chair",
		"Stools and a stool":            "Chairs and a chair",
		"Very green legs":               "Green legs",
		"two table":                     "two tables",
		"an oak top":                    "an solid oak top", // and not again
		"80 by 45":                      "80x45",
		"add an add-on, or a top-add":   "include an add-on, or a top-add",
		"stingray":                      "stingray",
		"cheap":                         "cheap",
		"":                              "",
	} {
		if got := c.Fix(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestCorrectionsGiveTheirMessagesAndPlaces(t *testing.T) {
	e := withGrammar(t, corrections)
	const text = "Café top. Gray legs.\r\n\r\nA cheap sz 38/40."
	expectFindings(t, checker(t, e, engine.CheckOptions{Lang: "en"}), text,
		"1:11 prohibited: Write “grey”, not Gray",
		"3:3 prohibited: “cheap” is prohibited by word.3 (grammar/test.ale:8:1)",
		"3:9 prohibited: Do not shorten the word sz")
	expectFindings(t, checker(t, e, engine.CheckOptions{Lang: "en", Only: []string{"spelling"}}), text, "1:11 prohibited: Write “grey”, not Gray")
	expectFindings(t, checker(t, e, engine.CheckOptions{Lang: "fr"}), text)
}

func TestAVariableOnNoTextBindsNothing(t *testing.T) {
	e := withGrammar(t, `[ban.1 [~en ""(A) cheap(B)] [message (A) (B)]]`)
	expectFindings(t, checker(t, e, engine.CheckOptions{}), "cheap", "1:1 prohibited: (A) cheap")
}

func TestSentencesAgainstAHandWrittenGrammar(t *testing.T) {
	c := checker(t, withGrammar(t, `
[piece.1 [en (A){colour} ^(N){furniture}] [fr ^(N){furniture} (A){adj gender(N) number(N)}]]
[piece.2 [en ^(N){furniture} of (W){wood}] [fr ^(N){furniture} en (W){wood}]]
[piece.3 [en ^(N){furniture} with (M){furniture}] [fr ^(N){furniture} avec (M){furniture}]]
[new.1 [en new] [fr neuf]]
[new.2 [en new] [fr nouveau]]
`), engine.CheckOptions{Lang: "en"})
	expectFindings(t, c, "Green table. Black chairs!\n12 345\n")
	expectFindings(t, c, "Green tabel of velvet. Tabel.",
		"1:7 unknown-word: unknown word “tabel”; did you mean “table”?",
		"1:16 unknown-word: unknown word “velvet”",
		"1:24 unknown-word: unknown word “Tabel”; did you mean “Table”?")
	expectFindings(t, c, "Green table of black.",
		"1:13 outside-grammar: no entry joins “Green table” to “of black”; piece.2 comes near, but (W){wood} needs the class wood, and “black” has colour")
	expectFindings(t, c, "of", "1:1 outside-grammar: no entry matches “of”")
	expectFindings(t, c, "Table with chair of oak.", "1:18 ambiguous: “of” can belong to “Table” or to “chair”")
	expectFindings(t, c, "New.", "1:1 ambiguous: in fr this can be “Neuf.” or “Nouveau.”")
}

func TestTwoBracketingsOfOneTreeAreNotAmbiguous(t *testing.T) {
	e := load(t, `-- grammar/test.ale --
[piece.1 [en (A){colour} ^(N){furniture}]]
[piece.2 [en ^(N){furniture} of (W){wood}]]
-- lexicon.tsv --
pos	class	en
adj	colour	green
noun	furniture	table
noun	wood	oak
-- forms.tsv --
`)
	expectFindings(t, checker(t, e, engine.CheckOptions{}), "Green table of oak.")
}

func TestALearnedGrammarIsLenient(t *testing.T) {
	e := withGrammar(t, "[phrase.1 [en extendable table] [fr table extensible] [weight 0.9 seen 3]]")
	const text = "Extendible table. Extendible desk. Table green."
	expectFindings(t, checker(t, e, engine.CheckOptions{}), text, "1:1 unknown-word: unknown word “Extendible”; did you mean “Extendable”?")
	if got := checker(t, e, engine.CheckOptions{Strict: true}).Check(text); len(got) != 3 || got[2].Kind != engine.Outside {
		t.Errorf("strictly, got %v", got)
	}
}

const structure = `[description.piece [^item_heading < piece.wood piece.size > piece.care item_offer..]]
[item_heading [en (N){furniture}]]
[piece.wood [en made of (W){wood}]]
[piece.size [en width tag_number cm]]
[piece.care [en wipe clean]]
[item_offer [item_code item_price]]
[item_code [en tag_code]]
[item_price [en price tag_number]]
`

func TestStructureOfItems(t *testing.T) {
	e := withGrammar(t, structure)
	c := checker(t, e, engine.CheckOptions{})
	expectFindings(t, c, "Table\nMade of oak. Width 80 cm. Wipe clean.\nT100\nPrice 99\nT200 price 120\n")
	expectFindings(t, c, "Table\nWidth 80 cm. Made of oak. Wipe clean.\nT100 price 99\n\nChair\nMade of oak. Wipe clean.\nC100 price 9",
		"6:14 structure: description.piece expects piece.size here, not “Wipe clean.”")
	expectFindings(t, c, "Table\nMade of oak. Width 80 cm. Wipe clean.\nT100",
		"3:5 structure: the item ends where description.piece expects item_price")
	expectFindings(t, c, "Table\nMade of oak. Width 80 cm. Wipe clean.\nT100 price 99\nWipe clean.",
		"4:1 structure: description.piece expects item_code or the end of the item here, not “Wipe clean.”")
	// With no blank line, a line is an item if some line is a whole one.
	expectFindings(t, c, "Desk. Made of oak. Width 80 cm. Wipe clean. T100 price 99\nWipe clean.",
		"2:1 structure: description.piece expects item_heading here, not “Wipe clean.”")
	expectFindings(t, checker(t, e, engine.CheckOptions{Structure: "item_offer"}), "T100\nPrice 99")
	if _, err := e.Checker(engine.CheckOptions{Structure: "piece"}); err == nil {
		t.Error("a group that describes no item was accepted")
	}
}
