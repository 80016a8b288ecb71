package corpora

import (
	"errors"
	"fmt"
	"iter"
	"path/filepath"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text"
)

// OpenAll opens each path. Two plain texts or pages in a row become one File: a text and its translation,
// paired line by line or block by block. Names such as care.en and care.fr.txt say which is which.
func OpenAll(paths []string, options Options) ([]*File, error) {
	var files []*File
	var single *File
	for _, path := range paths {
		f, err := Open(path, options)
		if err != nil {
			return nil, err
		}
		kind, err := f.Format()
		switch {
		case err != nil:
			return nil, err
		case kind != Text && kind != HTML:
			files, single = append(files, f), nil
		case single == nil:
			files, single = append(files, f), f
		case oneLanguage(single.path, path):
			return nil, fmt.Errorf("%s and %s are named for the same language; name each text just before its translation", single.path, path)
		default:
			single.parallel, single = f, nil
		}
	}
	return files, nil
}

// oneLanguage reports whether two paths have the same language code for an extension, as care.en.txt and sizes.en.txt do.
func oneLanguage(a, b string) bool {
	code := func(path string) string {
		extensions := strings.Split(filepath.Base(path), ".")[1:]
		if len(extensions) == 0 || len(extensions[0]) != 2 {
			return ""
		}
		tag, _ := text.ParseLanguage(extensions[0])
		return tag
	}
	from, _ := text.LanguagesOfPaths(a, b)
	return from == "" && code(a) != "" && code(a) == code(b)
}

// side streams the records of one of two parallel files.
func (f *File) side(r request) iter.Seq2[format.Record, error] {
	return func(yield func(format.Record, error) bool) {
		s, err := f.open(r)
		if err == nil {
			err = s.scan(new(census), func(chunk format.Chunk) error {
				for _, record := range chunk.Records {
					if !yield(record, nil) {
						return errStop
					}
				}
				return nil
			})
		}
		if err != nil && !errors.Is(err, errStop) {
			yield(format.Record{}, err)
		}
	}
}

// parallelRecords joins the records of two parallel files, one by one. Either may end in empty lines.
func (f *File) parallelRecords(r request, seen *census, visit func(*format.Input, format.Record) error) error {
	in := &format.Input{From: text.NormalLanguage(r.from), To: normal(r.to), Warn: f.warner(r.peek)}
	from, to := text.LanguagesOfPaths(f.path, f.parallel.path)
	nextSource, stopSource := iter.Pull2(f.side(r))
	defer stopSource()
	nextTarget, stopTarget := iter.Pull2(f.parallel.side(r))
	defer stopTarget()
	for {
		source, sourceErr, hasSource := nextSource()
		target, targetErr, hasTarget := nextTarget()
		switch {
		case sourceErr != nil || targetErr != nil:
			return errors.Join(sourceErr, targetErr)
		case hasSource && hasTarget:
			source.Variants = []format.Variant{
				{Lang: from, Role: format.Source, Text: source.Variants[0].Text},
				{Lang: to, Role: format.Target, Text: target.Variants[0].Text},
			}
			seen.add(format.Chunk{Records: []format.Record{source}})
			if err := visit(in, source); err != nil {
				return err
			}
		case hasSource && !source.Variants[0].Text.Blank():
			return uneven(f, source.Line, f.parallel)
		case hasTarget && !target.Variants[0].Text.Blank():
			return uneven(f.parallel, target.Line, f)
		case !hasSource && !hasTarget:
			return nil
		}
	}
}

func uneven(longer *File, line int, shorter *File) error {
	err := fmt.Errorf("%s has ended, so the two do not match line for line; pair them with alewright align", shorter.Name())
	return &format.Error{File: longer.Name(), Line: line, Err: err}
}
