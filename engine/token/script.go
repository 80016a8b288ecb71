package token

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// This file deals with the marks and digits that other scripts have in place of the plain ones.
// Each matches its plain twin, and is copied as the target language writes it.

// twin returns the plain mark, digit or letter that a character stands for, or else the character.
func twin(r rune) rune {
	const firstWide, lastWide = '！', '～'
	if r < '\u0600' {
		return r
	}
	switch r {
	case '。', '｡', '।', '۔', '။', '។':
		return '.'
	case '、', '､', '،':
		return ','
	case '؛':
		return ';'
	case '؟':
		return '?'
	case '٪':
		return '%'
	case '「', '『', '｢':
		return '“'
	case '」', '』', '｣':
		return '”'
	case '【':
		return '['
	case '】':
		return ']'
	case '〜':
		return '~'
	case '￥':
		return '¥'
	}
	if firstWide <= r && r <= lastWide {
		return r - firstWide + '!'
	}
	if !unicode.IsDigit(r) {
		return r
	}
	zero := r // Unicode gives each script's digits in order, and where two sets meet both are whole
	for unicode.IsDigit(zero - 1) {
		zero--
	}
	const base = 10
	return '0' + (r-zero)%base
}

// twins returns s with each character as its twin, and katakana in their usual width.
func twins(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return r >= '\u0600' }) {
		return s
	}
	return width.Fold.String(strings.Map(twin, s))
}

// plainNumber returns a number with plain digits and separators.
func plainNumber(s string) string { return strings.Map(numberTwin, s) }

func numberTwin(r rune) rune {
	switch r {
	case '٫':
		return '.'
	case '٬':
		return ','
	case '。', '｡', '、', '､', '،', '।', '۔', '။', '។': // never inside a number
		return r
	}
	return twin(r)
}

// wide reports whether a mark is as wide as an ideograph, so that it holds its own space.
func wide(r rune) bool {
	return r >= '、' && !isLetter(r) && !unicode.IsDigit(r) &&
		(unicode.IsPunct(r) && r <= '・' || '！' <= r && r <= '･')
}

// longestValue bounds the look ahead for a number or code in other digits, in characters.
const longestValue = 40

// scanTwins measures the number or code that s begins with, if not all of its characters are plain.
func (l *Language) scanTwins(s string) (size int, tag Tag) {
	n := 0
	for n < len(s) && n < longestValue && s[n] < utf8.RuneSelf && s[n] != ' ' {
		n++
	}
	if r := first(s[n:]); numberTwin(r) == r || numberTwin(r) >= utf8.RuneSelf {
		return 0, NoTag
	}
	var plain []byte
	var ends []int // in s, of each plain character
	for at, r := range s {
		end, p := at+utf8.RuneLen(r), numberTwin(r)
		// A wide comma after a plain digit, or before no group of digits, is the sentence's own.
		parts := r == '，' && (at == n || digits(plainNumber(s[end:min(len(s), end+utf8.UTFMax*(groupSize+1))])) != groupSize)
		if p >= utf8.RuneSelf || len(plain) == longestValue || parts {
			break
		}
		plain, ends = append(plain, byte(p)), append(ends, end)
	}
	if len(plain) == 0 || !isDigit(rune(plain[0])) && !isLetter(rune(plain[0])) {
		return 0, NoTag
	}
	if size, kind, tag := l.scan(string(plain), false); kind == Value && ends[size-1] > size {
		return ends[size-1], tag
	}
	return 0, NoTag
}

// own returns a word, code or mark as the language writes it, if it comes from another. A full stop
// keeps to [Language.Stop], since a dot inside a sentence ends an abbreviation.
func (l *Language) own(t Token) string {
	r := first(t.Text)
	switch {
	case t.Tag == Placeholder, t.Tag == HTML, t.Kind == Word && unspaced(r):
		return t.Text
	case t.Kind != Mark:
		return strings.Map(numberTwin, t.Text)
	case !isMark(t.Text), r == '.', r != twin(r) && strings.ContainsRune(l.Marks, r):
		return t.Text
	}
	return l.mark(twin(r))
}

// mark returns the language's own mark for a plain one.
func (l *Language) mark(plain rune) string {
	for _, r := range l.Marks {
		if twin(r) == plain {
			return string(r)
		}
	}
	return string(plain)
}

// Stop returns the mark that ends a statement, or "" if the language has none.
func (l *Language) Stop() string {
	if l.NoFullStop {
		return ""
	}
	return l.mark('.')
}

// The values of [Habits.ScriptGap].
const noScriptGap, spaceScriptGap = "none", "space"

// runsOn reports whether two tokens have no space between them because of their scripts.
func (l *Language) runsOn(left, right string) bool {
	a, b := first(left), first(right)
	if isMark(left) && wide(a) || isMark(right) && wide(b) {
		return true
	}
	return unspaced(a) && unspaced(b) || l.ScriptGap == noScriptGap && (unspaced(a) || unspaced(b))
}

// scriptObserver gathers the evidence for a language's own marks, and for its gap between scripts.
type scriptObserver struct {
	marks         map[rune]int
	tight, spaced int
}

func (o *scriptObserver) add(tokens []Token, i int) {
	t := tokens[i]
	if r := first(t.Text); t.Kind == Mark && (r != '.' || i == len(tokens)-1) {
		o.marks[r]++
	}
	if i == 0 || t.Kind == Mark || tokens[i-1].Kind == Mark || t.Tag == HTML || tokens[i-1].Tag == HTML ||
		unspaced(first(t.Text)) == unspaced(first(tokens[i-1].Text)) {
		return
	}
	if t.Space == "" {
		o.tight++
	} else {
		o.spaced++
	}
}

// revise sets those of the habits that the evidence shows and l does not already have.
func (o *scriptObserver) revise(h *Habits, l *Language) {
	marks := l.Marks
	for _, r := range slices.Sorted(maps.Keys(o.marks)) {
		usual := first((&Language{Habits: Habits{Marks: marks}}).mark(twin(r)))
		if o.marks[r] >= minSightings && o.marks[r] > o.marks[usual] {
			marks = string(r) + marks
		}
	}
	if marks != l.Marks {
		h.Marks = marks
	}
	switch {
	case l.ScriptGap != noScriptGap && o.tight >= minSightings && o.tight > o.spaced:
		h.ScriptGap = noScriptGap
	case l.ScriptGap == noScriptGap && o.spaced >= minSightings && o.spaced > o.tight:
		h.ScriptGap = spaceScriptGap
	}
}
