package xmltree

import (
	"fmt"
	"strings"

	"github.com/alewright/alewright/internal/text/inline"
)

// Code returns an inline element as one code. A reader sees the native markup that it holds, or else its tag.
func (n *Node) Code(kind inline.Kind, id string) inline.Piece {
	p := inline.Piece{Kind: kind, ID: id, Text: n.Chars(), Raw: n.String()}
	if p.Text == "" {
		p.Text = n.Start + n.End
	}
	return p
}

// Tags returns the two tags of an inline element that encloses text.
func (n *Node) Tags(id string) (start, end inline.Piece) {
	return inline.Piece{Kind: inline.Open, ID: id, Text: n.Start, Raw: n.Start}, inline.Piece{Kind: inline.Close, ID: id, Text: n.End, Raw: n.End}
}

// Codes is how a format spells inline codes: each is a format string for a number and the native markup.
type Codes struct{ Open, Close, Single string }

// Spell returns the texts of one unit as markup. A code has the same number in each of them.
func (c Codes) Spell(texts ...inline.Text) []string {
	type occurrence struct {
		id  string
		nth int
	}
	numbers := map[occurrence]int{}
	spelled := make([]string, len(texts))
	for t, text := range texts {
		var b strings.Builder
		seen, partners, own := map[string]int{}, text.Partners(), make([]int, len(text))
		for i, p := range text {
			if p.Kind == inline.Chars {
				b.WriteString(Escape(p.Text))
				continue
			}
			if partners[i] >= 0 && partners[i] < i {
				fmt.Fprintf(&b, c.Close, own[partners[i]], Escape(p.Text))
				continue
			}
			key := occurrence{p.ID, seen[p.ID]}
			if seen[p.ID]++; numbers[key] == 0 {
				numbers[key] = len(numbers) + 1
			}
			spelling := c.Single
			if own[i] = numbers[key]; partners[i] > i {
				spelling = c.Open
			}
			fmt.Fprintf(&b, spelling, own[i], Escape(p.Text))
		}
		spelled[t] = b.String()
	}
	return spelled
}
