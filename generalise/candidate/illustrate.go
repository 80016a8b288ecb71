package candidate

import (
	"slices"
	"strings"
)

// Illustrate returns a wording of the candidate in which each slot that has no class shows its
// commonest filler in a language: straight style with [A: a zip].
func (c *Candidate) Illustrate(w Wording, lang string) Wording {
	w = slices.Clone(w)
	for i, piece := range w {
		n := slices.IndexFunc(c.Slots, func(s Slot) bool { return s.Variable == piece.Variable })
		if !piece.Slot || piece.Text != piece.Variable || n < 0 || len(c.Slots[n].Fillers) == 0 {
			continue
		}
		filler := c.Slots[n].Fillers[0].Source
		if lang != c.From {
			filler = c.Slots[n].Fillers[0].Target
		}
		w[i].Text += ": " + strings.TrimSuffix(filler, "+")
	}
	return w
}
