package translate

import (
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Analyser returns a model from one language to itself, which only parses, with its material.
// It holds the approved entries of some groups, or of all if none is named.
func Analyser(p *project.Project, lang string, only []string) (*Model, *Material, error) {
	material, err := Approved(p, lang, lang)
	if err != nil {
		return nil, nil, err
	}
	if err := material.keepOnly(only); err != nil {
		return nil, nil, err
	}
	m, err := Build(material)
	if err != nil {
		return nil, nil, err
	}
	m.Retune(rank.Reference())
	return m, material, nil
}
