package rank

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/segment"
)

// ShapeModel says how well two words go together that have never been seen together. A word's
// shape stands in for its part of speech: it is the word itself if that has many neighbours, and
// else its ending. The zero ShapeModel has no opinion.
type ShapeModel struct {
	Names  container.Names          // of the shapes from firstNamed on
	Shapes container.Array[shape]   // by word class
	Fits   container.Array[float32] // by pair of shapes: their pointwise mutual information
}

type shape uint8

const (
	_        shape = iota // the end of a sentence
	nameless              // a word that has none of the named shapes
	firstNamed
)

// shapesAt is the most shapes that each level of [shapeNames] may give. More tell finer kinds of word
// apart, and leave fewer pairs to judge each by.
var shapesAt = [...]int{60, 60, 20, 10}

// minNeighbours is how many different neighbours the words of a shape must have in all.
const minNeighbours = 20

// shapeNames returns the shapes that a word could have, from the finest to the coarsest: itself,
// its last two letters, its last letter, and its kind of token.
func shapeNames(w phrase.Word) [len(shapesAt)]string {
	itself, kind := "="+w.Symbol(), strconv.Itoa(int(w.Kind))
	if w.Kind == token.Word && text.Capitalised(w.Text) {
		kind += "C"
	}
	if w.Part() { // its ending is a joint, and no inflection
		kind += "+"
		return [...]string{itself, kind, kind, kind}
	}
	letters := []rune(w.Text)
	last := func(n int) string { return kind + string(letters[max(0, len(letters)-n):]) }
	return [...]string{itself, last(2), last(1), kind}
}

// CountShapes estimates a model. Each pair of words counts once, however often it occurs, since
// it is new pairs that the model is asked about.
func CountShapes(texts []Text, symbols *segment.Symbols) ShapeModel {
	pairs := distinctPairs(texts)
	var m ShapeModel
	m.chooseShapes(pairs, symbols)
	n := m.count()
	together, before, after := make([]float64, n*n), make([]float64, n), make([]float64, n)
	for _, pair := range pairs {
		a, b := m.shapeOf(pair[0]), m.shapeOf(pair[1])
		together[a*n+b]++
		before[a]++
		after[b]++
	}
	m.Fits = make([]float32, n*n)
	for i := range m.Fits {
		byChance := before[i/n] * after[i%n] / float64(max(1, len(pairs)))
		m.Fits[i] = float32(math.Log((together[i] + 1) / (byChance + 1)))
	}
	return m
}

// distinctPairs returns the pairs of neighbours in the texts, with [End] at both ends of a sentence.
func distinctPairs(texts []Text) (pairs [][2]int32) {
	var seen container.Table
	for _, text := range texts {
		words := text.Words
		if !text.Piece {
			words = slices.Concat([]int32{End}, words, []int32{End})
		}
		for i := 1; i < len(words); i++ {
			if _, isNew := seen.Number(container.Pair(words[i-1], words[i])); isNew {
				pairs = append(pairs, [2]int32{words[i-1], words[i]})
			}
		}
	}
	return pairs
}

// chooseShapes names the shapes with the most neighbours at each level, among the words that the
// finer levels leave without one.
func (m *ShapeModel) chooseShapes(pairs [][2]int32, symbols *segment.Symbols) {
	neighbours := map[int32]int{}
	for _, pair := range pairs {
		for _, class := range pair {
			if class >= 0 {
				neighbours[class]++
			}
		}
	}
	for level, most := range shapesAt {
		counts := map[string]int{}
		for class, n := range neighbours {
			if names := shapeNames(symbols.Word(class)); m.finest(names[:level]) == nameless {
				counts[names[level]] += n
			}
		}
		names := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
		for _, name := range names[:min(most, len(names))] {
			if counts[name] >= minNeighbours {
				m.Names.Add(name)
			}
		}
	}
	m.Shapes = make([]shape, symbols.Len())
	for class := range m.Shapes {
		names := shapeNames(symbols.Word(int32(class)))
		m.Shapes[class] = m.finest(names[:])
	}
}

// finest returns the first of some shapes that the model has.
func (m *ShapeModel) finest(names []string) shape {
	for _, name := range names {
		if n := m.Names.Find(name); n >= 0 {
			return firstNamed + shape(n)
		}
	}
	return nameless
}

func (m *ShapeModel) count() int { return int(firstNamed) + m.Names.Len() }

// Stranger returns the class for a word that has none. It lies below [End], so that it is in no
// n-gram, and tells the word's shape.
func (m *ShapeModel) Stranger(w phrase.Word) int32 {
	names := shapeNames(w)
	return End - int32(m.finest(names[:]))
}

func (m *ShapeModel) shapeOf(class int32) int {
	switch {
	case class <= End:
		return int(End - class)
	case class < 0 || int(class) >= len(m.Shapes):
		return int(nameless)
	}
	return int(m.Shapes[class])
}

// Fit returns the log of how much more often than by chance words with the shapes of two classes
// follow each other. [End] stands for either end of the sentence.
func (m *ShapeModel) Fit(first, second int32) float32 {
	if len(m.Fits) == 0 {
		return 0
	}
	return m.Fits[m.shapeOf(first)*m.count()+m.shapeOf(second)]
}
