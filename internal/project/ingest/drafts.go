package ingest

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project"
)

// This file keeps a project from learning its own guesses. A mark in a file cannot do that alone: a
// table may have no place for one, and a person who rewrites a row may leave it on.

// DraftsFile lists the doubtful drafts that were written into files. Each line has a hash of the
// source, one of the translation, and whether the file marked it.
const DraftsFile = project.WorkDir + "/drafts.txt"

// SkipDraft is the reason not to learn from a doubtful draft of ours that nobody has touched.
const SkipDraft corpora.Skip = "untouched drafts"

const markedWord, unmarkedWord = "marked", "unmarked"

// Drafts is a project's record of them. A nil one knows of none.
type Drafts struct {
	// Accept has untouched drafts learned like any translation.
	Accept bool

	path     string
	sources  map[uint64]bool
	unmarked map[[2]uint64]bool // for each draft, whether some file had it without a mark
	unsaved  []byte
}

// ReadDrafts reads the record of the project in dir, which need not exist.
func ReadDrafts(dir string) (*Drafts, error) {
	d := &Drafts{path: filepath.Join(dir, filepath.FromSlash(DraftsFile)), sources: map[uint64]bool{}, unmarked: map[[2]uint64]bool{}}
	data, err := os.ReadFile(d.path)
	if errors.Is(err, fs.ErrNotExist) {
		return d, nil
	}
	for line := range bytes.Lines(data) {
		if cells := strings.Fields(string(line)); len(cells) == 3 { // any other was cut short by a crash, or left by a merge
			source, sourceErr := strconv.ParseUint(cells[0], 16, 64)
			target, targetErr := strconv.ParseUint(cells[1], 16, 64)
			if sourceErr == nil && targetErr == nil {
				d.note([2]uint64{source, target}, cells[2] == markedWord)
			}
		}
	}
	return d, err
}

// note reports whether it was news.
func (d *Drafts) note(key [2]uint64, marked bool) bool {
	unmarked, known := d.unmarked[key]
	d.sources[key[0]], d.unmarked[key] = true, unmarked || !marked
	return !known || !unmarked && !marked
}

func keyOf(u corpora.Unit) (key [2]uint64) {
	source, target := u.Plain()
	for side, text := range [...]string{source, target} {
		sum := sha256.Sum256([]byte(strings.Join(strings.Fields(text), " ")))
		key[side] = binary.BigEndian.Uint64(sum[:])
	}
	return key
}

// hasMarks reports whether every file of a format says which of its translations are drafts.
func hasMarks(f corpora.Format) bool {
	return f == corpora.PO || f == corpora.XLIFF || f == corpora.TMX
}

// Watch makes a job note the doubtful drafts that it writes in a format, for [Drafts.Save].
// withStatus says that a table has a column for the mark.
func (d *Drafts) Watch(job *corpora.Job, f corpora.Format, withStatus bool) {
	marked, word := withStatus || hasMarks(f), unmarkedWord
	if marked {
		word = markedWord
	}
	job.Visit = func(u corpora.Unit) {
		if !u.Fuzzy {
			return
		}
		if key := keyOf(u); d.note(key, marked) {
			d.unsaved = fmt.Appendf(d.unsaved, "%016x %016x %s\n", key[0], key[1], word)
		}
	}
}

// Save adds what has been noted to the record.
func (d *Drafts) Save() error {
	if len(d.unsaved) == 0 {
		return nil
	}
	lines := d.unsaved
	d.unsaved = nil
	return project.AppendLines(d.path, lines)
}

// Skip is like [corpora.Unit.Skip] for a unit from a file of some format, and also knows the project's
// own drafts. One is learned once a person has rewritten it, or has taken its mark off.
func (d *Drafts) Skip(u corpora.Unit, f corpora.Format) corpora.Skip {
	reason := u.Skip()
	if d == nil || len(d.sources) == 0 || reason != corpora.Keep && reason != corpora.SkipFuzzy {
		return reason
	}
	key := keyOf(u)
	unmarked, untouched := d.unmarked[key]
	switch {
	case untouched && !d.Accept && (u.Fuzzy || unmarked && !hasMarks(f)):
		return SkipDraft
	case d.sources[key[0]]:
		u.Fuzzy = false
		return u.Skip()
	}
	return reason
}
