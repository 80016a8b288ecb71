// Package lexicon holds a project's words: their translations, their forms and their features.
//
// Three tables go in: lexicon.tsv, forms.tsv and features.tsv, which docs/ale.md describes. [Parse]
// reads them, and a [Sheet] edits one without disturbing its other lines. [New] checks and indexes
// them. Out come the written forms of each word, and the form of a lexeme for given features,
// guessed by analogy where the tables lack it.
package lexicon

// Tables is the content of lexicon.tsv, forms.tsv and features.tsv.
type Tables struct {
	Rows     []Row
	Forms    []Form
	Features []Feature
}

// Row is one line of lexicon.tsv: a word in each of several languages.
type Row struct {
	Line    int // in the file; 0 for a row that is in none
	POS     string
	Class   string
	Words   []Word   // in column order, without the empty cells
	Weights []Weight // none on a hand-written row
}

// Word is one cell of a row. Text that ends in +, such as ull+, is the first part of a compound.
type Word struct {
	Lang     string
	Text     string
	Inherent []string // feature values, written jupe{fem}
}

// Weight is the evidence for a learned row, as for an entry.
type Weight struct {
	Lang  string  // the language whose cell this weighs; empty for the row as a whole
	Value float64 // in (0, 1]
	Seen  int     // past sentences that bear the row out
}

// Form is one line of forms.tsv.
type Form struct {
	Line     int
	Lang     string
	Lexeme   string
	Features []string
	Text     string
}

// Feature is one line of features.tsv. Values of the type "class" form a tree through Parent.
type Feature struct {
	Line                int
	Value, Type, Parent string
}
