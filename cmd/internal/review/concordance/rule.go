package concordance

import (
	"cmp"
	"math"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project/bank"
)

// Rule is the wording of an entry or a row, to be located in sentences. It goes by the words
// alone, and lets anything fill a slot: it shows where a rule may apply, and is no parser.
type Rule struct {
	from, to *token.Language
	sides    [2][]part
	fillers  [2]map[[2]string]bool // by variable and squeezed text
	gives    map[string]bool       // the keys of the target side's words
}

// The two sides of a rule.
const sourceSide, targetSide = 0, 1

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
				r.fillers[side][[2]string{slot.Variable, lettersOf(text)}] = true
			}
		}
	}
	for _, p := range r.sides[targetSide] {
		for _, w := range readSide(p.wording, to, nil).words {
			r.gives[w.key] = true
		}
	}
	return r
}

// parts returns one side of a candidate.
func parts(c *candidate.Candidate, lang string) (all []part) {
	fixed := func(text string) part {
		p := part{wording: text, texts: []string{lettersOf(text)}}
		for _, form := range c.Forms {
			if form.Lang == lang && form.Lexeme == text {
				p.texts = append(p.texts, lettersOf(form.Text))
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
	for k := range patternIn(c.Entry, lang).All() {
		slot := cmp.Or(k.Variable, Unnamed)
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

// patternIn returns an entry's allowed pattern in a language, or else its first prohibited one, or else an empty one.
func patternIn(e *ale.Entry, lang string) ale.Pattern {
	if p := e.Pattern(lang); p != nil {
		return *p
	}
	for _, p := range e.Patterns {
		if p.Lang == lang || p.Lang == "" {
			return p
		}
	}
	return ale.Pattern{}
}

// lettersOf folds a text and drops its spaces and its compound joint.
func lettersOf(text string) string {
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
	for _, p := range r.sides[sourceSide] {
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
	return len(r.sides[sourceSide]) > 0
}

// Matches reports whether a pair's source has the rule's source side.
func (r *Rule) Matches(p bank.Pair) bool {
	source := readSide(p.Source, r.from, cuts(p.Links, func(l bank.Link) token.Span { return l.Source }))
	return len(newPlacer(source, r.sides[sourceSide], func(mark) float64 { return 0 }).all()) > 0
}
