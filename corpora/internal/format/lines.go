package format

import (
	"bufio"
	"bytes"
	"errors"
	"strings"
)

// A Line is a line of a file and its ending: LF, CRLF, CR, or none at the end of the file.
type Line struct {
	Number    int
	Text, End string
}

// Lines reads an input line by line. It waits for no more input than the line asked for.
type Lines struct {
	in      *Input
	scanner *bufio.Scanner
	ahead   []Line
	count   int
}

// NewLines returns the lines of in.
func NewLines(in *Input) *Lines {
	scanner := bufio.NewScanner(in)
	scanner.Buffer(make([]byte, 64<<10), MaxRecord)
	scanner.Split(new(splitter).afterLine)
	return &Lines{in: in, scanner: scanner}
}

// Peek returns the line that is n lines after the next, without consuming anything.
func (l *Lines) Peek(n int) (Line, bool) {
	for len(l.ahead) <= n {
		if !l.scanner.Scan() {
			return Line{}, false
		}
		raw := l.scanner.Text()
		text := strings.TrimRight(raw, "\r\n")
		if l.scanner.Err() != nil && text == raw {
			return Line{}, false // cut short by the error
		}
		l.count++
		l.ahead = append(l.ahead, Line{Number: l.count, Text: text, End: raw[len(text):]})
	}
	return l.ahead[n], true
}

// Next consumes a line. It reports false at the end of the input or on an error.
func (l *Lines) Next() (Line, bool) {
	line, ok := l.Peek(0)
	if ok {
		l.ahead = l.ahead[1:]
	}
	return line, ok
}

// Err returns the error that ended the lines, if any.
func (l *Lines) Err() error {
	switch err := l.scanner.Err(); {
	case err == nil:
		return nil
	case errors.Is(err, bufio.ErrTooLong):
		return l.in.TooLong(l.count+1, "the line")
	default:
		return l.in.Errorf(l.count+1, "%w", err)
	}
}

// A splitter remembers how much of a long line it has searched, so that no byte is searched twice.
type splitter struct{ searched int }

// afterLine is a bufio.SplitFunc that leaves each line its ending.
func (s *splitter) afterLine(data []byte, atEOF bool) (int, []byte, error) {
	end := bytes.IndexAny(data[s.searched:], "\r\n") + 1
	if end > 0 {
		end += s.searched
	}
	s.searched = 0
	switch {
	case end == 0 || end == len(data) && data[end-1] == '\r': // no ending yet, or a CR that an LF may follow
		if !atEOF || len(data) == 0 {
			s.searched = max(len(data)-1, 0)
			return 0, nil, nil
		}
		end = len(data)
	case data[end-1] == '\r' && data[end] == '\n':
		end++
	}
	return end, data[:end], nil
}
