package project

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"maps"
	"os"
	"strconv"

	"github.com/alewright/alewright/internal/text"
)

// logIndex is what every decision needs to know of those before it.
type logIndex struct {
	text     []byte            // the log, with LF for every line end
	standing map[string]Action // by ID
	lastOp   int
}

// indexLog reads as much of the log as there was when the project was opened.
func (p *Project) indexLog() (*logIndex, error) {
	info, ok := p.listing[DecisionsFile]
	if !ok {
		return &logIndex{}, nil
	}
	s, err := os.ReadFile(p.path(DecisionsFile))
	if err != nil {
		return nil, err
	}
	s = bytes.TrimPrefix(s[:min(int64(len(s)), info.Size())], []byte(text.BOM))
	if bytes.Contains(s, []byte("{\x00")) {
		return nil, fmt.Errorf("%s: has been saved as UTF-16; save it again as UTF-8", DecisionsFile)
	}
	if bytes.IndexByte(s, '\r') >= 0 { // JSON has none inside a string, so each is a line end
		s = bytes.ReplaceAll(bytes.ReplaceAll(s, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	if err := ConflictMarker(DecisionsFile, s); err != nil {
		return nil, err
	}
	index := &logIndex{text: s, standing: make(map[string]Action, bytes.Count(s, []byte{'\n'}))}
	overruled := map[string][]Action{} // by ID, the decisions that an undo would bring back, latest last
	for number, line := range logLines(s) {
		d, err := skim(number, line)
		if err != nil {
			return nil, err
		}
		index.lastOp = max(index.lastOp, d.Op)
		if d.Action != Undo {
			if earlier, ok := index.standing[d.ID]; ok {
				overruled[d.ID] = append(overruled[d.ID], earlier)
			}
			index.standing[d.ID] = d.Action
		} else if last := len(overruled[d.ID]) - 1; last >= 0 {
			index.standing[d.ID], overruled[d.ID] = overruled[d.ID][last], overruled[d.ID][:last]
		} else {
			delete(index.standing, d.ID)
		}
	}
	maps.DeleteFunc(index.standing, func(_ string, action Action) bool { return action == Supersede })
	return index, nil
}

// logLines yields the lines that are not blank, with their numbers.
func logLines(text []byte) iter.Seq2[int, []byte] {
	return func(yield func(int, []byte) bool) {
		number := 0
		for line := range bytes.Lines(text) {
			number++
			if line = bytes.TrimSpace(line); len(line) > 0 && !yield(number, line) {
				return
			}
		}
	}
}

// skim reads Op, ID, Action, Time and Who. From a line as Log writes it, that is twenty times quicker than decode.
func skim(number int, line []byte) (Decision, error) {
	rest, ok1 := bytes.CutPrefix(line, []byte(`{"op":`))
	digits, rest, ok2 := bytes.Cut(rest, []byte(`,"id":"`))
	id, rest, ok3 := bytes.Cut(rest, []byte(`","action":"`))
	action, rest, ok4 := bytes.Cut(rest, []byte(`","time":"`))
	when, rest, ok5 := bytes.Cut(rest, []byte(`","who":"`))
	who, _, ok6 := bytes.Cut(rest, []byte(`"`))
	op, err := strconv.Atoi(string(digits))
	d := Decision{Op: op, ID: string(id), Who: string(who)}
	plain := !bytes.ContainsAny(id, `"\`) && !bytes.ContainsAny(who, `\`)
	if ok1 && ok2 && ok3 && ok4 && ok5 && ok6 && err == nil && line[len(line)-1] == '}' && plain && d.Time.UnmarshalText(when) == nil {
		for _, known := range [...]Action{Approve, Reject, Edit, Retire, Supersede, Undo} {
			if string(action) == string(known) {
				d.Action = known
				return d, nil
			}
		}
	}
	return decode(number, line)
}

func decode(number int, line []byte) (d Decision, err error) {
	if err = json.Unmarshal(line, &d); err == nil && (d.ID == "" || d.Action == "") {
		err = errors.New(`it lacks "id" or "action"`)
	}
	if err != nil {
		return d, notDecision(number, err)
	}
	return d, nil
}

func notDecision(number int, cause error) error {
	return fmt.Errorf("%s:%d: this line is not a decision (%w); mend or delete it", DecisionsFile, number, cause)
}

// logEnd returns the size of the log, and whether its last line is ended.
func logEnd(path string) (size int64, ended bool, err error) {
	file, err := os.Open(path)
	if err != nil {
		return 0, true, ignoreAbsence(err)
	}
	defer file.Close()
	if size, err = file.Seek(0, io.SeekEnd); size == 0 {
		return 0, true, err
	}
	var last [1]byte
	_, err = file.ReadAt(last[:], size-1)
	return size, last[0] == '\n', err
}
