package token

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/alewright/alewright/internal/text"
)

const (
	// minSightings is how often a habit must show before it is believed. Lower learns from
	// smaller corpora and from more typing errors.
	minSightings = 3
	// nearlyAlways is the share of sightings that makes a word an opener or an abbreviation.
	nearlyAlways = 0.9
	// mostly is the share that settles the spacing of a mark, which has to be one way or the other.
	mostly = 0.5
)

// tally counts the sightings of something for and against a habit.
type tally struct{ yes, no int }

type tallies map[string]tally

func (t tallies) add(key string, yes bool) {
	n := t[key]
	if yes {
		n.yes++
	} else {
		n.no++
	}
	t[key] = n
}

// usual returns the keys, sorted, that show the habit in more than the given share of sightings.
func (t tallies) usual(share float64) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(t)), func(key string) bool {
		n := t[key]
		return n.yes < minSightings || float64(n.yes) <= share*float64(n.yes+n.no)
	})
}

// marks returns the marks of known, with those that the tallies speak for added and those that
// they speak against taken out; or "" if that changes nothing.
func (t tallies) marks(known string) string {
	revised := strings.Map(func(r rune) rune {
		if n := t[string(r)]; n.no >= minSightings && n.no > n.yes {
			return -1
		}
		return r
	}, known)
	for _, mark := range t.usual(mostly) {
		if !strings.Contains(revised, mark) {
			revised += mark
		}
	}
	if revised == known {
		return ""
	}
	return revised
}

// observer gathers the evidence for each kind of habit.
type observer struct {
	tightBefore, tightAfter tallies         // whether a mark has no space on that side
	noBreak                 tallies         // whether the space before a mark is a no-break one
	dotted                  tallies         // whether a short word has a dot after it
	numbered                tallies         // whether that dot is before a number
	opens                   tallies         // whether a capitalised word starts a sentence
	decimals                tallies         // whether a separator is the decimal one
	signs                   map[string]int  // what follows the digits of a percentage
	insideSentence          map[string]bool // words whose dot is seen before a small letter
	doubtful                map[string]bool // words seen where only an opener starts a sentence
	script                  scriptObserver
}

// Observe returns the habits that the texts show and l does not already have.
func (l *Language) Observe(texts []string) Habits {
	o := observer{
		tightBefore: tallies{}, tightAfter: tallies{}, noBreak: tallies{},
		dotted: tallies{}, opens: tallies{}, decimals: tallies{}, numbered: tallies{}, signs: map[string]int{},
		insideSentence: map[string]bool{}, doubtful: map[string]bool{}, script: scriptObserver{marks: map[rune]int{}},
	}
	for _, text := range texts {
		tokens := l.Tokens(strings.TrimSpace(text))
		for i := range tokens {
			o.spacing(tokens, i)
			o.abbreviation(tokens, i)
			o.opener(l, tokens, i)
			o.decimal(tokens[i])
			o.script.add(tokens, i)
			if tokens[i].Tag == Percentage {
				_, sign := cutSign(tokens[i].Text)
				o.signs[sign]++
			}
		}
	}
	return o.habits(l)
}

// habits returns those that the evidence shows and l does not already have.
func (o *observer) habits(l *Language) Habits {
	h := Habits{
		NoSpaceBefore: o.tightBefore.marks(l.NoSpaceBefore),
		NoSpaceAfter:  o.tightAfter.marks(l.NoSpaceAfter),
		NoBreakBefore: o.noBreak.marks(l.NoBreakBefore),
	}
	o.script.revise(&h, l)
	if sign := o.percent(); sign != l.Percent {
		h.Percent = sign
	}
	// A sentence may start with a number, so that is evidence only if little else follows the word.
	for _, word := range o.numbered.usual(nearlyAlways) {
		o.insideSentence[word] = true
	}
	for _, word := range o.dotted.usual(nearlyAlways) {
		if o.insideSentence[word] && !l.abbreviations[word+"."] {
			h.Abbreviations = append(h.Abbreviations, word+".")
		}
	}
	for _, word := range o.opens.usual(nearlyAlways) {
		if o.doubtful[word] && !l.openers[word] {
			h.Openers = append(h.Openers, word)
		}
	}
	if usual := o.decimals.usual(nearlyAlways); len(usual) == 1 && usual[0] != l.Decimal {
		if h.Decimal = usual[0]; h.Decimal == l.Group {
			h.Group = l.Decimal
		}
	}
	return h
}

func (o *observer) spacing(tokens []Token, i int) {
	t := tokens[i]
	if t.Kind != Mark || wide(first(t.Text)) {
		return
	}
	mark := Plain(twins(t.Text))
	if i > 0 && tokens[i-1].Kind != Mark {
		o.tightBefore.add(mark, t.Space == "")
		if t.Space != "" {
			o.noBreak.add(mark, t.Space == "\u00a0" || t.Space == "\u202f")
		}
	}
	if i+1 < len(tokens) && tokens[i+1].Kind != Mark && !t.Final() {
		o.tightAfter.add(mark, tokens[i+1].Space == "")
	}
}

// maxAbbreviationBytes is the longest word, in bytes, that is taken for an abbreviation.
const maxAbbreviationBytes = 5

func (o *observer) abbreviation(tokens []Token, i int) {
	if tokens[i].Kind != Word || len(tokens[i].Text) > maxAbbreviationBytes || len(tokens[i].Text) < 2 {
		return
	}
	word, dotted := Fold(tokens[i].Text), i+1 < len(tokens) && tokens[i+1].Text == "."
	o.dotted.add(word, dotted)
	if !dotted {
		return
	}
	var next rune
	if i+2 < len(tokens) {
		next = first(tokens[i+2].Text)
	}
	o.numbered.add(word, isDigit(next))
	if unicode.IsLower(next) || next == ',' {
		o.insideSentence[word] = true
	}
}

func (o *observer) opener(l *Language, tokens []Token, i int) {
	t := tokens[i]
	if t.Kind != Word {
		return
	}
	if hump := camelHump(t.Text); hump > 0 {
		o.doubtful[t.Text[hump:]] = true
		return
	}
	if !text.Capitalised(t.Text) || !unicode.IsLower(last(t.Text)) {
		return
	}
	o.opens.add(t.Text, i == 0 || tokens[i-1].Kind == Mark && tokens[i-1].Text != "," && tokens[i-1].Text != "-")
	if i > 1 && tokens[i-1].Text == "." && l.shortened(tokens[:i-1]) && !l.abbreviations[Fold(tokens[i-2].Text)+"."] {
		o.doubtful[t.Text] = true
	}
}

// decimal counts a separator that is followed by one or two digits, which no grouping is.
func (o *observer) decimal(t Token) {
	at := strings.LastIndexAny(t.Text, ".,")
	if (t.Tag == Number || t.Tag == Percentage) && at >= 0 && digits(t.Text[at+1:]) < groupSize {
		o.decimals.add(".", t.Text[at] == '.')
		o.decimals.add(",", t.Text[at] == ',')
	}
}

// percent returns the commonest way to end a percentage, if nearly all agree with it on whether
// there is a space. Where writers vary, the source's spacing is the better guess.
func (o *observer) percent() (commonest string) {
	for _, sign := range slices.Sorted(maps.Keys(o.signs)) {
		if o.signs[sign] > o.signs[commonest] {
			commonest = sign
		}
	}
	var alike, all int
	for sign, n := range o.signs {
		if all += n; Plain(sign) == Plain(commonest) {
			alike += n
		}
	}
	if alike < minSightings || float64(alike) <= nearlyAlways*float64(all) {
		return ""
	}
	return commonest
}
