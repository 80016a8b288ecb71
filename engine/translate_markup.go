package engine

import (
	"strings"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/code"
	"github.com/alewright/alewright/internal/text/inline"
)

// markup takes a text's markup out, if it has any. In a text with too much, each tag is left as a token.
func markup(text string) (inline.Frame, bool) {
	frame := inline.Take(inline.Of(text))
	return frame, frame.Marked() && frame.Codes() <= inline.MaxCodes
}

// translateMarked translates the plain texts of a frame, and gives the result the spans of the marked text.
func (t *Translator) translateMarked(text string, frame inline.Frame) Translation {
	var plain []Translation
	var parts []inline.Translation
	for _, text := range frame.Texts() {
		p := t.translateMessage(text)
		part := inline.Translation{Text: p.Target}
		for _, l := range p.Links {
			part.Links = append(part.Links, inline.Link{Source: inline.Span(l.Source), Target: inline.Span(l.Target)})
		}
		plain, parts = append(plain, p), append(parts, part)
	}
	target, targets, sure := frame.RestoreString(parts)
	result, sources := Translation{Source: text, Target: target, Confidence: 1}, frame.SourcePlaces()
	for n, p := range plain {
		result.Status, result.Confidence = max(result.Status, p.Status), result.Confidence*p.Confidence
		for _, s := range p.Sentences {
			from, inSource := sources.Sentence(n, inline.Span(s.SourceSpan))
			to, inTarget := targets.Sentence(n, inline.Span(s.TargetSpan))
			if !sure {
				s.Status = max(s.Status, Assembled)
			}
			if s.SourceSpan, s.TargetSpan = token.Span(from), token.Span(to); inSource && inTarget {
				result.Status, result.Sentences = max(result.Status, s.Status), append(result.Sentences, s)
			}
		}
		for _, l := range p.Links {
			from, inSource := sources.Word(n, inline.Span(l.Source))
			if to, inTarget := targets.Word(n, inline.Span(l.Target)); inSource && inTarget {
				result.Links = append(result.Links, Link{token.Span(from), token.Span(to)})
			}
		}
	}
	result.quoteSentences()
	if len(plain) == 1 { // the alternatives of several texts would be too many to tell apart
		result.Alternatives = plain[0].Alternatives
	}
	for i, a := range result.Alternatives {
		if result.Alternatives[i].Target = target; a.Target != plain[0].Target {
			result.Alternatives[i].Target, _, _ = frame.RestoreString([]inline.Translation{{Text: a.Target}})
		}
	}
	return result
}

// translateMessage translates a text that has no markup, and gives the translation its mnemonic if it has one.
func (t *Translator) translateMessage(text string) Translation {
	m, ok := t.mnemonic(text)
	if !ok {
		return t.translatePlain(text)
	}
	result := t.translatePlain(m.Remove(text))
	at, marker := m.Place(result.Target)
	result.Source, result.Target = text, result.Target[:at]+marker+result.Target[at:]
	for i := range result.Sentences {
		s := &result.Sentences[i]
		s.SourceSpan, s.TargetSpan = afterInsertion(s.SourceSpan, m.At, 1), afterInsertion(s.TargetSpan, at, len(marker))
	}
	for i, l := range result.Links {
		result.Links[i] = Link{afterInsertion(l.Source, m.At, 1), afterInsertion(l.Target, at, len(marker))}
	}
	for i, a := range result.Alternatives {
		at, marker := m.Place(a.Target)
		result.Alternatives[i].Target = a.Target[:at] + marker + a.Target[at:]
	}
	result.quoteSentences()
	return result
}

// mnemonic returns that of a text, if it surely is one or hides a known word.
func (t *Translator) mnemonic(text string) (code.Mnemonic, bool) {
	m, ok := code.FindMnemonic(text)
	if !ok {
		return m, false
	}
	// A project's own pattern may claim the marker.
	for _, tok := range t.model.From.Language.Tokens(text) {
		if span := tok.Span(); tok.Tag == token.Placeholder && span.Start <= m.At && m.At < span.End {
			return m, false
		}
	}
	return m, m.Certain || t.model.Grammar.Keys.Find(token.Fold(m.Word)) >= 0
}

// afterInsertion returns where a span lies once some bytes are inserted. Those at its start become part of it.
func afterInsertion(s token.Span, at, size int) token.Span {
	if at < s.Start {
		s.Start += size
	}
	if at < s.End {
		s.End += size
	}
	return s
}

// quoteSentences sets the texts of the sentences from their spans.
func (t *Translation) quoteSentences() {
	for i := range t.Sentences {
		s := &t.Sentences[i]
		s.Source, s.Target = t.Source[s.SourceSpan.Start:s.SourceSpan.End], t.Target[s.TargetSpan.Start:s.TargetSpan.End]
	}
}

// unmarked returns what the grammar sees of a text and its translation: no markup, no mnemonic, and a line for each block.
func (t *Translator) unmarked(text, translation string) (source, target string) {
	plain := func(text string) string {
		if frame, ok := markup(text); ok {
			return strings.Join(frame.Texts(), "\n")
		}
		return text
	}
	source, target = plain(text), strings.NewReplacer(" "+inline.NoSpace, " ", inline.NoSpace, " ").Replace(plain(translation))
	if m, ok := t.mnemonic(source); ok {
		source = m.Remove(source)
		if m, ok := code.FindMnemonic(target); ok {
			target = m.Remove(target)
		}
	}
	return source, target
}
