package reports

import (
	"errors"
	"fmt"
	"io"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/reports/internal/blind"
)

// WriteSheet writes a sheet on which a person judges the engine against the first rival, or without
// one against the memory, not knowing which is which. It has at most n sentences on which the two
// differ, and is CSV, TSV or XLSX. It returns how many it has.
func (v *Evaluation) WriteSheet(w io.Writer, format corpora.Format, n int) (int, error) {
	if n < 1 {
		return 0, fmt.Errorf("a sheet needs at least one sentence, not %d", n)
	}
	rival, contests := v.report.Contests()
	rows := blind.Sheet(contests, n)
	if len(rows) == 0 {
		return 0, fmt.Errorf("alewright and %s agree on every sentence, so there is nothing to judge", rival)
	}
	return len(rows), blind.Write(w, format, rows)
}

// Judgement counts the verdicts of a blind comparison.
type Judgement struct {
	Ours   int `json:"alewright"` // the sentences in which the engine was preferred
	Theirs int `json:"other"`
	Equal  int `json:"equal"`
	// Score is the engine's percentage of the points, where a tie gives each side half.
	Score float64 `json:"score"`
	// P is how likely a judge without a preference would lean so far to either side.
	P float64 `json:"p"`
}

// String gives the counts in a sentence or two.
func (j *Judgement) String() string { return (*blind.Result)(j).String() }

// ReadSheet counts the verdicts in a sheet that [Evaluation.WriteSheet] wrote and a person filled in.
func ReadSheet(path string) (*Judgement, error) {
	file, err := corpora.Open(path, corpora.Options{SourceColumn: blind.KeyColumn, TargetColumn: blind.VerdictColumn})
	if err != nil {
		return nil, err
	}
	var rows []corpora.Unit
	for row, err := range file.Units("key", "verdict") {
		if err != nil && len(rows) == 0 && hasKeys(file) {
			break // the reader found no pair only because no verdict is filled in
		} else if err != nil {
			return nil, err
		}
		rows = append(rows, row)
	}
	j, err := blind.Count(rows)
	if errors.Is(err, blind.ErrUnjudged) {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return (*Judgement)(j), err
}

func hasKeys(file *corpora.File) bool {
	for _, err := range file.Sources("key") {
		return err == nil
	}
	return false
}

// AddJudgement adds a person's preferences to the report.
func (v *Evaluation) AddJudgement(j *Judgement) { v.report.Judged = (*blind.Result)(j) }
