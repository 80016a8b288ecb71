// Package xliff reads and fills XLIFF 1.2, SDLXLIFF and XLIFF 2, and writes XLIFF 1.2.
//
// Each segment of a unit is a record. Filling changes a segment's target and state and
// adds its match quality; wrappers, notes and all else stay as the file spells them.
package xliff

import (
	"cmp"
	"strconv"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
	"github.com/alewright/alewright/internal/text"
)

// origin names us in the match that comes with a filled target.
const origin = "alewright"

type reader struct {
	in      *format.Input
	langs   text.LanguageCache
	storage format.Measure // of the storage restrictions in the current file
}

// Scan emits a record for each segment.
func Scan(in *format.Input, emit func(format.Chunk) error) error {
	r := &reader{in: in, langs: text.LanguageCache{}, storage: format.UTF8Bytes}
	return xmltree.Document{
		Kind: "XLIFF", Roots: []string{"xliff"}, Units: []string{"trans-unit", "unit"}, Outer: r.outer,
		Unit: func(n *xmltree.Node) ([]format.Record, func([]format.Fill)) {
			if n.Name == "unit" {
				return r.unit(n)
			}
			return r.transUnit(n)
		},
	}.Scan(in, emit)
}

// outer sees each element outside the units.
func (r *reader) outer(n *xmltree.Node) {
	switch measure, known := storageMeasures[n.Attr("storageProfile")]; {
	case known:
		r.storage = measure
	case n.Name == "file":
		r.storage = format.UTF8Bytes
	}
	r.nameTarget(n)
}

// nameTarget gives a file that has only a source language the one that it is being filled with.
func (r *reader) nameTarget(n *xmltree.Node) {
	if !r.in.Filling {
		return
	}
	switch {
	case n.Attr("source-language") != "" && n.Attr("target-language") == "":
		n.SetAttr("target-language", r.in.To[0])
	case n.Attr("srcLang") != "" && n.Attr("trgLang") == "":
		n.SetAttr("trgLang", r.in.To[0])
	}
}

// record starts the record of a segment. The languages are the file's, or else the elements' own.
func (r *reader) record(unit *xmltree.Node, segment string, source, target *xmltree.Node) format.Record {
	id := cmp.Or(unit.Attr("resname"), unit.Attr("id"), strconv.Itoa(unit.Line))
	if segment != "" {
		id += "/" + segment
	}
	from := cmp.Or(unit.Inherited("source-language"), unit.Inherited("srcLang"), source.Attr("xml:lang"))
	to := cmp.Or(unit.Inherited("target-language"), unit.Inherited("trgLang"), target.Attr("xml:lang"))
	return format.Record{ID: id, Line: source.Line, Variants: []format.Variant{
		{Role: format.Source, Lang: r.langs.Normal(from)},
		{Role: format.Target, Lang: r.langs.Normal(to), Text: newContent(true).read(target).text},
	}}
}

// setSource gives a record its source. When filling, the parts that are not to be translated become codes.
func (r *reader) setSource(record *format.Record, source segmentText) {
	record.Variants[0].Text = source.text
	protected := source.protect()
	if protected.Blank() && !source.text.Blank() {
		record.Locked = true
	}
	if r.in.Filling && !record.Locked {
		record.Variants[0].Text = protected
	}
}

func translatable(unit *xmltree.Node) bool { return unit.Inherited("translate") != "no" }
