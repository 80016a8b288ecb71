package finding_test

import (
	"os"

	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/token"
)

var shortened = finding.Finding{
	File: "new.txt", Line: 1, Column: 6, Span: token.Span{Start: 5, End: 9},
	Kind: "correction", Message: "write <size> in full", Suggestion: "size",
}

func ExampleWriteText() {
	findings := []finding.Finding{
		shortened,
		{File: "lexicon.tsv", Line: 7, Kind: "duplicate", Message: "this row repeats line 3", Example: "skirt"},
	}
	finding.Sort(findings)
	_ = finding.WriteText(os.Stdout, findings)
	// Output:
	// lexicon.tsv:7: this row repeats line 3 [duplicate]
	//     example: skirt
	// new.txt:1:6: write <size> in full [correction]
	//     suggestion: size
}

func ExampleWriteJSON() {
	_ = finding.WriteJSON(os.Stdout, nil)
	_ = finding.WriteJSON(os.Stdout, []finding.Finding{shortened})
	// Output:
	// []
	// [
	//   {
	//     "file": "new.txt",
	//     "line": 1,
	//     "column": 6,
	//     "span": {
	//       "start": 5,
	//       "end": 9
	//     },
	//     "kind": "correction",
	//     "message": "write <size> in full",
	//     "suggestion": "size"
	//   }
	// ]
}
