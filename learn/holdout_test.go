package learn

import (
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/alewright/alewright/internal/project/bank"
)

// items returns a bank in which each item has two pairs, far apart.
func items(n int, drifts bool) Bank {
	b := Bank{drifts: drifts}
	for i := range 2 * n {
		b.pairs = append(b.pairs, bank.Pair{Item: "sku" + strconv.Itoa(i%n), Line: i % n})
	}
	return b
}

func lines(b Bank) (all []int) {
	for _, p := range b.pairs {
		all = append(all, p.Line)
	}
	return all
}

func TestSplit(t *testing.T) {
	for _, c := range []struct {
		bank  Bank
		share float64
		want  []int
	}{
		{items(10, true), 0.3, []int{7, 8, 9}},
		{items(12, false), 0.25, []int{3, 7, 11}},
		{items(10, false), 0.001, []int{9}},
		{items(2, false), 0.99, []int{0, 1}},
	} {
		taken, rest := c.bank.Split(c.share)
		if got := lines(taken); !slices.Equal(got, slices.Repeat(c.want, 2)) || len(got)+len(rest.pairs) != len(c.bank.pairs) {
			t.Errorf("%v: took %v and left %v, want both pairs of %v", c.share, got, lines(rest), c.want)
		}
	}
}

func TestTheLatestGoesByDate(t *testing.T) {
	b := items(4, true)
	for i := range b.pairs {
		b.pairs[i].Date = time.Unix(int64(100-b.pairs[i].Line), 0)
	}
	if taken, _ := b.Split(0.25); !slices.Equal(lines(taken), []int{0, 0}) {
		t.Errorf("took %v", lines(taken))
	}
}

func TestALargeBankIsSplitInBlocks(t *testing.T) {
	taken, _ := items(4000, false).Split(0.1)
	if got := lines(taken); len(got) != 800 || got[blockItems-1] != got[0]+blockItems-1 || got[blockItems] != got[0]+10*blockItems {
		t.Errorf("took %d pairs, starting with %v", len(got), got[:blockItems+1])
	}
}
