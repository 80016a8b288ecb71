package engine

// Explanation says how a text was translated, sentence by sentence.
type Explanation struct {
	Source    string    `json:"source"`
	Target    string    `json:"target"`
	Sentences []Account `json:"sentences"`
}

// Account says how one sentence was translated, and why not otherwise.
type Account struct {
	Sentence
	// Derivation holds the units that make the sentence. There are several if no entry spans it.
	Derivation []Step `json:"derivation"`
	// Dependencies is the same analysis as trees of words, each below its regent.
	Dependencies []Dependency `json:"dependencies"`
	Bans         []Ban        `json:"bans,omitempty"`
	// Faults say what the translation loses, adds or changes, or what in the sentence can be read in two ways.
	Faults   []string     `json:"faults,omitempty"`
	Rivals   []Rival      `json:"rivals,omitempty"` // best first
	Misses   []Miss       `json:"misses,omitempty"` // nearest first
	Expected *Expectation `json:"expected,omitempty"`
}

// StepKind says what made a step of a derivation.
type StepKind string

// The kinds of step.
const (
	ByEntry   StepKind = "entry"
	ByWord    StepKind = "word"    // a row of the lexicon
	ByLexeme  StepKind = "lexeme"  // a word that the entry above it names in both languages
	ByLoan    StepKind = "loan"    // a piece of a past sentence
	ByGuess   StepKind = "guess"   // analogy with a known word
	ByCopy    StepKind = "copy"    // a number, a code or a mark
	ByNothing StepKind = "unknown" // a word that is left as it is
	ByJoin    StepKind = "join"    // units side by side, with no entry
	BySwap    StepKind = "swap"    // two units in the opposite order, with no entry
)

// Step is one unit of a derivation.
type Step struct {
	Kind     StepKind `json:"kind"`
	Source   string   `json:"source"`
	Target   string   `json:"target"`
	Regent   bool     `json:"regent,omitempty"` // the others of its entry depend on it
	Rule     *Rule    `json:"rule,omitempty"`   // of an entry or a word
	Past     *Past    `json:"past,omitempty"`   // that lent it
	Note     string   `json:"note,omitempty"`   // what is doubtful about it, or why a word has its form
	Children []Step   `json:"children,omitempty"`
}

// Rule is an entry or a row of the lexicon, with its place and its evidence.
type Rule struct {
	ID       string  `json:"id"`             // which approve, reject and retire take
	Name     string  `json:"name,omitempty"` // of an entry
	Notation string  `json:"notation"`       // as the grammar has it
	Source   string  `json:"source"`         // in plain words, like Target; both are empty if it translates nothing
	Target   string  `json:"target"`
	File     string  `json:"file,omitempty"`
	Line     int     `json:"line,omitempty"`
	Pending  bool    `json:"pending,omitempty"`  // it awaits review, and so is in no file
	Weight   float64 `json:"weight,omitempty"`   // 0 if it is hand-written
	Support  int     `json:"support,omitempty"`  // past sentences that bear it out
	Examples []Past  `json:"examples,omitempty"` // the latest of them
}

// Past is a sentence of the bank.
type Past struct {
	Source string `json:"source"`
	Target string `json:"target"`
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
}

// Dependency is a word with those that depend on it.
type Dependency struct {
	Word       string       `json:"word"`
	Dependents []Dependency `json:"dependents,omitempty"`
}

// Ban is a wording that an entry prohibits.
type Ban struct {
	Text   string `json:"text"`
	Repair string `json:"repair,omitempty"` // what was put in its place
	// Target is the translation that would have won, if the wording stands there and not in the sentence.
	Target string `json:"target,omitempty"`
	Rule   *Rule  `json:"rule"`
}

// Rival is a translation that the grammar allows, and that lost.
type Rival struct {
	Target string  `json:"target"`
	Behind float64 `json:"behind"` // the winner's score less its own
	Causes []Cause `json:"causes"` // the greatest first
	Steps  []Step  `json:"steps"`  // those that the winner lacks, without their children
}

// Cause is a part of the difference between two scores.
type Cause struct {
	Text   string  `json:"text"`
	Points float64 `json:"points"` // that it costs the rival; negative if it favours the rival
}

// Miss is an entry that nearly matched.
type Miss struct {
	Rule   *Rule   `json:"rule"`
	Source string  `json:"source"` // the words that it would have spanned
	Faults []Fault `json:"faults"`
}

// Fault is a constituent that the words of a sentence do not meet.
type Fault struct {
	Constituent string `json:"constituent"`
	Feature     string `json:"feature,omitempty"` // that failed, if that is the cause
	Source      string `json:"source"`            // the words in its place, if any
	Text        string `json:"text"`              // the cause, in words
}

// Verdict says how far the grammar is from an expected translation.
type Verdict string

// The verdicts.
const (
	Given       Verdict = "given"       // it is the translation
	Outscored   Verdict = "outscored"   // the grammar allows it, and prefers another
	Pending     Verdict = "pending"     // candidates that await review would allow it
	Unreachable Verdict = "unreachable" // words, forms or entries are missing
)

// Expectation says what stands between the grammar and a translation.
type Expectation struct {
	Target     string   `json:"target"`
	Verdict    Verdict  `json:"verdict"`
	Derivation []Step   `json:"derivation,omitempty"` // that gives it, or else those of its pieces that there are
	Rival      *Rival   `json:"rival,omitempty"`      // why it is outscored
	Candidates []*Rule  `json:"candidates,omitempty"` // that it needs approved
	Missing    []string `json:"missing,omitempty"`    // what to add, in words
}
