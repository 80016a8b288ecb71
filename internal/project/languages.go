package project

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
)

// Languages lists the languages of the settings, and then any others that the lexicon or the grammar has.
func (p *Project) Languages() ([]string, error) {
	words, wordsErr := p.Lexicon()
	files, err := p.parsed.entries()
	if err := cmp.Or(err, wordsErr); err != nil {
		return nil, err
	}
	all := Settings{Languages: p.Settings.Languages}
	all.AddLanguages(words.Languages()...)
	for _, file := range files {
		for _, e := range file.Entries {
			for i := range e.Patterns {
				all.AddLanguages(e.Patterns[i].Lang)
			}
		}
	}
	return all.Languages, nil
}

// Language returns a language with its built-in habits and those of the settings.
// The habits of en hold for en-GB as well.
func (p *Project) Language(code string) *token.Language {
	base, _, _ := strings.Cut(code, "-")
	habits := token.Habits{CodePatterns: p.Settings.CodePatterns}
	return token.For(code).With(habits.Merge(p.Settings.Habits[base]).Merge(p.Settings.Habits[code]))
}

// Match returns the project's language that a user means, as [Project.Direction] does for two.
// An empty one is the project's first.
func (p *Project) Match(typed string) (string, error) {
	languages, err := p.Languages()
	switch {
	case err != nil:
		return "", err
	case typed != "":
		return match(languages, typed)
	case len(languages) == 0:
		return "", errors.New("the project has no language yet; write a grammar, or learn one with 'alewright learn'")
	}
	return languages[0], nil
}

// Direction returns the project's languages that a user means by from and to. One that is empty
// defaults to the first of the project's languages that the other is not. EN, en_GB and en-GB
// all mean en, unless the project has en-GB itself.
func (p *Project) Direction(from, to string) (source, target string, err error) {
	// The settings mostly suffice, and asking them first spares parsing the grammar.
	source, target, err = direction(p.Settings.Languages, from, to)
	if err == nil && (from == "" || from == source) && (to == "" || to == target) {
		return source, target, nil
	}
	languages, err := p.Languages()
	if err != nil {
		return "", "", err
	}
	return direction(languages, from, to)
}

func direction(languages []string, from, to string) (source, target string, err error) {
	if source, err = match(languages, from); err != nil {
		return "", "", err
	}
	if target, err = match(languages, to); err != nil {
		return "", "", err
	}
	for _, code := range languages {
		if source == "" && code != target {
			source = code
		} else if target == "" && code != source {
			target = code
		}
	}
	switch {
	case source == "" || target == "":
		return "", "", fmt.Errorf("translating needs two languages, and %s; add some with 'alewright learn'", listLanguages(languages))
	case source == target:
		return "", "", fmt.Errorf("the source and the target are both %s, and %s; name two with --from and --to", source, listLanguages(languages))
	}
	return source, target, nil
}

// match returns the language that is typed, or else its base language, or else a variant of that.
func match(languages []string, typed string) (string, error) {
	if typed == "" {
		return "", nil
	}
	code := ale.Language(strings.ToLower(strings.ReplaceAll(typed, "_", "-")), languages)
	base, _, _ := strings.Cut(code, "-")
	for _, fits := range []func(string) bool{
		func(known string) bool { return strings.EqualFold(known, code) },
		func(known string) bool { return known == base },
		func(known string) bool { return strings.HasPrefix(known, base+"-") },
	} {
		if i := slices.IndexFunc(languages, fits); i >= 0 {
			return languages[i], nil
		}
	}
	return "", fmt.Errorf("unknown language %q: %s", typed, listLanguages(languages))
}

func listLanguages(languages []string) string {
	if len(languages) == 0 {
		return "the project has none yet"
	}
	return "the project has " + strings.Join(languages, ", ")
}
