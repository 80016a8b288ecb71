package cmdline

import (
	"slices"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

// ToLearn returns the languages to learn between: those asked for, or else the project's, or else
// the first file's. They may be new to the project. That is nil if there is none yet, and then there must be a file.
func (a Languages) ToLearn(p *project.Project, files []*corpora.File) (from string, targets []string, err error) {
	var known []string
	if p != nil {
		if known, err = p.Languages(); err != nil {
			return "", nil, err
		}
	}
	chosen := a.list() // "" where a language is still to be chosen
	if len(chosen) == 1 {
		chosen = append(chosen, "")
	}
	defaults := known
	if slices.Contains(chosen, "") && len(known) < 2 && len(files) > 0 {
		found, err := files[0].Languages()
		if err != nil {
			return "", nil, err
		}
		defaults = prefer(found, known)
	}
	for i, name := range chosen {
		chosen[i] = projectCode(name, known, chosen[:i])
	}
	for _, name := range defaults {
		if i := slices.Index(chosen, ""); i >= 0 && !slices.ContainsFunc(chosen, SameLanguage(name)) {
			chosen[i] = projectCode(name, known, nil)
		}
	}
	switch {
	case slices.Contains(chosen, ""):
		return "", nil, UsageErrorf("name the languages with --from and --to")
	case len(slices.Compact(slices.Sorted(slices.Values(chosen)))) < len(chosen):
		return "", nil, UsageErrorf("--from and --to name the same language twice")
	}
	if len(a.To) == 0 {
		if targets, err = defaultTargets(p, known, files, chosen[0]); err != nil {
			return "", nil, err
		}
	}
	if len(targets) == 0 {
		targets = chosen[1:]
	}
	for _, code := range append(chosen[:1:1], targets...) {
		if !slices.Contains(known, code) && !text.UsableLanguage(code) {
			return "", nil, UsageErrorf("%q is not a language code such as en or pt-BR; name the languages to learn with --from and --to", code)
		}
	}
	return chosen[0], targets, nil
}

// defaultTargets returns all the languages that from can be learned with: those of the files, or
// with no file those of the bank. A project that has its languages gains none unasked,
// and one of just two has nothing to choose from.
func defaultTargets(p *project.Project, known []string, files []*corpora.File, from string) (targets []string, err error) {
	if len(known) == 2 {
		return nil, nil
	}
	add := func(name string) {
		code := projectCode(name, known, nil)
		if !slices.ContainsFunc(append([]string{from}, targets...), SameLanguage(code)) && (len(known) < 2 || slices.Contains(known, code)) {
			targets = append(targets, code)
		}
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

// projectCode returns the code that the project has for a language, if it is not taken, or else its tag.
func projectCode(name string, known, taken []string) string {
	if name == "" {
		return ""
	}
	tag := text.NormalLanguage(name)
	if len(known) > 0 {
		tag = ale.Language(tag, known)
	}
	i := slices.IndexFunc(known, func(code string) bool { return SameLanguage(tag)(code) && !slices.Contains(taken, code) })
	if i < 0 || slices.Contains(known, tag) {
		return tag
	}
	return known[i]
}
