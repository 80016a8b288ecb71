package inline

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

// FuzzMarkup checks that HTML is cut without loss, and that any translation with any links gets every code back once.
func FuzzMarkup(f *testing.F) {
	f.Add("<p>a <b>red <i>wool</i></b> <img> skirt &amp; {1}</p><code>x</code><!-- c -->", "jupe {2} rouge é", []byte{2, 5, 9, 14, 6, 10, 0, 4})
	f.Add("<li translate=no>a<li><b>b<i>c</b>d</i><br><a", "{1}{1}", []byte{})
	f.Add("*0*", "0", []byte{})
	codes := func(text Text) (all []string) {
		for _, p := range text {
			if p.Kind != Chars {
				all = append(all, p.Raw)
			}
		}
		slices.Sort(all)
		return all
	}
	f.Fuzz(func(t *testing.T, markup, target string, ends []byte) {
		if !utf8.ValidString(markup) || !utf8.ValidString(target) {
			t.Skip("files are decoded before their markup is read")
		}
		source := HTML(markup)
		if got := source.Markup(EscapeHTML); got != markup {
			t.Fatalf("joined again as %q", got)
		}
		frame := Take(source)
		source = slices.Concat(frame.runs...) // with the markup among its characters as codes too
		var translations []Translation
		for _, text := range frame.Texts() {
			translation := Translation{Text: target}
			for rest := ends; len(rest) >= 4; rest = rest[4:] {
				translation.Links = append(translation.Links, Link{spanIn(text, rest[0], rest[1]), spanIn(target, rest[2], rest[3])})
			}
			translations = append(translations, translation)
		}
		if got, _ := frame.Restore(translations); !slices.Equal(codes(got), codes(source)) || !utf8.ValidString(got.String()) {
			t.Fatalf("the codes %q became %q in %q", codes(source), codes(got), got)
		}
	})
}

// spanIn makes of any two numbers a span of whole characters.
func spanIn(text string, a, b byte) Span {
	edge := func(n byte) int { return len(strings.ToValidUTF8(text[:int(n)%(len(text)+1)], "")) }
	return Span{min(edge(a), edge(b)), max(edge(a), edge(b))}
}

// FuzzEmbedded checks that markup held as characters is cut without loss, and that words are found again among it.
func FuzzEmbedded(f *testing.F) {
	f.Add(`{n, plural, one {# <g0>lamp</g0>} other {[a](b) 1<sup>2</sup> %sred%s}}\n&eacute;`, "x {1} é", []byte{0, 4, 0, 3})
	f.Fuzz(func(t *testing.T, source, target string, ends []byte) {
		frame := Take(Of(source))
		if !frame.Marked() || !utf8.ValidString(source) || !utf8.ValidString(target) {
			t.Skip()
		}
		if got := slices.Concat(frame.runs...).Markup(frame.escape); got != source {
			t.Fatalf("joined again as %q", got)
		}
		var translations []Translation
		for _, text := range frame.Texts() {
			translation := Translation{Text: target}
			for rest := ends; len(rest) >= 4; rest = rest[4:] {
				translation.Links = append(translation.Links, Link{spanIn(text, rest[0], rest[1]), spanIn(target, rest[2], rest[3])})
			}
			translations = append(translations, translation)
		}
		restored, targets, _ := frame.RestoreString(translations)
		sources := frame.SourcePlaces()
		for n, text := range frame.Texts() {
			from, _ := sources.Sentence(n, Span{0, len(text)})
			to, _ := targets.Sentence(n, Span{0, len(target)})
			if !utf8.ValidString(source[from.Start:from.End]) || !utf8.ValidString(restored[to.Start:to.End]) {
				t.Fatalf("%v or %v cuts a character", from, to)
			}
		}
	})
}
