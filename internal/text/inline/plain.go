package inline

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/internal/text/code"
	"github.com/alewright/alewright/internal/text/runes"
)

// Runs cuts t before and after each Break. Joined again, the runs give t.
func (t Text) Runs() []Text {
	var runs []Text
	start := 0
	for i, p := range t {
		if p.Kind == Break {
			if start < i {
				runs = append(runs, t[start:i])
			}
			runs = append(runs, t[i:i+1])
			start = i + 1
		}
	}
	if start < len(t) {
		runs = append(runs, t[start:])
	}
	return runs
}

// Plain returns a text and its translation as learning sees them: no paired codes,
// the same placeholder for a standalone code on both sides, and a line for each run.
func Plain(source, target Text) (string, string) {
	names := newPlaceholders(source, target)
	side := func(t Text) string {
		clear(names.seen)
		t, _ = t.expand()
		var lines []string
		flows := t.flows()
		for _, run := range t.Runs() {
			if !run.Blank() {
				lines = append(lines, strip(run, flows, names).plain)
			}
		}
		return strings.Join(lines, "\n")
	}
	return withoutMnemonics(side(source), side(target))
}

// withoutMnemonics takes the mnemonics out of a message and its translation, if either surely has
// one, or each may have one in a different word and one of those follows a single capital: "E&xit".
func withoutMnemonics(source, target string) (string, string) {
	s, inSource := code.FindMnemonic(source)
	t, inTarget := code.FindMnemonic(target)
	early := func(text string, m code.Mnemonic) bool { return m.At == 1 && unicode.IsUpper(runes.First(text)) }
	if !s.Certain && !t.Certain && (!inSource || !inTarget || s.Word == t.Word || !early(source, s) && !early(target, t)) {
		return source, target
	}
	if inSource {
		source = s.Remove(source)
	}
	if inTarget {
		target = t.Remove(target)
	}
	return code.WithoutAppendedMnemonic(source), code.WithoutAppendedMnemonic(target)
}

// flows reports whether t is laid out by HTML blocks, so that a line end is only a space.
func (t Text) flows() bool {
	return slices.ContainsFunc(t, func(p Piece) bool {
		return p.Kind == Break && !p.textual || p.Kind == Chars && p.Raw != "" && !p.embedded
	})
}

// placeholders names standalone codes {1}, {2} and so on, avoiding names that the text uses itself.
type placeholders struct {
	texts []Text
	taken map[string]bool
	names map[occurrence]string
	seen  map[string]int
	last  int
}

// occurrence is the nth code with some ID in a text.
type occurrence struct {
	id string
	n  int
}

var placeholder = regexp.MustCompile(`\{\d+\}`)

func newPlaceholders(texts ...Text) *placeholders { return &placeholders{texts: texts} }

// name returns the placeholder for the next code of a text. The nth code with some ID has one name in all the texts.
func (ph *placeholders) name(p Piece) string {
	if ph.names == nil {
		ph.taken, ph.names, ph.seen = map[string]bool{}, map[occurrence]string{}, map[string]int{}
		for _, t := range ph.texts {
			for _, name := range placeholder.FindAllString(t.String(), -1) {
				ph.taken[name] = true
			}
		}
	}
	key := occurrence{p.ID, ph.seen[p.ID]}
	ph.seen[p.ID]++
	for ph.names[key] == "" {
		ph.last++
		if name := "{" + strconv.Itoa(ph.last) + "}"; !ph.taken[name] {
			ph.names[key] = name
		}
	}
	return ph.names[key]
}

// A Span is a range of bytes.
type Span struct{ Start, End int }

func (s Span) overlaps(t Span) bool { return s.Start < t.End && t.Start < s.End }

// stripped is a run taken apart.
type stripped struct {
	before, after Text // white space and codes around the words; they stay where they are
	plain         string
	codes         []taken // in the order of the source, so a pair comes before what it encloses
	seams         []int   // where only a tag parted two words or numbers, so that a space was put in
	numbersParted bool    // with NoSpace
}

// taken is a pair of codes, or a standalone one, that was taken out of a run.
type taken struct {
	open, close Piece
	name        string // the placeholder of a standalone code
	span        Span   // what it encloses, or its placeholder, in the plain text
	parent      int    // the enclosing pair, or -1
}

var spaces = regexp.MustCompile(`[ \t\r\n]+`)

// strip takes apart a run that is not blank. If it flows, each stretch of white space becomes one space.
func strip(run Text, flows bool, names *placeholders) stripped {
	if len(run) == 1 && !flows {
		lead, words, trail := cutSpace(run[0].Text)
		return stripped{before: Of(lead), plain: words, after: Of(trail)}
	}
	run = run.withEdgesApart()
	partners := run.Partners()
	first, last := run.core(partners)
	s := stripped{before: run[:first], after: run[last+1:]}
	var plain []byte
	parent := -1
	for i := first; i <= last; i++ {
		switch p, at := run[i], len(plain); {
		case p.Kind == Chars:
			chars := p.Text
			if flows {
				chars = spaces.ReplaceAllString(chars, " ")
			}
			if at == 0 || plain[at-1] == ' ' {
				chars = strings.TrimLeft(chars, " ")
			}
			if i > first && run[i-1].Kind != Chars {
				plain = s.part(plain, run[i-1], chars)
			}
			plain = append(plain, chars...)
		case partners[i] > i:
			s.codes = append(s.codes, taken{open: p, close: run[partners[i]], span: Span{at, at}, parent: parent})
			parent = len(s.codes) - 1
		case partners[i] >= 0:
			s.codes[parent].span.End = at
			parent = s.codes[parent].parent
		default:
			name := names.name(p)
			plain = append(plain, name...)
			s.codes = append(s.codes, taken{open: p, name: name, span: Span{at, len(plain)}, parent: parent})
		}
	}
	s.plain = string(plain)
	return s
}

// NoSpace parts two numbers, where a space would make them one with its thousands set off.
const NoSpace = "\u200b"

// maxFragment is the most letters that a tag sets off inside a word, as a raised capital or an ending.
const maxFragment = 2

// part appends what keeps the text before a tag from running into the characters after it:
// 199<sup>99</sup> is two numbers. <b>S</b>hirt stays one word.
func (s *stripped) part(plain []byte, tag Piece, chars string) []byte {
	tail := string(plain[max(0, len(plain)-utf8.UTFMax*(maxFragment+1)):])
	left, right := runes.Last(tail), runes.First(chars)
	touching := runes.InWord(left) && runes.InWord(right)
	if runes.Cased(left) && unicode.IsLower(right) && tag.ID != "sup" && tag.ID != "sub" {
		letters := func(whole, rest string) int { return utf8.RuneCountInString(whole) - utf8.RuneCountInString(rest) }
		touching = min(letters(tail, strings.TrimRightFunc(tail, runes.Cased)), letters(chars, strings.TrimLeftFunc(chars, runes.Cased))) > maxFragment
	}
	if touching {
		s.seams = append(s.seams, len(plain))
	}
	switch {
	case unicode.IsDigit(runes.Last(strings.TrimSpace(tail))) && unicode.IsDigit(runes.First(strings.TrimSpace(chars))):
		s.numbersParted = true
		return append(plain, NoSpace...)
	case touching:
		return append(plain, ' ')
	}
	return plain
}

// core returns the first and last piece of what is left of a run once white space, standalone
// codes that stand for no word, and pairs that enclose all or none of the words are peeled off it.
func (t Text) core(partners []int) (first, last int) {
	first, last = t.words()
	first, last = t.reach(first, -1, partners), t.reach(last, +1, partners)
	lo, hi := first, last
	for i := lo; i <= hi; i++ {
		if partners[i] >= 0 {
			first, last = min(first, partners[i]), max(last, partners[i])
		}
	}
	return first, last
}

// reach moves from the outermost word over the codes that are spaced like words, such as a
// variable or a protected name. A translation may want those in another place.
func (t Text) reach(edge, step int, partners []int) int {
	spaced := false
	for i := edge + step; 0 <= i && i < len(t); i += step {
		switch p := t[i]; {
		case p.Kind == Chars:
			spaced = spaced || p.Text != ""
		case partners[i] >= 0:
		case !spaced || p.Kind != Single || voidTags[p.ID] || p.ID == comment:
			return edge
		default:
			edge, spaced = i, false
		}
	}
	return edge
}

// words returns the first and the last piece that is not blank.
func (t Text) words() (first, last int) {
	for t[first : first+1].Blank() {
		first++
	}
	for last = len(t) - 1; t[last : last+1].Blank(); {
		last--
	}
	return first, last
}

// withEdgesApart makes pieces of the white space before the first word and after the last.
func (t Text) withEdgesApart() Text {
	first, last := t.words()
	t = slices.Clone(t)
	lead, _, _ := cutSpace(t[first].Text)
	_, _, trail := cutSpace(t[last].Text)
	t[first].Text = t[first].Text[len(lead):]
	t[last].Text = strings.TrimSuffix(t[last].Text, trail)
	return slices.Concat(t[:first], Of(lead), t[first:last+1], Of(trail), t[last+1:])
}

func cutSpace(s string) (lead, words, trail string) {
	rest := strings.TrimLeftFunc(s, unicode.IsSpace)
	words = strings.TrimRightFunc(rest, unicode.IsSpace)
	return s[:len(s)-len(rest)], words, rest[len(words):]
}
