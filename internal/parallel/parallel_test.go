package parallel

import "testing"

func TestOrderedCollectsEveryResultInOrder(t *testing.T) {
	const n = 3*batch + 7
	next := 0
	Ordered(n, func(_ *struct{}, i int) int { return i * i }, func(i, square int) {
		if i != next || square != i*i {
			t.Fatalf("got result %d of piece %d when piece %d was due", square, i, next)
		}
		next++
	})
	if next != n {
		t.Errorf("collected %d results, want %d", next, n)
	}
}
