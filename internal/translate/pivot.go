package translate

import (
	"slices"
	"strconv"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
)

// pivotLead is how many times as much two languages must each have with a third as with each
// other, for it to be drawn on. So a few corrections add to a pivot, and a catalogue replaces it.
const pivotLead = 2

// throughPivot returns what the bank has between two languages. If that is little, it puts before
// it the join of what each has with the first other language that gives anything: Sadler's pivot.
func throughPivot[T any](p *project.Project, from, to string, read func(from, to string) ([]T, error), join func(in, out []T, pivot string) []T) ([]T, error) {
	direct, err := read(from, to)
	var joined []T
	for _, pivot := range p.Settings.Languages {
		if err != nil || len(joined) > 0 || from == to {
			break
		}
		if pivot == from || pivot == to {
			continue
		}
		var in, out []T
		if in, err = read(from, pivot); err == nil && len(in) > pivotLead*len(direct) {
			out, err = read(pivot, to)
		}
		if len(out) > pivotLead*len(direct) {
			joined = join(in, out, pivot)
		}
	}
	if len(joined) == 0 {
		return direct, err
	}
	return append(joined, direct...), err
}

// pairsBetween returns the past translations between two languages, and through a third.
func pairsBetween(p *project.Project, from, to string) ([]bank.Pair, error) {
	return throughPivot(p, from, to, p.Bank().Pairs, joinPairs)
}

// joinPairs pairs the translations of one pivot sentence. Where it has several, they are taken in
// turn, so that those of one item meet. A joined pair keeps the ID and place of its second half.
func joinPairs(in, out []bank.Pair, _ string) (joined []bank.Pair) {
	byPivot, taken := map[string][]bank.Pair{}, map[string]int{}
	for _, a := range in {
		byPivot[a.Target] = append(byPivot[a.Target], a)
	}
	for _, b := range out {
		halves := byPivot[b.Source]
		if len(halves) == 0 {
			continue
		}
		a := halves[taken[b.Source]%len(halves)]
		taken[b.Source]++
		pair := b
		pair.From, pair.Source, pair.Confidence, pair.Links = a.From, a.Source, a.Confidence*b.Confidence, nil
		for _, first := range a.Links {
			for _, second := range b.Links {
				link := bank.Link{Source: first.Source, Target: second.Target}
				if first.Target.Start < second.Source.End && second.Source.Start < first.Target.End && !slices.Contains(pair.Links, link) {
					pair.Links = append(pair.Links, link)
				}
			}
		}
		slices.SortStableFunc(pair.Links, func(x, y bank.Link) int { return x.Source.Start - y.Source.Start })
		joined = append(joined, pair)
	}
	return joined
}

// CandidatesBetween returns the candidates and fragments between two languages, and those that two halves which
// nobody has turned down make through a third.
func CandidatesBetween(p *project.Project, from, to string) ([]candidate.Candidate, error) {
	decided, err := p.Decided()
	if err != nil {
		return nil, err
	}
	found, err := throughPivot(p, from, to, p.Bank().WithFragments, func(in, out []candidate.Candidate, pivot string) (joined []candidate.Candidate) {
		usable := func(c *candidate.Candidate) bool {
			return (decided[c.ID] == "" || decided[c.ID] == project.Approve) && c.Kind != candidate.Correction && c.Kind != candidate.NewWord && !c.IsUpgrade()
		}
		byPivot := map[string][]*candidate.Candidate{}
		for i := range out {
			if b := &out[i]; usable(b) {
				byPivot[wordingIn(b, pivot)] = append(byPivot[wordingIn(b, pivot)], b)
			}
		}
		for i := range in {
			if a := &in[i]; usable(a) {
				for _, b := range byPivot[wordingIn(a, pivot)] {
					joined = append(joined, joinCandidates(a, b, from, to))
				}
			}
		}
		return joined
	})
	seen := make(map[string]bool, len(found))
	return slices.DeleteFunc(found, func(c candidate.Candidate) bool {
		again := seen[c.ID]
		seen[c.ID] = true
		return again
	}), err
}

// wordingIn returns what two candidates must share in a language to be joined.
func wordingIn(c *candidate.Candidate, lang string) string {
	layer := strconv.FormatBool(c.Kind == candidate.Fragment)
	if c.Row != nil {
		w, _ := c.Row.Word(lang)
		return layer + " row " + token.Fold(w.Text)
	}
	return layer + c.Entry.Pattern(lang).String()
}

// joinCandidates chains two rows or two entries. Their probabilities multiply.
func joinCandidates(a, b *candidate.Candidate, from, to string) candidate.Candidate {
	c := candidate.Candidate{
		Kind: a.Kind, From: from, To: to, Support: min(a.Support, b.Support), Confidence: a.Confidence * b.Confidence,
		Features: slices.Concat(a.Features, b.Features), Forms: slices.Concat(a.Forms, b.Forms),
	}
	first, second := evidenceFrom(a, a.From == from), evidenceFrom(b, b.To == to)
	for measure := range c.Evidence {
		c.Evidence[measure] = first[measure] + second[measure]
	}
	if a.Row != nil {
		source, _ := a.Row.Word(from)
		target, _ := b.Row.Word(to)
		c.Row = &lexicon.Row{POS: a.Row.POS, Class: a.Row.Class, Words: []lexicon.Word{source, target}, Weights: b.Row.Weights}
	} else {
		c.Entry = &ale.Entry{Name: a.Entry.Name, Patterns: []ale.Pattern{*a.Entry.Pattern(from), *b.Entry.Pattern(to)}, Weights: b.Entry.Weights}
	}
	c.ID = c.Identify()
	return c
}

// evidenceFrom returns a candidate's evidence in the direction in which it was learned, or in the other.
func evidenceFrom(c *candidate.Candidate, forwards bool) candidate.Evidence {
	e := c.Evidence
	if !forwards {
		e[candidate.Forward], e[candidate.Backward] = e[candidate.Backward], e[candidate.Forward]
		e[candidate.LexicalForward], e[candidate.LexicalBackward] = e[candidate.LexicalBackward], e[candidate.LexicalForward]
		e[candidate.Precision] = e[candidate.Forward]
	}
	return e
}
