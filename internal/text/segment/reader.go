package segment

import (
	"maps"
	"strings"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// Vocabulary is what a body of text shows about its words.
type Vocabulary struct {
	Counts      map[string]int32  // of folded words, and of compound parts with their joint
	Cased       map[string]string // the usual spelling inside a sentence, where that has capitals
	Whole       bool              // a counted word is never cut
	Small       map[string]string // by their capitals: the words that are short, or whose capitals hide their spelling
	Capitalises bool              // most sentences start with a capital
	Unspaced    WordList
}

// Reader turns tokens into words. It is safe for concurrent use.
type Reader struct {
	Language *token.Language
	Vocabulary
}

// NewReader returns a reader that knows the words of the given sentences. Of text without spaces
// it knows none: see [NewTranslatedReader] and [Reader.Knowing].
func NewReader(lang *token.Language, sentences []string) *Reader {
	return newReader(lang, sentences, WordList{})
}

// NewTranslatedReader is like [NewReader], and also learns the words of text without spaces.
func NewTranslatedReader(lang *token.Language, sentences []string, translations Translations) *Reader {
	return newReader(lang, sentences, discoverWords(lang, sentences, translations))
}

func newReader(lang *token.Language, sentences []string, unspaced WordList) *Reader {
	r := &Reader{lang, Vocabulary{Counts: map[string]int32{}, Cased: map[string]string{}, Small: map[string]string{}, Unspaced: unspaced}}
	spellings, anywhere, capitalised := map[string]int32{}, map[string]int32{}, 0
	seen := make(map[string]bool, len(sentences))
	for _, s := range sentences {
		if seen[s] {
			continue
		}
		seen[s] = true
		inside, shouted := false, text.AllCapitals(s)
		if text.Capitalised(s) {
			capitalised++
		}
		for _, t := range r.Tokens(s) {
			if t.Kind == token.Word {
				r.Counts[token.Fold(t.Text)]++
				if !shouted {
					anywhere[token.Plain(t.Text)]++
				}
				if inside && !shouted {
					spellings[token.Plain(t.Text)]++
				}
			}
			inside = t.Kind != token.Mark || inside && !t.Final() && t.Text != ":"
		}
	}
	r.noteCased(spellings)
	r.noteCapitals(anywhere)
	r.Capitalises = capitalised > len(seen)/2
	if lang.Compounds {
		r.discoverParts()
	}
	return r
}

// noteCased records the usual spellings that have capitals, given the counts of all inside sentences.
func (r *Reader) noteCased(spellings map[string]int32) {
	for spelling, n := range spellings {
		key := r.Casing().Lower(spelling)
		best, ok := r.Cased[key]
		if n > spellings[key] && (!ok || n > spellings[best] || n == spellings[best] && spelling < best) {
			r.Cased[key] = spelling
		}
	}
}

// Knowing returns a reader that also finds the words of a grammar, in capitals and in text without spaces.
func (r *Reader) Knowing(cells, literals []string) *Reader {
	knowing, spellings := *r, map[string]int32{}
	var unspaced [2][]run
	for kind, texts := range [...][]string{cells, literals} {
		for _, s := range texts {
			tokens := r.Language.Tokens(s)
			for _, t := range tokens {
				if t.Kind == token.Word {
					spellings[token.Plain(t.Text)]++
				}
			}
			for start, end := range runs(tokens) {
				unspaced[kind] = append(unspaced[kind], newRun(tokens[start:end]))
			}
		}
	}
	knowing.Unspaced, knowing.Small = r.Unspaced.with(unspaced[0], unspaced[1]), map[string]string{}
	knowing.noteCapitals(spellings)
	maps.Copy(knowing.Small, r.Small)
	return &knowing
}

// NewWholeReader returns a reader that never cuts the words of the given texts, and cuts others
// only into those. So the words of a hand-written grammar mean what their author sees.
func NewWholeReader(lang *token.Language, texts []string) *Reader {
	r := &Reader{lang, Vocabulary{Counts: map[string]int32{}, Whole: true}}
	for _, text := range texts {
		for _, t := range lang.Tokens(text) {
			r.Counts[token.Fold(t.Text)] = 1
		}
	}
	return r
}

// Sentence is a sentence as words.
type Sentence struct {
	Words []phrase.Word
	Body  int // how many words come before the final punctuation
}

// Sentence reads the tokens of one sentence, leaving their case as it is.
func (r *Reader) Sentence(tokens []token.Token) Sentence {
	words := r.words(tokens, false)
	return Sentence{Words: words, Body: len(words) - r.Language.Ending(tokens)}
}

// Past reads a past sentence for learning: words that owe their capitals to the start of the
// sentence, or to a heading in capitals, get the spelling that they have elsewhere.
func (r *Reader) Past(str string) Sentence {
	tokens := r.Language.Tokens(strings.TrimSpace(str))
	shouted := r.Shouted(tokens)
	for i, t := range tokens {
		if t.Kind == token.Word && (shouted || r.Casing().Capitalised(t.Text)) {
			tokens[i].Text = r.usual(t.Text)
		}
		if t.Kind != token.Mark && !shouted {
			break
		}
	}
	s := r.Sentence(tokens)
	capitalsToHeads(r.Language, s.Words)
	return s
}

func (r *Reader) usual(word string) string {
	if cased, ok := r.Cased[r.Casing().Lower(token.Plain(word))]; ok && cased == token.Plain(word) {
		return word
	}
	if r.Language.CapitalNouns && nounLike(word) && r.endsInNoun(token.Fold(word)) {
		return word
	}
	return r.small(word)
}

// Literal reads a literal of a pattern or a cell of the lexicon. With part set, it is followed
// by a compound joint.
func (r *Reader) Literal(text string, part bool) []phrase.Word {
	// An ending such as 's is a word only after a letter, and in a pattern it may follow a slot.
	const host, longestEnding = "x", 3
	if strings.HasPrefix(token.Plain(text), "'") {
		if tokens := r.Language.Tokens(host + text); tokens[0].Text == host && len(token.Plain(tokens[1].Text)) <= longestEnding {
			return r.words(tokens[1:], part)
		}
	}
	return capitalsToHeads(r.Language, r.words(r.Language.Tokens(text), part))
}

// Cell reads a cell of the lexicon, which may end in a joint.
func (r *Reader) Cell(text string) []phrase.Word {
	stem, part := strings.CutSuffix(text, phrase.Joint)
	if words := r.Literal(stem, part); !part || len(words) > 0 && words[len(words)-1].Part() {
		return words
	}
	return r.Literal(text, false)
}

// zeroWidthSpace shows where a word ends, and is no gap.
const zeroWidthSpace = "\u200b"

func (r *Reader) words(tokens []token.Token, endsInPart bool) []phrase.Word {
	tokens = r.Unspaced.Join(tokens)
	words := make([]phrase.Word, 0, len(tokens))
	for i, t := range tokens {
		if t.Kind == token.End {
			break
		}
		w := phrase.Word{Text: t.Text, Span: t.Span(), Kind: t.Kind, Tag: t.Tag}
		if i > 0 {
			switch tight := r.Language.Gap(tokens[i-1].Text, t.Text) == ""; {
			case tight && strings.Trim(t.Space, zeroWidthSpace) != "":
				Separate(&words[len(words)-1], &w, phrase.Space)
			case !tight && t.Space == "":
				Separate(&words[len(words)-1], &w, phrase.Join)
			}
		}
		if endsInPart && i == len(tokens)-1 {
			w.After = phrase.Join
		}
		r.spell(&w)
		words = r.appendParts(words, w)
	}
	return words
}
