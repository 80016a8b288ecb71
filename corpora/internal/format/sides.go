package format

import (
	"slices"

	"github.com/alewright/alewright/internal/text"
)

// Sides returns the variant to read for from and for each of to, or -1. Exact
// matches go first, then the base language, then variants whose language the file
// does not state. No variant serves twice, and an empty or banned one not at all.
func Sides(variants []Variant, from string, to []string) (source int, targets []int) {
	picks := assign(variants, append([]string{from}, to...), func(_ int, v Variant) bool { return !v.Banned })
	for side, i := range picks {
		if i >= 0 || side > 1 {
			continue
		}
		picks[side] = unstated(variants, picks, []Role{Source, Target}[side])
		// A file that states only the other language may be read in reverse.
		if other := 1 - side; picks[side] < 0 && other < len(picks) && picks[other] >= 0 && variants[picks[other]].Lang != "" {
			picks[side] = unstated(variants, picks, []Role{Target, Source}[side])
		}
	}
	for side, i := range picks {
		if i >= 0 && variants[i].Text.Blank() {
			picks[side] = -1
		}
	}
	return picks[0], picks[1:]
}

// Slots returns the variant to translate and the variant to fill for each of to, or -1.
// Unlike Sides it never reverses a bilingual file, nor puts fr-CA where fr-FR belongs.
func Slots(variants []Variant, from string, to []string) (source int, targets []int) {
	wanted := append([]string{from}, to...)
	picks := assign(variants, wanted, func(side int, v Variant) bool {
		if side == 0 {
			return v.Role != Target && !v.Banned
		}
		return v.Role != Source && !v.Banned && text.MatchLanguage(wanted[side], v.Lang) != text.SiblingFit
	})
	for side, i := range picks {
		if i < 0 && side < 2 {
			picks[side] = unstated(variants, picks, []Role{Source, Target}[side])
		}
	}
	return picks[0], picks[1:]
}

// WithSlots adds an empty variant for each target language that has none, if the file is being filled.
func (in *Input) WithSlots(variants []Variant) []Variant {
	if !in.Filling {
		return variants
	}
	_, targets := Slots(variants, in.From, in.To)
	for i, target := range targets {
		if target < 0 {
			variants = append(variants, Variant{Lang: in.To[i]})
		}
	}
	return variants
}

// assign returns for each wanted language the allowed variant that fits it best, or -1.
func assign(variants []Variant, wanted []string, allowed func(side int, v Variant) bool) []int {
	picks := slices.Repeat([]int{-1}, len(wanted))
	for fit := text.ExactFit; fit > text.NoFit; fit-- {
		for side, want := range wanted {
			if picks[side] >= 0 {
				continue
			}
			for i, v := range variants {
				if text.MatchLanguage(want, v.Lang) != fit || !allowed(side, v) || slices.Contains(picks, i) {
					continue
				}
				// Of zh-TW and zh-CN, the second has the script of zh.
				if picks[side] < 0 || text.OtherVariety(want, variants[picks[side]].Lang) && !text.OtherVariety(want, v.Lang) {
					picks[side] = i
				}
			}
		}
	}
	return picks
}

// unstated returns a free variant on one side whose language the file does not state, or -1.
func unstated(variants []Variant, taken []int, role Role) int {
	for i, v := range variants {
		if v.Lang == "" && v.Role == role && !v.Banned && !slices.Contains(taken, i) {
			return i
		}
	}
	return -1
}
