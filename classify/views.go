package classify

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/classify/internal/frame"
	"github.com/alewright/alewright/classify/internal/space"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/parallel"
)

// The ways in which two words can be alike.
const (
	byEnding = iota
	byStart
	byLetters
	byTranslationEnding
	byTranslationLetters
	bySlots
	byCompany
	bySection
	viewCount
)

// likenesses word each view as a reason.
var likenesses = [viewCount]string{
	"ends like", "starts like", "is spelt like", "its translation ends like that of", "its translation is like that of",
	"fills the same slots as", "keeps the same company as", "stands among the same items as",
}

const (
	// longestAffix is the most letters of an ending or a start. It should hold a compound's head.
	longestAffix = 8
	// dimensions is how many are kept of the contexts. Fewer generalise more and blur small classes.
	dimensions = 50
	// sectionReach is how many sentences before and after a word's own make its section. Catalogues
	// list like products together.
	sectionReach = 6
	// minSectioned is the fewest sentences that have sections. In fewer, most words are near each other.
	minSectioned = 100
	// contextDoubt is the number of sentences at which a word's contexts are half believed.
	contextDoubt = 1
	// shortestRun and longestRun are the lengths of the runs of letters that stand in for compound parts.
	shortestRun, longestRun = 3, 5
)

// subject is a new word, or a known one that it may be like.
type subject struct {
	key, translation string
	relative         string         // the key of the word that it is a form or a misspelling of
	row              *lexicon.Row   // nil for a new word
	places           []place        // a sample of them
	probe            int            // for a known word, the subject that is that word as if it were new, or 0
	original         int            // for a probe, that known word
	approved         bool           // the row is in the lexicon, and no candidate
	fills            [][]*entrySlot // for each of its places, the slots that it fits there
}

// views holds the new words, then the known ones, and a vector for each in each view.
type views struct {
	*study
	subjects []subject
	own      map[string]bool // the classes that are not induced
	ownTree  bool            // new words are classed by those alone
	slots    []*entrySlot    // by number
	vectors  [][]space.Vector
}

func newViews(s *study, words []Word) *views {
	v := &views{study: s}
	for _, w := range words {
		v.subjects = append(v.subjects, subject{key: w.key, translation: token.Fold(cmp.Or(w.Translation, w.gloss)), relative: token.Fold(w.Relative)})
	}
	rows, taken := s.rows(), map[string]bool{}
	for _, written := range [...]bool{true, false} { // of a word's rows, a hand-written one stands for it
		for i := range rows {
			row := &rows[i]
			w, has := row.Word(s.Language.Code)
			key := token.Fold(w.Text)
			if has && written == (len(row.Weights) == 0) && (row.Class+row.POS != "" || !written) && !taken[key] && !strings.HasSuffix(key, phrase.Joint) {
				target, _ := row.Word(s.To)
				taken[key], v.subjects = true, append(v.subjects, subject{key: key, translation: token.Fold(target.Text), row: row, approved: i < len(s.Tables.Rows)})
			}
		}
	}
	for i := range v.subjects {
		v.subjects[i].places = s.sample(v.subjects[i].key)
	}
	if v.own, v.ownTree = v.ownClasses(); !v.ownTree {
		v.addProbes()
	}
	v.fillSlots()
	v.vectors = make([][]space.Vector, viewCount)
	parallel.For(viewCount, func(view int) {
		counts := space.NewCounts(len(v.subjects))
		for i := range v.subjects {
			v.describe(view, &v.subjects[i], func(feature string, weight float64) { counts.Add(i, feature, weight) })
		}
		if view == byCompany || view == bySection {
			v.vectors[view] = space.Reduce(counts.PPMI(), dimensions)
		} else {
			v.vectors[view] = counts.IDF()
		}
		if view == bySlots || view == byCompany {
			for i, vector := range v.vectors[view] {
				places := float64(len(v.subjects[i].places))
				vector.Scale(places / (places + contextDoubt))
			}
		}
	})
	return v
}

// addProbes adds each learned word once more, in one of its places and without its translation, as most
// new words come. Learning classed it by all its places, so those would give its class away too easily.
func (v *views) addProbes() {
	for i, s := range v.subjects {
		if s.row != nil && len(s.row.Weights) > 0 && len(s.places) > 0 {
			v.subjects[i].probe = len(v.subjects)
			v.subjects = append(v.subjects, subject{key: s.key, places: s.places[len(s.places)/2:][:1], original: i})
		}
	}
}

// shapeAt returns a word's key, a value's tag, or a line break beyond the sentence.
func shapeAt(words []frame.Word, at int) string {
	switch {
	case at < 0 || at >= len(words) || words[at].Key == "":
		return "\n"
	case words[at].Tag != token.NoTag && words[at].Tag.Mark() == "":
		return words[at].Tag.String()
	}
	return words[at].Key
}

// describe adds the features that a word has in a view.
func (v *views) describe(view int, s *subject, add func(feature string, weight float64)) {
	switch view {
	case byEnding:
		affixes(s.key, true, add)
	case byStart:
		affixes(s.key, false, add)
	case byLetters:
		runs(s.key, add)
	case byTranslationEnding:
		affixes(s.translation, true, add)
	case byTranslationLetters:
		runs(s.translation, add)
	case bySlots:
		for _, slot := range slices.Concat(s.fills...) {
			add(strconv.Itoa(slot.number), 1)
		}
		for _, p := range s.places {
			surroundings(v.sentences[p.sentence].words, p.at, p.at+1, add)
		}
	case byCompany:
		v.around(s, 0, add)
	case bySection:
		v.around(s, sectionReach, add)
	}
}

// surroundings adds what stands on either side of some words.
func surroundings(words []frame.Word, start, end int, add func(string, float64)) {
	left, right := shapeAt(words, start-1), shapeAt(words, end)
	add(left+" _", 1)
	add("_ "+right, 1)
	add(left+" _ "+right, 1)
	add(shapeAt(words, start-2)+" "+left+" _", 1)
	add("_ "+right+" "+shapeAt(words, end+1), 1)
}

// around visits the other words of a word's sentences, or with some reach those of the sentences near them.
func (s *study) around(word *subject, reach int, visit func(key string, weight float64)) {
	if reach > 0 && len(s.sentences) < minSectioned {
		return
	}
	for _, p := range word.places {
		for n := max(0, p.sentence-reach); n <= min(len(s.sentences)-1, p.sentence+reach); n++ {
			distance := max(n-p.sentence, p.sentence-n)
			if reach > 0 && distance == 0 {
				continue
			}
			for at, w := range s.sentences[n].words {
				if w.Key != word.key && isWord(s.sentences[n].tokens[at]) {
					visit(w.Key, 1/float64(max(1, distance)))
				}
			}
		}
	}
}

// affixes adds a word's starts, or its endings.
func affixes(word string, endings bool, add func(string, float64)) {
	letters := []rune(word)
	if endings {
		slices.Reverse(letters)
	}
	for n := 2; n <= min(len(letters), longestAffix); n++ {
		add(string(letters[:n]), 1)
	}
}

// runs adds the short runs of a word's letters.
func runs(word string, add func(string, float64)) {
	letters := []rune(" " + word + " ")
	for n := shortestRun; n <= longestRun; n++ {
		for at := 0; at+n <= len(letters); at++ {
			add(string(letters[at:at+n]), 1)
		}
	}
}
