package review

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project/queue"
)

// rules is the approved entries and rows, each in the form of a candidate, with the bank's evidence for it.
type rules struct {
	entries, rows []candidate.Candidate
	byID          map[string]*candidate.Candidate // also by their IDs in the session's two languages
}

func (v *view) readRules() (*rules, error) {
	files, grammarErr := v.Grammar()
	tables, tablesErr := v.Tables()
	s, err := v.bankCandidates()
	if err := cmp.Or(grammarErr, tablesErr, err); err != nil {
		return nil, err
	}
	forms := map[[2]string][]lexicon.Form{}
	for _, f := range tables.Forms {
		forms[[2]string{f.Lang, f.Lexeme}] = append(forms[[2]string{f.Lang, f.Lexeme}], f)
	}
	r := &rules{byID: map[string]*candidate.Candidate{}, rows: make([]candidate.Candidate, len(tables.Rows))}
	// fill makes c the entry or the row, with the evidence of the candidate that it was approved from.
	fill := func(c *candidate.Candidate, entry *ale.Entry, row *lexicon.Row) {
		c.Entry, c.Row = entry, row
		id := v.bankID(c)
		if known := s.byID[id]; known != nil {
			*c = *known
		}
		c.Entry, c.Row, c.Forms, c.Features, c.Needs, c.Replaces = entry, row, nil, nil, nil, ""
		c.ID = c.Identify()
		r.byID[id], r.byID[c.ID] = cmp.Or(r.byID[id], c), cmp.Or(r.byID[c.ID], c)
	}
	var entries []*ale.Entry
	for _, f := range files {
		entries = append(entries, f.Entries...)
	}
	r.entries = make([]candidate.Candidate, len(entries))
	for i, e := range entries {
		fill(&r.entries[i], e, nil)
	}
	for i := range tables.Rows {
		c := &r.rows[i]
		fill(c, nil, &tables.Rows[i])
		c.Kind = candidate.Word
		for _, w := range c.Row.Words {
			c.Forms = append(c.Forms, forms[[2]string{w.Lang, w.Text}]...)
		}
	}
	return r, nil
}

// bankID is the ID of what a rule says in the session's two languages.
func (v *view) bankID(c *candidate.Candidate) string {
	if c.Row != nil {
		return candidate.RowID(c.Row, v.from.Code, v.to.Code)
	}
	return candidate.EntryID(c.Entry, v.from.Code, v.to.Code)
}

// Browse chooses from the approved entries, or from the words.
type Browse struct {
	Words bool   `json:"words"`
	Group string `json:"group"` // a group of entries, or a class with those below it
	Text  string `json:"text"`  // in the wording, the name or a form; or an ID
	Limit int    `json:"limit"`
}

// Listing is a page of entries or words, with the tree of all their groups or classes.
type Listing struct {
	Items []Brief  `json:"items"`
	More  int      `json:"more"`
	Total int      `json:"total"` // whatever was chosen
	Tree  []Branch `json:"tree"`  // each before those below it
}

// Branch is a group of entries or a class of words.
type Branch struct {
	Name  string `json:"name"`
	Depth int    `json:"depth"`
	Count int    `json:"count"` // with those below it
}

// Browse lists approved entries or words in the order of their files.
func (sess *Session) Browse(b Browse) (Listing, error) {
	v, err := sess.now()
	if err != nil {
		return Listing{}, err
	}
	r, rulesErr := v.rules()
	words, err := v.Lexicon()
	if err := cmp.Or(rulesErr, err); err != nil {
		return Listing{}, err
	}
	all := r.entries
	if b.Words {
		all = r.rows
	}
	const separator = "\x00" // sorts a branch before those below it, and those before its next sibling
	listing, counts := Listing{Total: len(all), Tree: []Branch{}}, map[string]int{}
	var chosen []candidate.Candidate
	for i := range all {
		path := lineage(&all[i], words)
		for depth := range path {
			counts[strings.Join(path[:depth+1], separator)]++
		}
		if (b.Group == "" || slices.Contains(path, b.Group)) && (holds(&all[i], b.Text) || r.byID[b.Text] == &all[i]) {
			chosen = append(chosen, all[i])
		}
	}
	for _, key := range slices.Sorted(maps.Keys(counts)) {
		path := strings.Split(key, separator)
		listing.Tree = append(listing.Tree, Branch{path[len(path)-1], len(path) - 1, counts[key]})
	}
	chosen, listing.More = page(chosen, b.Limit)
	listing.Items, err = v.briefs(chosen...)
	return listing, err
}

// lineage returns an entry's groups or a word's classes, the widest first.
func lineage(c *candidate.Candidate, words *lexicon.Lexicon) (path []string) {
	if c.Entry != nil {
		for name := range c.Entry.Names() {
			if indexed := strings.HasSuffix(strings.TrimRight(name, "0123456789"), "."); !indexed {
				path = append(path, name)
			}
		}
	} else {
		for class, _ := words.Value(c.Row.Class); class != lexicon.None; class = words.Parent(class) {
			path = append(path, words.Name(class))
		}
	}
	slices.Reverse(path)
	return path
}

// holds reports whether a rule has a text in its wording, its name or one of its forms.
func holds(c *candidate.Candidate, text string) bool {
	text = token.Fold(strings.TrimSpace(text))
	has := func(s string) bool { return strings.Contains(token.Fold(s), text) }
	switch {
	case text == "":
		return true
	case c.Entry != nil:
		return has(c.Entry.Name) || queue.Filter{Word: text}.Accepts(c) || slices.ContainsFunc(c.Entry.Patterns, func(p ale.Pattern) bool { return has(p.String()) })
	}
	return slices.ContainsFunc(c.Row.Words, func(w lexicon.Word) bool { return has(w.Text) }) ||
		slices.ContainsFunc(c.Forms, func(f lexicon.Form) bool { return has(f.Text) })
}
