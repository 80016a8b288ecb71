package ale

import (
	"maps"
	"slices"
	"strings"

	"github.com/alewright/alewright/internal/text"
)

// Vocabulary is what a grammar may name besides its own entries.
type Vocabulary struct {
	Tags   []string // with their prefix: tag_number
	Values []string // feature values, classes and parts of speech
	Types  []string // feature types
}

// Validate finds what makes the grammar in files unusable: a reference to no entry or group,
// an unknown tag, feature or type, the use of a variable that nothing binds, a variable bound
// twice in a pattern, a pattern with two regents, and a repeated < > of anything but references.
// The error, if any, is an [ErrorList].
func Validate(files []*File, known Vocabulary) error {
	v := validator{files: files, tags: newNames(known.Tags), values: newNames(known.Values), types: newNames(known.Types)}
	for _, f := range files {
		first := len(v.errors)
		for _, e := range f.Entries {
			v.entry(e)
		}
		v.errors[first:].Quote(f.Name, f.Source)
	}
	return v.errors.Err()
}

// maxHints is how many unknown names of one kind get a suggestion. Each costs a pass over
// the known names, and nobody reads that far.
const maxHints = 50

// names is a set of known names that can suggest one.
type names struct {
	has   map[string]bool
	hints map[string]string
}

func newNames(list []string) *names {
	n := &names{has: make(map[string]bool, len(list)), hints: map[string]string{}}
	for _, name := range list {
		n.has[name] = true
	}
	return n
}

// hint returns the end of a message about an unknown word: a known name that is near, or otherwise.
func (n *names) hint(word, otherwise string) string {
	if _, done := n.hints[word]; !done && len(n.hints) < maxHints {
		n.hints[word] = text.Hint(word, slices.Sorted(maps.Keys(n.has)), "")
	}
	if hint := n.hints[word]; hint != "" {
		return hint
	}
	return otherwise
}

type validator struct {
	files               []*File
	tags, values, types *names
	groups              *names // built for the first reference
	errors              ErrorList
}

func (v *validator) entry(e *Entry) {
	for _, p := range e.Patterns {
		var regent bool
		bound := make([]string, 0, 8)
		for c := range p.All() {
			if c.Regent && regent {
				v.errors.Add(c.Pos, "a second regent; a pattern has at most one ^")
			}
			regent = regent || c.Regent
			if c.Variable != "" {
				if slices.Contains(bound, c.Variable) {
					v.errors.Add(c.Pos, "variable %s is bound twice in this pattern; give this one another name", c.Variable)
				}
				bound = append(bound, c.Variable)
			}
			v.constituent(e, c)
		}
	}
	for c := range (Pattern{Constituents: e.Repair}).All() {
		if c.Variable != "" && !e.binds(c.Variable) {
			v.errors.AddFault(Unbound, c.Pos, "the repair uses variable %s, which no pattern of %s binds", c.Variable, e.Name)
		}
		v.constituent(e, c)
	}
}

func (v *validator) constituent(e *Entry, c *Constituent) {
	if c.Kind == Tag && !v.tags.has[c.Text] {
		v.errors.AddFault(Undefined, c.Pos, "unknown tag %q%s", c.Text,
			v.tags.hint(c.Text, "; the tags are "+strings.Join(slices.Sorted(maps.Keys(v.tags.has)), ", ")))
	}
	if c.Kind == Reference && !v.references().has[c.Text] {
		v.errors.AddFault(Undefined, c.Pos, "no entry or group is named %q%s", c.Text, v.groups.hint(c.Text, "; if it is text, put it in quotes"))
	}
	if c.Repeated && slices.ContainsFunc(c.Members, func(m Constituent) bool { return m.Kind != Reference }) {
		v.errors.Add(c.Pos, "only a < > of references can repeat; give this one an entry of its own, and put .. after that entry's name")
	}
	for _, f := range c.Features {
		v.feature(e, f)
	}
}

func (v *validator) feature(e *Entry, f Feature) {
	const declare = "; declare it in features.tsv"
	switch isValue, isType := v.values.has[f.Name], v.types.has[f.Name]; {
	case f.Variable == "" && isValue:
	case f.Variable == "" && isType:
		v.errors.Add(f.Pos, "%q is a feature type; name one of its values, or agree with a variable as in %[1]s(A)", f.Name)
	case f.Variable == "":
		v.errors.AddFault(Undefined, f.Pos, "unknown feature %q%s", f.Name, v.values.hint(f.Name, declare))
	case !isType && isValue:
		v.errors.Add(f.Pos, "%q is a feature value; agreement names a type, as in number(%s)", f.Name, f.Variable)
	case !isType:
		v.errors.AddFault(Undefined, f.Pos, "unknown feature type %q%s", f.Name, v.types.hint(f.Name, declare))
	case !e.binds(f.Variable):
		v.errors.AddFault(Unbound, f.Pos, "%s(%s) agrees with a variable that no pattern of %s binds", f.Name, f.Variable, e.Name)
	}
}

// references returns the names of all entries and groups.
func (v *validator) references() *names {
	if v.groups == nil {
		v.groups = newNames(nil)
		for _, f := range v.files {
			for _, e := range f.Entries {
				for name := range e.Names() {
					v.groups.has[name] = true
				}
			}
		}
	}
	return v.groups
}

// binds reports whether a pattern of the entry binds variable. The regent is bound by the
// context in which the entry is used.
func (e *Entry) binds(variable string) bool {
	for _, p := range e.Patterns {
		for c := range p.All() {
			if c.Variable == variable {
				return true
			}
		}
	}
	return variable == Regent
}
