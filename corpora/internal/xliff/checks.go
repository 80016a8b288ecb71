package xliff

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
	"github.com/alewright/alewright/internal/text/inline"
)

// storageMeasures are the profiles in which XLIFF 2 counts a storageRestriction.
var storageMeasures = map[string]format.Measure{"xliff:utf16": format.UTF16Bytes, "xliff:utf32": format.UTF32Bytes}

// number reads a bound. What is none, such as *, gives zero.
func number(s string) int {
	n, _ := strconv.Atoi(strings.TrimSpace(s))
	return n
}

// restriction reads a limit of XLIFF 2: the most, or the least and the most with a comma between.
// One that is set on a group bounds the sum of its units, so each has at least to keep to the most.
func restriction(unit *xmltree.Node, name string, measure format.Measure) format.Limit {
	limit := format.Limit{Measure: measure}
	bounds := strings.Split(unit.Inherited("*:"+name), ",")
	if limit.Max = number(bounds[len(bounds)-1]); len(bounds) > 1 && unit.Attr("*:"+name) != "" {
		limit.Min = number(bounds[0])
	}
	return limit
}

// limit has each record of a unit checked against the unit's limits, which bound all its
// segments together. between is the text of the unit that lies outside them.
func (r *reader) limit(unit *xmltree.Node, records []format.Record, between string) {
	if !r.in.Translating {
		return
	}
	limits := slices.DeleteFunc([]format.Limit{
		{Measure: format.Characters, Min: number(unit.Inherited("minwidth")), Max: number(unit.Inherited("maxwidth"))},
		{Measure: format.UTF8Bytes, Min: number(unit.Inherited("minbytes")), Max: number(unit.Inherited("maxbytes"))},
		restriction(unit, "sizeRestriction", format.Characters),
		restriction(unit, "storageRestriction", r.storage),
	}, func(l format.Limit) bool { return l.Min <= 0 && l.Max <= 0 })
	if len(limits) == 0 {
		return
	}
	// A width in pixels, which is the default, cannot be measured without the font. The source is known to fit.
	sizeUnit := cmp.Or(unit.Inherited("size-unit"), "pixel")
	unmeasured := unit.Inherited("maxwidth") != "" && !slices.Contains([]string{"char", "glyph", "col", "byte"}, sizeUnit)
	check := func(_ format.Fill, all []format.Fill) string {
		source, target := inline.Of(between), inline.Of(between)
		for i, record := range records {
			text := record.Variants[1].Text
			if at := slices.IndexFunc(all, func(f format.Fill) bool { return f.Record == i }); at >= 0 {
				text = all[at].Text
			}
			source, target = append(source, record.Variants[0].Text...), append(target, text...)
		}
		for i, l := range limits {
			if i == 0 && sizeUnit == "byte" {
				l.Measure = format.UTF8Bytes
			}
			if fault := l.Fault(l.Of(target)); fault != "" {
				return fault
			}
		}
		if unmeasured && format.Characters.Of(target) > format.Characters.Of(source) {
			return fmt.Sprintf("the translation is longer than its source, and may not fit the width of %s %ss", unit.Inherited("maxwidth"), sizeUnit)
		}
		return ""
	}
	for i := range records {
		records[i].Checks = append(records[i].Checks, check)
	}
}

var canReorder = regexp.MustCompile(`^<[^>]*\scanReorder\s*=\s*["'](no|firstNo)["']`)

// keepOrder has the codes of a record checked that XLIFF 2 does not let be reordered.
// Each must still follow the code that it followed, but for the first of a sequence, which must stay inside the same pair.
func keepOrder(record *format.Record) {
	want := fixedPlaces(record.Variants[0].Text)
	if len(want) == 0 {
		return
	}
	record.Checks = append(record.Checks, func(f format.Fill, _ []format.Fill) string {
		if !slices.Equal(fixedPlaces(f.Text), want) {
			return "the translation moves codes that may not be reordered"
		}
		return ""
	})
}

// fixedPlaces describes the place of each code that may not be reordered, sorted.
func fixedPlaces(t inline.Text) (places []string) {
	previous, enclosing := "", []string{""}
	for i, partner := range t.Partners() {
		p := t[i]
		if p.Kind == inline.Chars {
			continue
		}
		if 0 <= partner && partner < i {
			enclosing = enclosing[:len(enclosing)-1]
		}
		if m := canReorder.FindStringSubmatch(p.Raw); m != nil && m[1] == "no" {
			places = append(places, p.Raw+" after "+previous)
		} else if m != nil {
			places = append(places, p.Raw+" inside "+enclosing[len(enclosing)-1])
		}
		if previous = p.Raw + p.ID; partner > i {
			enclosing = append(enclosing, p.Raw)
		}
	}
	slices.Sort(places)
	return places
}
