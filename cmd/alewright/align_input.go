package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/cmd/internal/document"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/lang"
	"github.com/alewright/alewright/internal/project"
)

// bitexts is what align has read: an item for each pair of documents or unit of a corpus.
type bitexts struct {
	files     []string
	codes     [2]string
	languages [2]*token.Language
	known     []align.Term
	items     []align.Item

	units     []corpora.Unit  // for each item, if they came from corpora
	documents []document.Pair // or else these,
	lines     [][2]linePlaces // with the places of their sentences
}

// linePlaces is the line on which each sentence of a document starts, and how many lines it has.
type linePlaces struct {
	starts []int
	total  int
}

// readBitexts reads what the command line names. Only beads of ready-made sentences need no languages.
func readBitexts(c *cli.Context, format corpora.Format) (*bitexts, error) {
	names := c.Args().Slice()
	options, err := corpusOptions(c, names...)
	if err != nil {
		return nil, err
	}
	if c.Bool("segmented") && options.Format == "" {
		options.Format = corpora.Text
	}
	var (
		b                 bitexts
		corpus, documents []*corpora.File
		folders           int
	)
	for _, name := range names {
		if info, err := os.Stat(name); err == nil && info.IsDir() {
			folders++
			continue
		}
		file, isDocument, err := openBitext(name, options)
		switch {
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
		b.files = names
		return &b, b.readCorpora(c, corpus)
	case len(names) != 2 || folders != 2 && len(documents) != 2:
		return nil, usagef(c, "name a document and its translation, or two folders of them, or corpora that hold both languages")
	}
	if err := b.setLanguages(c, namedPair{pair: document.Pair(names)}, format == beadsFormat && c.Bool("segmented")); err != nil {
		return nil, err
	}
	// Names are believed if they have the languages the other way round, except that beads keep their order.
	pair := document.Pair(names)
	if from, to := lang.OfPaths(pair[0], pair[1]); format != beadsFormat && from != "" &&
		sameLanguage(from)(b.codes[1]) && sameLanguage(to)(b.codes[0]) && !sameLanguage(from)(to) {
		slices.Reverse(pair[:])
		slices.Reverse(documents)
	}
	if folders == 2 {
		return &b, b.readFolders(c, pair, options)
	}
	return &b, b.readDocuments(c, pair, [2]*corpora.File(documents))
}

// openBitext opens a file, and tells a document in one language from a corpus.
func openBitext(name string, options corpora.Options) (file *corpora.File, isDocument bool, err error) {
	if file, err = corpora.Open(name, options); err != nil {
		return nil, false, err
	}
	format, err := file.Format()
	return file, format == corpora.Text || format == corpora.HTML, err
}

// namedPair gives the languages of two documents or folders by their names.
type namedPair struct {
	convertible
	pair document.Pair
}

func (n namedPair) Name() string { return "the pair " + strings.Join(n.pair[:], ", ") }

func (n namedPair) Languages() ([]string, error) {
	if from, to := lang.OfPaths(n.pair[0], n.pair[1]); from != "" {
		return []string{from, to}, nil
	}
	return nil, nil
}

// setLanguages settles the two languages, and takes what the project knows of them if there is one.
func (b *bitexts) setLanguages(c *cli.Context, input convertible, optional bool) error {
	codes, err := convertLanguages(c, input, corpora.XLIFF) // as for any bilingual format
	if _, unknown := errors.AsType[*usageError](err); unknown && optional {
		return nil
	} else if err != nil {
		return err
	} else if len(codes) > 2 {
		return usagef(c, "--to names %d languages; align takes one at a time", len(codes)-1)
	}
	// The order of two documents is the user's, whatever the project prefers.
	if named, ok := input.(namedPair); ok && !c.IsSet("from") && !c.IsSet("to") {
		if own, _ := named.Languages(); own != nil {
			codes = own
		}
	}
	b.codes, b.languages = [2]string(codes), [2]*token.Language{token.For(codes[0]), token.For(codes[1])}
	p, err := project.Open(c.String("project"))
	if errors.Is(err, project.ErrNotProject) && !c.IsSet("project") {
		return nil
	} else if err != nil {
		return err
	}
	tables, err := p.Tables()
	if err != nil {
		return err
	}
	if from, to, err := p.Direction(codes[0], codes[1]); err == nil { // a project in other languages has nothing to add
		b.languages = [2]*token.Language{p.Language(from), p.Language(to)}
		for _, row := range tables.Rows {
			source, hasSource := row.Word(from)
			if target, hasTarget := row.Word(to); hasSource && hasTarget {
				b.known = append(b.known, align.Term{Source: strings.TrimSuffix(source.Text, "+"), Target: strings.TrimSuffix(target.Text, "+")})
			}
		}
	}
	return nil
}

func (b *bitexts) readCorpora(c *cli.Context, files []*corpora.File) (err error) {
	if err := b.setLanguages(c, files[0], false); err != nil {
		return err
	}
	if b.units, err = readPairs(c, files, b.codes[0], b.codes[1]); err != nil {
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
func (b *bitexts) readFolders(c *cli.Context, folders document.Pair, options corpora.Options) error {
	pairs, lone, err := document.Match(folders, b.codes)
	if err != nil {
		return err
	}
	for _, path := range lone {
		warnf(c, "%s: skipped, since the other folder has no file of that name", path)
	}
	b.files = lone
	for _, pair := range pairs {
		var files [2]*corpora.File
		for side := 0; side < len(pair) && err == nil; side++ {
			var isDocument bool
			if files[side], isDocument, err = openBitext(pair[side], options); err == nil && !isDocument {
				err = fmt.Errorf("%s: is neither plain text nor HTML", pair[side])
			}
		}
		if err == nil {
			err = b.readDocuments(c, pair, files)
		}
		if err != nil && c.Err() == nil {
			warnf(c, "skipped %v", err)
			b.files, err = append(b.files, pair[:]...), nil
		} else if err != nil {
			return err
		}
	}
	if len(b.items) == 0 {
		return fmt.Errorf("%s and %s have no documents of the same name", folders[0], folders[1])
	}
	return nil
}

func (b *bitexts) readDocuments(c *cli.Context, pair document.Pair, files [2]*corpora.File) error {
	var (
		sentences [2][]string
		places    [2]linePlaces
	)
	for side, file := range files {
		var lines []document.Line
		var texts []string
		for unit, err := range untilInterrupted(c, file.Sources(b.codes[side])) {
			if err != nil {
				return err
			}
			text, _ := unit.Plain()
			lines, texts = append(lines, document.Line{Number: unit.Line, Text: text}), append(texts, text)
		}
		places[side].total = len(lines)
		if language := b.languages[side]; c.Bool("segmented") {
			lines = document.Segmented(lines)
		} else {
			lines = document.Sentences(lines, language.With(language.Observe(texts)))
		}
		if len(lines) == 0 {
			warnf(c, "%s: holds no text", file.Name())
		}
		for _, line := range lines {
			sentences[side], places[side].starts = append(sentences[side], line.Text), append(places[side].starts, line.Number)
		}
	}
	b.items = append(b.items, align.Item{Source: sentences[0], Target: sentences[1]})
	b.files, b.documents, b.lines = append(b.files, pair[:]...), append(b.documents, pair), append(b.lines, places)
	return nil
}
