package files

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/edit"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/audit"
)

// This file checks people's translations. Package audit finds what is lost, added or changed; to that
// come the project's terms and bans, and whether a file translates a text in one way.

// The kinds of finding in a translation, besides those of package audit and [engine.Prohibited].
const (
	IgnoredTerm  finding.Kind = "term"
	Inconsistent finding.Kind = "inconsistent"
)

// A TargetChecker checks translations in one direction. It is safe for concurrent use.
type TargetChecker struct {
	Glossary edit.Glossary
	auditor  audit.Auditor
	bans     *engine.Checker // nil if nothing is prohibited in the target language
}

// NewTargetChecker takes the project's own codes of the languages. The project need have nothing approved.
func NewTargetChecker(e *engine.Engine, from, to string) (*TargetChecker, error) {
	p := project.Of(e)
	m, err := translate.Open(p, translate.Options{From: from, To: to})
	if err != nil {
		return nil, err
	}
	c := &TargetChecker{auditor: audit.Auditor{From: m.From, To: m.To, Evidence: m.Evidence}}
	if c.Glossary, err = edit.ReadGlossary(p, m.From, to); err != nil {
		return nil, err
	}
	grammar, err := p.Grammar()
	prohibits := func(e *ale.Entry) bool {
		return slices.ContainsFunc(e.Patterns, func(p ale.Pattern) bool { return p.Prohibited && (p.Lang == to || p.Lang == "") })
	}
	if slices.ContainsFunc(grammar, func(f *ale.File) bool { return slices.ContainsFunc(f.Entries, prohibits) }) {
		c.bans, err = e.Checker(engine.CheckOptions{Lang: to})
	}
	return c, err
}

// Check returns the findings in a translation that is free of markup. A span is in the translation, if the finding has a place there.
func (c *TargetChecker) Check(source, target string) (findings []finding.Finding) {
	for _, fault := range c.auditor.Texts(source, target) {
		// A person may word things freely, and has settled what a number means.
		if fault.Kind == audit.Word || fault.Kind == audit.Ambiguous {
			continue
		}
		f := finding.Finding{Kind: finding.Kind(fault.Kind), Message: fault.String()}
		if fault.Target != nil {
			f.Span = fault.Target.Span
		}
		findings = append(findings, f)
	}
	for _, term := range c.Glossary.In(source) {
		if term.Binding && !term.UsedIn(target) {
			message := fmt.Sprintf("the term %q is not translated as %s", term.Source, `"`+strings.Join(term.Targets, `" or "`)+`"`)
			findings = append(findings, finding.Finding{Kind: IgnoredTerm, Message: message})
		}
	}
	if c.bans != nil {
		findings = append(findings, slices.DeleteFunc(c.bans.Check(target), func(f finding.Finding) bool { return f.Kind != engine.Prohibited })...)
	}
	return findings
}

// CheckUnits checks the translated units of a file, and returns the findings at their lines.
func (c *TargetChecker) CheckUnits(units []corpora.Unit) (findings []finding.Finding) {
	each := make([][]finding.Finding, len(units))
	parallel.For(len(units), func(i int) { each[i] = c.checkUnit(units[i]) })
	first := map[[2]string]*corpora.Unit{}
	for i := range units {
		u, key := &units[i], [2]string{score.Canonical(units[i].Source)}
		if u.Message != nil {
			key[1] = u.Message.Context
		}
		if earlier := first[key]; earlier == nil {
			first[key] = u
		} else if !score.Exact(earlier.Target, u.Target) {
			each[i] = append(each[i], finding.Finding{Kind: Inconsistent, Message: fmt.Sprintf("line %d translates the same text as %q", earlier.Line, earlier.Target)})
		}
		for _, f := range each[i] {
			findings = append(findings, finding.Finding{
				File: u.File, Line: u.Line, Kind: f.Kind, Message: f.Message, Suggestion: f.Suggestion, Example: u.Source + " → " + u.Target,
			})
		}
	}
	return findings
}

// checkUnit looks for the codes in the texts as they are written, since the plain ones have lost some.
func (c *TargetChecker) checkUnit(u corpora.Unit) []finding.Finding {
	source, target := u.Plain()
	findings := c.Check(source, target)
	if source == u.Source && target == u.Target {
		return findings
	}
	findings = slices.DeleteFunc(findings, func(f finding.Finding) bool { return f.Kind == finding.Kind(audit.Code) })
	for _, fault := range c.auditor.Texts(u.Source, u.Target) {
		if fault.Kind == audit.Code {
			findings = append(findings, finding.Finding{Kind: finding.Kind(fault.Kind), Message: fault.String()})
		}
	}
	return findings
}
