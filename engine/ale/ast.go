// Package ale reads and writes Augmented Lexical Entries, the rules of a grammar.
//
// Text goes in and a syntax tree comes out, or the other way round. Nodes keep their
// positions and comments, so a file survives parsing and printing. The notation is that of
// Table 3.1 in Lehtola's thesis; docs/ale.md describes it and what alewright adds to it.
package ale

// Pos is a place in a file. Line and Column count from 1, Column in characters.
// The zero Pos belongs to nodes that were built rather than parsed.
type Pos struct {
	File         string
	Line, Column int
}

// File is one parsed .ale file.
type File struct {
	Name     string
	Source   string // the text that was parsed, as UTF-8; empty if the file was built
	Entries  []*Entry
	Comments []string // the comment lines after the last entry
}

// Entry relates one pattern in each of its languages, or prohibits some.
type Entry struct {
	Pos        Pos
	Start, End int      // byte offsets in the file's Source of the opening bracket and past the closing one
	Comments   []string // the comment lines above the entry, each with its #; "" is a blank line
	Remark     string   // the comment that follows the entry on its last line
	Name       string   // hierarchical, with its index if it has one: cloth.material.3
	Patterns   []Pattern
	Message    string        // shown by check, with (A) standing for matched text
	Repair     []Constituent // what check --fix writes; nil if there is no repair
	Weights    []Weight      // none on a hand-written entry
}

// Weight is the evidence for a learned entry: [weight 0.86 seen 12].
type Weight struct {
	Lang  string  // the language whose pattern this weighs; empty for the entry as a whole
	Value float64 // in (0, 1]
	Seen  int     // past sentences that bear the entry out; not printed when it is 1
}

// Pattern is an expression in one language, or in all of them if Lang is empty.
type Pattern struct {
	Pos          Pos
	Lang         string
	Prohibited   bool // written ~lang
	Constituents []Constituent
}

// Kind says what a constituent matches.
type Kind uint8

// The kinds of constituent.
const (
	Slot      Kind = iota // any unit that has the features: (A){noun}, {conjAND}, (A)
	Literal               // the tokens of Text as they stand: of, "(approx."
	Lexeme                // any form of the word Text: swim{verb}
	Tag                   // a token with the tag Text: tag_number(X)
	Reference             // a unit that the entry or group named Text matched: property.expr
	AnyOrder              // Members in any order: < a b >
	Join                  // no space here, and inside a word a compound joint: +
	Space                 // a space here, whatever the language's habit: _
)

// Regent is the variable name that stands for the regent, as in number(^).
const Regent = "^"

// Constituent is one element of a pattern.
type Constituent struct {
	Pos      Pos
	Kind     Kind
	Regent   bool // marked ^
	Repeated bool // followed by .., so one or more
	Text     string
	Variable string // the binding, if any
	Features []Feature
	Members  []Constituent // of an AnyOrder
}

// Feature is a value that a constituent must have, such as ptv, or, when Variable is set,
// a type in which it agrees with another constituent, such as gender(B).
type Feature struct {
	Pos      Pos
	Name     string
	Variable string
}
