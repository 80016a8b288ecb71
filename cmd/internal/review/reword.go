package review

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/segment"
)

// This file reads the plain wording of a rule back into an entry. An entry and a translator's
// rewording of one of its patterns go in, such as "[A] made of [B]". Out comes the pattern: each slot
// in brackets and each word that inflects is the constituent that it was, with its class and its
// agreement, and the text between them becomes literals with the spacing that was typed.

// wordingSuffices reports whether an entry's plain wording, with its slots kept, says all that it does.
func wordingSuffices(e *ale.Entry) bool {
	for _, p := range e.Patterns {
		for c := range p.All() {
			fixed := c.Kind == ale.Literal && (c.Variable != "" || c.Regent)
			if p.Prohibited || p.Lang == "" || fixed || c.Repeated || c.Kind == ale.AnyOrder {
				return false
			}
		}
	}
	return e.Repair == nil
}

// reword returns an entry with new wordings, one for each of its patterns. A pattern whose
// wording is as it was is kept as it was.
func reword(e *ale.Entry, texts []string, language func(code string) *token.Language) (*ale.Entry, error) {
	if !wordingSuffices(e) || len(texts) != len(e.Patterns) {
		return nil, errors.New("this rule says more than its plain wording shows, so edit it as notation")
	}
	reworded := *e
	reworded.Patterns = slices.Clone(e.Patterns)
	dropped := make([]map[string]int, len(texts))
	for i, p := range e.Patterns {
		lang := language(p.Lang)
		plain := candidate.Plain(e, p.Constituents, lang)
		if texts[i] == plain.String() {
			continue
		}
		r := reader{lang: lang, slots: slotsOf(p, plain)}
		if err := r.read(strings.TrimSpace(texts[i])); err != nil {
			return nil, fmt.Errorf("%s: %w", p.Lang, err)
		}
		reworded.Patterns[i].Constituents, dropped[i] = r.pattern, r.unused()
		for _, label := range slices.Sorted(maps.Keys(dropped[i])) {
			if r.slots[label][0].Kind == ale.Lexeme {
				return nil, fmt.Errorf("%s: “%s” inflects here, which another word would not; keep it, or edit the rule as notation", p.Lang, label)
			}
		}
	}
	for i := range dropped {
		for _, label := range slices.Sorted(maps.Keys(dropped[i])) {
			if slices.ContainsFunc(dropped, func(other map[string]int) bool { return other[label] != dropped[i][label] }) {
				return nil, fmt.Errorf("%s: the slot %s is missing; put it back, or take it out of every language", e.Patterns[i].Lang, label)
			}
		}
	}
	return &reworded, nil
}

// slotsOf returns a pattern's slots and lexemes by their labels, in order where several have one label.
func slotsOf(p ale.Pattern, plain candidate.Wording) map[string][]ale.Constituent {
	slots, n := map[string][]ale.Constituent{}, 0
	for _, c := range p.Constituents {
		if c.Kind == ale.Join || c.Kind == ale.Space {
			continue
		}
		if label := "[" + plain[n].Text + "]"; plain[n].Slot {
			slots[label] = append(slots[label], c)
		} else if c.Kind == ale.Lexeme {
			slots[c.Text] = append(slots[c.Text], c)
		}
		n++
	}
	return slots
}

// reader builds one pattern.
type reader struct {
	lang    *token.Language
	slots   map[string][]ale.Constituent // that are not used yet
	pattern []ale.Constituent
	last    string // the text of the last piece, for the language's habit of spacing
}

func (r *reader) read(text string) error {
	if text == "" {
		return errors.New("the wording is empty")
	}
	for text != "" {
		at, label := r.nextSlot(text)
		space := r.words(text[:at])
		if label == "" {
			break
		}
		if len(r.slots[label]) == 0 {
			return fmt.Errorf("the slot %s stands once too often", label)
		}
		r.add(space, strings.Trim(label, "[]"), r.slots[label][0])
		r.slots[label], text = r.slots[label][1:], text[at+len(label):]
	}
	return nil
}

// nextSlot returns the first label in a text, or its end. Other brackets are text.
func (r *reader) nextSlot(text string) (at int, label string) {
	at = len(text)
	for known, left := range r.slots {
		n := strings.Index(text, known)
		if !strings.HasPrefix(known, "[") { // a lexeme, of which a further occurrence is a literal
			if n = r.indexWord(text, known); len(left) == 0 {
				continue
			}
		}
		if n >= 0 && (n < at || n == at && len(known) > len(label)) {
			at, label = n, known
		}
	}
	return at, label
}

// indexWord returns where a text first has a word that is no part of a longer one, or -1.
func (r *reader) indexWord(text, word string) int {
	tokens := r.lang.Tokens(text)
	for _, t := range tokens {
		endsThere := func(last token.Token) bool { return last.Span().End == t.Offset+len(word) }
		if strings.HasPrefix(text[t.Offset:], word) && slices.ContainsFunc(tokens, endsThere) {
			return t.Offset
		}
	}
	return -1
}

// words adds literals, and returns the white space that follows them.
func (r *reader) words(text string) (space string) {
	for i, t := range r.lang.Tokens(text) {
		switch {
		case t.Kind == token.End:
			return t.Space
		case i > 0 && t.Space == "":
			r.pattern[len(r.pattern)-1].Text += t.Text
			r.last = t.Text
		default:
			r.add(t.Space, t.Text, ale.Constituent{Kind: ale.Literal, Text: t.Text})
		}
	}
	return ""
}

func (r *reader) add(space, text string, c ale.Constituent) {
	if habit := r.lang.Gap(r.last, text); len(r.pattern) > 0 && (habit == "") != (space == "") {
		gap := phrase.Space
		if space == "" {
			gap = phrase.Join
		}
		r.pattern = segment.AppendGap(r.pattern, gap)
	}
	r.pattern, r.last = append(r.pattern, c), text
}

func (r *reader) unused() map[string]int {
	left := map[string]int{}
	for label, slots := range r.slots {
		if len(slots) > 0 {
			left[label] = len(slots)
		}
	}
	return left
}
