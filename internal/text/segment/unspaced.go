package segment

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// In a script without spaces a token is a cluster of letters, and this file joins clusters into words.
// A run of them is cut where the words cost least in all. A word's cost does not depend on its
// neighbours, so any stretch of a sentence's words, read alone as a literal, gives the same words again.

// WordList holds the known words of the scripts without spaces.
type WordList struct {
	Costs   map[string]int32 // by folded word: minus the logarithm of its probability, in costUnits
	Longest int              // the most clusters in a word
	Cluster int32            // what each cluster adds to the cost of an unknown word; 0 if they are dearer than any word
}

const (
	// costUnits is the cost of a factor of e. Costs are whole numbers so that ties are exact.
	costUnits = 100
	// listedCost is the cost of a word that only a lexicon or a pattern has, and unknownCost what an
	// unknown word costs besides its clusters.
	listedCost, unknownCost = 8 * costUnits, 12 * costUnits
	// longestWord bounds the work at each place in a run, in clusters.
	longestWord = 32
)

// runs yields the start and end of each run of clusters with no space among them.
func runs(tokens []token.Token) iter.Seq2[int, int] {
	isCluster := func(t token.Token) bool { return t.Kind == token.Word && text.Unspaced(t.Text) }
	return func(yield func(start, end int) bool) {
		for start := 0; start < len(tokens); start++ {
			if !isCluster(tokens[start]) {
				continue
			}
			end := start + 1
			for end < len(tokens) && tokens[end].Space == "" && isCluster(tokens[end]) {
				end++
			}
			if !yield(start, end) {
				return
			}
			start = end - 1
		}
	}
}

// run is some clusters, folded.
type run struct {
	text   string
	bounds []int // where each cluster starts, and the last ends
}

func newRun(clusters []token.Token) run {
	var b strings.Builder
	bounds := make([]int, 1, len(clusters)+1)
	for _, t := range clusters {
		b.WriteString(token.Fold(t.Text))
		bounds = append(bounds, b.Len())
	}
	return run{b.String(), bounds}
}

func (r run) len() int                   { return len(r.bounds) - 1 }
func (r run) word(start, end int) string { return r.text[r.bounds[start]:r.bounds[end]] }

// changesScript reports whether a cluster is of another script than the one before it.
func (r run) changesScript(at int) bool {
	script := func(at int) text.Script {
		letter, _ := utf8.DecodeRuneInString(r.text[r.bounds[at]:])
		return text.ScriptOf(letter)
	}
	return script(at) != script(at-1)
}

// cut yields the start and end of each of the cheapest words.
func (l *WordList) cut(r run) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		starts, ends := l.lastWords(r), []int{}
		for end := r.len(); end > 0; end = starts[end] {
			ends = append(ends, end)
		}
		for _, end := range slices.Backward(ends) {
			if !yield(starts[end], end) {
				return
			}
		}
	}
}

// lastWords returns, for each beginning of a run, where the last of its cheapest words starts.
// An unknown word keeps to one script.
func (l *WordList) lastWords(r run) []int {
	costs, starts := make([]int, r.len()+1), make([]int, r.len()+1)
	perCluster, scriptStart := int(cmp.Or(l.Cluster, 2*unknownCost)), 0
	for end := 1; end <= r.len(); end++ {
		if end > 1 && r.changesScript(end-1) {
			scriptStart = end - 1
		}
		costs[end] = math.MaxInt
		for start := max(0, end-longestWord); start < end; start++ {
			cost, known := int32(0), false
			if end-start <= l.Longest {
				cost, known = l.Costs[r.word(start, end)]
			}
			total := costs[start] + int(cost)
			if !known {
				total += unknownCost + (end-start)*perCluster
			}
			if (known || start >= scriptStart) && total < costs[end] {
				costs[end], starts[end] = total, start
			}
		}
	}
	return starts
}

// Join returns the tokens with the clusters of each word made one.
func (l *WordList) Join(tokens []token.Token) []token.Token {
	var joined []token.Token
	done := 0
	for start, end := range runs(tokens) {
		joined, done = append(joined, tokens[done:start]...), end
		clusters := tokens[start:end]
		for from, to := range l.cut(newRun(clusters)) {
			word := clusters[from]
			word.Text += token.Join(clusters[from+1 : to])
			joined = append(joined, word)
		}
	}
	if done == 0 {
		return tokens
	}
	return append(joined, tokens[done:]...)
}

// Tokens cuts text into tokens, of which each word in a script without spaces is one.
func (r *Reader) Tokens(text string) []token.Token {
	return r.Unspaced.Join(r.Language.Tokens(text))
}

// with returns the list with the words of a grammar. A cell of the lexicon is a word, unless it is
// made of words that the list has. A literal may hold many words, so of a literal only what lies
// between known words is a new one.
func (l *WordList) with(cells, literals []run) WordList {
	list := *l
	list.Costs = make(map[string]int32, len(l.Costs)+len(cells))
	maps.Copy(list.Costs, l.Costs)
	for _, cell := range cells {
		if len(l.unknown(cell)) > 0 {
			list.add(cell, listedCost)
		}
	}
	slices.SortStableFunc(literals, func(a, b run) int { return a.len() - b.len() })
	for _, literal := range literals {
		for _, word := range list.unknown(literal) {
			list.add(word, unknownCost)
		}
	}
	return list
}

// HasUnspaced reports whether a text has any letter of a script without spaces.
func HasUnspaced(s string) bool {
	return strings.ContainsFunc(s, func(r rune) bool { return text.ScriptOf(r) != text.Spaced })
}

// unknown returns the words of a run that the list lacks.
func (l *WordList) unknown(r run) (words []run) {
	for start, end := range l.cut(r) {
		if _, known := l.Costs[r.word(start, end)]; !known {
			words = append(words, r.slice(start, end))
		}
	}
	return words
}

func (r run) slice(start, end int) run { return run{r.text, r.bounds[start : end+1]} }

func (l *WordList) add(word run, cost int32) {
	l.Costs[word.word(0, word.len())], l.Longest = cost, max(l.Longest, word.len())
}
