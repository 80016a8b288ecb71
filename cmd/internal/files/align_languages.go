package files

import (
	"strings"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// namedPair gives the languages of two documents or folders by their names.
type namedPair documentPair

func (n namedPair) Name() string { return "the pair " + strings.Join(n[:], ", ") }

func (n namedPair) Languages() ([]string, error) {
	if from, to := text.LanguagesOfPaths(n[0], n[1]); from != "" {
		return []string{from, to}, nil
	}
	return nil, nil
}

func (b *reading) languagesOf(input cmdline.LanguageInput) ([2]string, error) {
	codes, err := b.Asked.Of(input, b.Project, corpora.XLIFF) // as for any bilingual format
	if err != nil {
		return [2]string{}, err
	}
	return [2]string(codes), nil
}

// setPairLanguages settles the languages of two documents or folders. It reports whether their
// names show them to stand in the opposite order to that asked for.
func (b *reading) setPairLanguages(pair namedPair) (reversed bool, err error) {
	codes, err := b.languagesOf(pair)
	if err != nil && b.NumbersOnly && b.Segmented {
		return false, nil
	} else if err != nil {
		return false, err
	}
	if from, to := text.LanguagesOfPaths(pair[0], pair[1]); from != "" {
		if b.Asked.From == "" && len(b.Asked.To) == 0 { // the order is the user's, whatever the project prefers
			codes = [2]string{from, to}
		}
		reversed = !b.NumbersOnly && cmdline.SameLanguage(from)(codes[1]) && cmdline.SameLanguage(to)(codes[0]) && !cmdline.SameLanguage(from)(to)
	}
	return reversed, b.setLanguages(codes)
}

// setLanguages also takes what the project knows of the languages.
func (b *reading) setLanguages(codes [2]string) error {
	b.codes, b.languages = codes, [2]*token.Language{token.For(codes[0]), token.For(codes[1])}
	if b.Project == nil {
		return nil
	}
	tables, err := b.Project.Tables()
	if err != nil {
		return err
	}
	if from, to, err := b.Project.Direction(codes[0], codes[1]); err == nil { // a project in other languages has nothing to add
		b.languages = [2]*token.Language{b.Project.Language(from), b.Project.Language(to)}
		for _, row := range tables.Rows {
			source, hasSource := row.Word(from)
			target, hasTarget := row.Word(to)
			if hasSource && hasTarget {
				b.known = append(b.known, align.Term{Source: strings.TrimSuffix(source.Text, phrase.Joint), Target: strings.TrimSuffix(target.Text, phrase.Joint)})
			}
		}
	}
	return nil
}
