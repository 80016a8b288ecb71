package corpora

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/alewright/alewright/corpora/internal/format"
)

// Options override what is detected. The zero value detects everything.
type Options struct {
	Format    Format
	Encoding  string // such as "windows-1250"
	Delimiter rune   // of a CSV file
	Sheet     string // the one sheet of a workbook to use

	// SourceColumn and TargetColumn are headings, or numbers from 1.
	SourceColumn, TargetColumn string
	NoHeader                   bool // the first row of a table is data

	Stdin io.Reader            // what the path "-" reads; os.Stdin if nil
	Warn  func(message string) // told of repairs and guesses, with their place; may be called from another goroutine
}

// A File is a corpus, a term base or a text. Each method reads it from the start.
// A pipe can be read only once, though Languages and Format do not use it up.
type File struct {
	path     string
	options  Options
	parallel *File // the translation, if this is one of two parallel texts

	pipe io.ReadCloser // set if the input cannot be opened again
	head bytes.Buffer  // what has been peeked from the pipe
	used bool          // the pipe has been read, not just peeked at
}

// Open prepares to read the file at path, or standard input if path is "-".
// There is nothing to close: a file is open only while it is read, and a named pipe until it has been.
func Open(path string, options Options) (*File, error) {
	f := &File{path: path, options: options}
	if _, known := formats[options.Format]; !known && options.Format != "" {
		return nil, fmt.Errorf("unknown format %q; the formats are %s", options.Format, formatNames(func(codec) bool { return true }))
	}
	if options.TargetColumn != "" && options.SourceColumn == "" {
		return nil, errors.New("--target-column needs --source-column")
	}
	if path == "-" {
		if options.Stdin == nil {
			options.Stdin = os.Stdin
		}
		f.pipe = io.NopCloser(options.Stdin)
		return f, nil
	}
	switch info, err := os.Stat(path); {
	case err != nil:
		return nil, f.fault(err)
	case info.IsDir():
		return nil, f.fault(errors.New("is a folder; name the files in it"))
	case !info.Mode().IsRegular():
		if f.pipe, err = os.Open(path); err != nil {
			return nil, f.fault(err)
		}
	}
	return f, nil
}

// Name returns the path, or "standard input".
func (f *File) Name() string {
	if f.path == "-" {
		return "standard input"
	}
	return f.path
}

// Format returns the format of the file.
func (f *File) Format() (Format, error) {
	s, err := f.open(request{peek: true})
	if err != nil {
		return "", err
	}
	return s.format, s.close()
}

// fault gives an error the file's name as its place.
func (f *File) fault(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return &format.Error{File: f.Name(), Err: err}
}
