package xmltree

import (
	"encoding/xml"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/alewright/alewright/internal/text/inline"
)

// A Node is an element, or something between tags. It keeps the file's spelling.
type Node struct {
	Name   string // the local name of an element, or else empty
	Prefix string // the element's namespace prefix, with its colon
	Line   int

	Start, End string // the tags; all of a node that is no element is in Start
	Text       string // the characters of a text node

	Parent   *Node
	Children []*Node

	attrs []xml.Attr
}

// Attr returns the value of an attribute, named with its prefix, or "". The prefix * stands for any but none.
func (n *Node) Attr(name string) string {
	if n == nil {
		return ""
	}
	prefix, local, qualified := strings.Cut(name, ":")
	if !qualified {
		prefix, local = "", name
	}
	for _, a := range n.attrs {
		if a.Name.Local == local && (a.Name.Space == prefix || prefix == "*" && a.Name.Space != "") {
			return a.Value
		}
	}
	return ""
}

// Inherited returns the attribute of n or of the nearest element around it that has one.
func (n *Node) Inherited(name string) string {
	for ; n != nil; n = n.Parent {
		if value := n.Attr(name); value != "" {
			return value
		}
	}
	return ""
}

// Child returns the first child with one of the names, or nil.
func (n *Node) Child(names ...string) *Node {
	if n == nil {
		return nil
	}
	for _, child := range n.Children {
		if slices.Contains(names, child.Name) {
			return child
		}
	}
	return nil
}

// All yields the elements inside n that have one of the names, without looking inside those.
func (n *Node) All(names ...string) iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.all(names, yield) }
}

func (n *Node) all(names []string, yield func(*Node) bool) bool {
	if n == nil {
		return true
	}
	for _, child := range n.Children {
		if slices.Contains(names, child.Name) {
			if !yield(child) {
				return false
			}
		} else if !child.all(names, yield) {
			return false
		}
	}
	return true
}

// Chars returns all the characters inside n.
func (n *Node) Chars() string {
	if n == nil {
		return ""
	}
	var b strings.Builder
	b.WriteString(n.Text)
	for _, child := range n.Children {
		b.WriteString(child.Chars())
	}
	return b.String()
}

// String returns n as the file spells it.
func (n *Node) String() string { return n.Start + n.Inner() + n.End }

// Inner returns what is between the tags of n as the file spells it.
func (n *Node) Inner() string {
	var b strings.Builder
	for _, child := range n.Children {
		b.WriteString(child.String())
	}
	return b.String()
}

// Clone returns a deep copy of n.
func (n *Node) Clone() *Node {
	clone := *n
	clone.Children = make([]*Node, len(n.Children))
	for i, child := range n.Children {
		clone.Children[i] = child.Clone()
		clone.Children[i].Parent = &clone
	}
	return &clone
}

// New returns an empty element in the namespace of n, and not yet in the tree.
func (n *Node) New(name string) *Node {
	return &Node{Name: name, Prefix: n.Prefix, Start: "<" + n.Prefix + name + ">", End: "</" + n.Prefix + name + ">"}
}

// Raw returns a node that is written as markup.
func Raw(markup string) *Node { return &Node{Start: markup} }

var attribute = regexp.MustCompile(`\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')`)

// SetAttr sets an attribute in the start tag, or removes it if value is empty.
// Attr still gives what was read.
func (n *Node) SetAttr(name, value string) *Node {
	end := len(strings.TrimRight(n.Start, "/> \t\r\n"))
	start := end
	for _, m := range attribute.FindAllStringSubmatchIndex(n.Start, -1) {
		if n.Start[m[2]:m[3]] == name {
			start, end = m[0], m[1]
		}
	}
	n.Start = n.Start[:start] + Attribute(name, value) + n.Start[end:]
	return n
}

// SetChildren replaces the content of an element.
func (n *Node) SetChildren(children ...*Node) *Node {
	if n.End == "" {
		n.Start, n.End = strings.TrimRight(n.Start, "/> \t\r\n")+">", "</"+n.Prefix+n.Name+">"
	}
	n.Children = children
	for _, child := range children {
		child.Parent = n
	}
	return n
}

// SetText replaces the content of an element by a text whose codes come from the same file.
func (n *Node) SetText(t inline.Text) *Node { return n.SetChildren(Raw(t.Markup(Escape))) }

// InsertAfter makes sibling follow n, indented like it.
func (n *Node) InsertAfter(sibling *Node) {
	i := slices.Index(n.Parent.Children, n)
	n.Parent.SetChildren(slices.Insert(n.Parent.Children, i+1, n.indent(i), sibling)...)
}

// InsertBefore makes sibling precede n, indented like it.
func (n *Node) InsertBefore(sibling *Node) {
	i := slices.Index(n.Parent.Children, n)
	n.Parent.SetChildren(slices.Insert(n.Parent.Children, i, sibling, n.indent(i))...)
}

// Remove takes n and its indentation out of the tree.
func (n *Node) Remove() {
	i := slices.Index(n.Parent.Children, n)
	first := i
	if n.indent(i).Start != "" {
		first--
	}
	n.Parent.Children = slices.Delete(n.Parent.Children, first, i+1)
}

// indent copies the white space before n, which is child i of its parent.
func (n *Node) indent(i int) *Node {
	if i > 0 && strings.TrimSpace(n.Parent.Children[i-1].Start) == "" {
		return Raw(n.Parent.Children[i-1].Start)
	}
	return Raw("")
}

var (
	textEscaper      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;")
	attributeEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "\n", "&#10;", "\t", "&#9;", "\r", "&#13;")
)

// Escape makes characters safe as the content of an element.
func Escape(s string) string { return textEscaper.Replace(inline.WithoutControls(s)) }

// Attribute spells an attribute with the space before it, or nothing if value is empty.
func Attribute(name, value string) string {
	if value == "" {
		return ""
	}
	return " " + name + `="` + attributeEscaper.Replace(inline.WithoutControls(value)) + `"`
}
