package classify

import (
	"github.com/alewright/alewright/classify/internal/cluster"
	"github.com/alewright/alewright/internal/container"
)

// This file groups lexemes by their neighbours alone, before there is any entry. The groups are
// broad, like parts of speech, and are what the split stage goes by.

const (
	// maxClustered is how many of the commonest lexemes are merged into groups. The others join those groups.
	maxClustered = 400
	// minClustered is how many uses a lexeme needs to start a group.
	minClustered = 3
	// categoryRounds is how often the lexemes are grouped, each time by the groups of their neighbours.
	categoryRounds = 3
)

// fine keeps apart the lexemes whose contexts clearly differ.
var fine = cluster.Model{Concentration: 3, Cap: 40}

// categoryOverlap is how far the contexts of such groups must overlap for them to be one category.
const categoryOverlap = 0.55

// The contexts in which a lexeme is observed.
const (
	leftNeighbour = iota
	rightNeighbour
	filledSlot
	ownEnding
	targetEnding
)

// observeNeighbours notes what stands on either side of each use: a lexeme's category if it has one, and else the word itself.
func (v *Vocabulary) observeNeighbours(data *cluster.Data) {
	const edge = 0
	var symbols []uint64
	for i, uses := range v.Uses {
		symbols = append(symbols[:0], edge)
		for _, w := range v.Pairs[i].Source {
			symbols = append(symbols, container.Hash(w.Shape()))
		}
		symbols = append(symbols, edge)
		for _, u := range uses {
			for at := u.Source.Start; at < u.Source.End && v.Lexemes[u.Lexeme].Category > 0 && !v.Lexemes[u.Lexeme].Function; at++ {
				symbols[at+1] = uint64(v.Lexemes[u.Lexeme].Category)
			}
		}
		for _, u := range uses {
			start := u.Source.Start
			for start > 0 && v.Pairs[i].Source[start-1].Part() && !v.Pairs[i].Source[u.Source.End-1].Part() {
				start-- // the last part of a compound stands where the whole does
			}
			data.Add(u.Lexeme, leftNeighbour, symbols[start], 1)
			data.Add(u.Lexeme, rightNeighbour, symbols[u.Source.End+1], 1)
		}
	}
}

// commonAndRare divides the lexemes that are no function words into those that may start a group, and the rest.
func (v *Vocabulary) commonAndRare() (common, rare []int) {
	for _, n := range v.byCount() {
		switch x := &v.Lexemes[n]; {
		case x.Function:
		case len(common) < maxClustered && x.Count >= minClustered:
			common = append(common, n)
		default:
			rare = append(rare, n)
		}
	}
	return common, rare
}

// categorise sets the category of each lexeme.
func (v *Vocabulary) categorise() {
	for round := range categoryRounds {
		var data cluster.Data
		v.observeNeighbours(&data)
		common, rare := v.commonAndRare()
		groups := data.Merge(fine, cluster.Singles(common), 0)
		if round == categoryRounds-1 {
			families := data.Link(groups, categoryOverlap)
			for n, family := range families {
				families[n] = nil
				for _, member := range family {
					families[n] = append(families[n], groups[member]...)
				}
			}
			groups = families
		}
		for n, group := range groups {
			for _, x := range group {
				v.Lexemes[x].Category = n + 1
			}
		}
		for i, fit := range data.Assign(fine, groups, rare) {
			v.Lexemes[rare[i]].Category = fit.Group + 1
		}
	}
}
