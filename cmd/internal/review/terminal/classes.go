package terminal

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

// chooseClass returns the class of a word, or one that a rule asks for. It returns "" if the question is given up.
func (s *dialogue) chooseClass(card *review.Card) (string, error) {
	var classes []string
	if card.Class != "" {
		classes = append(classes, card.Class)
	}
	for _, note := range card.Notes {
		if note.Class != "" && !slices.Contains(classes, note.Class) {
			classes = append(classes, note.Class)
		}
	}
	switch len(classes) {
	case 0:
		return "", errors.New("this candidate has no class")
	case 1:
		return classes[0], nil
	}
	for n, class := range classes {
		s.row(strconv.Itoa(n+1), cmdline.Safe(class))
	}
	answer, ok := s.readLine("which class: ", "")
	if !ok {
		return "", nil
	}
	n, err := strconv.Atoi(strings.TrimSpace(answer))
	if err != nil || n < 1 || n > len(classes) {
		return "", fmt.Errorf("give a number from 1 to %d", len(classes))
	}
	return classes[n-1], nil
}

// nameClass asks for a new name for one of a card's classes, and reports whether it gave one.
func (s *dialogue) nameClass(ctx context.Context, card *review.Card) (renamed bool, err error) {
	class, err := s.chooseClass(card)
	if class == "" {
		return false, err
	}
	name, ok := s.readLine("name: ", class)
	if !ok || strings.TrimSpace(name) == class {
		return false, nil
	}
	back, err := s.Session.RenameClass(ctx, review.Renaming{Name: class, To: name})
	if err != nil {
		return false, err
	}
	if s.Filter.Group == class {
		s.Filter.Group = back.Name
	}
	s.printf("%s\n", s.paint(green, cmdline.Safe(class+" is now "+back.Name+".")))
	return true, nil
}

// approveClass prints the pending words of one of a card's classes, and approves those that are not left out.
func (s *dialogue) approveClass(ctx context.Context, card *review.Card) (approved bool, err error) {
	class, err := s.chooseClass(card)
	if class == "" {
		return false, err
	}
	rows, err := s.Session.ClassTable(class)
	if err != nil {
		return false, err
	}
	if len(rows) == 0 {
		return false, fmt.Errorf("no word of the class %s is waiting", class)
	}
	for n, r := range rows {
		s.row(strconv.Itoa(n+1), s.tableCell(r.Cells[0])+" → "+s.tableCell(r.Cells[1]))
	}
	answer, ok := s.readLine("leave out (as in 2 5-7): ", "")
	if !ok {
		return false, nil
	}
	leftOut, err := parseNumbers(answer, len(rows))
	if err != nil {
		return false, err
	}
	var ids []string
	for n, r := range rows {
		if !leftOut[n+1] {
			ids = append(ids, r.ID)
		}
	}
	if len(ids) == 0 {
		return false, nil
	}
	s.printf("a approves %s, and any other key none.\n", text.Count(len(ids), "word"))
	if key, err := s.key(); key != 'a' {
		return false, err
	}
	return true, s.decide(ctx, review.Decision{Action: project.Approve, IDs: ids})
}

// tableCell writes a word with its gender and its other forms: jupe {fem} (jupes).
func (s *dialogue) tableCell(c review.TableCell) string {
	cell := s.paint(bold, cmdline.Safe(c.Text))
	if len(c.Inherent) > 0 {
		cell += cmdline.Safe(" {" + strings.Join(c.Inherent, " ") + "}")
	}
	var forms []string
	for _, f := range c.Forms {
		if f.Text != c.Text && !slices.Contains(forms, f.Text) {
			forms = append(forms, f.Text)
		}
	}
	if len(forms) > 0 {
		cell += cmdline.Safe(" (" + strings.Join(forms, ", ") + ")")
	}
	return cell
}

// parseNumbers reads numbers and ranges, such as "2, 5-7", none above last.
func parseNumbers(list string, last int) (map[int]bool, error) {
	numbers := map[int]bool{}
	for item := range strings.FieldsSeq(strings.ReplaceAll(list, ",", " ")) {
		first, second, isRange := strings.Cut(item, "-")
		if !isRange {
			second = first
		}
		from, fromErr := strconv.Atoi(first)
		to, toErr := strconv.Atoi(second)
		if fromErr != nil || toErr != nil || from < 1 || from > to || to > last {
			return nil, fmt.Errorf("%q is no line of the table, which has 1 to %d; nothing was approved", item, last)
		}
		for n := from; n <= to; n++ {
			numbers[n] = true
		}
	}
	return numbers, nil
}
