package translate

import "github.com/alewright/alewright/internal/translate/chart"

// Status says how far the grammar accounts for a translation. It converts to the engine's Status.
type Status uint8

// The statuses, from the best to the worst.
const (
	Covered Status = iota
	Assembled
	Partial
)

// Status returns the status of a translation of the piece.
func (p Piece) Status(t *Translation) Status {
	switch {
	case t.Flaws&chart.Unknown != 0:
		return Partial
	case t.Flaws != 0 || p.Cut:
		return Assembled
	}
	return Covered
}
