package classify

import (
	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// Induce gives classes to the rows among some candidates, by the neighbours of their words in the
// pairs that they were learned from. A known word keeps its class.
//
// Deprecated: generalise.Induce learns the classes together with the entries that ask for them.
func Induce(candidates []candidate.Candidate, pairs []align.Pair, known Known) {
	if len(candidates) == 0 {
		return
	}
	from, to := candidates[0].From, candidates[0].To
	v := Lexemes(pairs, token.For(from), token.For(to))
	tree, classes := featuretree.Of(lexicon.Tables{Features: v.Classify(nil, known)}), map[[2]string]string{}
	for u := range v.all {
		classes[[2]string{token.Fold(u.Forms[source]), token.Fold(u.Forms[target])}] = v.Lexemes[u.Lexeme].Class
	}
	for i := range candidates {
		if c := &candidates[i]; c.Row != nil {
			word, _ := c.Row.Word(from)
			translation, _ := c.Row.Word(to)
			c.Row.Class = classes[[2]string{token.Fold(word.Text), token.Fold(translation.Text)}]
			c.Features = featuretree.Union(c.Features, tree.Lineage(c.Row.Class))
		}
	}
}
