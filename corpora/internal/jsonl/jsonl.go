// Package jsonl reads, fills and writes JSON Lines: an object a line.
//
// An object is read as a table's row with its keys as headings; the keys of an object inside
// it are joined on with a dot. Filling replaces or adds one member and leaves the rest as spelled.
package jsonl

import (
	"cmp"
	"encoding/json"
	"io"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/table"
)

// maxLayouts bounds the memory that a file with ever new keys can take.
const maxLayouts = 1024

// Scan emits a chunk for each line.
func Scan(in *format.Input, emit func(format.Chunk) error) error {
	lines, layouts := format.NewLines(in), map[string]*table.Layout{}
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		chunk := format.Verbatim(line.Text + line.End)
		if strings.TrimSpace(line.Text) != "" {
			members, err := parse(line.Text)
			if err != nil {
				return in.Errorf(line.Number, "%w", err)
			}
			if len(layouts) == maxLayouts {
				clear(layouts)
			}
			if chunk, err = row(in, line, members, layouts); err != nil {
				return err
			}
		}
		if err := emit(chunk); err != nil {
			return err
		}
	}
	return lines.Err()
}

// row returns a line as a chunk. layouts remembers the layout for each list of keys.
func row(in *format.Input, line format.Line, members []member, layouts map[string]*table.Layout) (format.Chunk, error) {
	names, cells := make([]string, len(members)), make([]string, len(members))
	for i, m := range members {
		names[i], cells[i] = m.parent+m.key, m.text
	}
	key := strings.Join(names, "\x00")
	if layouts[key] == nil {
		layouts[key] = table.FromHeader(in, names)
		if err := layouts[key].AddTargets(); err != nil {
			return format.Chunk{}, err
		}
	}
	layout := layouts[key]
	records := layout.Records(cells, line.Number)
	for i, r := range records {
		for v := range r.Variants {
			if column := layout.Column(i, v); column < len(members) && members[column].structured {
				records[i].Locked = true
			}
		}
	}
	return format.Chunk{Records: records, Columns: names, Write: func(w io.Writer, fills []format.Fill) error {
		_, err := io.WriteString(w, fill(line.Text, members, layout, fills)+line.End)
		return err
	}}, nil
}

// An edit replaces a range of a line.
type edit struct {
	start, end int
	text       string
}

// fill returns a line with the fills as the values of their members.
func fill(line string, members []member, layout *table.Layout, fills []format.Fill) string {
	var edits []edit
	for _, f := range fills {
		column, value := layout.Column(f.Record, f.Variant), quote(f.Text.String())
		if column < len(members) {
			edits = append(edits, edit{members[column].start, members[column].end, value})
			continue
		}
		// A new member follows the first of its record, in the same object and spacing.
		beside := members[layout.Column(f.Record, 0)]
		space := strings.Repeat(" ", beside.start-len(strings.TrimRight(line[:beside.start], " ")))
		name := strings.TrimPrefix(layout.Added[column-len(members)].Text, beside.parent)
		edits = append(edits, edit{beside.end, beside.end, "," + space + quote(name) + ":" + space + value})
	}
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(a.start, b.start) })
	for _, e := range slices.Backward(edits) {
		line = line[:e.start] + e.text + line[e.end:]
	}
	return line
}

func quote(s string) string {
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // a string always encodes
	return strings.TrimSuffix(b.String(), "\n")
}

// NewWriter starts a file with a key for each language.
func NewWriter(w io.Writer, languages []string) (format.Writer, error) {
	all := format.Extras{Contexts: true, Plurals: true} // an empty member is left out
	keys := all.Columns(languages)
	return format.NewTextWriter(w, "", func(r format.Record) string {
		var members []string
		for i, cell := range all.Cells(r) {
			if cell != "" {
				members = append(members, quote(keys[i])+":"+quote(cell))
			}
		}
		return "{" + strings.Join(members, ",") + "}\n"
	}, "")
}
