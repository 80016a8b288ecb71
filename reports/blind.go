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
	rival, contests := v.report.Contests()
	rows := blind.Sheet(contests, n)
	if len(rows) == 0 {
		return 0, fmt.Errorf("alewright and %s agree on every sentence, so there is nothing to judge", rival)
	}
	return len(rows), blind.Write(w, format, rows)
}

// Judgement is a person's preferences. It can be printed, or encoded as JSON.
type Judgement = blind.Result

// ReadSheet counts the verdicts in a sheet that [Evaluation.WriteSheet] wrote and a person filled in.
func ReadSheet(path string) (*Judgement, error) {
	file, err := corpora.Open(path, corpora.Options{SourceColumn: blind.KeyColumn, TargetColumn: blind.VerdictColumn})
	if err != nil {
		return nil, err
	}
	var rows []corpora.Unit
	for row, err := range file.Units("key", "verdict") {
		if err != nil && len(rows) == 0 && hasKeys(file) {
			break // it is a sheet, and has no pair because it has no verdict
		} else if err != nil {
			return nil, err
		}
		rows = append(rows, row)
	}
	j, err := blind.Count(rows)
	if errors.Is(err, blind.ErrUnjudged) {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return j, err
}

func hasKeys(file *corpora.File) bool {
	for _, err := range file.Sources("key") {
		return err == nil
	}
	return false
}

// AddJudgement adds a person's preferences to the report.
func (v *Evaluation) AddJudgement(j *Judgement) { v.report.Judged = j }
