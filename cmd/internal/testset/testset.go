// Package testset reads what an evaluation compares.
//
// A bilingual file or some sentence pairs go in, and texts with their reference translations come
// out. The output of another system is then matched to those texts, by line or by source.
package testset

import (
	"context"

	"github.com/alewright/alewright/cmd/internal/pipeline"
	"github.com/alewright/alewright/cmd/internal/stream"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/bank"
	"github.com/alewright/alewright/internal/past"
	"github.com/alewright/alewright/reports"
)

// Set is the texts to evaluate on.
type Set struct {
	Texts   []reports.Text
	Skipped map[corpora.Skip]int // the rows of the file that are no test, by reason

	units []corpora.Unit // that Texts were read from
	rows  int            // that the file has, with the skipped ones
	row   []int          // of each text; nil unless each is a row
}

// Read takes each row of a file as one text. Unlike learning it keeps a target that equals its
// source, since leaving a name as it is can be the right translation.
func Read(ctx context.Context, file *corpora.File, from, to string) (Set, error) {
	s := Set{Skipped: map[corpora.Skip]int{}}
	for unit, err := range stream.Until(ctx, file.Units(from, to)) {
		if err != nil {
			return Set{}, err
		}
		if reason := unit.Skip(); reason == corpora.Keep || reason == corpora.SkipUntranslated {
			unit.Source, unit.Target = unit.Plain()
			s.units, s.row = append(s.units, unit), append(s.row, s.rows)
		} else {
			s.Skipped[reason]++
		}
		s.rows++
	}
	s.Texts = Texts(s.units)
	return s, nil
}

// Texts returns units as reports take them.
func Texts(units []corpora.Unit) []reports.Text {
	texts := make([]reports.Text, len(units))
	for i, u := range units {
		texts[i] = reports.Text{Item: u.ID, Source: u.Source, Reference: u.Target}
	}
	return texts
}

// OfPairs takes each pair as one text, under the name that item gives it. It leaves out those
// of doubtful alignment, whose target may be no reference.
func OfPairs(pairs []bank.Pair, item func(*bank.Pair) string) (s Set) {
	for _, p := range pairs {
		if p.Confidence >= past.MinConfidence {
			s.Texts = append(s.Texts, reports.Text{Item: item(&p), Source: p.Source, Reference: p.Target})
		}
	}
	return s
}

// BySentence aligns the sentences inside each row that was read, and takes those as the texts.
func (s Set) BySentence(from, to *token.Language) Set {
	return OfPairs(pipeline.AlignUnits(s.units, from, to, nil).Pairs, func(p *bank.Pair) string { return p.Item })
}

// Sentences counts those of the sources.
func (s Set) Sentences(language *token.Language) (n int) {
	for _, text := range s.Texts {
		n += len(language.Sentences(text.Source))
	}
	return n
}
