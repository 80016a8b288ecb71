package xlsx

import (
	"cmp"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/xmltree"
)

// A patch is new markup for a stretch of a sheet's part.
type patch struct {
	span
	markup string
}

// A patcher turns the edits of a sheet into patches, as it reads the part from its start.
type patcher struct {
	*grid
	content io.Reader
	offset  int64
	ranges  []columnRange // as they were read
}

// prepare makes the patches of the sheet, and the styles that they need.
func (g *grid) prepare() error {
	for _, index := range g.headers {
		for _, heading := range g.headings {
			if g.obstacle(index, heading.column, heading.model) == "" {
				g.edits[index] = append(g.edits[index], heading)
			}
		}
	}
	return g.book.stream(g.part, func(content io.Reader) error {
		p := &patcher{grid: g, content: content}
		if err := cmp.Or(p.edit(g.dimension, p.extend), p.edit(g.columns, p.widen)); err != nil {
			return err
		}
		for _, index := range slices.Sorted(maps.Keys(g.edits)) {
			r := &g.rows[index]
			if err := p.edit(r.span, func(n *xmltree.Node) error { return p.fillRow(n, r.number, g.edits[index]) }); err != nil {
				return err
			}
		}
		return nil
	})
}

// edit has change edit the elements of a stretch that lies ahead, and keeps the result as a patch.
func (p *patcher) edit(at span, change func(*xmltree.Node) error) error {
	if at.start == at.end {
		return nil
	}
	if _, err := io.CopyN(io.Discard, p.content, at.start-p.offset); err != nil {
		return err
	}
	markup := make([]byte, at.end-at.start)
	if _, err := io.ReadFull(p.content, markup); err != nil {
		return err
	}
	p.offset = at.end
	stretch, err := p.book.parse(p.part, string(markup))
	if err != nil {
		return err
	}
	if err := change(stretch.root); err != nil {
		return err
	}
	p.patches = append(p.patches, patch{at, stretch.document.String()})
	return nil
}

// write copies the part with its patches.
func (g *grid) write(w io.Writer) error {
	return g.book.stream(g.part, func(content io.Reader) error {
		var offset int64
		for _, p := range g.patches {
			if _, err := io.CopyN(w, content, p.start-offset); err != nil {
				return err
			}
			if _, err := io.CopyN(io.Discard, content, p.end-p.start); err != nil {
				return err
			}
			if _, err := io.WriteString(w, p.markup); err != nil {
				return err
			}
			offset = p.end
		}
		_, err := io.Copy(w, content)
		return err
	})
}

// extend makes the used range reach the cells that are filled, since some programs read no further.
func (p *patcher) extend(dimension *xmltree.Node) error {
	used, err := parseArea(dimension.Attr("ref"))
	if err != nil {
		return nil //nolint:nilerr // it is only a hint, and one that cannot be read misleads nobody
	}
	grown := used
	for _, edits := range p.edits {
		for _, e := range edits {
			grown.left, grown.right = min(grown.left, e.column), max(grown.right, e.column)
		}
	}
	if grown != used {
		dimension.SetAttr("ref", grown.String())
	}
	return nil
}

// A columnRange is a col element, with the first and the last column that it is for, counted from one.
type columnRange struct {
	*xmltree.Node
	first, last int
}

// over returns a copy of the element for other columns.
func (c columnRange) over(first, last int) columnRange {
	return columnRange{c.Clone().SetAttr("min", strconv.Itoa(first)).SetAttr("max", strconv.Itoa(last)), first, last}
}

// covering returns the col element for a column, or nil.
func (p *patcher) covering(column int) *xmltree.Node {
	for _, c := range p.ranges {
		if c.first <= column+1 && column+1 <= c.last {
			return c.Node
		}
	}
	return nil
}

// widen gives each new column the width of its source's, and shows it if it was hidden.
func (p *patcher) widen(list *xmltree.Node) error {
	for n := range list.Parent.All("col") {
		p.ranges = append(p.ranges, columnRange{n, atoi(n.Attr("min")), atoi(n.Attr("max"))})
	}
	ranges := p.ranges
	for _, heading := range p.headings {
		old, at := p.covering(heading.column), heading.column+1
		width := cmp.Or(p.covering(heading.model).Attr("width"), old.Attr("width"))
		if width == "" {
			continue
		}
		own := list.New("col").SetAttr("width", width).SetAttr("style", old.Attr("style")).SetAttr("customWidth", "1")
		parted := []columnRange{columnRange{Node: own}.over(at, at)}
		for _, c := range ranges {
			if c.first < at {
				parted = append(parted, c.over(c.first, min(c.last, at-1)))
			}
			if c.last > at {
				parted = append(parted, c.over(max(c.first, at+1), c.last))
			}
		}
		ranges = slices.SortedStableFunc(slices.Values(parted), func(a, b columnRange) int { return a.first - b.first })
		list.Parent.Children = []*xmltree.Node{list.SetChildren()}
		for _, c := range ranges {
			list.Children = append(list.Children, c.Node)
		}
	}
	return nil
}

// fillRow makes edits in the element of a row.
func (p *patcher) fillRow(row *xmltree.Node, number int, edits []edit) (err error) {
	cells, column := map[int]*xmltree.Node{}, -1
	for _, n := range row.Children {
		if n.Name != "c" {
			continue
		}
		if column, err = columnAfter(column, n.Attr("r")); err != nil {
			return err
		}
		cells[column] = n
	}
	for _, e := range edits {
		style, err := p.book.styles.withShade(p.styleAt(row, cells[e.model], e.model), e.shaded)
		if err != nil {
			return err
		}
		filled := row.New("c").SetAttr("r", cellName(e.column, number))
		if style > 0 {
			filled.SetAttr("s", strconv.Itoa(style))
		}
		text := row.New("t").SetChildren(xmltree.Raw(escape(e.text)))
		if strings.ContainsAny(e.text, "\t\n") || strings.TrimSpace(e.text) != e.text {
			text.SetAttr("xml:space", "preserve")
		}
		put(row, cells, e.column, filled.SetAttr("t", "inlineStr").SetChildren(row.New("is").SetChildren(text)))
	}
	return nil
}

// styleAt returns the style of a cell. One that has no element takes its row's, or else its column's.
func (p *patcher) styleAt(row, cell *xmltree.Node, column int) int {
	switch {
	case cell != nil:
		return atoi(cell.Attr("s"))
	case isTrue(row.Attr("customFormat")):
		return atoi(row.Attr("s"))
	}
	return atoi(p.covering(column).Attr("style"))
}

// put makes cell the element for a column of a row. cells holds the row's elements by column.
func put(row *xmltree.Node, cells map[int]*xmltree.Node, column int, cell *xmltree.Node) {
	before := -1
	for other := range cells {
		if other <= column {
			before = max(before, other)
		}
	}
	if before < 0 {
		row.Child("c").InsertBefore(cell)
	} else {
		cells[before].InsertAfter(cell)
	}
	if before == column {
		cells[before].Remove()
	} else {
		row.SetAttr("spans", "") // a hint at the columns in use, which may no longer hold
	}
	cells[column] = cell
}
