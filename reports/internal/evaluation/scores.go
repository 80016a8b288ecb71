package evaluation

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/bank"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/score"
	"github.com/alewright/alewright/reports/internal/metric"
	"github.com/alewright/alewright/reports/internal/tm"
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

func (r *Report) score(rivals []Rival) {
	names := []string{ours: "alewright", memory: "memory", wordForWord: "word for word"}
	for _, rival := range rivals {
		names = append(names, rival.Name)
	}
	byItem, places := make([][]metric.Tally, len(names)), map[string]int{}
	subsets := map[string]*metric.Tally{}
	order := []string{seenName(true), seenName(false), engine.Covered.String(), engine.Assembled.String(), engine.Partial.String()}
	for _, name := range order {
		subsets[name] = &metric.Tally{}
	}
	for i := range r.Sentences {
		s := &r.Sentences[i]
		item, known := places[s.Item]
		if !known {
			item, places[s.Item] = len(byItem[ours]), len(byItem[ours])
		}
		for system := range names {
			if !known {
				byItem[system] = append(byItem[system], metric.Tally{})
			}
			byItem[system][item].Add(&s.tallies[system])
		}
		subsets[seenName(s.Seen)].Add(&s.tallies[ours])
		subsets[s.Status.String()].Add(&s.tallies[ours])
		r.Classes.add(s.Class)
	}
	for system, scores := range metric.Bootstrap(byItem) {
		r.Systems = append(r.Systems, System{names[system], scores})
	}
	for _, name := range order {
		r.Subsets = append(r.Subsets, Subset{name, subsets[name].Texts, subsets[name].Scores()})
	}
}

func seenName(seen bool) string {
	if seen {
		return "seen"
	}
	return "unseen"
}

const (
	// mostRepeated is the share of its distinct texts that a truly new catalogue might have in the bank.
	mostRepeated = 0.9
	// mostCoincident is the share that might also have the same item by chance, as items that are numbered by line do.
	mostCoincident = 0.02
)

// leaks warns if the test text seems to have been learned. Catalogues repeat themselves, so that is
// when nearly all of it is in the bank, or some of it is there under the same items.
func leaks(doc *trace.Document, past *tm.Memory) []string {
	var known, sameItem int
	distinct := map[[2]string]bool{}
	for i, text := range doc.Texts {
		reference := score.Canonical(text.Reference)
		inBank := func(fromItem bool) bool {
			has := func(source string) bool {
				return slices.ContainsFunc(past.Pairs(source), func(p *bank.Pair) bool {
					return (!fromItem || p.Item == text.Item) && strings.Contains(strings.ToLower(reference), strings.ToLower(score.Canonical(p.Target)))
				})
			}
			return has(text.Source) || !slices.ContainsFunc(doc.Places[i], func(o trace.Occurrence) bool { return !has(doc.Sentences[o.Sentence].Source) })
		}
		if inBank(true) {
			sameItem++
		}
		if key := [2]string{text.Source, reference}; !distinct[key] {
			if distinct[key] = true; inBank(false) {
				known++
			}
		}
	}
	const advice = ", so the scores say little about new text. Look at the unseen sentences, or use --holdout"
	switch {
	case float64(known) >= mostRepeated*float64(len(distinct)):
		return []string{fmt.Sprintf("the test text is in the bank: %d of its %d distinct pairs were learned from%s", known, len(distinct), advice)}
	case float64(sameItem) > mostCoincident*float64(len(doc.Texts)):
		return []string{fmt.Sprintf("part of the test text is in the bank: %d of its %d pairs were learned under the same items%s", sameItem, len(doc.Texts), advice)}
	}
	return nil
}

// signature names all that the scores depend on. Two reports compare if it differs only in the grammar.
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
	return fmt.Sprintf("lang:%s-%s|draft:%s|test:%.4x|grammar:%.4x|exact:canonical|chrf:nc6,nw0,beta2|bleu:13a,mixed,exp|edit:words,no-shifts|bs:%d,by-item|seed:%d|version:%s",
		o.From, o.To, strconv.FormatBool(o.Draft), test.Sum(nil), grammar.Sum(nil), metric.Resamples, metric.Seed, o.Version), nil
}
