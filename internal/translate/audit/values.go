package audit

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/runes"
)

// This file compares what a translation copies: numbers, their units, and codes.

// item is what a word of one side says, in a spelling that both sides share.
type item struct {
	at  int
	key string
}

// unmatched takes out the items that both sides have, and returns their places in pairs.
func unmatched(items *[2][]item) [][2]int {
	return takePairs(items, func(s, t item) bool { return s.key == t.key })
}

func takePairs(items *[2][]item, same func(s, t item) bool) (matched [][2]int) {
	items[source] = slices.DeleteFunc(items[source], func(s item) bool {
		n := slices.IndexFunc(items[target], func(t item) bool { return same(s, t) })
		if n >= 0 {
			matched, items[target] = append(matched, [2]int{s.at, items[target][n].at}), slices.Delete(items[target], n, n+1)
		}
		return n >= 0
	})
	return matched
}

func places(items [2][]item) (at [2][]int) {
	for side := range items {
		for _, it := range items[side] {
			at[side] = append(at[side], it.at)
		}
		at[side] = slices.Compact(at[side])
	}
	return at
}

// bare is a language that writes 1299.5, so that numbers can be compared in it.
var bare = &token.Language{Habits: token.Habits{Decimal: ".", Percent: "%"}}

var (
	digitRuns = regexp.MustCompile(`\d+`)
	oneNumber = regexp.MustCompile(`^\d+(?:[.,]\d+)?$`)
	// grouped is a whole number with its thousands set off, or else one with three decimals.
	grouped = regexp.MustCompile(`^[1-9]\d{0,2}([.,])\d{3}$`)
)

// value returns a number without its groups and its idle zeros, or any other value as it is matched.
func value(w phrase.Word, lang *token.Language) string {
	text := token.Fold(strings.TrimSuffix(lang.Copy(w.Token(), bare), "%"))
	if !oneNumber.MatchString(text) {
		return text
	}
	if whole, fraction, ok := strings.Cut(strings.Replace(text, ",", ".", 1), "."); ok {
		return strings.TrimSuffix(whole+"."+strings.TrimRight(fraction, "0"), ".")
	}
	return text
}

func isCode(w phrase.Word) bool { return w.Tag == token.Placeholder || w.Tag == token.HTML }

// numbers compares the values that are not code: whole at first, and what is left by its runs of
// digits, since 19:30 may be written 19 h 30.
func (p pair) numbers() []Fault {
	var whole, runs [2][]item
	for side, words := range p.words {
		for at, w := range words {
			if w.Kind == token.Value && !isCode(w) {
				whole[side] = append(whole[side], item{at, value(w, p.languages[side])})
			}
		}
	}
	faults := p.units(unmatched(&whole))
	p.unconverted(&whole)
	var digits [2]string
	uncertain := len(whole[source]) != len(whole[target])
	for side, items := range whole {
		for _, it := range items {
			digits[side] += strings.Join(digitRuns.FindAllString(p.words[side][it.at].Token().Content(), -1), "")
			uncertain = uncertain || p.foreignGroups(side, it.at) != ""
			for _, run := range runsOf(it.key) {
				runs[side] = append(runs[side], item{it.at, run})
			}
		}
	}
	if uncertain && digits[source] == digits[target] { // the same digits, grouped otherwise
		return faults
	}
	unmatched(&runs)
	lone := places(runs)
	changed := len(lone[source]) > 0 && len(lone[target]) > 0
	for side := range lone {
		// One is often an article, or goes without saying.
		lone[side] = slices.DeleteFunc(lone[side], func(at int) bool {
			w := p.words[side][at]
			return w.Text == "1" && !changed || p.spelledOut(side, w)
		})
	}
	return append(faults, p.faults(Number, lone)...)
}

// runsOf returns the runs of digits in a value, without leading zeros. A plain number is one run, even with decimals.
func runsOf(value string) []string {
	runs := []string{value}
	if !oneNumber.MatchString(value) {
		runs = digitRuns.FindAllString(value, -1)
	}
	for i := range runs {
		runs[i] = strings.TrimLeft(runs[i], "0")
	}
	return runs
}

// unitOf returns the place of the unit or the currency sign beside a number, or -1.
func unitOf(words []phrase.Word, at int) int {
	if at+1 < len(words) && slices.Contains([]token.Tag{token.LengthUnit, token.WeightUnit, token.Currency}, words[at+1].Tag) {
		return at + 1
	}
	if at > 0 && words[at-1].Tag == token.Currency {
		return at - 1
	}
	return -1
}

// units finds the numbers that have kept their digits and changed their unit.
func (p pair) units(same [][2]int) []Fault {
	var units [2][]item
	for _, at := range same {
		s, t := unitOf(p.words[source], at[source]), unitOf(p.words[target], at[target])
		if s >= 0 && t >= 0 {
			units[source], units[target] = append(units[source], item{s, p.words[source][s].Text}), append(units[target], item{t, p.words[target][t].Text})
		}
	}
	unmatched(&units)
	return p.faults(Unit, places(units))
}

// position is the number that a translator gives a directive so as to move it: %2$s.
var position = regexp.MustCompile(`^%\d+\$`)

// codes compares the placeholders and the markup. A tag is known by its name, since its attributes
// may be translated. The branches of a message are not counted, since languages differ in them.
func (p pair) codes() []Fault {
	var codes [2][]item
	for side, words := range p.words {
		for at, w := range words {
			switch {
			case !isCode(w), w.Text == "#", strings.HasPrefix(w.Text, "}"):
			case w.Tag == token.HTML:
				codes[side] = append(codes[side], item{at, strings.TrimRight(strings.Fields(w.Text)[0], "/>")})
			default:
				codes[side] = append(codes[side], item{at, position.ReplaceAllString(w.Text, "%")})
			}
		}
	}
	unmatched(&codes)
	return p.faults(Code, places(codes))
}

// foreignGroups returns the separator of a number such as 1.299, if its language has no such separator.
func (p pair) foreignGroups(side, at int) string {
	lang := p.languages[side]
	if m := grouped.FindStringSubmatch(p.words[side][at].Text); m != nil && m[1] != lang.Decimal && m[1] != lang.Group {
		return m[1]
	}
	return ""
}

// ambiguous finds the numbers that are copied as they are for want of knowing better, where that may mislead.
func (p pair) ambiguous() (faults []Fault) {
	from, to := p.languages[source], p.languages[target]
	for at, w := range p.words[source] {
		if !unicode.IsDigit(runes.First(w.Text)) || !slices.ContainsFunc(p.words[target], func(t phrase.Word) bool { return t.Text == w.Text }) {
			continue
		}
		separator := p.foreignGroups(source, at)
		thousands := w.Tag == token.Number && (separator == to.Decimal || separator == to.Group)
		version := w.Tag == token.Code && oneNumber.MatchString(w.Text) && from.Decimal != to.Decimal && !labelled(from, p.words[source][:at])
		if thousands || version {
			faults = append(faults, Fault{Kind: Ambiguous, Source: &Place{w, at}})
		}
	}
	return faults
}

// labelled reports whether the last of some words, but for marks, is one of the language's labels.
func labelled(lang *token.Language, words []phrase.Word) bool {
	for _, w := range slices.Backward(words) {
		if slices.ContainsFunc(lang.Labels, func(label string) bool { return strings.EqualFold(label, w.Text) }) {
			return true
		} else if w.Kind != token.Mark {
			break
		}
	}
	return false
}
