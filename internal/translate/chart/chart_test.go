package chart_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// build compiles a grammar and its tables from English to French.
func build(t rapid.TB, grammar, rows, forms, features string) *translate.Model {
	t.Helper()
	file, err := ale.Parse("test.ale", []byte(grammar))
	if err != nil {
		t.Fatal(err)
	}
	tables, err := lexicon.Parse([]byte(rows), []byte(forms), []byte(features))
	if err != nil {
		t.Fatal(err)
	}
	m, err := translate.Build(&translate.Material{
		From: token.For("en"), To: token.For("fr"), Entries: file.Entries, Tables: tables, Tuning: rank.Tunings{}.For("en", "fr"),
	})
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func translateText(m *translate.Model, sentence string) translate.Translation {
	return m.Translate(m.From.Language.Tokens(sentence), chart.DefaultBeam, 1).Translations[0]
}

// name returns the nth of a series of words.
func name(prefix string, n int) string {
	for ; n > 0; n /= 26 {
		prefix += string(rune('a' + n%26))
	}
	return prefix
}

func repeat(n int, entry func(int) string) string {
	var b strings.Builder
	for i := range n {
		b.WriteString(entry(i) + "\n")
	}
	return b.String()
}

// Each grammar makes the exhaustive search explode or loop. The test fails by running out of
// time, or by losing a word.
func TestExplosiveGrammarsStillTranslateEveryWord(t *testing.T) {
	for title, grammar := range map[string]string{
		"every bracketing":       "[x.1 [en ^(A){noun} (B){noun}] [fr (B) ^(A)]] [x.2 [en (A){noun} ^(B){noun}] [fr (A) ^(B)]]",
		"open slots":             "[x.1 [en (A) (B) (C) (D) (E) (F)] [fr (F) (E) (D) (C) (B) (A)]]",
		"learned open slots":     "[x.1 [en (A) (B) (C)] [fr (C) (B) (A)] [weight 0.5]] [x.2 [en (A) (B)] [fr (B) (A)] [weight 0.5]]",
		"free order":             "[x.1 [en < (A){noun} (B){animal} (C){bird} (D){sg} ^(E){noun} (F){noun sg} >] [fr (A) (B) (C) (D) ^(E) (F)]]",
		"repeated repetitions":   "[x.y.1 [en (A){noun}..] [fr (A)..]] [x.y.2 [en x.y.. x.y..] [fr x.y.. x.y..]]",
		"circle of references":   "[x.a [x.b]] [x.b [x.c]] [x.c [x.a]] [x.c.1 [^(A){noun}]] [x.d [x.d x.a]] [x.d.1 [x.a]]",
		"entry that is its slot": "[x.1 [en ^(A){noun}] [fr ^(A){pl}]] [x.2 [en ^(A)] [fr ^(A){sg}]] [x.3 [(A)]]",
		"circle of agreement":    "[x.1 [en ^(A){noun} (B){noun}] [fr ^(A){number(B)} (B){number(A)}]]",
		"many rules of a pattern": repeat(3000, func(i int) string {
			return fmt.Sprintf("[x.%d [en ^(A){noun} (B){noun}] [fr ^(A) %s (B){number(A)}]]", i, name("m", i))
		}),
		"many groups": repeat(200, func(i int) string {
			return fmt.Sprintf("[g.%s [^(A){noun}]] [g.%[1]s.1 [g.%[1]s ^g.%s]]", name("n", i), name("n", (i+1)%200))
		}),
		"many bans": "[x.1 [en ^(A){noun} (B){noun}] [fr ^(A) (B)]] [ban.1 [~en (A) (B) (C) fern]] [ban.2 [~en (A){noun} (B){noun} (C){noun}]]",
	} {
		t.Run(title, func(t *testing.T) {
			t.Parallel()
			const owls = translate.MaxTokens - 1
			got := translateText(build(t, grammar, toyRows, toyForms, toyFeatures), strings.Repeat("owl ", owls)+"fern")
			if strings.Count(got.Text, "hibou") != owls || strings.Count(got.Text, "fougère") != 1 {
				t.Errorf("words were lost or left: %s", got.Text)
			}
		})
	}
}

func TestTooManyFreeConstituentsAreRefused(t *testing.T) {
	file, _ := ale.Parse("test.ale", []byte("[x.1 [en < a b c d e f g >] [fr x]]"))
	_, err := translate.Build(&translate.Material{From: token.For("en"), To: token.For("fr"), Entries: file.Entries})
	if err == nil || !strings.Contains(err.Error(), "test.ale:1:1: x.1: < > allows more than") {
		t.Errorf("got %v", err)
	}
}

// large returns a grammar of 50,000 entries over 2,000 words, and a sentence of 100 tokens in
// which many of them match.
func large(weight string) (grammar, rows, sentence string) {
	const entries, words, length = 50_000, 2000, 100
	source := func(i int) string { return name("s", i%words) }
	target := func(i int) string { return name("t", i%words) }
	grammar = repeat(entries, func(i int) string {
		a, b := i, i+1+i/words
		patterns := [...]string{
			"[en %[1]s %[2]s] [fr %[4]s %[3]s]",
			"[en %[1]s ^(A){noun} %[2]s] [fr ^(A) %[3]s %[4]s]",
			"[en (A) %[1]s %[2]s (B)] [fr (B) %[3]s (A) %[4]s]",
		}
		return fmt.Sprintf("[x.%d %s %s]", i, fmt.Sprintf(patterns[i%len(patterns)], source(a), source(b), target(a), target(b)), weight)
	})
	rows = "pos\tclass\ten\tfr\n" + repeat(words, func(i int) string { return "noun\t\t" + source(i) + "\t" + target(i) })
	return grammar, rows, strings.Join(strings.Fields(repeat(length, source)), " ")
}

func BenchmarkLargeGrammar(b *testing.B) {
	for _, kind := range []struct{ name, weight string }{{"written", ""}, {"learned", "[weight 0.5 seen 3]"}} {
		grammar, rows, sentence := large(kind.weight)
		b.Run(kind.name+"/compile", func(b *testing.B) {
			for b.Loop() {
				build(b, grammar, rows, "", "")
			}
		})
		b.Run(kind.name+"/100 tokens", func(b *testing.B) {
			m := build(b, grammar, rows, "", "")
			for b.Loop() {
				translateText(m, sentence)
			}
		})
	}
}

func TestDerivationsOfTheSameWordsAddUp(t *testing.T) {
	const (
		rival = "[x.1 [en red (A) now] [fr (A) vif] [weight 0.52 seen 3]]\n"
		one   = "[x.2 [en red (A) now] [fr (A) rouge] [weight 0.5 seen 3]]\n"
		two   = "[x.3 [en (A) owl now] [fr hibou (A)] [weight 0.5 seen 3]]\n"
		words = "[w.1 [en owl] [fr hibou] [weight 1 seen 3]] [w.2 [en red] [fr rouge] [weight 1 seen 3]]\n"
	)
	m := build(t, rival+one+two+words, "", "", "")
	for consensus, want := range map[float64]string{0: "hibou vif", 1: "hibou rouge"} {
		weights := rank.Default()
		weights[rank.Consensus], weights[rank.Fluency], weights[rank.Shapes] = consensus, 0.001, 0
		m.Retune(weights)
		if got := translateText(m, "red owl now").Text; got != want {
			t.Errorf("with a weight of %v: got %q, want %q", consensus, got, want)
		}
	}
}
