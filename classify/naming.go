package classify

import (
	"maps"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/text"
)

// This file names genders and cases. One that the project's tables have already keeps its name.
// A new gender is named after its article or else its commonest noun, and a new case after its ending.

func (in *inflection) name() {
	code := in.Languages[in.side].Code
	in.genderType, in.caseType = code+"-gender", code+"-case"
	in.nameGenders()
	in.nameCases()
	for _, o := range in.occurrences {
		in.hasNumber = in.hasNumber || in.varies(o) && in.isPlural(o)
	}
	if in.hasNumber {
		in.declare(numberType, singular, plural)
	}
}

func (in *inflection) declare(kind string, values ...string) {
	for _, value := range values {
		f := lexicon.Feature{Value: value, Type: kind}
		if in.tree.Add(f); !slices.Contains(in.Features, f) {
			in.Features = append(in.Features, f)
		}
	}
}

// inflectionalValue reports whether a known value could be a gender or a case.
func (in *inflection) inflectionalValue(value string) bool {
	kind := in.tree[value].Type
	return kind != "" && !slices.Contains(reservedNames, kind) && !strings.HasSuffix(kind, endingSuffix)
}

// endingSuffix ends the types of a format 1 project, whose values name endings and no cells.
const endingSuffix = "-ending"

// firstValue returns the default of a type in the project's tables, or "".
func (in *inflection) firstValue(kind string) string {
	if n := slices.IndexFunc(in.known.features, func(f lexicon.Feature) bool { return f.Type == kind }); n >= 0 {
		return in.known.features[n].Value
	}
	return ""
}

// inherit names the groups that known values vote for, and returns the type of those values.
func (in *inflection) inherit(names []string, votes []tally) (kind string) {
	for g := range votes {
		value, share := votes[g].best()
		if share > 0.5 && !slices.Contains(names, value) && (kind == "" || kind == in.tree[value].Type) {
			names[g], kind = value, in.tree[value].Type
		}
	}
	return kind
}

func (in *inflection) nameGenders() {
	if len(in.genders) == 0 {
		return
	}
	count := 1 + slices.Max(slices.Collect(maps.Values(in.genders)))
	known, articles, nouns := make([]tally, count), make([]tally, count), make([]tally, count)
	for _, x := range slices.Sorted(maps.Keys(in.genders)) {
		nouns[in.genders[x]].add("like-"+nameOf(in.base(x)), float64(in.Lexemes[x].Count))
		if row := in.known.rows[x]; row != nil {
			w, _ := row.Word(in.Languages[in.side].Code)
			for _, value := range w.Inherent {
				if in.inflectionalValue(value) {
					known[in.genders[x]].add(value, 1)
				}
			}
		}
	}
	var article tally
	for _, o := range in.occurrences {
		if c, ok := in.fullCell(o); ok && c.agrees && c.kase == 0 && !c.plural && in.Lexemes[o.Lexeme].Function {
			article.add(in.base(o.Lexeme), 1)
		}
	}
	commonest, _ := article.best()
	for _, o := range in.occurrences {
		if c, ok := in.fullCell(o); ok && c.agrees && c.kase == 0 && !c.plural && in.Lexemes[o.Lexeme].Function && in.base(o.Lexeme) == commonest {
			articles[c.gender].add(nameOf(in.form(o)), 1)
		}
	}
	names := make([]string, count)
	if kind := in.inherit(names, known); kind != "" {
		in.genderType = kind
	}
	for g := range names {
		if names[g] == "" {
			if names[g], _ = articles[g].best(); names[g] == "" || in.tree.Has(names[g]) {
				names[g], _ = nouns[g].best()
			}
			names[g] = unusedName(in.tree, names[g])
			in.tree.Add(lexicon.Feature{Value: names[g], Type: in.genderType})
		}
	}
	if first := in.firstValue(in.genderType); first != "" {
		if !slices.Contains(names, first) {
			names = slices.Concat(names, []string{first})
		}
		g := slices.Index(names, first)
		in.putFirst(g)
		names[0], names[g] = names[g], names[0]
	}
	in.genderNames = names
	in.declare(in.genderType, names...)
}

func (in *inflection) nameCases() {
	count := 1 + slices.MaxFunc(in.slots, func(a, b slotSyntax) int { return a.kase - b.kase }).kase
	if count < 2 {
		return
	}
	known, endings := make([]tally, count), make([]tally, count)
	seen := map[lexemeCell]bool{}
	for _, o := range in.occurrences {
		c, ok := in.fullCell(o)
		if !ok || c.kase == 0 || !in.varies(o) || seen[lexemeCell{o.Lexeme, c}] {
			continue
		}
		seen[lexemeCell{o.Lexeme, c}] = true
		if ending := text.ChangeBetween(bare(in.base(o.Lexeme)), bare(in.form(o))).Add; text.Plain(ending) && ending != bare(in.form(o)) {
			letters := []rune(strings.ToLower(in.form(o)))
			endings[c.kase].add(string(letters[max(0, len(letters)-len([]rune(ending))):]), 1)
		}
		values := slices.DeleteFunc(in.knownValues(o, c), func(value string) bool {
			return !in.inflectionalValue(value) || in.tree[value].Type == in.genderType || value == in.firstValue(in.tree[value].Type)
		})
		for _, value := range values { // a form that several cases share says less about each
			known[c.kase].add(value, 1/float64(len(values)*len(values)))
		}
	}
	names := make([]string, count)
	if kind := in.inherit(names, known); kind != "" {
		in.caseType = kind
	}
	code := in.Languages[in.side].Code
	if names[0] = in.firstValue(in.caseType); names[0] == "" {
		names[0] = unusedName(in.tree, code+"-plain")
	}
	for kase := range names {
		if names[kase] == "" {
			ending, _ := endings[kase].best()
			if ending == "" {
				ending = "form"
			}
			names[kase] = unusedName(in.tree, code+"-"+ending)
		}
		in.declare(in.caseType, names[kase])
	}
	in.caseNames = names
}

// knownValues returns the features under which the project lists the form of an occurrence, in the gender of its cell.
func (in *inflection) knownValues(o *occurrence, c cell) (values []string) {
	otherGender := func(value string) bool {
		gender := slices.Index(in.genderNames, value)
		return c.agrees && gender >= 0 && gender != c.gender
	}
	if row := in.known.byUse[o.Forms]; row != nil {
		w, _ := row.Word(in.Languages[in.side].Code)
		for _, f := range in.known.forms[in.side][w.Text] {
			if f.Text == in.form(o) && !slices.ContainsFunc(f.Features, otherGender) {
				values = append(values, f.Features...)
			}
		}
	}
	return values
}
