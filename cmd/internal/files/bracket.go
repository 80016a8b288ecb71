package files

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
)

// This file is the text form in which the split command hands its parts to generalise. markParts takes a
// text with the ranges of its parts, and writes each part in numbered brackets. unmarkParts reads that
// back, also after a user has moved the brackets.

// A part is written ⟦2:like this⟧, with the same number on both sides. The brackets are ones that
// catalogues do not use, so the text between them needs no escaping.
const opening, closing = "⟦", "⟧"

// markParts returns one side of a pair with its parts marked. The words are those of the text, and
// the parts are ranges of them.
func markParts(text string, words []phrase.Word, parts []align.Range) string {
	order := make([]int, len(parts))
	for n := range order {
		order[n] = n
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(parts[a].Start, parts[b].Start) })
	var b strings.Builder
	done := 0
	for _, n := range order {
		start, end := words[parts[n].Start].Span.Start, words[parts[n].End-1].Span.End
		fmt.Fprintf(&b, "%s%s%d:%s%s", text[done:start], opening, n+1, text[start:end], closing)
		done = end
	}
	return b.String() + text[done:]
}

// unmarkParts returns a text without its marks, and where each numbered part lies in it.
func unmarkParts(marked string) (text string, parts map[int]token.Span, err error) {
	var b strings.Builder
	for {
		before, rest, found := strings.Cut(marked, opening)
		if strings.Contains(before, closing) {
			return "", nil, fmt.Errorf("%s closes no part", closing)
		}
		if b.WriteString(before); !found {
			return b.String(), parts, nil
		}
		inside, after, closed := strings.Cut(rest, closing)
		number, part, _ := strings.Cut(inside, ":")
		n, err := strconv.Atoi(number)
		if _, twice := parts[n]; !closed || err != nil || twice || strings.TrimSpace(part) == "" || strings.Contains(part, opening) {
			return "", nil, fmt.Errorf("a part must be written %s1:like this%s, with a number of its own and no part inside it", opening, closing)
		}
		if parts == nil {
			parts = map[int]token.Span{}
		}
		parts[n], marked = token.Span{Start: b.Len(), End: b.Len() + len(part)}, after
		b.WriteString(part)
	}
}
