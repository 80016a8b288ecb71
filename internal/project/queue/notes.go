package queue

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// This file says in plain words what a candidate's wording does not show: the classes, the regent,
// the agreement and the governed features of an entry, and the gender and forms of a word.

// Note is one such statement.
type Note struct {
	Topic   Topic           `json:"topic"`
	Lang    string          `json:"lang,omitempty"` // empty if it holds in every language
	Subject candidate.Piece `json:"subject"`        // the slot or the word, as the wording has it
	Text    string          `json:"text"`           // the rest of the sentence
	Class   string          `json:"class,omitempty"`
}

// String returns the whole sentence.
func (n Note) String() string { return pieceName(n.Subject) + " " + n.Text }

// Topic is what a note is about.
type Topic string

// The topics.
const (
	slotTopic    Topic = "slot"
	regentTopic  Topic = "regent"
	agreesTopic  Topic = "agrees"
	takesTopic   Topic = "takes"
	inheresTopic Topic = "has"
	formsTopic   Topic = "forms"
)

// maxMembers is how many words stand for a class in a note.
const maxMembers = 4

// Notes describes a candidate, or an approved entry or row. It names the members of classes in the language from.
func (g *Glossary) Notes(c *candidate.Candidate, from string) (notes []Note) {
	if c.Row != nil {
		return g.wordNotes(c)
	}
	var inflections []Note
	for i, p := range c.Entry.Patterns {
		d := describer{Glossary: g, c: c, lang: p.Lang, pieces: candidate.Plain(c.Entry, p.Constituents, g.project.Language(p.Lang))}
		for k := range p.All() {
			if k.Kind != ale.AnyOrder && k.Kind != ale.Join && k.Kind != ale.Space {
				d.constituents = append(d.constituents, k)
			}
		}
		if source := c.Entry.Pattern(from); source == &c.Entry.Patterns[i] || source == nil && i == 0 {
			notes = d.slots(cmp.Or(p.Lang, from))
		}
		for n := range d.constituents {
			inflections = append(append(inflections, d.agreements(n)...), d.governed(n)...)
		}
	}
	return append(notes, inflections...)
}

func (g *Glossary) wordNotes(c *candidate.Candidate) (notes []Note) {
	for _, w := range c.Row.Words {
		subject := candidate.Piece{Text: w.Text}
		for _, value := range w.Inherent {
			notes = append(notes, Note{Topic: inheresTopic, Lang: w.Lang, Subject: subject, Text: "has " + g.valueName(w.Lang, value)})
		}
		var forms []string
		for _, f := range c.Forms {
			if f.Lang == w.Lang && f.Lexeme == w.Text {
				forms = append(forms, f.Text+" ("+cmp.Or(strings.Join(f.Features, " "), "always")+")")
			}
		}
		if len(forms) > 0 {
			notes = append(notes, Note{Topic: formsTopic, Lang: w.Lang, Subject: subject, Text: "→ " + strings.Join(forms, ", ")})
		}
	}
	return notes
}

// describer writes the notes on one pattern.
type describer struct {
	*Glossary
	c            *candidate.Candidate
	lang         string
	constituents []*ale.Constituent
	pieces       candidate.Wording // one for each of them
}

func (d *describer) note(topic Topic, n int, text string) Note {
	subject := d.pieces[n]
	subject.Space = ""
	return Note{Topic: topic, Lang: d.lang, Subject: subject, Text: text}
}

// slots says what each slot takes, and which constituent is the regent.
func (d *describer) slots(lang string) (notes []Note) {
	for n, k := range d.constituents {
		var text string
		class := d.valueOf(k, featuretree.Class)
		switch pos := d.valueOf(k, featuretree.POS); {
		case k.Kind == ale.Reference:
			text = "is whatever an entry of that group translates"
		case k.Kind == ale.Slot && class != "":
			text = "is any " + cmp.Or(pos, "word") + " of that class"
		case k.Kind == ale.Slot && pos != "":
			text = "is any " + pos
		default:
			continue
		}
		members := d.fillers(k.Variable, lang)
		if len(members) == 0 && class != "" {
			members = d.Members(class, lang, maxMembers)
		}
		if len(members) > 0 {
			text += ", such as " + strings.Join(members, ", ")
		}
		note := d.note(slotTopic, n, text)
		note.Lang, note.Class = "", class
		notes = append(notes, note)
	}
	if n := d.bound(ale.Regent); n >= 0 {
		note := d.note(regentTopic, n, "is the main word: the whole phrase can stand wherever that can")
		note.Lang = ""
		notes = append(notes, note)
	}
	return notes
}

// valueOf returns the value of a type that a constituent asks for, or "".
func (d *describer) valueOf(k *ale.Constituent, kind string) string {
	for _, f := range k.Features {
		if f.Variable == "" && d.Tree[f.Name].Type == kind {
			return f.Name
		}
	}
	return ""
}

// fillers returns what most often filled a slot in past sentences.
func (d *describer) fillers(variable, lang string) (words []string) {
	for _, slot := range d.c.Slots {
		for _, f := range slot.Fillers {
			word := f.Source
			if lang != d.c.From {
				word = f.Target
			}
			if slot.Variable == variable && len(words) < maxMembers && !slices.Contains(words, word) {
				words = append(words, word)
			}
		}
	}
	return words
}

// bound returns the place of the constituent that a variable names, or -1.
func (d *describer) bound(variable string) int {
	return slices.IndexFunc(d.constituents, func(k *ale.Constituent) bool {
		return k.Variable == variable || k.Regent && variable == ale.Regent
	})
}

// agreements returns a note for each constituent that one agrees with.
func (d *describer) agreements(n int) (notes []Note) {
	var variables []string
	types := map[string][]string{}
	for _, f := range d.constituents[n].Features {
		if f.Variable != "" {
			if types[f.Variable] == nil {
				variables = append(variables, f.Variable)
			}
			types[f.Variable] = append(types[f.Variable], typeName(d.lang, f.Name))
		}
	}
	for _, variable := range variables {
		with := "the main word of the phrase that it stands in"
		if other := d.bound(variable); other >= 0 {
			with = pieceName(d.pieces[other])
		}
		notes = append(notes, d.note(agreesTopic, n, "agrees with "+with+" in "+allOf(types[variable])))
	}
	return notes
}

// governed returns a note for each case, number or other inflection that the pattern gives a constituent.
func (d *describer) governed(n int) (notes []Note) {
	k := d.constituents[n]
	for _, f := range k.Features {
		if kind := d.Tree[f.Name].Type; f.Variable != "" || kind == "" || kind == featuretree.Class || kind == featuretree.POS {
			continue
		}
		lexemes := []string{k.Text}
		if k.Kind != ale.Lexeme {
			lexemes = slices.Concat(d.fillers(k.Variable, d.lang), d.Members(d.valueOf(k, featuretree.Class), d.lang, maxMembers))
		}
		text := "takes " + d.valueName(d.lang, f.Name)
		if form := d.sample(d.lang, f.Name, lexemes); form.Text != "" {
			text += ", as in " + form.Lexeme + " → " + form.Text
		}
		notes = append(notes, d.note(takesTopic, n, text))
	}
	return notes
}

// valueName returns a value with its type: the case fi-n.
func (g *Glossary) valueName(lang, value string) string {
	switch kind := typeName(lang, g.Tree[value].Type); {
	case kind == "number" && value == "pl":
		return "the plural"
	case kind == "number" && value == "sg":
		return "the singular"
	default:
		return "the " + cmp.Or(kind, "feature") + " “" + value + "”"
	}
}

// typeName drops the language that learning puts before a type: fr-gender is gender.
func typeName(lang, kind string) string { return strings.TrimPrefix(kind, lang+"-") }

func pieceName(p candidate.Piece) string {
	if p.Slot {
		return "[" + p.Text + "]"
	}
	return p.Text
}

func allOf(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
