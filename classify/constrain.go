package classify

import (
	"slices"

	"github.com/alewright/alewright/classify/internal/frame"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/text/featuretree"
)

const (
	// minFillers is how many different words must have filled a slot before it is constrained.
	// With fewer, the next text too often brings a filler from outside their class.
	minFillers = 4
	// minRemoved is how many counter-examples a constraint must remove.
	minRemoved = 2
	// minRemovedShare is the least share of the template's matches that they must be. A class also
	// shuts out phrases and words that are still to be approved, so a sound template is better open.
	minRemovedShare = 0.25
)

// constrainSlots is the thesis's attribute-oriented induction. A slot climbs from its fillers to
// their class, and on to its parents until no past sentence that bears the template out is lost.
// It keeps that class if it then shuts out counter-examples, and else stays open.
func (in *induction) constrainSlots() {
	settled := in.settled()
	parallel.For(len(in.candidates), func(i int) {
		c := &in.candidates[i]
		if len(c.Slots) == 0 {
			return
		}
		earlier := settled[c.ID]
		if earlier == nil {
			earlier = settled[candidate.EntryID(c.Entry, in.from)]
		}
		for n, f := range frame.Of(c.Entry.Pattern(in.from)) {
			if earlier != nil {
				f.Slot.Features = slices.Clone(frame.Of(earlier)[n].Slot.Features)
			} else if class := in.climb(c, &f); class != "" {
				f.Slot.Features = []ale.Feature{{Name: class}}
			}
			for _, feature := range f.Slot.Features {
				c.Features = featuretree.Union(c.Features, in.tree.Lineage(feature.Name))
			}
		}
	})
	ids := map[string]string{}
	for i := range in.candidates {
		if c := &in.candidates[i]; c.Entry != nil && len(c.Features) > 0 {
			id := c.Identify()
			ids[c.ID], c.ID = id, id
		}
	}
	for _, c := range in.candidates {
		for n, need := range c.Needs {
			if id, changed := ids[need]; changed {
				c.Needs[n] = id
			}
		}
	}
}

// settled returns the source patterns of the entries learned before, under the ID that they would
// have with open slots. Where they lack the target language, that is the ID of the source alone.
func (in *induction) settled() map[string]*ale.Pattern {
	patterns := map[string]*ale.Pattern{}
	for _, e := range in.entries() {
		source := e.Pattern(in.from)
		if len(e.Weights) == 0 || source == nil {
			continue
		}
		open := ale.Entry{Patterns: []ale.Pattern{{Lang: source.Lang, Constituents: slices.Clone(source.Constituents)}}}
		frames := frame.Of(&open.Patterns[0])
		for _, f := range frames {
			f.Slot.Features = nil
		}
		if target := e.Pattern(in.to); target != nil {
			open.Patterns = append(open.Patterns, *target)
		}
		if id := candidate.EntryID(&open); len(frames) > 0 && patterns[id] == nil {
			patterns[id] = source
		}
	}
	return patterns
}

// climb returns the class that a slot should ask for, or "". It takes the counter-examples that
// the class shuts out off the candidate.
func (in *induction) climb(c *candidate.Candidate, f *frame.Frame) string {
	n := slices.IndexFunc(c.Slots, func(s candidate.Slot) bool { return s.Variable == f.Slot.Variable })
	if n < 0 || len(c.CounterExamples) == 0 {
		return ""
	}
	var fillers []string
	for _, filler := range c.Slots[n].Fillers {
		if key := token.Fold(filler.Source); !slices.Contains(fillers, key) {
			fillers = append(fillers, key)
		}
	}
	if len(fillers) < minFillers {
		return ""
	}
	for class := in.classOf[fillers[0]]; class != "" && class != inducedRoot; class = in.tree[class].Parent {
		if slices.ContainsFunc(fillers, func(key string) bool { return !in.tree.Under(in.classOf[key], class) }) {
			continue
		}
		removed, kept, lossless := in.tryClass(c, f, class)
		if !lossless {
			continue
		}
		if len(removed) < minRemoved || float64(len(removed)) < minRemovedShare*float64(len(removed)+kept) {
			break
		}
		c.CounterExamples = slices.DeleteFunc(c.CounterExamples, func(id int64) bool { return slices.Contains(removed, id) })
		return class
	}
	return ""
}

// tryClass returns the counter-examples that a class would shut out of a slot and how many pairs it
// lets in, unless it would shut out a pair that bears the template out.
func (in *induction) tryClass(c *candidate.Candidate, f *frame.Frame, class string) (removed []int64, kept int, lossless bool) {
	for pair := range in.pairs {
		if matches, admitted := in.fill(pair, f, class); admitted {
			kept++
		} else if matches {
			if frame.Occurs(c.Entry.Pattern(in.to), frameWords(in.pairs[pair].Target)) {
				return nil, 0, false
			}
			removed = append(removed, in.pairs[pair].Occurrences[0].ID)
		}
	}
	return removed, kept, true
}

// fill reports whether a frame matches a pair's source, and whether it does with a word of a class in its slot.
func (in *induction) fill(pair int, f *frame.Frame, class string) (matches, admitted bool) {
	words := in.sources[pair]
	for end := 1; end <= len(words); end++ {
		if !f.Closes(words, end, nil) {
			continue
		}
		for start := max(0, end-frame.MaxFiller); start < end; start++ {
			if f.Opens(words, start, nil) {
				if key, ok := in.keyOf(pair, start, end); ok && in.tree.Under(in.classOf[key], class) {
					return true, true
				}
				matches = true
			}
		}
	}
	return matches, false
}
