package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/text"
)

// jsonFormat is one JSON document, where corpora.JSONL is an object a line.
const jsonFormat corpora.Format = "json"

// formats lists what a command can write.
type formats []corpora.Format

var (
	textOrJSON  = formats{corpora.Text, jsonFormat}
	tables      = formats{corpora.TSV, corpora.CSV, corpora.XLSX}
	pairFormats = slices.Concat(tables, formats{corpora.JSONL, corpora.TMX, corpora.XLIFF, corpora.PO})
)

func (f formats) String() string {
	names := make([]string, len(f))
	for i, format := range f {
		names[i] = string(format)
	}
	return text.OneOf(names)
}

// flag returns --format. Its help says what is written, and how if the flag is not given.
func (f formats) flag(what, otherwise string) cli.Flag {
	return &cli.StringFlag{Name: "format", Usage: fmt.Sprintf("write %s as `FORMAT`: %s", what, f), DefaultText: otherwise}
}

// given returns the format that --format names, or "" without the flag.
func (f formats) given(c *cli.Context) (corpora.Format, error) {
	format := corpora.Format(strings.ToLower(c.String("format")))
	if format != "" && !slices.Contains(f, format) {
		return "", cmdline.UsageErrorf("--format is %q, and must be %s", c.String("format"), f)
	}
	return format, nil
}

// forOutput returns the format that --format names, or else the one that the ending of -o stands for, or else otherwise.
func (f formats) forOutput(c *cli.Context, otherwise corpora.Format) (corpora.Format, error) {
	if format, err := f.given(c); format != "" || err != nil {
		return format, err
	}
	path := c.String("output")
	if slices.Contains(f, jsonFormat) && filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz")) == ".json" {
		return jsonFormat, nil
	}
	format := corpora.FormatOf(path)
	if format != "" && !slices.Contains(f, format) {
		return "", cmdline.UsageErrorf("%s is named as %s, and the format must be %s; name another file, or give --format", path, format, f)
	}
	return cmp.Or(format, otherwise), nil
}
