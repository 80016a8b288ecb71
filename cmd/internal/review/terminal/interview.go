package terminal

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review/newwords"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

// This file asks a translator about what the grammar is unsure of, as in Somers's interactive system.
// Texts go in, and questions come out: on each unknown word, and on each sentence whose best
// translations are close. Each answer is approved into the project at once, so an interruption loses
// none.

const (
	// closeScore is how near to the best a reading must score to be asked about: about three
	// quarters as likely. More catches more mistakes, and asks about more that is right.
	closeScore = 0.3
	// maxReadings is how many a question offers.
	maxReadings = 4
	// stopAnswer ends the questions. The end of the input does too.
	stopAnswer = "."
)

// An Interview is the questions of one session.
type Interview struct {
	Remembered int // how many answers the project has taken

	dir            string
	answers        *bufio.Reader
	out            io.Writer
	asked, stopped bool

	// Of the current round of questions:
	options  engine.Options
	engine   *engine.Engine
	from, to *token.Language
}

// NewInterview starts an interview about the project in dir.
func NewInterview(dir string, answers io.Reader, questions io.Writer) *Interview {
	return &Interview{dir: dir, answers: bufio.NewReader(answers), out: questions}
}

// Ask asks about the unknown words of some texts, and then about their close readings.
// Once the translator has ended the questions, it asks nothing.
func (v *Interview) Ask(ctx context.Context, options engine.Options, texts []string) error {
	v.options = options
	v.options.Alternatives = maxReadings
	for _, round := range []func(context.Context, []string) error{v.askWords, v.askReadings} {
		if v.stopped {
			break
		}
		if err := round(ctx, texts); err != nil {
			return err
		}
	}
	return nil
}

// translate returns each different sentence of the texts, as the project now translates it.
func (v *Interview) translate(ctx context.Context, texts []string) (results []engine.Translation, err error) {
	if v.engine, err = engine.Load(v.dir); err != nil {
		return nil, err
	}
	t, err := v.engine.Translator(v.options)
	if err != nil {
		return nil, err
	}
	from, to := t.Direction()
	v.from, v.to = project.Of(v.engine).Language(from), project.Of(v.engine).Language(to)
	seen := map[string]bool{}
	for _, text := range texts {
		for _, span := range v.from.Sentences(text) {
			sentence := text[span.Start:span.End]
			if key := token.Fold(sentence); !seen[key] {
				seen[key] = true
				results = append(results, engine.Translation{Source: sentence})
			}
		}
	}
	parallel.For(len(results), func(i int) {
		if ctx.Err() == nil {
			results[i] = t.Translate(results[i].Source)
		}
	})
	return results, ctx.Err()
}

func unknownWords(t engine.Translation) (words []string) {
	for _, s := range t.Sentences {
		words = append(words, s.Unknown...)
	}
	return words
}

// askWords asks about each unknown word once, the most useful first.
func (v *Interview) askWords(ctx context.Context, texts []string) error {
	results, err := v.translate(ctx, texts)
	if err != nil {
		return err
	}
	left := map[string]bool{}
	for _, t := range results {
		for _, word := range unknownWords(t) {
			left[token.Fold(word)] = true
		}
	}
	if len(left) == 0 {
		return nil
	}
	report, err := newwords.Find(v.engine, v.from.Code, v.to.Code, texts)
	if err != nil {
		return err
	}
	unknown := slices.DeleteFunc(report.Words, func(w classify.Word) bool { return !left[token.Fold(w.Text)] })
	for i := 0; i < len(unknown) && !v.stopped; i++ {
		if err := v.askWord(ctx, unknown[i], i+1, len(unknown)); err != nil {
			return err
		}
	}
	return nil
}

func (v *Interview) askWord(ctx context.Context, w classify.Word, n, of int) error {
	question := fmt.Sprintf("Unknown word %d of %d: %s", n, of, cmdline.Paint(v.out, cmdline.Bold, w.Text))
	if w.Class != "" && w.Candidate != nil {
		question += " (" + w.Class + ")"
	}
	question += "\n  as in  " + w.Examples[0]
	if w.Translation != "" {
		question += fmt.Sprintf("\n  1  %s", w.Translation)
	}
	return v.ask(ctx, question, func(answer string) (candidate.Candidate, error) {
		if answer == "1" && w.Translation != "" {
			answer = w.Translation
		} else if _, err := strconv.Atoi(answer); err == nil {
			return candidate.Candidate{}, fmt.Errorf("there is no choice %s", answer)
		}
		translation, err := lexicon.ParseWord(v.to.Code, answer)
		if err != nil {
			return candidate.Candidate{}, err
		}
		return newwords.Inflected(project.Of(v.engine), newwords.Answer(w, v.from.Code, translation))
	})
}

// askReadings asks about each sentence whose best translations are close, unless it has unknown words.
func (v *Interview) askReadings(ctx context.Context, texts []string) error {
	results, err := v.translate(ctx, texts)
	if err != nil {
		return err
	}
	decided, err := project.Of(v.engine).Decided()
	if err != nil {
		return err
	}
	for i := range results {
		if t := &results[i]; len(t.Alternatives) > 0 {
			least := t.Alternatives[0].Score - closeScore
			t.Alternatives = slices.DeleteFunc(t.Alternatives, func(a engine.Alternative) bool { return a.Score < least })
		}
	}
	results = slices.DeleteFunc(results, func(t engine.Translation) bool {
		if len(t.Alternatives) < 2 || len(unknownWords(t)) > 0 {
			return true
		}
		best := newwords.Wording(v.from, v.to, t.Source, t.Target)
		return decided[best.Identify()] == project.Approve
	})
	for i := 0; i < len(results) && !v.stopped; i++ {
		if err := v.askReading(ctx, results[i], i+1, len(results)); err != nil {
			return err
		}
	}
	return nil
}

func (v *Interview) askReading(ctx context.Context, t engine.Translation, n, of int) error {
	question := []string{fmt.Sprintf("Close readings %d of %d: %s", n, of, cmdline.Paint(v.out, cmdline.Bold, t.Source))}
	for i, a := range t.Alternatives {
		question = append(question, fmt.Sprintf("  %d  %s", i+1, a.Target))
	}
	return v.ask(ctx, strings.Join(question, "\n"), func(answer string) (candidate.Candidate, error) {
		if choice, err := strconv.Atoi(answer); err == nil {
			if choice < 1 || choice > len(t.Alternatives) {
				return candidate.Candidate{}, fmt.Errorf("there is no choice %s", answer)
			}
			answer = t.Alternatives[choice-1].Target
		}
		return newwords.Wording(v.from, v.to, t.Source, answer), nil
	})
}

// ask puts a question until it is passed over, or has an answer that the project can take.
func (v *Interview) ask(ctx context.Context, question string, read func(answer string) (candidate.Candidate, error)) error {
	if !v.asked {
		v.asked = true
		fmt.Fprintf(v.out, "Type a translation or the number of one. Enter passes a question over, and %q ends them.\n", stopAnswer)
	}
	fmt.Fprintf(v.out, "\n%s\n", question)
	for {
		fmt.Fprintf(v.out, "%s> ", v.to.Code)
		line, err := v.answers.ReadString('\n')
		answer := norm.NFC.String(strings.Join(strings.Fields(strings.ToValidUTF8(line, "")), " "))
		if v.stopped = answer == stopAnswer || answer == "" && err != nil; v.stopped {
			fmt.Fprintln(v.out)
		}
		if v.stopped || answer == "" {
			return ctx.Err()
		}
		c, refusal := read(answer)
		if refusal == nil {
			if refusal, err = v.remember(ctx, c); refusal == nil {
				return err
			}
		}
		fmt.Fprintln(v.out, refusal)
	}
}

// remember approves an answer. A refusal says why the project cannot take it.
func (v *Interview) remember(ctx context.Context, c candidate.Candidate) (refusal, err error) {
	err = project.Update(ctx, v.dir, func(tx *project.Tx) error {
		outcome, err := queue.Approve(tx, []candidate.Candidate{c}, "translate --interactive")
		for _, held := range outcome.Held {
			refusal = fmt.Errorf("that cannot be added: %s", held.Reason)
		}
		v.Remembered += outcome.Count(project.Approve)
		return err
	})
	return refusal, err
}
