package po

import (
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text/inline"
)

// head has every field that msgfmt asks for. Its date is fixed, so that the same input gives the same file.
const head = `msgid ""
msgstr ""
"Project-Id-Version: alewright\n"
"PO-Revision-Date: 1970-01-01 00:00+0000\n"
"Last-Translator: \n"
"Language-Team: \n"
"Language: %s\n"
"X-Source-Language: %s\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
`

type writer struct {
	rule  rule
	seen  map[uint64]struct{} // a hash of each context and msgid so far
	count int
}

// NewWriter starts a catalogue. A source that comes again in one context gets a number for its context, since gettext allows no twins.
func NewWriter(w io.Writer, languages []string) (format.Writer, error) {
	if len(languages) != 2 {
		return nil, errors.New("PO holds one target language; name one with --to, or write TMX")
	}
	return format.NewDeferredWriter(func(extras format.Extras) (format.Writer, error) {
		out := &writer{seen: map[uint64]struct{}{}}
		start := fmt.Sprintf(head, escaper.Replace(locale(languages[1])), escaper.Replace(locale(languages[0])))
		if extras.Plurals {
			usual, _ := usualRule(languages[1])
			out.rule = cmp.Or(parseRule(extras.Rule), parseRule(usual))
			start += quote("Plural-Forms: "+out.rule.text+"\n") + "\n"
		}
		return format.NewTextWriter(w, start, out.entry, "")
	}), nil
}

func (w *writer) entry(r format.Record) string {
	m := messageOf(r)
	if m.ID == "" {
		return "" // it would be taken for the header
	}
	lines := []string{""}
	if r.ID != "" {
		lines = append(lines, idComment+strings.Join(strings.Fields(r.ID), " "))
	}
	if !r.Date.IsZero() {
		lines = append(lines, dateComment+r.Date.UTC().Format(time.RFC3339))
	}
	if r.Status() != "" || !w.compiles(m) {
		lines = append(lines, "#, fuzzy")
	}
	w.count++
	context := r.Context
	for !w.isNew(context, m.ID) {
		context = strings.TrimSpace(context + " " + strconv.Itoa(w.count))
	}
	if context != "" {
		lines = append(lines, spell("msgctxt", context)...)
	}
	lines = append(lines, spell("msgid", m.ID)...)
	if m.PluralID == "" {
		return strings.Join(append(lines, spell("msgstr", m.Forms[0])...), "\n") + "\n"
	}
	lines = append(lines, spell("msgid_plural", m.PluralID)...)
	for i, form := range m.Forms {
		lines = append(lines, spell(formKeyword(i), form)...)
	}
	return strings.Join(lines, "\n") + "\n"
}

// compiles reports whether msgfmt accepts a message that is not fuzzy.
func (w *writer) compiles(m format.Message) bool {
	if m.PluralID != "" && (w.rule.misfit(m) != "" || !sameLineEnds(m.ID, m.PluralID)) {
		return false
	}
	return m.Forms[0] == "" || !slices.ContainsFunc(m.Forms, func(form string) bool { return !sameLineEnds(m.ID, form) })
}

// isNew notes a message, and reports whether it is the first with its context and ID.
func (w *writer) isNew(context, id string) bool {
	hash := fnv.New64a()
	hash.Write([]byte(quote(context) + quote(id)))
	_, again := w.seen[hash.Sum64()]
	w.seen[hash.Sum64()] = struct{}{}
	return !again
}

// messageOf returns the message that a record was read from, with the record's translation in case that has been edited since.
// If the source has, or there is no such message, it returns a new one.
func messageOf(r format.Record) format.Message {
	source, target := r.Variants[0].Text.String(), r.Variants[1].Text.String()
	readsAs := func(spelled, text string) bool {
		clean, _ := inline.Of(spelled).Clean()
		return strings.TrimSpace(clean.String()) == text
	}
	for _, m := range r.Messages {
		if m.ID == "" || len(m.Forms) == 0 || !readsAs(m.ID, source) && !readsAs(m.PluralID, source) {
			continue
		}
		if !slices.ContainsFunc(m.Forms, func(form string) bool { return readsAs(form, target) }) {
			m.Forms = slices.Clone(m.Forms)
			m.Forms[parseRule(m.Rule).applied(len(m.Forms)).one] = target
		}
		return m
	}
	return format.Message{ID: source, Forms: []string{target}}
}
