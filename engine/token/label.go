package token

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/currency"

	"github.com/alewright/alewright/internal/text"
)

// This file tells a number that names something, as in "USB 3.1", from a quantity, as in "USB 1.5 m".

// units are the symbols, besides those with a tag, that make the number before them a quantity.
var units = strings.Fields("° ″ l L ml cl dl oz lb lbs ft inch inches yd W kW V Ah mAh Hz kHz MHz GHz kB MB GB TB kcal kJ h s kr")

// afterMeasure are the signs that follow a quantity in a range, a dimension or a length in inches.
var afterMeasure = strings.Fields(`" ' x × - –`)

// tagLabels makes a Code of each number with a dot that has no unit and follows a label or a name,
// so that it is copied as it is.
func (l *Language) tagLabels(tokens []Token) {
	for i := 1; i < len(tokens); i++ {
		t, next := &tokens[i], Token{}
		if t.Tag != Number || !strings.Contains(t.Text, ".") || strings.Contains(t.Text, ",") {
			continue
		}
		if i+1 < len(tokens) {
			next = tokens[i+1]
		}
		// After a mere name it is only a guess, so it is made only where the dot would be changed.
		guessed := l.Decimal == "." && endsInName(tokens[:i]) && !slices.Contains(afterMeasure, Plain(next.Text))
		if !isUnit(next) && (guessed || l.endsInLabel(tokens[:i])) {
			t.Tag = Code
		}
	}
}

func (l *Language) endsInLabel(tokens []Token) bool {
	n := len(tokens) - 1
	if n > 0 && (tokens[n].Text == "." || tokens[n].Text == ":") {
		n--
	}
	return slices.ContainsFunc(l.Labels, func(label string) bool { return strings.EqualFold(label, tokens[n].Text) })
}

// endsInName reports whether the last token has capitals that neither a sentence's start nor a heading explains.
func endsInName(tokens []Token) bool {
	n := len(tokens) - 1
	word := tokens[n]
	afterSmall := n > 0 && tokens[n-1].Kind == Word && strings.ContainsFunc(tokens[n-1].Text, unicode.IsLower)
	return word.Kind == Word && !isUnit(word) && (camelHump(word.Text) > 0 || afterSmall && text.Capitalised(word.Text))
}

func isUnit(t Token) bool {
	if t.Tag == LengthUnit || t.Tag == WeightUnit || t.Tag == Currency || slices.Contains(units, t.Text) {
		return true
	}
	_, err := currency.ParseISO(t.Text)
	return err == nil && text.AllCapitals(t.Text)
}
