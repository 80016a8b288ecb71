package token

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/internal/text"
)

const (
	terminals = ".!?…。！？．｡؟۔।။។" // end a sentence
	closers   = `)]"'»）」』】`      // may stand after its end
	leaders   = `(["'«¿¡•*–-`    // may stand before a sentence's first word
)

// Sentences returns where each sentence of the text lies, without the white space around it.
// A line break or a tab always ends one.
func (l *Language) Sentences(text string) []Span {
	var spans []Span
	for _, tokens := range l.Split(l.Tokens(text)) {
		spans = append(spans, Span{tokens[0].Offset, tokens[len(tokens)-1].Span().End})
	}
	return spans
}

// Split groups tokens into sentences. It leaves out a token of kind End.
func (l *Language) Split(tokens []Token) [][]Token {
	if n := len(tokens); n > 0 && tokens[n-1].Kind == End {
		tokens = tokens[:n-1]
	}
	var sentences [][]Token
	start := 0
	for i := 1; i <= len(tokens); i++ {
		if i == len(tokens) || l.breaks(tokens[start:i], tokens[i:]) {
			sentences = append(sentences, tokens[start:i:i])
			start = i
		}
	}
	return sentences
}

// breaks reports whether a sentence ends between the tokens before and after.
func (l *Language) breaks(before, after []Token) bool {
	next := after[0]
	if strings.ContainsAny(next.Space, "\n\r\t\u2028\u2029") {
		return true
	}
	if next.Space == "" && before[len(before)-1].Kind == Word {
		return l.openers[next.Text]
	}
	stop := len(before) - 1
	for stop > 0 && isOneOf(before[stop], closers) && (before[stop].Space == "" || before[stop].Text == "»") {
		stop--
	}
	if stop == 0 || !isOneOf(before[stop], terminals) || isOneOf(next, terminals) {
		return false
	}
	if isOneOf(next, closers) && (next.Space == "" || next.Text == "»") {
		return false
	}
	if last(before[stop].Text) > unicode.MaxLatin1 && before[stop].Text != "…" {
		return true // scripts with their own full stop have no capitals to look for
	}
	for len(after) > 1 && leads(after[0]) {
		after = after[1:]
	}
	word := after[0]
	switch {
	case l.openers[word.Text]:
		return true
	case before[stop].Text == "." && stop == len(before)-1 && l.shortened(before[:stop]):
		return false
	case next.Space == "":
		return text.Capitalised(word.Text) && unicode.IsLower(last(word.Text))
	}
	caseless := word.Kind == Word && isLetter(first(word.Text)) && !unicode.IsLower(first(word.Text))
	return text.Capitalised(word.Text) || caseless || isDigit(first(word.Text)) || word.Tag == Placeholder
}

// leads reports whether a token may stand before a sentence's first word: an opening mark, a bullet, an emoji or a tag.
func leads(t Token) bool {
	return isOneOf(t, leaders) || t.Tag == HTML || t.Kind == Mark && unicode.Is(unicode.So, first(t.Text))
}

// maxAbbreviationTokens is the most tokens that an abbreviation has before its last dot: "d.v.s" has five.
const maxAbbreviationTokens = 7

// shortened reports whether a dot after these tokens marks an abbreviation, an initial or an ordinal.
func (l *Language) shortened(tokens []Token) bool {
	n := len(tokens)
	end := tokens[n-1]
	if end.Tag == Number {
		return n == 1 || l.Ordinals && len(end.Text) <= 2
	}
	if end.Kind != Word {
		return false
	}
	if l.abbreviated(tokens) {
		return true
	}
	isUnit := n > 1 && (tokens[n-2].Text == "°" || tokens[n-2].Kind == Value)
	return utf8.RuneCountInString(end.Text) == 1 && !isUnit && !unspaced(first(end.Text))
}

// abbreviated reports whether the tokens and a dot end in a listed abbreviation.
func (l *Language) abbreviated(tokens []Token) bool {
	key := "."
	for i := len(tokens) - 1; i >= max(0, len(tokens)-maxAbbreviationTokens); i-- {
		if key = Fold(tokens[i].Text) + key; l.abbreviations[key] {
			return true
		}
	}
	return false
}

func isOneOf(t Token, marks string) bool {
	return t.Kind == Mark && strings.ContainsRune(marks, plainRune(first(t.Text)))
}

// Final reports whether a token is a mark that ends sentences.
func (t Token) Final() bool { return isOneOf(t, terminals) }

// Ending returns how many of a sentence's last tokens are its final punctuation.
// The dot of a listed abbreviation is part of the word, and a mark alone ends nothing.
func (l *Language) Ending(tokens []Token) int {
	body := len(tokens)
	for body > 1 && tokens[body-1].Final() {
		body--
	}
	if body < len(tokens) && tokens[body].Text == "." && l.abbreviated(tokens[:body]) {
		body++
	}
	return len(tokens) - body
}
