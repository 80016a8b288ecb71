package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"
	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/display"
	"github.com/alewright/alewright/cmd/internal/english"
	"github.com/alewright/alewright/cmd/internal/newwords"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project"
)

const (
	// closeScore is how near to the best a reading must score to be asked about: about three
	// quarters as likely. More catches more mistakes, and asks about more that is right.
	closeScore = 0.3
	// maxReadings is how many a question offers.
	maxReadings = 4
	// stopAnswer ends the questions. The end of the input does too.
	stopAnswer = "."
)

func interactiveFlag() cli.Flag {
	return &cli.BoolFlag{Name: "interactive", Usage: "ask about unknown words and close readings, and remember the answers", DisableDefaultText: true}
}

// interview asks about the texts that a job would translate, and returns a job that knows the
// answers. Each is approved at once, so an interruption loses none.
func interview(c *cli.Context, job corpora.Job, write output) (corpora.Job, error) {
	if c.Args().First() == stdinName {
		return job, usagef(c, "--interactive reads the answers from standard input, so the text must be in a file")
	}
	texts := map[string][]string{}
	rehearsal := job
	rehearsal.Translate = func(_ context.Context, to string, batch []string) ([]corpora.Translation, error) {
		texts[to] = append(texts[to], batch...)
		copies := make([]corpora.Translation, len(batch))
		for i, text := range batch {
			copies[i] = corpora.Translation{Text: text, Confidence: 1}
		}
		return copies, nil
	}
	if _, err := write(io.Discard, rehearsal); err != nil {
		return job, err
	}
	in := interruptible(c.Context, io.NopCloser(c.App.Reader))
	defer in.Close()
	v := interviewer{c: c, answers: bufio.NewReader(in)}
	for _, to := range job.To {
		v.options = engine.Options{From: job.From, To: to, Draft: c.Bool("draft"), Only: c.StringSlice("only"), Alternatives: maxReadings}
		for _, round := range []func([]string) error{v.askWords, v.askReadings} {
			if v.stopped {
				break
			}
			if err := round(texts[to]); err != nil {
				return job, err
			}
		}
	}
	if v.remembered > 0 {
		notef(c, "Remembered %s. 'alewright undo' takes back the last.", english.Count(v.remembered, "answer"))
	}
	return newTranslationJob(c)
}

type interviewer struct {
	c       *cli.Context
	answers *bufio.Reader
	options engine.Options
	engine  *engine.Engine // as of the current round
	from    *token.Language
	to      *token.Language

	asked, stopped bool
	remembered     int
}

// translate returns each different sentence of the texts, as the project now translates it.
func (v *interviewer) translate(texts []string) (results []engine.Translation, err error) {
	if v.engine, err = engine.Load(v.c.String("project")); err != nil {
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
			if sentence := text[span.Start:span.End]; !seen[token.Fold(sentence)] {
				seen[token.Fold(sentence)], results = true, append(results, engine.Translation{Source: sentence})
			}
		}
	}
	parallel.For(len(results), func(i int) {
		if v.c.Err() == nil {
			results[i] = t.Translate(results[i].Source)
		}
	})
	return results, v.c.Err()
}

func unknownWords(t engine.Translation) (words []string) {
	for _, s := range t.Sentences {
		words = append(words, s.Unknown...)
	}
	return words
}

// askWords asks about each unknown word once, the most useful first.
func (v *interviewer) askWords(texts []string) error {
	results, err := v.translate(texts)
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
		if err := v.askWord(unknown[i], i+1, len(unknown)); err != nil {
			return err
		}
	}
	return nil
}

func (v *interviewer) askWord(w classify.Word, n, of int) error {
	question := fmt.Sprintf("Unknown word %d of %d: %s", n, of, display.Paint(v.c.App.ErrWriter, display.Bold, w.Text))
	if w.Class != "" && w.Candidate != nil {
		question += " (" + w.Class + ")"
	}
	question += "\n  as in  " + w.Examples[0]
	if w.Translation != "" {
		question += fmt.Sprintf("\n  1  %s", w.Translation)
	}
	return v.ask(question, func(answer string) (candidate.Candidate, error) {
		if answer == "1" && w.Translation != "" {
			answer = w.Translation
		} else if _, err := strconv.Atoi(answer); err == nil {
			return candidate.Candidate{}, fmt.Errorf("there is no choice %s", answer)
		}
		translation, err := lexicon.ParseWord(v.to.Code, answer)
		return newwords.Answer(w, v.from.Code, translation), err
	})
}

// askReadings asks about each sentence whose best translations are close, unless it has unknown words.
func (v *interviewer) askReadings(texts []string) error {
	results, err := v.translate(texts)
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
		if err := v.askReading(results[i], i+1, len(results)); err != nil {
			return err
		}
	}
	return nil
}

func (v *interviewer) askReading(t engine.Translation, n, of int) error {
	question := []string{fmt.Sprintf("Close readings %d of %d: %s", n, of, display.Paint(v.c.App.ErrWriter, display.Bold, t.Source))}
	for i, a := range t.Alternatives {
		question = append(question, fmt.Sprintf("  %d  %s", i+1, a.Target))
	}
	return v.ask(strings.Join(question, "\n"), func(answer string) (candidate.Candidate, error) {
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
func (v *interviewer) ask(question string, read func(answer string) (candidate.Candidate, error)) error {
	out := v.c.App.ErrWriter
	if !v.asked {
		v.asked = true
		fmt.Fprintf(out, "Type a translation or the number of one. Enter passes a question over, and %q ends them.\n", stopAnswer)
	}
	fmt.Fprintf(out, "\n%s\n", question)
	for {
		fmt.Fprintf(out, "%s> ", v.to.Code)
		line, err := v.answers.ReadString('\n')
		answer := norm.NFC.String(strings.Join(strings.Fields(strings.ToValidUTF8(line, "")), " "))
		if v.stopped = answer == stopAnswer || answer == "" && err != nil; v.stopped {
			fmt.Fprintln(out)
		}
		if v.stopped || answer == "" {
			return v.c.Err()
		}
		c, refusal := read(answer)
		if refusal == nil {
			if refusal, err = v.remember(c); refusal == nil {
				return err
			}
		}
		fmt.Fprintln(out, refusal)
	}
}

// remember approves an answer. A refusal says why the project cannot take it.
func (v *interviewer) remember(c candidate.Candidate) (refusal, err error) {
	err = project.Update(v.c.Context, v.c.String("project"), func(tx *project.Tx) error {
		outcome, err := review.Approve(tx, []candidate.Candidate{c}, "translate --interactive")
		for _, held := range outcome.Held {
			refusal = fmt.Errorf("that cannot be added: %s", held.Reason)
		}
		v.remembered += outcome.Count(project.Approve)
		return err
	})
	return refusal, err
}
