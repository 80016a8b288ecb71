package corpora

import (
	"bufio"
	"context"
	"errors"
	"io"

	"github.com/alewright/alewright/corpora/internal/charset"
	"github.com/alewright/alewright/corpora/internal/format"
)

// A Job says how to translate a file.
type Job struct {
	From string   // the source language
	To   []string // the target languages, at least one

	// Translate returns a translation for each of texts in one of the languages of To.
	// The texts have no markup but placeholders such as {1}.
	Translate func(ctx context.Context, to string, texts []string) ([]Translation, error)
	// Patient waits a moment for more input, to make large batches for a Translate that is slow to start.
	Patient bool

	// Past holds for languages of To the messages that translators have translated, the latest last. A segment
	// with the source and the context of one gets its translation back, with its plural forms.
	Past map[string][]Message

	// Visit, if set, is told of each segment that was translated, in order. Its target is what was given
	// out, which may be nothing, and it is fuzzy if that is doubtful.
	Visit func(Unit)

	StatusColumns bool    // give a table that is filled columns for each row's status and confidence, and for whether it needs review
	Overwrite     bool    // replace finished translations too
	MinConfidence float64 // leave a segment with less untranslated
}

// A Translation is what a text has become.
type Translation struct {
	Text       string
	Links      []Link  // they put markup back around the right words
	Status     string  // a word such as "covered", to be counted in the Tally and noted in the file
	Confidence float64 // from 0 to 1
	Doubtful   bool    // a translator should look at it
	Incomplete bool    // some words are left in the source language

	Unknown      []string      // the words left in the source language
	Alternatives []Alternative // best first
}

// An Alternative is another way to translate a text.
type Alternative struct {
	Text              string
	Score, Confidence float64
}

// A Link joins some words of a text to those that translate them.
type Link struct{ Source, Target Span }

// A Span is the bytes of a text from Start up to End.
type Span struct{ Start, End int }

// A Tally counts segments, once for each target language.
type Tally struct {
	Statuses map[string]int // the translated ones, by status
	Doubtful int            // of the translated ones
	Withheld int            // under the job's MinConfidence
	Kept     int            // translated already
	Locked   int            // not to be translated, or with a place that may not be written
}

// Fill writes the file to w with its missing translations filled in, and all else as it was.
// Plain text and HTML, which have no place for a target, are written in the target language.
// Output keeps pace with input, in constant memory except for workbooks and HTML.
func (f *File) Fill(ctx context.Context, w io.Writer, job Job) (Tally, error) {
	p, err := f.newPass(job, request{filling: true, statusColumns: job.StatusColumns})
	if err != nil {
		return Tally{}, err
	}
	buffer := bufio.NewWriter(w)
	encoded, err := f.encoder(buffer, p.stream)
	if err != nil {
		return Tally{}, errors.Join(err, p.stream.close())
	}
	p.endBatch = buffer.Flush
	p.deliver = func(chunk format.Chunk, tasks []task) error {
		return chunk.Write(encoded, p.settle(chunk, tasks))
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
	s.Encoding = encoding.Name()
	return encoding.NewWriter(w, formats[s.format].references)
}

// Translate passes each source text of the file to visit, in order, with its translation as the
// unit's target. It disregards the file's own translations. An empty line of plain text is visited too.
func (f *File) Translate(ctx context.Context, job Job, visit func(Unit, Translation) error) (Tally, error) {
	p, err := f.newPass(job, request{ignoresTargets: true, prompt: f.pipe != nil})
	if err != nil {
		return Tally{}, err
	}
	p.deliver = func(chunk format.Chunk, tasks []task) error {
		p.settle(chunk, tasks)
		for _, t := range tasks {
			r := chunk.Records[t.record]
			u := f.unit(r, job.From, t.source)
			u.To, u.Target, u.target, u.Fuzzy, u.Rejected = job.To[t.language], t.result.Text, t.text, t.result.Doubtful, false
			if r.Context != "" {
				u.Message = &Message{Context: r.Context, ID: u.Source, Forms: []string{u.Target}}
			}
			if err := visit(u, t.result); err != nil {
				return err
			}
		}
		return nil
	}
	return p.run(ctx)
}
