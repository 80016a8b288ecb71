package space

import (
	"math"
	"slices"
	"strconv"
	"testing"
)

// topics returns rows of three topics. Each has a few of its topic's features, in a ring, so
// rows across the ring have none in common.
func topics() []Vector {
	const size = 12
	counts := NewCounts(3 * size)
	for row := range 3 * size {
		for step := range 5 {
			counts.Add(row, strconv.Itoa(row/size)+"/"+strconv.Itoa((row+step)%size), 1)
		}
	}
	return counts.PPMI()
}

func TestReduceRelatesRowsWithNothingInCommon(t *testing.T) {
	rows := topics()
	if cosine := NewIndex(rows).Cosines(rows[0])[6]; cosine != 0 {
		t.Fatalf("before reducing, the cosine across the ring is %v, want 0", cosine)
	}
	reduced := Reduce(rows, 3)
	cosines := NewIndex(reduced).Cosines(reduced[0])
	if math.Abs(cosines[0]-1) > 1e-9 || cosines[6] <= 0 || cosines[6] <= cosines[18] {
		t.Errorf("cosines with itself, its topic and another are %.2f, %.2f and %.2f", cosines[0], cosines[6], cosines[18])
	}
}

func TestGroupCutsAtEachLevel(t *testing.T) {
	at := func(degrees float64) Vector {
		return Vector{{0, math.Cos(degrees * math.Pi / 180)}, {1, math.Sin(degrees * math.Pi / 180)}}
	}
	levels := Group([]Vector{at(0), at(40), at(5), at(45), at(130), nil}, 0.95, 0.5)
	for i, want := range [][]int{{0, 1, 0, 1, 4, 5}, {0, 0, 0, 0, 4, 5}} {
		if !slices.Equal(levels[i], want) {
			t.Errorf("level %d is %v, want %v", i, levels[i], want)
		}
	}
}
