package edit

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// HistoryFile records the renames and merges in order. A move needs no record, because it
// writes the class into features.tsv, whose lines win over those of candidates.
const HistoryFile = "renames.tsv"

const historyHeader = "action\tname\tto"

// An action is what a step does to a name.
type action string

const (
	renameValue action = "rename"
	renameType  action = "rename-type"
	mergeValue  action = "merge"
)

// step is one line of HistoryFile.
type step struct {
	action   action
	name, to string
}

func readHistory(p *project.Project) ([]step, error) {
	data, err := readFile(p, HistoryFile)
	if err != nil {
		return nil, err
	}
	var steps []step
	for i, line := range strings.Split(strings.TrimPrefix(text.Decode(data), text.BOM), "\n") {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' || strings.EqualFold(line, historyHeader) {
			continue
		}
		s, err := parseStep(line)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", HistoryFile, i+1, err)
		}
		steps = append(steps, s)
	}
	return steps, nil
}

func parseStep(line string) (step, error) {
	cells := strings.Split(line, "\t")
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
	}
	if len(cells) != 3 || cells[1] == "" || !slices.Contains([]action{renameValue, renameType, mergeValue}, action(cells[0])) {
		return step{}, fmt.Errorf("expected %s, %s or %s and two names, with tabs between them; mend or delete the line", renameValue, renameType, mergeValue)
	}
	s := step{action(cells[0]), cells[1], cells[2]}
	if s.action == mergeValue { // its names were the project's already
		return s, nil
	}
	return s, checkName(s.to)
}

func record(tx *project.Tx, steps []step) error {
	data, err := readFile(tx.Project, HistoryFile)
	if err != nil {
		return err
	}
	data = []byte(text.Decode(data))
	if len(data) == 0 {
		data = []byte(historyHeader)
	}
	if !bytes.HasSuffix(data, []byte("\n")) {
		data = append(data, '\n')
	}
	for _, s := range steps {
		data = fmt.Appendf(data, "%s\t%s\t%s\n", s.action, s.name, s.to)
	}
	return tx.WriteFile(HistoryFile, data)
}

// namingAfter returns the names that the steps lead to. A name that the project has in use stays.
func namingAfter(steps []step, inUse featuretree.Tree) naming {
	n, types := naming{map[string]string{}, map[string]string{}}, inUse.Types()
	for _, s := range slices.Backward(steps) {
		if s.action == renameType && !slices.Contains(types, s.name) {
			n.types[s.name] = lookUp(n.types, s.to)
		} else if s.action != renameType && !inUse.Has(s.name) {
			n.values[s.name] = n.value(s.to)
		}
	}
	return n
}

// ChosenNames returns the names that the user has given to classes and features, or merged others into.
func ChosenNames(p *project.Project) (names []string, err error) {
	steps, err := readHistory(p)
	for _, s := range steps {
		names = append(names, s.to)
	}
	return names, err
}

// ApplyRenames gives freshly learned candidates the names and parents that the user has chosen
// for classes and features, and the IDs that follow from them. It changes the slice, but no entry
// or row that it points to. After a merge two candidates may be the same; the bank keeps the first.
func ApplyRenames(p *project.Project, candidates []candidate.Candidate) error {
	steps, err := readHistory(p)
	if err != nil {
		return err
	}
	tables, err := p.Tables()
	if err != nil {
		return err
	}
	inUse := featuretree.Of(tables)
	n := namingAfter(steps, inUse)
	if len(steps) > 0 && len(candidates) > 0 {
		earlier, err := p.Bank().Candidates(candidates[0].From, candidates[0].To)
		if err != nil {
			return err
		}
		n.inheritNames(earlier, candidates, inUse)
	}
	n.follow(candidates, tables.Features)
	return nil
}

// follow renames the candidates, and gives each the lines of features.tsv that it then needs.
func (n naming) follow(candidates []candidate.Candidate, declared []lexicon.Feature) {
	known := featuretree.Tree{}
	known.Add(declared...)
	for _, renamed := range [...]bool{false, true} { // the class that another was merged into keeps its parent
		for _, c := range candidates {
			for _, f := range c.Features {
				if (n.value(f.Value) != f.Value) == renamed {
					known.Add(n.declaration(f))
				}
			}
		}
	}
	ids := naming{values: map[string]string{}} // the candidates' IDs are renamed like any other names
	for i, c := range candidates {
		var lines []lexicon.Feature
		for _, f := range c.Features {
			lines = featuretree.Union(lines, known.Lineage(n.value(f.Value)))
		}
		if len(n.values)+len(n.types) > 0 {
			candidates[i] = n.candidate(c)
			ids.values[c.ID] = candidates[i].ID
		}
		candidates[i].Features = lines
	}
	for i, c := range candidates {
		candidates[i].Needs = ids.list(c.Needs)
	}
}

func (n naming) candidate(c candidate.Candidate) candidate.Candidate {
	if c.Entry != nil {
		name := n.entryName(c.Entry)
		c.Entry = n.entry(*c.Entry)
		c.Entry.Name = name
	}
	if c.Row != nil {
		c.Row = new(n.row(*c.Row))
	}
	c.Forms = slices.Clone(c.Forms)
	for i, f := range c.Forms {
		c.Forms[i] = n.form(f)
	}
	c.ID = c.Identify()
	return c
}
