package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
)

// A workbook is a zip archive of XML parts, which refer to each other through lists of relationships.
type workbook struct {
	in      *format.Input
	archive *zip.Reader
	files   map[string]*zip.File // by name in lower case, since the names of parts ignore case
	source  *source

	main     *part
	sheets   []*sheet
	strings  []cell // the shared strings
	styles   *styles
	from1904 bool // dates count from 1904 and not from 1900
	cells    int  // how many are held
	formulas bool // a sheet that was read has some
}

// A part is a small XML file of the archive, as a tree that can be edited.
type part struct {
	name           string
	document, root *xmltree.Node
}

// A relationship leads from one part to another.
type relationship struct {
	id, target string
	kind       string // the last word of its type, which is the same in strict and transitional files
}

func open(in *format.Input, data []byte) (*workbook, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, in.Errorf(0, "is not an XLSX workbook, or is damaged: %w", err)
	}
	b := &workbook{in: in, archive: archive, files: map[string]*zip.File{}, source: newSource()}
	for _, f := range archive.File {
		b.files[key(f.Name)] = f
	}
	links, err := b.relationships("")
	if err != nil {
		return nil, err
	}
	if name := b.find(links, "officeDocument", "xl/workbook.xml"); path.Ext(name) == ".xml" {
		if b.main, err = b.part(name); err != nil {
			return nil, err
		}
	}
	if b.main == nil || b.main.root.Child("sheets") == nil {
		return nil, in.Errorf(0, "is a zip archive but not an XLSX workbook; unpack it, or save it as XLSX or CSV")
	}
	b.from1904 = isTrue(b.main.root.Child("workbookPr").Attr("date1904"))
	if links, err = b.relationships(b.main.name); err != nil {
		return nil, err
	}
	b.listSheets(links)
	if b.styles, err = b.readStyles(b.find(links, "styles", "xl/styles.xml")); err != nil {
		return nil, err
	}
	return b, b.readStrings(b.find(links, "sharedStrings", "xl/sharedStrings.xml"))
}

func key(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func isTrue(attribute string) bool { return attribute == "1" || attribute == "true" }

// listSheets notes the sheets of cells, and passes over those that hold only a chart.
func (b *workbook) listSheets(links []relationship) {
	targets := map[string]string{}
	for _, l := range links {
		if l.kind == "worksheet" {
			targets[l.id] = l.target
		}
	}
	for n := range b.main.root.Child("sheets").All("sheet") {
		if name := targets[n.Attr("*:id")]; name != "" {
			b.sheets = append(b.sheets, &sheet{name: n.Attr("name"), part: name})
		}
	}
}

// relationshipsPart names the part that lists the relationships of another, or of the archive if that is "".
func relationshipsPart(of string) string {
	dir, name := path.Split(of)
	return dir + "_rels/" + name + ".rels"
}

func (b *workbook) relationships(of string) (links []relationship, err error) {
	if b.files[key(relationshipsPart(of))] == nil {
		return nil, nil
	}
	list, err := b.part(relationshipsPart(of))
	if err != nil {
		return nil, err
	}
	for n := range list.root.All("Relationship") {
		target := n.Attr("Target")
		if !strings.HasPrefix(target, "/") {
			target = path.Join(path.Dir(of), target)
		}
		if plain, err := url.PathUnescape(target); err == nil && b.files[key(target)] == nil {
			target = plain
		}
		links = append(links, relationship{id: n.Attr("Id"), target: strings.TrimPrefix(target, "/"), kind: path.Base(n.Attr("Type"))})
	}
	return links, nil
}

// find returns the part of a kind. Some programs give it its usual name and leave out the relationship.
func (b *workbook) find(links []relationship, kind, usual string) string {
	if name := targetOf(links, kind); name != "" || b.files[key(usual)] == nil {
		return name
	}
	return usual
}

func targetOf(links []relationship, kind string) string {
	if i := slices.IndexFunc(links, func(l relationship) bool { return l.kind == kind }); i >= 0 {
		return links[i].target
	}
	return ""
}

// stream passes the unpacked bytes of a part to read, and gives its error a place.
func (b *workbook) stream(name string, read func(io.Reader) error) error {
	f := b.files[key(name)]
	if f == nil {
		return b.in.Errorf(0, "is damaged: its part %s is missing", name)
	}
	r, err := f.Open()
	if err == nil {
		err = errors.Join(read(r), r.Close())
	}
	if _, placed := errors.AsType[*format.Error](err); err == nil || placed {
		return err
	}
	return b.in.Errorf(0, "part %s: %w", name, err)
}

// maxPart bounds the parts that are held as trees: the styles and the lists of sheets. Excel allows 64,000 styles, which take half of it.
const maxPart = 32 << 20

func (b *workbook) part(name string) (p *part, err error) {
	err = b.stream(name, func(r io.Reader) error {
		markup, err := io.ReadAll(io.LimitReader(r, maxPart+1))
		if len(markup) > maxPart {
			return fmt.Errorf("unpacks to more than the limit of %d MB; save the sheet as CSV", maxPart>>20)
		} else if err != nil {
			return err
		}
		p, err = b.parse(name, string(markup))
		return err
	})
	return p, err
}

// parse reads a part, or a stretch of one.
func (b *workbook) parse(name, markup string) (*part, error) {
	document, err := xmltree.Parse(name, markup)
	if err != nil {
		return nil, b.in.Errorf(0, "is damaged: %w", err)
	}
	i := slices.IndexFunc(document.Children, func(n *xmltree.Node) bool { return n.Name != "" })
	if i < 0 {
		return nil, b.in.Errorf(0, "is damaged: its part %s is empty", name)
	}
	return &part{name: name, document: document, root: document.Children[i]}, nil
}
