package main

import (
	"errors"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/lang"
	"github.com/alewright/alewright/internal/project"
)

// learningLanguages returns the languages to learn between: those that the flags name, or else the
// project's, or else the first file's. Unlike those of translation, they may be new to the project.
func learningLanguages(c *cli.Context, files []*corpora.File) (from string, targets []string, err error) {
	var known []string
	p, err := optionalProject(c)
	if p != nil {
		known, err = p.Languages()
	} else if err == nil && len(files) == 0 {
		err = usagef(c, "name a file of past translations")
	}
	if err != nil {
		return "", nil, err
	}
	chosen := append([]string{c.String("from")}, targetLanguages(c)...)
	if len(chosen) == 1 {
		chosen = append(chosen, "")
	}
	defaults := known
	if slices.Contains(chosen, "") && len(known) < 2 && len(files) > 0 {
		found, err := files[0].Languages()
		if err != nil {
			return "", nil, err
		}
		defaults = preferLanguages(found, known)
	}
	for i, name := range chosen {
		chosen[i] = projectsName(name, known, chosen[:i])
	}
	for _, name := range defaults {
		if i := slices.Index(chosen, ""); i >= 0 && !slices.ContainsFunc(chosen, sameLanguage(name)) {
			chosen[i] = projectsName(name, known, nil)
		}
	}
	switch {
	case slices.Contains(chosen, ""):
		return "", nil, usagef(c, "name the languages with --from and --to")
	case len(slices.Compact(slices.Sorted(slices.Values(chosen)))) < len(chosen):
		return "", nil, usagef(c, "--from and --to name the same language twice")
	}
	if c.IsSet("to") {
		return chosen[0], chosen[1:], nil
	}
	targets, err = defaultTargets(p, known, files, chosen[0])
	if len(targets) == 0 {
		targets = chosen[1:]
	}
	return chosen[0], targets, err
}

// defaultTargets returns all the languages that from can be learned with: those of the files, or
// with no file those of the bank. A project that has its languages gains none unasked.
func defaultTargets(p *project.Project, known []string, files []*corpora.File, from string) (targets []string, err error) {
	add := func(name string) {
		code := projectsName(name, known, nil)
		if !slices.ContainsFunc(append([]string{from}, targets...), sameLanguage(code)) && (len(known) < 2 || slices.Contains(known, code)) {
			targets = append(targets, code)
		}
	}
	if len(known) == 2 {
		return nil, nil
	}
	for _, file := range files {
		found, err := file.Languages()
		if err != nil {
			return nil, err
		}
		for _, name := range found {
			add(name)
		}
	}
	if len(files) > 0 {
		return targets, nil
	}
	for _, code := range known {
		pairs, err := p.Bank().Pairs(from, code)
		if err != nil {
			return nil, err
		}
		if len(pairs) > 0 {
			add(code)
		}
	}
	return targets, nil
}

// projectsName returns the code that the project has for a language, if it is not taken, or else its tag.
func projectsName(name string, known, taken []string) string {
	if name == "" {
		return ""
	}
	tag := lang.Normal(name)
	if len(known) > 0 {
		tag = ale.Language(tag, known)
	}
	i := slices.IndexFunc(known, func(code string) bool { return sameLanguage(tag)(code) && !slices.Contains(taken, code) })
	if i < 0 || slices.Contains(known, tag) {
		return tag
	}
	return known[i]
}

// optionalProject opens the project, or returns nil if the folder holds none.
func optionalProject(c *cli.Context) (*project.Project, error) {
	p, err := project.Open(c.String("project"))
	if errors.Is(err, project.ErrNotProject) {
		return nil, nil //nolint:nilnil // having no project is no error here
	}
	return p, err
}

// habitsOf returns a language as the project writes it, if there is one.
func habitsOf(p *project.Project, code string) *token.Language {
	if p == nil {
		return token.For(code)
	}
	return p.Language(code)
}
