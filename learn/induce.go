package learn

import (
	"sync"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/generalise"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/learn/internal/tuning"
	"github.com/alewright/alewright/split"
)

// induce runs the stages from linked pairs to the two layers: the grammar, and the draft material.
func induce(pairs []align.Pair, approved *translate.Material, others []candidate.Candidate) (layers tuning.Layers) {
	cuts := split.Learn(pairs)
	var both sync.WaitGroup
	both.Go(func() {
		layers.Fragments = generalise.Entries(split.Entries(pairs, cuts), approved.From, approved.To).Candidates
		for i := range layers.Fragments {
			c := &layers.Fragments[i]
			if c.Kind = candidate.Fragment; c.Entry != nil {
				c.Entry.Name = string(c.Kind)
			}
			c.ID, c.Slots = candidate.FragmentMark+c.ID, nil
		}
	})
	words := classify.Lexemes(pairs, approved.From, approved.To)
	trees := split.Trees(words.Pairs, words.Leaves(), cuts, words.Languages[0], words.Languages[1])
	layers.Grammar = generalise.Induce(words, trees, classify.Known{Entries: approved.Entries, Tables: approved.Tables, Pending: others})
	both.Wait()
	return layers
}
