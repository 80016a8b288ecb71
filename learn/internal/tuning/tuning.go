// Package tuning fits the ranking weights and the confidence to a project's past translations.
//
// A corpus with linked words goes in. A grammar is learned from most of it, and translates the
// held-out rest. Out come the weights that rank the best of those translations first, the model of
// confidence, and the half-life of house style.
package tuning

import (
	"math"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project/training"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

const (
	// heldOutShare is the part of the bank that tuning translates. More gives surer weights, and
	// leaves the grammar that translates it less like the real one.
	heldOutShare = 0.16
	// maxHeldOutWords bounds the time for tuning.
	maxHeldOutWords = 12000
	// exactShare is how much of a translation's gain comes from being exact, and the rest from chrF.
	exactShare = 0.3
	// minTuningPairs is the size of the least bank that is tuned on.
	minTuningPairs = 200
	// maxTrainingPairs bounds the pairs that tuning learns from in a large bank, whose weights depend little on the rest.
	maxTrainingPairs = 15_000
	// regrowth is how much a bank must have grown to be tuned again.
	regrowth = 1.25
	// repetition is the power of its occurrences that a held-out sentence counts for. At one, the
	// luck of a few stock sentences would decide.
	repetition = 0.5
	// blockItems is how many neighbouring items are held out together where order means nothing.
	// A new catalogue brings whole families of products, so single items would flatter the grammar.
	blockItems = 20
)

// Score is how a grammar that had not seen them translated the held-out sentences, with the bank's help.
type Score struct {
	Sentences int
	Exact     float64 // the share of them
}

// heldOutSentence is a held-out sentence.
type heldOutSentence struct {
	tokens    []token.Token
	reference string
	count     float64
}

// Due reports whether a bank of some pairs has outgrown its tuning.
func Due(last rank.Tuning, pairs int) bool {
	return last.Pairs < minTuningPairs || float64(pairs) >= regrowth*float64(last.Pairs)
}

// Layers is what learning makes of some pairs, with no weights yet.
type Layers struct {
	Grammar   generalise.Grammar
	Fragments []candidate.Candidate // the draft material
}

// An Inducer runs the learning stages on linked pairs. The candidates are those of other languages.
type Inducer func(pairs []align.Pair, approved *translate.Material, others []candidate.Candidate) Layers

// Fit fits the drift, the weights and the confidence of a corpus whose words are linked.
func Fit(corpus *training.Corpus, approved *translate.Material, induce Inducer) (rank.Tuning, Score, error) {
	tuning := rank.Untuned()
	if tuning.Pairs = len(corpus.Records); tuning.Pairs < minTuningPairs {
		return tuning, Score{}, nil
	}
	tuning.HalfLife = corpus.Drift()
	held := holdOut(corpus, tuning.HalfLife > 0)
	written := trainingMaterial(corpus, approved, tuning, held)
	layers, sentences := induce(written.Pairs, &written, nil), heldOutSentences(corpus, held)
	all := slices.Concat(layers.Grammar.Candidates, layers.Fragments)
	rank.SetWeights(all, tuning.DraftWeights)
	material := written
	material.AddPending(all)
	m, err := translate.Build(&material)
	if err != nil {
		return tuning, Score{}, err
	}
	var result Score
	tuning.DraftWeights = fitWeights(m, sentences)
	tuning.DraftTrust, result = fitTrust(m, sentences)

	// The approved grammar has no fragments and knows an entry by its one weight, so it is fitted apart.
	rank.SetWeights(layers.Grammar.Candidates, tuning.DraftWeights)
	material = written
	material.AddPending(layers.Grammar.Candidates)
	material.Tuning, material.Draft, material.Candidates, material.Pending = tuning, false, nil, nil
	if m, err = translate.Build(&material); err != nil {
		return tuning, result, err
	}
	tuning.Weights = fitWeights(m, sentences)
	tuning.Trust, _ = fitTrust(m, sentences)
	return tuning, result, nil
}

// fitWeights returns the weights under which a model translates some sentences best, and gives it those.
func fitWeights(m *translate.Model, sentences []heldOutSentence) rank.Vector {
	lists := make([]rank.List, len(sentences))
	parallel.For(len(sentences), func(i int) { lists[i] = sentences[i].options(m) })
	weights := rank.Tune(lists, rank.Default())
	m.Retune(weights)
	return weights
}

func fitTrust(m *translate.Model, sentences []heldOutSentence) (rank.Signals, Score) {
	outcomes := make([]rank.Outcome, len(sentences))
	parallel.For(len(sentences), func(i int) {
		p := &sentences[i]
		out := m.Translate(p.tokens, chart.DefaultBeam, 1)
		outcomes[i] = rank.Outcome{Signals: out.Signals, Right: score.Exact(out.Translations[0].Text, p.reference), Weight: p.weight()}
	})
	var result Score
	for i, o := range outcomes {
		if result.Sentences += int(sentences[i].count); o.Right {
			result.Exact += sentences[i].count
		}
	}
	result.Exact /= float64(max(1, result.Sentences))
	return rank.FitTrust(outcomes), result
}

// holdOut returns the IDs of whole items: the latest if style drifts, and else blocks from all over.
func holdOut(corpus *training.Corpus, drifts bool) map[int64]bool {
	held := map[int64]bool{}
	records := corpus.Records
	share := min(heldOutShare, heldOutShare*maxTrainingPairs/float64(len(records)))
	every := int(1 / share)
	block := max(1, min(blockItems, len(records)/(blockItems*every)))
	item, holding := -1, false
	for i, r := range records {
		if i == 0 || r.Line != records[i-1].Line || r.File != records[i-1].File {
			item++
			holding = drifts && float64(i) >= (1-share)*float64(len(records)) || !drifts && item/block%every == every/2
		}
		if holding {
			held[r.ID] = true
		}
	}
	return held
}

// trainingMaterial holds all but the held-out pairs. Of what is approved it has only what people
// wrote, since the rest has seen them.
func trainingMaterial(corpus *training.Corpus, approved *translate.Material, tuning rank.Tuning, held map[int64]bool) translate.Material {
	oldest := 1 - maxTrainingPairs/float64(len(corpus.Records))
	result := translate.Material{
		From: approved.From, To: approved.To, Readers: [2]*segment.Reader{corpus.From, corpus.To}, Tuning: tuning, Draft: true,
		Entries: slices.DeleteFunc(slices.Clone(approved.Entries), func(e *ale.Entry) bool { return len(e.Weights) > 0 }),
		Tables:  approved.Tables,
		Pairs:   corpus.Weighed(tuning.HalfLife, func(r *training.Record) bool { return held[r.ID] || r.Time < oldest }),
	}
	result.Tables.Rows = slices.DeleteFunc(slices.Clone(result.Tables.Rows), func(r lexicon.Row) bool { return len(r.Weights) > 0 })
	written := map[[2]string]bool{}
	for _, row := range result.Tables.Rows {
		for _, w := range row.Words {
			written[[2]string{w.Lang, w.Text}] = true
		}
	}
	result.Tables.Forms = slices.DeleteFunc(slices.Clone(result.Tables.Forms), func(f lexicon.Form) bool { return !written[[2]string{f.Lang, f.Lexeme}] })
	return result
}

// heldOutSentences returns the held-out pairs that are surely one sentence and its translation, as many as time allows.
func heldOutSentences(corpus *training.Corpus, held map[int64]bool) []heldOutSentence {
	const sure = 0.9
	var found []heldOutSentence
	place, words := map[int]int{}, 0
	lang := corpus.From.Language
	for _, r := range corpus.Records {
		if !held[r.ID] || r.Confidence < sure {
			continue
		}
		if n, ok := place[r.Example]; ok {
			found[n].count++
			continue
		}
		if sentences := lang.Split(lang.Tokens(r.Source)); len(sentences) == 1 && len(sentences[0]) <= translate.MaxTokens/2 && len(corpus.To.Language.Sentences(r.Target)) == 1 {
			place[r.Example], words = len(found), words+len(sentences[0])
			found = append(found, heldOutSentence{tokens: sentences[0], reference: r.Target, count: 1})
		}
	}
	var kept []heldOutSentence
	for i, p := range found {
		if n := min(words, maxHeldOutWords); (i+1)*n/words > i*n/words {
			kept = append(kept, p)
		}
	}
	return kept
}

// options translates the sentence, and says how good each translation is.
func (p *heldOutSentence) options(m *translate.Model) rank.List {
	list, reference := rank.List{Weight: p.weight()}, score.CharactersOf(score.Canonical(p.reference))
	for _, t := range m.Translate(p.tokens, chart.RivalsBeam, chart.RivalsBeam.Size).Translations {
		counts := score.CompareCharacters(score.CharactersOf(score.Canonical(t.Text)), reference)
		gain := (1 - exactShare) * counts.Score() / 100
		if score.Exact(t.Text, p.reference) {
			gain = 1
		}
		list.Options = append(list.Options, rank.Option{Features: t.Features, Gain: gain})
	}
	return list
}

func (p *heldOutSentence) weight() float64 { return math.Pow(p.count, repetition) }
