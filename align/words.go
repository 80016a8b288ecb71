package align

import (
	"math"

	"github.com/alewright/alewright/align/internal/hmm"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
)

// This file aligns words. Their links are chosen from the posteriors of package hmm by Koehn's
// grow-diag-final-and.

// Pair is a sentence and its translation, standing for every past occurrence of the two.
type Pair struct {
	Source, Target []phrase.Word
	Links          []Link // by source word, then target word
	// Fit is the share of the words that a link surely accounts for. It is low in a free
	// translation, and lower still where the two sides do not belong together.
	Fit float64

	Occurrences []Occurrence // latest first
}

// Occurrence is one place where a pair was found.
type Occurrence struct {
	ID     int64   // in the bank
	Weight float64 // how much it counts, from 0 to 1: less if it is old or doubtfully aligned
}

// Link joins a source word and a target word, by their places in the pair.
type Link struct{ Source, Target int }

// NewPairs cuts sentences and their translations into words, for [Words] to link. Compounds are cut
// by what all the sentences show. Each pair occurs once, with its index as the ID.
func NewPairs(sentences [][2]string, from, to *token.Language) []Pair {
	var sources, targets []string
	for _, s := range sentences {
		sources, targets = append(sources, s[0]), append(targets, s[1])
	}
	sourceReader, targetReader := segment.NewReader(from, sources), segment.NewReader(to, targets)
	pairs := make([]Pair, len(sentences))
	for i := range pairs {
		source, target := segment.Translated(sourceReader.Past(sources[i]), targetReader.Past(targets[i]))
		pairs[i] = Pair{Source: source, Target: target, Occurrences: []Occurrence{{ID: int64(i), Weight: 1}}}
	}
	return pairs
}

// MaxWords is the length of the longest sentence whose words are aligned. Time grows with its square.
const MaxWords = 120

const (
	// agreedLink is the least product of the two directions' posteriors for a sure link, and
	// likelyLink the least posterior in one direction for a link beside a sure one. Lower values
	// link more words, which gives fewer and safer phrases.
	agreedLink, likelyLink = 0.2, 0.5
)

// Words sets the links and the fit of each pair, with models that it learns from the pairs alone.
// The two words of a known term count as if they were spelled the same.
func Words(pairs []Pair, known []Term) {
	spelling := newSpelling(known)
	var corpus hmm.Corpus
	var aligned []*Pair
	for i := range pairs {
		p := &pairs[i]
		p.Links, p.Fit = nil, 0
		if min(len(p.Source), len(p.Target)) > 0 && max(len(p.Source), len(p.Target)) <= MaxWords {
			aligned = append(aligned, p)
			corpus.Sentences = append(corpus.Sentences, hmm.Sentence{spelling.number(0, p.Source), spelling.number(1, p.Target)})
		}
	}
	corpus.Stems, corpus.Odds = spelling.stems(), spelling.odds
	hmm.Align(corpus, func(i int, posteriors hmm.Posteriors) { aligned[i].link(posteriors) })
}

// link takes copied values and the links that both directions agree on, then those of either
// direction that attach a free word beside them, and last those between two free words.
func (p *Pair) link(posteriors hmm.Posteriors) {
	g := newGrid(len(p.Source), len(p.Target))
	for _, value := range p.Values() {
		for source := range p.Source {
			posteriors[source*g.columns+value.Target] = [2]float32{}
		}
		clear(posteriors[value.Source*g.columns:][:g.columns])
		posteriors[value.Source*g.columns+value.Target] = [2]float32{1, 1}
	}
	var likely []Link
	for cell, both := range posteriors {
		link := Link{cell / g.columns, cell % g.columns}
		p.Fit += 2 * float64(both[0]*both[1]) / float64(len(p.Source)+len(p.Target))
		if both[0]*both[1] >= agreedLink {
			g.add(link)
		} else if max(both[0], both[1]) >= likelyLink {
			likely = append(likely, link)
		}
	}
	for grown := true; grown; {
		grown = false
		for _, link := range likely {
			if g.free(link) > 0 && g.touches(link) {
				g.add(link)
				grown = true
			}
		}
	}
	for _, link := range likely {
		if g.free(link) == 2 {
			g.add(link)
		}
	}
	for cell, set := range g.cells {
		if set {
			p.Links = append(p.Links, Link{cell / g.columns, cell % g.columns})
		}
	}
}

// grid is a set of links.
type grid struct {
	columns int       // the number of target words
	cells   []bool    // by source word, then target word
	linked  [2][]bool // for each side and word, whether it has a link
}

func newGrid(rows, columns int) *grid {
	return &grid{columns: columns, cells: make([]bool, rows*columns), linked: [2][]bool{make([]bool, rows), make([]bool, columns)}}
}

func (g *grid) add(l Link) {
	g.cells[l.Source*g.columns+l.Target], g.linked[0][l.Source], g.linked[1][l.Target] = true, true, true
}

// free returns how many of a link's two words have no link yet.
func (g *grid) free(l Link) (n int) {
	for side, word := range [2]int{l.Source, l.Target} {
		if !g.linked[side][word] {
			n++
		}
	}
	return n
}

// touches reports whether the grid has a link beside l, diagonals included.
func (g *grid) touches(l Link) bool {
	for source := max(0, l.Source-1); source <= min(len(g.linked[0])-1, l.Source+1); source++ {
		for target := max(0, l.Target-1); target <= min(g.columns-1, l.Target+1); target++ {
			if g.cells[source*g.columns+target] {
				return true
			}
		}
	}
	return false
}

// Weight returns how much the pair counts in all.
func (p *Pair) Weight() (sum float64) {
	for _, o := range p.Occurrences {
		sum += o.Weight
	}
	return sum
}

// Novelty returns how much the pair counts as evidence about other sentences. It grows with the
// root of its repetitions, since a stock sentence is one decision of a translator, often copied.
func (p *Pair) Novelty() float64 {
	var sum float64
	for _, o := range p.Occurrences {
		sum += o.Weight * o.Weight
	}
	return math.Sqrt(sum)
}
