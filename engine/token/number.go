package token

import (
	"strings"
	"unicode/utf8"
)

// groupSize is how many digits stand between the separators of a long number.
const groupSize = 3

// scanNumber measures the number, size, percentage or version that s begins with.
func (l *Language) scanNumber(s string) (int, Tag) {
	n := digits(s)
	for _, separator := range [...]string{"/", ":"} {
		if more := separated(s[n:], separator); more > 0 {
			return n + more, Size
		}
	}
	if n <= groupSize && s[0] != '0' {
		n += l.groups(s[n:])
	}
	n += separated(s[n:], ".,")
	if more := wildcard(s[n:]); more > 0 {
		return n + more, Code
	}
	if sign := percentSign(s[n:]); sign > 0 {
		return n + sign, Percentage
	}
	return n, Number
}

// groups measures the groups of digits that s begins with, where the language puts a space or an
// apostrophe before each. A percentage has none: "size 38 100 % wool" holds two numbers.
func (l *Language) groups(s string) (n int) {
	separator := plainRune(first(l.Group))
	if separator != ' ' && separator != '\'' {
		return 0
	}
	for {
		r, size := utf8.DecodeRuneInString(s[n:])
		if plainRune(r) != separator || digits(s[n+size:]) != groupSize || percentSign(s[n+size+groupSize:]) > 0 {
			return n
		}
		n += size + groupSize
	}
}

// separated measures runs of digits that each follow one of the separators.
func separated(s, separators string) (n int) {
	for n < len(s) && strings.IndexByte(separators, s[n]) >= 0 && digits(s[n+1:]) > 0 {
		n += 1 + digits(s[n+1:])
	}
	return n
}

// percentSign measures the percent sign that s begins with, and a space before it.
func percentSign(s string) int {
	rest := s
	if r, size := utf8.DecodeRuneInString(s); plainRune(r) == ' ' {
		rest = s[size:]
	}
	if !strings.HasPrefix(rest, "%") {
		return 0
	}
	return len(s) - len(rest) + 1
}

// wildcard measures the ".x" that ends a range of versions.
func wildcard(s string) int {
	if strings.HasPrefix(s, ".x") && !isLetter(first(s[2:])) && digits(s[2:]) == 0 {
		return 2
	}
	return 0
}

// versionEnd measures the rest of a code such as v2.1.x, given its start. The x of "20x30.5" starts no code.
func versionEnd(start, rest string) int {
	if !isDigit(last(start)) || strings.EqualFold(strings.Trim(start, "0123456789"), "x") {
		return 0
	}
	n := separated(rest, ".")
	return n + wildcard(rest[n:])
}

// Copy returns a token as the target language writes it. Digits never change; the separators
// of a number that is well formed in l become the target's, and so does the spacing of a percentage.
func (l *Language) Copy(t Token, target *Language) string {
	if t.Tag != Number && t.Tag != Percentage {
		return target.own(t)
	}
	number, sign := cutSign(t.Text)
	if t.Tag == Percentage && target.Percent != "" {
		sign = target.Percent
	}
	return l.separate(number, target) + sign
}

// cutSign cuts a number or a percentage after its last digit.
func cutSign(text string) (number, sign string) {
	text = plainNumber(text)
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
	if hasFraction && len(groups) == 1 && l.Decimal == "," { // before a decimal comma a dot can only group
		groups = strings.Split(whole, ".")
	}
	if !wellGrouped(groups) || digits(fraction) != len(fraction) || len(groups) == addressGroups && l.Group == "." && !hasFraction {
		return number
	}
	written := strings.Join(groups, target.Group)
	if hasFraction {
		written += target.Decimal + fraction
	}
	return written
}

// addressGroups is how many groups a network address has, which is commoner than a number so large.
const addressGroups = 4

// wellGrouped reports whether the groups of digits before a decimal sign are those of a quantity.
// An article number or a date may start with a zero, and a quantity does not.
func wellGrouped(groups []string) bool {
	for i, group := range groups {
		if digits(group) != len(group) || i > 0 && len(group) != groupSize {
			return false
		}
	}
	lead := groups[0]
	return lead == "0" && len(groups) == 1 || !strings.HasPrefix(lead, "0") && (len(groups) == 1 || len(lead) <= groupSize)
}

// Content returns a token's text, without separators if it is a number.
func (t Token) Content() string {
	if t.Tag != Number && t.Tag != Percentage {
		return plainNumber(t.Text)
	}
	return strings.Map(func(r rune) rune {
		if isDigit(r) {
			return r
		}
		return -1
	}, plainNumber(t.Text))
}
