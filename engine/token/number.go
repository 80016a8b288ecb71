package token

import "strings"

// Copy returns a token as the target language writes it. Digits never change; the separators
// of a number that is well formed in l become the target's.
func (l *Language) Copy(t Token, target *Language) string {
	same := l.Decimal == target.Decimal && Plain(l.Group) == Plain(target.Group)
	if same || t.Tag != Number && t.Tag != Percentage {
		return t.Text
	}
	end := strings.LastIndexFunc(t.Text, isDigit) + 1
	whole, fraction, hasFraction := strings.Cut(Plain(t.Text[:end]), l.Decimal)
	groups := strings.Split(whole, Plain(l.Group))
	for i, group := range groups {
		if digits(group) != len(group) || i > 0 && len(group) != 3 {
			return t.Text
		}
	}
	if digits(fraction) != len(fraction) {
		return t.Text
	}
	written := strings.Join(groups, target.Group)
	if hasFraction {
		written += target.Decimal + fraction
	}
	return written + t.Text[end:]
}

// SameValue reports whether two tokens of kind Value say the same, whatever their separators.
func SameValue(a, b Token) bool { return a.Tag == b.Tag && a.Content() == b.Content() }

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
