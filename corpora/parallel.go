package corpora

import (
	"errors"
	"fmt"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/lang"
)

// OpenParallel prepares to read a text and its translation as one corpus, line by line
// or, for HTML, block by block. Names such as care.en and care.fr.txt give the languages.
func OpenParallel(source, target string, options Options) (*File, error) {
	f, err := Open(source, options)
	if err != nil {
		return nil, err
	}
	if f.parallel, err = Open(target, options); err != nil {
		return nil, err
	}
	return f, nil
}

// OpenAll opens each path. Two in a row that each hold one language are opened as parallel texts.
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
		default:
			single.parallel, single = f, nil
		}
	}
	return files, nil
}

// namedLanguages returns the languages that two file names differ by, if that is all they differ by.
func namedLanguages(a, b string) (string, string) {
	parts := func(path string) []string {
		return strings.FieldsFunc(path, func(r rune) bool { return r == '.' || r == filepath.Separator })
	}
	tag := func(part string) string {
		for {
			if tag, ok := lang.Parse(part); ok && len(part) != 3 {
				return tag
			}
			i := strings.IndexAny(part, "-_")
			if i < 0 {
				return ""
			}
			part = part[i+1:]
		}
	}
	as, bs := parts(a), parts(b)
	for i := range min(len(as), len(bs)) {
		if x, y := tag(as[len(as)-1-i]), tag(bs[len(bs)-1-i]); x != "" && y != "" && x != y {
			return x, y
		}
	}
	return "", ""
}

// side streams the records of one of two parallel files.
func (f *File) side(r request) iter.Seq2[format.Record, error] {
	return func(yield func(format.Record, error) bool) {
		s, err := f.open(r)
		if err == nil {
			err = s.scan(new(census), func(chunk format.Chunk) error {
				if slices.ContainsFunc(chunk.Records, func(r format.Record) bool { return !yield(r, nil) }) {
					return errStop
				}
				return nil
			})
		}
		if err != nil && !errors.Is(err, errStop) {
			yield(format.Record{}, err)
		}
	}
}

func (f *File) parallelRecords(r request, seen *census, visit func(*format.Input, format.Record) error) error {
	in := &format.Input{From: lang.Normal(r.from), To: normal(r.to)}
	from, to := namedLanguages(f.path, f.parallel.path)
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
