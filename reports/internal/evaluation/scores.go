package evaluation

import (
	"crypto/sha256"
	"fmt"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/reports/internal/metric"
	"github.com/alewright/alewright/reports/internal/trace"
)

// System is the scores of the engine, a baseline or a rival.
type System struct {
	Name string `json:"name"`
	metric.Scores[metric.Estimate]
}

// Subset is the engine's scores on some of the sentences.
type Subset struct {
	Name      string `json:"name"`
	Sentences int    `json:"sentences"`
	metric.Scores[float64]
}

// score sums the sentences' tallies into classes, systems and subsets.
func (r *Report) score(rivals []Rival) {
	names := []string{ours: "alewright", memory: "memory", wordForWord: "word for word"}
	for _, rival := range rivals {
		names = append(names, rival.Name)
	}
	byItem := make([][]metric.Tally, len(names))
	for system := range names {
		byItem[system] = r.talliesByItem(system)
	}
	for system, scores := range metric.Bootstrap(byItem) {
		r.Systems = append(r.Systems, System{names[system], scores})
	}
	for _, name := range []string{seenName(true), seenName(false), engine.Covered.String(), engine.Assembled.String(), engine.Partial.String()} {
		var sum metric.Tally
		for i := range r.Sentences {
			if s := &r.Sentences[i]; name == seenName(s.Seen) || name == s.Status.String() {
				sum.Add(&s.tallies[ours])
			}
		}
		r.Subsets = append(r.Subsets, Subset{name, sum.Texts, sum.Scores()})
	}
	for i := range r.Sentences {
		r.Classes.add(r.Sentences[i].Class)
	}
}

// talliesByItem returns a system's tally for each item, in order of first appearance.
func (r *Report) talliesByItem(system int) (tallies []metric.Tally) {
	places := map[string]int{}
	for i := range r.Sentences {
		s := &r.Sentences[i]
		if _, known := places[s.Item]; !known {
			places[s.Item] = len(tallies)
			tallies = append(tallies, metric.Tally{})
		}
		tallies[places[s.Item]].Add(&s.tallies[system])
	}
	return tallies
}

func seenName(seen bool) string {
	if seen {
		return "seen"
	}
	return "unseen"
}

// signature names all that the scores depend on. Two reports can be compared if theirs differ only in the grammar.
func signature(p *project.Project, texts []trace.Text, o Options) (string, error) {
	test, grammar := sha256.New(), sha256.New()
	for _, t := range texts {
		fmt.Fprintf(test, "%q%q", t.Source, t.Reference)
	}
	files, err := p.Fingerprint(project.Files)
	if err != nil {
		return "", err
	}
	fmt.Fprint(grammar, files)
	var memory string
	if o.Memory {
		memory = "|memory:true"
	}
	return fmt.Sprintf("lang:%s-%s|draft:%t%s|test:%.4x|grammar:%.4x|exact:canonical|chrf:nc6,nw0,beta2|bleu:13a,mixed,exp|edit:words,no-shifts|bs:%d,by-item|seed:%d|version:%s",
		o.From, o.To, o.Draft, memory, test.Sum(nil), grammar.Sum(nil), metric.Resamples, metric.Seed, o.Version), nil
}
