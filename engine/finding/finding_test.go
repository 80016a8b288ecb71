package finding_test

import (
	"fmt"

	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/token"
)

func ExampleSort() {
	findings := []finding.Finding{
		{File: "new.txt", Line: 1, Column: 6, Kind: "prohibited", Message: "write it in full", Suggestion: "size"},
		{File: "lexicon.tsv", Line: 7, Kind: "duplicate", Message: "this row repeats line 3", Example: "skirt"},
	}
	finding.Sort(findings)
	for _, f := range findings {
		fmt.Println(f)
	}
	// Output:
	// lexicon.tsv:7: this row repeats line 3 [duplicate]
	//     example: skirt
	// new.txt:1:6: write it in full [prohibited]
	//     suggestion: size
}

func ExampleApply() {
	fmt.Println(finding.Apply("Cheap gray top, sz 38", []finding.Finding{
		{Span: token.Span{Start: 0, End: 5}}, // no suggestion
		{Span: token.Span{Start: 6, End: 10}, Suggestion: "grey"},
		{Span: token.Span{Start: 6, End: 14}, Suggestion: "slate top"}, // overlaps the one before
		{Span: token.Span{Start: 16, End: 18}, Suggestion: "size"},
	}))
	// Output: Cheap grey top, size 38
}
