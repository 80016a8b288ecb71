package audit

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/pairtest"
	"github.com/alewright/alewright/internal/text/segment"
)

func auditor(from, to *token.Language, past ...align.Pair) Auditor {
	return Auditor{&segment.Reader{Language: from}, &segment.Reader{Language: to}, Learn(past, from, to)}
}

// brief lists the faults of a translation as "kind source>target".
func brief(a Auditor, text, translation string) string {
	word := func(p *Place) string {
		if p == nil {
			return ""
		}
		return p.Text
	}
	var all []string
	for _, f := range a.Texts(text, translation) {
		all = append(all, fmt.Sprintf("%s %s>%s", f.Kind, word(f.Source), word(f.Target)))
	}
	return strings.Join(all, "; ")
}

func TestFacts(t *testing.T) {
	for _, c := range []struct{ languages, text, translation, want string }{
		{"en fr", "Holds 1,200.50 l at 7:30.", "Contient 1 200,5 l à 7 h 30.", ""},
		{"en fr", "Holds 1,200 l.", "Contient 1,200 l.", "number 1,200>1,200"},
		{"en fr", "Holds 2.5 l.", "Contient 25 l.", "number 2.5>25"},
		{"en fr", "Set of 6, 1 lid.", "Lot, un couvercle.", "number 6>"},
		{"en fr", "1 lid.", "2 couvercles.", "number 1>2"},
		{"ja en", "サイズ４０", "Size 40", ""},
		{"ja en", "サイズ４０", "Size", "number ４０>"},
		{"en fr", "40x60 cm for $9.", "40 x 60 cm pour 9 $.", ""},
		{"en fr", "60 cm for $9.", "60 mm pour 9 €.", "unit cm>mm; unit $>€"},
		{"en fr", "12 inches, up to 212 °F.", "30 cm, jusqu'à 100 °C.", ""},
		{"en fr", "12 inches.", "40 cm.", "number 12>40"},
		{"sv en", "Pris 4.599 kr.", "Price 4.599 kr.", "ambiguous 4.599>"},
		{"sv en", "Pris 4.599 kr.", "Price 4,599 kr.", ""},
		{"sv fi", "Pris 4.599 kr.", "Hinta 4.599 kr.", ""},
		{"en fr", "Works with Aurora 2.5 and USB 3.2.", "Fonctionne avec Aurora 2.5 et USB 3.2.", "ambiguous 2.5>"},

		{"en fr", `%s of %d <a title="Oak">lamps</a>`, `%2$d <a title="Chêne">lampes</a> de %1$s`, ""},
		{"en fr", "{W}{W} for {name}", "{W} pour {nom}", "code {W}>{nom}; code {name}>"},
		{"en fr", "{n, plural, other {# lamps}}", "{n, plural, one {# lampe} other {# lampes}}", ""},

		{"en fr", "You can't fold it.", "Vous ne pouvez pas le plier.", ""},
		{"en fr", "You can fold it.", "Vous ne pouvez le plier.", "negation >ne"},
		{"en fr", "Do not fold, do not stack.", "Ne pas plier, empiler.", "negation not>"},
		{"en fr", "Do not fold or stack the lids.", "Ne jamais plier les grands couvercles ni les empiler.", ""},
		{"en fr", "It holds 2.", "Il n'en contient que 2.", ""},
		{"en fr", "Cordless lamp No. 5.", "Lampe sans fil 5.", ""},
		{"sv fi", "Lampa utan sladd.", "Johdoton lamppu.", ""},
		{"sv fi", "Får ej vikas.", "Saa taittaa.", "negation ej>"},
		{"en sw", "Do not fold.", "Usikunje.", ""}, // nothing is known of its negations

		{"en fr", "The oak lamp.", "La lampe lampe en chêne.", "doubled >lampe"},
		{"en fr", "You sit.", "Vous vous asseyez.", ""},
		{"en fr", "", " ", ""},
	} {
		from, to, _ := strings.Cut(c.languages, " ")
		if got := brief(auditor(token.For(from), token.For(to)), c.text, c.translation); got != c.want {
			t.Errorf("%s → %s: got %q, want %q", c.text, c.translation, got, c.want)
		}
	}
}

func TestWhatPastTranslationsShow(t *testing.T) {
	past := slices.Repeat([]align.Pair{
		pairtest.Pair("tall oak lamp", "haute lampe en chêne", "0-0 1-3 2-1"),
		pairtest.Pair("2 pine stools", "deux tabourets en pin", "0-0 1-3 2-1"),
		pairtest.Pair("bare oak", "chêne sans vernis", "0-1 0-2 1-0"),
		pairtest.Pair("not folded", "nullement plié", "0-0 1-1"),
		pairtest.Pair("folded", "plié", "0-0"),
	}, 12)
	a := auditor(pairtest.English, pairtest.French, past...)
	for _, c := range [][3]string{
		{"Tall pine stools", "Hauts tabourets en pin", ""},
		{"Tall pine stools", "Grands tabourets en pin", ""},
		{"Tall pine stools", "Tabourets en pin", "word Tall>"},
		{"Pine stools", "Hauts tabourets en pin", ""}, // that form is new
		{"Pine lamp", "Haute lampe en pin", "word >Haute"},
		{"Pine lamp", "Lampe en chêne", "word Pine>chêne"},
		{"2 lamps", "Deux lampes", ""},
		{"3 lamps", "Deux lampes", "number 3>"},
		{"Bare pine", "Pin sans vernis", ""},
		{"Not folded", "Nullement plié", ""},
		{"Folded", "Nullement plié", "negation >Nullement; word >Nullement"},
	} {
		if got := brief(a, c[0], c[1]); got != c[2] {
			t.Errorf("%s → %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestADepartureThatTranslatorsRepeatIsSettled(t *testing.T) {
	once, twice := pairtest.Pair("holds 80 kg", "porte 90 kg", ""), pairtest.Pair("bake at mark 4", "cuire à 180 °C", "")
	twice.Occurrences = slices.Repeat(twice.Occurrences, minSettled)
	a := auditor(pairtest.English, pairtest.French, once, twice)
	for _, c := range [][3]string{
		{"Stir. Bake at mark 4.", "Remuer. Cuire à 180 °C.", ""},
		{"Bake at mark 6.", "Cuire à 180 °C.", "number 6>180"},
		{"Holds 80 kg.", "Porte 90 kg.", "number 80>90"},
	} {
		if got := brief(a, c[0], c[1]); got != c[2] {
			t.Errorf("%s → %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestNegationsAreLearnedForALanguageThatListsNone(t *testing.T) {
	past := slices.Repeat([]align.Pair{
		pairtest.Pair("not warm", "nepa varma", "0-0 1-1"),
		pairtest.Pair("not soft", "nepa mola", "0-0 1-1"),
	}, minNegating)
	a := auditor(pairtest.English, token.For("qaa"), past...)
	for _, c := range [][3]string{{"not dry", "nepa seka", ""}, {"not dry", "seka", "negation not>"}, {"dry", "nepa seka", "negation >nepa"}, {"warm", "varma", ""}} {
		if got := brief(a, c[0], c[1]); got != c[2] {
			t.Errorf("%s → %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func FuzzTexts(f *testing.F) {
	f.Add("No. 5 can't hold 1,200.50 kg <b>{x}</b>", "ne ne 1 200,5 g } %1$s")
	a := auditor(pairtest.English, pairtest.French)
	f.Fuzz(func(t *testing.T, text, translation string) {
		for _, fault := range a.Texts(text, translation) {
			if s := fault.Source; fault.String() == "" || s != nil && text[s.Span.Start:s.Span.End] != s.Text {
				t.Fatalf("%+v", fault)
			}
		}
	})
}
