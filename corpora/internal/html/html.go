// Package html reads a web page as text in one language, and writes the page in another.
//
// The text between two block tags is a record, and so is each attribute that readers see.
// Tags, scripts, comments and whatever is marked translate="no" come back as they are spelled.
package html

import (
	"errors"
	"html"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text/inline"
)

// Scan emits a chunk for each run of text and each block tag.
func Scan(in *format.Input, emit func(format.Chunk) error) error {
	if in.Filling && len(in.To) > 1 {
		return &format.Error{File: in.Name, Err: errors.New("a page holds one language; name one with --to")}
	}
	page, err := in.ReadAll(format.MaxAttachment)
	if err != nil {
		return err
	}
	text, line := inline.HTML(string(page)), 1
	translated := in.Filling && !text.Blank()
	for _, run := range text.Runs() {
		c := &chunk{run: run}
		if translated { // before the places of its attributes are noted
			run[0].Raw = relabel(in, run[0])
		}
		for _, p := range run {
			if len(c.records) == 0 && !run.Blank() && strings.TrimSpace(p.Raw) != "" {
				c.add(line+leadingLines(p.Raw), run, place{})
			}
			c.addAttributes(line, p)
			line += strings.Count(p.Raw, "\n")
		}
		for i := range c.records {
			c.records[i].Variants = in.WithSlots(c.records[i].Variants)
		}
		if err := emit(format.Chunk{Records: c.records, Write: c.write}); err != nil {
			return err
		}
	}
	return nil
}

// leadingLines counts the line ends in the white space that s starts with.
func leadingLines(s string) int {
	return strings.Count(s[:len(s)-len(strings.TrimLeft(s, " \t\r\n"))], "\n")
}

// A chunk is a run of the page, with the records found in it.
type chunk struct {
	run     inline.Text
	records []format.Record
	places  []place // of each record
}

// A place is the value of an attribute in a tag. The zero place is the run itself.
type place struct {
	tag        string
	start, end int
}

func (c *chunk) add(line int, text inline.Text, at place) {
	c.records = append(c.records, format.Record{ID: strconv.Itoa(line), Line: line, Variants: []format.Variant{{Role: format.Source, Text: text}}})
	c.places = append(c.places, at)
}

const value = `("[^"]*"|'[^']*'|[^\s>]+)`

var (
	attribute   = regexp.MustCompile(`\s([^\s=]+)\s*=\s*` + value)
	loneTag     = regexp.MustCompile(`^<\w(?:"[^"]*"|'[^']*'|[^>"'])*>$`)
	noTranslate = regexp.MustCompile(`(?i)\stranslate\s*=\s*["']?no\b|\bnotranslate\b`)
	summary     = regexp.MustCompile(`(?is)^<meta\s.*(?:name|property)\s*=\s*["']?(?:og:)?(?:description|title)\b`)

	shownAttributes = []string{"alt", "title", "placeholder", "aria-label"}
)

// addAttributes adds a record for each attribute of a tag that readers see.
func (c *chunk) addAttributes(line int, p inline.Piece) {
	if p.Kind == inline.Chars || !loneTag.MatchString(p.Raw) || noTranslate.MatchString(p.Raw) {
		return
	}
	for _, m := range attribute.FindAllStringSubmatchIndex(p.Raw, -1) {
		name, spelled := strings.ToLower(p.Raw[m[2]:m[3]]), p.Raw[m[4]:m[5]]
		if len(spelled) > 1 && (spelled[0] == '"' || spelled[0] == '\'') {
			spelled = spelled[1 : len(spelled)-1]
		}
		text := inline.Of(html.UnescapeString(spelled))
		if !text.Blank() && (slices.Contains(shownAttributes, name) || name == "content" && summary.MatchString(p.Raw)) {
			c.add(line, text, place{p.Raw, m[4], m[5]})
		}
	}
}

var escapeAttribute = strings.NewReplacer("&", "&amp;", `"`, "&quot;", "<", "&lt;").Replace

// write writes the run with its fills. A translation may move a tag, so edited tags are found again by their spelling.
func (c *chunk) write(w io.Writer, fills []format.Fill) error {
	run, tags, done := c.run, map[string]string{}, map[place]bool{}
	for _, f := range slices.Backward(fills) { // so that an edit moves no place that is still to come
		switch at := c.places[f.Record]; {
		case at.tag == "":
			run = f.Text
		case !done[at]:
			tag, edited := tags[at.tag]
			if !edited {
				tag = at.tag
			}
			tags[at.tag], done[at] = tag[:at.start]+`"`+escapeAttribute(f.Text.String())+`"`+tag[at.end:], true
		}
	}
	for i, p := range run {
		if tag, ok := tags[p.Raw]; ok {
			run[i].Raw = tag
		}
	}
	_, err := io.WriteString(w, run.Markup(inline.EscapeHTML))
	return err
}
