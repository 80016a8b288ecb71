package cmdline

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/alewright/alewright/cmd/internal/review/concordance"
	"github.com/alewright/alewright/internal/text"
)

// maxTranslations is how many ways of translating are counted apart, so that the sentences stay in view.
const maxTranslations = 10

// PrintConcordance writes how a text was translated, and then the sentences that have it.
func PrintConcordance(w io.Writer, result concordance.Result) error {
	p := page{out: w}
	p.linef("%s in %s, translated into %s as:", text.Count(result.Sentences, "sentence"), result.From, result.To)
	for i, t := range result.Translations {
		if i == maxTranslations {
			p.linef("%6s  and in %s", "", text.Count(len(result.Translations)-i, "rarer way"))
			break
		}
		p.linef("%6d  %s", t.Count, Safe(cmp.Or(t.Text, "(no word)")))
	}
	for _, line := range result.Lines {
		place := fmt.Sprintf("%s:%d", Safe(line.File), line.Line)
		if line.Copies > 1 {
			place += fmt.Sprintf(", and %d more", line.Copies-1)
		}
		p.linef("\n%s\n  %s\n  %s", p.paint(Faint, place), p.highlight(line.Source), p.highlight(line.Target))
	}
	return p.flush()
}

// highlight writes marked runs in bold or, where there is no colour, in brackets.
func (p *page) highlight(sentence concordance.Marked) string {
	var b strings.Builder
	for _, run := range sentence {
		switch text := Safe(run.Text); {
		case !run.Mark:
			b.WriteString(text)
		case TakesColour(p.out):
			b.WriteString(p.paint(Bold+";"+Yellow, text))
		default:
			b.WriteString("[" + text + "]")
		}
	}
	return b.String()
}
