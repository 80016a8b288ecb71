package candidate_test

import (
	"testing"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
)

func parse(t *testing.T, text string) *ale.Entry {
	t.Helper()
	e, err := ale.ParseEntry(text)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func TestEntryIDComesFromContentAlone(t *testing.T) {
	id := candidate.EntryID(parse(t, "[a [en (A){noun pl} of (B)] [fr (A) en (B)]]"))
	for text, same := range map[string]bool{
		"# why\n[b.7 [en (A){noun pl} of (B)] [fr (A) en (B)] [weight 0.5 seen 3]]": true,
		"[a [fr (Y) en (X)] [en (Y){pl noun} of (X)]]":                              true,
		"[a [en (A){noun pl} of (B)] [sv (A) i (B)] [fr (A) en (B)]]":               true,
		"[a [en (A){noun pl} of (B)] [fr (B) en (A)]]":                              false,
		"[a [en ^(A){noun pl} of (B)] [fr (A) en (B)]]":                             false,
		"[a [en (A){noun} of (B)] [fr (A) en (B)]]":                                 false,
		"[a [en (A){noun pl} of (B)..] [fr (A) en (B)]]":                            false,
		"[a [en (A){noun pl} of (B)] [~fr (A) en (B)]]":                             false,
		"[a [en (A){noun pl} < of (B) >] [fr (A) en (B)]]":                          false,
	} {
		if got := candidate.EntryID(parse(t, text), "en", "fr"); (got == id) != same {
			t.Errorf("%s: ID %s against %s", text, got, id)
		}
	}
}

func TestRowIDComesFromTheWords(t *testing.T) {
	skirt, jupe := lexicon.Word{Lang: "en", Text: "skirt"}, lexicon.Word{Lang: "fr", Text: "jupe"}
	id := func(class string, words ...lexicon.Word) string {
		return candidate.RowID(&lexicon.Row{Class: class, Words: words}, "en", "fr")
	}
	if id("a", skirt, jupe) != id("b", jupe, lexicon.Word{Lang: "sv", Text: "kjol"}, skirt) {
		t.Error("a class, the order or a third language changed the ID")
	}
	if id("a", skirt) == id("b", skirt) || id("a", skirt) == id("a", skirt, jupe) {
		t.Error("rows that say different things share an ID")
	}
}

func TestPlain(t *testing.T) {
	for text, want := range map[string]string{
		"[a [fi (B){ptv material}] [en ^(A){garment} of tag_percentage (B){material}]]": "[garment] of [percentage] [material]",
		"[a [sv (A){colour}] [en (A){gender(B)} tag_comma (B).. tag_dot]]":              "[colour], [B]….",
		"[a [en tag_number(Y) + x + tag_number(X) _ tag_colon]]":                        "[number Y]x[number X] :",
		"[a [en < size.expr swim{verb} > {conj}]]":                                      "[size.expr] swim [conj]",
	} {
		e := parse(t, text)
		if got := candidate.Plain(e, e.Pattern("en").Constituents, token.For("en")).String(); got != want {
			t.Errorf("%s reads %q, want %q", text, got, want)
		}
	}
}

func TestIllustrateFillsTheSlotsThatHaveNoClass(t *testing.T) {
	c := candidate.Candidate{From: "en", To: "fr", Entry: parse(t, "[a [en (A){garment} with (B)] [fr (A) avec (B)]]"), Slots: []candidate.Slot{
		{Variable: "A", Fillers: []candidate.Filler{{Source: "coat", Target: "manteau"}}},
		{Variable: "B", Fillers: []candidate.Filler{{Source: "a hood", Target: "capuche"}, {Source: "a belt", Target: "ceinture"}}},
	}}
	for lang, want := range map[string]string{"en": "[garment] with [B: a hood]", "fr": "[garment] avec [B: capuche]"} {
		plain := candidate.Plain(c.Entry, c.Entry.Pattern(lang).Constituents, token.For(lang))
		if got := c.Illustrate(plain, lang).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// The logs of existing projects hold IDs, so these must never change. The entries have every kind of constituent.
func TestIDsAreFixed(t *testing.T) {
	for text, want := range map[string]string{
		"[a [en ^(A){noun} of swim{verb} tag_number(X) size.expr..] [fr < (A){number(^)} l’ > + tag_number(X) _ size.expr..]]": "0ztb7g6mqh",
		"[a [~en sz(A)] [repair size(A)] [message Spell it out]]":                                                              "1brwrgt3fy",
	} {
		if got := candidate.EntryID(parse(t, text)); got != want {
			t.Errorf("%s has the ID %s, want %s", text, got, want)
		}
	}
	row := lexicon.Row{Class: "season", Words: []lexicon.Word{{Lang: "fr", Text: "été"}, {Lang: "en", Text: "summer"}}}
	if got, want := candidate.RowID(&row)+" "+candidate.RowID(&row, "fr"), "vcg2pejhew ga9waqyq2k"; got != want {
		t.Errorf("the row has the IDs %s, want %s", got, want)
	}
}
