package token

import (
	"cmp"
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"
)

// Habits are the facts about how a language is written.
type Habits struct {
	// Abbreviations end in a dot that ends no sentence, unless an opener follows.
	Abbreviations []string `toml:"abbreviations,omitempty"`
	// Openers are capitalised only at the start of a sentence, so they mark one even
	// after an abbreviation or with no space before them.
	Openers []string `toml:"openers,omitempty"`
	// Ordinals is set if a number and a dot make an ordinal, as in "3. Juni".
	Ordinals bool `toml:"ordinals,omitempty"`
	// Elision is set if an apostrophe belongs to the word before it, as in "l'été".
	Elision bool `toml:"elision,omitempty"`
	// Compounds is set if the language writes compounds as one word.
	Compounds bool `toml:"compounds,omitempty"`
	// CapitalNouns is set if every noun has a capital, which a compound takes from its last part.
	CapitalNouns bool `toml:"capital_nouns,omitempty"`
	// Marks are those that the language writes in place of their plain twins, as "。" for ".".
	// Of two for one twin, the first is written.
	Marks string `toml:"marks,omitempty"`
	// NoFullStop is set if a statement ends in no mark, as in Thai.
	NoFullStop bool `toml:"no_full_stop,omitempty"`
	// ScriptGap is "none" if no space parts a script without spaces from a number or from a word
	// of another script, as in Japanese. Otherwise it is "space", or empty.
	ScriptGap string `toml:"script_gap,omitempty"`
	// Decimal and Group are the separators in numbers.
	Decimal string `toml:"decimal,omitempty"`
	Group   string `toml:"group,omitempty"`
	// Percent is what follows the digits of a percentage: "%", or that after a space.
	// If it is empty, a percentage keeps the spacing of its source.
	Percent string `toml:"percent,omitempty"`
	// NoSpaceBefore, NoSpaceAfter and NoBreakBefore list the marks that are spaced so.
	NoSpaceBefore string `toml:"no_space_before,omitempty"`
	NoSpaceAfter  string `toml:"no_space_after,omitempty"`
	NoBreakBefore string `toml:"no_break_before,omitempty"`
	// Negations are the words, in lower case, whose loss reverses a meaning. Negatives may translate a negation and
	// need none; they are patterns such as "*less". A word in both negates unless an earlier one does, as "nor".
	// Two words in Negatives are a negation and what takes its force away: "ne que".
	Negations []string `toml:"negations,omitempty"`
	Negatives []string `toml:"negatives,omitempty"`
	// Repeats are the words, in lower case, that are rightly written twice in a row.
	Repeats []string `toml:"repeats,omitempty"`
	// Labels are the words after which a number names something, and keeps its dot: "version 3.1".
	Labels []string `toml:"labels,omitempty"`
	// CodePatterns are regular expressions for more that is to be copied as a placeholder is.
	// One that does not compile matches nothing.
	CodePatterns []string `toml:"code_patterns,omitempty"`
	FunctionWords
}

// Merge returns h with the lists of other added and its other facts, where it states them, preferred.
func (h Habits) Merge(other Habits) Habits {
	return Habits{
		Abbreviations: union(h.Abbreviations, other.Abbreviations),
		Openers:       union(h.Openers, other.Openers),
		Ordinals:      h.Ordinals || other.Ordinals,
		Elision:       h.Elision || other.Elision,
		Compounds:     h.Compounds || other.Compounds,
		CapitalNouns:  h.CapitalNouns || other.CapitalNouns,
		Marks:         cmp.Or(other.Marks, h.Marks),
		NoFullStop:    h.NoFullStop || other.NoFullStop,
		ScriptGap:     cmp.Or(other.ScriptGap, h.ScriptGap),
		Decimal:       cmp.Or(other.Decimal, h.Decimal),
		Group:         cmp.Or(other.Group, h.Group),
		Percent:       cmp.Or(other.Percent, h.Percent),
		NoSpaceBefore: cmp.Or(other.NoSpaceBefore, h.NoSpaceBefore),
		NoSpaceAfter:  cmp.Or(other.NoSpaceAfter, h.NoSpaceAfter),
		FunctionWords: h.merge(other.FunctionWords),
		NoBreakBefore: cmp.Or(other.NoBreakBefore, h.NoBreakBefore),
		Negations:     union(h.Negations, other.Negations),
		Negatives:     union(h.Negatives, other.Negatives),
		Repeats:       union(h.Repeats, other.Repeats),
		Labels:        union(h.Labels, other.Labels),
		CodePatterns:  union(h.CodePatterns, other.CodePatterns),
	}
}

func union(a, b []string) []string {
	all := slices.Concat(a, b)
	slices.Sort(all)
	return slices.Compact(all)
}

// Language tokenises, splits and spaces text by one set of habits. It is safe for concurrent use.
type Language struct {
	Code string
	Habits
	abbreviations map[string]bool // folded, without spaces
	openers       map[string]bool
	codePatterns  []*regexp.Regexp
	roles         map[string]Role
}

//go:embed languages.toml
var languagesTOML []byte

var builtIn = sync.OnceValue(func() map[string]Habits {
	var habits map[string]Habits
	if err := toml.Unmarshal(languagesTOML, &habits); err != nil {
		panic("token: the embedded languages.toml is broken: " + err.Error())
	}
	return habits
})

// For returns the language with the given code and its built-in habits.
// A language that has none gets those that most languages share.
func For(code string) *Language {
	tag := language.Make(code)
	if base, _, _ := tag.Raw(); base.String() == "no" { // the locale data knows Norwegian only by its two standards
		tag = language.MustParse("nb")
	}
	base, _, _ := tag.Raw()
	l := &Language{Code: code, Habits: builtIn()["default"]}
	l.FunctionWords = builtInFunctionWords()[base.String()]
	l.Decimal, l.Group = separators(tag)
	return l.With(builtIn()[base.String()])
}

// separators finds a language's number format by printing a number in it.
func separators(tag language.Tag) (decimal, group string) {
	printed := message.NewPrinter(tag).Sprint(number.Decimal(12345.5))
	marks := strings.FieldsFunc(printed, isDigit)
	if len(marks) != 2 {
		return ".", ","
	}
	return marks[1], marks[0]
}

// With returns the language with more habits merged in.
func (l *Language) With(habits Habits) *Language {
	with := &Language{Code: l.Code, Habits: l.Merge(habits), abbreviations: map[string]bool{}, openers: map[string]bool{}}
	with.roles = with.FunctionWords.roles()
	for _, a := range with.Abbreviations {
		a = strings.TrimSuffix(strings.ReplaceAll(Fold(a), " ", ""), ".") + "."
		with.abbreviations[a] = true
	}
	for _, o := range with.Openers {
		with.openers[o] = true
	}
	for _, p := range with.CodePatterns {
		if pattern, err := regexp.Compile(p); err == nil {
			with.codePatterns = append(with.codePatterns, pattern)
		}
	}
	return with
}

// Gap returns the white space that the language habitually puts between two tokens.
func (l *Language) Gap(left, right string) string {
	before, after := plainRune(twin(last(left))), plainRune(twin(first(right)))
	switch {
	case isMark(left) && strings.ContainsRune(l.NoSpaceAfter, before),
		isMark(right) && strings.ContainsRune(l.NoSpaceBefore, after),
		before == '\'' && !isMark(left), after == '\'' && !isMark(right),
		l.runsOn(left, right):
		return ""
	case isMark(right) && strings.ContainsRune(l.NoBreakBefore, after):
		return "\u00a0"
	}
	return " "
}

// isMark reports whether a token's text is one character that is no letter or digit.
func isMark(text string) bool {
	r := first(text)
	return len(text) == len(string(r)) && !isLetter(r) && !isDigit(r)
}
