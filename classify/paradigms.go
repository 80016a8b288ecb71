package classify

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
)

// This file turns lexemes into rows of the lexicon, each with a table of forms in both languages.

// paradigm is a word of one part of speech, with its forms.
type paradigm struct {
	lexeme int
	pos    string // "" if nothing shows that it inflects
	uses   []*occurrence
	tables [2]table
}

// table is the forms of a word in one language.
type table struct {
	cells []cell
	forms []string
}

func (t *table) get(c cell) (form string, ok bool) {
	if n := slices.Index(t.cells, c); n >= 0 {
		return t.forms[n], true
	}
	return "", false
}

func (t *table) put(c cell, form string) {
	t.cells, t.forms = append(t.cells, c), append(t.forms, form)
}

// lemma returns the form that the word is listed under.
func (t *table) lemma() string {
	if form, ok := t.get(cell{}); ok || len(t.forms) == 0 {
		return form
	}
	return t.forms[0]
}

// modifies reports whether an occurrence agrees with a word of another kind, in either language.
func (m *Morphology) modifies(o *occurrence) bool {
	return slices.ContainsFunc(m.sides[:], func(in *inflection) bool {
		c := in.controller(o)
		return c != nil && (in.agreeing(o) != nil && len(in.genders) > 0 || m.Lexemes[c.Lexeme].Category != m.Lexemes[o.Lexeme].Category || in.controller(c) != nil)
	})
}

// minModifiers is how often a lexeme must modify, against its other uses, to be an adjective.
const minModifiers = 0.05

// roles is how one lexeme is used.
type roles struct {
	modifying, others []*occurrence
	controls          bool
}

// twoWords reports whether a lexeme has other forms as a modifier than it has elsewhere in the same case.
func (m *Morphology) twoWords(r *roles) bool {
	in := m.sides[target]
	var apart, alike int
	for _, o := range r.others {
		c, ok := in.fullCell(o)
		if !ok || !slices.ContainsFunc(r.modifying, func(other *occurrence) bool { theirs, _ := in.fullCell(other); return theirs.kase == c.kase }) {
			continue
		}
		if slices.ContainsFunc(r.modifying, func(other *occurrence) bool { return strings.EqualFold(in.form(other), in.form(o)) }) {
			alike++
		} else {
			apart++
		}
	}
	return apart > alike || apart >= minMarked && 4*apart > alike
}

// byForm returns the uses of a lexeme as a noun and as an adjective. A form that modifies anywhere is the adjective's.
func (m *Morphology) byForm(r *roles) (nouns, adjectives []*occurrence) {
	var modifying, others tally
	for _, o := range r.modifying {
		modifying.add(o.Forms[target], 1)
	}
	for _, o := range r.others {
		others.add(o.Forms[target], 1)
	}
	for _, o := range slices.Concat(r.modifying, r.others) {
		if n := modifying.count(o.Forms[target]); n > minModifiers*others.count(o.Forms[target]) || n == 0 && m.sides[target].modifierEndings[m.sides[target].tail(o)] {
			adjectives = append(adjectives, o)
		} else {
			nouns = append(nouns, o)
		}
	}
	return nouns, adjectives
}

// paradigms divides the uses of each lexeme by part of speech.
func (m *Morphology) paradigms() (found []*paradigm) {
	all := make([]roles, len(m.Lexemes))
	for _, o := range m.occurrences {
		if r := &all[o.Lexeme]; m.modifies(o) {
			r.modifying = append(r.modifying, o)
		} else {
			r.others = append(r.others, o)
		}
		for _, in := range m.sides {
			if c := in.controller(o); c != nil && !m.modifies(c) {
				all[c.Lexeme].controls = true
			}
		}
	}
	for x := range all { // a few uses among many are slips of the tree
		if r := &all[x]; float64(len(r.modifying)) < minModifiers*float64(len(r.others)) {
			r.modifying, r.others = nil, append(r.others, r.modifying...)
		}
	}
	splitVotes, adjectiveVotes := map[string]int{}, map[string]int{} // by class
	for x := range all {
		r, class := &all[x], m.Lexemes[x].Class
		if len(r.modifying) > 0 && len(r.others) > 0 {
			splitVotes[class] += 2*int(flag(m.twoWords(r))) - 1
		}
		adjectiveVotes[class] += 2*int(flag(len(r.modifying) > 0)) - 1
	}
	nominal := m.nominalCategories()
	for x, lexeme := range m.Lexemes {
		r, split := &all[x], lexeme.Class != "" && splitVotes[lexeme.Class] > 0
		switch both := slices.Concat(r.modifying, r.others); {
		case lexeme.Function && len(r.modifying) > 0:
			found = append(found, &paradigm{lexeme: x, pos: determiner, uses: both})
		case lexeme.Function || strings.HasSuffix(lexeme.Forms[source], phrase.Joint):
			found = append(found, &paradigm{lexeme: x, uses: both})
		case len(r.modifying) > 0 && len(r.others) > 0 && (split || m.twoWords(r) && (r.controls || splitVotes[lexeme.Class] >= 0)):
			m.twofold[x] = true
			nouns, adjectives := m.byForm(r)
			found = append(found, &paradigm{lexeme: x, pos: noun, uses: nouns}, &paradigm{lexeme: x, pos: adjective, uses: adjectives})
		case len(r.modifying) > 0 && (!r.controls || len(r.modifying) > len(r.others)), !split && !r.controls && lexeme.Class != "" && adjectiveVotes[lexeme.Class] > 0:
			found = append(found, &paradigm{lexeme: x, pos: adjective, uses: both})
		case r.controls || nominal[lexeme.Category] && lexeme.Category > 0 || m.inflectsAsNoun(both):
			found = append(found, &paradigm{lexeme: x, pos: noun, uses: both})
		default:
			found = append(found, &paradigm{lexeme: x, uses: both})
		}
	}
	return slices.DeleteFunc(found, func(p *paradigm) bool { return len(p.uses) == 0 })
}

// inflectsAsNoun reports whether some uses show a plural or a case.
func (m *Morphology) inflectsAsNoun(uses []*occurrence) bool {
	return slices.ContainsFunc(uses, func(o *occurrence) bool { c, _ := m.sides[target].fullCell(o); return o.plural || c.kase > 0 })
}

// cellIn returns the cell of an occurrence in a paradigm.
func (in *inflection) cellIn(p *paradigm, o *occurrence) (cell, bool) {
	c, ok := in.fullCell(o)
	if c.agrees = false; p.pos == noun {
		c.gender = 0
	}
	return c, ok
}

// observe fills the cells of a paradigm with their commonest forms, recent ones counting most.
func (in *inflection) observe(p *paradigm) {
	var cells []cell
	var forms []tally
	var anywhere tally
	for _, o := range p.uses {
		if in.form(o) == "" {
			continue
		}
		weight := in.Pairs[o.Pair].Novelty() + 1e-3
		anywhere.add(in.form(o), weight)
		if c, ok := in.cellIn(p, o); ok && p.pos != "" {
			if !slices.Contains(cells, c) {
				cells, forms = append(cells, c), append(forms, tally{})
			}
			if o.top != none && len(in.Morphology.slots[o.top].fillers) == 1 {
				weight /= 4 // a slot that is filled once says little about its case
			}
			if p.pos == adjective && len(in.genders) > 0 && in.agreeing(o) == nil {
				weight /= 8 // its slot may only have failed to show that it agrees
			}
			if c == (cell{}) && in.form(o) == in.base(p.lexeme) {
				weight *= 1.2 // which settles a tie
			}
			forms[slices.Index(cells, c)].add(in.form(o), weight)
		}
	}
	t := &p.tables[in.side]
	for n, c := range cells {
		form, _ := forms[n].best()
		if c == (cell{}) && (p.pos != adjective || len(in.genders) == 0) && stray(form, &anywhere) {
			form, _ = anywhere.best()
		}
		t.put(c, form)
	}
	if form, _ := anywhere.best(); len(cells) == 0 && form != "" {
		t.put(cell{}, form)
	}
}

// stray reports whether a form is too rare among a word's for it to be listed under it. One that is longer than the
// commonest is probably inflected, so it need be less rare.
func stray(form string, forms *tally) bool {
	const rarer, muchRarer = 2, 20
	usual, _ := forms.best()
	if usual = strings.TrimSuffix(usual, phrase.Joint); len(form) > len(usual) {
		return rarer*forms.count(form) <= forms.count(usual)
	}
	return muchRarer*forms.count(form) <= forms.count(usual)
}

// makeHeadwords writes the paradigms as rows. A use whose forms its paradigm lacks gets a row of its own.
func (m *Morphology) makeHeadwords() {
	paradigms := m.paradigms()
	for _, p := range paradigms {
		if p.pos == "" { // the commonest pairing, since the commonest forms of the two sides need not belong together
			for side := range p.tables {
				p.tables[side].put(cell{}, m.Lexemes[p.lexeme].Forms[side])
			}
			continue
		}
		for _, in := range m.sides {
			in.observe(p)
		}
	}
	var axes [2]map[string]cell
	for side, in := range m.sides {
		axes[side] = in.axes(paradigms)
		in.complete(paradigms, axes[side])
	}
	byID := map[[3]string]int{}
	add := func(h Headword, o *occurrence) {
		id := [3]string{h.Row.Words[source].Text, h.Row.Words[target].Text, ""}
		if m.Lexemes[o.Lexeme].Function {
			id[2] = h.Row.POS
		}
		n, ok := byID[id]
		if !ok {
			n, m.Headwords = len(m.Headwords), append(m.Headwords, h)
			byID[id] = n
		}
		o.headword, m.Headwords[n].Uses = n, append(m.Headwords[n].Uses, o.Use)
	}
	var strays []*occurrence
	for _, p := range paradigms {
		h := m.headword(p, axes)
		for _, o := range p.uses {
			if m.list(p, o, axes) {
				add(h, o)
			} else {
				strays = append(strays, o)
			}
		}
	}
	for _, o := range strays {
		h := Headword{Row: lexicon.Row{Class: m.Lexemes[o.Lexeme].Class}}
		for side, in := range m.sides {
			h.Row.Words = append(h.Row.Words, lexicon.Word{Lang: m.Languages[side].Code, Text: o.Forms[side]})
			in.regular[o] = o.Forms[side] != ""
		}
		add(h, o)
	}
}

// list reports whether a paradigm has both forms of an occurrence, and notes whether they are in the right cells.
func (m *Morphology) list(p *paradigm, o *occurrence, axes [2]map[string]cell) bool {
	for side, in := range m.sides {
		t := &p.tables[side]
		c, _ := in.cellIn(p, o)
		form, ok := t.get(c.along(axes[side][p.pos]))
		if !ok && c.along(axes[side][p.pos]) == (cell{}) {
			form = t.lemma()
		}
		if in.regular[o] = in.form(o) == "" || form == in.form(o); in.form(o) != "" && !slices.Contains(t.forms, in.form(o)) {
			return false
		}
	}
	return true
}

// along returns the cell with only the features that are set in another.
func (c cell) along(axes cell) cell {
	return cell{kase: c.kase * min(1, axes.kase), gender: c.gender * min(1, axes.gender), plural: c.plural && axes.plural}
}

// axes returns the features for which each part of speech inflects, as a cell in which those are set.
// It takes the others out of the tables.
func (in *inflection) axes(paradigms []*paradigm) map[string]cell {
	axes := map[string]cell{}
	for _, p := range paradigms {
		t, found := &p.tables[in.side], axes[p.pos]
		for i, a := range t.cells {
			for j, b := range t.cells[:i] {
				if t.forms[i] != t.forms[j] {
					found.kase = cmp.Or(found.kase, int(flag(a.kase != b.kase && a.gender == b.gender && (a.plural == b.plural || p.pos == noun))))
					found.gender = cmp.Or(found.gender, int(flag(a.gender != b.gender && a.kase == b.kase && a.plural == b.plural)))
					found.plural = found.plural || a.plural != b.plural && a.gender == b.gender && a.kase == b.kase
				}
			}
		}
		axes[p.pos] = found
	}
	for _, p := range paradigms {
		var t table
		for n, c := range p.tables[in.side].cells {
			if at := slices.Index(t.cells, c.along(axes[p.pos])); at < 0 {
				t.put(c.along(axes[p.pos]), p.tables[in.side].forms[n])
			} else if c == t.cells[at] {
				t.forms[at] = p.tables[in.side].forms[n]
			}
		}
		p.tables[in.side] = t
	}
	return axes
}

// headword returns the row and the lines of forms.tsv that a paradigm makes.
func (m *Morphology) headword(p *paradigm, axes [2]map[string]cell) Headword {
	h := Headword{Row: lexicon.Row{POS: p.pos, Class: m.Lexemes[p.lexeme].Class}}
	for side, in := range m.sides {
		t, code := &p.tables[side], m.Languages[side].Code
		w := lexicon.Word{Lang: code, Text: t.lemma()}
		if row := m.known.byUse[p.uses[0].Forms]; row != nil && row.POS == p.pos {
			if known, ok := row.Word(code); ok && slices.Contains(t.forms, known.Text) {
				w.Text = known.Text
			}
		}
		if g, ok := in.genders[p.lexeme]; ok && p.pos == noun {
			w.Inherent = append(w.Inherent, in.genderNames[g])
		}
		if m.pluralOnly[p.lexeme] && p.pos == noun && axes[side][noun].plural {
			w.Inherent = append(w.Inherent, plural)
		}
		h.Row.Words, h.Forms = append(h.Row.Words, w), append(h.Forms, in.lines(p, w.Text, axes[side][p.pos])...)
	}
	if h.Row.POS == noun && len(h.Forms)+len(h.Row.Words[source].Inherent)+len(h.Row.Words[target].Inherent) == 0 && axes[source][noun] == (cell{}) && axes[target][noun] == (cell{}) {
		h.Row.POS = "" // nothing in these languages shows what a noun is
	}
	return h
}

// lines returns the lines of forms.tsv for one side of a paradigm. A word whose forms are all alike gets one line, with no feature.
func (in *inflection) lines(p *paradigm, lemma string, axes cell) (lines []lexicon.Form) {
	t, line := &p.tables[in.side], lexicon.Form{Lang: in.Languages[in.side].Code, Lexeme: lemma, Text: lemma}
	if p.pos == determiner { // it stands in no row
		line.Features = []string{determiner}
	}
	if len(t.forms) > 1 && !slices.ContainsFunc(t.forms, func(form string) bool { return form != lemma }) {
		return []lexicon.Form{line}
	}
	order := slices.SortedFunc(slices.Values(t.cells), func(a, b cell) int {
		return cmp.Or(a.kase-b.kase, int(flag(a.plural))-int(flag(b.plural)), a.gender-b.gender)
	})
	for _, c := range order {
		f := line
		if f.Text, _ = t.get(c); c == (cell{}) && f.Text == lemma {
			continue
		}
		f.Features = slices.Clone(f.Features)
		if axes.kase > 0 {
			f.Features = append(f.Features, in.caseNames[c.kase])
		}
		if axes.gender > 0 {
			f.Features = append(f.Features, in.genderNames[c.gender])
		}
		if axes.plural {
			f.Features = append(f.Features, [...]string{singular, plural}[flag(c.plural)])
		}
		lines = append(lines, f)
	}
	return lines
}

// partOfSpeechAsked returns the part of speech that a slot must ask for, or "". It must if its fillers
// have one, and are lexemes that are also another.
func (m *Morphology) partOfSpeechAsked(slot int) string {
	var found tally
	twofold := false
	for _, o := range m.slots[slot].fillers {
		if pos := m.Headwords[o.headword].Row.POS; pos != "" {
			found.add(pos, 1)
			twofold = twofold || m.twofold[o.Lexeme]
		}
	}
	if pos, share := found.best(); twofold && share >= minGoverned {
		return pos
	}
	return ""
}
