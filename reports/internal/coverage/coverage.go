// Package coverage says how much of a new catalogue a grammar handles, and what would add the most.
//
// A project and texts without translations go in. Out come counts by status, confidence and
// memory match, the stages at which sentences are lost (after Table 2 of Bond et al., 2011), and
// next steps. Those come from translating again as if every pending candidate were approved: a
// sentence that is then covered needs the candidates in its derivation, and any other shows what
// nobody has proposed.
package coverage

import (
	"context"
	"errors"
	"slices"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/reports/internal/teach"
	"github.com/alewright/alewright/reports/internal/tm"
	"github.com/alewright/alewright/reports/internal/trace"
)

// Report is the coverage of a catalogue. Its counts of sentences include repetitions unless they name them apart.
type Report struct {
	Name       string `json:"name"`
	From       string `json:"from"`
	To         string `json:"to"`
	Draft      bool   `json:"draft"`
	WithMemory bool   `json:"with_memory,omitempty"`

	Total      Count    `json:"total"`
	Covered    float64  `json:"covered_percent"`
	Expected   Expected `json:"expected"`
	Status     []Count  `json:"by_status"`
	Confidence []Count  `json:"by_confidence"`
	Memory     []Count  `json:"by_memory_match"`
	Stages     []Stage  `json:"stages"`
	Next       Next     `json:"next"`

	Selected  []Sentence `json:"selected,omitempty"`
	Sentences []Sentence `json:"sentences"` // the distinct ones
}

// Sentence is a distinct sentence of the catalogue.
type Sentence struct {
	Item       string           `json:"item"` // where it first occurs
	Source     string           `json:"source"`
	Target     string           `json:"target"`
	Copies     int              `json:"copies"` // how often the catalogue has it
	Words      int              `json:"words"`
	Status     engine.Status    `json:"status"`
	Confidence float64          `json:"confidence"`
	Loss       trace.Cause      `json:"lost_at,omitempty"`
	Obstacles  []trace.Obstacle `json:"obstacles,omitempty"`
	Memory     tm.Match         `json:"memory"`
}

// Options says what to analyse.
type Options struct {
	translate.Options
	Name   string
	Select int
}

// ErrNoText is the cause of analysing texts that hold no sentence.
var ErrNoText = errors.New("there is no sentence in it")

// Analyse reports on texts. It fails with [engine.ErrNothingApproved] only if nothing is pending either.
func Analyse(ctx context.Context, p *project.Project, texts []trace.Text, o Options) (*Report, error) {
	doc := trace.Read(p.Language(o.From), texts)
	if len(doc.Sentences) == 0 {
		return nil, ErrNoText
	}
	m, err := openModels(p, o.Options)
	if err != nil {
		return nil, err
	}
	pairs, err := p.Bank().Pairs(o.From, o.To)
	if err != nil {
		return nil, err
	}
	approved, err := trace.Translate(ctx, m.approved, doc.Sentences)
	if err != nil {
		return nil, err
	}
	results := approved
	if o.Draft {
		if results, err = trace.Translate(ctx, m.draft, doc.Sentences); err != nil {
			return nil, err
		}
	}
	r := &Report{Name: o.Name, From: o.From, To: o.To, Draft: o.Draft, WithMemory: o.Memory, Sentences: describe(doc, results, tm.New(pairs, p.Language(o.From)))}
	r.count(doc)
	if r.Next, err = nextSteps(ctx, m, doc.Sentences, approved); err != nil || o.Select == 0 {
		return r, err
	}
	// What a pending candidate knows needs no teaching, so the choice is always made for the draft.
	if !o.Draft {
		if results, err = trace.Translate(ctx, m.draft, doc.Sentences); err != nil {
			return nil, err
		}
	}
	for _, n := range choose(m.draft, doc.Sentences, results, pairs, o.Select) {
		r.Selected = append(r.Selected, r.Sentences[n])
	}
	return r, nil
}

// models is a project's grammar as it is, and as it could become.
type models struct {
	approved, draft *translate.Model
	material        *translate.Material // of the draft
}

func openModels(p *project.Project, o translate.Options) (m models, err error) {
	o.Draft = false
	if m.approved, err = translate.Open(p, o); err != nil {
		return m, err
	}
	o.Draft, o.Memory = true, false
	if m.draft, err = translate.Open(p, o); err != nil {
		return m, err
	}
	if m.draft.Empty() {
		return m, engine.ErrNothingApproved
	}
	m.material, err = translate.Gather(p, o)
	return m, err
}

func describe(doc *trace.Document, results []trace.Result, memory *tm.Memory) []Sentence {
	sentences := make([]Sentence, len(results))
	parallel.For(len(results), func(i int) {
		s, r := &doc.Sentences[i], &results[i]
		sentences[i] = Sentence{
			Item: s.Item, Source: s.Source, Target: r.Target, Copies: s.Times, Words: s.Words, Status: r.Status,
			Confidence: r.Confidence, Loss: r.Loss(), Obstacles: r.Obstacles, Memory: memory.Match(s.Source, r.Neighbours),
		}
	})
	return sentences
}

// choose returns the places of the n sentences whose translations would teach the most.
func choose(m *translate.Model, sentences []trace.Sentence, draft []trace.Result, pairs []bank.Pair, n int) []int {
	shapes := func(s segment.Sentence) (all []string) {
		for _, w := range s.Words[:s.Body] {
			all = append(all, w.Shape())
		}
		return all
	}
	fresh, past := make([]teach.Sentence, len(sentences)), make([][]string, len(pairs))
	parallel.For(len(pairs), func(i int) { past[i] = shapes(m.From.Past(pairs[i].Source)) })
	var lexicon [][]string // each known word counts as one more sentence that showed it
	known := map[string]bool{}
	for i, s := range sentences {
		read := m.From.Sentence(s.Tokens)
		fresh[i] = teach.Sentence{Words: shapes(read), Times: s.Times, Doubt: 1 - draft[i].Confidence}
		for _, w := range read.Words {
			if !known[w.Shape()] && m.Grammar.Knows(w) {
				known[w.Shape()] = true
				lexicon = append(lexicon, []string{w.Shape()})
			}
		}
	}
	return teach.Choose(fresh, slices.Concat(past, lexicon), n)
}
