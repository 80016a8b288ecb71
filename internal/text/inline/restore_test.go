package inline

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"
)

func TestRestore(t *testing.T) {
	for _, c := range []struct {
		source, target string
		links          [][2]string
		want           string
		sure           bool
	}{
		{"<b>red</b> skirt", "jupe rouge", [][2]string{{"red", "rouge"}, {"skirt", "jupe"}}, "jupe <b>rouge</b>", true},
		{"<b>red wool</b> skirt", "jupe rouge en laine", [][2]string{{"red", "rouge"}, {"wool", "laine"}}, "jupe <b>rouge en laine</b>", true},
		{"<b>wool</b> so warm", "laine, donc chaud", [][2]string{{"wool", "laine"}, {"wool", ","}}, "<b>laine</b>, donc chaud", true},
		// Two pairs whose words interleave cannot both be whole.
		{"<b>a b</b> <i>c</i>", "x z y", [][2]string{{"a", "x"}, {"b", "y"}, {"c", "z"}}, "<b>x z y</b><i></i>", false},
		// An outside engine gives no links.
		{"the <b>Oslo</b> lamp", "la lampe Oslo", nil, "la lampe <b>Oslo</b>", true},
		{"very <b>red</b> skirt", "jupe bien rouge", nil, "jupe <b>bien</b> rouge", false},
		{"a <img> b", "x y", nil, "x y<img>", false},
		{"a <img> b", "{1}x{1}", nil, "<img>x", false},
		{"{1} <img> b", "{2} {1}", nil, "<img> {1}", true},
	} {
		frame := Take(HTML(c.source))
		span := func(text, word string) Span {
			return Span{strings.Index(text, word), strings.Index(text, word) + len(word)}
		}
		translation := Translation{Text: c.target}
		for _, l := range c.links {
			translation.Links = append(translation.Links, Link{span(frame.Texts()[0], l[0]), span(c.target, l[1])})
		}
		if got, sure := frame.Restore([]Translation{translation}); got.String() != c.want || sure != c.sure {
			t.Errorf("%s: got %s (sure %t), want %s (%t)", c.source, got, sure, c.want, c.sure)
		}
	}
}

func TestAnyTranslationKeepsEveryCodeWellNested(t *testing.T) {
	codes := func(text Text) (all []string, paired int) {
		for i, partner := range text.Partners() {
			if text[i].Kind != Chars {
				all = append(all, text[i].Raw)
			}
			if partner >= 0 {
				paired++
			}
		}
		slices.Sort(all)
		return all, paired
	}
	var markup func(t *rapid.T, depth int) string
	markup = func(t *rapid.T, depth int) (s string) {
		for _, part := range rapid.SliceOfN(rapid.SampledFrom([]string{"a", "é ", " ", "<img>", "b", "i"}), 0, 4).Draw(t, "parts") {
			if (part == "b" || part == "i") && depth < 3 {
				part = "<" + part + ">" + markup(t, depth+1) + "</" + part + ">"
			}
			s += part
		}
		return s
	}
	rapid.Check(t, func(t *rapid.T) {
		source := HTML("a" + markup(t, 0))
		frame := Take(source)
		words := rapid.SliceOfN(rapid.SampledFrom([]string{"x", "ö", " ", "{1}", "{2}"}), 0, 8).Draw(t, "target")
		var translation Translation
		for _, word := range words {
			if at := rapid.IntRange(-8, len(frame.Texts()[0])).Draw(t, "link"); at >= 0 {
				translation.Links = append(translation.Links, Link{Span{at, at + 1}, Span{len(translation.Text), len(translation.Text) + len(word)}})
			}
			translation.Text += word
		}
		got, _ := frame.Restore([]Translation{translation})
		gotCodes, gotPaired := codes(got)
		wantCodes, wantPaired := codes(source)
		if text := got.String(); !slices.Equal(gotCodes, wantCodes) || gotPaired != wantPaired || !utf8.ValidString(text) || strings.Count(text, "ö") != strings.Count(translation.Text, "ö") {
			t.Fatalf("%s became %s", source, got)
		}
	})
}

func TestPlain(t *testing.T) {
	for _, c := range [][4]string{
		{"Oak<sup>2</sup> <b>l</b>amp", "[b]Chêne[/b]\\nLampe", "Oak 2 lamp", "Chêne\nLampe"},
		{"{n, plural, one {# lamp} other {# lamps}}", "{n, plural, one {# lampe} other {# lampes}}", "{1} lamp\n{2} lamps", "{1} lampe\n{2} lampes"},
		{"&Print", "Im&primer", "Print", "Imprimer"},
		{"&Print", "印刷(&P)", "Print", "印刷"},
		{"C&lose", "Fe&rmer", "Close", "Fermer"},
		{"rock&roll", "rock&roll", "rock&roll", "rock&roll"},
	} {
		if source, target := Plain(Of(c[0]), Of(c[1])); source != c[2] || target != c[3] {
			t.Errorf("%q and %q give %q and %q", c[0], c[1], source, target)
		}
	}
}
