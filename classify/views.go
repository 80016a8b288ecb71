package classify

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/classify/internal/frame"
	"github.com/alewright/alewright/classify/internal/space"
	"github.com/alewright/alewright/engine/ale"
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
	relative         string       // the key of the word that it is a form or a misspelling of
	row              *lexicon.Row // nil for a new word
	fills            []*entrySlot // once for each place where it fits one
}

// entrySlot is a place in an entry.
type entrySlot struct {
	frame.Frame
	entry  *ale.Entry
	number int
}

// views holds the new words, then the known ones, and a vector for each in each view.
type views struct {
	*study
	subjects []subject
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
			if has && written == (len(row.Weights) == 0) && row.Class+row.POS != "" && !taken[key] && !strings.HasSuffix(key, phrase.Joint) {
				target, _ := row.Word(s.To)
				taken[key], v.subjects = true, append(v.subjects, subject{key: key, translation: token.Fold(target.Text), row: row})
			}
		}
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
				places := float64(len(v.places[v.subjects[i].key]))
				vector.Scale(places / (places + contextDoubt))
			}
		}
	})
	return v
}

// fillSlots tries each word in the slots of the entries, wherever it stands.
func (v *views) fillSlots() {
	// A slot is found by the letters beside it, since a literal may be more than one token.
	after, before := map[byte][]*entrySlot{}, map[byte][]*entrySlot{}
	var anywhere []*entrySlot
	number := 0
	for _, e := range v.entries() {
		p := e.Pattern(v.Language.Code)
		if p == nil {
			continue
		}
		for _, f := range frame.Of(p) {
			s := &entrySlot{f, e, number}
			number++
			switch left, right := f.Beside(); {
			case left != "":
				after[left[len(left)-1]] = append(after[left[len(left)-1]], s)
			case right != "":
				before[right[0]] = append(before[right[0]], s)
			case len(f.Slot.Features) > 0:
				anywhere = append(anywhere, s)
			}
		}
	}
	parallel.For(len(v.subjects), func(i int) {
		subject := &v.subjects[i]
		for _, p := range v.sample(subject.key) {
			words := v.sentences[p.sentence].words
			left, right := shapeAt(words, p.at-1), shapeAt(words, p.at+1)
			for _, slots := range [...][]*entrySlot{after[left[len(left)-1]], before[right[0]], anywhere} {
				for _, s := range slots {
					if s.Opens(words, p.at, v.admits) && s.Closes(words, p.at+1, v.admits) {
						subject.fills = append(subject.fills, s)
					}
				}
			}
		}
	})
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
		for _, slot := range s.fills {
			add(strconv.Itoa(slot.number), 1)
		}
		for _, p := range v.sample(s.key) {
			surroundings(v.sentences[p.sentence].words, p.at, p.at+1, add)
		}
	case byCompany:
		v.around(s.key, 0, add)
	case bySection:
		v.around(s.key, sectionReach, add)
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
func (s *study) around(key string, reach int, visit func(key string, weight float64)) {
	if reach > 0 && len(s.sentences) < minSectioned {
		return
	}
	for _, p := range s.sample(key) {
		for n := max(0, p.sentence-reach); n <= min(len(s.sentences)-1, p.sentence+reach); n++ {
			distance := max(n-p.sentence, p.sentence-n)
			if reach > 0 && distance == 0 {
				continue
			}
			for at, w := range s.sentences[n].words {
				if w.Key != key && isWord(s.sentences[n].tokens[at]) {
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
