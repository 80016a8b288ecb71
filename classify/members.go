package classify

// This file says what the known words show of each class: whose it is, and its part of speech.

const (
	// minOwnWords is how many words a user must have classed for the induced classes to be left aside.
	minOwnWords = 5
	// minHandShare is the share of a class that must be hand-written for those words to count. A few
	// words that were added to an induced class are no tree of the user's own.
	minHandShare = 1.0 / 3
	// minOwnShare is the share of all classed words that they must make up. Fewer know too little of the catalogue.
	minOwnShare = 0.1
	// minPOSShare is the share of a class that must have one part of speech for a new word of it to be given that.
	minPOSShare = 0.7
)

// ownClasses returns the classes that are not induced, since a hand-written row has them, and whether they
// are enough to class new words by.
func (v *views) ownClasses() (own map[string]bool, enough bool) {
	own = map[string]bool{}
	written, members, classed := map[string]float64{}, map[string]float64{}, 0.0
	for _, s := range v.subjects {
		if s.row == nil || s.row.Class == "" {
			continue
		}
		members[s.row.Class]++
		classed++
		if len(s.row.Weights) == 0 && !v.tree.Under(s.row.Class, untypedRoot) {
			own[s.row.Class] = true
			written[s.row.Class]++
		}
	}
	words, classes := 0.0, 0
	for class, n := range written {
		if n >= minHandShare*members[class] {
			words, classes = words+n, classes+1
		}
	}
	return own, classes > 1 && words >= max(minOwnWords, minOwnShare*classed)
}

// partOfSpeechIn returns the part of speech that most words of a class have, of those that have one, or "".
func (v *views) partOfSpeechIn(class string) string {
	var parts tally
	for _, s := range v.subjects {
		if s.row != nil && s.row.POS != "" && v.tree.Under(s.row.Class, class) {
			parts.add(s.row.POS, 1)
		}
	}
	if pos, share := parts.best(); share >= minPOSShare {
		return pos
	}
	return ""
}
