// Package concordance finds words and patterns in past translations.
//
// The bank's pairs go in, with a text to look for or a rule to locate. Out come the sentences
// with the matching words marked on one side, and on the other the words that the alignment
// links to them, as in Sadler's bilingual knowledge bank. Matching is by whole words and parts
// of compounds, whatever their capitals.
package concordance

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/bank"
)

// Line is a past sentence and its translation, with marks.
type Line struct {
	Source Marked `json:"source"`
	Target Marked `json:"target"`
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
	Copies int    `json:"copies,omitempty"` // how often the bank has this very pair
	// Translations are what the marked words of the source became, in lower case.
	Translations []string `json:"translations,omitempty"`
	unbroken     []string // the same, with the words in their gaps
}

// Translation is one way in which the text was translated.
type Translation struct {
	Text  string `json:"text"` // empty where no word is linked to it
	Count int    `json:"count"`
}

// Result is all that the bank has of a text.
type Result struct {
	From         string        `json:"from"` // the language in which it was found
	To           string        `json:"to"`
	Sentences    int           `json:"sentences"`    // with copies
	Translations []Translation `json:"translations"` // commonest first
	Lines        []Line        `json:"lines"`        // distinct, latest first
}

// Bitext is pairs in one direction, in order of arrival.
type Bitext struct {
	From, To *token.Language
	Pairs    []bank.Pair
}

// Either searches both languages, and returns the result that has more sentences.
func (b Bitext) Either(text string) Result {
	forward, backward := b.Search(text, false), b.Search(text, true)
	if backward.Sentences > forward.Sentences {
		return backward
	}
	return forward
}

// Search looks for a text in the source language or, backward, in the target language.
// A * at either end of it stands for the rest of a word.
func (b Bitext) Search(text string, backward bool) Result {
	from, to := b.From, b.To
	if backward {
		from, to = to, from
	}
	result := Result{From: from.Code, To: to.Code, Translations: []Translation{}, Lines: []Line{}}
	q := parseQuery(text, from)
	if q.key == "" {
		return result
	}
	const absent = -1
	places := map[[2]string]int{}
	for _, p := range slices.Backward(b.Pairs) {
		if p.Confidence == 0 { // a translator has discarded it
			continue
		}
		texts := [2]string{p.Source, p.Target}
		place, seen := places[texts]
		if !seen {
			place = absent
			if line, ok := q.line(p, backward, from, to); ok {
				place, result.Lines = len(result.Lines), append(result.Lines, line)
			}
			places[texts] = place
		}
		if place != absent {
			result.Sentences++
			result.Lines[place].Copies++
		}
	}
	result.Translations = tally(result.Lines)
	return result
}

// tally counts translations. One with a gap is taken whole if other lines have it so, since the
// aligner often gives a small word in the middle to a neighbour.
func tally(lines []Line) []Translation {
	attested, counts := map[string]bool{}, map[string]int{}
	for _, line := range lines {
		for _, text := range line.Translations {
			attested[text] = true
		}
	}
	for _, line := range lines {
		for i, whole := range line.unbroken {
			if attested[whole] {
				line.Translations[i] = whole
			}
			counts[line.Translations[i]] += line.Copies
		}
	}
	translations := []Translation{}
	for text, count := range counts {
		translations = append(translations, Translation{text, count})
	}
	slices.SortFunc(translations, func(a, b Translation) int { return cmp.Or(b.Count-a.Count, strings.Compare(a.Text, b.Text)) })
	return translations
}

type query struct {
	key                string // folded tokens, with a space between them
	longest            string // of those tokens, which a sentence must contain
	openStart, openEnd bool
}

func parseQuery(text string, lang *token.Language) (q query) {
	text, q.openStart = strings.CutPrefix(strings.TrimSpace(text), "*")
	text, q.openEnd = strings.CutSuffix(text, "*")
	var keys []string
	for _, w := range readSide(text, lang, nil).words {
		if keys = append(keys, w.key); len(w.key) > len(q.longest) {
			q.longest = w.key
		}
	}
	q.key = strings.Join(keys, " ")
	return q
}

func (q query) line(p bank.Pair, backward bool, from, to *token.Language) (Line, bool) {
	side := p.Source
	if backward {
		side = p.Target
	}
	if !strings.Contains(token.Fold(side), q.longest) {
		return Line{}, false
	}
	if backward {
		p = p.Flipped()
	}
	source, target := read(&p, from, to)
	line := Line{File: p.File, Line: p.Line}
	var sourceMarks, targetMarks []mark
	for _, found := range q.find(source) {
		var texts []string
		linked, whole := source.translation(found, target), ""
		for _, r := range linked {
			targetMarks, texts = append(targetMarks, mark{stretch: r}), append(texts, token.Fold(target.textOf(r)))
			whole = token.Fold(target.textOf(stretch{linked[0].start, r.end}))
		}
		line.unbroken = append(line.unbroken, whole)
		sourceMarks, line.Translations = append(sourceMarks, mark{stretch: found}), append(line.Translations, strings.Join(texts, " … "))
	}
	line.Source, line.Target = source.marked(sourceMarks), target.marked(targetMarks)
	return line, len(sourceMarks) > 0
}

// find returns the stretches that match, widened to whole words at an open end.
func (q query) find(s sentence) (found []stretch) {
	var joined strings.Builder
	starts, ends := make([]int, len(s.words)), make([]int, len(s.words))
	for i, w := range s.words {
		if i > 0 && !w.inside {
			joined.WriteByte(' ')
		}
		starts[i] = joined.Len()
		joined.WriteString(w.key)
		ends[i] = joined.Len()
	}
	for text, at := joined.String(), 0; ; {
		skipped := strings.Index(text[at:], q.key)
		if skipped < 0 {
			return found
		}
		at += skipped
		first, _ := slices.BinarySearch(ends, at+1)
		last, endsWord := slices.BinarySearch(ends, at+len(q.key))
		if (q.openStart || starts[first] == at) && (q.openEnd || endsWord) {
			found, at = append(found, stretch{first, last + 1}), ends[last]
		} else {
			at++
		}
	}
}
