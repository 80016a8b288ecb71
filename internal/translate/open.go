package translate

import (
	"bytes"
	"cmp"
	"encoding/gob"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/training"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Options says which of a project's models is meant. The languages are the project's own codes.
type Options struct {
	From, To string
	Draft    bool
	Memory   bool     // past translations of the same sentence are used, as a draft uses them anyway
	Only     []string // groups of entries; all if empty
}

// load returns a project's model, from its cache if that is up to date.
func load(p *project.Project, o Options) (*Model, error) {
	parts, name := project.Files|project.Pairs, o.From+"-"+o.To
	if o.Draft {
		parts, name = parts|project.Queue, name+"-draft"
	}
	key, err := p.Fingerprint(parts)
	if err != nil {
		return nil, err
	}
	var built *Model
	data, err := p.Cached(name, key+strings.Join(o.Only, " "), func() ([]byte, error) {
		material, err := Gather(p, o)
		if err != nil {
			return nil, err
		}
		if built, err = Build(material); err != nil {
			return nil, err
		}
		if built.Tables, err = encode(material.Tables); err != nil {
			return nil, err
		}
		return encode(built.parts()...)
	})
	if err != nil || built != nil {
		return built, err
	}
	m := &Model{}
	decoder := gob.NewDecoder(bytes.NewReader(data))
	for _, part := range m.parts() {
		if err := decoder.Decode(part); err != nil {
			return nil, fmt.Errorf("%s: %w; delete the folder", project.CacheDir, err)
		}
	}
	m.From = &segment.Reader{Language: p.Language(o.From), Vocabulary: m.Vocabularies[0]}
	m.To = &segment.Reader{Language: p.Language(o.To), Vocabulary: m.Vocabularies[1]}
	m.Lexicon = sync.OnceValue(m.storedLexicon)
	return m, nil
}

// parts returns pointers to what is cached. They are stored one by one, because gob copies a
// message of over ten megabytes several times as it reads it.
func (m *Model) parts() []any { return []any{&m.stored, &m.Memory, &m.Selector} }

func encode(values ...any) ([]byte, error) {
	var b bytes.Buffer
	encoder := gob.NewEncoder(&b)
	for _, value := range values {
		if err := encoder.Encode(value); err != nil {
			return nil, err
		}
	}
	return b.Bytes(), nil
}

func (m *Model) storedLexicon() *lexicon.Lexicon {
	var tables lexicon.Tables
	decodeErr := gob.NewDecoder(bytes.NewReader(m.Tables)).Decode(&tables)
	lex, err := lexicon.New(tables)
	if err = errors.Join(decodeErr, err); err != nil {
		panic("model: a cached lexicon that was sound when stored, and passed its checksum, is not: " + err.Error())
	}
	return lex
}

// Tunings reads a project's model.toml, which may be missing.
func Tunings(p *project.Project) (rank.Tunings, error) {
	data, err := p.ReadFile(project.ModelFile)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	tunings, err := rank.ParseTunings(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w; delete the file, and learn will write it again", project.ModelFile, err)
	}
	return tunings, nil
}

// Gather reads the material of a project's model. The same project gives it in the same order.
func Gather(p *project.Project, o Options) (*Material, error) {
	material, err := Approved(p, o.From, o.To)
	if err != nil {
		return nil, err
	}
	pairs, err := pairsBetween(p, o.From, o.To)
	if err != nil {
		return nil, err
	}
	if corpus := training.Read(pairs, material.From, material.To); len(corpus.Pairs) > 0 {
		material.Readers = [2]*segment.Reader{corpus.From, corpus.To}
		material.Pairs, material.Corrections = corpus.Weighed(material.Tuning.HalfLife, nil), corpus.Corrections()
	}
	if material.Draft = o.Draft; o.Draft {
		if err := material.addQueue(p); err != nil {
			return nil, err
		}
	}
	return material, material.keepOnly(o.Only)
}

// Approved returns the material that a project's readable files hold.
func Approved(p *project.Project, from, to string) (*Material, error) {
	material := &Material{From: p.Language(from), To: p.Language(to)}
	files, err := p.Grammar()
	if err != nil {
		return nil, err
	}
	for _, f := range files {
		material.Entries = append(material.Entries, f.Entries...)
	}
	if material.Tables, err = p.Tables(); err != nil {
		return nil, err
	}
	tunings, err := Tunings(p)
	material.Tuning = tunings.For(from, to)
	return material, err
}

// addQueue adds the pending candidates, and gives what is approved the bank's evidence.
func (material *Material) addQueue(p *project.Project) error {
	from, to := material.From.Code, material.To.Code
	all, err := CandidatesBetween(p, from, to)
	if err != nil {
		return err
	}
	byID := make(map[string]*candidate.Candidate, len(all))
	for i := range all {
		if id := strings.TrimPrefix(all[i].ID, candidate.FragmentMark); byID[id] == nil || id == all[i].ID {
			byID[id] = &all[i]
		}
	}
	material.Candidates = map[chart.Origin]*candidate.Candidate{}
	for i, e := range material.Entries {
		if c := byID[candidate.EntryID(e, from, to)]; c != nil && len(e.Weights) > 0 {
			material.Candidates[chart.Origin{Kind: chart.FromEntry, Index: int32(i)}] = c
		}
	}
	for i := range material.Tables.Rows {
		row := &material.Tables.Rows[i]
		if c := byID[candidate.RowID(row, from, to)]; c != nil && len(row.Weights) > 0 {
			material.Candidates[chart.Origin{Kind: chart.FromRow, Index: int32(i)}] = c
		}
	}
	pending, err := p.Undecided(slices.Clone(all))
	decided, logErr := p.Decided()
	refused := refusedForms(all, decided)
	// A new word's translation is a draft's own guess, and must not come back as known.
	material.AddPending(slices.DeleteFunc(pending, func(c candidate.Candidate) bool {
		verdict := decided[strings.TrimPrefix(c.ID, candidate.FragmentMark)]
		return c.Kind == candidate.Correction || c.Kind == candidate.NewWord || refused[c.ID] || verdict != "" && verdict != project.Approve
	}))
	return cmp.Or(err, logErr)
}

// refusedForms returns the IDs of the fragments that are forms of a rejected word.
func refusedForms(candidates []candidate.Candidate, decided map[string]project.Action) map[string]bool {
	refused := map[string]bool{}
	for i := range candidates {
		c := &candidates[i]
		if c.Kind != candidate.Word || decided[c.ID] != project.Reject || c.IsUpgrade() || len(c.Row.Words) != 2 {
			continue
		}
		var forms [2][]lexicon.Word
		for side, w := range c.Row.Words {
			forms[side] = append(forms[side], w)
			for _, f := range c.Forms {
				if f.Lang == w.Lang {
					forms[side] = append(forms[side], lexicon.Word{Lang: f.Lang, Text: f.Text})
				}
			}
		}
		for _, source := range forms[0] {
			for _, target := range forms[1] {
				refused[candidate.FragmentMark+candidate.RowID(&lexicon.Row{Words: []lexicon.Word{source, target}})] = true
			}
		}
	}
	return refused
}

// keepOnly empties the entries outside some groups, and outside the groups that those refer to.
// The others keep their places.
func (material *Material) keepOnly(groups []string) error {
	if len(groups) == 0 {
		return nil
	}
	kept := make([]bool, len(material.Entries))
	wanted := slices.Clone(groups)
	for n := 0; n < len(wanted); n++ {
		found := false
		for i, e := range material.Entries {
			if slices.Contains(slices.Collect(e.Names()), wanted[n]) {
				found, kept[i], wanted = true, true, appendReferences(wanted, e)
			}
		}
		if !found {
			return fmt.Errorf("no entry or group is named %q; a group is the start of an entry's name, up to a dot", wanted[n])
		}
	}
	for i, e := range material.Entries {
		if !kept[i] {
			material.Entries[i] = &ale.Entry{Name: e.Name, Weights: e.Weights}
		}
	}
	material.Draft = false // past sentences belong to no group
	return nil
}

func appendReferences(names []string, e *ale.Entry) []string {
	for _, p := range e.Patterns {
		for c := range p.All() {
			if c.Kind == ale.Reference && !slices.Contains(names, c.Text) {
				names = append(names, c.Text)
			}
		}
	}
	return names
}
