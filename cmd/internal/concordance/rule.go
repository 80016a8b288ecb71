package concordance

import (
	"math"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/bank"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/phrase"
)

// Rule is the wording of an entry or a row, to be located in sentences. It goes by the words
// alone, and lets anything fill a slot: it shows where a rule may apply, and is no parser.
type Rule struct {
	from, to *token.Language
	sides    [2][]part
	fillers  [2]map[[2]string]bool // by variable and squeezed text
	gives    map[string]bool       // the keys of the target side's words
}

// part is fixed words or a slot.
type part struct {
	wording string
	texts   []string // squeezed; any one of them matches
	slot    string
	tag     token.Tag // of a slot for one value
}

// NewRule reads a candidate, which may also stand for an approved entry or row. Its Forms are the
// other spellings of its words, and its Slots help to tell where each slot ends.
func NewRule(c *candidate.Candidate, from, to *token.Language) *Rule {
	r := &Rule{from: from, to: to, gives: map[string]bool{}}
	for side, lang := range [...]string{from.Code, to.Code} {
		r.sides[side], r.fillers[side] = parts(c, lang), map[[2]string]bool{}
		for _, slot := range c.Slots {
			for _, f := range slot.Fillers {
				text := f.Target
				if lang == c.From {
					text = f.Source
				}
				r.fillers[side][[2]string{slot.Variable, squeeze(text)}] = true
			}
		}
	}
	for _, p := range r.sides[1] {
		for _, w := range readSide(p.wording, to, nil).words {
			r.gives[w.key] = true
		}
	}
	return r
}

func parts(c *candidate.Candidate, lang string) (all []part) {
	fixed := func(text string) part {
		p := part{wording: text, texts: []string{squeeze(text)}}
		for _, form := range c.Forms {
			if form.Lang == lang && form.Lexeme == text {
				p.texts = append(p.texts, squeeze(form.Text))
			}
		}
		return p
	}
	if c.Row != nil {
		if w, ok := c.Row.Word(lang); ok {
			all = append(all, fixed(w.Text))
		}
		return all
	}
	n := slices.IndexFunc(c.Entry.Patterns, func(p ale.Pattern) bool { return p.Lang == lang || p.Lang == "" })
	if n < 0 {
		return nil
	}
	for k := range c.Entry.Patterns[n].All() {
		slot := k.Variable
		if slot == "" {
			slot = Unnamed
		}
		switch tag, _ := token.ParseTag(k.Text); {
		case k.Kind == ale.Literal || k.Kind == ale.Lexeme:
			all = append(all, fixed(k.Text))
		case k.Kind == ale.Tag && tag.Mark() != "":
			all = append(all, fixed(tag.Mark()))
		case k.Kind == ale.Tag:
			all = append(all, part{slot: slot, tag: tag})
		case k.Kind == ale.Slot || k.Kind == ale.Reference:
			all = append(all, part{slot: slot})
		}
	}
	return all
}

// squeeze folds a text and drops its spaces and its compound joint.
func squeeze(text string) string {
	if len(text) > len(phrase.Joint) {
		text = strings.TrimSuffix(text, phrase.Joint)
	}
	return string(Squeeze(text))
}

// Squeezed is a source sentence prepared for [Rule.MayMatch].
type Squeezed string

// Squeeze folds a sentence and drops its spaces.
func Squeeze(text string) Squeezed {
	return Squeezed(strings.Join(strings.Fields(token.Fold(text)), ""))
}

// MayMatch is a quick test that a sentence has the letters of the rule's source side in order.
func (r *Rule) MayMatch(sentence Squeezed) bool {
	rest := string(sentence)
	for _, p := range r.sides[0] {
		nearest := math.MaxInt
		for _, text := range p.texts {
			if at := strings.Index(rest, text); at >= 0 {
				nearest = min(nearest, at+len(text))
			}
		}
		if p.slot == "" {
			if nearest == math.MaxInt {
				return false
			}
			rest = rest[nearest:]
		}
	}
	return len(r.sides[0]) > 0
}

// Matches reports whether a pair's source has the rule's source side.
func (r *Rule) Matches(p bank.Pair) bool {
	source := readSide(p.Source, r.from, cuts(p.Links, func(l bank.Link) token.Span { return l.Source }))
	return len(newPlacer(source, r.sides[0], func(mark) float64 { return 0 }).all()) > 0
}

// Locate marks the rule in a pair. Where the target lacks the rule's target side, it marks
// what the translator wrote for the fixed words instead.
func (r *Rule) Locate(p bank.Pair) Line {
	source, target := read(&p, r.from, r.to)
	best, bestTarget := placing{cost: math.Inf(1)}, placing{}
	for _, s := range newPlacer(source, r.sides[0], r.sourceCost(source)).all() {
		t := placing{cost: unplacedCost}
		for _, rival := range newPlacer(target, r.sides[1], r.targetCost(target, s)).all() {
			if rival.cost < t.cost {
				t = rival
			}
		}
		if s.cost += t.cost; s.cost < best.cost {
			best, bestTarget = s, t
		}
	}
	if bestTarget.marks == nil {
		bestTarget.marks = r.instead(source, target, best)
	}
	return Line{Source: source.marked(best.marks), Target: target.marked(bestTarget.marks), File: p.File, Line: p.Line}
}

// instead marks the translation of a placing's fixed words: where it has words that the rule
// lacks, only those.
func (r *Rule) instead(source, target sentence, p placing) []mark {
	var all, other []mark
	for _, m := range p.marks {
		if m.slot != "" {
			continue
		}
		for _, linked := range source.translation(m.stretch, target) {
			all = append(all, mark{stretch: linked})
			for at := linked.start; at < linked.end; at++ {
				if !r.gives[target.words[at].key] {
					other = append(other, mark{stretch: stretch{at, at + 1}})
				}
			}
		}
	}
	if other == nil {
		return all
	}
	return other
}

// The costs of a placing. Only their order of size matters.
const (
	unplacedCost = 1000 // of leaving the target side out
	strangeCost  = 1    // of a filler that the rule does not list, and of a link that leaves the match
	wordCost     = 0.01 // of each word in a slot, so that slots stay short
	linkReward   = 0.02 // for a target word that is linked to the same part, which outweighs its wordCost
)

func (r *Rule) fillerCost(side int, s sentence, m mark) float64 {
	if m.slot == "" || len(r.fillers[side]) > 0 && r.fillers[side][[2]string{m.slot, squeeze(s.textOf(m.stretch))}] {
		return 0
	}
	return strangeCost + wordCost*float64(m.end-m.start)
}

func (r *Rule) sourceCost(s sentence) func(mark) float64 {
	return func(m mark) float64 { return r.fillerCost(0, s, m) }
}

// targetCost also rewards words that are linked to the same part of the source's placing.
func (r *Rule) targetCost(s sentence, source placing) func(mark) float64 {
	return func(m mark) float64 {
		cost := r.fillerCost(1, s, m)
		for _, w := range s.words[m.start:m.end] {
			agrees := slices.ContainsFunc(source.marks, func(own mark) bool {
				return own.slot == m.slot && slices.ContainsFunc(w.links, func(at int) bool { return own.start <= at && at < own.end })
			})
			if agrees {
				cost -= linkReward
			} else if len(w.links) > 0 {
				cost += strangeCost
			}
		}
		return cost
	}
}
