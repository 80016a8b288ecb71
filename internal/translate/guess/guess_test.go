package guess

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

var swedish, finnish = &segment.Reader{Language: token.For("sv")}, &segment.Reader{Language: token.For("fi")}

func guesser(t *testing.T) Guesser {
	t.Helper()
	words := strings.Fields(`skjorta=paita skjortor=paidat klänning=mekko väska=laukku väskor=laukut flaska=pullo flaskor=pullot
		skjutlåda=laatikko tröja=pusero tröjor=puserot nyckel=avain kastrulla=keitto mössa=pipo fiska=kalastus regn=sade jacka=takki`)
	// Minerals that do not exist, which are all borrowed in the same way.
	for start := range strings.FieldsSeq("ba do fi ga lu me no pi") {
		for end := range strings.FieldsSeq("lon rem tan sil") {
			words = append(words, "c"+start+end+"it=k"+start+end+"iitti")
		}
	}
	var tables lexicon.Tables
	for _, pair := range words {
		source, target, _ := strings.Cut(pair, "=")
		tables.Rows = append(tables.Rows, lexicon.Row{Words: []lexicon.Word{{Lang: "sv", Text: source}, {Lang: "fi", Text: target}}})
	}
	lex, err := lexicon.New(tables)
	if err != nil {
		t.Fatal(err)
	}
	g, err := chart.Compile(chart.Source{From: swedish, To: finnish, Lexicon: lex, Support: func(chart.Origin) (chart.Support, bool) { return chart.Support{}, false }})
	if err != nil {
		t.Fatal(err)
	}
	g.Weigh(rank.Reference(), &rank.NGrams{})
	return Guesser{Model: Learn(g, finnish.Language), Grammar: g, To: finnish}
}

func TestTheBestGuess(t *testing.T) {
	g := guesser(t)
	for text, want := range map[string]string{
		"mössor":    "pipot",       // as flaska and flaskor
		"regn+":     "sade+",       // a word as the start of a compound
		"cbapinit":  "kbapiniitti", // a loanword
		"en Cbapit": "",            // a name
		"skyddsväv": "",            // like nothing known
	} {
		words := swedish.Cell(text)
		var got []phrase.Word
		if offers := g.AppendOffers(nil, words); len(offers) > 0 {
			for _, piece := range offers[0].Target {
				got = append(got, piece.Word)
			}
		}
		if got := segment.Text(finnish.Language, got); got != want {
			t.Errorf("%s is guessed to be %q, want %q", text, got, want)
		}
	}
}

func TestCut(t *testing.T) {
	g := guesser(t)
	for text, want := range map[string]string{
		"Regnjacka": "regn+ jacka", "regnjackaväska": "regn+ jacka+ väska", "vinterklänning": "vinter+ klänning", "skyddsväv": "skyddsväv",
	} {
		s, cut := g.Cut(swedish.Sentence(swedish.Language.Tokens(text)), func(phrase.Word) bool { return false })
		var keys []string
		for _, w := range s.Words[:s.Body] {
			keys = append(keys, w.Key())
		}
		if got := strings.Join(keys, " "); got != want || cut != (len(keys) > 1) || segment.Text(swedish.Language, s.Words) != text {
			t.Errorf("%s is cut as %q, want %q", text, got, want)
		}
	}
}
