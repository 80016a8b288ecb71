package translate

import (
	"testing"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
)

func TestOnlyBracketsThatTheSourcePairsCountAsUnpaired(t *testing.T) {
	r := segment.Reader{Language: token.For("en")}
	for _, c := range []struct {
		source, target string
		want           float64
	}{
		{"coat (wool)", "manteau (laine)", 0},
		{"coat (wool)", "manteau en laine", 0},
		{"coat (wool)", "manteau [laine]", 0},
		{"a) coat", "a) manteau", 0},
		{"coat (wool)", "manteau (laine", 1},
		{"coat", "manteau) laine)", 2},
	} {
		if got := unpaired(r.Literal(c.source, false), r.Literal(c.target, false)); got != c.want {
			t.Errorf("%s as %s: got %v, want %v", c.source, c.target, got, c.want)
		}
	}
}
