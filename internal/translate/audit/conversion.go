package audit

import (
	"math"
	"slices"
	"strconv"

	"github.com/alewright/alewright/engine/phrase"
)

// A conversion gives a metric quantity for an imperial one: (imperial + offset) * factor.
type conversion struct {
	imperial       []string
	metric         string
	offset, factor float64
}

var conversions = []conversion{
	{[]string{"f"}, "c", -32, 5.0 / 9},
	{[]string{"inch", "inches", `"`, "″", "'"}, "cm", 0, 2.54},
	{[]string{"ft", "feet", "'"}, "m", 0, 0.3048},
	{[]string{"lb", "lbs"}, "kg", 0, 0.4536},
	{[]string{"oz"}, "g", 0, 28.35},
}

const (
	// roundingShare is how far a converted quantity may be rounded, besides the fraction that its source may have lost.
	roundingShare = 0.03
	// unitReach is how many words after a number its unit may come: "60 to 90 cm".
	unitReach = 5
)

// converts reports whether a number of one side is the metric measure of one on the other.
func (p pair) converts(imperialSide int, imperial, metric item) bool {
	x, xErr := strconv.ParseFloat(imperial.key, 64)
	y, yErr := strconv.ParseFloat(metric.key, 64)
	in := func(side, at int, units ...string) bool {
		words := p.words[side][at+1:]
		return slices.ContainsFunc(words[:min(len(words), unitReach)], func(w phrase.Word) bool { return slices.Contains(units, w.Key()) })
	}
	return xErr == nil && yErr == nil && slices.ContainsFunc(conversions, func(c conversion) bool {
		return in(imperialSide, imperial.at, c.imperial...) && in(1-imperialSide, metric.at, c.metric) &&
			math.Abs((x+c.offset)*c.factor-y) <= c.factor+roundingShare*y
	})
}

// unconverted takes out the numbers that say the same in another system of units.
func (p pair) unconverted(items *[2][]item) {
	takePairs(items, func(s, t item) bool { return p.converts(source, s, t) || p.converts(target, t, s) })
}
