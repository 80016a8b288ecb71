package evaluation

import (
	"cmp"
	"math"
	"slices"
)

// Trust says how well confidence foretells which translations are correct. Shares are percentages.
type Trust struct {
	Expected    float64     `json:"expected_correct"` // the sum of the confidences
	Error       float64     `json:"calibration_error"`
	ShareAt90   float64     `json:"share_at_90"` // the most that a threshold keeps with 90% of it correct
	Threshold   float64     `json:"threshold_at_90"`
	Calibration []Bin       `json:"calibration"`
	Precision   []Threshold `json:"precision_against_coverage"`
}

// Bin is the sentences whose confidence is in one tenth of its range.
type Bin struct {
	Sentences int     `json:"sentences"`
	Expected  float64 `json:"expected"`
	Correct   float64 `json:"correct"`
}

// Threshold is what remains if all that is under some confidence is left to a person.
type Threshold struct {
	Confidence float64 `json:"confidence"`
	Coverage   float64 `json:"coverage"`
	Precision  float64 `json:"precision"`
}

// maxThresholds is the most points on the curve of precision.
const maxThresholds = 100

func trust(sentences []Sentence) Trust {
	var t Trust
	var bins [10]Bin
	ranked := slices.SortedStableFunc(slices.Values(sentences), func(a, b Sentence) int { return cmp.Compare(b.Confidence, a.Confidence) })
	total, correct, drawn := len(ranked), 0, 0
	for i, s := range ranked {
		bin := &bins[min(len(bins)-1, int(s.Confidence*float64(len(bins))))]
		bin.Sentences++
		bin.Expected += s.Confidence
		t.Expected += s.Confidence
		if s.Class == Correct {
			bin.Correct++
			correct++
		}
		kept := i + 1
		if kept < total && ranked[kept].Confidence == s.Confidence {
			continue // no threshold can keep one of these two without the other
		}
		point := Threshold{s.Confidence, 100 * float64(kept) / float64(total), 100 * float64(correct) / float64(kept)}
		if 10*correct >= 9*kept {
			t.ShareAt90, t.Threshold = point.Coverage, s.Confidence
		}
		if step := kept * maxThresholds / total; step > drawn {
			t.Precision, drawn = append(t.Precision, point), step
		}
	}
	for _, bin := range bins {
		if n := float64(bin.Sentences); n > 0 {
			t.Error += 100 * math.Abs(bin.Expected-bin.Correct) / float64(total)
			t.Calibration = append(t.Calibration, Bin{bin.Sentences, 100 * bin.Expected / n, 100 * bin.Correct / n})
		}
	}
	return t
}
