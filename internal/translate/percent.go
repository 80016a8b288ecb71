package translate

import (
	"slices"
	"strings"
	"unicode"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/translate/chart"
)

// percentages is how past translations space a percent sign between given words. It serves where
// a language has no one habit, since a range of products often has its own.
type percentages struct {
	Sightings map[string]spacings // by [surroundings]
	Space     string              // the kind that was seen last
}

type spacings struct{ Tight, Spaced float64 }

const (
	// followsSource is the chance that a sign is spaced as in the source, if nothing else is known.
	followsSource = 0.75
	// broaderSightings is how many sightings the estimate from broader surroundings counts for.
	broaderSightings = 2
)

// cutPercentage returns the digits of a percentage and the space before its sign.
func cutPercentage(text string) (digits, space string) {
	before := strings.TrimSuffix(text, "%")
	digits = strings.TrimRightFunc(before, unicode.IsSpace)
	return digits, before[len(digits):]
}

// surroundings names the word before a place, and then that word with the one after it.
func surroundings(words []phrase.Word, at int) [2]string {
	isWord := func(w phrase.Word) bool { return w.Kind == token.Word }
	var before, after string
	for _, w := range words[:at] {
		if isWord(w) {
			before = w.Key()
		}
	}
	if n := slices.IndexFunc(words[at:], isWord); n >= 0 {
		after = words[at+n].Key()
	}
	return [...]string{before, before + " " + after}
}

func learnPercentages(pairs []align.Pair) percentages {
	p := percentages{Sightings: map[string]spacings{}}
	for i := range pairs {
		for at, w := range pairs[i].Target {
			if w.Tag != token.Percentage {
				continue
			}
			_, space := cutPercentage(w.Text)
			for _, key := range surroundings(pairs[i].Target, at) {
				n := p.Sightings[key]
				if space == "" {
					n.Tight++
				} else {
					n.Spaced, p.Space = n.Spaced+1, space
				}
				p.Sightings[key] = n
			}
		}
	}
	return p
}

// respace gives each percentage the spacing that is likelier in its surroundings, unless a
// hand-written entry spells it out.
func (p percentages) respace(words []phrase.Word, tree *chart.Node) {
	for at, w := range words {
		if w.Tag != token.Percentage || tree.Maker(at).Written {
			continue
		}
		digits, space := cutPercentage(w.Text)
		spaced := followsSource
		if space == "" {
			spaced = 1 - followsSource
		}
		for _, key := range surroundings(words, at) {
			n := p.Sightings[key]
			spaced = (n.Spaced + broaderSightings*spaced) / (n.Spaced + n.Tight + broaderSightings)
		}
		if spaced < 0.5 {
			words[at].Text = digits + "%"
		} else if spaced > 0.5 && space == "" {
			words[at].Text = digits + p.Space + "%"
		}
	}
}
