package token

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/unicode/norm"
)

// FunctionWords are the words of a language that serve its grammar. Each list is of words in small
// letters, separated by spaces. Learning spells such words out in entries, and gives them no class.
type FunctionWords struct {
	Determiners string `toml:"determiners,omitempty"` // open a noun phrase
	Connectives string `toml:"connectives,omitempty"` // join two phrases
	Auxiliaries string `toml:"auxiliaries,omitempty"` // all the others
	// HeadFirst is set if a noun may come before the words that modify it.
	HeadFirst bool `toml:"head_first,omitempty"`
	// Genders is the most kinds of noun that adjectives and articles tell apart, or 0 if that is not known.
	Genders int `toml:"genders,omitempty"`
	// Caseless is set if a noun has the same form wherever it stands.
	Caseless bool `toml:"caseless,omitempty"`
	// BeforeVowel pairs words with their spellings before one of the Vowels, as le has l'.
	BeforeVowel [][2]string `toml:"before_vowel,omitempty"`
	Vowels      string      `toml:"vowels,omitempty"`
}

//go:embed function_words.toml
var functionWordsTOML []byte

var builtInFunctionWords = sync.OnceValue(func() map[string]FunctionWords {
	var words map[string]FunctionWords
	if err := toml.Unmarshal(functionWordsTOML, &words); err != nil {
		panic("token: the embedded function_words.toml is broken: " + err.Error())
	}
	return words
})

// merge returns f with the words of other added.
func (f FunctionWords) merge(other FunctionWords) FunctionWords {
	both := func(a, b string) string { return strings.TrimSpace(a + " " + b) }
	return FunctionWords{
		Determiners: both(f.Determiners, other.Determiners), Connectives: both(f.Connectives, other.Connectives),
		Auxiliaries: both(f.Auxiliaries, other.Auxiliaries), HeadFirst: f.HeadFirst || other.HeadFirst,
		Genders: cmp.Or(other.Genders, f.Genders), Caseless: f.Caseless || other.Caseless,
		BeforeVowel: slices.Concat(f.BeforeVowel, other.BeforeVowel), Vowels: f.Vowels + other.Vowels,
	}
}

// Role is what a word does in a phrase.
type Role uint8

// The roles. All but the first are those of [FunctionWords].
const (
	Content Role = iota
	Determiner
	Connective
	Auxiliary
)

func (f FunctionWords) roles() map[string]Role {
	roles := map[string]Role{}
	for role, list := range [...]string{Determiner: f.Determiners, Connective: f.Connectives, Auxiliary: f.Auxiliaries} {
		for word := range strings.FieldsSeq(list) {
			roles[Fold(word)] = Role(role)
		}
	}
	return roles
}

// Role returns the role of a word, however it is capitalised.
func (l *Language) Role(word string) Role { return l.roles[Fold(word)] }

// StartsWithVowel reports whether the words of BeforeVowel change their spelling before a word.
func (l *Language) StartsWithVowel(word string) bool {
	return word != "" && strings.ContainsRune(l.Vowels, first(norm.NFD.String(Fold(word))))
}
