// Package tmx reads translation memories in TMX 1.1 to 1.4, and writes TMX 1.4.
//
// Each tu is a record with a variant for each tuv. Filling adds a tuv where a language is missing.
package tmx

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/inline"
)

const (
	statusProp  = "x-status" // the type of the prop that marks what is not to be learned from
	draftStatus = "fuzzy"    // what it says in a tuv that needs a look
)

type reader struct {
	in     *format.Input
	langs  text.LanguageCache
	source string // the header's srclang
}

// Scan emits a record for each translation unit.
func Scan(in *format.Input, emit func(format.Chunk) error) error {
	r := &reader{in: in, langs: text.LanguageCache{}}
	return xmltree.Document{Kind: "TMX", Roots: []string{"tmx"}, Units: []string{"tu"}, Unit: r.unit, Outer: func(n *xmltree.Node) {
		if n.Name == "header" {
			r.source = n.Attr("srclang")
		}
	}}.Scan(in, emit)
}

func (r *reader) language(tuv *xmltree.Node) string {
	return r.langs.Normal(cmp.Or(tuv.Attr("xml:lang"), tuv.Attr("lang")))
}

func (r *reader) unit(tu *xmltree.Node) ([]format.Record, func([]format.Fill)) {
	tuvs := slices.DeleteFunc(slices.Collect(tu.All("tuv")), func(tuv *xmltree.Node) bool { return tuv.Child("seg") == nil })
	if len(tuvs) == 0 {
		return nil, nil
	}
	last := tuvs[len(tuvs)-1]
	source := r.langs.Normal(cmp.Or(tu.Attr("srclang"), r.source))
	if i := slices.IndexFunc(tuvs, func(tuv *xmltree.Node) bool { return r.language(tuv) == source }); i > 0 {
		tuvs = slices.Concat(tuvs[i:i+1], tuvs[:i], tuvs[i+1:])
	}
	record := format.Record{ID: cmp.Or(tu.Attr("tuid"), strconv.Itoa(tu.Line)), Line: tu.Line}
	changed, created := tu.Attr("changedate"), tu.Attr("creationdate")
	for _, tuv := range tuvs {
		record.Variants = append(record.Variants, format.Variant{Lang: r.language(tuv), Text: segmentText(nil, tuv.Child("seg"), map[string]string{})})
		changed, created = max(changed, tuv.Attr("changedate")), max(created, tuv.Attr("creationdate"))
	}
	record.Date = format.Date(cmp.Or(changed, created))
	readProps(&record, tu, tuvs)
	record.Variants = r.in.WithSlots(record.Variants)
	return []format.Record{record}, func(fills []format.Fill) {
		for _, f := range fills {
			if f.Variant < len(tuvs) {
				fill(tuvs[f.Variant], f)
				continue
			}
			name := "xml:lang"
			if tuvs[0].Attr(name) == "" {
				name = "lang" // as before TMX 1.3
			}
			tuv := tu.New("tuv").SetAttr(name, record.Variants[f.Variant].Lang).SetChildren(tu.New("seg"))
			last.InsertAfter(tuv)
			last = tuv
			fill(tuv, f)
		}
	}
}

// readProps reads the props of a unit. A draft is marked in its own tuv, and says nothing of the other languages.
func readProps(record *format.Record, tu *xmltree.Node, tuvs []*xmltree.Node) {
	record.MayBeFinished = len(tuvs) > 2
	for prop := range tu.All("prop") {
		if kind := prop.Attr("type"); kind != statusProp && kind != "x-ConfirmationLevel" {
			record.SetProperty(kind, prop.Chars())
			continue
		}
		if i := slices.Index(tuvs, prop.Parent); i >= 0 && prop.Chars() == draftStatus {
			record.Variants[i].Fuzzy = true
		} else {
			record.SetStatus(prop.Chars())
		}
	}
}

func fill(tuv *xmltree.Node, f format.Fill) {
	seg := tuv.Child("seg").SetText(f.Text)
	for _, prop := range slices.Collect(tuv.All("prop")) {
		if prop.Attr("type") == statusProp {
			prop.Remove()
		}
	}
	if f.Doubtful {
		seg.InsertBefore(tuv.New("prop").SetAttr("type", statusProp).SetText(inline.Of(draftStatus)))
	}
}

// segmentText appends the content of a seg to t. A bpt is known to its ept by the attribute i, and
// to its twin in another language by x; ids maps the one to the other.
func segmentText(t inline.Text, n *xmltree.Node, ids map[string]string) inline.Text {
	for _, c := range n.Children {
		switch c.Name {
		case "":
			t = t.Append(c.Text)
		case "bpt":
			id := cmp.Or(c.Attr("x"), "i"+c.Attr("i"))
			ids[c.Attr("i")] = id
			t = append(t, c.Code(inline.Open, id))
		case "ept":
			t = append(t, c.Code(inline.Close, ids[c.Attr("i")]))
		case "hi":
			if len(c.Children) > 0 {
				start, end := c.Tags("hi" + c.Attr("x"))
				t = append(segmentText(append(t, start), c, ids), end)
			}
		default:
			t = append(t, c.Code(inline.Single, cmp.Or(c.Attr("x"), c.Chars())))
		}
	}
	return t
}
