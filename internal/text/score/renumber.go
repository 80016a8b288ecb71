package score

import "slices"

// Renumber gives a translation the numbers of a fresh source in place of its own source's, if those are as
// many. It is sure if each changed number was found, and none changed to or from 1, which takes other forms.
func Renumber(source, translation, fresh string) (renumbered string, sure bool) {
	before, after := numbers(source), numbers(fresh)
	if len(before) != len(after) {
		return translation, false
	}
	left := slices.Clone(before)
	renumbered = ReplaceNumbers(translation, func(digits string) string {
		at := slices.Index(left, digits)
		if at < 0 {
			return digits
		}
		left[at] = "" // so that the same number a second time takes its own replacement
		return after[at]
	})
	for at := range before {
		if before[at] != after[at] && (left[at] != "" || before[at] == "1" || after[at] == "1") {
			return renumbered, false
		}
	}
	return renumbered, true
}

func numbers(text string) (all []string) {
	ReplaceNumbers(text, func(digits string) string {
		all = append(all, digits)
		return ""
	})
	return all
}

// MatchRate returns the percentage of the words of the longer text that need no edit to make it the other.
func MatchRate(a, b Text) int {
	length := max(len(a.Keys), len(b.Keys), 1)
	return 100 * (length - WordDistance(a, b)) / length
}
