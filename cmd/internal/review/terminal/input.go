package terminal

import (
	"io"
	"strings"

	"golang.org/x/term"

	"github.com/alewright/alewright/cmd/internal/cmdline"
)

// key returns the next key that is not white space. The arrows are j and k, and Ctrl-C and Ctrl-D are q.
func (s *dialogue) key() (rune, error) {
	const escape, ctrlC, ctrlD = 0x1b, 3, 4
	for {
		key, _, err := s.keys.ReadRune()
		switch {
		case err != nil:
			return 0, err
		case key == ctrlC || key == ctrlD:
			return 'q', nil
		case key == escape:
			if key = s.arrow(); key != 0 {
				return key, nil
			}
		case !strings.ContainsRune(" \t\r\n", key):
			return key, nil
		}
	}
}

// arrow reads the rest of an escape sequence, so that its last letter does not pass for a decision.
// It returns j or k for an arrow, and 0 for anything else.
func (s *dialogue) arrow() rune {
	if next, err := s.keys.Peek(1); err != nil || next[0] != '[' && next[0] != 'O' {
		return 0
	}
	_, _ = s.keys.Discard(1) // Peek has seen that it is there
	for {
		switch last, err := s.keys.ReadByte(); {
		case last == 'A' || last == 'D':
			return 'k'
		case last == 'B' || last == 'C':
			return 'j'
		case err != nil || last >= '@': // which ends any sequence
			return 0
		}
	}
}

// readLine lets a text be edited in place. From a pipe it reads a new one, and an empty line keeps the old.
func (s *dialogue) readLine(prompt, text string) (line string, ok bool) {
	if !s.Raw {
		s.printf("%s%s\n", prompt, cmdline.Safe(text))
		line, err := s.keys.ReadString('\n')
		if line = strings.TrimSpace(line); line == "" {
			line = text
		}
		return line, err == nil
	}
	// The editor has no way to start from a text, other than to have it typed.
	editor := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{io.MultiReader(strings.NewReader(cmdline.Safe(text)), byteByByte{s.keys}), s.Out}, prompt)
	if s.Width > 0 {
		_ = editor.SetSize(s.Width, 1) // it fails only in redrawing a line, and has none yet
	}
	line, err := editor.ReadLine()
	if err != nil {
		s.printf("\n")
	}
	return line, err == nil
}

// byteByByte keeps the editor from reading ahead, beyond the end of its line.
type byteByByte struct{ io.Reader }

func (r byteByByte) Read(p []byte) (int, error) { return r.Reader.Read(p[:min(1, len(p))]) }
