package trace

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// Cause is a stage at which a sentence can be lost.
type Cause string

// The causes.
const (
	UnknownWord Cause = "unknown word"
	NoEntry     Cause = "no entry"
	MissingForm Cause = "missing form"
	Prohibited  Cause = "prohibited"
)

// Causes lists the causes in the order in which reports show them.
var Causes = []Cause{UnknownWord, NoEntry, MissingForm, Prohibited}

// Obstacle is one reason why a sentence is not covered.
type Obstacle struct {
	Cause Cause      `json:"cause"`
	Text  string     `json:"text"`
	Span  token.Span `json:"span"` // in the source, or for a missing form in the target; it may be empty
}

// Loss returns the first cause that stops a sentence, or "" if it is covered. A prohibition comes
// before the lack of an entry, since it is why entries were passed over.
func (r *Result) Loss() Cause {
	for _, cause := range []Cause{UnknownWord, Prohibited, NoEntry, MissingForm} {
		if slices.ContainsFunc(r.Obstacles, func(o Obstacle) bool { return o.Cause == cause }) {
			return cause
		}
	}
	return ""
}

// obstacles returns at least one obstacle for a sentence that is not covered.
func obstacles(reader *segment.Reader, s *Sentence, out *translate.Outcome) []Obstacle {
	var found []Obstacle
	add := func(cause Cause, text string, span token.Span) {
		if o := (Obstacle{cause, text[span.Start:span.End], span}); !slices.Contains(found, o) {
			found = append(found, o)
		}
	}
	inSource := func(cause Cause, span chart.Span) {
		add(cause, s.Source, score.WholeWords(out.Source.Words, span.Start, span.End))
	}
	best := &out.Translations[0]
	// A node's flaw counts only if the translation has it, since another derivation of the same words may be free of it.
	best.Tree.Walk(func(n *chart.Node) {
		switch flaws := n.Flaws & best.Flaws; {
		case flaws&chart.Loaned != 0:
			inSource(NoEntry, n.Source)
		case flaws&(chart.Unknown|chart.Guessed) != 0:
			inSource(UnknownWord, n.Source)
		case flaws&chart.Joined != 0 && len(n.Children) == 2: // the two units that meet at the seam
			inSource(NoEntry, chart.Span{Start: outerUnit(&n.Children[left], right).Start, End: outerUnit(&n.Children[right], left).End})
		}
	})
	for _, at := range best.Missing {
		add(MissingForm, best.Text, best.Spans[at])
	}
	for _, v := range out.Violations {
		inSource(Prohibited, v.Span)
	}
	if best.Flaws&chart.Prohibited != 0 {
		for _, ban := range out.Bans {
			found = append(found, banned(s.Source, ban))
		}
	} else if best.Flaws&chart.Guessed != 0 {
		for _, span := range guessedCompounds(reader.Sentence(s.Tokens).Words, out.Source.Words) {
			inSource(UnknownWord, span)
		}
	}
	if len(found) == 0 {
		add(NoEntry, s.Source, token.Span{End: len(s.Source)})
	}
	return found
}

// banned returns a ban as an obstacle, with its place if the source has its very words.
func banned(source string, ban translate.Ban) Obstacle {
	o := Obstacle{Cause: Prohibited, Text: ban.Text}
	if at := strings.Index(source, ban.Text); at >= 0 && ban.Translation == "" {
		o.Span = token.Span{Start: at, End: at + len(ban.Text)}
	}
	return o
}

// guessedCompounds returns the parts into which translation cut words that were read whole.
func guessedCompounds(read, translated []phrase.Word) (parts []chart.Span) {
	for at, part := range translated {
		if !slices.ContainsFunc(read, func(w phrase.Word) bool { return w.Span == part.Span }) {
			parts = append(parts, chart.Span{Start: at, End: at + 1})
		}
	}
	return parts
}

// The places of the two children of a join.
const left, right = 0, 1

// outerUnit returns the leftmost or rightmost of the units that a node joins, or else the node itself.
func outerUnit(n *chart.Node, side int) chart.Span {
	for n.Origin.Kind == chart.FromJoin && len(n.Children) == 2 {
		n = &n.Children[side]
	}
	return n.Source
}
