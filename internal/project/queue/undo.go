package queue

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// Undo takes back the operation with a number, or with 0 the latest that stands. Its candidates are
// pending again. It refuses if an entry or row has been changed since, by hand or by another
// operation. Forms and features stay unless the operation is the latest, as later ones may need them.
func Undo(tx *project.Tx, op int, how string) (Outcome, error) {
	standing, err := standingOperations(tx.Project)
	if err != nil {
		return Outcome{}, err
	}
	if len(standing) == 0 {
		return Outcome{}, errors.New("there is no decision to undo")
	}
	at := choose(standing, op)
	if at < 0 {
		return Outcome{}, fmt.Errorf("operation %d is not in %s, or has been undone; the latest is %d", op, project.DecisionsFile, standing[len(standing)-1].Op)
	}
	op, later := standing[at].Op, standing[at+1:]
	decisions, err := tx.Decisions(standing[at].SameOperation)
	if err != nil {
		return Outcome{}, err
	}
	if len(later) > 0 {
		if err := checkNotOverruled(tx.Project, decisions, later); err != nil {
			return Outcome{}, fmt.Errorf("operation %d cannot be undone: %w", op, err)
		}
	}
	d, err := newDraft(tx)
	if err != nil {
		return Outcome{}, err
	}
	u := undoer{draft: d, latest: len(later) == 0, decisions: decisions}
	for _, decision := range slices.Backward(decisions) {
		for _, change := range slices.Backward(decision.Changes) {
			if err := u.revert(change); err != nil {
				return Outcome{}, fmt.Errorf("operation %d cannot be undone: %w", op, err)
			}
		}
		d.decisions = append(d.decisions, project.Decision{ID: decision.ID, Action: project.Undo, Undoes: op})
	}
	return d.commit(how)
}

// choose returns the place of the operation with a number, or with 0 that of the latest, or -1.
// Where a merge has left several with the number, it is the user's own.
func choose(standing []project.Decision, op int) int {
	op = cmp.Or(op, standing[len(standing)-1].Op)
	user, at := project.User(), -1
	for i, d := range standing {
		if d.Op == op && (at < 0 || d.Who == user || standing[at].Who != user) {
			at = i
		}
	}
	return at
}

// checkNotOverruled returns an error if a later operation has decided on one of the same IDs.
// An undo in the log cancels the latest decision on its ID, so that operation must be undone first.
func checkNotOverruled(p *project.Project, decisions, later []project.Decision) error {
	ids := make(map[string]bool, len(decisions))
	for _, d := range decisions {
		ids[d.ID] = true
	}
	overruling, err := p.Decisions(func(d project.Decision) bool { return ids[d.ID] && slices.ContainsFunc(later, d.SameOperation) })
	if len(overruling) == 0 {
		return err
	}
	last := overruling[len(overruling)-1]
	return fmt.Errorf("operation %d has decided on %s since; undo that first", last.Op, last.ID)
}

// standingOperations lists, oldest first, the operations that are no undoing and have not been undone.
// Each is given by its last decision, which is the first that an undoing names.
func standingOperations(p *project.Project) (standing []project.Decision, err error) {
	// The filter sees every line, and only the first line of each undoing need be read in full.
	var last project.Decision
	undoings, err := p.Decisions(func(d project.Decision) bool {
		first := !d.SameOperation(last)
		switch last = d; {
		case d.Action == project.Undo:
			return first
		case first || len(standing) == 0:
			standing = append(standing, d)
		default:
			standing[len(standing)-1] = d
		}
		return false
	})
	for _, undoing := range undoings {
		at := slices.IndexFunc(standing, func(d project.Decision) bool { return d.Op == undoing.Undoes && d.ID == undoing.ID })
		if at >= 0 {
			standing = slices.Delete(standing, at, at+1)
		}
	}
	return standing, err
}

// undoer takes back the changes of one operation.
type undoer struct {
	*draft
	latest    bool               // no later operation stands
	decisions []project.Decision // of the operation
}

func (u undoer) revert(c project.Change) error {
	switch c.File {
	case lexicon.RowsFile:
		return revertLine(u.rows, c, u.placeOf(c), u.rowWasExtended)
	case lexicon.FormsFile:
		if u.latest {
			return revertLine(u.forms, c, 0, nil)
		}
	case lexicon.FeaturesFile:
		if u.latest {
			return revertLine(u.features, c, 0, nil)
		}
	default:
		return u.revertEntry(c)
	}
	return nil
}

// placeOf returns the line before which to put back what a change removed: where it stood,
// less the lines above it that the operation removed as well.
func (u undoer) placeOf(c project.Change) int {
	if c.Line == 0 {
		return 0
	}
	line := c.Line
	for _, decision := range u.decisions {
		for _, other := range decision.Changes {
			if other.File == c.File && other.After == "" && other.Line < c.Line {
				line--
				if c.File != lexicon.RowsFile { // an entry may take several lines
					line -= strings.Count(other.Before, "\n")
				}
			}
		}
	}
	return line
}

// rowWasExtended reports whether the words of r stand in a row that differs from it.
func (u undoer) rowWasExtended(r lexicon.Row) bool {
	return len(u.rowIndex.withID(candidate.RowID(&r))) > 0
}

func changedSince(file, what string) error {
	return fmt.Errorf("%s: %s has been changed since; undo the later decision first, or retire it", file, what)
}

// revertLine takes back a change to a table. A removed line goes back before the line numbered place,
// or to the end if that is 0. altered, if set, tells a line that has changed from one that is gone.
func revertLine[T tableItem](t *table[T], c project.Change, place int, altered func(T) bool) error {
	var before, after T
	var err error
	if c.Before != "" {
		if before, err = t.parse(c.Before); err != nil {
			return err
		}
	}
	if c.After == "" {
		if t.like(before) == nil {
			l := t.add(before)
			l.before, l.rank = place, c.Line
		}
		return nil
	}
	if after, err = t.parse(c.After); err != nil {
		return err
	}
	switch l := t.like(after); {
	case l == nil && (c.Before != "" || altered != nil && altered(after)):
		_, cells, _ := strings.Cut(c.After, "\n")
		return changedSince(c.File, fmt.Sprintf("the row %q", strings.Join(strings.Fields(cells), " ")))
	case l == nil: // it has been deleted by hand
	case c.Before == "":
		t.remove(l)
	default:
		t.rewrite(l, before)
	}
	return nil
}

// revertEntry takes back a change to a grammar file.
func (u undoer) revertEntry(c project.Change) error {
	before, beforeErr := u.parseLogged(c.Before)
	after, err := u.parseLogged(c.After)
	if err := errors.Join(beforeErr, err); err != nil {
		return err
	}
	g := u.grammar
	if after == nil {
		if before != nil {
			f := g.file(c.File)
			g.insert(f, g.offsetOf(f, u.placeOf(c)), before, c.Before).rank = c.Line
		}
		return nil
	}
	namesakes, id := g.named(after.Name), candidate.EntryID(after)
	i := slices.IndexFunc(namesakes, func(e *entry) bool { return e.id() == id })
	switch {
	case i < 0 && (before != nil || len(namesakes) > 0):
		return changedSince(c.File, after.Name)
	case i < 0: // it has been deleted by hand
	case before != nil:
		g.rewrite(namesakes[i], before, c.Before[before.Start:before.End])
	default:
		// The comments that were approved with it go with it.
		e := namesakes[i]
		above, remark := e.file.native(c.After[:after.Start]), c.After[after.End:]
		if strings.HasSuffix(e.file.source[:e.start], above) && strings.HasPrefix(e.file.source[e.end:], remark) {
			e.start, e.end = e.start-len(above), e.end+len(remark)
		}
		g.remove(e)
	}
	return nil
}

// parseLogged reads one side of a change to a grammar file. It returns nil for an empty side.
func (u undoer) parseLogged(text string) (*ale.Entry, error) {
	if text == "" {
		return nil, nil
	}
	e, err := ale.ParseEntry(text)
	if err != nil {
		return nil, fmt.Errorf("%s holds a broken entry: %w", project.DecisionsFile, err)
	}
	ale.Alias([]*ale.File{{Entries: []*ale.Entry{e}}}, u.tx.Settings.Languages)
	return e, nil
}
