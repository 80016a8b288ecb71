package curate

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/project"
)

// historyFile records the renames and merges in order. A move needs no record, because it
// writes the class into features.tsv, whose lines win over those of candidates.
const historyFile = "renames.tsv"

const historyHeader = "action\tname\tto"

// The actions in historyFile.
const (
	renameValue = "rename"
	renameType  = "rename-type"
	mergeValue  = "merge"
)

// step is one line of historyFile.
type step struct{ action, name, to string }

func readHistory(p *project.Project) ([]step, error) {
	data, err := readFile(p, historyFile)
	var steps []step
	for i, line := range strings.Split(strings.TrimPrefix(string(data), "\uFEFF"), "\n") {
		switch cells := strings.Split(strings.TrimSpace(line), "\t"); {
		case cells[0] == "" || cells[0][0] == '#' || strings.Join(cells, "\t") == historyHeader:
		case len(cells) == 3 && slices.Contains([]string{renameValue, renameType, mergeValue}, cells[0]):
			steps = append(steps, step{cells[0], cells[1], cells[2]})
		default:
			return nil, fmt.Errorf("%s:%d: expected %s, %s or %s and two names, in UTF-8 with tabs between them; mend or delete the line",
				historyFile, i+1, renameValue, renameType, mergeValue)
		}
	}
	return steps, err
}

func record(tx *project.Tx, steps []step) error {
	data, err := readFile(tx.Project, historyFile)
	if err != nil {
		return err
	}
	if len(data) == 0 {
		data = []byte(historyHeader)
	}
	if !bytes.HasSuffix(data, []byte("\n")) {
		data = append(data, '\n')
	}
	for _, s := range steps {
		data = fmt.Appendf(data, "%s\t%s\t%s\n", s.action, s.name, s.to)
	}
	return tx.WriteFile(historyFile, data)
}

// namingAfter returns the names that the steps lead to. A name that the project has in use stays.
func namingAfter(steps []step, inUse tree) naming {
	n, types := naming{map[string]string{}, map[string]string{}}, inUse.types()
	for _, s := range slices.Backward(steps) {
		if s.action == renameType && !slices.Contains(types, s.name) {
			n.types[s.name] = lookUp(n.types, s.to)
		} else if s.action != renameType && !inUse.has(s.name) {
			n.values[s.name] = n.value(s.to)
		}
	}
	return n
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
	namingAfter(steps, treeOf(tables)).follow(candidates, tables.Features)
	return nil
}

// follow renames the candidates, and gives each the lines of features.tsv that it then needs.
func (n naming) follow(candidates []candidate.Candidate, declared []lexicon.Feature) {
	known := tree{}
	known.add(declared...)
	for _, renamed := range [...]bool{false, true} { // the class that another was merged into keeps its parent
		for _, c := range candidates {
			for _, f := range c.Features {
				if (n.value(f.Value) != f.Value) == renamed {
					known.add(n.declaration(f))
				}
			}
		}
	}
	ids := map[string]string{}
	for i, c := range candidates {
		var lines []lexicon.Feature
		for _, f := range c.Features {
			for _, line := range known.lineage(n.value(f.Value)) {
				if !declares(lines, line.Value) {
					lines = append(lines, line)
				}
			}
		}
		if len(n.values)+len(n.types) > 0 {
			candidates[i] = n.candidate(c)
			ids[c.ID] = candidates[i].ID
		}
		candidates[i].Features = lines
	}
	for i, c := range candidates {
		candidates[i].Needs = naming{values: ids}.list(c.Needs)
	}
}

func (n naming) candidate(c candidate.Candidate) candidate.Candidate {
	if c.Entry != nil {
		c.Entry = n.entry(*c.Entry)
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
