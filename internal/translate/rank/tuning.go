package rank

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/pelletier/go-toml/v2"

	"github.com/alewright/alewright/internal/text"
)

// Tuning is all that is fitted on held-out sentences for one direction.
type Tuning struct {
	Pairs    int     // in the bank when it was fitted; 0 for the defaults
	HalfLife float64 // of a past translation's weight, as a share of the bank; 0 if age does not matter
	// DraftWeights and DraftTrust are for translations that the bank helps with, and the others for those of the grammar alone.
	Weights, DraftWeights Vector
	Trust, DraftTrust     Signals
}

// Untuned returns the tuning of a direction that has none.
func Untuned() Tuning {
	weights := Default()
	weights[Derived]++ // a bank too small to tune on gives poor n-grams
	return Tuning{Weights: weights, DraftWeights: weights, Trust: DefaultTrust(), DraftTrust: DefaultTrust()}
}

// Tunings holds a project's tunings under keys such as "en>fr". It is the content of model.toml.
type Tunings map[string]Tuning

// Direction returns the key of a direction.
func Direction(from, to string) string { return from + ">" + to }

// For returns the tuning of a direction. One that was not tuned borrows the drift of its reverse.
func (t Tunings) For(from, to string) Tuning {
	tuning, ok := t[Direction(from, to)]
	if !ok {
		tuning = Untuned()
		tuning.HalfLife = t[Direction(to, from)].HalfLife
	}
	return tuning
}

type storedTuning struct {
	Pairs        int                `toml:"pairs"`
	HalfLife     float64            `toml:"half_life"`
	Weights      map[string]float64 `toml:"weights"`
	DraftWeights map[string]float64 `toml:"draft_weights"`
	Trust        map[string]float64 `toml:"confidence"`
	DraftTrust   map[string]float64 `toml:"draft_confidence"`
}

// ParseTunings reads model.toml. A weight that it lacks has its default, and one that this
// release does not know is ignored.
func ParseTunings(data []byte) (Tunings, error) {
	var stored map[string]storedTuning
	if err := toml.Unmarshal([]byte(strings.TrimPrefix(text.Decode(data), text.BOM)), &stored); err != nil {
		if fault, ok := errors.AsType[*toml.DecodeError](err); ok {
			line, _ := fault.Position()
			err = fmt.Errorf("line %d: %w", line, err)
		}
		return nil, err
	}
	tunings := Tunings{}
	for _, direction := range slices.Sorted(maps.Keys(stored)) {
		if strings.ContainsFunc(direction, unicode.IsControl) {
			return nil, fmt.Errorf("%q is not a direction such as en>fr", direction)
		}
		s, t := stored[direction], Untuned()
		t.Pairs, t.HalfLife = s.Pairs, s.HalfLife
		if s.Pairs > 0 {
			t.Weights = Default()
		}
		load(t.Weights[:tunable], featureNames[:], s.Weights)
		t.DraftWeights = t.Weights // which a format 1 project uses for both
		load(t.DraftWeights[:tunable], featureNames[:], s.DraftWeights)
		load(t.Trust[:], signNames[:], s.Trust)
		load(t.DraftTrust[:], signNames[:], s.DraftTrust)
		for _, x := range slices.Concat(t.Weights[:], t.DraftWeights[:], t.Trust[:], t.DraftTrust[:], []float64{t.HalfLife}) {
			if math.IsNaN(x) || math.IsInf(x, 0) || t.HalfLife < 0 {
				return nil, fmt.Errorf("%s holds a number that is not finite, or a negative half_life", direction)
			}
		}
		for f := range tunable {
			t.Weights[f], t.DraftWeights[f] = max(floor(f), t.Weights[f]), max(floor(f), t.DraftWeights[f])
		}
		tunings[direction] = t
	}
	return tunings, nil
}

func load(values []float64, names []string, stored map[string]float64) {
	for i := range values {
		if x, ok := stored[names[i]]; ok {
			values[i] = x
		}
	}
}

// Bytes returns the text of model.toml.
func (t Tunings) Bytes() []byte {
	var b bytes.Buffer
	b.WriteString("# Fitted by alewright learn on held-out past translations. Delete this file to have it fitted again.\n")
	table := func(name string, values []float64, names []string) {
		fmt.Fprintf(&b, "\n[%s]\n", name)
		for i, x := range values {
			fmt.Fprintf(&b, "%s = %.3f\n", names[i], x)
		}
	}
	for _, direction := range slices.Sorted(maps.Keys(t)) {
		tuning := t[direction]
		fmt.Fprintf(&b, "\n[%q]\npairs = %d\nhalf_life = %.3f\n", direction, tuning.Pairs, tuning.HalfLife)
		table(fmt.Sprintf("%q.weights", direction), tuning.Weights[:tunable], featureNames[:])
		table(fmt.Sprintf("%q.draft_weights", direction), tuning.DraftWeights[:tunable], featureNames[:])
		table(fmt.Sprintf("%q.confidence", direction), tuning.Trust[:], signNames[:])
		table(fmt.Sprintf("%q.draft_confidence", direction), tuning.DraftTrust[:], signNames[:])
	}
	return b.Bytes()
}
