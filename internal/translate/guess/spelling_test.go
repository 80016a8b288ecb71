package guess

import (
	"strings"
	"testing"
)

// Comparing a word with its translation takes memory by the square of their length.
func TestAnEndlessWordIsNotCompared(t *testing.T) {
	word := []rune(strings.Repeat("tekopp", 500))
	if allocations := testing.AllocsPerRun(1, func() { respelling(word, word) }); allocations > 0 {
		t.Errorf("%v allocations", allocations)
	}
}
