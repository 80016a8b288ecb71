package po

import (
	"errors"
	"fmt"
	"hash/fnv"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/alewright/alewright/corpora/internal/format"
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
	seen  map[uint64]struct{} // a hash of each msgid so far
	count int
}

// NewWriter starts a catalogue. A source that comes again gets a context, since gettext allows no twins.
func NewWriter(w io.Writer, languages []string) (format.Writer, error) {
	if len(languages) != 2 {
		return nil, errors.New("PO holds one target language; name one with --to, or write TMX")
	}
	start := fmt.Sprintf(head, escaper.Replace(locale(languages[1])), escaper.Replace(locale(languages[0])))
	return format.NewTextWriter(w, start, (&writer{seen: map[uint64]struct{}{}}).entry, "")
}

func (w *writer) entry(r format.Record) string {
	source, target := r.Variants[0].Text.String(), r.Variants[1].Text.String()
	if source == "" {
		return "" // it would be taken for the header
	}
	lines := []string{""}
	if r.ID != "" {
		lines = append(lines, idComment+strings.Join(strings.Fields(r.ID), " "))
	}
	if !r.Date.IsZero() {
		lines = append(lines, dateComment+r.Date.UTC().Format(time.RFC3339))
	}
	if r.Status() != "" {
		lines = append(lines, "#, fuzzy")
	}
	hash := fnv.New64a()
	hash.Write([]byte(source))
	w.count++
	if _, again := w.seen[hash.Sum64()]; again {
		lines = append(lines, spell("msgctxt", strconv.Itoa(w.count))...)
	}
	w.seen[hash.Sum64()] = struct{}{}
	return strings.Join(slices.Concat(lines, spell("msgid", source), spell("msgstr", target)), "\n") + "\n"
}
