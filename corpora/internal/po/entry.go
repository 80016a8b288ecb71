package po

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text/inline"
)

// An entry is a message with the comments and blank lines before it.
type entry struct {
	lines  []format.Line
	fields []field
	value  strings.Builder // of the last field
}

// A field is a keyword with its string, and the lines of the entry that spell it.
type field struct {
	keyword, value string
	first, end     int
}

func (e *entry) find(keyword string) (field, bool) {
	i := slices.IndexFunc(e.fields, func(f field) bool { return f.keyword == keyword })
	if i < 0 {
		return field{}, false
	}
	return e.fields[i], true
}

// translations returns msgstr, or its plural forms.
func (e *entry) translations() []field {
	i := slices.IndexFunc(e.fields, func(f field) bool { return strings.HasPrefix(f.keyword, "msgstr") })
	if i < 0 {
		return nil
	}
	return e.fields[i:]
}

// comments returns the rest of each line that starts with prefix.
func (e *entry) comments(prefix string) (found []string) {
	for _, line := range e.lines {
		if rest, ok := strings.CutPrefix(line.Text, prefix); ok {
			found = append(found, strings.TrimSpace(rest))
		}
	}
	return found
}

func (e *entry) flags() []string {
	return strings.FieldsFunc(strings.Join(e.comments("#,"), ","), func(r rune) bool { return r == ',' || r == ' ' })
}

func (e *entry) fuzzy() bool { return slices.Contains(e.flags(), "fuzzy") }

var fieldStart = regexp.MustCompile(`^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)\s*("|$)`)

// next reads an entry. It has no lines at the end of the file, and no fields if it is only comments.
func next(in *format.Input, lines *format.Lines) (*entry, error) {
	e, size := new(entry), 0
	for {
		line, ok := lines.Peek(0)
		text := strings.TrimSpace(line.Text)
		if !ok || e.endsBefore(text) {
			if err := lines.Err(); err != nil || e.translations() != nil || len(e.fields) == 0 {
				return e, err
			}
			return nil, in.Errorf(e.lines[e.fields[0].first].Number, "the message has no msgstr; the file may have been cut short")
		}
		if size += len(line.Text) + len(line.End); size > format.MaxRecord {
			return nil, in.TooLong(e.lines[0].Number, "the entry")
		}
		if err := e.add(text); err != nil {
			return nil, in.Errorf(line.Number, "%w", err)
		}
		e.lines = append(e.lines, line)
		lines.Next()
	}
}

// endsBefore reports whether the entry is complete, given the text of the next line.
func (e *entry) endsBefore(text string) bool {
	if e.translations() != nil {
		return !strings.HasPrefix(text, `"`) && !strings.HasPrefix(text, "msgstr")
	}
	obsolete := len(e.fields) == 0 && len(e.lines) > 0 && strings.HasPrefix(e.lines[len(e.lines)-1].Text, "#~")
	return obsolete && text == ""
}

// add parses the text of the line that is about to be appended.
func (e *entry) add(text string) error {
	if text == "" || text[0] == '#' || strings.HasPrefix(text, "domain ") {
		return nil
	}
	if m := fieldStart.FindStringSubmatch(text); m != nil {
		_, repeated := e.find(m[1])
		_, hasID := e.find("msgid")
		switch {
		case len(e.translations()) == maxForms:
			return fmt.Errorf("the message has more than the limit of %d plural forms", maxForms)
		case repeated && m[1] == "msgid":
			return errors.New("the message before this one has no msgstr")
		case repeated, !hasID && strings.HasPrefix(m[1], "msgstr"):
			return errors.New(m[1] + " has no msgid of its own")
		}
		e.fields = append(e.fields, field{keyword: m[1], first: len(e.lines)})
		e.value.Reset()
		text = strings.TrimSpace(text[len(m[1]):])
	} else if text[0] != '"' || len(e.fields) == 0 {
		return errors.New("expected msgid, msgstr, a comment or the rest of a string")
	}
	value, err := unquote(text)
	last := &e.fields[len(e.fields)-1]
	e.value.WriteString(value)
	last.value, last.end = e.value.String(), len(e.lines)+1
	return err
}

// unquote reads a string with the escapes of C.
func unquote(s string) (string, error) {
	if s == "" {
		return "", nil
	}
	var value []byte
	for s = s[1:]; s != "" && s[0] != '"'; {
		r, wide, rest, err := strconv.UnquoteChar(s, '"')
		switch {
		case err != nil && len(s) > 1 && (s[1] == '\'' || s[1] == '?'):
			value, rest = append(value, s[1]), s[2:]
		case err != nil:
			value, rest = append(value, '\\'), s[1:]
		case wide:
			value = utf8.AppendRune(value, r)
		default:
			value = append(value, byte(r))
		}
		s = rest
	}
	if s == "" {
		return "", errors.New("the string has no closing quote")
	}
	if rest := strings.TrimSpace(s[1:]); rest != "" && rest[0] != '#' {
		return "", errors.New(`text follows the closing quote; write a quote inside a string as \"`)
	}
	return strings.ToValidUTF8(string(value), "\uFFFD"), nil
}

var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`, "\r", `\r`)

func quote(s string) string { return `"` + escaper.Replace(inline.WithoutControls(s)) + `"` }

// spell returns the lines of a field, broken after each line end as gettext does.
func spell(keyword, value string) []string {
	if !strings.Contains(strings.TrimSuffix(value, "\n"), "\n") {
		return []string{keyword + " " + quote(value)}
	}
	lines := []string{keyword + ` ""`}
	for line := range strings.Lines(value) {
		lines = append(lines, quote(line))
	}
	return lines
}

// replace puts texts in the place of lines first to end. The places of later fields are then stale.
func (e *entry) replace(first, end int, texts ...string) {
	ending := e.lines[0].End
	lines := make([]format.Line, len(texts))
	for i, text := range texts {
		lines[i] = format.Line{Text: text, End: ending}
	}
	e.lines = slices.Replace(e.lines, first, end, lines...)
}

func (e *entry) String() string {
	var b strings.Builder
	for _, line := range e.lines {
		b.WriteString(line.Text + line.End)
	}
	return b.String()
}
