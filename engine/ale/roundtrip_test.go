package ale

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"
)

// sameMeaning compares trees without their places. Weights are printed to two digits.
var sameMeaning = cmp.Options{
	cmpopts.IgnoreTypes(Pos{}), cmpopts.IgnoreFields(Entry{}, "Start", "End"), cmpopts.IgnoreFields(File{}, "Source"),
	cmpopts.EquateEmpty(), cmpopts.EquateApprox(0.05, 0),
}

// texts favours what means something else when it is not quoted.
var texts = rapid.OneOf(
	rapid.SampledFrom([]string{"", "en", "weight", "message", "~en", "+", "_", "tag_comma", "a.b", "a..", "...", "#", "^", "a b"}),
	rapid.StringOfN(rapid.RuneFrom([]rune(`ab.._~^#"\[]{}()<>+ é`+"\n\u00a0")), 0, 4, -1),
	rapid.String(),
)

var variables = rapid.SampledFrom([]string{"", "", "A", "Size2", Regent})

func constituents(depth int) *rapid.Generator[[]Constituent] {
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Constituent {
		c := Constituent{Kind: Kind(rapid.IntRange(int(Slot), int(Space)).Draw(t, "kind"))}
		if c.Kind == Join || c.Kind == Space {
			return c
		}
		c.Repeated = rapid.Bool().Draw(t, "repeated")
		switch c.Kind {
		case AnyOrder:
			if depth > 0 {
				c.Members = constituents(depth-1).Draw(t, "members")
				return c
			}
			c.Kind = Slot
		case Literal, Lexeme:
			c.Text = texts.Draw(t, "text")
		case Tag:
			c.Text = "tag_number"
		case Reference:
			c.Text = rapid.SampledFrom([]string{"cloth.size", "cloth.size.2", "price_line"}).Draw(t, "name")
		}
		c.Regent, c.Variable = rapid.Bool().Draw(t, "regent"), variables.Draw(t, "variable")
		if c.Kind != Literal {
			c.Features = rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Feature {
				return Feature{Name: "-" + texts.Draw(t, "feature"), Variable: variables.Draw(t, "agrees")}
			}), 0, 2).Draw(t, "features")
		}
		return c
	}), 1, 4)
}

var entries = rapid.Custom(func(t *rapid.T) *Entry {
	e := &Entry{
		Name:     "n" + texts.Draw(t, "name"),
		Comments: rapid.SampledFrom([][]string{nil, {"# a"}, {"# a", "", "#[b"}}).Draw(t, "comments"),
		Remark:   rapid.SampledFrom([]string{"", "# ]"}).Draw(t, "remark"),
		Message:  strings.Join(strings.Fields(texts.Draw(t, "message")), " "),
	}
	for range rapid.IntRange(1, 3).Draw(t, "patterns") {
		e.Patterns = append(e.Patterns, Pattern{
			Lang:         rapid.SampledFrom([]string{"", "en", "pt-BR"}).Draw(t, "lang"),
			Prohibited:   rapid.Bool().Draw(t, "prohibited"),
			Constituents: constituents(2).Draw(t, "constituents"),
		})
	}
	if rapid.Bool().Draw(t, "repaired") {
		e.Repair = constituents(1).Draw(t, "repair")
	}
	for _, lang := range []string{"", "fi"}[:rapid.IntRange(0, 2).Draw(t, "weights")] {
		e.Weights = append(e.Weights, Weight{lang, rapid.Float64Range(1e-9, 1).Draw(t, "weight"), rapid.IntRange(0, 99).Draw(t, "seen")})
	}
	return e
})

func TestPrintThenParseIsTheIdentity(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := &File{Entries: rapid.SliceOfN(entries, 0, 3).Draw(t, "entries")}
		printed := Format(want)
		got, err := Parse("", printed)
		if err != nil {
			t.Fatalf("%s\n%v", printed, err)
		}
		if diff := cmp.Diff(want, got, sameMeaning); diff != "" {
			t.Fatalf("%s\n%s", printed, diff)
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, name := range []string{"notation.ale", "syntax.ale", "names.ale"} {
		for line := range strings.Lines(string(read(f, name))) {
			f.Add([]byte(line))
		}
	}
	f.Fuzz(func(t *testing.T, src []byte) {
		first, err := Parse("", src)
		if err != nil {
			if err.Error() == "" {
				t.Fatal("an error with no text")
			}
			return
		}
		printed := Format(first)
		second, err := parse("", string(printed)) // not decoded again, or a zero byte would make it UTF-16
		if err != nil {
			t.Fatalf("%q does not parse again: %v", printed, err)
		}
		if diff := cmp.Diff(first, second, sameMeaning); diff != "" {
			t.Fatalf("%q means something else:\n%s", printed, diff)
		}
	})
}

// BenchmarkParse reads one megabyte of entries such as learning writes.
func BenchmarkParse(b *testing.B) {
	var src []byte
	for i := 0; len(src) < 1<<20; i++ {
		src = fmt.Appendf(src, "[phrase.%d [en long steel handle] [fr long manche en acier trempé] [weight 0.86 seen 12]]\n", i)
		src = fmt.Appendf(src, "[template.%d [en ^(A){tool} of tag_number(X) cm] [fr ^(A){tool} de tag_number(X) cm] [weight 0.4]]\n", i)
	}
	b.SetBytes(int64(len(src)))
	b.ReportAllocs()
	for b.Loop() {
		mustParse(b, src)
	}
}
