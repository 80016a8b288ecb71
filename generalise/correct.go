package generalise

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text"
)

// A wrong correction nags an author for ever, and a missed one costs little, so these are strict.
const (
	leastUsual = 3   // past sentences with the usual wording
	dominance  = 3   // how many times as many it has as the rare one
	leastSure  = 0.8 // the share of a wording's sentences that have the translation
	// leastLetters is the fewest in a word that is taken for a misspelling of its neighbour.
	leastLetters = 6
	// longestEnding is the most letters by which two forms of one word are taken to differ.
	longestEnding = 3
)

// wording is a candidate of fixed, whole words.
type wording struct {
	*candidate.Candidate
	source, target string
	words          []string // of the source, folded
}

// Corrections proposes the controlled language: where past sentences say one thing in several
// ways, an entry that prohibits a rare wording and repairs it to the usual one. Each must have the
// same translation almost wherever it stands. Since "moss" and "foam" do too, the two must also
// be spellings of one word, or have taken each other's place in a sentence.
func Corrections(candidates []candidate.Candidate, pairs []align.Pair, from, to *token.Language) (corrections []candidate.Candidate) {
	var all []wording
	usual := map[string]wording{}
	for i := range candidates {
		if w, ok := wordingOf(&candidates[i], from, to); ok {
			if all = append(all, w); usual[w.target].Candidate == nil || w.Support > usual[w.target].Support {
				usual[w.target] = w
			}
		}
	}
	past := newConcordance(pairs, from, to)
	for _, rare := range all {
		common := usual[rare.target]
		misspelt := respelt(rare.source, common.source)
		if common.Support < dominance*rare.Support || !misspelt && related(rare.words, common.words) {
			continue
		}
		few := past.translated(rare)
		if len(few) == 0 {
			continue
		}
		many := past.translated(common)
		if len(many) < max(leastUsual, dominance*len(few)) || !misspelt && !past.alternate(rare, common, few, many) {
			continue
		}
		// The latest pair comes first. A wording that has led since it came in is the new style.
		if since, _ := slices.BinarySearch(many, few[len(few)-1]); since < len(few)-1 {
			continue
		}
		c := correction(rare, common, len(few), len(many))
		for _, n := range slices.Concat(few[:min(len(few), maxExamples-1)], many[:1]) {
			c.Examples = append(c.Examples, pairs[n].Occurrences[0].ID)
		}
		if !slices.ContainsFunc(corrections, func(other candidate.Candidate) bool { return other.ID == c.ID }) {
			corrections = append(corrections, c)
		}
	}
	return corrections
}

// wordingOf fails unless both sides of a candidate are words alone.
func wordingOf(c *candidate.Candidate, from, to *token.Language) (wording, bool) {
	var texts [2]string
	for side, lang := range [...]*token.Language{from, to} {
		if c.Row != nil {
			word, _ := c.Row.Word(lang.Code)
			texts[side] = word.Text
		} else if p := c.Entry.Pattern(lang.Code); p != nil && !slices.ContainsFunc(p.Constituents, func(k ale.Constituent) bool { return k.Kind != ale.Literal }) {
			texts[side] = candidate.Plain(c.Entry, p.Constituents, lang).String()
		}
		if tokens := lang.Tokens(texts[side]); len(tokens) == 0 || slices.ContainsFunc(tokens, func(t token.Token) bool { return t.Kind != token.Word }) {
			return wording{}, false
		}
	}
	return wording{c, texts[source], token.Fold(texts[target]), strings.Fields(token.Fold(texts[source]))}, true
}

// respelt reports whether two wordings differ only in their spaces, or in one letter that is not in the ending.
func respelt(x, y string) bool {
	letters := func(s string) []rune { return []rune(strings.ReplaceAll(token.Fold(s), " ", "")) }
	a, b, shared := letters(x), letters(y), 0
	if token.Fold(x) == token.Fold(y) || min(len(a), len(b)) < leastLetters {
		return false
	}
	for ; len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1]; shared++ {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	return len(a)+len(b) == 0 || shared >= longestEnding && len(a) <= 1 && len(b) <= 1 && strings.Count(x, " ") == strings.Count(y, " ")
}

// related reports whether one wording only inflects the other, or says more than it does.
func related(a, b []string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	for _, word := range a {
		if !slices.ContainsFunc(b, func(other string) bool { return oneWord(word, other) }) {
			return false
		}
	}
	return true
}

// oneWord reports whether two words differ only in their endings, or one is a compound of the other.
func oneWord(a, b string) bool {
	shared := text.SharedStart(a, b)
	ending := max(utf8.RuneCountInString(a[shared:]), utf8.RuneCountInString(b[shared:]))
	return utf8.RuneCountInString(a[:shared]) >= ending && ending <= longestEnding || strings.Contains(a, b) || strings.Contains(b, a)
}

// correction returns the candidate that repairs a wording which few pairs have to one that many have.
func correction(rare, common wording, few, many int) candidate.Candidate {
	literals := func(text string) (constituents []ale.Constituent) {
		for word := range strings.FieldsSeq(text) {
			constituents = append(constituents, ale.Constituent{Kind: ale.Literal, Text: word})
		}
		constituents[0].Variable = slotName(0) // so that the repair keeps the capitals
		return constituents
	}
	e := &ale.Entry{
		Name:     string(candidate.Correction),
		Patterns: []ale.Pattern{{Lang: rare.From, Prohibited: true, Constituents: literals(rare.source)}},
		Message:  fmt.Sprintf("“%s” is the usual wording for “%s”", common.source, rare.source),
		Repair:   literals(common.source),
	}
	return candidate.Candidate{
		ID: candidate.EntryID(e), Kind: candidate.Correction, From: rare.From, To: rare.To, Entry: e,
		Support: few, Confidence: float64(many) / float64(many+few) * min(rare.Confidence, common.Confidence), Evidence: rare.Evidence,
	}
}
