package corpora

import (
	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text/inline"
)

// A task is one segment to translate into one language.
type task struct {
	record         int // in its chunk
	source, target int // variants of the record; target counts only when filling
	language       int // in the job's To
	frame          inline.Frame
	translations   []Translation // of the frame's texts

	result Translation // the translations joined, once the task is settled
	text   inline.Text // the same with its codes
}

// tasks returns what there is to translate in a chunk.
func (p *pass) tasks(chunk format.Chunk) (tasks []task, err error) {
	in := &p.stream.Input
	listsEmpty := !in.Filling && p.stream.format == Text // so that the lines stay in step
	for i, r := range chunk.Records {
		source, targets := format.Slots(r.Variants, in.From, in.To)
		if source < 0 {
			continue
		}
		frame := inline.Take(r.Variants[source].Text)
		empty := len(frame.Texts()) == 0
		for language, target := range targets {
			if in.Filling && target < 0 {
				continue
			}
			p.found[language] = true
			in.NoteLanguage(&r, source, in.From)
			if in.Filling {
				in.NoteLanguage(&r, target, in.To[language])
			}
			switch {
			case empty && !listsEmpty: // nothing to do
			case r.Locked:
				p.tally.Locked++
			case in.Filling && !p.job.Overwrite && finished(r, source, target):
				p.tally.Kept++
			case in.Filling && r.Variants[target].Protected != "":
				in.Warn(r.Line, r.Variants[target].Protected+", so it is not filled")
				p.tally.Locked++
			case frame.Codes() > inline.MaxCodes:
				return nil, in.Errorf(r.Line, "a paragraph has more than the limit of %d inline codes; break it up", inline.MaxCodes)
			default:
				tasks = append(tasks, task{record: i, source: source, target: target, language: language, frame: frame})
			}
		}
	}
	return tasks, nil
}

// finished reports whether a target is to be kept unless the job overwrites.
func finished(r format.Record, source, target int) bool {
	text := r.Variants[target].Text
	switch {
	case text.Blank() || r.Variants[target].Fuzzy || r.Variants[target].Copied:
		return false
	case r.Fuzzy || r.Rejected:
		return r.MayBeFinished
	}
	return r.Confirmed || !untranslated(inline.Plain(r.Variants[source].Text, text))
}

// join joins the translations of a segment's texts, with its markup put back. It is as sure as the least sure of them.
func (t task) join() (Translation, inline.Text) {
	result := Translation{Confidence: 1}
	parts := make([]inline.Translation, len(t.translations))
	for i, part := range t.translations {
		parts[i].Text = part.Text
		for _, l := range part.Links {
			parts[i].Links = append(parts[i].Links, inline.Link{Source: inline.Span(l.Source), Target: inline.Span(l.Target)})
		}
		if i == 0 || worse(part, result) {
			result.Status = part.Status
		}
		result.Confidence = min(result.Confidence, part.Confidence)
		result.Doubtful, result.Incomplete = result.Doubtful || part.Doubtful, result.Incomplete || part.Incomplete
		result.Unknown = append(result.Unknown, part.Unknown...)
	}
	text, sure := t.frame.Restore(parts)
	result.Text, result.Doubtful = text.String(), result.Doubtful || !sure
	if len(parts) == 1 {
		for _, a := range t.translations[0].Alternatives {
			restored, _ := t.frame.Restore([]inline.Translation{{Text: a.Text}})
			if a.Text == parts[0].Text {
				restored = text
			}
			result.Alternatives = append(result.Alternatives, Alternative{Text: restored.String(), Score: a.Score, Confidence: a.Confidence})
		}
	}
	return result, text
}

// worse reports whether a is incomplete and b is not, or else whether a is less sure.
func worse(a, b Translation) bool {
	if a.Incomplete != b.Incomplete {
		return a.Incomplete
	}
	return a.Confidence < b.Confidence
}
