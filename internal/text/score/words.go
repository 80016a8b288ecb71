package score

import (
	"slices"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// This file finds the words of texts, and compares two texts word by word. Texts go in. Out come their
// words, the edit distance between them (Levenshtein's), the words that they do not share (by the
// longest common subsequence), and a key that masks their numbers.

// Text is a text cut into words, numbers and marks.
type Text struct {
	Keys  []string // as they are compared: with plain quotes, and the first in lower case
	Spans []token.Span
}

// CutWords cuts a text into its words.
func CutWords(lang *token.Language, s string) Text {
	var t Text
	for _, w := range lang.Tokens(s) {
		if w.Kind != token.End {
			t.Keys, t.Spans = append(t.Keys, token.Plain(w.Text)), append(t.Spans, w.Span())
		}
	}
	if len(t.Keys) > 0 {
		t.Keys[0] = text.Uncapitalise(t.Keys[0])
	}
	return t
}

// WordDistance returns the fewest words to insert, delete or replace that turn one text into another.
func WordDistance(a, b Text) int {
	row := make([]int, len(b.Keys)+1)
	for j := range row {
		row[j] = j
	}
	for i, x := range a.Keys {
		diagonal := row[0]
		row[0] = i + 1
		for j, y := range b.Keys {
			replaced := diagonal
			if x != y {
				replaced++
			}
			diagonal = row[j+1]
			row[j+1] = min(replaced, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b.Keys)]
}

// maxCells bounds the memory for one comparison. Where texts differ over more, all of that stretch is marked.
const maxCells = 1 << 22

// Differences returns the words of each text that the other lacks in that place.
func Differences(a, b Text) (inA, inB []token.Span) {
	for len(a.Keys) > 0 && len(b.Keys) > 0 && a.Keys[0] == b.Keys[0] {
		a, b = Text{a.Keys[1:], a.Spans[1:]}, Text{b.Keys[1:], b.Spans[1:]}
	}
	n, m := len(a.Keys), len(b.Keys)
	for n > 0 && m > 0 && a.Keys[n-1] == b.Keys[m-1] {
		n, m = n-1, m-1
	}
	if n*m > maxCells {
		return slices.Clone(a.Spans[:n]), slices.Clone(b.Spans[:m])
	}
	width := m + 1
	common := make([]int32, (n+1)*width) // at i*width+j, the longest common subsequence of what follows i and j
	for i := n - 1; i >= 0; i-- {
		for j := m - 1; j >= 0; j-- {
			at := i*width + j
			if a.Keys[i] == b.Keys[j] {
				common[at] = common[at+width+1] + 1
			} else {
				common[at] = max(common[at+1], common[at+width])
			}
		}
	}
	for i, j := 0, 0; i < n || j < m; {
		switch {
		case i < n && j < m && a.Keys[i] == b.Keys[j]:
			i, j = i+1, j+1
		case j == m || i < n && common[(i+1)*width+j] >= common[i*width+j+1]:
			inA, i = append(inA, a.Spans[i]), i+1
		default:
			inB, j = append(inB, b.Spans[j]), j+1
		}
	}
	return inA, inB
}
