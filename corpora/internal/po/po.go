// Package po reads, fills and writes gettext catalogues.
//
// Each msgstr is a record, and plural forms other than the singular are extra ones. Filling
// rewrites only the lines of a msgstr, its fuzzy flag and our own comments.
package po

import (
	"cmp"
	"io"
	"strconv"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text/inline"
)

// The comments in which we keep what PO has no field for.
const (
	idComment     = "#. id: "
	dateComment   = "#. date: "
	reviewComment = "# alewright: "
)

type reader struct {
	in       *format.Input
	from, to string // as the header gives them
	rule     rule
}

// Scan emits a chunk for each entry.
func Scan(in *format.Input, emit func(format.Chunk) error) error {
	r, lines := &reader{in: in}, format.NewLines(in)
	for {
		e, err := next(in, lines)
		if err != nil || len(e.lines) == 0 {
			return err
		}
		id, ok := e.find("msgid")
		if _, hasContext := e.find("msgctxt"); ok && id.value == "" && !hasContext {
			r.header(e)
		}
		var records []format.Record
		if id.value != "" {
			records = r.records(e, id)
		}
		rule := r.rule
		err = emit(format.Chunk{Records: records, Write: func(w io.Writer, fills []format.Fill) error {
			if len(fills) > 0 {
				misfit := rule.misfit(records[0].Messages[0])
				if misfit != "" {
					in.Warn(records[0].Line, misfit+"; it is marked fuzzy")
				}
				e.fill(records, fills, misfit != "")
			}
			_, err := io.WriteString(w, e.String())
			return err
		}})
		if err != nil {
			return err
		}
	}
}

// records returns a record for each translation of an entry.
func (r *reader) records(e *entry, id field) []format.Record {
	context, _ := e.find("msgctxt")
	plural, _ := e.find("msgid_plural")
	m := format.Message{Lang: r.to, ID: id.value, PluralID: plural.value}
	if m.PluralID != "" {
		if m.Rule = r.rule.text; r.in.Filling {
			e.setForms(r.rule.forms)
		}
	}
	forms := e.translations()
	for _, translation := range forms {
		m.Forms = append(m.Forms, translation.value)
	}
	line := e.lines[id.first].Number
	shared := format.Record{
		ID: cmp.Or(cmp.Or(e.comments(idComment)...), context.value, strconv.Itoa(line)), Line: line,
		Date: format.Date(cmp.Or(e.comments(dateComment)...)), Fuzzy: e.fuzzy(), Context: context.value, Messages: []format.Message{m},
	}
	rule := r.rule.applied(len(forms))
	records := make([]format.Record, len(forms))
	for i, translation := range forms {
		record, source := shared, rule.source(i, m.ID, m.PluralID)
		record.Form, record.Extra = i, i != rule.one
		record.MayBeFinished = record.Fuzzy && len(forms) > 1 && !e.hasDraft(translation)
		record.Variants = []format.Variant{
			{Role: format.Source, Lang: r.from, Text: inline.Of(source)},
			{Role: format.Target, Lang: r.to, Text: inline.Of(translation.value)},
		}
		if r.in.Translating {
			record.Checks = e.checks(source)
		}
		records[i] = record
	}
	return records
}
