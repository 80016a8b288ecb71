package files

import (
	"context"
	"strings"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/token"
)

// This file takes package align from files to files. A document and its translation go in, or two
// folders of them, or corpora. They are cut into sentences and aligned. Out come the sentence pairs as
// a corpus, the beads by their numbers, or the words that are linked within the pairs.

// Bitexts is what was read: an item for each pair of documents, or for each unit of a corpus.
type Bitexts struct {
	Files []string // all that were looked at

	arguments []string // the files or folders, as they were named
	codes     [2]string
	languages [2]*token.Language
	known     []align.Term
	items     []align.Item
	segmented bool

	units     []corpora.Unit  // for each item, if they came from corpora
	documents []documentPair  // or else these,
	lines     [][2]linePlaces // with the places of their sentences
}

// linePlaces is the line on which each sentence of a document starts, and how many lines it has.
type linePlaces struct {
	starts []int
	total  int
}

// BeadFilter says which beads are written.
type BeadFilter struct {
	MinConfidence float64
	Unpaired      bool // also the sentences that have no partner
}

// Alignment is the beads of some texts.
type Alignment struct {
	*Bitexts
	BeadFilter
	align.Result
}

// Align pairs the sentences. If ctx is done first, it returns at once and leaves the work to run out.
func (t *Bitexts) Align(ctx context.Context, filter BeadFilter) (Alignment, error) {
	done := make(chan align.Result, 1)
	go func() { done <- align.Sentences(t.items, align.Options{Known: t.known}) }()
	select {
	case result := <-done:
		return Alignment{t, filter, result}, nil
	case <-ctx.Done():
		return Alignment{}, ctx.Err()
	}
}

const (
	// likely is the confidence from which a pair is more probably right than wrong.
	likely = 0.5
	// minPairedShare is how much of the shorter of two documents in a folder must be in likely pairs
	// for them to pass as translations. Higher values also warn of documents that overlap in part.
	minPairedShare = 0.3
)

// AlignmentSummary counts the beads of an alignment.
type AlignmentSummary struct {
	Pairs, Unpaired int
	Doubtful        int      // of the pairs, those that are more probably wrong than right
	Withheld        int      // of the pairs, those under the filter's confidence
	Unrelated       []string // the texts that seem to be no translations, as in "a.txt and b.txt"
}

// Summary counts the beads, and names the texts that do not seem to belong together.
func (a Alignment) Summary() (s AlignmentSummary) {
	if a.Unrelated && a.documents == nil {
		s.Unrelated = []string{"the two sides of " + strings.Join(a.arguments, ", ")}
	} else if a.Unrelated {
		s.Unrelated = []string{strings.Join(a.arguments, " and ")}
	}
	for n, beads := range a.Beads {
		likelyPairs := 0
		for _, bead := range beads {
			if bead.Source.Len() == 0 || bead.Target.Len() == 0 {
				s.Unpaired++
				continue
			}
			s.Pairs++
			if bead.Confidence < likely {
				s.Doubtful++
			} else {
				likelyPairs++
			}
			if bead.Confidence < a.MinConfidence {
				s.Withheld++
			}
		}
		shorter := min(len(a.items[n].Source), len(a.items[n].Target))
		if len(a.documents) > 1 && !a.Unrelated && float64(likelyPairs) < minPairedShare*float64(shorter) {
			s.Unrelated = append(s.Unrelated, strings.Join(a.documents[n][:], " and "))
		}
	}
	return s
}
