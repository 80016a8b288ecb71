package project

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"os/user"
	"time"
)

// Action is what was decided about a candidate, an entry or a row.
type Action string

// The actions. Each but Supersede and Undo keeps its ID from being proposed again.
const (
	Approve   Action = "approve"
	Reject    Action = "reject"
	Edit      Action = "edit"      // an entry or row was rewritten, or a candidate approved in another wording
	Retire    Action = "retire"    // an entry or row was removed
	Supersede Action = "supersede" // an entry or row was removed because others derive it
	Undo      Action = "undo"      // the latest decision on the ID was taken back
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

// SameOperation reports whether two decisions were made by one command. Their number alone does
// not tell: two clones count on from the same one, and a merge keeps both.
func (d Decision) SameOperation(other Decision) bool {
	return d.Op == other.Op && d.Who == other.Who && d.Time.Equal(other.Time)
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
	op, now, who := index.lastOp+1, time.Now().UTC().Truncate(time.Second), User()
	for _, d := range decisions {
		d.Op, d.Time, d.Who = op, now, who
		if err := encoder.Encode(d); err != nil {
			return 0, err
		}
	}
	tx.decisions = lines.Bytes()
	return op, nil
}

// User returns the name under which decisions are logged.
func User() string {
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
// It is shown only Op, ID, Action, Time and Who, which are cheap to read.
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
