package cmdline

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/text"
)

// Detail is how much of an explanation is shown.
type Detail struct {
	Examples     int  // past sentences for each entry
	Dependencies bool // the dependency tree too
}

// PrintExplanation writes the account of each sentence.
func PrintExplanation(w io.Writer, e engine.Explanation, detail Detail) error {
	p := explanationPage{page: page{out: w}, Detail: detail}
	for i := range e.Sentences {
		if i > 0 {
			p.WriteString("\n\n")
		}
		p.account(&e.Sentences[i])
	}
	return p.flush()
}

type explanationPage struct {
	page
	Detail
	rules []*engine.Rule // that the current account has cited, in the order of their numbers
}

func (p *explanationPage) heading(text string) { p.linef("\n%s", p.paint(Bold, text)) }

func (p *explanationPage) account(a *engine.Account) {
	p.rules = nil
	p.linef("%s\n→ %s", a.Source, p.paint(Bold, a.Target))
	p.linef("  %s, confidence %.0f%%", a.Status, 100*a.Confidence)
	if len(a.Derivation) == 1 {
		p.heading("Derivation")
	} else {
		p.heading(fmt.Sprintf("Derivation, in %d pieces that no entry joins", len(a.Derivation)))
	}
	p.derivation(a.Derivation)
	if p.Dependencies {
		p.heading("Dependencies")
		for _, d := range a.Dependencies {
			drawTree(p, "  ", "  ", d, func(d engine.Dependency) (string, []engine.Dependency) { return d.Word, d.Dependents })
		}
	}
	p.bans(a.Bans)
	p.faults(a.Faults)
	if a.Expected != nil {
		p.expectation(a.Expected)
	} else if len(a.Rivals) > 0 {
		p.heading("Rivals that lost")
		for i := range a.Rivals {
			p.rival(&a.Rivals[i])
		}
	}
	if len(a.Misses) > 0 {
		p.heading("Entries that nearly matched")
	}
	for _, m := range a.Misses {
		p.linef("  %s, on “%s”", p.title(m.Rule), m.Source)
		for _, f := range m.Faults {
			p.linef("      %s", f.Text)
		}
	}
	p.evidence()
}

// cite returns the number under which a rule is listed at the end.
func (p *explanationPage) cite(r *engine.Rule) string {
	n := slices.IndexFunc(p.rules, func(other *engine.Rule) bool { return other.ID == r.ID && other.Line == r.Line })
	if n < 0 {
		n, p.rules = len(p.rules), append(p.rules, r)
	}
	return fmt.Sprintf("[%d]", n+1)
}

// title cites an entry with its name or, as a learned one's says little, with its wording.
func (p *explanationPage) title(r *engine.Rule) string {
	if r.Weight == 0 && r.Name != "" {
		return p.cite(r) + " " + r.Name
	}
	return p.cite(r) + " " + reading(r)
}

// reading words a rule plainly. It is empty for one that translates nothing.
func reading(r *engine.Rule) string {
	if r.Source == "" && r.Target == "" {
		return ""
	}
	return r.Source + " → " + r.Target
}

// drawTree writes a node after first, and its descendants after rest.
func drawTree[T any](p *explanationPage, first, rest string, node T, open func(T) (string, []T)) {
	label, children := open(node)
	p.linef("%s%s", first, label)
	for i, child := range children {
		if i < len(children)-1 {
			drawTree(p, rest+"├─ ", rest+"│  ", child, open)
		} else {
			drawTree(p, rest+"└─ ", rest+"   ", child, open)
		}
	}
}

func (p *explanationPage) derivation(steps []engine.Step) {
	for _, s := range steps {
		drawTree(p, "  ", "  ", s, func(s engine.Step) (string, []engine.Step) { return p.step(s), s.Children })
	}
}

var stepOrigins = map[engine.StepKind]string{
	engine.ByCopy: "copied", engine.ByNothing: "unknown, so left as it is", engine.ByGuess: "guessed",
	engine.ByLexeme: "named by the entry",
	engine.ByJoin:   "joined with no entry", engine.BySwap: "swapped with no entry",
}

func (p *explanationPage) step(s engine.Step) string {
	origin := stepOrigins[s.Kind]
	switch {
	case s.Past != nil:
		origin = fmt.Sprintf("from the past sentence “%s” (%s)", Safe(s.Past.Source), pastPlace(s.Past))
	case s.Rule == nil:
	case s.Kind == engine.ByEntry && (s.Rule.Weight == 0 || slices.ContainsFunc(s.Children, func(k engine.Step) bool { return k.Kind != engine.ByCopy })):
		origin = p.title(s.Rule)
	default:
		origin = p.cite(s.Rule)
	}
	if s.Note != "" {
		origin += "; " + s.Note
	}
	if s.Regent {
		s.Source = "^" + s.Source
	}
	return fmt.Sprintf("%s → %s   %s", s.Source, cmp.Or(s.Target, "(nothing)"), p.paint(Faint, origin))
}

func pastPlace(past *engine.Past) string {
	return fmt.Sprintf("%s:%d", filepath.Base(past.File), past.Line)
}

func (p *explanationPage) bans(bans []engine.Ban) {
	if len(bans) > 0 {
		p.heading("Prohibited")
	}
	for _, b := range bans {
		line := fmt.Sprintf("“%s”", b.Text)
		if b.Target != "" {
			line += fmt.Sprintf(" in the translation “%s”", b.Target)
		}
		line += fmt.Sprintf(", by %s %s", p.cite(b.Rule), b.Rule.Name)
		if b.Repair != "" {
			line += fmt.Sprintf("; it was repaired to “%s”", b.Repair)
		}
		p.linef("  %s", line)
	}
}

func (p *explanationPage) faults(faults []string) {
	if len(faults) > 0 {
		p.heading("Not accounted for")
	}
	for _, f := range faults {
		p.linef("  %s", f)
	}
}

// leastPoints is the smallest difference in score that is worth printing.
const leastPoints = 0.05

func (p *explanationPage) rival(r *engine.Rival) {
	switch {
	case r.Behind >= leastPoints:
		p.linef("  %s   (%.1f points behind)", r.Target, r.Behind)
	case r.Behind > -leastPoints:
		p.linef("  %s   (a tie in points)", r.Target)
	default:
		p.linef("  %s   (%.1f points ahead, but the search gave it up too early)", r.Target, -r.Behind)
	}
	for _, s := range r.Steps {
		if s.Kind == engine.ByEntry && s.Rule.Weight > 0 {
			p.linef("      uses     %s", p.title(s.Rule))
		} else {
			p.linef("      uses     %s", p.step(s))
		}
	}
	for _, cause := range r.Causes {
		label, points := "against", ""
		if cause.Points < 0 {
			label = "for    "
		}
		if size := max(cause.Points, -cause.Points); size >= leastPoints {
			points = fmt.Sprintf(" (%.1f)", size)
		}
		p.linef("      %s  %s%s", label, cause.Text, points)
	}
}

func (p *explanationPage) expectation(e *engine.Expectation) {
	p.heading("Expected: " + e.Target)
	switch e.Verdict {
	case engine.Given:
		p.linef("  That is the translation.")
	case engine.Outscored:
		p.linef("  The grammar allows it, but prefers the translation above.")
		p.rival(e.Rival)
		p.linef("  To make it win, learn the corrected pair, write an entry for it, or retire one that the winner uses.")
	case engine.Pending:
		ids := make([]string, len(e.Candidates))
		p.linef("  The approved grammar does not allow it. It would with %s:", text.Count(len(ids), "pending candidate"))
		for i, r := range e.Candidates {
			ids[i] = r.ID
			p.linef("      %s %s", p.cite(r), reading(r))
		}
		p.linef("  Next: alewright approve %s", strings.Join(ids, " "))
	case engine.Unreachable:
		p.linef("  The grammar does not allow it:")
		for _, missing := range e.Missing {
			p.linef("      %s", missing)
		}
		if len(e.Derivation) > 0 {
			p.linef("  It comes this near:")
		}
		for _, s := range e.Derivation {
			p.linef("      %s", p.step(s))
		}
	}
}

// evidence lists the rules that were cited.
func (p *explanationPage) evidence() {
	if len(p.rules) > 0 {
		p.heading("Entries and words")
	}
	for n, r := range p.rules {
		place, s := fmt.Sprintf("%s:%d", r.File, r.Line), r.Notation
		if r.Pending {
			place = "pending"
		}
		if r.Weight > 0 || r.Pending {
			place += fmt.Sprintf(", ID %s, in %s", r.ID, text.Count(r.Support, "past sentence"))
			s = cmp.Or(reading(r), s)
		}
		first, rest, _ := strings.Cut(s, "\n")
		p.linef("%5s %s   %s", fmt.Sprintf("[%d]", n+1), first, p.paint(Faint, place))
		for line := range strings.Lines(rest) {
			p.linef("      %s", strings.TrimSuffix(line, "\n"))
		}
		for _, past := range r.Examples[:min(len(r.Examples), p.Examples)] {
			p.linef("      %s", p.paint(Faint, fmt.Sprintf("%s: %s → %s", pastPlace(&past), Safe(past.Source), Safe(past.Target))))
		}
	}
}
