package main

import (
	"os"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/alewright/alewright/corpora/sample"
)

// writeSample is the script command "sample". It writes the first items of the sample as
// past.tsv, and the new ones as new.sv, new.fi and new.en.
func writeSample(ts *testscript.TestScript, _ bool, _ []string) {
	const items = 120 // enough for classes, and quick to learn
	write := func(name string, lines []string) {
		ts.Check(os.WriteFile(ts.MkAbs(name), []byte(strings.Join(lines, "\n")+"\n"), 0o600))
	}
	write("past.tsv", strings.Split(string(sample.Past()), "\n")[:1+items])
	for _, language := range []string{"sv", "fi", "en"} {
		write("new."+language, sample.New().Column(language))
	}
}
