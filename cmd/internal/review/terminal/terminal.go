// Package terminal is the review queue for a text terminal.
//
// Keys go in, the same as in the browser, and out comes one candidate at a time with its
// evidence. It scrolls rather than redraws, so it works over any line, with a screen reader,
// and from a pipe.
package terminal

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

// Review says what to review, and on which terminal.
type Review struct {
	Session *review.Session
	Filter  queue.Filter // its Top ends the session after so many decisions and skips
	In      io.Reader
	Out     io.Writer
	Raw     bool // In is a terminal that the caller has put in raw mode: lines end in CR LF, and are edited in place
	Width   int  // of a raw terminal
	Colour  bool
}

// Tally counts the decisions of a session that stand.
type Tally struct{ Approved, Rejected, Skipped int }

// step is a decision that can be undone.
type step struct {
	review.Receipt
	rejected bool
}

// dialogue is a review under way.
type dialogue struct {
	Review
	keys    *bufio.Reader
	skipped []string // in order, so that going back shows the last one again
	done    []step
}

const help = "a approve   A with what it needs   r reject   s skip   k back   e edit   u undo\n" +
	"n notation   p what approving would change   / filter by word   q quit\n" +
	"c approve the words of a class   N name a class   E edit the notation\n"

// Run shows candidates until the queue or the input ends, or the translator quits.
func (r Review) Run(ctx context.Context) (tally Tally, err error) {
	s := &dialogue{Review: r, keys: bufio.NewReader(r.In)}
	s.printf("%s", s.paint(faint, help))
	for err == nil {
		var card *review.Card
		if card, err = s.show(); card == nil {
			break
		}
		err = s.answer(ctx, card)
	}
	for _, step := range s.done {
		if step.rejected {
			tally.Rejected += len(step.IDs)
		} else {
			tally.Approved += len(step.IDs)
		}
	}
	tally.Skipped = len(s.skipped)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return tally, err
}

// show prints the next candidate, and returns nil if there is none.
func (s *dialogue) show() (*review.Card, error) {
	seen := len(s.skipped) + len(s.done)
	if s.Filter.Top > 0 && seen >= s.Filter.Top {
		return nil, nil
	}
	filter := s.Filter
	filter.Top = len(s.skipped) + 1
	queue, err := s.Session.Queue(filter)
	if err != nil {
		return nil, err
	}
	n := slices.IndexFunc(queue.Items, func(b review.Brief) bool { return !slices.Contains(s.skipped, b.ID) })
	if n < 0 {
		s.printf("\nNo more candidates are waiting.\n")
		return nil, nil
	}
	card, err := s.Session.Card(queue.Items[n].ID)
	if err != nil {
		return nil, err
	}
	s.printCard(&card, len(queue.Items)+queue.More)
	return &card, nil
}

// answer reads keys until one leaves the card. It returns io.EOF to end the session.
func (s *dialogue) answer(ctx context.Context, card *review.Card) error {
	for {
		s.printf("%s ", s.paint(faint, "a r s e u ? >"))
		key, err := s.key()
		if err != nil {
			s.printf("\n")
			return err
		}
		s.printf("%s\n", cmdline.Safe(string(key)))
		leave, err := s.act(ctx, key, card)
		switch {
		case errors.Is(err, io.EOF) || ctx.Err() != nil:
			return errors.Join(err, ctx.Err())
		case err != nil:
			s.printf("%s\n", s.paint(red, safeLines(err.Error())))
			if errors.Is(err, review.ErrGone) {
				return nil
			}
		case leave:
			return nil
		}
	}
}

// act does what a key asks for, and reports whether that leaves the card.
func (s *dialogue) act(ctx context.Context, key rune, card *review.Card) (leave bool, err error) {
	switch key {
	case 'a', 'A':
		return true, s.decide(ctx, review.Decision{Action: project.Approve, IDs: []string{card.ID}, WithNeeds: key == 'A'})
	case 'r':
		return true, s.decide(ctx, review.Decision{Action: project.Reject, IDs: []string{card.ID}})
	case 's', 'j':
		s.skipped = append(s.skipped, card.ID)
		return true, nil
	case 'k':
		if len(s.skipped) == 0 {
			return false, errors.New("nothing has been skipped; u takes back a decision")
		}
		s.skipped = s.skipped[:len(s.skipped)-1]
		return true, nil
	case 'e':
		return s.edit(ctx, card)
	case 'E':
		notation := *card
		if card.Edit.Notation != "" {
			notation.Edit.Fields = nil
		}
		return s.edit(ctx, &notation)
	case 'c':
		return s.approveClass(ctx, card)
	case 'N':
		return s.nameClass(ctx, card)
	case 'u':
		return true, s.undo(ctx)
	case 'n':
		s.printf("%s\n", safeLines(card.Notation))
	case 'p':
		preview, err := s.Session.PreviewApproval(ctx, card.ID)
		if err == nil {
			s.printPreview(preview)
		}
		return false, err
	case '/':
		return true, s.filter()
	case 'q':
		return true, io.EOF
	default:
		s.printf("%s", help)
	}
	return false, nil
}

func (s *dialogue) decide(ctx context.Context, decision review.Decision) error {
	receipt, err := s.Session.Decide(ctx, decision)
	switch {
	case err != nil:
		return err
	case decision.Action == project.Reject:
		s.record(step{Receipt: receipt, rejected: true}, "Rejected.")
	default:
		s.record(step{Receipt: receipt}, "Approved.")
	}
	return nil
}

// record remembers a decision for undoing, and says that it is made.
func (s *dialogue) record(done step, word string) {
	s.done = append(s.done, done)
	s.printf("%s\n", s.paint(green, strings.TrimSpace(word+" "+cmdline.Safe(done.Note))))
}

func (s *dialogue) undo(ctx context.Context) error {
	if len(s.done) == 0 {
		return errors.New("this session has no decision to undo; 'alewright undo' takes back earlier ones")
	}
	last := s.done[len(s.done)-1]
	if _, err := s.Session.Undo(ctx, last.Receipt); err != nil {
		return err
	}
	s.done = s.done[:len(s.done)-1]
	s.printf("%s\n", s.paint(green, "Undone."))
	return nil
}

func (s *dialogue) filter() error {
	word, ok := s.readLine("word: ", s.Filter.Word)
	if !ok {
		return nil
	}
	filter := s.Filter
	filter.Word, filter.Top = strings.TrimSpace(word), 1
	queue, err := s.Session.Queue(filter)
	if err != nil {
		return err
	}
	if len(queue.Items) == 0 {
		return fmt.Errorf("no pending candidate has %q", filter.Word)
	}
	s.Filter.Word = filter.Word
	return nil
}
