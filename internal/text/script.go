package text

import (
	"unicode"
	"unicode/utf8"
)

// This file knows which scripts are written without spaces, and where a word may end in them.

// Script is a kind of writing that puts no spaces between its words.
type Script uint8

// The scripts. Han and hiragana are one, since a Japanese word is often written in both.
const (
	Spaced         Script = iota // any other
	Han                          // with hiragana
	Katakana                     // with its sign for a long vowel
	SoutheastAsian               // Thai, Lao, Khmer, Burmese and their kin
)

var southeastAsian = []*unicode.RangeTable{
	unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar, unicode.Tai_Le, unicode.New_Tai_Lue, unicode.Tai_Tham, unicode.Tai_Viet,
}

// ScriptOf returns the script of a letter or a combining mark. Any other character is Spaced.
func ScriptOf(r rune) Script {
	const firstThai, firstIdeographic = 0x0e00, 0x3000 // spare most letters the search
	switch {
	case r < firstThai || !unicode.In(r, unicode.Letter, unicode.Mark) && r != '〇':
		return Spaced
	case unicode.In(r, southeastAsian...):
		return SoutheastAsian
	case r < firstIdeographic:
		return Spaced
	case unicode.Is(unicode.Katakana, r) || r == 'ー' || r == 'ｰ' || r == 'ﾞ' || r == 'ﾟ':
		return Katakana
	case unicode.In(r, unicode.Han, unicode.Hiragana) || r == '〆':
		return Han
	}
	return Spaced
}

// Unspaced reports whether a word begins in a script that is written without spaces.
func Unspaced(word string) bool {
	r, _ := utf8.DecodeRuneInString(word)
	return ScriptOf(r) != Spaced
}

// Cluster measures the letters at the start of s that no word boundary can part, in a script
// without spaces: a letter with its marks, the vowels written before and after it, the consonants
// stacked under it, and a consonant after it that cannot open a syllable.
func Cluster(s string) int {
	before, end := utf8.DecodeRuneInString(s)
	for end < len(s) {
		r, size := utf8.DecodeRuneInString(s[end:])
		joined := ScriptOf(r) != Spaced && (leans(before) || trails(r) || closes(s[end+size:]))
		if !joined && !unicode.IsMark(r) {
			break
		}
		before, end = r, end+size
	}
	return end
}

// leans reports whether a character needs the letter after it.
func leans(r rune) bool {
	const thaiShortA, laoShortA, laoShortO, khmerSubscript, burmeseSubscript = '\u0e31', '\u0eb1', '\u0ebb', '\u17d2', '\u1039'
	switch r {
	case thaiShortA, laoShortA, laoShortO, khmerSubscript, burmeseSubscript:
		return true
	}
	return unicode.Is(unicode.Logical_Order_Exception, r)
}

// trails reports whether a letter needs the one before it.
func trails(r rune) bool {
	switch r {
	case 'ะ', 'า', 'ำ', 'ๅ', 'ฯ', 'ະ', 'າ', 'ຳ', 'ຽ', 'ー', 'ｰ', 'ﾞ', 'ﾟ', '々', 'ゝ', 'ゞ', 'ヽ', 'ヾ',
		'ぁ', 'ぃ', 'ぅ', 'ぇ', 'ぉ', 'ゃ', 'ゅ', 'ょ', 'っ', 'ァ', 'ィ', 'ゥ', 'ェ', 'ォ', 'ャ', 'ュ', 'ョ', 'ッ', 'ン':
		return true
	}
	return 'ｧ' <= r && r <= 'ｯ' || r == 'ﾝ'
}

// closes reports whether the marks that s begins with silence their consonant, or make it end a syllable.
func closes(s string) bool {
	const thaiSilencer, laoSilencer, khmerFinal, khmerSilencer, burmeseFinal = '\u0e4c', '\u0ecc', '\u17cb', '\u17cd', '\u103a'
	for _, r := range s[:min(len(s), 2*len("\u0e4c"))] {
		switch {
		case r == thaiSilencer, r == laoSilencer, r == khmerFinal, r == khmerSilencer, r == burmeseFinal:
			return true
		case !unicode.IsMark(r):
			return false
		}
	}
	return false
}
