package agreement

import (
	"iter"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/container"
)

const (
	// classDoubt and formDoubt are how many sightings the prior of a word's class, and that of a
	// class's form, count for. Higher trusts endings more, and one sighting less.
	classDoubt, formDoubt = 0.3, 0.5
	// endingDoubt is how many words the class of an ending's shorter ending counts for.
	endingDoubt = 2
	// rate is the size of a step in training the attention.
	rate = 0.2
	// sharedRounds is for how many rounds all paradigms share their markers' classes. That keeps
	// one class from meaning feminine for one word and masculine for another.
	sharedRounds = 3
	// maxSightings and maxUpdates bound the time to learn, which still takes between minRounds and maxRounds.
	maxSightings, maxUpdates = 20_000, 150_000
	minRounds, maxRounds     = 6, 20
	// likeContext is how many words on each side make two sightings count as one. Catalogues copy
	// their stock phrases, and a copy is no further evidence.
	likeContext = 3
	// minControl is how many sightings a word must control for its own class to be kept.
	minControl = 0.05
)

// sighting is a form in one context.
type sighting struct {
	paradigm, form int
	places         []place
	words          []int32  // at each place; none at the first
	beliefs        []shares // that the controller is at each place, and of each class
}

// tally is what is counted for a paradigm.
type tally struct {
	total shares
	forms []formTally
}

type formTally struct {
	count, prior shares
	marker       int
}

// likely returns the probability of a form under each class.
func (t *tally) likely(form int) (likely shares) {
	f := &t.forms[form]
	for class := range likely {
		likely[class] = (f.count[class] + formDoubt*f.prior[class]) / (t.total[class] + formDoubt)
	}
	return likely
}

type learner struct {
	Model
	sightings []sighting
	markers   []string
	tallies   []tally // for each paradigm

	words          container.Names // that may be controllers
	counts, priors []shares        // of their classes
	weights        []float32
}

// Learn returns the model of some sentences, of which the latest come first.
func Learn(words [][]Rival, sentences iter.Seq[[]phrase.Word]) Model {
	l := learner{Model: Model{Paradigms: findParadigms(words)}}
	if l.collect(sentences); len(l.sightings) == 0 {
		return Model{}
	}
	l.start()
	for round := range max(minRounds, min(maxRounds, maxUpdates/len(l.sightings))) {
		l.setWordPriors()
		l.setFormPriors()
		const stride = 20_011 // a prime above maxSightings, which takes them out of the catalogue's order
		for n := range l.sightings {
			l.update(&l.sightings[n*stride%len(l.sightings)], round)
		}
	}
	l.finish()
	return l.Model
}

func (l *learner) collect(sentences iter.Seq[[]phrase.Word]) {
	var seen container.Table
	for words := range sentences {
		s := l.Paradigms.read(words)
		for i, w := range s {
			if w.paradigm == none {
				continue
			}
			context := uint64(w.form)
			for at := i - likeContext; at <= i+likeContext; at++ {
				context = container.Mix(context, s.kind(at))
			}
			if _, isNew := seen.Number(context); isNew {
				l.sightings = append(l.sightings, l.sight(s, i))
			}
			if len(l.sightings) == maxSightings {
				return
			}
		}
	}
}

func (l *learner) sight(s sentence, i int) sighting {
	found := sighting{paradigm: s[i].paradigm, form: s[i].form, places: s.appendPlaces(nil, i), words: []int32{none}}
	for _, p := range found.places[1:] {
		found.words = append(found.words, l.words.Add(s[p.at].text))
	}
	found.beliefs = make([]shares, len(found.places))
	return found
}

func (l *learner) start() {
	l.Attention.Weights, l.markers = make([]float32, tableSize), l.Paradigms.markers()
	l.counts, l.priors = make([]shares, l.words.Len()), make([]shares, l.words.Len())
	l.tallies = make([]tally, len(l.Paradigms.Forms))
	for n, forms := range l.Paradigms.Forms {
		for _, suffix := range suffixes(forms) {
			l.tallies[n].forms = append(l.tallies[n].forms, formTally{marker: marker(l.markers, suffix)})
		}
	}
}

// update works out anew which word controls a sighting and what its class is, from all the other sightings.
func (l *learner) update(s *sighting, round int) {
	l.count(s, -1)
	t := &l.tallies[s.paradigm]
	likely := t.forms[s.form].prior
	if round >= sharedRounds {
		likely = t.likely(s.form)
	}
	l.weights = l.Attention.appendWeights(l.weights[:0], s.places)
	var total float32
	for n, w := range s.words {
		belief := shares{free: 1}
		if w != none {
			belief = l.counts[w].smoothed(&l.priors[w], classDoubt)
		}
		for class := range belief {
			belief[class] *= l.weights[n] * likely[class]
		}
		s.beliefs[n], total = belief, total+belief.sum()
	}
	for n := range s.beliefs {
		for class := range s.beliefs[n] {
			s.beliefs[n][class] /= total
		}
		if round > 0 { // until then no word has a class that could speak for its place
			l.Attention.favour(&s.places[n], rate*(s.beliefs[n].sum()-l.weights[n]))
		}
	}
	l.count(s, 1)
}

// count adds a sighting's beliefs to the counts, or with sign -1 takes them back.
func (l *learner) count(s *sighting, sign float32) {
	var all shares
	for n, w := range s.words {
		if all.add(&s.beliefs[n], 1); w != none {
			l.counts[w].add(&s.beliefs[n], sign)
		}
	}
	t := &l.tallies[s.paradigm]
	t.total.add(&all, sign)
	t.forms[s.form].count.add(&all, sign)
}

func (l *learner) finish() {
	l.setWordPriors()
	l.Controllers = map[string]shares{}
	for w := range l.counts {
		if l.counts[w].sum() >= minControl {
			l.Controllers[l.words.Name(int32(w))] = l.counts[w].smoothed(&l.priors[w], classDoubt)
		}
	}
	for n, forms := range l.Paradigms.Forms {
		for f := range forms {
			forms[f].Likely = l.tallies[n].likely(f)
		}
	}
	l.fillGaps()
}
