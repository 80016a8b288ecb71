package token

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

func TestTokens(t *testing.T) {
	for _, c := range []struct{ lang, text, want string }{
		{"en", `7'6" x 9'6"`, `7:number|':apostrophe|6:number|":quotationmark|x|9:number|':apostrophe|6:number|":quotationmark`},
		{"fr", "l'été d’or", "l'|été|d’|or"},
		{"en", "the owner's add-on", "the|owner|'s|add|-:minus|on"},
		{"sv", "38/40,42/44", "38/40:size|,:comma|42/44:size"},
		{"fi", "65 % ja 1,5%", "65 %:percentage|ja|1,5%:percentage"},
		{"sv", "2 000 g", "2 000:number|g:weightunit"},
		{"fr", "1 234\u202f567,5 89", "1 234\u202f567,5:number|89:number"},
		{"en", "2 000", "2:number|000:number"},
		{"en", "1,299.50 or 7500$", "1,299.50:number|or|7500:number|$:currency"},
		{"en", "A4 80cm", "A4:code|80:number|cm:lengthunit"},
		{"en", "set max_wal_size to x_", "set|max_wal_size:code|to|x|_"},
		{"en", "5 %s {name}<br/>", "5:number|%s:placeholder|{name}:placeholder|<br/>:html"},
		{"en", "at 7:45 in 1:24", "at|7:45:size|in|1:24:size"},
		{"en", "HDMI 2.1, v1.4.x and 3.x", "HDMI|2.1:code|,:comma|v1.4.x:code|and|3.x:code"},
		{"en", "USB 1.5 m for EUR 9.90", "USB|1.5:number|m:lengthunit|for|EUR|9.90:number"},
		{"sv", "stl 38 100 % ull", "stl|38:number|100 %:percentage|ull"},
		{"de-CH", "1’299.50", "1’299.50:number"},
		{"en", "100%% at oak.com/a 👩‍🔧", "100:number|%%:placeholder|at|oak.com/a:placeholder|👩‍🔧"},
		{"zh", "棉布", "棉|布"},
	} {
		var got []string
		for _, tok := range For(c.lang).Tokens(c.text) {
			got = append(got, tok.Text+strings.Replace(tok.Tag.String(), "tag_", ":", 1))
		}
		if joined := strings.Join(got, "|"); joined != c.want {
			t.Errorf("%s %q:\n got %s\nwant %s", c.lang, c.text, joined, c.want)
		}
	}
}

func TestSentences(t *testing.T) {
	for _, c := range []struct{ lang, parts string }{
		{"de", "Passt z. B. Kindern. |Ab 3. Juni lieferbar."},
		{"sv", "Längd ca. 64 cm. |Pris inkl. moms. |100% ull."},
		{"fi", "Pituus n. 64 cm."},
		{"en", "Wash at 40 °C. |Do not iron.|Do not bleach.|Dry flat."},
		{"en", "Care\n|Hand wash\t|Line dry"},
		{"en", "By J. Doe, size S. |This runs small. |(Order one up.) |Ships today!"},
		{"fr", "Dites « bonjour. » |Puis entrez."},
		{"en", "Oak. |🌳 Pine. |%s left."},
		{"zh", "纯棉。|手洗。"},
	} {
		text := strings.ReplaceAll(c.parts, "|", "")
		var got, want []string
		for _, s := range For(c.lang).Sentences(text) {
			got = append(got, text[s.Start:s.End])
		}
		for part := range strings.SplitSeq(c.parts, "|") {
			want = append(want, strings.TrimSpace(part))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.lang, diff)
		}
	}
}

func TestCopyFollowsTheTargetsSeparators(t *testing.T) {
	for _, c := range []struct{ from, to, text, want string }{
		{"en", "de", "1,299.50", "1.299,50"},
		{"sv", "en", "2 000", "2,000"},
		{"en", "fi", "2.5 %", "2,5 %"},
		{"en", "de", "1.2.3", "1.2.3"}, // a version, not a number
		{"en", "de", "3,14", "3,14"},   // not English, so left alone
		{"en", "de", "38/40", "38/40"},
		{"en", "fr", "0,750", "0,750"},
		{"en", "fr", "01.05", "01.05"},
		{"de", "en", "192.168.100.200", "192.168.100.200"},
		{"sv", "en", "4.599,50", "4,599.50"},
		{"no", "en", "3,125", "3.125"},
		{"nn", "en", "3,125", "3.125"},
		{"en", "no-NO", "0.5", "0,5"},
		{"en", "sr-Latn", "0.5", "0,5"},
	} {
		from := For(c.from)
		if got := from.Copy(from.Tokens(c.text)[0], For(c.to)); got != c.want {
			t.Errorf("%s from %s to %s = %q, want %q", c.text, c.from, c.to, got, c.want)
		}
	}
}

func TestEndingIsTheFinalPunctuation(t *testing.T) {
	en := For("en")
	for text, want := range map[string]int{"Dry flat.": 1, "Really?!": 2, "Dry flat": 0, "Cups, plates etc.": 0, "Cups etc.!": 1, "!": 0} {
		if got := en.Ending(en.Tokens(text)); got != want {
			t.Errorf("%q ends in %d tokens, want %d", text, got, want)
		}
	}
}

func TestFoldMatchesPlainTwins(t *testing.T) {
	if got, want := Fold("L’E\u0301te\u0301\u00a0T\u2011shirt"), "l'été t-shirt"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestObserve(t *testing.T) {
	texts := slices.Repeat([]string{"Rinse well. Holds abt. 2,5 l ; red / blue.", "LidRinse well."}, minSightings)
	en := For("en")
	learned := en.With(en.Observe(texts))
	if !slices.Contains(learned.Abbreviations, "abt.") || learned.Decimal != "," || learned.Group != "." {
		t.Errorf("learned %+v", learned.Habits)
	}
	if learned.Gap("l", ";") != " " || learned.Gap("/", "blue") != " " || learned.Gap("red", ",") != "" {
		t.Errorf("spacing: %+v", learned.Habits)
	}
	if got := len(learned.Sentences("BowlRinse well.")); got != 2 {
		t.Errorf("a glued opener gives %d sentences, want 2", got)
	}
}

func TestAPercentageIsSpacedAsPastTranslationsHaveIt(t *testing.T) {
	en, fi := For("en"), For("fi")
	for past, want := range map[string]string{
		"5 % ja 95 %":                  "2,5 %",
		"5\u00a0% ja 5\u00a0% ja 90 %": "2,5\u00a0%",
		"5% ja 95 %":                   "2,5%", // no habit, so as in the source
	} {
		learned := fi.With(fi.Observe(slices.Repeat([]string{past}, minSightings)))
		if got := en.Copy(en.Tokens("2.5%")[0], learned); got != want {
			t.Errorf("after %q: %q, want %q", past, got, want)
		}
	}
}

func TestAWordThatEndsSentencesBeforeNumbersIsNoAbbreviation(t *testing.T) {
	texts := slices.Repeat([]string{"For the slope. 100% wool.", "For the slope. Holds abt. 2 l."}, minSightings)
	if got := For("en").Observe(texts).Abbreviations; !slices.Equal(got, []string{"abt."}) {
		t.Errorf("abbreviations: %q", got)
	}
}

func checkLossless(t interface{ Fatalf(string, ...any) }, lang *Language, text string) {
	tokens := lang.Tokens(text)
	if got := Join(tokens); got != text {
		t.Fatalf("joined %q, want %q", got, text)
	}
	if got, want := len(slices.Concat(lang.Split(tokens)...)), len(tokens); got < want-1 {
		t.Fatalf("sentences hold %d of %d tokens", got, want)
	}
}

func TestTokensJoinToTheInput(t *testing.T) {
	fr := For("fr")
	text := rapid.OneOf(rapid.String(), rapid.StringOf(rapid.RuneFrom([]rune("aÉ1 0.,'’%{}<>/\u00a0\n"))))
	rapid.Check(t, func(t *rapid.T) { checkLossless(t, fr, text.Draw(t, "text")) })
}

func FuzzTokens(f *testing.F) {
	f.Add("L'été : 1 299,50 € <b>{x}</b>.Si \xff")
	fr := For("fr")
	f.Fuzz(func(t *testing.T, text string) { checkLossless(t, fr, text) })
}
