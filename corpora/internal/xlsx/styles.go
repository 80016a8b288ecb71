package xlsx

import (
	"cmp"
	"encoding/xml"
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/xmltree"
)

// shadeColour marks a cell that a translator should look at.
const shadeColour = "FFEB9C"

// leastStyles stands in for the styles of a workbook that has none.
const leastStyles = xml.Header + `<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">` +
	`<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
	`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
	`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
	`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
	`<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>` +
	`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`

// styles are the styles of a workbook's cells. New ones are only ever appended, so the others keep their numbers.
type styles struct {
	*part
	numbers
	cells, fills []*xmltree.Node // the xf and the fill elements, by number
	restyled     map[restyle]int
	changed      bool
}

// A restyle is a style, with or without our shade.
type restyle struct {
	style  int
	shaded bool
}

// readStyles reads the part with the styles. If the workbook has none, or an empty one, it makes one.
func (b *workbook) readStyles(name string) (*styles, error) {
	s := &styles{restyled: map[restyle]int{}}
	var err error
	if b.files[key(name)] != nil {
		if s.part, err = b.part(name); err != nil {
			return nil, err
		}
	}
	if s.part == nil || s.root.Child("cellXfs").Child("xf") == nil && s.root.Child("dxfs").Child("dxf") == nil {
		if s.part, err = b.parse(cmp.Or(name, path.Join(path.Dir(b.main.name), "styles.xml")), leastStyles); err != nil {
			return nil, err
		}
	}
	s.cells, s.fills = slices.Collect(s.root.Child("cellXfs").All("xf")), slices.Collect(s.root.Child("fills").All("fill"))
	s.numbers = newNumbers(s.root, s.cells, b.from1904)
	return s, nil
}

func isShade(fill *xmltree.Node) bool {
	return strings.HasSuffix(strings.ToUpper(fill.Child("patternFill").Child("fgColor").Attr("rgb")), shadeColour)
}

// withShade returns the style that differs from another at most in having our shade or not.
func (s *styles) withShade(style int, shaded bool) (int, error) {
	if style < 0 || style >= len(s.cells) {
		style = 0
	}
	fill := -1
	if style < len(s.cells) {
		fill = atoi(s.cells[style].Attr("fillId"))
	}
	if shaded == (fill >= 0 && fill < len(s.fills) && isShade(s.fills[fill])) {
		return style, nil
	}
	if id, ok := s.restyled[restyle{style, shaded}]; ok {
		return id, nil
	}
	if len(s.cells) == 0 {
		return 0, errors.New("the workbook has no styles for its cells, so none can be shaded; open it in a spreadsheet and save it")
	}
	if fill = 0; shaded {
		fill = s.shade()
	}
	wanted := s.cells[style].Clone().SetAttr("fillId", strconv.Itoa(fill)).SetAttr("applyFill", "1")
	markup := wanted.String()
	id := slices.IndexFunc(s.cells, func(n *xmltree.Node) bool { return n.Start == wanted.Start && n.String() == markup })
	if id < 0 {
		id, s.cells = len(s.cells), s.extend(s.root.Child("cellXfs"), s.cells, wanted)
	}
	s.restyled[restyle{style, shaded}] = id
	return id, nil
}

// shade returns the number of our fill, which it adds if need be.
func (s *styles) shade() int {
	if i := slices.IndexFunc(s.fills, isShade); i >= 0 {
		return i
	}
	list := s.root.Child("fills")
	if list == nil {
		list = s.root.New("fills")
		s.root.Child("borders", "cellStyleXfs", "cellXfs").InsertBefore(list)
	}
	patterns := []string{"none", "gray125"} // Excel takes the first two fills for these, whatever they say
	for _, name := range append(patterns[min(len(s.fills), len(patterns)):], "solid") {
		pattern := list.New("patternFill").SetAttr("patternType", name)
		if name == "solid" {
			pattern.SetChildren(list.New("fgColor").SetAttr("rgb", "FF"+shadeColour))
		}
		s.fills = s.extend(list, s.fills, list.New("fill").SetChildren(pattern))
	}
	return len(s.fills) - 1
}

// extend appends an element to a list that counts its members, and returns those.
func (s *styles) extend(list *xmltree.Node, members []*xmltree.Node, added *xmltree.Node) []*xmltree.Node {
	s.changed = true
	list.SetChildren(append(list.Children, added)...).SetAttr("count", strconv.Itoa(len(members)+1))
	return append(members, added)
}

// styleParts returns the parts that shading has changed. New styles must be entered in two lists too.
func (b *workbook) styleParts() ([]*part, error) {
	if !b.styles.changed {
		return nil, nil
	}
	links, err := b.relationships(b.main.name)
	if err != nil || targetOf(links, "styles") != "" {
		return []*part{b.styles.part}, err
	}
	list, listErr := b.part(relationshipsPart(b.main.name))
	types, typesErr := b.part("[Content_Types].xml")
	if err := cmp.Or(listErr, typesErr); err != nil {
		return nil, err
	}
	link := list.root.New("Relationship").SetAttr("Id", "alewrightStyles").SetAttr("Target", "/"+b.styles.name).
		SetAttr("Type", "http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles")
	list.root.SetChildren(append(list.root.Children, link)...)
	if name := "/" + b.styles.name; !strings.Contains(types.root.Inner(), name) {
		override := types.root.New("Override").SetAttr("PartName", name).
			SetAttr("ContentType", "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml")
		types.root.SetChildren(append(types.root.Children, override)...)
	}
	return []*part{b.styles.part, list, types}, nil
}
