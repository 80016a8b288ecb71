package corpora

import "github.com/alewright/alewright/internal/text/inline"

// A Run is one of the texts that [Job.Translate] is given for a segment, with the codes that were taken out of it.
type Run struct {
	Text  string
	Codes []Code // a pair comes before what it encloses
}

// A Code is inline markup: a pair of codes, or one that stands alone.
type Code struct {
	Span        Span   // what a pair encloses, or the placeholder of one that stands alone
	Open, Close string // as a reader should see them
	Paired      bool
}

// Runs returns the parts of the unit's source that are translated apart.
func (u Unit) Runs() []Run {
	source, _ := u.sides()
	frame := inline.Take(source)
	var runs []Run
	for n, text := range frame.Texts() {
		run := Run{Text: text}
		for _, c := range frame.CodesIn(n) {
			run.Codes = append(run.Codes, Code{Span(c.Span), c.Open, c.Close, c.Paired})
		}
		runs = append(runs, run)
	}
	return runs
}
