package files

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"
	"unicode/utf8"
)

// This file has an outside program translate the sentences that the grammar is unsure of. Translations
// go in, and come out with those sentences replaced. The program is started by the user's shell once
// for each batch, and gets one sentence a line on its standard input: no text ever reaches a command
// line.

// A Fallback is an outside engine.
type Fallback struct {
	Line     string        // for the shell
	From, To string        // passed as $ALEWRIGHT_FROM and $ALEWRIGHT_TO
	Timeout  time.Duration // how long it may go without answering
}

const (
	// An answer is taken for a runaway once it is maxGrowth times as long as its question, and slack bytes more.
	maxGrowth, slack = 20, 1 << 20
	// pipeDelay is how long a program that the command left running may keep its output open.
	pipeDelay = time.Second
	// complaintSize is how much of the end of the command's standard error is kept for a message.
	complaintSize = 300
)

// ask returns a line for each sentence. It fails if the command does, or hangs, or miscounts.
func (c Fallback) ask(ctx context.Context, sentences []string) ([]string, error) {
	var question strings.Builder
	for _, sentence := range sentences {
		question.WriteString(lineBreaks.Replace(sentence) + "\n")
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	timer := time.AfterFunc(c.Timeout, func() { stop(fmt.Errorf("gave no answer for %v", c.Timeout)) })
	defer timer.Stop()

	var answer, complaint []byte
	lines := 0
	cmd := shell(ctx, c.Line)
	cmd.Env = append(os.Environ(), "ALEWRIGHT_FROM="+c.From, "ALEWRIGHT_TO="+c.To)
	cmd.Stdin, cmd.WaitDelay = strings.NewReader(question.String()), pipeDelay
	cmd.Stdout = receiver(func(p []byte) {
		n := bytes.Count(p, []byte("\n"))
		if lines += n; n > 0 && lines <= len(sentences) {
			timer.Reset(c.Timeout)
		}
		if len(answer) > maxGrowth*question.Len()+slack {
			stop(errors.New("wrote far more than it was given"))
			return
		}
		answer = append(answer, p...)
	})
	cmd.Stderr = receiver(func(p []byte) {
		complaint = append(complaint, p...)
		complaint = complaint[max(0, len(complaint)-complaintSize):]
	})
	switch err := cmd.Run(); {
	case ctx.Err() != nil:
		return nil, context.Cause(ctx)
	case err != nil && len(bytes.TrimSpace(complaint)) > 0:
		last := bytes.TrimSpace(complaint)
		return nil, fmt.Errorf("failed (%w): %q", err, last[bytes.LastIndexByte(last, '\n')+1:])
	case err != nil:
		return nil, fmt.Errorf("failed (%w)", err)
	}
	return splitOutput(string(answer), len(sentences))
}

// lineBreaks are all that some program or other takes for the end of a line.
var lineBreaks = strings.NewReplacer("\n", " ", "\r", " ", "\u0085", " ", "\u2028", " ", "\u2029", " ")

func splitOutput(answer string, want int) ([]string, error) {
	if !utf8.ValidString(answer) {
		return nil, errors.New("wrote something other than UTF-8")
	}
	var lines []string
	for line := range strings.Lines(strings.TrimPrefix(answer, "\uFEFF")) {
		lines = append(lines, strings.TrimSpace(line))
	}
	if len(lines) != want {
		return nil, fmt.Errorf("miscounted: lines in %d, lines out %d", want, len(lines))
	}
	return lines, nil
}

// A receiver is a writer that cannot fail.
type receiver func([]byte)

func (r receiver) Write(p []byte) (int, error) {
	r(p)
	return len(p), nil
}
