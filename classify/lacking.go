package classify

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/parallel"
)

// maxExamples is how many sentences a word is shown in.
const maxExamples = 3

// lacking returns the words of the text that no row translates, in order of appearance. It leaves
// out those that the grammar translates wherever they stand, as part of an entry or a longer term.
func (s *study) lacking() []Word {
	fresh := s.sentences[:s.fresh]
	untranslated := make([][]string, len(fresh))
	mentioned, written := s.mentioned()
	parallel.For(len(fresh), func(i int) {
		// A hand-written entry fails for want of one word, and then leaves its own words untranslated too.
		untranslated[i] = s.untranslated(&fresh[i])
		if causes := slices.DeleteFunc(slices.Clone(untranslated[i]), func(key string) bool { return written[key] }); len(causes) > 0 {
			untranslated[i] = causes
		}
	})
	var words []Word
	numbers := map[string]int{}
	for i, sentence := range fresh {
		for at, t := range sentence.tokens {
			key := sentence.words[at].Key
			if !isWord(t) && t.Tag != token.Code || s.translates(key) {
				continue
			}
			if _, ok := numbers[key]; !ok {
				numbers[key], words = len(words), append(words, Word{Text: strings.ToLower(t.Text), Kind: New, key: key})
			}
			w := &words[numbers[key]]
			if w.Count += sentence.count; t.Tag == token.Code {
				w.Text, w.Kind = t.Text, Code
			}
			if !slices.Contains(sentence.words[:at], sentence.words[at]) {
				w.seenIn(&sentence, untranslated[i])
			}
		}
	}
	return slices.DeleteFunc(words, func(w Word) bool { return w.worth == 0 && mentioned[w.key] })
}

// translates reports whether a word is in a row, with a translation if one is wanted.
func (s *study) translates(key string) bool {
	return slices.ContainsFunc(s.readings[key], func(r *lexicon.Row) bool {
		_, translated := r.Word(s.To)
		return translated || s.To == ""
	})
}

func isWord(t token.Token) bool { return t.Kind == token.Word && t.Tag == token.NoTag }

// seenIn notes a sentence that has the word, given the words that are untranslated there.
func (w *Word) seenIn(s *sentence, untranslated []string) {
	if len(w.Examples) < maxExamples {
		w.Examples = append(w.Examples, s.text)
	}
	if slices.Contains(untranslated, w.key) {
		if w.worth += float64(s.count) / float64(len(untranslated)); len(untranslated) == 1 {
			w.Unlocks = append(w.Unlocks, s.text)
		}
	}
}

// untranslated returns the keys of a sentence's untranslated words, each once.
func (s *study) untranslated(sentence *sentence) (keys []string) {
	if s.Untranslated != nil {
		for _, word := range s.Untranslated(sentence.text) {
			keys = append(keys, token.Fold(word))
		}
	} else {
		for at, w := range sentence.words {
			if isWord(sentence.tokens[at]) && !s.translates(w.Key) {
				keys = append(keys, w.Key)
			}
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

// mentioned returns the words that approved entries and terms spell out, and those of them that
// are in a hand-written entry.
func (s *study) mentioned() (all, written map[string]bool) {
	all, written = map[string]bool{}, map[string]bool{}
	add := func(text string, byHand bool) {
		for _, t := range s.Tokens(text) {
			key := token.Fold(t.Text)
			all[key], written[key] = true, written[key] || byHand
		}
	}
	for key := range s.readings {
		if strings.Contains(key, " ") {
			add(key, false)
		}
	}
	for _, e := range s.Entries {
		if p := e.Pattern(s.Language.Code); p != nil {
			for c := range p.All() {
				if c.Kind == ale.Literal || c.Kind == ale.Lexeme {
					add(c.Text, len(e.Weights) == 0)
				}
			}
		}
	}
	return all, written
}
