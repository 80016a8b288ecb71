package files

import (
	"context"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/ingest"
	"github.com/alewright/alewright/internal/project/training"
	"github.com/alewright/alewright/learn"
	"github.com/alewright/alewright/reports"
)

// This file reads what an evaluation compares. A bilingual file or some sentence pairs go in, and
// texts with their reference translations come out. The output of another system is then matched to
// those texts, by line or by source.

// TestSet is the texts to evaluate on.
type TestSet struct {
	Texts   []reports.Text
	Skipped map[corpora.Skip]int // the rows of the file that are no test, by reason

	units []corpora.Unit // that Texts were read from
	rows  int            // that the file has, with the skipped ones
	row   []int          // of each text; nil unless each is a row
}

// ReadTestSet takes each row of a file as one text. Unlike learning it keeps a target that equals its
// source, since leaving a name as it is can be the right translation.
func ReadTestSet(ctx context.Context, file *corpora.File, from, to string) (TestSet, error) {
	s := TestSet{Skipped: map[corpora.Skip]int{}}
	for unit, err := range cmdline.UntilDone(ctx, file.Units(from, to)) {
		if err != nil {
			return TestSet{}, err
		}
		if reason := unit.Skip(); reason == corpora.Keep || reason == corpora.SkipUntranslated {
			unit.Source, unit.Target = unit.Plain()
			s.units, s.row = append(s.units, unit), append(s.row, s.rows)
		} else {
			s.Skipped[reason]++
		}
		s.rows++
	}
	s.Texts = ReportTexts(s.units)
	return s, nil
}

// ReportTexts returns units as reports take them.
func ReportTexts(units []corpora.Unit) []reports.Text {
	texts := make([]reports.Text, len(units))
	for i, u := range units {
		texts[i] = reports.Text{Item: u.ID, Source: u.Source, Reference: u.Target}
	}
	return texts
}

// BySentence aligns the sentences inside each row that was read, and takes those as the texts.
// It leaves out those of doubtful alignment, whose target may be no reference.
func (s TestSet) BySentence(from, to *token.Language) TestSet {
	var sentences TestSet
	for _, p := range ingest.AlignUnits(s.units, from, to, nil).Pairs {
		if p.Confidence >= training.MinConfidence {
			sentences.Texts = append(sentences.Texts, reports.Text{Item: p.Item, Source: p.Source, Reference: p.Target})
		}
	}
	return sentences
}

// Sentences counts those of the sources.
func (s TestSet) Sentences(language *token.Language) (n int) {
	for _, text := range s.Texts {
		n += len(language.Sentences(text.Source))
	}
	return n
}

// GrowingParts returns an eighth, a quarter and a half of the bank, for a learning curve. It leaves
// out a part that is no larger than the one before, or is the whole.
func GrowingParts(b learn.Bank) (parts []learn.Bank) {
	size := 0
	for _, share := range []float64{1.0 / 8, 1.0 / 4, 1.0 / 2} {
		if part, _ := b.Split(share); size < part.Len() && part.Len() < b.Len() {
			parts, size = append(parts, part), part.Len()
		}
	}
	return parts
}
