package engine_test

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/token"
)

const measured = explained + `
[size.1 [en width tag_number(X) cm] [fr largeur tag_number(X) cm]]
[size.2 [en tag_number(A) of tag_number(B)] [fr sur tag_number(B) tag_comma tag_number(A)]]
[share.1 [en tag_percentage(X) (W){wood}] [fr (W){wood} à tag_percentage(X)]]
[gift.1 [en (A) for (B)] [fr pour (B) tag_colon (A)]]
`

// values returns the numbers, codes and placeholders of a text, sorted.
func values(lang, text string) (found []string) {
	for _, t := range token.For(lang).Tokens(text) {
		if t.Kind == token.Value {
			found = append(found, t.Content())
		}
	}
	slices.Sort(found)
	return found
}

// Numbers are kept under a hundred, since French would read "5 100" as one number.
var valueTexts = rapid.OneOf(
	rapid.StringMatching(`[2-9][0-9]?(\.[0-9]{1,2})?`), rapid.StringMatching(`[1-9][0-9]%`), rapid.StringMatching(`[3-5][0-9]/[3-5][0-9]`),
	rapid.StringMatching(`[A-Z]{2}[0-9]{2}`), rapid.SampledFrom([]string{"%s", "{name}", "{1}", "%2$d", "<br>"}),
)

func TestValuesSurviveTranslation(t *testing.T) {
	tr := translator(t, withGrammar(t, measured), engine.Options{From: "en", To: "fr"})
	words := rapid.SampledFrom(strings.Fields("width cm of for with oak green gray table chairs velvet ; ( )"))
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.OneOf(words, words, valueTexts), 1, 12).Draw(t, "words"), " ")
		if got := tr.Translate(text).Target; !slices.Equal(values("fr", got), values("en", text)) {
			t.Fatalf("%q gives %q", text, got)
		}
	})
}

// Whatever the text, each sentence's spans hold its words, and nothing panics.
func TestAnyTextIsTranslatedCheckedAndExplained(t *testing.T) {
	e := withGrammar(t, measured+corrections+structure)
	tr, c := translator(t, e, engine.Options{From: "en", To: "fr"}), checker(t, e, engine.CheckOptions{Lang: "en"})
	pieces := rapid.OneOf(rapid.StringN(0, 3, -1), rapid.SampledFrom([]string{" ", " ", " ", "\n", ".", "!", "-", "\xff", "<b>", "</b>", "<br>", "<img>", "&amp;", "&", "%s", `\n`, "gray", "Table", "in", "of", "pine", "stool", "12", "by"}))
	texts := rapid.Map(rapid.SliceOfN(pieces, 0, 14), func(parts []string) string { return strings.Join(parts, "") })
	rapid.Check(t, func(t *rapid.T) {
		text := texts.Draw(t, "text")
		got := tr.Translate(text)
		for _, s := range got.Sentences {
			if text[s.SourceSpan.Start:s.SourceSpan.End] != s.Source || got.Target[s.TargetSpan.Start:s.TargetSpan.End] != s.Target {
				t.Fatalf("%+v", got)
			}
		}
		if len(got.Sentences) == 1 {
			if _, err := tr.ExplainExpected(text, "table "+texts.Draw(t, "expected")); err != nil {
				t.Fatal(err)
			}
		}
		if findings := c.Check(text); len(findings) == 0 && c.Fix(text) != text {
			t.Fatalf("a text without findings was changed to %q", c.Fix(text))
		}
	})
}

func TestAlternativesSpanTheWholeText(t *testing.T) {
	tr := translator(t, withGrammar(t, explained), engine.Options{Alternatives: 2})
	got := tr.Translate("Table.\nChair of oak. ")
	if len(got.Alternatives) != 2 {
		t.Fatalf("got %+v", got.Alternatives)
	}
	best, second := got.Alternatives[0], got.Alternatives[1]
	if best.Target != got.Target || best.Confidence != got.Confidence {
		t.Errorf("the first alternative is %+v, and the translation %q with %v", best, got.Target, got.Confidence)
	}
	if second.Target != "Table.\nChaise en chêne. " || second.Score >= best.Score || best.Confidence+second.Confidence > 1 {
		t.Errorf("%+v follows %+v", second, best)
	}
}

func TestLinksPairWordsAcrossSentences(t *testing.T) {
	got := translator(t, withGrammar(t, explained), engine.Options{}).Translate("Oak\nGreen chairs")
	var pairs []string
	for _, l := range got.Links {
		pairs = append(pairs, got.Source[l.Source.Start:l.Source.End]+"="+got.Target[l.Target.Start:l.Target.End])
	}
	slices.Sort(pairs)
	if want := []string{"Green=vertes", "Oak=Chêne", "chairs=Chaises"}; !slices.Equal(pairs, want) {
		t.Errorf("got %q, want %q", pairs, want)
	}
}

// A repair can make one compound of words that stand the other way round in the text.
func TestUnknownWordsThatARepairHasJoined(t *testing.T) {
	e := withGrammar(t, "[order.1 [~en (A) of (B)] [repair (B) + (A)]]")
	got := translator(t, e, engine.Options{}).Translate("lid of tin").Sentences[0].Unknown
	if want := []string{"lid of tin"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestStatusAsText(t *testing.T) {
	var s engine.Status
	if err := s.UnmarshalText([]byte("partial")); err != nil || s != engine.Partial {
		t.Errorf("partial is read as %v, %v", s, err)
	}
	if err := s.UnmarshalText([]byte("good")); err == nil {
		t.Error("an unknown status was read")
	}
	if got := engine.Status(9).String(); got != "Status(9)" {
		t.Errorf("got %s", got)
	}
}

func TestAVeryLongSentenceDegradesToPieces(t *testing.T) {
	const times = 500
	got := translator(t, withGrammar(t, measured), engine.Options{}).Translate(strings.Repeat("green table of oak, ", times))
	if got.Status != engine.Assembled || strings.Count(got.Target, "table verte en chêne") != times {
		t.Errorf("got %s: %.200s", got.Status, got.Target)
	}
}

func TestConcurrentUse(t *testing.T) {
	e := withGrammar(t, measured)
	texts := []string{"Gray chairs of pine.", "Width 1.5 cm. Black desks for 2 of 3.", "Velvet tabel."}
	type result struct {
		Explanation engine.Explanation
		Findings    int
	}
	use := func(tr *engine.Translator, c *engine.Checker, text string) result {
		explanation, err := tr.Explain(text)
		if err != nil {
			t.Error(err)
		}
		return result{explanation, len(c.Check(text))}
	}
	var want []result
	for _, text := range texts {
		want = append(want, use(translator(t, e, engine.Options{}), checker(t, e, engine.CheckOptions{}), text))
	}
	// These are fresh, so the goroutines also race to do what is done on first use.
	tr, c := translator(t, e, engine.Options{}), checker(t, e, engine.CheckOptions{})
	var group sync.WaitGroup
	for n := range 12 {
		group.Go(func() {
			if diff := cmp.Diff(want[n%len(texts)], use(tr, c, texts[n%len(texts)])); diff != "" {
				t.Error(diff)
			}
		})
	}
	group.Wait()
}

func TestSpansAreThoseOfTheMarkedText(t *testing.T) {
	tr := translator(t, withGrammar(t, measured), engine.Options{From: "en", To: "fr"})
	got := tr.Translate("<p>&#79;ak &amp; <img> <i>oak</i>.</p><p><b>Stool</b></p>")
	var quoted []string
	for _, s := range got.Sentences {
		quoted = append(quoted, s.Source+"="+s.Target)
	}
	for _, l := range got.Links {
		quoted = append(quoted, got.Source[l.Source.Start:l.Source.End]+"="+got.Target[l.Target.Start:l.Target.End])
	}
	want := []string{
		"&#79;ak &amp; <img> <i>oak</i>.=Chêne &amp; <img> <i>chêne</i>.", "<b>Stool</b>=<b>Tabouret</b>",
		"&#79;ak=Chêne", "&amp;=&amp;", "oak=chêne", "Stool=Tabouret",
	}
	if diff := cmp.Diff(want, quoted); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestALostNegationIsNamedAndNotSure(t *testing.T) {
	a := account(t, withGrammar(t, "[stack.1 [en never stack] [fr empiler] [weight 0.99]]"), "en", "fr", "Never stack.", "")
	if want := []string{`the negation "Never" has no counterpart in the translation`}; a.Confidence >= 0.5 || !slices.Equal(a.Faults, want) {
		t.Errorf("confidence %.2f, faults %q", a.Confidence, a.Faults)
	}
}
