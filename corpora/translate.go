package corpora

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/alewright/alewright/corpora/internal/charset"
	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/inline"
)

// A Job says how to translate a file.
type Job struct {
	From string
	To   []string

	// Translate returns a translation for each of texts in one of the languages of To.
	// The texts have no markup but placeholders such as {1}.
	Translate func(ctx context.Context, to string, texts []string) ([]Translation, error)
	// Patient makes the batches of texts large, for a Translate that is slow to start.
	Patient bool

	Overwrite     bool    // replace finished translations too
	MinConfidence float64 // leave a segment with less untranslated
}

// A Translation is what a text has become.
type Translation struct {
	Text       string
	Links      []Link // they put markup back around the right words
	Status     string
	Confidence float64
	Doubtful   bool // a translator should look at it
	Incomplete bool // some words are left in the source language

	Unknown      []string
	Alternatives []Alternative
}

// An Alternative is another way to translate a text.
type Alternative struct {
	Text              string
	Score, Confidence float64
}

// A Link joins some words of a text to those that translate them.
type Link struct{ Source, Target Span }

// A Span is a half-open range of bytes.
type Span struct{ Start, End int }

// A Tally counts segments, once for each target language.
type Tally struct {
	Statuses map[string]int // the translated ones, by status
	Doubtful int            // of the translated ones
	Withheld int            // under the job's MinConfidence
	Kept     int            // translated already
	Locked   int
}

// Fill writes the file to w with its missing translations filled in, and all else as it was.
// Plain text and HTML, which have no place for a target, are written in the target language.
// Output keeps pace with input, in constant memory except for workbooks and HTML.
func (f *File) Fill(ctx context.Context, w io.Writer, job Job) (Tally, error) {
	s, err := f.open(request{from: job.From, to: job.To, filling: true})
	if err != nil {
		return Tally{}, err
	}
	buffer := bufio.NewWriter(w)
	encoded, err := f.encoder(buffer, s)
	if err != nil {
		return Tally{}, errors.Join(err, s.close())
	}
	p := &pass{file: f, stream: s, job: job, endBatch: buffer.Flush}
	p.deliver = func(chunk format.Chunk, tasks []task) error {
		var fills []format.Fill
		for _, t := range tasks {
			result, text := t.result()
			switch old := chunk.Records[t.record].Variants[t.target].Text; {
			case result.Incomplete && !old.Blank() && !job.Overwrite:
				p.tally.Kept++ // a draft is better than words left untranslated
			case p.count(result):
				fills = append(fills, format.Fill{
					Record: t.record, Variant: t.target, Text: text, Status: result.Status, Confidence: result.Confidence, Doubtful: result.Doubtful,
				})
			}
		}
		return chunk.Write(encoded, fills)
	}
	return p.run(ctx)
}

// encoder returns a writer in the encoding of the input. Plain text keeps nothing of its input, and is written in UTF-8.
func (f *File) encoder(w io.Writer, s *stream) (io.Writer, error) {
	if s.format == Text || s.format == XLSX {
		return w, nil
	}
	encoding := s.charset
	if encoding.Guessed() {
		// The first accent may come after the first translation, so read ahead. A pipe cannot be.
		if encoding = (charset.Charset{}); f.pipe == nil {
			ahead, err := f.open(request{peek: true})
			if err != nil {
				return nil, err
			}
			_, _ = io.Copy(io.Discard, ahead) // a fault shows again, with its line, when the file is scanned
			if err := ahead.close(); err != nil {
				return nil, err
			}
			encoding = ahead.charset
		}
	}
	return encoding.NewWriter(w, formats[s.format].references)
}

// Translate passes each source text of the file to visit, in order, with its translation as the
// unit's target. It disregards the file's own translations. An empty line of plain text is visited too.
func (f *File) Translate(ctx context.Context, job Job, visit func(Unit, Translation) error) (Tally, error) {
	s, err := f.open(request{from: job.From, to: job.To})
	if err != nil {
		return Tally{}, err
	}
	p := &pass{file: f, stream: s, job: job, endBatch: func() error { return nil }}
	p.deliver = func(chunk format.Chunk, tasks []task) error {
		for _, t := range tasks {
			result, text := t.result()
			if len(t.translations) > 0 && !p.count(result) {
				result.Text, text = "", nil
			}
			u := f.unit(chunk.Records[t.record], job.From, t.source)
			u.To, u.Target, u.target, u.Fuzzy, u.Rejected = job.To[t.language], result.Text, text, result.Doubtful, false
			if err := visit(u, result); err != nil {
				return err
			}
		}
		return nil
	}
	return p.run(ctx)
}

// A task is one segment to translate into one language.
type task struct {
	record, source, target int // target is a variant only when filling
	language               int // in the job's To
	frame                  inline.Frame
	translations           []Translation // of the frame's texts
}

// tasks returns what there is to translate in a chunk.
func (p *pass) tasks(chunk format.Chunk) (tasks []task) {
	in := &p.stream.Input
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
			switch p.found[language] = true; {
			case empty && (in.Filling || p.stream.format != Text):
			case r.Locked:
				p.tally.Locked++
			case in.Filling && !p.job.Overwrite && finished(r, source, target):
				p.tally.Kept++
			default:
				tasks = append(tasks, task{record: i, source: source, target: target, language: language, frame: frame})
			}
		}
	}
	return tasks
}

func finished(r format.Record, source, target int) bool {
	text := r.Variants[target].Text
	if text.Blank() || r.Fuzzy || r.Rejected {
		return false
	}
	return r.Confirmed || !untranslated(inline.Plain(r.Variants[source].Text, text))
}

// result joins the translations of a segment's texts, with its markup put back. It is as sure as the least sure of them.
func (t task) result() (Translation, inline.Text) {
	result := Translation{Confidence: 1}
	parts := make([]inline.Translation, len(t.translations))
	for i, part := range t.translations {
		parts[i].Text = part.Text
		for _, l := range part.Links {
			parts[i].Links = append(parts[i].Links, inline.Link{Source: inline.Span(l.Source), Target: inline.Span(l.Target)})
		}
		if i == 0 || part.Incomplete && !result.Incomplete || part.Incomplete == result.Incomplete && part.Confidence < result.Confidence {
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
			result.Alternatives = append(result.Alternatives, Alternative{restored.String(), a.Score, a.Confidence})
		}
	}
	return result, text
}

// count adds a result to the tally, and reports whether it is sure enough to be given out.
func (p *pass) count(result Translation) bool {
	if result.Confidence < p.job.MinConfidence {
		p.tally.Withheld++
		return false
	}
	if p.tally.Statuses[result.Status]++; result.Doubtful {
		p.tally.Doubtful++
	}
	return true
}

// check explains why a file that has segments had none for some language of the job.
func (p *pass) check(seen *census) error {
	i := slices.Index(p.found, false)
	if i < 0 || seen.records == 0 && (seen.columns == nil || seen.format != JSONL) {
		return nil
	}
	cause := fmt.Sprintf("nothing to translate from %s to %s", p.job.From, p.job.To[i])
	if slices.Contains(p.found, true) {
		cause = fmt.Sprintf("has no place for %s beside its other languages", p.job.To[i])
	}
	return p.file.fault(fmt.Errorf("%s; %s", cause, seen.describe()))
}
