package files

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/token"
)

// This file prepares whole documents for sentence alignment. The lines of a document go in, and its
// sentences come out with the ends of paragraphs marked. Two folders go in, and the pairs of files
// that their names match come out.

// documentLine is a line of text or a block of HTML, with its number in the file.
type documentLine struct {
	Number int
	Text   string
}

// documentSentences cuts lines into sentences, each with the number of the line on which its text began.
// One that ends a paragraph ends in a line feed, as align.Item asks. Blank lines separate the
// paragraphs; in a text without any, each line is a paragraph.
func documentSentences(lines []documentLine, language *token.Language) (sentences []documentLine) {
	lines = unwrap(lines)
	spaced := hasGap(lines)
	for n, line := range lines {
		for _, span := range language.Sentences(line.Text) {
			sentences = append(sentences, documentLine{line.Number, line.Text[span.Start:span.End]})
		}
		if last := len(sentences) - 1; last >= 0 && (!spaced || n+1 == len(lines) || blank(lines[n+1])) {
			sentences[last].Text = strings.TrimSuffix(sentences[last].Text, "\n") + "\n"
		}
	}
	return sentences
}

// hasGap reports whether a blank line stands between two lines of text.
func hasGap(lines []documentLine) bool {
	started := false
	for n, line := range lines {
		if started && blank(lines[n-1]) && !blank(line) {
			return true
		}
		started = started || !blank(line)
	}
	return false
}

// segmentedSentences is like Sentences for lines that each hold one sentence or none.
func segmentedSentences(lines []documentLine) []documentLine {
	sentences := slices.DeleteFunc(slices.Clone(lines), blank)
	var ends []int
	for n := 1; n < len(sentences); n++ {
		if sentences[n].Number > sentences[n-1].Number+1 {
			ends = append(ends, n-1)
		}
	}
	if len(ends) > 0 && len(ends) < len(sentences)-1 { // or else the text is merely double-spaced
		for _, n := range append(ends, len(sentences)-1) {
			sentences[n].Text += "\n"
		}
	}
	return sentences
}

func blank(line documentLine) bool { return strings.TrimSpace(line.Text) == "" }

const (
	// minWidth and maxWidth bound the widths to which people wrap text.
	minWidth, maxWidth = 40, 132
	// fullShare is the share of the width that a line and the next word must exceed for the line to be full.
	fullShare = 0.9
	// minWraps is how many full lines must run on in small letters. Fewer could be a list's longest items.
	minWraps = 2
	// linesPerWrap asks for more of them in a longer text: one in so many lines.
	linesPerWrap = 3
)

// unwrap joins the lines that were broken only because they were full, if the text is wrapped at all.
func unwrap(lines []documentLine) []documentLine {
	var (
		width     int
		continued int // lines of text that another follows
		wraps     int // those of them that are full and run on in small letters
	)
	for _, line := range lines {
		width = max(width, utf8.RuneCountInString(line.Text))
	}
	full := make([]bool, len(lines))
	for n := range max(len(lines)-1, 0) {
		if blank(lines[n]) || blank(lines[n+1]) {
			continue
		}
		word, _, _ := strings.Cut(strings.TrimSpace(lines[n+1].Text), " ")
		full[n] = float64(utf8.RuneCountInString(lines[n].Text)+1+utf8.RuneCountInString(word)) > fullShare*float64(width)
		continued++
		if first, _ := utf8.DecodeRuneInString(word); full[n] && unicode.IsLower(first) {
			wraps++
		}
	}
	if width < minWidth || width > maxWidth || wraps < max(minWraps, continued/linesPerWrap) {
		return lines
	}
	var joined []documentLine
	for n := 0; n < len(lines); n++ {
		first, parts := lines[n].Number, []string{strings.TrimSpace(lines[n].Text)}
		for ; full[n]; n++ {
			parts = append(parts, strings.TrimSpace(lines[n+1].Text))
		}
		joined = append(joined, documentLine{first, strings.Join(parts, " ")})
	}
	return joined
}
