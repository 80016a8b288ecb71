package files

import (
	"context"
	"fmt"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/score"
)

// Targets reads another system's translation of each text, from plain text or a bilingual file.
// It counts the texts that a bilingual file lacks, whose translations are empty.
func (s TestSet) Targets(ctx context.Context, file *corpora.File, from, to string) (targets []string, missing int, err error) {
	format, err := file.Format()
	if err != nil {
		return nil, 0, err
	}
	if format != corpora.Text {
		return s.targetsBySource(ctx, file, from, to)
	}
	targets, err = s.targetsByLine(ctx, file, to)
	return targets, 0, err
}

// targetsByLine reads a line for each text, or for each row of the test file.
func (s TestSet) targetsByLine(ctx context.Context, file *corpora.File, to string) ([]string, error) {
	var lines []string
	for unit, err := range cmdline.UntilDone(ctx, file.Sources(to)) {
		if err != nil {
			return nil, err
		}
		line, _ := unit.Plain()
		lines = append(lines, line)
	}
	wanted := len(s.Texts)
	if s.row != nil && len(lines) != wanted && len(lines) >= s.rows {
		wanted = s.rows
	}
	for len(lines) > wanted && lines[len(lines)-1] == "" {
		lines = lines[:len(lines)-1]
	}
	switch len(lines) {
	case len(s.Texts):
		return lines, nil
	case wanted:
		targets := make([]string, len(s.row))
		for i, row := range s.row {
			targets[i] = lines[row]
		}
		return targets, nil
	}
	return nil, fmt.Errorf("%s: has %s, and the test has %s; give a line for each, in order, or a bilingual file",
		file.Name(), text.Count(len(lines), "line"), text.Count(len(s.Texts), "text"))
}

func (s TestSet) targetsBySource(ctx context.Context, file *corpora.File, from, to string) (targets []string, missing int, err error) {
	found := map[string][]string{}
	for unit, err := range cmdline.UntilDone(ctx, file.Units(from, to)) {
		if err != nil {
			return nil, 0, err
		}
		source, target := unit.Plain()
		source = score.Canonical(source)
		found[source] = append(found[source], target)
	}
	targets = make([]string, len(s.Texts))
	for i, text := range s.Texts {
		source := score.Canonical(text.Source)
		left := found[source]
		if len(left) == 0 {
			missing++
			continue
		}
		targets[i] = left[0]
		if len(left) > 1 { // a repeated source takes its translations in turn
			found[source] = left[1:]
		}
	}
	if missing == len(targets) {
		return nil, 0, fmt.Errorf("%s: has none of the test's source texts", file.Name())
	}
	return targets, missing, nil
}
