package rank

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/alewright/alewright/generalise/candidate"
)

func TestNGramsSumToOneInEveryContext(t *testing.T) {
	const vocabulary = 4
	words := rapid.SliceOfN(rapid.Int32Range(0, vocabulary-1), 0, 8)
	rapid.Check(t, func(t *rapid.T) {
		texts := []Text{{Words: []int32{0, 1, 2, 3}, Weight: 1}}
		for range rapid.IntRange(0, 6).Draw(t, "texts") {
			texts = append(texts, Text{Words: words.Draw(t, "text"), Weight: rapid.Float64Range(0.01, 20).Draw(t, "weight")})
		}
		m := CountNGrams(texts)
		context := m.Begin()
		for _, word := range words.Draw(t, "context") {
			_, context = m.Score(context, word)
		}
		var total float64
		for _, word := range []int32{0, 1, 2, 3, vocabulary /* any unseen word */, begin, End} {
			p, _ := m.Score(context, word)
			total += math.Exp(float64(p))
		}
		if math.Abs(total-1) > 1e-5 {
			t.Fatalf("the probabilities sum to %v", total)
		}
	})
}

func TestAWeightyTextWinsItsContext(t *testing.T) {
	m := CountNGrams([]Text{{Words: []int32{0, 1}, Weight: 1}, {Words: []int32{0, 2}, Weight: 0.1}, {Words: []int32{0, 2}, Weight: 0.1}})
	_, context := m.Score(m.Begin(), 0)
	recent, _ := m.Score(context, 1)
	frequent, _ := m.Score(context, 2)
	if recent <= frequent || !m.Follows(0, 2) || m.Follows(2, 0) {
		t.Errorf("the recent word scores %v and the frequent old one %v", recent, frequent)
	}
}

func TestTuneLearnsWhatTheTranslatorsPrefer(t *testing.T) {
	// By default a join costs more than this much fluency brings.
	joined, whole := Option{Features: Vector{Joins: 1, Fluency: 0.5}, Gain: 1}, Option{}
	weights := Default()
	if joined.Features.Dot(&weights) >= 0 {
		t.Fatal("the defaults prefer it already")
	}
	weights = Tune([]List{{Options: []Option{joined, whole}, Weight: 100}}, weights)
	if joined.Features.Dot(&weights) <= 0 || weights[Unknown] != Default()[Unknown] {
		t.Errorf("tuned to %v", weights)
	}
}

func TestTrustIsCalibrated(t *testing.T) {
	plain, guessed := Signals{Always: 1}, Signals{Always: 1, Guessed: 1}
	trust := FitTrust([]Outcome{{plain, true, 7000}, {plain, false, 3000}, {guessed, true, 1000}, {guessed, false, 9000}})
	if a, b := trust.Confidence(&plain), trust.Confidence(&guessed); math.Abs(a-0.7) > 0.01 || math.Abs(b-0.1) > 0.01 {
		t.Errorf("confidences %v and %v, want 0.7 and 0.1", a, b)
	}
}

func TestAnEntryScoresTheSameByItsWeight(t *testing.T) {
	weights, evidence := Default(), candidate.Evidence{-0.1, -2, -1, -3, -0.5, 0}
	var full, summed float64
	for i, e := range Evidence(weights.Weight(evidence)) {
		full, summed = full+weights[i]*float64(evidence[i]), summed+weights[i]*float64(e)
	}
	if math.Abs(full-summed) > 1e-5 {
		t.Errorf("its evidence scores %v and its weight %v", full, summed)
	}
}

func TestTuningsSurviveTheirFile(t *testing.T) {
	tuning := Untuned()
	tuning.Pairs, tuning.HalfLife, tuning.Weights[Joins], tuning.Trust[Lead] = 900, 0.1, -1.25, 0.5
	loaded, err := ParseTunings(Tunings{Direction("en", "fr"): tuning}.Bytes())
	if err != nil || loaded.For("en", "fr") != tuning {
		t.Errorf("loaded %v, %v", loaded, err)
	}
	if reverse := loaded.For("fr", "en"); reverse.HalfLife != 0.1 || reverse.Weights != Untuned().Weights {
		t.Errorf("the reverse direction has %v", reverse)
	}
	if _, err := ParseTunings([]byte("['en>fr'.weights]\njoins = nan")); err == nil || !strings.Contains(err.Error(), "en>fr") {
		t.Errorf("a weight that is no number gives %v", err)
	}
}

func BenchmarkScore(b *testing.B) {
	text := Text{Weight: 1}
	for n := range int32(100_000) {
		text.Words = append(text.Words, n*n%5003)
	}
	m := CountNGrams([]Text{text})
	var context State
	for n := 0; b.Loop(); n++ {
		_, context = m.Score(context, text.Words[n*7%len(text.Words)])
	}
}
