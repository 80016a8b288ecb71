package cmdline

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

// This file settles which languages a command works in. What the flags ask for goes in, with the
// languages of the input and those of the project. Out come a source and its targets. A flag decides
// first, and the input and the project fill the gaps.

// Languages is what --from and --to name. Either may be empty.
type Languages struct {
	From string
	To   []string
}

// Complete reports whether both sides are named.
func (a Languages) Complete() bool { return a.From != "" && len(a.To) > 0 }

func (a Languages) list() []string { return append([]string{a.From}, a.To...) }

// A LanguageInput knows which languages it holds.
type LanguageInput interface {
	Name() string
	Languages() ([]string, error)
}

// Of returns the source and then the targets. Those not asked for are the input's own, in the
// order of the project's unless that is nil. A bilingual format takes only two, and a term base
// needs only one.
func (a Languages) Of(input LanguageInput, p *project.Project, format corpora.Format) ([]string, error) {
	if a.Complete() {
		return a.list(), nil
	}
	found, err := input.Languages()
	if err != nil {
		return nil, err
	}
	if p != nil {
		own, _ := p.Languages() // a project that cannot be read gives no defaults
		found = prefer(found, own)
	}
	rest := slices.Clone(found)
	for _, given := range a.list() {
		if i := slices.IndexFunc(rest, SameLanguage(given)); i >= 0 {
			rest = slices.Delete(rest, i, i+1)
		}
	}
	if a.From == "" && len(rest) > 0 {
		a.From, rest = rest[0], rest[1:]
	}
	if format == corpora.XLIFF || format == corpora.PO {
		rest = rest[:min(len(rest), 1)]
	}
	if len(a.To) == 0 {
		a.To = rest
	}
	if a.From == "" || len(a.To) == 0 && format != corpora.TBX {
		return nil, UsageErrorf("%s names %s; give both with --from and --to", input.Name(), cmp.Or(strings.Join(found, " and "), "no language"))
	}
	return a.list(), nil
}

// prefer puts first those of found that the project has. The project's make up a missing pair.
func prefer(found, own []string) []string {
	var first []string
	rest := slices.Clone(found)
	for _, language := range own {
		if i := slices.IndexFunc(rest, SameLanguage(language)); i >= 0 {
			first = append(first, rest[i])
			rest = slices.Delete(rest, i, i+1)
		} else if len(found) < 2 && len(first)+len(rest) < 2 {
			first = append(first, language)
		}
	}
	return append(first, rest...)
}

// SameLanguage returns a test for the names of a language and of all its variants, as fr-CA is one of French.
func SameLanguage(a string) func(string) bool {
	return func(b string) bool {
		return text.BaseLanguage(text.NormalLanguage(a)) == text.BaseLanguage(text.NormalLanguage(b))
	}
}

// LanguageAsTyped returns the user's name for a language if that is a variant of the project's, and else the project's.
func LanguageAsTyped(typed, own string) string {
	if typed != "" && SameLanguage(typed)(own) {
		return typed
	}
	return own
}

// maxCodeLetters is the longest code of a language. Anything longer before a region is a name.
const maxCodeLetters = 3

// LanguageCode returns the code for a name such as Swedish. A code, or a name that is not known, stays as it is spelt.
func LanguageCode(name string) string {
	base, _, _ := strings.Cut(strings.ReplaceAll(strings.TrimSpace(name), "_", "-"), "-")
	if tag := text.NormalLanguage(name); len(base) > maxCodeLetters && len(text.BaseLanguage(tag)) <= maxCodeLetters {
		return tag
	}
	return name
}

// StandIns returns a warning for each language for which the project in dir would use another region or script.
// A project that cannot be read gives none: the command says why.
func StandIns(dir string, typed []string) (warnings []string) {
	typed = slices.DeleteFunc(slices.Clone(typed), func(name string) bool { return name == "" })
	if len(typed) == 0 {
		return nil
	}
	p, err := project.Open(dir)
	if err != nil {
		return nil
	}
	for _, name := range typed {
		if slices.Contains(p.Settings.Languages, name) { // which spares parsing the grammar
			continue
		}
		if own, err := p.Match(name); err == nil && text.OtherVariety(text.NormalLanguage(name), text.NormalLanguage(own)) {
			warnings = append(warnings, fmt.Sprintf("the project has no %s, so its %s stands in, though its region or script is another", name, own))
		}
	}
	return warnings
}
