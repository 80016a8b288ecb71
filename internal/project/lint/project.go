package lint

import (
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/internal/project"
)

// Project checks a project's files, in the direction that from and to give if they are not empty. It returns
// only the faults of syntax if there are any, since the entries that they hide would cause false findings.
func Project(p *project.Project, from, to string) ([]finding.Finding, error) {
	tables, err := p.Tables()
	findings := FromError(err)
	var files []*ale.File
	for _, name := range p.GrammarFiles() {
		data, err := p.ReadFile(name)
		if err != nil {
			return nil, err
		}
		file, err := ale.Parse(name, data)
		files, findings = append(files, file), append(findings, FromError(err)...)
	}
	if len(findings) > 0 {
		finding.Sort(findings)
		return findings, nil
	}
	ale.Alias(files, p.Settings.Languages)
	var direction Direction
	if from != "" || to != "" {
		source, target, err := p.Direction(from, to)
		if err != nil {
			return nil, err
		}
		if from != "" {
			direction.From = source
		}
		if to != "" {
			direction.To = target
		}
	}
	return Check(files, tables, direction), nil
}
