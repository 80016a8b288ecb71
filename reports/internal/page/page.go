// Package page lays out a report for a terminal or a browser.
//
// Tables, charts and sentences go in. Out comes plain text, or one HTML page that loads nothing
// else and follows the reader's light or dark theme. All text passes through html/template.
package page

import (
	"cmp"
	_ "embed" // for the page's template, style and script
	"html/template"
	"io"
	"slices"

	"github.com/alewright/alewright/engine/token"
)

// Page is a report.
type Page struct {
	Title, Subtitle string
	Warnings        []string
	Figures         []Figure
	Sections        []Section
	Filters         []Filter
	Sentences       []Sentence
	Legend          string // explains the marks in the sentences
	Footer          string
}

// Figure is a headline number.
type Figure struct{ Value, Label string }

// Section is a chart, a table, or both.
type Section struct {
	Title, Note string
	Chart       *Chart
	Table       *Table
	Command     string // to copy into a shell
	Wide        bool
}

// Filter offers the sentences that have one of some tags.
type Filter struct {
	Name string
	Tags []string
}

// Sentence is an item of the list that the filters work on.
type Sentence struct {
	Item       string
	Tone       Tone
	Badge      string
	Confidence float64
	Notes      []string
	Tags       []string // one for each filter
	Lines      []Line
}

// Tone says how good something is, and chooses its colour.
type Tone string

// The tones.
const (
	Good Tone = "good"
	Fair Tone = "fair"
	Bad  Tone = "bad"
)

// Line is a text in one language.
type Line struct {
	Label, Lang string
	Runs        []Run
}

// Run is a stretch of a line, marked if it has a tone.
type Run struct {
	Text string
	Tone Tone
}

// Mark is some bytes of a text to be marked.
type Mark struct {
	token.Span
	Tone Tone
}

// Marks gives spans one tone.
func Marks(spans []token.Span, tone Tone) (marks []Mark) {
	for _, s := range spans {
		marks = append(marks, Mark{s, tone})
	}
	return marks
}

// NewLine cuts a text at its marks. Where they overlap, the shorter shows.
func NewLine(label, lang, text string, marks ...Mark) Line {
	tones := make([]Tone, len(text))
	longestFirst := func(a, b Mark) int { return cmp.Compare(b.End-b.Start, a.End-a.Start) }
	for _, m := range slices.SortedStableFunc(slices.Values(marks), longestFirst) {
		for at := m.Start; at < m.End; at++ {
			tones[at] = m.Tone
		}
	}
	for at := 1; at+1 < len(text); at++ {
		if text[at] == ' ' && tones[at] == "" && tones[at-1] == tones[at+1] {
			tones[at] = tones[at-1] // marked neighbours read as one
		}
	}
	line, start := Line{Label: label, Lang: lang}, 0
	for end := 1; end <= len(text); end++ {
		if end == len(text) || tones[end] != tones[start] {
			line.Runs, start = append(line.Runs, Run{text[start:end], tones[start]}), end
		}
	}
	return line
}

var (
	//go:embed page.html
	layout string
	//go:embed page.css
	style string
	//go:embed page.js
	script string
)

// Write writes the page as HTML.
func (p *Page) Write(w io.Writer) error {
	t, err := template.New("page").Funcs(template.FuncMap{
		"style":    func() template.CSS { return template.CSS(style) },
		"script":   func() template.JS { return template.JS(script) },
		"isolates": isolates,
		"percent":  func(share float64) int { return int(100 * share) },
	}).Parse(layout)
	if err != nil {
		return err
	}
	return t.Execute(w, p)
}
