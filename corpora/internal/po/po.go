// Package po reads, fills and writes gettext catalogues.
//
// Each msgstr is a record, and plural forms after the first are extra ones. Filling
// rewrites only the lines of a msgstr and its fuzzy flag.
package po

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/inline"
	"github.com/alewright/alewright/internal/lang"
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

func (r *reader) header(e *entry) {
	header := e.translations()[0]
	for line := range strings.Lines(header.value) {
		switch name, value, _ := strings.Cut(line, ":"); name {
		case "Language":
			value, _, _ = strings.Cut(value, "@")
			r.to = lang.Normal(value)
		case "X-Source-Language":
			r.from = lang.Normal(value)
		}
	}
	if !r.in.Filling || !strings.Contains(header.value, "charset=CHARSET") {
		return
	}
	// gettext cannot compile a template until these blanks are filled.
	if strings.Contains(header.value, "nplurals=INTEGER") {
		r.in.Warn(e.lines[header.first].Number, "the template has no plural rule, so that of English is written; correct Plural-Forms if need be")
	}
	blanks := strings.NewReplacer("charset=CHARSET", "charset=UTF-8", "nplurals=INTEGER; plural=EXPRESSION", "nplurals=2; plural=(n != 1)",
		"Language: \n", "Language: "+locale(r.in.To[0])+"\n")
	e.replace(header.first, header.end, spell("msgstr", blanks.Replace(header.value))...)
}

func locale(tag string) string { return strings.ReplaceAll(tag, "-", "_") }

func (r *reader) records(e *entry, id field) []format.Record {
	context, _ := e.find("msgctxt")
	line := e.lines[id.first].Number
	shared := format.Record{
		ID: cmp.Or(cmp.Or(e.comments(idComment)...), context.value, strconv.Itoa(line)), Line: line,
		Date: format.Date(cmp.Or(e.comments(dateComment)...)), Fuzzy: slices.Contains(e.flags(), "fuzzy"),
	}
	plural, hasPlural := e.find("msgid_plural")
	var records []format.Record
	for i, translation := range e.translations() {
		record, source := shared, id.value
		if record.Extra = i > 0; record.Extra && hasPlural {
			source = plural.value
		}
		record.Variants = []format.Variant{
			{Role: format.Source, Lang: r.from, Text: inline.Of(source)},
			{Role: format.Target, Lang: r.to, Text: inline.Of(translation.value)},
		}
		records = append(records, record)
	}
	return records
}

// directive matches the arguments of printf that are taken in order, so that a translation must not move them.
var directive = regexp.MustCompile(`%[-+#0]*[\d*]*(?:\.[\d*]+)?[hlLqjzt]*[a-zA-Z]`)

func (e *entry) fill(records []format.Record, fills []format.Fill) {
	// The source has two plural forms, which cannot tell a third. A form left as it was may still be in doubt.
	fuzzy := len(records) > 2 || len(fills) < len(records)
	worst := fills[0]
	translations := e.translations()
	for _, f := range slices.Backward(fills) {
		source, target := records[f.Record].Variants[0].Text.String(), f.Text.String()
		fuzzy = fuzzy || f.Doubtful || !slices.Equal(directive.FindAllString(source, -1), directive.FindAllString(target, -1))
		if f.Confidence < worst.Confidence {
			worst = f
		}
		old := translations[f.Record]
		e.replace(old.first, old.end, spell(old.keyword, target)...)
	}
	e.mark(fuzzy, worst)
}

// mark sets or clears the fuzzy flag, with a comment that says how sure we are.
func (e *entry) mark(fuzzy bool, f format.Fill) {
	flags, wasFuzzy := slices.DeleteFunc(e.flags(), func(flag string) bool { return flag == "fuzzy" }), slices.Contains(e.flags(), "fuzzy")
	if !fuzzy && !wasFuzzy {
		return
	}
	end := e.fields[0].first
	first := end
	for first > 0 && strings.HasPrefix(e.lines[first-1].Text, "#") {
		first--
	}
	var comments []string
	if fuzzy {
		flags = slices.Insert(flags, 0, "fuzzy")
		comments = append(comments, fmt.Sprintf("%s%s, %d%%", reviewComment, f.Status, f.Percent()))
	}
	for _, line := range e.lines[first:end] {
		// "#|" holds the earlier source that the replaced translation was made for.
		if text := line.Text; !strings.HasPrefix(text, "#,") && !strings.HasPrefix(text, "#|") && !strings.HasPrefix(text, reviewComment) {
			comments = append(comments, text)
		}
	}
	if len(flags) > 0 {
		comments = append(comments, "#, "+strings.Join(flags, ", "))
	}
	e.replace(first, end, comments...)
}
