package ale

import (
	"strings"
	"unicode"
)

const (
	tagPrefix  = "tag_"
	repeatMark = ".."
	// maxDepth bounds the nesting of < >, and with it the recursion of all that reads a tree.
	maxDepth = 16
)

// sequence reads the constituents of the bracket opened at open, and the closer.
func (p *parser) sequence(open Pos, closer byte, depth int) ([]Constituent, bool) {
	mark := len(p.constituents.open)
	for p.skip(); !p.accept(closer); p.skip() {
		if next := p.peek(); p.atEnd() || next == '[' || next == ']' {
			return nil, p.fail(open, "expected %c to close this, found %s; a bracket that is text goes in quotes", closer, p.next())
		}
		c := Constituent{Pos: p.pos()}
		if !p.constituent(&c, depth) {
			return nil, false
		}
		if p.spaceWidth() == 0 && !p.atEnd() && strings.IndexByte("[]<>", p.peek()) < 0 && p.src[p.off-1] != '>' {
			return nil, p.fail(p.pos(), "expected a space before %s; to join two constituents, write + between them", p.next())
		}
		p.constituents.push(c)
	}
	if len(p.constituents.open) == mark {
		return nil, p.fail(open, `there is nothing between these brackets; write "" to mean no text`)
	}
	return p.constituents.take(mark), true
}

func (p *parser) constituent(c *Constituent, depth int) (ok bool) {
	if p.accept('<') {
		if depth == maxDepth {
			return p.fail(c.Pos, "< > is nested more than %d deep", maxDepth)
		}
		c.Kind = AnyOrder
		c.Members, ok = p.sequence(c.Pos, '>', depth+1)
		c.Repeated = p.repeat()
		return ok
	}
	c.Regent = p.accept('^')
	start := p.off
	text, quoted, ok := p.text()
	if !ok || p.peek() == '(' && !p.binding(&c.Variable) {
		return false
	}
	constrained := p.peek() == '{'
	if constrained && !p.constraint(c) {
		return false
	}
	switch {
	case p.off == start && c.Regent:
		return p.fail(c.Pos, `^ goes directly before the regent, as in ^(A){noun}; as text it is written "^"`)
	case p.off == start:
		return p.fail(c.Pos, "this %c closes nothing; as text it goes in quotes", p.peek())
	}
	c.Text, c.Repeated = text, p.repeat()
	if quoted {
		c.Kind = Literal
	} else {
		if stem, ok := cutRepeat(text); ok {
			c.Text, c.Repeated = stem, true
		}
		c.Kind = bareKind(c.Text, c.Repeated)
	}
	if c.Kind == Join || c.Kind == Space {
		if c.Regent || c.Variable != "" || constrained || c.Repeated {
			return p.fail(c.Pos, "%s sets the spacing and stands alone; as text it is written %[1]q", c.Text)
		}
		c.Text = ""
	}
	if c.Kind == Literal && constrained {
		c.Kind = Lexeme
	}
	return true
}

// bareKind says what a word is when it has neither quotes nor features.
func bareKind(word string, repeated bool) Kind {
	switch {
	case word == "":
		return Slot
	case word == "+":
		return Join
	case word == "_":
		return Space
	case strings.HasPrefix(word, tagPrefix):
		return Tag
	case repeated, isCompoundName(word):
		return Reference
	}
	return Literal
}

// isCompoundName reports whether word has a dot or an underscore inside it. An ellipsis has not.
func isCompoundName(word string) bool {
	for i := 1; i < len(word)-1; i++ {
		if word[i] == '.' || word[i] == '_' {
			return strings.Trim(word, ".") != ""
		}
	}
	return false
}

// cutRepeat takes the repeat mark off a bare word, unless the word is all dots.
func cutRepeat(word string) (stem string, ok bool) {
	stem, ok = strings.CutSuffix(word, repeatMark)
	return stem, ok && strings.Trim(stem, ".") != ""
}

func (p *parser) repeat() bool {
	found := strings.HasPrefix(p.src[p.off:], repeatMark)
	if found {
		p.off += len(repeatMark)
	}
	return found
}

// binding reads (A) or (^).
func (p *parser) binding(variable *string) bool {
	pos := p.pos()
	p.off++
	if *variable = p.word(); !isVariable(*variable) || !p.accept(')') {
		return p.fail(pos, "expected a variable with a capital, such as (A); text with parentheses goes in quotes")
	}
	return true
}

func isVariable(name string) bool {
	for i, r := range name {
		if !unicode.IsUpper(r) && (i == 0 || !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_') {
			return name == Regent
		}
	}
	return name != ""
}

// constraint reads {adj number(B)}.
func (p *parser) constraint(c *Constituent) bool {
	open := p.pos()
	p.off++
	for p.skip(); !p.accept('}'); p.skip() {
		f := Feature{Pos: p.pos()}
		var ok bool
		if f.Name, _, ok = p.text(); !ok {
			return false
		}
		if f.Name == "" {
			return p.fail(open, "expected a feature or } to close this, found %s", p.next())
		}
		if p.peek() == '(' && !p.binding(&f.Variable) {
			return false
		}
		p.features.push(f)
	}
	c.Features = p.features.take(0)
	if p.peek() == '{' && len(c.Features) == 1 && isVariable(c.Features[0].Name) {
		return p.fail(open, "a variable goes in parentheses: (%s)", c.Features[0].Name)
	}
	return true
}
