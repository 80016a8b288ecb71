package xliff

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/xmltree"
	"github.com/alewright/alewright/internal/text/inline"
)

// content reads the texts of a unit, following the annotations that say what is to be
// translated. In XLIFF 2 these may start in one segment and end in another.
type content struct {
	annotations []annotation // the first is the unit's own, and the last is in force
	current     segmentText
	preserve    bool // white space is text, even where it looks like indentation
}

type annotation struct {
	id        string
	translate bool
}

// segmentText is a text, and which of its pieces are characters that must not be translated.
type segmentText struct {
	text   inline.Text
	locked []int
}

func newContent(translate bool) *content {
	return &content{annotations: []annotation{{translate: translate}}}
}

// read returns the text of a source, a target or a segment marker, which may be nil.
func (c *content) read(n *xmltree.Node) segmentText {
	if c.current = (segmentText{}); n != nil {
		c.preserve = n.Inherited("xml:space") == "preserve"
		c.children(n)
	}
	return c.current
}

// indentation is a line break that only lays out the XML.
var indentation = regexp.MustCompile(`[ \t]*\n[ \t]\s*`)

func (c *content) children(n *xmltree.Node) {
	for _, child := range n.Children {
		id := cmp.Or(child.Attr("rid"), child.Attr("startRef"), child.Attr("id"), child.Attr("mid"))
		switch child.Name {
		case "":
			c.chars(child.Text)
		case "bpt", "bx", "sc", "sm":
			c.add(child.Code(inline.Open, id))
			c.annotate(child, id)
		case "ept", "ex", "ec", "em":
			c.add(child.Code(inline.Close, id))
			c.endAnnotation(id)
		case "g", "pc", "mrk":
			c.span(child, child.Name+id)
		default:
			c.add(child.Code(inline.Single, id))
		}
	}
}

func (c *content) span(n *xmltree.Node, id string) {
	if n.End == "" {
		c.add(n.Code(inline.Single, id))
		return
	}
	start, end := n.Tags(id)
	c.add(start)
	c.annotate(n, id)
	c.children(n)
	c.endAnnotation(id)
	c.add(end)
}

func (c *content) add(code inline.Piece) { c.current.text = append(c.current.text, code) }

func (c *content) chars(s string) {
	if !c.preserve && strings.Contains(s, "\n") {
		s = indentation.ReplaceAllString(s, " ")
	}
	c.current.text = c.current.text.Append(s)
	if !c.annotations[len(c.annotations)-1].translate && strings.TrimSpace(s) != "" {
		c.current.locked = append(c.current.locked, len(c.current.text)-1)
	}
}

func (c *content) annotate(n *xmltree.Node, id string) {
	if translate := n.Attr("translate"); translate != "" || n.Attr("mtype") == "protected" {
		c.annotations = append(c.annotations, annotation{id: id, translate: translate == "yes"})
	}
}

func (c *content) endAnnotation(id string) {
	for i, a := range slices.Backward(c.annotations[1:]) {
		if a.id == id {
			c.annotations = slices.Delete(c.annotations, i+1, i+2)
			return
		}
	}
}

// protect returns the text with a code in place of the characters that must not be translated.
func (s segmentText) protect() inline.Text {
	text := slices.Clone(s.text)
	for _, i := range s.locked {
		text[i] = inline.Piece{Kind: inline.Single, Text: text[i].Text, Raw: xmltree.Escape(text[i].Text)}
	}
	return text
}
