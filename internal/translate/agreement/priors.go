package agreement

// setWordPriors gives each word the class that its ending suggests: that of the other words which end so.
func (l *learner) setWordPriors() {
	votes, byEnding := make([]shares, len(l.counts)), map[string]*shares{}
	for w := range votes {
		votes[w].add(&l.counts[w], 1/max(1, l.counts[w].sum())) // a common word has no more say than a rare one
		for _, ending := range endings(l.words.Name(int32(w))) {
			if byEnding[ending] == nil {
				byEnding[ending] = &shares{}
			}
			byEnding[ending].add(&votes[w], 1)
		}
	}
	var even shares
	for class := range l.markers {
		even[class] = 1 / float32(len(l.markers))
	}
	l.Endings = map[string]shares{}
	for w := range votes {
		ofAll, ofOthers := even, even
		for _, ending := range endings(l.words.Name(int32(w))) {
			count := *byEnding[ending]
			ofAll = count.smoothed(&ofAll, endingDoubt)
			count.add(&votes[w], -1)
			l.Endings[ending], ofOthers = ofAll, count.smoothed(&ofOthers, endingDoubt)
		}
		l.priors[w] = ofOthers
	}
}

// ownMarker and otherMarker are for how many paradigms a class is assumed to take the marker that
// started it, and each other one. Further apart, the classes stray less from their markers.
const ownMarker, otherMarker = 2.1, 0.1

// setFormPriors gives each form the probability that its marker has under each class, in all paradigms.
func (l *learner) setFormPriors() {
	var byMarker [classes]shares
	for m := range byMarker {
		for class := range byMarker[m] {
			byMarker[m][class] = otherMarker
		}
		byMarker[m][m] = ownMarker
	}
	for _, t := range l.tallies {
		for _, f := range t.forms {
			for class := range classes {
				byMarker[f.marker][class] += f.count[class] / max(1, t.total[class])
			}
		}
	}
	for _, t := range l.tallies {
		var total shares
		for _, f := range t.forms {
			total.add(&byMarker[f.marker], 1)
		}
		for i, f := range t.forms {
			for class := range total {
				t.forms[i].prior[class] = byMarker[f.marker][class] / total[class]
			}
		}
	}
}
