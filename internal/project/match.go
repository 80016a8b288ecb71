package project

import "errors"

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
