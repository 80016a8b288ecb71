package segment

import (
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
)

// AppendLiterals appends the constituents that match and generate the words. Words with no space
// between them become one literal, so that a pattern reads like the text that it came from.
func AppendLiterals(pattern []ale.Constituent, lang *token.Language, words []phrase.Word) []ale.Constituent {
	for i, w := range capitalsToFronts(lang, words) {
		if i > 0 && Between(lang, words[i-1], w) == "" {
			pattern[len(pattern)-1].Text += w.Text
			continue
		}
		gap := w.Before
		if i > 0 {
			gap = max(gap, words[i-1].After)
		}
		pattern = append(AppendGap(pattern, gap), ale.Constituent{Kind: ale.Literal, Text: w.Text})
	}
	if len(words) > 0 {
		pattern = AppendGap(pattern, words[len(words)-1].After)
	}
	return pattern
}

// AppendGap appends the constituent that overrides the language's habit, if the gap does.
func AppendGap(pattern []ale.Constituent, gap phrase.Gap) []ale.Constituent {
	switch gap {
	case phrase.Join:
		return append(pattern, ale.Constituent{Kind: ale.Join})
	case phrase.Space:
		return append(pattern, ale.Constituent{Kind: ale.Space})
	default:
		return pattern
	}
}
