package xliff

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
)

// unit reads a unit of XLIFF 2.
func (r *reader) unit(n *xmltree.Node) ([]format.Record, func([]format.Fill)) {
	var records []format.Record
	var segments []*xmltree.Node
	var between strings.Builder
	sources, several := newContent(translatable(n)), len(slices.Collect(n.All("segment"))) > 1
	for part := range n.All("segment", "ignorable") {
		source := part.Child("source")
		text := sources.read(source) // an annotation may start in an ignorable
		if part.Name == "ignorable" || source == nil {
			between.WriteString(source.Chars())
			continue
		}
		name := ""
		if several {
			name = cmp.Or(part.Attr("id"), strconv.Itoa(len(records)+1))
		}
		record := r.record(n, name, source, part.Child("target"))
		state := part.Attr("state")
		record.Fuzzy, record.Confirmed = state == "initial", state != "" && state != "initial"
		record.Rejected = strings.Contains(strings.ToLower(part.Attr("subState")), "rejected")
		r.setSource(&record, text)
		if r.in.Translating {
			keepOrder(&record)
		}
		records, segments = append(records, record), append(segments, part)
	}
	r.limit(n, records, between.String())
	return records, func(fills []format.Fill) {
		matches := matchesOf(n)
		for _, f := range fills {
			segment := segments[f.Record]
			fillSegment(segment, f)
			id := cmp.Or(segment.Attr("id"), origin+strconv.Itoa(f.Record+1))
			if segment.Attr("id") == "" {
				segment.SetAttr("id", id) // for the match to refer to
			}
			addMatch(matches, "#"+id, segment, f)
		}
	}
}

func fillSegment(segment *xmltree.Node, f format.Fill) {
	source, target := segment.Child("source"), segment.Child("target")
	if target == nil {
		target = segment.New("target").SetAttr("xml:space", source.Attr("xml:space"))
		source.InsertAfter(target)
	}
	target.SetText(f.Text)
	state := "translated"
	if f.Doubtful {
		state = "initial"
	}
	segment.SetAttr("state", state).SetAttr("subState", origin+":"+f.Status)
}

// matchesOf returns the unit's list of translation candidates, adding one if need be.
func matchesOf(unit *xmltree.Node) *xmltree.Node {
	if matches := unit.Child("matches"); matches != nil {
		return matches
	}
	matches := (&xmltree.Node{Prefix: "mtc:"}).New("matches").SetAttr("xmlns:mtc", "urn:oasis:names:tc:xliff:matches:2.0")
	unit.Child("notes", "originalData", "segment", "ignorable").InsertBefore(matches)
	return matches
}

// addMatch records a fill as a candidate, the place that XLIFF 2 has for a match quality.
func addMatch(matches *xmltree.Node, ref string, segment *xmltree.Node, f format.Fill) {
	match := matches.New("match").SetAttr("ref", ref).SetAttr("type", "mt").SetAttr("origin", origin)
	match.SetAttr("matchQuality", strconv.Itoa(f.Percent()))
	parts := []*xmltree.Node{segment.Child("source").Clone(), segment.New("target").SetText(f.Text)}
	if data := matches.Parent.Child("originalData"); data != nil && strings.Contains(parts[0].Inner(), "dataRef") {
		parts = slices.Insert(parts, 0, data.Clone())
	}
	others := slices.DeleteFunc(matches.Children, func(old *xmltree.Node) bool { return old.Attr("origin") == origin && old.Attr("ref") == ref })
	matches.SetChildren(append(others, match.SetChildren(parts...))...)
}
