package classify

import (
	"math"
	"slices"

	"github.com/alewright/alewright/internal/text"
)

// This file proposes the forms that no past sentence happens to show, by analogy with words that have them.

const (
	// minCellShare is the least share of a class's words that must show a cell for the others to be given it.
	minCellShare = 0.2
	// minAgreement is the least share of the models' votes that a form of the target language needs.
	// A wrong one would be written, whereas a wrong form of the source language only never matches.
	minAgreement = 0.7
	// suffixVote is how many times more a model counts for each last letter that it shares with the word.
	suffixVote = 6.0
	// regularVote is how many such letters it is worth that all models change alike between two cells.
	regularVote = 4
	// maxModels is how many words are asked about one cell.
	maxModels = 200
)

// complete gives each paradigm the cells that others of its class have, and the one that it is listed under.
func (in *inflection) complete(paradigms []*paradigm, axes map[string]cell) {
	type kind struct{ class, pos string }
	type kindCell struct {
		kind
		cell
	}
	type posCell struct {
		pos string
		cell
	}
	words, showing, cells, models := map[kind]float64{}, map[kindCell]float64{}, map[kind][]cell{}, map[posCell][]*paradigm{}
	for _, p := range paradigms {
		k := kind{in.Lexemes[p.lexeme].Class, p.pos}
		words[k]++
		for _, c := range p.tables[in.side].cells {
			if showing[kindCell{k, c}]++; showing[kindCell{k, c}] == 1 {
				cells[k] = append(cells[k], c)
			}
			if at := (posCell{p.pos, c}); len(p.tables[in.side].cells) > 1 && len(models[at]) < maxModels {
				models[at] = append(models[at], p)
			}
		}
	}
	guessed := make([]table, len(paradigms))
	for n, p := range paradigms {
		k := kind{in.Lexemes[p.lexeme].Class, p.pos}
		if k.class == "" || axes[p.pos] == (cell{}) {
			continue
		}
		for _, c := range cells[k] {
			if _, ok := p.tables[in.side].get(c); ok || showing[kindCell{k, c}] < max(2, minCellShare*words[k]) {
				continue
			}
			if form, share := in.analogy(p, c, models[posCell{p.pos, c}]); form != "" && (share >= minAgreement || in.side == source && c != (cell{})) {
				guessed[n].put(c, form)
			}
		}
	}
	for n, p := range paradigms {
		t := &p.tables[in.side]
		t.cells, t.forms = slices.Concat(t.cells, guessed[n].cells), slices.Concat(t.forms, guessed[n].forms)
	}
}

// analogy returns the form that most models vote for, and its share of the votes. Each model votes
// from every cell that it shares with the word, and counts more the more alike their forms end there.
func (in *inflection) analogy(p *paradigm, wanted cell, models []*paradigm) (form string, share float64) {
	const longest = 5 // letters compared
	var votes tally
	own := &p.tables[in.side]
	for n, c := range own.cells {
		var changes, made tally
		for _, model := range models {
			from, ok := model.tables[in.side].get(c)
			if !ok {
				continue
			}
			result, _ := model.tables[in.side].get(wanted)
			change := text.ChangeBetween(from, result)
			changes.add(change.Cut+" "+change.Add, 1)
			if form, ok := text.Analogy(from, result, own.forms[n]); ok {
				weight := math.Pow(suffixVote, float64(min(longest, text.SharedEnding(from, own.forms[n])))) * text.Harmony(from, own.forms[n])
				if in.genders[model.lexeme] != in.genders[p.lexeme] {
					weight /= suffixVote
				}
				made.add(form, weight)
			}
		}
		_, regularity := changes.best()
		for i, form := range made.keys {
			votes.add(form, made.counts[i]*math.Pow(suffixVote, regularVote*regularity))
		}
	}
	return votes.best()
}
