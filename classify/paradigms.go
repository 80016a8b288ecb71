package classify

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/featuretree"
)

const (
	// minStem is the fewest letters that two forms of a word share. Fewer joins unrelated words.
	minStem = 3
	// longestCut and longestEnding are the most letters that a lexeme loses and gains in a form.
	// More would find consonant gradation, and take compounds for forms.
	longestCut, longestEnding = 2, 4
	// minLexemes is how many lexemes must take an ending for it to be a feature.
	minLexemes = 4
	// formBytes bounds what forms add to the tables. Those of the rarest words are left out.
	formBytes = 12_000
)

// changeBetween fails unless the two words share a stem, and the form has an ending.
func changeBetween(lexeme, form string) (text.SuffixChange, bool) {
	c := text.ChangeBetween(lexeme, form)
	stem, cut, add := utf8.RuneCountInString(c.Stem(lexeme)), utf8.RuneCountInString(c.Cut), utf8.RuneCountInString(c.Add)
	// Where several letters give way to as many, either word could be the lexeme, and the ending gets a wrong name.
	return c, stem >= max(minStem, add) && cut <= longestCut && add > 0 && add <= longestEnding && (cut <= 1 || add > cut)
}

// variant is a form and its lexeme, each in a row of its own.
type variant struct {
	lexicon.Form
	change  text.SuffixChange
	rows    [2]int // the candidates of the lexeme and the form
	support int
}

// findParadigms makes one lexeme of the forms that share a stem and a translation. The line of
// forms.tsv comes with whichever of the two rows is later in the queue.
func (in *induction) findParadigms() {
	variants := slices.Concat(in.variants(in.to, in.from), in.variants(in.from, in.to))
	languageOf := map[string]string{}
	for _, f := range in.forms() {
		for _, value := range f.Features {
			languageOf[value] = f.Lang
		}
	}
	for i := range variants {
		variants[i].Features = []string{in.declareEnding(variants[i].Lang, variants[i].change.Add, languageOf)}
	}
	slices.SortStableFunc(variants, func(a, b variant) int { return b.support - a.support })
	budget := formBytes
	for _, v := range variants {
		if budget -= len(v.Lang+v.Lexeme+v.Features[0]+v.Text) + len("\t\t\t\n"); budget < 0 {
			return
		}
		c := &in.candidates[max(v.rows[0], v.rows[1])]
		c.Forms = append(c.Forms, v.Form)
		c.Features = featuretree.Union(c.Features, []lexicon.Feature{baseForm(v.Lang), in.tree[v.Features[0]]})
	}
}

// baseForm is the first value of a language's endings, and thus their default.
func baseForm(lang string) lexicon.Feature {
	return lexicon.Feature{Value: lang + "-base", Type: lang + "-ending"}
}

// declareEnding returns the feature for an ending. A value has one type, so where two languages
// have the same ending, the second adds its code.
func (in *induction) declareEnding(lang, ending string, languageOf map[string]string) string {
	f := lexicon.Feature{Value: "-" + ending, Type: baseForm(lang).Type}
	other, taken := in.tree[f.Value]
	if _, marked := in.tree[f.Value+"-"+lang]; marked || taken && other.Type != f.Type && languageOf[f.Value] != lang { // its type may have been renamed
		f.Value += "-" + lang
	}
	in.tree.Add(f)
	return f.Value
}

// variants returns the forms of one language whose endings recur. Each has one lexeme, which is
// not itself a form, and a lexeme has one form for an ending.
func (in *induction) variants(lang, other string) []variant {
	found := in.related(lang, other)
	lexemes, seen := map[text.SuffixChange]int{}, map[[2]string]bool{}
	for _, v := range found {
		if pair := [2]string{v.Lexeme, v.Text}; !seen[pair] {
			seen[pair] = true
			lexemes[v.change]++
		}
	}
	// The shortest lexemes come first, so that they take the forms.
	slices.SortStableFunc(found, func(a, b variant) int {
		return cmp.Or(len(a.Lexeme)-len(b.Lexeme), lexemes[b.change]-lexemes[a.change])
	})
	isForm, isLexeme, filled := map[string]bool{}, map[string]bool{}, map[[2]string]bool{}
	take := func(lexeme, form, ending string) {
		isForm[form], isLexeme[lexeme], filled[[2]string{lexeme, ending}] = true, true, true
	}
	for _, f := range in.forms() {
		if c, _ := changeBetween(f.Lexeme, f.Text); f.Lang == lang {
			take(f.Lexeme, f.Text, c.Add)
		}
	}
	return slices.DeleteFunc(found, func(v variant) bool {
		if lexemes[v.change] < minLexemes || isForm[v.Text] || isForm[v.Lexeme] || isLexeme[v.Text] || filled[[2]string{v.Lexeme, v.change.Add}] {
			return true
		}
		take(v.Lexeme, v.Text, v.change.Add)
		return false
	})
}

// related returns every two rows whose words share a stem in one language, and are the same or
// share a stem in the other. The shorter word is the lexeme, and of two as long the commoner.
func (in *induction) related(lang, other string) (found []variant) {
	type cell struct {
		text, translation string
		row               int
	}
	written, ok := in.writtenWords(lang)
	if !ok {
		return nil
	}
	var cells []cell
	for i, c := range in.candidates {
		if c.Row != nil && c.Confidence >= minRowConfidence {
			w, _ := c.Row.Word(lang)
			if translation, _ := c.Row.Word(other); text.Plain(w.Text) && text.Plain(translation.Text) && !written[w.Text] {
				cells = append(cells, cell{w.Text, token.Fold(translation.Text), i})
			}
		}
	}
	slices.SortStableFunc(cells, func(a, b cell) int { return cmp.Compare(a.text, b.text) })
	heads := in.heads(lang)
	for i, a := range cells {
		letters := []rune(a.text)
		stem := string(letters[:min(len(letters), max(minStem, len(letters)-longestEnding))])
		for _, b := range cells[i+1:] {
			if !strings.HasPrefix(b.text, stem) {
				break
			}
			lexeme, form := a, b
			if cmp.Or(utf8.RuneCountInString(b.text)-len(letters), in.candidates[a.row].Support-in.candidates[b.row].Support) < 0 {
				lexeme, form = b, a
			}
			if c, ok := changeBetween(lexeme.text, form.text); ok && akin(a.translation, b.translation) && !heads[c.Add] {
				found = append(found, variant{
					Form: lexicon.Form{Lang: lang, Lexeme: lexeme.text, Text: form.text}, change: c, rows: [2]int{lexeme.row, form.row},
					support: min(in.candidates[a.row].Support, in.candidates[b.row].Support),
				})
			}
		}
	}
	return found
}

// heads returns the words that end a compound in a language, which are no endings.
func (in *induction) heads(lang string) map[string]bool {
	heads := map[string]bool{}
	for i := range in.pairs {
		words := in.pairs[i].Source
		if lang == in.to {
			words = in.pairs[i].Target
		}
		for at := 1; at < len(words); at++ {
			if words[at-1].Part() && words[at].Kind == token.Word {
				heads[words[at].Text] = true
			}
		}
	}
	return heads
}

// akin reports whether two words are the same, or one could be a form of the other.
func akin(a, b string) bool {
	_, forwards := changeBetween(a, b)
	_, backwards := changeBetween(b, a)
	return a == b || forwards || backwards
}

// writtenWords returns the words of a language that people put in the lexicon. It fails if any
// that has a part of speech has forms: the user's own morphology leaves no room for another.
func (in *induction) writtenWords(lang string) (written map[string]bool, ok bool) {
	written, parsed := map[string]bool{}, map[string]bool{}
	for _, row := range in.Tables.Rows {
		if w, has := row.Word(lang); has && (len(row.Weights) == 0 || row.POS != "") {
			written[w.Text], parsed[w.Text] = true, parsed[w.Text] || row.POS != ""
		}
	}
	return written, !slices.ContainsFunc(in.Tables.Forms, func(f lexicon.Form) bool { return f.Lang == lang && parsed[f.Lexeme] })
}
