// Package xmltree streams an XML file as small trees that can be edited and written back.
//
// UTF-8 goes in. Each unit of the file comes out as a tree, and everything between units
// as single tags and texts. Every node keeps its spelling, so what is not edited comes back
// byte for byte. encoding/xml does the parsing, after the faults that pasting leaves are repaired.
package xmltree

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
)

// A Document says how to cut up one kind of file.
type Document struct {
	Kind  string   // its name in messages
	Roots []string // the names that its root may have
	Units []string // the elements that are read whole

	// Unit returns the records of a unit, and a function that edits the unit to hold fills.
	Unit func(*Node) (records []format.Record, fill func([]format.Fill))
	// Outer, if set, sees and may edit the start tag of each element outside the units.
	Outer func(*Node)
}

// Scan emits a chunk for each unit, and one for what follows the last.
func (d Document) Scan(in *format.Input, emit func(format.Chunk) error) error {
	p := newParser(in, 64<<10)
	var between strings.Builder
	for {
		n, err := p.next()
		switch {
		case errors.Is(err, io.EOF):
			return emit(format.Verbatim(between.String()))
		case err != nil:
			return err
		case n.Name != "" && n.Parent == nil && !slices.Contains(d.Roots, n.Name):
			return in.Errorf(n.Line, "the root is <%s>, so this is not %s", n.Name, d.Kind)
		case slices.Contains(d.Units, n.Name):
			if err = p.complete(n, format.MaxRecord); err == nil {
				err = emit(d.chunk(between.String(), n))
			}
			between.Reset()
		default:
			if n.Name != "" && d.Outer != nil {
				d.Outer(n)
			}
			if between.WriteString(n.Start); between.Len() > flushSize {
				err = emit(format.Verbatim(between.String()))
				between.Reset()
			}
		}
		if err != nil {
			return err
		}
		p.source.size = 0
	}
}

// Parse reads a small document, or some elements of one, whole. They are the children of the node
// that it returns. An error names its place as a line of name.
func Parse(name, markup string) (*Node, error) {
	in := &format.Input{Reader: strings.NewReader(markup), Name: name, Warn: func(int, string) {}}
	p, document := newParser(in, maxReference), new(Node)
	for {
		n, err := p.next()
		if errors.Is(err, io.EOF) {
			return document, nil
		}
		if err == nil && n.Name != "" {
			err = p.complete(n, format.MaxAttachment)
		}
		if err != nil {
			return nil, err
		}
		n.Parent, document.Children = document, append(document.Children, n)
	}
}

// flushSize bounds what is held of a long stretch without units.
const flushSize = 64 << 10

func (d Document) chunk(before string, unit *Node) format.Chunk {
	records, fill := d.Unit(unit)
	return format.Chunk{Records: records, Write: func(w io.Writer, fills []format.Fill) error {
		if len(fills) > 0 {
			fill(fills)
		}
		_, err := io.WriteString(w, before+unit.String())
		return err
	}}
}

type parser struct {
	in      *format.Input
	source  *source
	decoder *xml.Decoder
	open    []*Node
	offset  int64 // of the first byte that no node holds yet
	line    int
}

func newParser(in *format.Input, buffer int) *parser {
	p := &parser{in: in, source: newSource(in, buffer), line: 1}
	p.decoder = xml.NewDecoder(p.source)
	p.decoder.Entity = p.source.entities
	p.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // decoded already
	return p
}

// nodeSize is what a node counts for against the limit on a unit, so that tiny tags cannot outgrow it.
const nodeSize = 128

// complete reads the rest of the element that has just been opened, up to a limit in bytes.
func (p *parser) complete(unit *Node, limit int) error {
	p.source.limit = limit
	defer func() { p.source.limit = format.MaxAttachment }()
	for depth := len(p.open); len(p.open) >= depth; {
		top := p.open[len(p.open)-1]
		before := len(p.open)
		n, err := p.next()
		switch {
		case errors.Is(err, errTooLong):
			return p.in.Errorf(unit.Line, "<%s> is longer than the limit of %d MB", unit.Name, limit>>20)
		case err != nil:
			return err
		case len(p.open) < before:
			top.End = n.Start
		default:
			top.Children = append(top.Children, n)
		}
		p.source.size += nodeSize
	}
	return nil
}

// next returns a start tag as an element without content, and anything else as a node without a name.
func (p *parser) next() (*Node, error) {
	token, err := p.decoder.RawToken()
	if err != nil {
		return nil, p.explain(err)
	}
	end := p.decoder.InputOffset()
	n := &Node{Start: p.source.take(int(end - p.offset)), Line: p.line}
	p.offset, p.line = end, p.line+strings.Count(n.Start, "\n")
	if len(p.open) > 0 {
		n.Parent = p.open[len(p.open)-1]
	}
	switch t := token.(type) {
	case xml.StartElement:
		if len(p.open) == format.MaxDepth {
			return nil, p.in.Errorf(n.Line, "elements are nested deeper than the limit of %d", format.MaxDepth)
		}
		n.Name, n.Prefix, n.attrs = t.Name.Local, prefix(t.Name), t.Attr
		p.open = append(p.open, n)
	case xml.EndElement:
		if n.Parent == nil {
			return nil, p.in.Errorf(n.Line, "</%s> closes nothing", t.Name.Local)
		}
		if n.Parent.Name != t.Name.Local || n.Parent.Prefix != prefix(t.Name) {
			return nil, p.in.Errorf(n.Line, "found %s, but <%s> from line %d is not closed", n.Start, n.Parent.Name, n.Parent.Line)
		}
		p.open = p.open[:len(p.open)-1]
	case xml.CharData:
		if n.Text = n.Start; n.Text != string(t) { // most texts have no escapes, and need no copy
			n.Text = string(t)
		}
	case xml.Directive:
		p.source.declare(n.Start)
	}
	return n, nil
}

func prefix(name xml.Name) string {
	if name.Space == "" {
		return ""
	}
	return name.Space + ":"
}

// explain gives an error of the decoder its line and a plain cause. A clean end stays io.EOF.
func (p *parser) explain(err error) error {
	line := p.source.line
	syntax, isSyntax := errors.AsType[*xml.SyntaxError](err)
	switch ended := errors.Is(err, io.EOF); {
	case len(p.open) > 0 && (ended || isSyntax && strings.Contains(syntax.Msg, "EOF")):
		top := p.open[len(p.open)-1]
		return p.in.Errorf(line, "the file ends inside <%s> from line %d; it may have been cut short", top.Name, top.Line)
	case ended:
		return io.EOF
	case isSyntax:
		return p.in.Errorf(line, "not well-formed XML: %s", syntax.Msg)
	}
	return p.in.Errorf(line, "%w", err)
}
