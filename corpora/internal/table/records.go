package table

import (
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/inline"
)

// fields are the columns that describe a row; -1 where there is none.
type fields struct {
	id, date, pos, class, status   int
	fuzzy, context, plurals, limit int
	review                         int            // of our own status columns
	locale, field                  int            // of a Shopify export
	usageOf                        map[string]int // a term's status, by language
}

var usageNames = []string{"status", "usage", "term status", "usage status", "administrative status"}

func findFields(names []string) fields {
	f := fields{
		id:      find(names, []string{"id", "identification", "identifier", "sku", "key", "code", "tuid", "item", "handle"}),
		date:    find(names, []string{"date", "changedate", "updated", "updated at", "modified", "created", "created at", "creationdate"}),
		pos:     find(names, []string{"pos", "part of speech", "partofspeech"}),
		class:   find(names, []string{"class", "subject field", "subjectfield", "subject", "domain", "category"}),
		status:  find(names, usageNames),
		fuzzy:   find(names, []string{"fuzzy", "is fuzzy", "needs review", "needs editing", "needs work"}),
		review:  find(names, []string{reviewHeading}),
		context: find(names, []string{"msgctxt", format.ContextColumn}),
		plurals: find(names, []string{format.PluralsColumn}),
		limit:   find(names, []string{"max length", "maxlength", "maximum length", "max chars", "max characters", "character limit", "char limit", "maxwidth"}),
		locale:  -1,
		field:   -1,
		usageOf: map[string]int{},
	}
	if find(names, []string{"default content"}) >= 0 && find(names, []string{"translated content"}) >= 0 {
		f.locale, f.field = find(names, []string{"locale"}), find(names, []string{"field"})
	}
	return f
}

// find returns the column with the earliest of the wanted names, or -1.
func find(names, wanted []string) int {
	best, rank := -1, len(wanted)
	for i, name := range names {
		if len(name) > maxHeading {
			continue
		}
		if r := slices.Index(wanted[:rank], fold(name)); r >= 0 {
			best, rank = i, r
		}
	}
	return best
}

func cell(row []string, i int) string {
	if i < 0 || i >= len(row) {
		return ""
	}
	return row[i]
}

// IsHeader reports whether a row is the header or repeats it, as where two exports were joined.
func (l *Layout) IsHeader(row []string) bool { return l.Header >= 0 && slices.Equal(row, l.Names) }

// Records returns a record for each attribute of a row, or none if the row is empty or repeats the header.
func (l *Layout) Records(row []string, line int) []format.Record {
	if filled(row) == 0 || l.IsHeader(row) {
		return nil
	}
	field := func(i int) string { return strings.TrimSpace(cell(row, i)) }
	status := strings.ToLower(field(l.fields.status))
	shared := format.Record{
		ID: field(l.fields.id), Line: line, Date: date(field(l.fields.date)), Class: field(l.fields.class),
		Fuzzy: isSet(field(l.fields.fuzzy)), Context: cell(row, l.fields.context),
	}
	if isSet(field(l.fields.review)) { // a person who rewrites the row may well leave the mark, so filling keeps the row
		shared.Fuzzy, shared.MayBeFinished = true, true
	}
	if shared.Date.IsZero() {
		shared.DateText = field(l.fields.date)
	}
	shared.SetPluralForms(field(l.fields.plurals))
	if most, err := strconv.Atoi(field(l.fields.limit)); err == nil {
		shared.Checks = []format.Check{format.MaxCharacters(most)}
	}
	// In a shop's export, "draft" is said of the product and not of its translation.
	if !strings.HasPrefix(status, "draft") {
		shared.SetStatus(status)
	}
	if shared.ID == "" {
		shared.ID = strconv.Itoa(line)
	}
	records := make([]format.Record, len(l.groups))
	for g, group := range l.groups {
		r := shared
		if len(l.groups) > 1 {
			r.Attribute = strings.ReplaceAll(group[0].attribute(), " ", "-")
			r.ID += "/" + r.Attribute
		}
		for _, c := range group {
			v := format.Variant{Lang: c.lang, Role: c.role, Text: inline.Of(cell(row, c.index)), POS: field(l.fields.pos)}
			if value := cell(row, c.index); IsError(value) {
				l.in.Warn(line, value+" is the error value of a spreadsheet, and is read as an empty cell")
				v.Text = nil
			}
			if i, ok := l.fields.usageOf[c.lang]; ok {
				v.Banned = format.Bans(field(i))
			}
			r.Variants = append(r.Variants, v)
		}
		if status != "" && format.Bans(status) {
			banLast(r.Variants)
		}
		if l.fields.locale >= 0 {
			l.shopify(&r, field(l.fields.field), field(l.fields.locale))
		}
		records[g] = r
	}
	if (shared.Fuzzy || shared.Rejected) && translations(records) > 1 {
		for i := range records {
			records[i].MayBeFinished = true
		}
	}
	return records
}

// translations counts the texts of a row, apart from one source for each attribute.
func translations(records []format.Record) (n int) {
	for _, r := range records {
		n += max(len(slices.DeleteFunc(r.Texts(), inline.Text.Blank))-1, 0)
	}
	return n
}

// banLast applies a status that names no language to the row's last term: a glossary
// lists the wrong translations of a term, not wrong terms for a translation.
func banLast(variants []format.Variant) {
	for i, v := range slices.Backward(variants) {
		if !v.Text.Blank() {
			variants[i].Banned = true
			return
		}
	}
}

var notProse = regexp.MustCompile(`^(?:[a-z]+://|mailto:|/)\S*$|\{%|\{\{`)

// shopify completes a row of a Shopify export, which names its own target language
// and holds much that must not be translated.
func (l *Layout) shopify(r *format.Record, field, locale string) {
	if l.langs == nil {
		l.langs = text.LanguageCache{}
	}
	r.ID = strings.TrimPrefix(r.ID, "'") + "/" + field
	for i, v := range r.Variants {
		if v.Role == format.Target {
			r.Variants[i].Lang = l.langs.Normal(locale)
			continue
		}
		text := strings.TrimSpace(v.Text.String())
		structured := strings.IndexAny(text, "{[") == 0 && json.Valid([]byte(text))
		r.Locked = r.Locked || field == "handle" || structured || notProse.MatchString(text)
	}
}

// serialEpoch is day zero of the numbers that spreadsheets keep dates as.
var serialEpoch = time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)

// date reads a date, or a spreadsheet's number for one. One that is unclear by itself gives the zero time.
func date(s string) time.Time {
	if s == "" {
		return time.Time{}
	}
	const firstDay, lastDay = 20000, 80000 // 1954 to 2119
	if days, err := strconv.ParseFloat(s, 64); err == nil && days > firstDay && days < lastDay {
		return serialEpoch.Add(time.Duration(days * float64(24*time.Hour))).Round(time.Second)
	}
	return format.Date(s)
}

// Column returns the column of a variant of one of a row's records.
func (l *Layout) Column(record, variant int) int { return l.groups[record][variant].index }

// DateColumn returns the column that dates the rows, or -1.
func (l *Layout) DateColumn() int { return l.fields.date }

// IDColumn returns the column that identifies the rows, or -1.
func (l *Layout) IDColumn() int { return l.fields.id }

// TextColumns returns the columns that hold text in a language, without those added.
func (l *Layout) TextColumns() (columns []int) {
	for _, c := range slices.Concat(l.groups...) {
		if c.index < l.width-len(l.Added) {
			columns = append(columns, c.index)
		}
	}
	return columns
}

// Width returns the number of columns, with those added.
func (l *Layout) Width() int { return l.width }
