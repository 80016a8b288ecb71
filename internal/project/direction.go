package project

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
)

// Direction returns the project's languages that a user means by from and to. One that is empty
// defaults to the first of the project's languages that the other is not. EN, en_GB and en-GB
// all mean en, unless the project has en-GB itself.
func (p *Project) Direction(from, to string) (source, target string, err error) {
	// The settings mostly suffice, and asking them first spares parsing the grammar.
	if source, target, err = direction(p.Settings.Languages, from, to); err == nil && (from == "" || from == source) && (to == "" || to == target) {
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
		return "", "", fmt.Errorf("translating needs two languages, and %s; add some with 'alewright learn'", has(languages))
	case source == target:
		return "", "", fmt.Errorf("the source and the target are both %s, and %s; name two with --from and --to", source, has(languages))
	}
	return source, target, nil
}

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
	return "", fmt.Errorf("unknown language %q: %s", typed, has(languages))
}

func has(languages []string) string {
	if len(languages) == 0 {
		return "the project has none yet"
	}
	return "the project has " + strings.Join(languages, ", ")
}
