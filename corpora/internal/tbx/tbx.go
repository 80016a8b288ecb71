// Package tbx reads term bases in TBX, whether their terms stand in tig, ntig or termSec, and writes TBX-Basic.
//
// Each concept is a record with a variant for each term. Within a language, preferred terms come first.
package tbx

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/inline"
)

// Scan emits a record for each concept.
func Scan(in *format.Input, emit func(format.Chunk) error) error {
	r := reader{in: in, langs: text.LanguageCache{}}
	return xmltree.Document{
		Kind: "TBX", Roots: []string{"martif", "tbx"}, Units: []string{"termEntry", "conceptEntry"}, Unit: r.concept,
	}.Scan(in, emit)
}

// termGroups names the element around a term, by the element around a language: before 2019, and since.
var termGroups = map[string]string{"langSet": "tig", "langSec": "termSec"}

type reader struct {
	in    *format.Input
	langs text.LanguageCache
}

type term struct {
	format.Variant
	node      *xmltree.Node
	preferred bool
}

func (r reader) concept(entry *xmltree.Node) ([]format.Record, func([]format.Fill)) {
	record := format.Record{ID: cmp.Or(entry.Attr("id"), strconv.Itoa(entry.Line)), Line: entry.Line, Class: category(entry, "subjectField")}
	var terms []term
	var last *xmltree.Node
	for last = range entry.All("langSet", "langSec") {
		language := r.langs.Normal(cmp.Or(last.Attr("xml:lang"), last.Attr("lang")))
		for group := range last.All("tig", "ntig", "termSec") {
			for node := range group.All("term") {
				terms = insert(terms, readTerm(language, group, node))
			}
		}
	}
	for _, t := range terms {
		record.Variants = append(record.Variants, t.Variant)
	}
	record.Variants = r.in.WithSlots(record.Variants)
	return []format.Record{record}, func(fills []format.Fill) {
		for _, f := range fills {
			if f.Variant < len(terms) {
				terms[f.Variant].node.SetText(f.Text)
				continue
			}
			group := entry.New(termGroups[last.Name]).SetChildren(entry.New("term").SetText(f.Text))
			section := entry.New(last.Name).SetAttr("xml:lang", record.Variants[f.Variant].Lang).SetChildren(group)
			last.InsertAfter(section)
			last = section
		}
	}
}

func readTerm(language string, group, node *xmltree.Node) term {
	status := category(group, "administrativeStatus", "normativeAuthorization", "usageStatus", "status")
	forbidden := category(group, "forbidden") // how several cloud tools export a ban
	return term{node: node, preferred: strings.HasPrefix(strings.ToLower(status), "preferred"), Variant: format.Variant{
		Lang: language, Text: inline.Of(squeeze(node.Chars())),
		POS: category(group, "partOfSpeech"), Gender: category(group, "grammaticalGender"),
		Banned: format.Bans(status) || strings.EqualFold(forbidden, "true"),
	}}
}

// insert adds a term at the end, or a preferred one before the others of its language.
func insert(terms []term, t term) []term {
	if i := slices.IndexFunc(terms, func(u term) bool { return u.Lang == t.Lang && !u.preferred }); i >= 0 && t.preferred {
		return slices.Insert(terms, i, t)
	}
	return append(terms, t)
}

// category returns the first of some data categories inside n. TBX names
// one in the attribute type or, since 2019, by an element of its own.
func category(n *xmltree.Node, names ...string) string {
	for _, c := range n.Children {
		name := cmp.Or(c.Attr("type"), c.Name)
		if slices.ContainsFunc(names, func(wanted string) bool { return strings.EqualFold(wanted, name) }) {
			return squeeze(c.Chars())
		}
		if value := category(c, names...); value != "" {
			return value
		}
	}
	return ""
}

func squeeze(s string) string { return strings.Join(strings.Fields(s), " ") }
