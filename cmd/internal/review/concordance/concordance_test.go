package concordance

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/projecttest"
)

var english, french = token.For("en"), token.For("fr")

// show writes marks as [text] and slots as [A:text].
func show(l Line) (text string) {
	for i, side := range []Marked{l.Source, l.Target} {
		if i > 0 {
			text += " | "
		}
		for _, run := range side {
			switch {
			case run.Slot != "":
				text += fmt.Sprintf("[%s:%s]", run.Slot, run.Text)
			case run.Mark:
				text += "[" + run.Text + "]"
			default:
				text += run.Text
			}
		}
	}
	return text
}

func joined(m Marked) (text string) {
	for _, run := range m {
		text += run.Text
	}
	return text
}

func TestSearch(t *testing.T) {
	compound := projecttest.Pair("Raincoat", "Manteau de pluie", "")
	compound.Links = []bank.Link{
		{Source: token.Span{End: 4}, Target: token.Span{Start: 11, End: 16}},
		{Source: token.Span{Start: 4, End: 8}, Target: token.Span{End: 7}},
	}
	b := Bitext{english, french, []bank.Pair{
		projecttest.Pair("Wool shirt", "Chemise en laine", "0-2 1-0"),
		projecttest.Pair("Wool shirt", "Chemise en laine", "0-2 1-0"),
		projecttest.Pair("WOOL SHIRTS", "CHEMISES EN LAINE", "0-2 1-0"),
		projecttest.Pair("A wool shirt", "Une chemise en laine", "0-0 0-2 1-3 2-1"), // "en" has gone to the wrong word
		projecttest.Pair("Do not iron", "Ne repassez pas", "1-0 1-2 2-1"),
		projecttest.Pair("Men’s shirt", "Pour homme", ""),
		compound,
	}}
	for _, c := range []struct {
		text, first  string
		translations []Translation
	}{
		{"wool shirt", "A [wool shirt] | Une [chemise] en [laine]", []Translation{{"chemise en laine", 3}}},
		{"shirt*", "Men’s [shirt] | Pour homme", []Translation{{"chemise", 3}, {"", 1}, {"chemises", 1}}},
		{"not", "Do [not] iron | [Ne] repassez [pas]", []Translation{{"ne … pas", 1}}},
		{"men's", "[Men’s] shirt | Pour homme", []Translation{{"", 1}}},
		{"coat", "Rain[coat] | [Manteau] de pluie", []Translation{{"manteau", 1}}},
		{"raincoat", "[Raincoat] | [Manteau de pluie]", []Translation{{"manteau de pluie", 1}}},
		{"pluie", "Manteau de [pluie] | [Rain]coat", []Translation{{"rain", 1}}},
		{"*ron", "Do not [iron] | Ne [repassez] pas", []Translation{{"repassez", 1}}},
		{"ron", "", []Translation{}},
		{"*", "", []Translation{}},
	} {
		result, first := b.Either(c.text), ""
		if len(result.Lines) > 0 {
			first = show(result.Lines[0])
		}
		if diff := cmp.Diff(c.first, first) + cmp.Diff(c.translations, result.Translations); diff != "" {
			t.Errorf("%q (-want +got):\n%s", c.text, diff)
		}
	}
}

func TestLocate(t *testing.T) {
	for _, c := range []struct {
		entry, filler string
		pair          bank.Pair
		want          string
	}{
		{
			"[e [en (A) shirt] [fr chemise en (A)]]", "soft wool", projecttest.Pair("A soft wool shirt.", "Une chemise en laine douce.", "1-4 2-3 3-1"),
			"A [A:soft wool] [shirt]. | Une [chemise en] [A:laine douce].",
		},
		{ // a counter-example shows what was written instead
			"[e [en (A) shirt] [fr chemise en (A)]]", "", projecttest.Pair("Silk shirt", "Chemisier de soie", "0-2 1-0"),
			"[A:Silk] [shirt] | [Chemisier] de soie",
		},
		{ // and of that, what differs
			"[e [en hand wash] [fr laver à la main]]", "", projecttest.Pair("Hand wash", "Lavage à la main", "0-3 1-0"),
			"[Hand wash] | [Lavage] à la main",
		},
		{ // of two occurrences, the linked one
			"[e [en red] [fr rouge]]", "", projecttest.Pair("Ruby or red", "Rouge ou rouge", "0-0 1-1 2-2"),
			"Ruby or [red] | Rouge ou [rouge]",
		},
		{
			"[e [en size tag_number] [fr taille tag_number]]", "", projecttest.Pair("Size up, size 40", "Taille 40", ""),
			"Size up, [size] [#:40] | [Taille] [#:40]",
		},
		{ // the allowed pattern, wherever it stands
			"[e [~en gray] [en grey] [fr gris]]", "", projecttest.Pair("Grey top", "Haut gris", "0-1 1-0"),
			"[Grey] top | Haut [gris]",
		},
		{"[e [en on] [fr sur]]", "", projecttest.Pair("Cotton", "Coton", ""), "Cotton | Coton"},
	} {
		slots := []candidate.Slot{{Variable: "A", Fillers: []candidate.Filler{{Source: c.filler}}}}
		rule := NewRule(&candidate.Candidate{From: "en", To: "fr", Entry: projecttest.Entry(t, c.entry), Slots: slots}, english, french)
		if got := show(rule.Locate(c.pair)); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.entry, got, c.want)
		}
		if want := c.want != "Cotton | Coton"; rule.Matches(c.pair) != want || want && !rule.MayMatch(Squeeze(c.pair.Source)) {
			t.Errorf("%s in %q: want a match to be %v", c.entry, c.pair.Source, want)
		}
	}
}

// Whatever the text and however wild the links, marking loses and repeats nothing.
func TestMarksKeepTheText(t *testing.T) {
	rule := NewRule(&candidate.Candidate{Entry: projecttest.Entry(t, "[e [en (A) a] [fr b (A)]]")}, english, french)
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.RuneFrom([]rune("aAbİé ’.1<\u00a0")))
		p := bank.Pair{Confidence: 1, Source: text.Draw(t, "source"), Target: text.Draw(t, "target")}
		span := func(text string) token.Span {
			start := rapid.IntRange(0, len(text)).Draw(t, "start")
			return token.Span{Start: start, End: rapid.IntRange(start, len(text)).Draw(t, "end")}
		}
		for range rapid.IntRange(0, 4).Draw(t, "links") {
			p.Links = append(p.Links, bank.Link{Source: span(p.Source), Target: span(p.Target)})
		}
		for _, line := range append(Bitext{english, french, []bank.Pair{p}}.Search("*"+text.Draw(t, "query")+"*", false).Lines, rule.Locate(p)) {
			if joined(line.Source) != p.Source || joined(line.Target) != p.Target {
				t.Fatalf("%q and %q became %s", p.Source, p.Target, show(line))
			}
		}
	})
}
