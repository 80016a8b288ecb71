package cmdline

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/review/newwords"
	"github.com/alewright/alewright/internal/text"
)

// PrintWords writes each new word with what is suggested for it. Its translation is in the language to.
func PrintWords(w io.Writer, words []classify.Word, to string) error {
	p := page{out: w}
	for _, word := range words {
		p.word(word, to)
	}
	return p.flush()
}

func (p *page) word(w classify.Word, to string) {
	facts := newwords.Describe(w) + ", seen " + text.Count(w.Count, "time")
	if len(w.Unlocks) > 0 {
		facts += ", unlocks " + text.Count(len(w.Unlocks), "sentence")
	}
	p.linef("%s  %s", p.paint(Bold, Safe(w.Text)), facts)
	p.field(to, Safe(w.Translation))
	p.field("pos", w.POS)
	var classes []string
	for _, s := range w.Suggestions {
		classes = append(classes, fmt.Sprintf("%s %.0f%%", s.Class, 100*s.Confidence))
	}
	if w.Class != "" {
		p.field("class", strings.Join(classes, ", or "))
		p.field("because", strings.Join(w.Suggestions[0].Reasons, "; "))
	} else if len(classes) > 0 {
		p.field("class", "not known; perhaps "+text.OneOf(classes))
	}
	for _, paradigm := range w.Paradigms {
		parts := slices.Clip(paradigm.Inherent)
		for _, f := range paradigm.Forms {
			parts = append(parts, fmt.Sprintf("%s {%s}", f.Text, strings.Join(f.Features, " ")))
		}
		p.field("inflects", fmt.Sprintf("like %s: %s", paradigm.Like, strings.Join(parts, ", ")))
	}
	p.field("as in", Safe(w.Examples[0]))
	if w.Candidate != nil {
		p.field("id", w.Candidate.ID)
	}
	p.linef("")
}
