package token

import "strings"

// groupSize is how many digits stand between the separators of a long number.
const groupSize = 3

// Copy returns a token as the target language writes it. Digits never change; the separators
// of a number that is well formed in l become the target's, and so does the spacing of a percentage.
func (l *Language) Copy(t Token, target *Language) string {
	if t.Tag != Number && t.Tag != Percentage {
		return t.Text
	}
	number, sign := cutSign(t.Text)
	if t.Tag == Percentage && target.Percent != "" {
		sign = target.Percent
	}
	return l.separate(number, target) + sign
}

// cutSign cuts a number or a percentage after its last digit.
func cutSign(text string) (number, sign string) {
	end := strings.LastIndexFunc(text, isDigit) + 1
	return text[:end], text[end:]
}

// separate gives a number the target's separators, if it is well formed in l.
func (l *Language) separate(number string, target *Language) string {
	if l.Decimal == target.Decimal && Plain(l.Group) == Plain(target.Group) {
		return number
	}
	whole, fraction, hasFraction := strings.Cut(Plain(number), l.Decimal)
	groups := strings.Split(whole, Plain(l.Group))
	for i, group := range groups {
		if digits(group) != len(group) || i > 0 && len(group) != groupSize {
			return number
		}
	}
	if digits(fraction) != len(fraction) {
		return number
	}
	written := strings.Join(groups, target.Group)
	if hasFraction {
		written += target.Decimal + fraction
	}
	return written
}

// Content returns a token's text, without separators if it is a number.
func (t Token) Content() string {
	if t.Tag != Number && t.Tag != Percentage {
		return t.Text
	}
	return strings.Map(func(r rune) rune {
		if isDigit(r) {
			return r
		}
		return -1
	}, t.Text)
}
