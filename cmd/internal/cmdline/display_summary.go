package cmdline

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/learn"
)

// PrintLearning writes what was added to the bank, and what was learned from it.
func PrintLearning(w io.Writer, s learn.Summary) error {
	p := page{out: w}
	if s.Unchanged {
		p.linef("%s to %s: the bank has all of this already, so nothing changed.", s.From, s.To)
		return p.flush()
	}
	p.linef("%s to %s: added %s; the bank has %d, of which %d differ.", s.From, s.To, text.Count(s.Added-s.Doubtful, "sentence pair"), s.Pairs, s.Distinct)
	if left := leftOut(s); left != "" {
		p.linef("  Left out: %s.", left)
	}
	var kinds []string
	total := 0
	for _, kind := range candidate.Learned() {
		if n := s.Kinds[kind]; n > 0 {
			kinds, total = append(kinds, text.Count(n, string(kind))), total+n
		}
	}
	p.linef("  Of %s, kept %d: %s.", text.Count(s.Considered, "possible rule"), total, strings.Join(kinds, ", "))
	if s.HalfLife > 0 {
		p.linef("  House style drifts: a translation counts half as much once %.0f%% of the bank is newer.", 100*s.HalfLife)
	}
	if s.HeldOut > 0 {
		p.linef("  Tuned on %s, of which a draft that had not seen them got %.0f%% exactly right.", text.Count(s.HeldOut, "held-out sentence"), 100*s.HeldOutExact)
	}
	p.linef("  Waiting for review: %s.", text.Count(s.Pending, "candidate"))
	if s.Upgrades > 0 {
		p.linef("  Of those, %d would add a class, a gender or forms to a word that the lexicon has.", s.Upgrades)
	}
	if s.Replacements > 0 {
		p.linef("  Newer translations contradict what is approved in %s; 'alewright review --list --replacements' shows what is proposed instead.", text.Count(s.Replacements, "place"))
	}
	return p.flush()
}

// leftOut lists what was read and is not learned from.
func leftOut(s learn.Summary) string {
	var parts []string
	add := func(n int, noun, cause string) {
		if n > 0 {
			parts = append(parts, text.Count(n, noun)+" "+cause)
		}
	}
	add(s.Known, "item", "that the bank had")
	add(s.Doubtful, "pair", "of doubtful alignment, which 'alewright review' shows")
	add(s.Unpaired, "sentence", "without a translation")
	return strings.Join(parts, "; ")
}

// Tally sums up in one line what became of the segments of a file.
func Tally(t corpora.Tally) string {
	translated := 0
	var statuses []string
	for _, status := range slices.Sorted(maps.Keys(t.Statuses)) {
		translated += t.Statuses[status]
		statuses = append(statuses, fmt.Sprintf("%d %s", t.Statuses[status], status))
	}
	parts := []string{text.Count(translated, "segment") + " translated"}
	if translated > 0 {
		parts[0] += " (" + strings.Join(statuses, ", ") + ")"
	}
	add := func(n int, what string) {
		if n > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", n, what))
		}
	}
	add(t.Doubtful, "to look over")
	add(t.Withheld, "left for a person")
	add(t.Locked, "not to be translated")
	add(t.Kept, "kept as translated before, which --overwrite would replace")
	return strings.Join(parts, "; ")
}

// PairsRead says in one line how many pairs a file gave, and how many were skipped for each reason.
func PairsRead(pairs int, skipped map[corpora.Skip]int) string {
	read := text.Count(pairs, "pair") + " read"
	if len(skipped) == 0 {
		return read
	}
	var reasons []string
	for _, reason := range slices.Sorted(maps.Keys(skipped)) {
		reasons = append(reasons, fmt.Sprintf("%d %s", skipped[reason], reason))
	}
	return read + "; skipped " + strings.Join(reasons, ", ")
}
