package catalogue

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/inline"
)

// This file shows a row's inline codes as short tags, which a translator moves and cannot change.

// A Tag is a stretch of a row's source that the editor treats as one character.
type Tag struct {
	Text  string `json:"text"`
	Label string `json:"label,omitempty"` // the code that it stands for; none for a placeholder that the file has as text
}

var pairTag = regexp.MustCompile(`‹(/?)([0-9]+)›`)

func openTag(n int) string  { return "‹" + strconv.Itoa(n) + "›" }
func closeTag(n int) string { return "‹/" + strconv.Itoa(n) + "›" }

// untag returns a text without its paired tags.
func untag(text string) string {
	if !strings.Contains(text, "‹") {
		return text
	}
	return pairTag.ReplaceAllString(text, "")
}

// tag sets a row's source and its tags, from the codes of its run that it holds.
func (r *row) tag(codes []corpora.Code, lang *token.Language) {
	var b strings.Builder
	done := 0
	write := func(upTo int, tag Tag) {
		upTo = max(done, min(upTo-r.span.Start, len(r.plain)))
		b.WriteString(r.plain[done:upTo] + tag.Text)
		done, r.Tags = upTo, append(r.Tags, tag)
	}
	type waiting struct {
		end int
		tag Tag
	}
	var open []waiting
	closeUpTo := func(at int) {
		for ; len(open) > 0 && open[len(open)-1].end <= at; open = open[:len(open)-1] {
			write(open[len(open)-1].end, open[len(open)-1].tag)
		}
	}
	pairs := 0
	for _, code := range codes {
		closeUpTo(code.Span.Start)
		if !code.Paired {
			r.Tags = append(r.Tags, Tag{r.plain[code.Span.Start-r.span.Start : code.Span.End-r.span.Start], label(code.Open)})
			continue
		}
		pairs++
		write(code.Span.Start, Tag{openTag(pairs), label(code.Open)})
		open = append(open, waiting{code.Span.End, Tag{closeTag(pairs), label(code.Close)}})
	}
	closeUpTo(math.MaxInt)
	r.Source = b.String() + r.plain[done:]
	for _, t := range lang.Tokens(r.plain) {
		isCode := func(tag Tag) bool { return tag.Text == t.Text && tag.Label != "" }
		if (t.Tag == token.Placeholder || t.Tag == token.HTML) && !slices.ContainsFunc(r.Tags, isCode) {
			r.Tags = append(r.Tags, Tag{Text: t.Text})
		}
	}
}

func label(code string) string { return cmp.Or(code, "code") }

// pairs returns what each pair of tags encloses in the row's plain source.
func (r *row) pairs() []token.Span { return enclosed(r.Source) }

// enclosed returns what each pair of tags, by its number, encloses in a text once that is untagged.
// The text has passed [row.checkTags].
func enclosed(text string) (spans []token.Span) {
	if !strings.Contains(text, "‹") {
		return nil
	}
	found, removed := pairTag.FindAllStringSubmatchIndex(text, -1), 0
	spans = make([]token.Span, len(found)/2)
	for _, m := range found {
		n, _ := strconv.Atoi(text[m[4]:m[5]])
		at := m[0] - removed
		switch removed += m[1] - m[0]; {
		case n < 1 || n > len(spans): // the file has such characters as text
		case m[2] == m[3]:
			spans[n-1] = token.Span{Start: at, End: at}
		default:
			spans[n-1].End = max(at, spans[n-1].Start)
		}
	}
	return spans
}

// checkTags returns an error unless a translation has each code of the row once, and its pairs well nested.
func (r *row) checkTags(target string) error {
	for _, tag := range r.Tags {
		switch n := strings.Count(target, tag.Text); {
		case tag.Label == "": // it is text, so a translator may know better
		case n == 0:
			return fmt.Errorf("the tag %s is missing; it stands for %s", tag.Text, tag.Label)
		case n > 1:
			return fmt.Errorf("the tag %s stands %d times, and the source has it once", tag.Text, n)
		}
	}
	var open []string
	for _, m := range pairTag.FindAllStringSubmatch(target, -1) {
		switch {
		case !strings.Contains(r.Source, m[0]):
			return fmt.Errorf("the source has no tag %s", m[0])
		case m[1] == "":
			open = append(open, m[2])
		case len(open) == 0 || open[len(open)-1] != m[2]:
			return fmt.Errorf("the tag %s must follow ‹%s›, and two pairs of tags may not overlap", m[0], m[2])
		default:
			open = open[:len(open)-1]
		}
	}
	return nil
}

// tagDraft puts the row's pairs of tags around the words that translate what they enclose.
func (r *row) tagDraft(t *engine.Translation) string {
	if len(r.pairs()) == 0 {
		return t.Target
	}
	var source inline.Text
	done := 0
	for _, m := range pairTag.FindAllStringSubmatchIndex(r.Source, -1) {
		code := inline.Piece{Kind: inline.Open, Text: r.Source[m[0]:m[1]], ID: r.Source[m[4]:m[5]]}
		if m[2] != m[3] {
			code.Kind = inline.Close
		}
		source, done = append(source.Append(r.Source[done:m[0]]), code), m[1]
	}
	frame, translation := inline.Take(source.Append(r.Source[done:])), inline.Translation{Text: t.Target}
	if texts := frame.Texts(); len(texts) == 1 {
		if texts[0] == r.plain {
			for _, l := range t.Links {
				translation.Links = append(translation.Links, inline.Link{Source: inline.Span(l.Source), Target: inline.Span(l.Target)})
			}
		}
		if tagged, _ := frame.Restore([]inline.Translation{translation}); r.checkTags(tagged.String()) == nil {
			return tagged.String()
		}
	}
	return t.Target + strings.Join(pairTag.FindAllString(r.Source, -1), "")
}

// links returns what makes filling put each pair of codes where a translation has its tags.
// The offsets are those of the row's texts in the texts of its run.
func (r *row) links(target string, offset int) (links []corpora.Link) {
	sources, targets := r.pairs(), enclosed(target)
	for n, source := range sources[:min(len(sources), len(targets))] {
		// A link counts for every pair that it touches, so it starts from a byte that no inner pair has.
		at := source.Start
		for _, inner := range sources[n+1:] {
			if inner.Start <= at && at < inner.End && inner.End < source.End {
				at = inner.End
			}
		}
		if source.Start < source.End {
			links = append(links, corpora.Link{
				Source: corpora.Span{Start: r.span.Start + at, End: r.span.Start + at + 1},
				Target: corpora.Span{Start: offset + targets[n].Start, End: offset + targets[n].End},
			})
		}
	}
	return links
}
