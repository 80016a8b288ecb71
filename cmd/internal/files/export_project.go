package files

import (
	"fmt"
	"iter"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/project"
)

// BankSource shows a project's past translations as a corpus.
func BankSource(p *project.Project) ExportSource { return bankSource{p} }

type bankSource struct{ project *project.Project }

func (b bankSource) Name() string { return filepath.Join(b.project.Dir, project.BankFile) }

func (b bankSource) Languages() ([]string, error) {
	directions, err := b.project.Bank().Directions()
	if err == nil && len(directions) == 0 {
		err = fmt.Errorf("%s: holds no past translations yet; add some with 'alewright learn FILE'", b.Name())
	}
	var languages []string
	for _, d := range directions {
		for _, language := range []string{d.From, d.To} {
			if !slices.Contains(languages, language) {
				languages = append(languages, language)
			}
		}
	}
	return languages, err
}

func (b bankSource) Units(from string, to ...string) iter.Seq2[corpora.Unit, error] {
	return inDirections(b.project, b.Name(), from, to, func(from, to string) ([]corpora.Unit, error) {
		return bankUnits(b.project.Bank(), from, to)
	})
}

func (b bankSource) Concepts(...string) iter.Seq2[corpora.Concept, error] {
	return func(yield func(corpora.Concept, error) bool) {
		yield(corpora.Concept{}, fmt.Errorf("%s: holds sentences, not terms; write it as TMX, or convert --lexicon", b.Name()))
	}
}

// inDirections streams what read gives for each direction, under the languages' names as the user spells them.
func inDirections(p *project.Project, name, from string, to []string, read func(from, to string) ([]corpora.Unit, error)) iter.Seq2[corpora.Unit, error] {
	return func(yield func(corpora.Unit, error) bool) {
		var all []corpora.Unit
		for _, language := range to {
			source, target, err := p.Direction(from, language)
			var units []corpora.Unit
			if err == nil {
				units, err = read(source, target)
			}
			if err != nil {
				yield(corpora.Unit{}, err)
				return
			}
			for _, u := range units {
				u.File, u.From, u.To = name, from, language
				all = append(all, u)
			}
		}
		if len(all) == 0 {
			yield(corpora.Unit{}, fmt.Errorf("%s: no pairs from %s to %s", name, from, strings.Join(to, ", ")))
			return
		}
		slices.SortStableFunc(all, func(a, b corpora.Unit) int { return a.Line - b.Line })
		for _, u := range all {
			if !yield(u, nil) {
				return
			}
		}
	}
}

// LexiconSource shows a project's lexicon as a term base.
func LexiconSource(p *project.Project) ExportSource { return lexiconSource{p} }

type lexiconSource struct{ project *project.Project }

func (l lexiconSource) Name() string { return filepath.Join(l.project.Dir, lexicon.RowsFile) }

func (l lexiconSource) Languages() ([]string, error) { return l.project.Languages() }

func (l lexiconSource) Units(from string, to ...string) iter.Seq2[corpora.Unit, error] {
	return inDirections(l.project, l.Name(), from, to, func(from, to string) (units []corpora.Unit, err error) {
		tables, err := l.project.Tables()
		for _, row := range tables.Rows {
			source, hasSource := row.Word(from)
			if target, hasTarget := row.Word(to); hasSource && hasTarget {
				units = append(units, corpora.Unit{ID: strconv.Itoa(row.Line), Line: row.Line, Source: source.Text, Target: target.Text})
			}
		}
		return units, err
	})
}

func (l lexiconSource) Concepts(...string) iter.Seq2[corpora.Concept, error] {
	return func(yield func(corpora.Concept, error) bool) {
		tables, err := l.project.Tables()
		if err == nil && len(tables.Rows) == 0 {
			err = fmt.Errorf("%s: has no words yet; approve some with 'alewright review'", l.Name())
		}
		if err != nil {
			yield(corpora.Concept{}, err)
			return
		}
		for _, row := range tables.Rows {
			concept := corpora.Concept{File: l.Name(), Line: row.Line, Class: row.Class}
			for _, word := range row.Words {
				concept.Terms = append(concept.Terms, corpora.Term{Lang: word.Lang, Text: word.Text, POS: row.POS, Gender: tbxGender(word, tables.Features)})
			}
			if !yield(concept, nil) {
				return
			}
		}
	}
}

// tbxGender returns a word's gender, spelled out as TBX has it if the project's name for it is short for that.
func tbxGender(word lexicon.Word, features []lexicon.Feature) string {
	for _, feature := range features {
		if feature.Type != "gender" || !slices.Contains(word.Inherent, feature.Value) {
			continue
		}
		for _, name := range []string{"masculine", "feminine", "neuter"} {
			if strings.HasPrefix(name, feature.Value) {
				return name
			}
		}
		return feature.Value
	}
	return ""
}
