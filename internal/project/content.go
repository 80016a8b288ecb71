package project

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
)

// parsed holds each reading of the files, made when it is first wanted.
type parsed struct {
	tables  func() (lexicon.Tables, error)
	lexicon func() (*lexicon.Lexicon, error)
	entries func() ([]*ale.File, error) // the grammar, parsed
	grammar func() ([]*ale.File, error) // the same, validated against the tables
}

func (p *Project) forgetParsed() {
	p.parsed = parsed{
		tables:  sync.OnceValues(p.parseTables),
		lexicon: sync.OnceValues(p.indexTables),
		entries: sync.OnceValues(p.parseGrammar),
		grammar: sync.OnceValues(p.validateGrammar),
	}
}

// Tables returns the content of the three tables. The error, if any, is an [ale.ErrorList].
func (p *Project) Tables() (lexicon.Tables, error) { return p.parsed.tables() }

// Lexicon returns the three tables, indexed. The error, if any, is an [ale.ErrorList].
func (p *Project) Lexicon() (*lexicon.Lexicon, error) { return p.parsed.lexicon() }

// Grammar returns the files of [Project.GrammarFiles], parsed and validated against the tables,
// with the thesis's language codes replaced. The error, if any, is an [ale.ErrorList].
func (p *Project) Grammar() ([]*ale.File, error) { return p.parsed.grammar() }

// GrammarFiles names the grammar's files in the order in which their entries apply:
// the hand-written ones and then the learned ones, each by name.
func (p *Project) GrammarFiles() []string {
	var written, learned []string
	for _, name := range slices.Sorted(maps.Keys(p.files)) {
		switch {
		case !isGrammar(name):
		case strings.HasPrefix(name, LearnedDir+"/"):
			learned = append(learned, name)
		default:
			written = append(written, name)
		}
	}
	return append(written, learned...)
}

func (p *Project) parseTables() (lexicon.Tables, error) {
	return lexicon.Parse(p.files[lexicon.RowsFile], p.files[lexicon.FormsFile], p.files[lexicon.FeaturesFile])
}

func (p *Project) indexTables() (*lexicon.Lexicon, error) {
	tables, err := p.Tables()
	if err != nil {
		return nil, err
	}
	return lexicon.New(tables)
}

func (p *Project) parseGrammar() ([]*ale.File, error) {
	var files []*ale.File
	var errs ale.ErrorList
	for _, name := range p.GrammarFiles() {
		if p.syntax[name] == nil {
			file, err := ale.Parse(name, p.files[name])
			if err != nil {
				errs = append(errs, faults(err)...)
				continue
			}
			p.syntax[name] = file
		}
		files = append(files, p.syntax[name])
	}
	if len(errs) > 0 {
		return nil, errs.Err()
	}
	ale.Alias(files, p.Settings.Languages)
	return files, nil
}

func (p *Project) validateGrammar() ([]*ale.File, error) {
	var indexing sync.WaitGroup
	var words *lexicon.Lexicon
	var wordsErr error
	indexing.Go(func() { words, wordsErr = p.Lexicon() })
	files, err := p.parsed.entries()
	indexing.Wait()
	if err := append(faults(err), faults(wordsErr)...).Err(); err != nil {
		return nil, err
	}
	if err := ale.Validate(files, words.Vocabulary()); err != nil {
		return nil, err
	}
	return files, nil
}

// faults returns an error as a list to which more can be appended.
func faults(err error) ale.ErrorList {
	list, ok := errors.AsType[ale.ErrorList](err)
	if !ok && err != nil {
		list.Add(ale.Pos{}, "%v", err)
	}
	return slices.Clip(list)
}
