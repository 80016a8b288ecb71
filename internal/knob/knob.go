// Package knob reads experimental settings.
package knob

import (
	"os"
	"strconv"
)

// F returns a setting.
func F(name string, v float64) float64 {
	if s := os.Getenv("K_" + name); s != "" {
		v, _ = strconv.ParseFloat(s, 64)
	}
	return v
}
