package candidate

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
)

// Wording is a pattern as a translator reads it: [garment] of [percentage] [material].
type Wording []Piece

// Piece is fixed text or a slot.
type Piece struct {
	Space    string `json:"space,omitempty"` // before it
	Text     string `json:"text"`            // for a slot, what it holds
	Slot     bool   `json:"slot,omitempty"`
	Variable string `json:"variable,omitempty"` // the same in the slots that correspond
	Repeated bool   `json:"repeated,omitempty"`
}

// String writes slots in square brackets, and an ellipsis after what repeats.
func (w Wording) String() string {
	var b strings.Builder
	for _, piece := range w {
		b.WriteString(piece.Space)
		if piece.Slot {
			b.WriteString("[" + piece.Text + "]")
		} else {
			b.WriteString(piece.Text)
		}
		if piece.Repeated {
			b.WriteString("…")
		}
	}
	return b.String()
}

// Spaced words each constituent by a function, and spaces the pieces as the pattern asks or else as a language does.
func Spaced(constituents []ale.Constituent, lang *token.Language, word func(*ale.Constituent) Piece) Wording {
	var w Wording
	var space *string // set by + and _
	for c := range (ale.Pattern{Constituents: constituents}).All() {
		switch c.Kind {
		case ale.AnyOrder: // its members follow
		case ale.Join:
			space = new("")
		case ale.Space:
			space = new(" ")
		default:
			piece := word(c)
			if space != nil {
				piece.Space = *space
			} else if len(w) > 0 {
				piece.Space = lang.Gap(w[len(w)-1].Text, piece.Text)
			}
			w, space = append(w, piece), nil
		}
	}
	return w
}

// Plain words one of an entry's patterns, or its repair, with the spacing of a language.
// A slot has the same name in every pattern, and its variable is added where two would look alike.
func Plain(e *ale.Entry, constituents []ale.Constituent, lang *token.Language) Wording {
	w := Spaced(constituents, lang, func(c *ale.Constituent) Piece { return plainPiece(e, c) })
	alike := slices.Clone(w)
	for i, piece := range alike {
		twin := func(other Piece) bool {
			return other.Slot && other.Text == piece.Text && other.Variable != piece.Variable
		}
		if piece.Slot && piece.Variable != "" && slices.ContainsFunc(alike, twin) {
			w[i].Text += " " + piece.Variable
		}
	}
	return w
}

func plainPiece(e *ale.Entry, c *ale.Constituent) Piece {
	piece := Piece{Text: c.Text, Variable: c.Variable, Repeated: c.Repeated}
	switch c.Kind {
	case ale.Slot:
		piece.Slot, piece.Text = true, slotName(e, c)
	case ale.Reference:
		piece.Slot = true
	case ale.Tag:
		if tag, ok := token.ParseTag(c.Text); ok && tag.Mark() != "" {
			piece.Text = tag.Mark()
		} else {
			piece.Slot, piece.Text = true, strings.TrimPrefix(c.Text, "tag_")
		}
	}
	return piece
}

// slotName prefers the feature that most patterns ask of the variable, since a class holds in
// every language and a case in one.
func slotName(e *ale.Entry, slot *ale.Constituent) string {
	bindings := []*ale.Constituent{slot}
	if slot.Variable != "" {
		bindings = nil
		for _, p := range e.Patterns {
			for c := range p.All() {
				if c.Variable == slot.Variable {
					bindings = append(bindings, c)
				}
			}
		}
	}
	name, votes := "", map[string]int{}
	for _, c := range bindings {
		if c.Kind == ale.Tag || c.Kind == ale.Reference {
			return strings.TrimPrefix(c.Text, "tag_")
		}
		for _, f := range c.Features {
			if f.Variable == "" {
				if votes[f.Name]++; votes[f.Name] > votes[name] {
					name = f.Name
				}
			}
		}
	}
	return cmp.Or(name, slot.Variable, "…")
}
