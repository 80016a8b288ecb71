// Package po reads, fills and writes gettext catalogues.
//
// Each msgstr is a record, and plural forms after the first are extra ones. Filling
// rewrites only the lines of a msgstr, its fuzzy flag and our own comments.
package po

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text"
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
		err = emit(format.Chunk{Records: records, Write: func(w io.Writer, fills []format.Fill) error {
			if len(fills) > 0 {
				e.fill(records, fills)
			}
			_, err := io.WriteString(w, e.String())
			return err
		}})
		if err != nil {
			return err
		}
	}
}

// header notes the languages that the header entry names.
func (r *reader) header(e *entry) {
	header := e.translations()[0]
	for line := range strings.Lines(header.value) {
		switch name, value, _ := strings.Cut(line, ":"); name {
		case "Language":
			value, _, _ = strings.Cut(value, "@")
			r.to = text.NormalLanguage(value)
		case "X-Source-Language":
			r.from = text.NormalLanguage(value)
		}
	}
	if r.in.Filling {
		e.completeHeader(r.in)
	}
}

// locale spells a language tag as gettext does.
func locale(tag string) string { return strings.ReplaceAll(tag, "-", "_") }

func (r *reader) records(e *entry, id field) []format.Record {
	context, _ := e.find("msgctxt")
	line := e.lines[id.first].Number
	shared := format.Record{
		ID: cmp.Or(cmp.Or(e.comments(idComment)...), context.value, strconv.Itoa(line)), Line: line,
		Date: format.Date(cmp.Or(e.comments(dateComment)...)), Fuzzy: e.fuzzy(),
	}
	plural, hasPlural := e.find("msgid_plural")
	var records []format.Record
	forms := e.translations()
	for i, translation := range forms {
		record, source := shared, id.value
		if record.Extra = i > 0; record.Extra && hasPlural {
			source = plural.value
		}
		record.MayBeFinished = record.Fuzzy && len(forms) > 1 && !e.hasDraft(translation)
		record.Variants = []format.Variant{
			{Role: format.Source, Lang: r.from, Text: inline.Of(source)},
			{Role: format.Target, Lang: r.to, Text: inline.Of(translation.value)},
		}
		records = append(records, record)
	}
	return records
}
