package evaluation

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/score"
)

// Change is what became of a translation since an earlier report.
type Change string

// The changes. A translation that was wrong and still is, is better or worse by its chrF.
const (
	Broken Change = "broken" // it was correct
	Worse  Change = "worse"
	Better Change = "better"
	Fixed  Change = "fixed" // it is now correct
)

var changes = []Change{Broken, Worse, Fixed, Better}

// Changes compares a report with an earlier one, on the sentences that both have.
type Changes struct {
	Compared   int            `json:"compared"`
	Counts     map[Change]int `json:"counts"`
	ChrFBefore float64        `json:"chrf_before"`
	ChrFNow    float64        `json:"chrf_now"`
}

// Baseline is what a comparison needs of an earlier report.
type Baseline struct {
	From      string `json:"from"`
	To        string `json:"to"`
	Signature string `json:"signature"`
	Sentences []struct {
		Source string `json:"source"`
		Target string `json:"target"`
	} `json:"sentences"`
}

// ReadBaseline reads a report in JSON. It may be in UTF-16, as PowerShell redirects output.
func ReadBaseline(data []byte) (*Baseline, error) {
	const way = "make one with 'alewright evaluate --format json'"
	data, _, err := transform.Bytes(unicode.BOMOverride(encoding.Nop.NewDecoder()), data)
	if err != nil {
		return nil, err
	}
	if !utf8.Valid(data) {
		return nil, errors.New("not in UTF-8, as reports are written; " + way)
	}
	data = norm.NFC.Bytes(data) // like the texts that it is compared with
	var b Baseline
	err = json.Unmarshal(data, &b)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, fmt.Errorf("line %d: not a report in JSON (%w); %s", 1+bytes.Count(data[:syntax.Offset], []byte("\n")), err, way)
	}
	if err != nil || b.Signature == "" {
		return nil, errors.New("not a report of an evaluation; " + way)
	}
	return &b, nil
}

// Compare marks the sentences that changed since a baseline. Both are judged by today's references.
func (r *Report) Compare(b *Baseline) error {
	if b.From != r.From || b.To != r.To {
		return fmt.Errorf("it is from %s to %s, and this evaluation from %s to %s", b.From, b.To, r.From, r.To)
	}
	earlier := map[string]string{}
	for _, s := range b.Sentences {
		earlier[s.Source] = s.Target
	}
	c := &Changes{Counts: map[Change]int{Broken: 0, Worse: 0, Better: 0, Fixed: 0}}
	var before, now score.ChrF
	for i := range r.Sentences {
		s := &r.Sentences[i]
		old, ok := earlier[s.Source]
		if !ok {
			continue
		}
		counts := score.CompareCharacters(score.CharactersOf(old), score.CharactersOf(s.Reference))
		c.Compared++
		before.Add(counts)
		now.Add(s.tallies[ours].ChrF)
		if s.Change = change(score.Exact(old, s.Reference), counts.Score(), s); s.Change != "" {
			s.Before = old
			c.Counts[s.Change]++
		}
	}
	if c.Compared == 0 {
		return errors.New("it has none of these sentences; a baseline must come from the same test text")
	}
	if missing := r.Total - c.Compared; missing > 0 {
		r.Warnings = append(r.Warnings, "the comparison leaves out "+text.Count(missing, "sentence")+" that the baseline lacks")
	}
	c.ChrFBefore, c.ChrFNow, r.Changes = before.Score(), now.Score(), c
	return nil
}

// change compares a translation with an earlier one, of which it is told the correctness and the chrF.
func change(wasCorrect bool, chrFBefore float64, s *Sentence) Change {
	switch correct := s.Class == Correct; {
	case wasCorrect && correct:
		return ""
	case wasCorrect:
		return Broken
	case correct:
		return Fixed
	case s.ChrF < chrFBefore:
		return Worse
	case s.ChrF > chrFBefore:
		return Better
	}
	return ""
}

// Regression says what got worse since the baseline: a correct sentence, or chrF as a whole. It returns "" if neither did.
func (r *Report) Regression() string {
	switch c := r.Changes; {
	case c == nil:
	case c.Counts[Broken] > 0:
		return text.Count(c.Counts[Broken], "correct sentence") + " went wrong"
	case c.ChrFNow < c.ChrFBefore:
		return fmt.Sprintf("chrF fell from %.2f to %.2f", c.ChrFBefore, c.ChrFNow)
	}
	return ""
}
