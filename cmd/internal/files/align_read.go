package files

import (
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project"
)

// A BitextReader says how texts are read.
type BitextReader struct {
	Asked     cmdline.Languages
	Project   *project.Project // lends its lexicon and its habits of writing; it may be nil
	Options   corpora.Options  // its Warn must be set
	Segmented bool             // documents hold one sentence a line
	// NumbersOnly is for writing Beads. Documents then keep the order in which they were named,
	// and need no languages if they are segmented.
	NumbersOnly bool
	// Pairs reads the units of corpora, free of markup.
	Pairs func(files []*corpora.File, from, to string) ([]corpora.Unit, error)
}

// reading is one call of Read.
type reading struct {
	BitextReader
	Bitexts
}

// Read reads two documents, two folders of them, or any number of corpora.
func (r BitextReader) Read(ctx context.Context, names []string) (*Bitexts, error) {
	if len(r.Asked.To) > 1 {
		return nil, cmdline.UsageErrorf("--to names %d languages; align takes one at a time", len(r.Asked.To))
	}
	if r.Segmented && r.Options.Format == "" {
		r.Options.Format = corpora.Text
	}
	b := &reading{r, Bitexts{arguments: names, segmented: r.Segmented}}
	var corpus, documents []*corpora.File
	folders := 0
	for _, name := range names {
		if info, err := os.Stat(name); err == nil && info.IsDir() {
			folders++
			continue
		}
		switch file, isDocument, err := b.open(name); {
		case err != nil:
			return nil, err
		case isDocument:
			documents = append(documents, file)
		default:
			corpus = append(corpus, file)
		}
	}
	switch {
	case len(names) > 0 && len(corpus) == len(names):
		b.Files = names
		return &b.Bitexts, b.readCorpora(corpus)
	case len(names) != 2 || folders != 2 && len(documents) != 2:
		return nil, cmdline.UsageErrorf("name a document and its translation, or two folders of them, or corpora that hold both languages")
	}
	pair := documentPair(names)
	reversed, err := b.setPairLanguages(namedPair(pair))
	if err != nil {
		return nil, err
	}
	if reversed {
		slices.Reverse(pair[:])
		slices.Reverse(documents)
	}
	if folders == 2 {
		return &b.Bitexts, b.readFolders(ctx, pair)
	}
	return &b.Bitexts, b.readDocuments(ctx, pair, [2]*corpora.File(documents))
}

// open opens a file, and tells a document in one language from a corpus.
func (b *reading) open(name string) (file *corpora.File, isDocument bool, err error) {
	if file, err = corpora.Open(name, b.Options); err != nil {
		return nil, false, err
	}
	format, err := file.Format()
	return file, format == corpora.Text || format == corpora.HTML, err
}

func (b *reading) readCorpora(files []*corpora.File) error {
	codes, err := b.languagesOf(files[0])
	if err != nil {
		return err
	}
	if err := b.setLanguages(codes); err != nil {
		return err
	}
	if b.units, err = b.Pairs(files, b.codes[0], b.codes[1]); err != nil {
		return err
	}
	var sentences [2][][]string
	for side, language := range b.languages {
		texts := make([]string, len(b.units))
		for n, unit := range b.units {
			texts[n] = [2]string{unit.Source, unit.Target}[side]
		}
		language, sentences[side] = language.With(language.Observe(texts)), make([][]string, len(texts))
		for n, text := range texts {
			for _, span := range language.Sentences(text) {
				sentences[side][n] = append(sentences[side][n], text[span.Start:span.End])
			}
		}
	}
	for n := range b.units {
		b.items = append(b.items, align.Item{Source: sentences[0][n], Target: sentences[1][n]})
	}
	return nil
}

// readFolders reads the documents that two folders both hold. Other files cost a warning each.
func (b *reading) readFolders(ctx context.Context, folders documentPair) error {
	pairs, lone, err := matchDocuments(folders, b.codes)
	if err != nil {
		return err
	}
	for _, path := range lone {
		b.Options.Warn(path + ": skipped, since the other folder has no file of that name")
	}
	b.Files = lone
	for _, pair := range pairs {
		if err := b.readPaths(ctx, pair); ctx.Err() != nil {
			return ctx.Err()
		} else if err != nil {
			b.Options.Warn("skipped " + err.Error())
			b.Files = append(b.Files, pair[:]...)
		}
	}
	if len(b.items) == 0 {
		return fmt.Errorf("%s and %s have no documents of the same name", folders[0], folders[1])
	}
	return nil
}

func (b *reading) readPaths(ctx context.Context, pair documentPair) error {
	var files [2]*corpora.File
	for side, path := range pair {
		file, isDocument, err := b.open(path)
		if err != nil {
			return err
		}
		if !isDocument {
			return fmt.Errorf("%s: is neither plain text nor HTML", path)
		}
		files[side] = file
	}
	return b.readDocuments(ctx, pair, files)
}

func (b *reading) readDocuments(ctx context.Context, pair documentPair, files [2]*corpora.File) error {
	var (
		sentences [2][]string
		places    [2]linePlaces
	)
	for side, file := range files {
		var lines []documentLine
		var texts []string
		for unit, err := range cmdline.UntilDone(ctx, file.Sources(b.codes[side])) {
			if err != nil {
				return err
			}
			text, _ := unit.Plain()
			lines, texts = append(lines, documentLine{Number: unit.Line, Text: text}), append(texts, text)
		}
		places[side].total = len(lines)
		if language := b.languages[side]; b.Segmented {
			lines = segmentedSentences(lines)
		} else {
			lines = documentSentences(lines, language.With(language.Observe(texts)))
		}
		if len(lines) == 0 {
			b.Options.Warn(file.Name() + ": holds no text")
		}
		for _, line := range lines {
			sentences[side], places[side].starts = append(sentences[side], line.Text), append(places[side].starts, line.Number)
		}
	}
	b.items = append(b.items, align.Item{Source: sentences[0], Target: sentences[1]})
	b.Files, b.documents, b.lines = append(b.Files, pair[:]...), append(b.documents, pair), append(b.lines, places)
	return nil
}
