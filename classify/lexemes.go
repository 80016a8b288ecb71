package classify

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/split"
)

// Vocabulary is the lexemes of some pairs, and where each is used.
type Vocabulary struct {
	Languages [2]*token.Language // source and target
	Pairs     []align.Pair       // with their firm links only
	Uses      [][]Use            // for each pair, in source order
	Lexemes   []Lexeme
}

// Lexeme is a word or term with its translation, in all their forms.
type Lexeme struct {
	Forms    [2]string // the commonest, in the source and the target language
	Count    int       // of its uses
	Function bool      // it is an article, a preposition or the like, which entries spell out
	// Category is shared by the lexemes that stand between like neighbours. It is 0 for those that are too rare to tell.
	Category int
	Class    string // as [Vocabulary.Classify] sets it; "" if it has none
}

// Use is a lexeme in one pair.
type Use struct {
	align.Block
	Pair, Lexeme int
	Forms        [2]string // as they stand in the source and the target
}

// Lexemes finds the words of some linked pairs. Forms that share a stem and a translation are one lexeme.
func Lexemes(pairs []align.Pair, from, to *token.Language) *Vocabulary {
	v := &Vocabulary{Uses: make([][]Use, len(pairs))}
	v.Languages = [2]*token.Language{withFunctionWords(from, pairs, source), withFunctionWords(to, pairs, target)}
	v.Pairs = firmLinks(pairs, v.Languages)
	blocks := make([][]align.Block, len(pairs))
	for i := range v.Pairs {
		blocks[i] = leastBlocks(&v.Pairs[i])
	}
	sealCompounds(v.Pairs, blocks)
	sealTerms(v.Pairs, blocks, v.Languages[source])
	for i := range v.Pairs {
		for _, b := range blocks[i] {
			u := Use{Block: b, Pair: i}
			for side, lang := range v.Languages {
				r := rangeOf(b, side)
				u.Forms[side] = token.Plain(segment.Text(lang, wordsOf(&v.Pairs[i], side)[r.Start:r.End]))
			}
			v.Uses[i] = append(v.Uses[i], u)
		}
	}
	v.settleSpellings()
	v.groupForms()
	v.categorise()
	return v
}

// Leaves returns the content words of each pair, for [split.Trees].
func (v *Vocabulary) Leaves() [][]split.Leaf {
	leaves := make([][]split.Leaf, len(v.Uses))
	for u := range v.all {
		if x := &v.Lexemes[u.Lexeme]; !x.Function {
			leaves[u.Pair] = append(leaves[u.Pair], split.Leaf{Block: u.Block, Category: x.Category})
		}
	}
	return leaves
}

// all yields every use.
func (v *Vocabulary) all(yield func(*Use) bool) {
	for i := range v.Uses {
		for n := range v.Uses[i] {
			if !yield(&v.Uses[i][n]) {
				return
			}
		}
	}
}

// settleSpellings gives each form the capitals that it has elsewhere, where its own mean nothing:
// in the source, which is matched without them, and at the start of a translation.
func (v *Vocabulary) settleSpellings() {
	var spellings [2]map[string]map[string]int
	for side := range spellings {
		spellings[side] = map[string]map[string]int{}
		for u := range v.all {
			key := token.Fold(u.Forms[side])
			if spellings[side][key] == nil {
				spellings[side][key] = map[string]int{}
			}
			if start := rangeOf(u.Block, side).Start; start > 0 && (side == source || v.Pairs[u.Pair].Target[start-1].Kind != token.Mark) {
				spellings[side][key][u.Forms[side]]++
			}
		}
	}
	inMarks := map[string]bool{} // a capital after a bracket says nothing either
	for u := range v.all {
		inMarks[token.Fold(u.Forms[target])] = inMarks[token.Fold(u.Forms[target])] || u.Target.Start > 0
	}
	for u := range v.all {
		for side, form := range u.Forms {
			key := token.Fold(form)
			if inside := spellings[side][key]; side == source || u.Target.Start == 0 {
				switch {
				case inside[key] > 0 && (side == source || !v.Languages[side].CapitalNouns):
					u.Forms[side] = key
				case len(inside) > 0:
					u.Forms[side] = commonest(inside)
				case side == target && inMarks[key] && !v.Languages[side].CapitalNouns && text.LowerAfterFirst(form):
					u.Forms[side] = key
				}
			}
		}
	}
}

// pairing is a source form with a target form.
type pairing struct {
	forms  [2]string
	count  int
	lexeme int
}

// groupForms makes the lexemes. The commonest pairings come first, and each other one joins the
// first that differs from it only by inflection.
func (v *Vocabulary) groupForms() {
	index := map[[2]string]*pairing{}
	var pairings []*pairing
	for u := range v.all {
		if index[u.Forms] == nil {
			index[u.Forms] = &pairing{forms: u.Forms}
			pairings = append(pairings, index[u.Forms])
		}
		index[u.Forms].count++
	}
	slices.SortStableFunc(pairings, func(a, b *pairing) int { return b.count - a.count })
	endings := countEndings(pairings)
	byStart := map[[2]string][]*pairing{}
	for _, p := range pairings {
		start := [2]string{opening(p.forms[source]), opening(p.forms[target])}
		if n := slices.IndexFunc(byStart[start], func(other *pairing) bool { return endings.oneLexeme(p.forms, other.forms) }); n >= 0 {
			p.lexeme = byStart[start][n].lexeme
		} else {
			p.lexeme, v.Lexemes = len(v.Lexemes), append(v.Lexemes, Lexeme{Forms: p.forms, Function: functionWords(v.Languages[source], p.forms[source])})
		}
		v.Lexemes[p.lexeme].Count += p.count
		byStart[start] = append(byStart[start], p)
	}
	for u := range v.all {
		u.Lexeme = index[u.Forms].lexeme
	}
}

// bare returns a text in small letters and without accents, so that an umlaut hides no stem.
func bare(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(token.Fold(s)))
}

// opening returns the letters that all forms of a word share.
func opening(form string) string {
	letters := []rune(bare(form))
	return string(letters[:min(len(letters), leastStem)])
}

const (
	// leastStem is the fewest letters that two forms share, and longestEnding the most that follow
	// them. The two words also share a translation, so these can be generous.
	leastStem, longestEnding = 2, 6
	// minEndingStems is how many stems must show a pair of endings for it to be an inflection.
	minEndingStems = 2
)

// akin reports whether two texts could be forms of one word, and returns the endings of the words that differ.
func akin(a, b string) (endings string, ok bool) {
	x, y := strings.Fields(bare(a)), strings.Fields(bare(b))
	if len(x) != len(y) {
		return "", false
	}
	for i := range x {
		change := text.ChangeBetween(x[i], y[i])
		shared := utf8.RuneCountInString(change.Stem(x[i]))
		cut, add := utf8.RuneCountInString(change.Cut), utf8.RuneCountInString(change.Add)
		if x[i] != y[i] && (shared < leastStem || max(cut, add) > longestEnding || min(cut, add) > shared || max(cut, add) > shared+2) {
			return "", false
		}
		if x[i] != y[i] {
			endings += min(change.Cut, change.Add) + "/" + max(change.Cut, change.Add) + " "
		}
	}
	return endings, true
}

// endingCounts holds how many stems of each language show each pair of endings. An ending that is a
// word by itself makes a compound, and has the count [compoundEnding].
type endingCounts [2]map[string]int

const compoundEnding = -1

func countEndings(pairings []*pairing) endingCounts {
	counts, seen := endingCounts{{}, {}}, [2]map[[2]string]bool{{}, {}}
	byStart := map[[2]string][]*pairing{}
	for _, p := range pairings {
		start := [2]string{opening(p.forms[source]), opening(p.forms[target])}
		for _, other := range byStart[start] {
			inSource, ok := akin(p.forms[source], other.forms[source])
			inTarget, also := akin(p.forms[target], other.forms[target])
			for side, endings := range [...]string{inSource, inTarget} {
				if both := [2]string{min(p.forms[side], other.forms[side]), max(p.forms[side], other.forms[side])}; ok && also && !seen[side][both] {
					seen[side][both] = true
					counts[side][endings]++
				}
			}
		}
		byStart[start] = append(byStart[start], p)
	}
	for _, p := range pairings {
		for side, form := range p.forms {
			if word := bare(form); utf8.RuneCountInString(word) >= stemLetters {
				counts[side]["/"+word+" "] = compoundEnding
			}
		}
	}
	return counts
}

// oneLexeme reports whether two pairings differ only by inflection. Where both sides differ, as
// with attack and attach, the endings of one side must also be those of other words.
func (c endingCounts) oneLexeme(a, b [2]string) bool {
	if strings.HasSuffix(a[source], phrase.Joint) != strings.HasSuffix(b[source], phrase.Joint) {
		return false
	}
	inSource, ok := akin(a[source], b[source])
	inTarget, also := akin(a[target], b[target])
	if c[source][inSource] == compoundEnding || c[target][inTarget] == compoundEnding {
		return false
	}
	return ok && also && (inSource == "" || inTarget == "" || c[source][inSource] >= minEndingStems || c[target][inTarget] > minEndingStems)
}

// byCount returns the numbers of the lexemes, commonest first.
func (v *Vocabulary) byCount() []int {
	order := make([]int, len(v.Lexemes))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(v.Lexemes[b].Count, v.Lexemes[a].Count) })
	return order
}
