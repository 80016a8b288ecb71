package candidate

import (
	"cmp"
	"crypto/sha256"
	"encoding/base32"
	"slices"
	"strconv"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
)

// idLength trades typing against collisions. Ten characters are 50 bits, so that two of
// 100,000 candidates share an ID in one project of 200,000.
const idLength = 10

// idEncoding leaves out the letters that are easily read as digits.
var idEncoding = base32.NewEncoding("0123456789abcdefghjkmnpqrstvwxyz")

// EntryID identifies what an entry says. Its name, weights and comments, the order of its
// languages and features, and the names of its variables make no difference.
//
// Given languages, it identifies what the entry says in those alone. An entry that has gained
// a third language is thus still known by the ID under which it was approved.
func EntryID(e *ale.Entry, languages ...string) string {
	patterns := make([]*ale.Pattern, 0, 4)
	for i := range e.Patterns {
		if p := &e.Patterns[i]; p.Lang == "" || among(languages, p.Lang) {
			patterns = append(patterns, p)
		}
	}
	slices.SortStableFunc(patterns, func(a, b *ale.Pattern) int { return cmp.Compare(a.Lang, b.Lang) })
	c := content{bytes: make([]byte, 0, 256)}
	for _, p := range patterns {
		c.mark(p.Prohibited, '~')
		c.text(p.Lang)
		c.sequence(p.Constituents)
	}
	c.text(e.Message)
	c.sequence(e.Repair)
	return c.id()
}

// RowID identifies a row by its words. Class, part of speech and gender are left out, because
// relearning may induce them differently, and a rejected translation must stay rejected.
// A row of one word says nothing but its class, so there the class counts.
//
// Given languages, it identifies the row's words in those alone.
func RowID(r *lexicon.Row, languages ...string) string {
	words := slices.DeleteFunc(slices.Clone(r.Words), func(w lexicon.Word) bool { return !among(languages, w.Lang) })
	slices.SortFunc(words, func(a, b lexicon.Word) int { return cmp.Compare(a.Lang, b.Lang) })
	c := content{bytes: append(make([]byte, 0, 64), "row"...)}
	for _, w := range words {
		c.text(w.Lang)
		c.text(w.Text)
	}
	if len(words) == 1 {
		c.text(r.Class)
	}
	return c.id()
}

// Identify returns the ID that the candidate's entry or row gives it.
func (c *Candidate) Identify() (id string) {
	if c.IsUpgrade() {
		return c.upgradeID()
	}
	if c.Kind == Fragment {
		id = FragmentMark
	}
	if c.Entry != nil {
		return id + EntryID(c.Entry)
	}
	return id + RowID(c.Row)
}

// FragmentMark opens the ID of a fragment, which may say the same as a candidate in the queue.
const FragmentMark = "~"

func among(languages []string, lang string) bool {
	return len(languages) == 0 || slices.Contains(languages, lang)
}

// content is the canonical form that is hashed. Decisions are stored under the result,
// so it belongs to the project format and must never change.
type content struct {
	bytes     []byte
	variables []string // in order of first appearance
}

func (c *content) id() string {
	sum := sha256.Sum256(c.bytes)
	return idEncoding.EncodeToString(sum[:idLength])[:idLength]
}

func (c *content) text(s string) { c.bytes = append(append(c.bytes, token.Plain(s)...), 0) }

func (c *content) mark(set bool, mark byte) {
	if set {
		c.bytes = append(c.bytes, mark)
	}
}

// variable writes a variable as its number, so that its name makes no difference.
func (c *content) variable(name string) {
	if name != "" && name != ale.Regent {
		if !slices.Contains(c.variables, name) {
			c.variables = append(c.variables, name)
		}
		name = strconv.Itoa(slices.Index(c.variables, name))
	}
	c.text(name)
}

func (c *content) sequence(constituents []ale.Constituent) {
	c.bytes = append(c.bytes, '[')
	for i := range constituents {
		k := &constituents[i]
		c.bytes = append(c.bytes, '0'+byte(k.Kind))
		c.mark(k.Regent, 1)
		c.mark(k.Repeated, 2)
		c.text(k.Text)
		c.variable(k.Variable)
		features := k.Features
		if len(features) > 1 {
			features = slices.Clone(features)
			slices.SortStableFunc(features, func(a, b ale.Feature) int { return cmp.Compare(a.Name, b.Name) })
		}
		for _, f := range features {
			c.text(f.Name)
			c.variable(f.Variable)
		}
		c.sequence(k.Members)
	}
	c.bytes = append(c.bytes, ']')
}
