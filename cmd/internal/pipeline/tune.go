package pipeline

import (
	"math"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/chart"
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/past"
	"github.com/alewright/alewright/internal/phrase"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/rank"
	"github.com/alewright/alewright/internal/score"
)

const (
	// heldOutShare is the part of the bank that tuning translates. More gives surer weights, and
	// a trial grammar less like the real one.
	heldOutShare = 0.16
	// maxHeldOutWords bounds the time for tuning.
	maxHeldOutWords = 12000
	// exactShare is how much of a translation's gain comes from being exact, and the rest from chrF.
	exactShare = 0.3
	// minTuningPairs is the size of the least bank that is tuned on.
	minTuningPairs = 200
	// maxTrialPairs bounds the trial grammar of a large bank, whose weights depend little on the rest.
	maxTrialPairs = 15_000
	// regrowth is how much a bank must have grown to be tuned again.
	regrowth = 1.25
	// repetition is the power of its occurrences that a held-out sentence counts for. At one, the
	// luck of a few stock sentences would decide.
	repetition = 0.5
	// blockItems is how many neighbouring items are held out together where order means nothing.
	// A new catalogue brings whole families of products, so single items would flatter the grammar.
	blockItems = 20
)

// Trial is how a grammar that had not seen them translated the held-out sentences, with the bank's help.
type Trial struct {
	Sentences int
	Exact     float64 // the share of them
}

// tune returns the tuning for the corpus, and stores it if it is new.
func (l *learner) tune(corpus *past.Corpus, approved *model.Material, tunings rank.Tunings) (rank.Tuning, error) {
	tuning := approved.Tuning
	if !l.Retune && tuning.Pairs >= minTuningPairs && float64(len(corpus.Records)) < regrowth*float64(tuning.Pairs) {
		return tuning, nil
	}
	if err := l.begin("tune"); err != nil {
		return tuning, err
	}
	tuning, trial, err := Tune(corpus, approved)
	if err != nil {
		return tuning, err
	}
	l.summary.Trial, tunings[rank.Direction(l.From, l.To)] = trial, tuning
	if err := l.tx.WriteFile(project.ModelFile, tunings.Bytes()); err != nil {
		return tuning, err
	}
	tunings, err = model.Tunings(l.tx.Project) // as it was rounded
	return tunings.For(l.From, l.To), err
}

// probe is a held-out sentence.
type probe struct {
	tokens    []token.Token
	reference string
	count     float64
}

// Tune fits the drift, the weights and the confidence of a corpus whose words are linked.
func Tune(corpus *past.Corpus, approved *model.Material) (rank.Tuning, Trial, error) {
	tuning := rank.Untuned()
	if tuning.Pairs = len(corpus.Records); tuning.Pairs < minTuningPairs {
		return tuning, Trial{}, nil
	}
	tuning.HalfLife = corpus.Drift()
	held := holdOut(corpus, tuning.HalfLife > 0)
	written := trialMaterial(corpus, approved, tuning, held)
	candidates, material := Induce(written.Pairs, &written, tuning.Weights).Candidates, written
	material.AddPending(candidates)
	m, err := model.Build(&material)
	if err != nil {
		return tuning, Trial{}, err
	}
	probes := probesOf(corpus, held)
	lists := make([]rank.List, len(probes))
	parallel.For(len(probes), func(i int) { lists[i] = probes[i].options(m) })
	tuning.Weights = rank.Tune(lists, tuning.Weights)
	m.Retune(tuning.Weights)
	var trial Trial
	tuning.DraftTrust, trial = fitTrust(m, probes)

	// The approved grammar knows an entry by its one weight, so its confidence is fitted apart.
	setWeights(candidates, tuning.Weights)
	material = written
	material.AddPending(candidates)
	material.Tuning, material.Draft, material.Candidates, material.Pending = tuning, false, nil, nil
	if m, err = model.Build(&material); err != nil {
		return tuning, trial, err
	}
	tuning.Trust, _ = fitTrust(m, probes)
	return tuning, trial, nil
}

func fitTrust(m *model.Model, probes []probe) (rank.Signals, Trial) {
	outcomes := make([]rank.Outcome, len(probes))
	parallel.For(len(probes), func(i int) {
		p := &probes[i]
		out := m.Translate(p.tokens, chart.DefaultBeam, 1)
		outcomes[i] = rank.Outcome{Signals: out.Signals, Right: score.Exact(out.Translations[0].Text, p.reference), Weight: p.weight()}
	})
	var trial Trial
	for i, o := range outcomes {
		if trial.Sentences += int(probes[i].count); o.Right {
			trial.Exact += probes[i].count
		}
	}
	trial.Exact /= float64(max(1, trial.Sentences))
	return rank.FitTrust(outcomes), trial
}

// holdOut returns the IDs of whole items: the latest if style drifts, and else blocks from all over.
func holdOut(corpus *past.Corpus, drifts bool) map[int64]bool {
	held := map[int64]bool{}
	records := corpus.Records
	share := min(heldOutShare, heldOutShare*maxTrialPairs/float64(len(records)))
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

// trialMaterial holds all but the held-out pairs. Of what is approved it has only what people
// wrote, since the rest has seen them.
func trialMaterial(corpus *past.Corpus, approved *model.Material, tuning rank.Tuning, held map[int64]bool) model.Material {
	oldest := 1 - maxTrialPairs/float64(len(corpus.Records))
	trial := model.Material{
		From: approved.From, To: approved.To, Readers: [2]*phrase.Reader{corpus.From, corpus.To}, Tuning: tuning, Draft: true,
		Entries: slices.DeleteFunc(slices.Clone(approved.Entries), func(e *ale.Entry) bool { return len(e.Weights) > 0 }),
		Tables:  approved.Tables,
		Pairs:   corpus.Weighed(tuning.HalfLife, func(r *past.Record) bool { return held[r.ID] || r.Time < oldest }),
	}
	trial.Tables.Rows = slices.DeleteFunc(slices.Clone(trial.Tables.Rows), func(r lexicon.Row) bool { return len(r.Weights) > 0 })
	return trial
}

// probesOf returns the held-out pairs that are surely one sentence and its translation, as many as time allows.
func probesOf(corpus *past.Corpus, held map[int64]bool) []probe {
	const sure = 0.9
	var probes []probe
	place, words := map[int]int{}, 0
	lang := corpus.From.Language
	for _, r := range corpus.Records {
		if !held[r.ID] || r.Confidence < sure {
			continue
		}
		if n, ok := place[r.Example]; ok {
			probes[n].count++
			continue
		}
		if sentences := lang.Split(lang.Tokens(r.Source)); len(sentences) == 1 && len(sentences[0]) <= model.MaxTokens/2 && len(corpus.To.Language.Sentences(r.Target)) == 1 {
			place[r.Example], words = len(probes), words+len(sentences[0])
			probes = append(probes, probe{tokens: sentences[0], reference: r.Target, count: 1})
		}
	}
	var kept []probe
	for i, p := range probes {
		if n := min(words, maxHeldOutWords); (i+1)*n/words > i*n/words {
			kept = append(kept, p)
		}
	}
	return kept
}

// options translates the probe, and says how good each translation is.
func (p *probe) options(m *model.Model) rank.List {
	list, reference := rank.List{Weight: p.weight()}, score.CharactersOf(score.Canonical(p.reference))
	for _, t := range m.Translate(p.tokens, chart.RivalsBeam, chart.RivalsBeam.Size).Translations {
		counts := score.Compare(score.CharactersOf(score.Canonical(t.Text)), reference)
		gain := (1 - exactShare) * counts.Score() / 100
		if score.Exact(t.Text, p.reference) {
			gain = 1
		}
		list.Options = append(list.Options, rank.Option{Features: t.Features, Gain: gain})
	}
	return list
}

func (p *probe) weight() float64 { return math.Pow(p.count, repetition) }
