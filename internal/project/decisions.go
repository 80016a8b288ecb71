package project

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"os/user"
	"strconv"
	"time"

	"github.com/alewright/alewright/internal/textfile"
)

// Action is what was decided about a candidate, an entry or a row.
type Action string

// The actions. Each but Undo keeps its ID from being proposed again.
const (
	Approve Action = "approve"
	Reject  Action = "reject"
	Edit    Action = "edit"   // an entry or row was rewritten, or a candidate approved in another wording
	Retire  Action = "retire" // an entry or row was removed
	Undo    Action = "undo"   // the latest decision on the ID was taken back
)

// Decision is one line of decisions.jsonl.
type Decision struct {
	Op      int       `json:"op"` // numbers the operations; the decisions of a bulk operation share one
	ID      string    `json:"id"`
	Action  Action    `json:"action"`
	Time    time.Time `json:"time"`
	Who     string    `json:"who"`
	How     string    `json:"how,omitempty"`    // such as "approve --top 500"
	Undoes  int       `json:"undoes,omitempty"` // the operation that an Undo takes back
	Text    string    `json:"text,omitempty"`   // what was decided on, where no change shows it
	Changes []Change  `json:"changes,omitempty"`
}

// Change is an entry or a line of a table that was added, removed or rewritten.
type Change struct {
	File   string `json:"file"`
	Line   int    `json:"line,omitempty"` // where it stood, if it was removed
	Before string `json:"before,omitempty"`
	After  string `json:"after,omitempty"`
}

// Log records decisions as one operation, and returns its number. It fills in Op, Time and Who,
// which is $ALEWRIGHT_USER or else the login name. A transaction logs at most one operation.
func (tx *Tx) Log(decisions []Decision) (op int, err error) {
	index, err := tx.log()
	if err != nil || len(decisions) == 0 {
		return 0, err
	}
	if len(tx.decisions) > 0 {
		return 0, errors.New("project: a second operation logged in one transaction")
	}
	var lines bytes.Buffer
	encoder := json.NewEncoder(&lines)
	encoder.SetEscapeHTML(false)
	op, now, who := index.lastOp+1, time.Now().UTC().Truncate(time.Second), whoAmI()
	for _, d := range decisions {
		d.Op, d.Time, d.Who = op, now, cmp.Or(d.Who, who)
		if err := encoder.Encode(d); err != nil {
			return 0, err
		}
	}
	tx.decisions = lines.Bytes()
	return op, nil
}

func whoAmI() string {
	if name := os.Getenv("ALEWRIGHT_USER"); name != "" {
		return name
	}
	if current, err := user.Current(); err == nil {
		return current.Username
	}
	return "unknown"
}

// Decided returns the decision that stands on each ID.
func (p *Project) Decided() (map[string]Action, error) {
	index, err := p.log()
	if err != nil {
		return nil, err
	}
	return index.standing, nil
}

// Decisions returns the lines of the log that wanted accepts, oldest first; nil accepts all.
// It is shown only Op, ID and Action, which are cheap to read.
func (p *Project) Decisions(wanted func(Decision) bool) ([]Decision, error) {
	index, err := p.log()
	if err != nil {
		return nil, err
	}
	var decisions []Decision
	for number, line := range logLines(index.text) {
		d, err := skim(number, line)
		if err != nil || wanted != nil && !wanted(d) {
			continue // indexLog has reported what cannot be skimmed
		}
		whole, err := decode(number, line)
		if err != nil {
			return nil, err
		}
		if whole.Op != d.Op || whole.ID != d.ID || whole.Action != d.Action {
			return nil, notDecision(number, errors.New("it has a key twice"))
		}
		decisions = append(decisions, whole)
	}
	return decisions, nil
}

// logIndex is what every decision needs to know of those before it.
type logIndex struct {
	text     []byte
	standing map[string]Action
	lastOp   int
}

// indexLog reads as much of the log as there was when the project was opened.
func (p *Project) indexLog() (*logIndex, error) {
	info, ok := p.listing[DecisionsFile]
	if !ok {
		return &logIndex{}, nil
	}
	text, err := os.ReadFile(p.path(DecisionsFile))
	if err != nil {
		return nil, err
	}
	text = bytes.TrimPrefix(text[:min(int64(len(text)), info.Size())], []byte(textfile.BOM))
	if bytes.Contains(text, []byte("{\x00")) {
		return nil, fmt.Errorf("%s: has been saved as UTF-16; save it again as UTF-8", DecisionsFile)
	}
	if bytes.IndexByte(text, '\r') >= 0 { // JSON has none inside a string, so each is a line end
		text = bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	index := &logIndex{text: text, standing: make(map[string]Action, bytes.Count(text, []byte{'\n'}))}
	overruled := map[string][]Action{}
	for number, line := range logLines(text) {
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

// skim reads Op, ID and Action. From a line as Log writes it, that is twenty times quicker than decode.
func skim(number int, line []byte) (Decision, error) {
	rest, ok1 := bytes.CutPrefix(line, []byte(`{"op":`))
	digits, rest, ok2 := bytes.Cut(rest, []byte(`,"id":"`))
	id, rest, ok3 := bytes.Cut(rest, []byte(`","action":"`))
	action, _, ok4 := bytes.Cut(rest, []byte(`",`))
	op, err := strconv.Atoi(string(digits))
	if ok1 && ok2 && ok3 && ok4 && err == nil && line[len(line)-1] == '}' && !bytes.ContainsAny(id, `"\`) {
		for _, known := range [...]Action{Approve, Reject, Edit, Retire, Undo} {
			if string(action) == string(known) {
				return Decision{Op: op, ID: string(id), Action: known}, nil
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
