package learn_test

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/learn"
)

const catalogue = `Wool shirt.	Chemise en laine.
Cotton shirt. Wash at 40 °C.	Chemise en coton. Laver à 40 °C.
Silk shirt. Wash at 30 °C.	Chemise en soie. Laver à 30 °C.
Wool skirt, length 64 cm.	Jupe en laine, longueur 64 cm.
Cotton skirt, length 70.5 cm.	Jupe en coton, longueur 70,5 cm.
65% cotton, 35% wool	65 % coton, 35 % laine
80% wool, 20% silk	80 % laine, 20 % soie
Size 38/40 (model SW12)	Taille 38/40 (modèle SW12)
Size 42/44 (model AB7)	Taille 42/44 (modèle AB7)
Add %s to {name}'s basket	Ajouter %s au panier de {name}
Remove %s from the basket	Retirer %s du panier
2 of 3 shirts	2 chemises sur 3
Length 30 in	Longueur 76 cm
`

// maxText keeps inputs short, since many small ones find more than a few large ones.
const maxText = 2000

// learnFrom learns from lines of English and French with a tab between them. It returns nil if they teach nothing.
func learnFrom(tb testing.TB, lines string) *engine.Translator {
	tb.Helper()
	file, err := corpora.Open("-", corpora.Options{Format: corpora.TSV, Delimiter: '\t', Stdin: strings.NewReader("en\tfr\n" + lines)})
	if err != nil {
		tb.Fatal(err)
	}
	var units []corpora.Unit
	for u, err := range file.Units("en", "fr") {
		if err == nil && u.Skip() == corpora.Keep {
			u.Source, u.Target = u.Plain()
			units = append(units, u)
		}
	}
	dir := tb.TempDir()
	p, err := learn.Open(dir)
	if err != nil {
		tb.Fatal(err)
	}
	if _, err := p.Learn(tb.Context(), units, learn.Options{From: "en", To: "fr"}); errors.Is(err, learn.ErrNoPairs) {
		return nil
	} else if err != nil {
		tb.Fatal(err)
	}
	e, err := engine.Load(dir)
	if err != nil {
		tb.Fatal(err)
	}
	translator, err := e.Translator(engine.Options{Draft: true})
	if err != nil && !errors.Is(err, engine.ErrNothingApproved) {
		tb.Fatal(err)
	}
	return translator
}

// FuzzLearn checks that any small corpus is learned from, and that what was learned can translate it.
func FuzzLearn(f *testing.F) {
	f.Add(catalogue)
	f.Add("[a] ^b\t(A){c} \\\n; tag_number\t\"1\"\n<b>x</b> y.z\tl'é ...\n")
	f.Fuzz(func(t *testing.T, lines string) {
		lines = lines[:min(len(lines), maxText)]
		if translator := learnFrom(t, lines); translator != nil {
			if got := translator.Translate(lines); !(got.Confidence >= 0 && got.Confidence <= 1) {
				t.Fatalf("a confidence of %v", got.Confidence)
			}
		}
	})
}

// FuzzTranslate checks that a learned translator keeps the digits and placeholders of any text.
func FuzzTranslate(f *testing.F) {
	translator := learnFrom(f, catalogue)
	f.Add("Silk skirt, length 1,299.50 cm. Wash at 60 °C.\n5 of 12 shirts")
	f.Add("Add %2$d {1} to <br> the basket: 10% wool (model X9), size 36/38")
	f.Add("Length 31 in")
	others := regexp.MustCompile(`\D`)
	digits := func(text string) []byte {
		return slices.Sorted(slices.Values([]byte(others.ReplaceAllString(text, ""))))
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = text[:min(len(text), maxText)]
		got := translator.Translate(text).Target
		// The catalogue itself turns these inches into centimetres.
		if !slices.Equal(digits(got), digits(text)) && !strings.Contains(text, "30") {
			t.Fatalf("%q has other digits than %q", got, text)
		}
		for _, source := range token.For("en").Tokens(text) {
			if source.Tag == token.Placeholder && !strings.Contains(got, source.Text) {
				t.Fatalf("%q has lost the %s of %q", got, source.Text, text)
			}
		}
	})
}
