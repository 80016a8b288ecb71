package lint

import (
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
)

// checkCompiling reports the entries that are well formed and that translation would still refuse,
// such as one with too many orders. It asks the compiler itself, so that the two cannot disagree.
func (l *linter) checkCompiling(files []*ale.File) {
	source := chart.Source{Lexicon: l.words, Support: func(chart.Origin) (chart.Support, bool) { return chart.Support{}, false }}
	for _, f := range files {
		source.Entries = append(source.Entries, f.Entries...)
	}
	for _, from := range l.languages {
		for _, to := range l.languages {
			if !l.direction.includes(from, to) {
				continue
			}
			source.From, source.To = segment.NewWholeReader(token.For(from), nil), segment.NewWholeReader(token.For(to), nil)
			_, err := chart.Compile(source)
			for _, f := range FromError(err) {
				if !slices.Contains(l.findings, f) {
					l.findings = append(l.findings, f)
				}
			}
		}
	}
}
