package terminal

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/review/concordance"
	"github.com/alewright/alewright/internal/project/queue"
)

// safeLines is like Safe, and keeps line ends.
func safeLines(text string) string {
	lines := strings.Split(text, "\n")
	for i := range lines {
		lines[i] = cmdline.Safe(lines[i])
	}
	return strings.Join(lines, "\n")
}

// The parameters of ANSI graphic renditions.
const (
	bold      = "1"
	faint     = "2"
	underline = "4"
	red       = "31"
	green     = "32"
)

// slotColours are cyan, magenta, yellow and blue.
var slotColours = []string{"36", "35", "33", "34"}

// maxQuoted is how many examples, fillers or changes are printed, so that a card fits a screen.
const maxQuoted = 3

func (s *dialogue) printf(format string, a ...any) {
	text := fmt.Sprintf(format, a...)
	if s.Raw {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	fmt.Fprint(s.Out, text)
}

func (s *dialogue) paint(style, text string) string {
	if !s.Colour {
		return text
	}
	// Word by word, so that a line can be broken at any space.
	on, off := "\x1b["+style+"m", "\x1b[0m"
	return on + strings.ReplaceAll(text, " ", off+" "+on) + off
}

// indent is the column in which a row's text starts.
const indent = 12

var rendition = regexp.MustCompile("\x1b\\[[0-9;]*m")

// row prints a label and a text, broken between words to fit the terminal.
func (s *dialogue) row(label, text string) {
	s.printf("%s", s.paint(faint, fmt.Sprintf("  %-*s", indent-3, cmdline.Safe(label))))
	column := indent - 1
	for word := range strings.SplitSeq(text, " ") {
		width := 1 + utf8.RuneCountInString(rendition.ReplaceAllString(word, ""))
		if s.Width > 0 && column >= indent && column+width >= s.Width {
			column = indent - 1
			s.printf("\n%*s", column, "")
		}
		s.printf(" %s", word)
		column += width
	}
	s.printf("\n")
}

// palette gives each slot of a card its colour, in order of first appearance.
type palette []string

func (p *palette) of(variable string) string {
	if variable == concordance.Unnamed {
		variable = ""
	}
	if !slices.Contains(*p, variable) {
		*p = append(*p, variable)
	}
	return slotColours[slices.Index(*p, variable)%len(slotColours)]
}

func (s *dialogue) printCard(card *review.Card, waiting int) {
	var colours palette
	s.printf("\n%s  %s\n", strings.Join(strings.Fields(cmdline.Safe(string(card.Kind)+" "+card.POS+" "+card.Class)), ", "),
		s.paint(faint, fmt.Sprintf("seen %d, confidence %.0f%%, %d waiting, %s", card.Support, 100*card.Confidence, waiting, card.ID)))
	for _, side := range card.Sides {
		if side.Prohibited {
			side.Lang = "not " + side.Lang
		}
		s.row(side.Lang, s.wording(side, &colours))
	}
	for _, note := range card.Notes {
		s.row(cmdline.NoteLabel(note), cmdline.Safe(note.String()))
	}
	s.printf("\n")
	quote := func(label string, lines []concordance.Line) {
		for _, line := range lines[:min(len(lines), maxQuoted)] {
			s.row(label, s.marked(line.Source, &colours))
			s.row("", s.marked(line.Target, &colours))
		}
	}
	quote("as in", card.Examples)
	quote("but", card.CounterExamples)
	for _, slot := range card.Slots {
		if slices.ContainsFunc(card.Notes, func(n queue.Note) bool { return n.Class != "" && n.Subject.Variable == slot.Variable }) {
			continue // the note has named its fillers
		}
		for _, f := range slot.Fillers[:min(len(slot.Fillers), maxQuoted)] {
			s.row(slot.Variable, s.paint(colours.of(slot.Variable), cmdline.Safe(f.Source+" → "+f.Target)))
		}
	}
	for _, rival := range card.Rivals {
		s.row("or", fmt.Sprintf("%s (seen %d)", cmdline.Safe(rival.Sides[len(rival.Sides)-1].Pieces.String()), rival.Support))
	}
	for _, old := range card.Replaces {
		s.row("replaces", headline(old))
	}
	for _, need := range card.Needs[:min(len(card.Needs), maxQuoted)] {
		s.row("needs", headline(need))
	}
}

func headline(b review.Brief) string {
	var texts []string
	for _, side := range b.Sides {
		texts = append(texts, cmdline.Safe(side.Pieces.String()))
	}
	return strings.Join(texts, " → ")
}

func (s *dialogue) wording(side review.Side, colours *palette) string {
	var b strings.Builder
	for i, piece := range side.Pieces {
		style := bold
		if piece.Slot {
			style += ";" + colours.of(piece.Variable)
		}
		b.WriteString(s.paint(style, cmdline.Safe(side.Pieces[i:i+1].String())))
	}
	return b.String()
}

func (s *dialogue) marked(sentence concordance.Marked, colours *palette) string {
	var b strings.Builder
	for _, run := range sentence {
		switch text := cmdline.Safe(run.Text); {
		case run.Slot != "":
			b.WriteString(s.paint(colours.of(run.Slot), text))
		case run.Mark:
			b.WriteString(s.paint(underline, text))
		default:
			b.WriteString(text)
		}
	}
	return b.String()
}

func (s *dialogue) printPreview(p review.Preview) {
	s.printf("Past sentences tried: %d, better: %d, worse: %d, covered: %+d.\n", p.Tried, p.Better, p.Worse, p.Covered)
	if p.Nearer > 0 {
		s.printf("Nearer, but still partly untranslated: %d.\n", p.Nearer)
	}
	for _, c := range p.Changes[:min(len(p.Changes), maxQuoted)] {
		label, style := "worse", red
		if c.Better {
			label, style = "better", green
		}
		s.row("was", cmdline.Safe(c.Before))
		s.row(label, s.paint(style, cmdline.Safe(c.After)))
		if !c.Exact {
			s.row("wanted", cmdline.Safe(c.Reference))
		}
	}
}
