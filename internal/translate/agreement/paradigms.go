package agreement

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/internal/text"
)

const (
	// minShare is the least weight of a form against that of a rival. Less takes in slips of
	// alignment, and words such as nouns whose form the source decides.
	minShare = 0.1
	// maxSuffix is the most letters that a form has after its stem.
	maxSuffix = 5
	// endingLetters is how many of its last letters hint at a word's class or paradigm.
	endingLetters = 3
)

// Rival is one translation of a source word.
type Rival struct {
	Text   string
	Weight float64
}

// paradigms holds the words that are forms of one another.
type paradigms struct {
	Forms [][]form
	Index map[string]int // the paradigm of each form
}

type form struct {
	Text   string
	Likely shares // its probability under each class
}

// akin reports whether two rivals are forms of one word. The shorter their stem, the shorter
// their suffixes must be: le and les are akin, and de and dans are not.
func akin(a, b Rival) bool {
	size := text.SharedStart(a.Text, b.Text)
	stem, suffix := utf8.RuneCountInString(a.Text[:size]), max(utf8.RuneCountInString(a.Text[size:]), utf8.RuneCountInString(b.Text[size:]))
	return stem > 0 && suffix > 0 && suffix <= min(maxSuffix, stem+1) && text.Plain(a.Text+b.Text) &&
		min(a.Weight, b.Weight) >= minShare*max(a.Weight, b.Weight)
}

// Fixed reports whether the translations of one source word hold a word in one form alone. Then it
// is the source that chooses the form, as "them" chooses les.
func Fixed(rivals []Rival, word string) bool {
	n := slices.IndexFunc(rivals, func(r Rival) bool { return r.Text == word })
	return n >= 0 && !slices.ContainsFunc(rivals, func(other Rival) bool { return akin(rivals[n], other) })
}

// findParadigms joins the rivals that are akin, and with them the words that those are akin to.
func findParadigms(words [][]Rival) paradigms {
	kin := map[string][]string{}
	for _, rivals := range words {
		for i, a := range rivals {
			for _, b := range rivals[:i] {
				if akin(a, b) {
					kin[a.Text], kin[b.Text] = append(kin[a.Text], b.Text), append(kin[b.Text], a.Text)
				}
			}
		}
	}
	p := paradigms{Index: map[string]int{}}
	for _, word := range slices.Sorted(maps.Keys(kin)) {
		var forms []form
		for waiting := []string{word}; len(waiting) > 0; waiting = waiting[1:] {
			if _, taken := p.Index[waiting[0]]; !taken {
				p.Index[waiting[0]], forms, waiting = len(p.Forms), append(forms, form{Text: waiting[0]}), append(waiting, kin[waiting[0]]...)
			}
		}
		if forms != nil {
			p.Forms = append(p.Forms, forms)
		}
	}
	return p
}

// suffixes returns what each form has after the stem that they all share.
func suffixes(forms []form) []string {
	stem := len(forms[0].Text)
	for _, f := range forms {
		stem = min(stem, text.SharedStart(f.Text, forms[0].Text))
	}
	found := make([]string, len(forms))
	for i, f := range forms {
		found[i] = f.Text[stem:]
	}
	return found
}

// markers returns the suffixes that most paradigms have, the empty one first. Each starts a class.
func (p *paradigms) markers() []string {
	counts := map[string]int{}
	for _, forms := range p.Forms {
		for _, suffix := range suffixes(forms) {
			counts[suffix]++
		}
	}
	delete(counts, "")
	commonest := slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(counts[b]-counts[a], len(a)-len(b), cmp.Compare(a, b))
	})
	markers := []string{""}
	for _, suffix := range commonest {
		if len(markers) == 1 || len(markers) < classes && counts[suffix] > 1 {
			markers = append(markers, suffix)
		}
	}
	return markers
}

// marker returns the place of the longest marker that a suffix ends in.
func marker(markers []string, suffix string) (longest int) {
	for n, m := range markers {
		if len(m) > len(markers[longest]) && strings.HasSuffix(suffix, m) {
			longest = n
		}
	}
	return longest
}

// endings returns the last letters of a word: none, then one, and so on.
func endings(word string) []string {
	found := append(make([]string, 0, endingLetters+1), "")
	for start := len(word); start > 0 && len(found) <= endingLetters; {
		_, size := utf8.DecodeLastRuneInString(word[:start])
		start -= size
		found = append(found, word[start:])
	}
	return found
}
