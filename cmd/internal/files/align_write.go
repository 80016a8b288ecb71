package files

import (
	"bufio"
	"fmt"
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/corpora"
)

// The formats that an alignment has besides those of package corpora.
const (
	BeadsFormat   corpora.Format = "beads"   // the numbers of each bead's sentences, as alignment benchmarks list them
	LexiconFormat corpora.Format = "lexicon" // the words that are linked within the aligned sentences
)

// Write writes the beads that pass the filter.
func (a Alignment) Write(w io.Writer, format corpora.Format) error {
	buffer := bufio.NewWriter(w)
	var err error
	switch format {
	case BeadsFormat:
		a.writeBeads(buffer)
	case LexiconFormat:
		err = a.writeLexicon(buffer)
	case corpora.TSV:
		err = a.writeTable(buffer)
	default:
		err = a.writeCorpus(buffer, format)
	}
	if err != nil {
		return err
	}
	return buffer.Flush()
}

// confident yields each bead that is confident enough, with the index of its item.
func (a Alignment) confident(yield func(int, align.Bead) bool) {
	for n, beads := range a.Beads {
		for _, bead := range beads {
			if bead.Confidence >= a.MinConfidence && !yield(n, bead) {
				return
			}
		}
	}
}

// pairs yields the text of each bead that is to be written, and its confidence.
func (a Alignment) pairs(yield func(corpora.Unit, float64) bool) {
	text := func(sentences []string, r align.Range) string {
		parts := make([]string, 0, r.Len())
		for _, sentence := range sentences[r.Start:r.End] {
			parts = append(parts, strings.TrimSpace(sentence))
		}
		return strings.TrimSpace(strings.Join(parts, " "))
	}
	var written int
	for n, bead := range a.confident {
		unit := corpora.Unit{
			ID: a.id(n, bead), From: a.codes[0], To: a.codes[1],
			Source: text(a.items[n].Source, bead.Source), Target: text(a.items[n].Target, bead.Target),
		}
		if a.units != nil {
			unit.Date = a.units[n].Date
		}
		if unit.Source+unit.Target == "" || !a.Unpaired && (unit.Source == "" || unit.Target == "") {
			continue
		}
		written++
		if unit.Line = written; !yield(unit, bead.Confidence) {
			return
		}
	}
}

// id returns that of a bead's unit, or else the place in a document where the bead starts.
func (a Alignment) id(item int, bead align.Bead) string {
	if a.units != nil {
		return a.units[item].ID
	}
	side, sentence := 0, bead.Source.Start
	if bead.Source.Len() == 0 {
		side, sentence = 1, bead.Target.Start
	}
	return fmt.Sprintf("%s:%d", filepath.ToSlash(a.documents[item][side]), a.lines[item][side].starts[sentence])
}

// writeBeads writes every bead, paired or not. Where there are several items, a tab and the item's name follow.
func (a Alignment) writeBeads(w *bufio.Writer) {
	numbers := func(r align.Range) string {
		list := make([]string, r.Len())
		for n := range list {
			list[n] = strconv.Itoa(r.Start + n)
		}
		return strings.Join(list, ", ")
	}
	for n, beads := range a.Beads {
		if a.segmented && a.documents != nil {
			beads = byLine(beads, a.lines[n])
		}
		for _, bead := range beads {
			if bead.Confidence < a.MinConfidence {
				continue
			}
			fmt.Fprintf(w, "[%s]:[%s]", numbers(bead.Source), numbers(bead.Target))
			if len(a.units) > 1 {
				fmt.Fprint(w, "\t", a.units[n].ID)
			} else if len(a.documents) > 1 {
				fmt.Fprint(w, "\t", filepath.ToSlash(a.documents[n][0]))
			}
			fmt.Fprintln(w)
		}
	}
}

// byLine numbers beads by their lines, and adds beads for the blank lines between them.
func byLine(beads []align.Bead, places [2]linePlaces) (lined []align.Bead) {
	var next [2]int
	blanksUpTo := func(end [2]int) {
		for next != end {
			to := [2]int{min(next[0]+1, end[0]), min(next[1]+1, end[1])}
			lined = append(lined, align.Bead{
				Source: align.Range{Start: next[0], End: to[0]}, Target: align.Range{Start: next[1], End: to[1]}, Confidence: 1,
			})
			next = to
		}
	}
	for _, bead := range beads {
		start, end := next, next
		for side, r := range [2]*align.Range{&bead.Source, &bead.Target} {
			if r.Len() > 0 {
				start[side], end[side] = places[side].starts[r.Start]-1, places[side].starts[r.End-1]
			}
			*r = align.Range{Start: start[side], End: end[side]}
		}
		blanksUpTo(start)
		lined, next = append(lined, bead), end
	}
	blanksUpTo([2]int{places[0].total, places[1].total})
	return lined
}

// writeTable writes one line a pair, with its confidence.
func (a Alignment) writeTable(w io.Writer) error {
	oneLine := strings.NewReplacer("\t", " ", "\n", " ", "\r", " ").Replace
	rows := [][]string{{"id", a.codes[0], a.codes[1], "confidence"}}
	for unit, confidence := range a.pairs {
		rows = append(rows, []string{oneLine(unit.ID), oneLine(unit.Source), oneLine(unit.Target), fmt.Sprintf("%.3f", confidence)})
	}
	return corpora.WriteTable(w, corpora.TSV, rows)
}

// writeCorpus writes the pairs in a format of package corpora, which has no place for confidence.
func (a Alignment) writeCorpus(w io.Writer, format corpora.Format) error {
	out, err := corpora.NewWriter(w, format, a.codes[0], a.codes[1])
	if err != nil {
		return err
	}
	for unit := range a.pairs {
		if err := out.Write(unit); err != nil {
			return err
		}
	}
	return out.Close()
}

func (a Alignment) writeLexicon(w *bufio.Writer) error {
	var units []corpora.Unit
	for unit := range a.pairs {
		units = append(units, unit)
	}
	lexicon, err := SingleStage{From: a.languages[0], To: a.languages[1]}.Lexicon(units)
	if err != nil {
		return err
	}
	fmt.Fprintf(w, "%s\t%s\tlinks\tshare\n", a.codes[0], a.codes[1])
	for _, pair := range lexicon {
		fmt.Fprintf(w, "%s\t%s\t%d\t%.2f\n", pair.Source, pair.Target, pair.Links, pair.Share)
	}
	return nil
}
