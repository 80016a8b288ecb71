package corpora

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text"
)

const (
	// surveyChunks and surveyBytes bound what a survey holds back. More settles a file whose
	// first telling row comes later, and takes more memory.
	surveyChunks = 20_000
	surveyBytes  = 16 << 20
	// surveyTargets is how many targets show whether a column copies its source throughout.
	// Fewer takes a catalogue that starts with brand names for untranslated.
	surveyTargets = 200
)

// A survey settles what no record can tell by itself: the order of day and month in a column
// of dates, and whether a target column is a copy of its source throughout.
// It holds chunks back only while such a question is open.
type survey struct {
	in   *format.Input
	emit func(format.Chunk) error
	request

	held []format.Chunk
	size int // of the texts that are held

	dates       format.DateColumn
	datesOpen   bool // an unclear date is held
	datesWarned bool

	columns     map[targetColumn]*copyCount
	copies      []copiedTarget // those that are held
	columnsOpen int
}

// A targetColumn is the translations of one attribute into one of the wanted languages.
type targetColumn struct {
	attribute string
	language  int
}

type copyCount struct {
	copies, blanks int
	translated     bool
}

func (c *copyCount) open() bool {
	return !c.translated && c.copies > 0 && c.copies+c.blanks < surveyTargets
}

// throughout reports whether the column is a copy. One copy, or a few among blanks, may be names.
func (c *copyCount) throughout() bool { return !c.translated && c.copies > max(1, c.blanks) }

type copiedTarget struct {
	variant *format.Variant
	column  *copyCount
}

func (s *survey) add(chunk format.Chunk) error {
	for i := range chunk.Records {
		r := &chunk.Records[i]
		if r.DateText != "" && !s.filling {
			unclear := s.dates.Add(r.DateText)
			s.datesOpen = s.datesOpen || unclear && !s.prompt
		}
		if len(s.to) > 0 && !s.ignoresTargets && !r.Locked {
			s.countCopies(r)
		}
		for _, v := range r.Variants {
			s.size += format.UTF8Bytes.Of(v.Text)
		}
	}
	s.held = append(s.held, chunk)
	if (s.datesOpen || s.columnsOpen > 0 && len(s.copies) > 0) && len(s.held) < surveyChunks && s.size < surveyBytes {
		return nil
	}
	return s.release()
}

func (s *survey) countCopies(r *format.Record) {
	sides := format.Sides
	if s.filling {
		sides = format.Slots
	}
	from, targets := sides(r.Variants, s.in.From, s.in.To)
	if from < 0 {
		return
	}
	for language, target := range targets {
		key := targetColumn{r.Attribute, language}
		column := s.columns[key]
		if column == nil {
			if len(s.columns) >= surveyChunks { // JSON Lines can have ever new keys
				continue
			}
			column = new(copyCount)
			s.columns[key] = column
		}
		// Between two regions of one language, most copies are right.
		if column.translated || text.BaseLanguage(s.in.From) == text.BaseLanguage(s.in.To[language]) {
			continue
		}
		source := strings.TrimSpace(r.Variants[from].Text.String())
		if column.open() {
			s.columnsOpen--
		}
		switch {
		case !strings.ContainsFunc(source, unicode.IsLetter):
		case target < 0 || r.Variants[target].Text.Blank():
			column.blanks++
		case strings.TrimSpace(r.Variants[target].Text.String()) != source:
			column.translated = true
		case !r.Confirmed:
			column.copies++
			s.copies = append(s.copies, copiedTarget{&r.Variants[target], column})
		}
		if column.open() {
			s.columnsOpen++
		}
	}
}

// release settles the chunks that are held by what has been seen so far, and passes them on.
func (s *survey) release() error {
	for _, c := range s.copies {
		c.variant.Copied = c.column.throughout()
	}
	for _, chunk := range s.held {
		for i := range chunk.Records {
			s.date(&chunk.Records[i])
		}
		if err := s.emit(chunk); err != nil {
			return err
		}
	}
	clear(s.held)
	s.held, s.copies, s.size, s.datesOpen = s.held[:0], nil, 0, false
	return nil
}

// date reads a record's date, and warns of the first that stays unclear.
func (s *survey) date(r *format.Record) {
	if r.DateText == "" || s.filling {
		return
	}
	if r.Date = s.dates.Read(r.DateText); r.Date.IsZero() && !s.datesWarned {
		s.datesWarned = true
		s.in.Warn(r.Line, fmt.Sprintf("dates like %q are ignored, being unclear; write them as 2024-01-31", r.DateText))
	}
}
