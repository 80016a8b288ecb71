package agreement

import (
	"maps"
	"slices"

	"github.com/alewright/alewright/internal/text"
)

const (
	// minSeen is how many sightings show a paradigm's form for a class, and minRegular how many of
	// them must have that form. Lower fills more gaps, from weaker models.
	minSeen, minRegular = 0.6, 0.8
	// analogyDoubt is the votes that are assumed against every analogy.
	analogyDoubt = 1
)

// step leads from the form for one class to that for another, in the words with some ending.
type step struct {
	from, to int
	ending   string
}

// analogies counts how many paradigms make each change at each step.
type analogies map[step]map[text.SuffixChange]float32

// fillGaps gives a paradigm a form for the classes that it was never seen with: courte and courtes make vertes of verte.
func (l *learner) fillGaps() {
	shown, known := make([][classes]string, len(l.tallies)), analogies{}
	for n := range shown {
		shown[n] = l.shown(n)
		known.add(shown[n])
	}
	for n := range shown {
		for class := range classes {
			if l.tallies[n].total[class] >= minSeen {
				continue
			}
			if text, p := known.guess(shown[n], class); p > 0 {
				l.Paradigms.believe(n, class, text, p)
			}
		}
	}
}

// shown returns a paradigm's form for each class, where the sightings leave no doubt of it.
func (l *learner) shown(paradigm int) (shown [classes]string) {
	t := &l.tallies[paradigm]
	for i, f := range t.forms {
		for class := range shown {
			if t.total[class] >= minSeen && f.count[class] >= minRegular*t.total[class] {
				shown[class] = l.Paradigms.Forms[paradigm][i].Text
			}
		}
	}
	return shown
}

func (a analogies) add(forms [classes]string) {
	for from, known := range forms {
		for to, wanted := range forms {
			if from == to || known == "" || wanted == "" {
				continue
			}
			change := text.ChangeBetween(known, wanted)
			for _, ending := range endings(known) {
				s := step{from, to, ending}
				if a[s] == nil {
					a[s] = map[text.SuffixChange]float32{}
				}
				a[s][change]++
			}
		}
	}
}

// guess returns the likeliest form for a class given those for others, and its probability. The
// paradigms that share a longer ending with a form overrule those that share a shorter one.
func (a analogies) guess(forms [classes]string, to int) (best string, probability float32) {
	for from, known := range forms {
		if known == "" {
			continue
		}
		likely := map[string]float32{}
		for _, ending := range endings(known) {
			counts, total := a[step{from, to, ending}], float32(analogyDoubt)
			for _, count := range counts {
				total += count
			}
			for text := range likely {
				likely[text] *= analogyDoubt / total
			}
			for c, count := range counts {
				if form, ok := c.Apply(known); ok {
					likely[form] += count / total
				}
			}
		}
		for _, text := range slices.Sorted(maps.Keys(likely)) {
			if likely[text] > probability {
				best, probability = text, likely[text]
			}
		}
	}
	return best, probability
}

// believe gives a form some of a class's probability, and adds it to its paradigm if it is new.
func (p *paradigms) believe(paradigm, class int, text string, probability float32) {
	forms := p.Forms[paradigm]
	n := slices.IndexFunc(forms, func(f form) bool { return f.Text == text })
	if n < 0 {
		n, forms = len(forms), append(forms, form{Text: text})
	}
	for f := range forms {
		forms[f].Likely[class] *= 1 - probability
	}
	forms[n].Likely[class] += probability
	p.Forms[paradigm] = forms
}
