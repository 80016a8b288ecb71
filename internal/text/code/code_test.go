package code

import (
	"regexp"
	"strings"
	"testing"
	"time"
	"unicode/utf8"
)

// shown returns a text with each code between ‹ and ›, after a sign for its kind.
func shown(text string, own ...*regexp.Regexp) string {
	signs := [...]string{Placeholder: "", Count: "n", Open: "o", Close: "c", Single: "s", Break: "b"}
	var b strings.Builder
	done := 0
	for _, c := range Find(text, own...) {
		b.WriteString(text[done:c.Start] + "‹" + text[c.Start:c.End] + "›" + signs[c.Kind])
		if done = c.End; c.MidSentence {
			b.WriteString("!")
		}
		if c.Kind != Placeholder {
			b.WriteString("·")
		}
	}
	return b.String() + text[done:]
}

var notation = regexp.MustCompile(`‹|›(?:[nocsb]!?·)?`)

var examples = []string{
	"‹%d›‹%%› oak, ‹%-8.3f› of ‹%(lamp)r›, ‹%2$s›, ‹%lu›‹%%›, ‹%@›, ‹%1› and ‹%{count}›",
	"‹%Y›-‹%m›-‹%d› at 100‹%%›",
	"‹%s›lamp‹%s› by ‹%maker%›, ‹%shop_name%›",
	"100%silk, 50%off, 12 %-g, 5% of 8 %, %50 and %2,5",
	"‹:count› lamps (‹:maker›) for ‹$user.name›. ‹${total}›, ‹$PRICE$› or ‹@owner›",
	"Colour:red, (oak):soft, 19:30, US$5, $20 or 20$, #1",
	"‹{W}›‹{W}› ‹{}› ‹{0:>4}› ‹{{ item.name | upcase }}› ‹{ $n }› ‹[X7X]› ‹[[name]]› {two words}",
	"See ‹https://shop.test/oak_(dark)?a=1&b=%20#top›, (‹www.shop.test/a›) or ‹åsa.berg+x@mail.shop.test›.",
	`‹lamps.com›, ‹lamps.co.uk/oak›, ‹oak-lamp.pdf›, ‹/help/lamps› and ‹C:\new\table›.`,
	"Dry.Do not iron, max.kg, t.ex. red/blue/green, and /or clean.network",
	"詳細は‹https://shop.test/a›を参照‹(&D)›",
	"‹<g0>›o·Oak‹</g0>›c· ‹<x1/>›s· ‹<0>›o·a‹</0>›c· ‹<!-- b -->›s· under <5 or >9",
	`‹[b]›o·Oak‹[/b]›c· ‹[gallery ids="1,2"]›s· ‹[url=/a]›o·‹www.a.test›‹[/url]›c· [sold out] [new]`,
	`‹[›o·Oak ‹%s›‹](/oak_(dark) "Oak")›c· ‹![›o·lamp‹](a.png)›c· bis[amino](etyl)fenol`,
	"‹**›o·Oak‹**›c· ‹_›o·lamp‹_›c· ‹`rm lamp`› ‹__name__›, 2*3*4, price* and tax*, oak_lamp_x, don`t or can`t",
	`Oak.‹\r\n›b·Pine docs\old\table _x0020_`,
	"‹{n, plural, offset:1 =0 {›b·none‹} one {›b·‹#›n· lamp‹} other {›b·‹{who}› has ‹#›n·‹}}›b· ‹{sum, number, ::currency/EUR}› # }}",
	"Buy ‹{g, select, a {›b!·# ‹{n, plural, other {›b·‹#›n·‹}}›b·‹} other {›b·it‹}}›b!· now",
	"‹{% if a > 1 %}›b·Oak‹{% endif %}›b·",
}

func TestFind(t *testing.T) {
	for _, want := range examples {
		if got := shown(notation.ReplaceAllString(want, "")); got != want {
			t.Errorf("\n got %s\nwant %s", got, want)
		}
	}
}

func TestAProjectAddsPatterns(t *testing.T) {
	own := []*regexp.Regexp{regexp.MustCompile(`§\w`), regexp.MustCompile(`§\w+§|x*`), regexp.MustCompile(`<<\w+>>`)}
	if got, want := shown("§aOak §lamp§ <<name>> www.a.test/§b", own...), "‹§a›Oak ‹§lamp§› ‹<<name>>› ‹www.a.test/›‹§b›"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestMnemonic(t *testing.T) {
	for _, c := range []struct{ text, word, translation, want string }{
		{"&Open lamp", "Open", "Ouvrir la lampe", "&Ouvrir la lampe"},
		{"_Save", "Save", "Enregistrer", "_Enregistrer"},
		{"La_mp {m}", "Lamp", "{m} Leuchte", "{m} _Leuchte"},
		{"E&xit...", "Exit", "終了...", "終了(&X)..."},
		{text: "R&D"}, {text: "Oak && pine"}, {text: "a&nbsp;b"}, {text: "oak_lamp_tall"}, {text: "www.a.test/?a=1&b=2"}, {text: "_oak_"},
	} {
		m, ok := FindMnemonic(c.text)
		if m.Word != c.word || ok != (c.word != "") {
			t.Errorf("%s: found %+v, want one in %q", c.text, m, c.word)
		} else if at, insert := m.Place(c.translation); ok && c.translation[:at]+insert+c.translation[at:] != c.want {
			t.Errorf("%s: %q goes at %d of %s, want %s", c.text, insert, at, c.translation, c.want)
		}
	}
}

func TestOpeningsThatNeverCloseTakeLinearTime(t *testing.T) {
	for _, opening := range []string{"{", "{%", "<a ", "<!--", "[a]", "*a ", "a.", "a-", "%a", "{n,plural,a{#", " "} {
		start := time.Now()
		Find(strings.Repeat(opening, 20_000))
		if took := time.Since(start); took > 30*time.Second {
			t.Errorf("%q took %v", opening, took)
		}
	}
}

func FuzzFind(f *testing.F) {
	for _, example := range examples {
		f.Add(notation.ReplaceAllString(example, ""))
	}
	nothing := regexp.MustCompile(`^$`)
	f.Add("Sa&ve \xff")
	f.Fuzz(func(t *testing.T, text string) {
		if got, want := shown(text), shown(text, nothing); got != want {
			t.Fatalf("the short cut finds %q, and the scan %q", got, want)
		}
		done := 0
		for _, c := range Find(text) {
			if c.Start < done || c.End <= c.Start || utf8.ValidString(text) && !utf8.ValidString(text[c.Start:c.End]) {
				t.Fatalf("%+v follows %d", c, done)
			}
			done = c.End
		}
		if m, ok := FindMnemonic(text); ok {
			plain := m.Remove(text)
			if at, _ := m.Place(plain); utf8.ValidString(text) && !utf8.ValidString(plain[:at]) {
				t.Fatalf("the mnemonic goes inside a character, at %d", at)
			}
		}
	})
}
