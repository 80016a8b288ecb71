package ale

import (
	"strconv"
	"strings"

	"github.com/alewright/alewright/internal/text"
)

// Parse reads a grammar file in UTF-8, UTF-16 or Windows-1252. name is used in positions.
//
// The error, if any, is an [ErrorList] with the first fault of every broken entry. The file
// then holds the entries that are sound.
func Parse(name string, src []byte) (*File, error) {
	return parse(name, text.Decode(src))
}

// ParseEntry reads a text that holds exactly one entry.
func ParseEntry(text string) (*Entry, error) {
	f, err := parse("", text)
	if err != nil {
		return nil, err
	}
	var errs ErrorList
	switch len(f.Entries) {
	case 1:
		return f.Entries[0], nil
	case 0:
		errs.Add(Pos{Line: 1, Column: 1}, "expected an entry, such as %s", exampleEntry)
	default:
		errs.Add(f.Entries[1].Pos, "expected one entry, but a second starts here")
	}
	errs.Quote("", text)
	return nil, errs
}

const exampleEntry = "[colour.1 [en light blue] [fr bleu clair]]"

// The words that open the parts of an entry other than patterns.
const (
	keywordMessage = "message"
	keywordRepair  = "repair"
	keywordWeight  = "weight"
)

// parser is a recursive-descent parser. Its methods return false once they have recorded an error.
type parser struct {
	scanner
	languages    map[string]bool // what isLanguage said of each short word so far
	patterns     arena[Pattern]
	constituents arena[Constituent]
	features     arena[Feature]
	weights      arena[Weight]
}

func parse(name, src string) (*File, error) {
	p := parser{scanner: scanner{file: name, src: withLineFeeds(src)}, languages: map[string]bool{}}
	p.seek(len(src)-len(strings.TrimPrefix(src, text.BOM)), Pos{Line: 1, Column: 1})
	f := &File{Name: name, Source: src}
	for p.skipSpace(); p.between(); {
		start := p.off
		if e := new(Entry); p.entry(e) {
			f.Entries = append(f.Entries, e)
		} else {
			p.recover(start)
		}
	}
	f.Comments = p.comments
	p.errors.Quote(name, src)
	return f, p.errors.Err()
}

// withLineFeeds turns each carriage return that ends a line by itself into a line feed. Offsets stay the same.
func withLineFeeds(text string) string {
	if !strings.Contains(text, "\r") {
		return text
	}
	return loneReturns.Replace(text)
}

var loneReturns = strings.NewReplacer("\r\n", "\r\n", "\r", "\n")

// between reads the comments and blank lines before an entry, and reports whether one follows.
func (p *parser) between() bool {
	for {
		lineEnds := p.skipSpace()
		if p.atEnd() {
			return false
		}
		if lineEnds > 1 {
			p.comments = append(p.comments, "")
		}
		if p.peek() != '#' {
			return true
		}
		p.comments = append(p.comments, p.comment())
	}
}

// recover abandons the entry at start, and skips to the next bracket at the left margin.
func (p *parser) recover(start int) {
	p.comments = nil
	p.patterns.drop()
	p.constituents.drop()
	p.features.drop()
	p.weights.drop()
	for !p.atEnd() && (p.off == start || p.peek() != '[' || !p.atMargin()) {
		p.advance()
	}
}

func (p *parser) entry(e *Entry) bool {
	e.Pos, e.Start = p.pos(), p.off
	if p.peek() == ']' {
		return p.fail(e.Pos, "this ] closes nothing")
	}
	if !p.accept('[') {
		return p.fail(e.Pos, "expected [ to open an entry, found %s; a comment starts with #", p.next())
	}
	p.skip()
	var ok bool
	if e.Name, _, ok = p.text(); !ok {
		return false
	}
	if e.Name == "" {
		return p.fail(p.pos(), "an entry starts with its name, as in %s", exampleEntry)
	}
	for p.skip(); !p.accept(']'); p.skip() {
		if p.atEnd() || p.atNextEntry() {
			return p.fail(e.Pos, "entry %s is not closed; add ] at its end", e.Name)
		}
		if !p.part(e) {
			return false
		}
	}
	e.End, e.Patterns, e.Weights = p.off, p.patterns.take(0), p.weights.take(0)
	if len(e.Patterns) == 0 {
		return p.fail(e.Pos, "entry %s has no pattern; an entry looks like %s", e.Name, exampleEntry)
	}
	e.Comments, p.comments = p.comments, nil
	for p.accept(' ') || p.accept('\t') {
		continue
	}
	if p.peek() == '#' {
		e.Remark = p.comment()
	}
	return true
}

// atNextEntry reports whether an entry, rather than a part of one, opens at the left margin.
func (p *parser) atNextEntry() bool {
	if p.peek() != '[' || !p.atMargin() {
		return false
	}
	rest := p.src[p.off+1:]
	return strings.HasPrefix(strings.TrimLeft(rest[wordLength(rest):], " \t\r\n"), "[")
}

// part reads one of the bracketed parts of an entry.
func (p *parser) part(e *Entry) bool {
	pos := p.pos()
	if !p.accept('[') {
		return p.fail(pos, "expected [ to open a pattern or ] to close entry %s, found %s", e.Name, p.next())
	}
	p.skip()
	start, startPos := p.off, p.pos()
	head := p.word()
	if c := p.peek(); c == '(' || c == '{' {
		head = "" // a constituent with its binding or features
	}
	switch head {
	case keywordMessage:
		return p.message(e, pos)
	case keywordRepair:
		return p.repair(e, pos)
	case keywordWeight:
		return p.weight(pos)
	}
	pattern := Pattern{Pos: pos}
	pattern.Lang, pattern.Prohibited = strings.CutPrefix(head, "~")
	switch {
	case pattern.Prohibited && pattern.Lang != "" && !p.isLanguage(pattern.Lang):
		return p.fail(startPos, "%q is not a language code; after ~ comes one such as en, or a space", pattern.Lang)
	case !pattern.Prohibited && (!p.isLanguage(head) || p.closesNext()):
		pattern.Lang = ""
		p.seek(start, startPos)
	}
	var ok bool
	if pattern.Constituents, ok = p.sequence(pos, ']', 0); ok {
		p.patterns.push(pattern)
	}
	return ok
}

// closesNext reports whether only space and comments stand before a closing bracket.
func (p *parser) closesNext() bool {
	ahead := scanner{src: p.src, off: p.off}
	ahead.skip()
	return ahead.peek() == ']'
}

func (p *parser) isLanguage(word string) bool {
	is, seen := p.languages[word]
	if !seen {
		is = isLanguage(word)
		p.languages[word] = is
	}
	return is
}

func (p *parser) message(e *Entry, pos Pos) bool {
	text, closed := p.prose()
	switch {
	case !closed:
		return p.fail(pos, `this message is not closed; a lone bracket in a message is written \[`)
	case text == "":
		return p.fail(pos, "this message is empty")
	case e.Message != "":
		return p.fail(pos, "entry %s already has a message", e.Name)
	}
	e.Message = text
	return true
}

func (p *parser) repair(e *Entry, pos Pos) (ok bool) {
	if e.Repair != nil {
		return p.fail(pos, "entry %s already has a repair", e.Name)
	}
	e.Repair, ok = p.sequence(pos, ']', 0)
	return ok
}

func (p *parser) weight(open Pos) bool {
	field := func() (string, Pos) {
		p.skip()
		pos := p.pos()
		return p.word(), pos
	}
	w := Weight{Seen: 1}
	word, pos := field()
	if word != "" && word[0] >= 'a' && p.isLanguage(word) { // numbers stay out of the table of languages
		w.Lang = word
		word, pos = field()
	}
	var err error
	if w.Value, err = strconv.ParseFloat(word, 64); err != nil || !(w.Value > 0 && w.Value <= 1) {
		return p.fail(pos, "a weight is a number above 0 and at most 1, as in [weight 0.86 seen 12]")
	}
	if word, pos = field(); word == "seen" {
		word, pos = field()
		if w.Seen, err = strconv.Atoi(word); err != nil || w.Seen < 0 {
			return p.fail(pos, "after seen comes a count of sentences, as in [weight 0.86 seen 12]")
		}
		word, pos = field()
	}
	if word != "" || !p.accept(']') {
		return p.fail(pos, "expected ] to close the weight, as in [weight 0.86 seen 12]")
	}
	for _, earlier := range p.weights.open {
		if earlier.Lang == w.Lang {
			return p.fail(open, "this weight repeats an earlier one; an entry has one for itself and one for each language")
		}
	}
	p.weights.push(w)
	return true
}
