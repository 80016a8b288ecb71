package main

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/alewright/alewright/corpora/sample"
)

var update = flag.Bool("update", false, "rewrite the expected output in testdata/script, and add to testdata/commands.txt")

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"alewright": main})
}

// TestScripts runs each testdata/script/*.txtar as a user's shell session.
// Besides testscript's commands it has "status N COMMAND...", which expects that exit status,
// "stored", which copies the project in testdata/format1 to the working folder, and "sample".
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:           "testdata/script",
		UpdateScripts: *update,
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"status": expectStatus, "stored": copyStored, "sample": writeSample},
	})
}

func expectStatus(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N command [argument...]")
	}
	status := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

// copyStored copies a project as the first release wrote it. Every later release must open it,
// so it is never regenerated: a new format gets a folder of its own.
func copyStored(ts *testscript.TestScript, _ bool, _ []string) {
	ts.Check(os.CopyFS(ts.MkAbs("."), os.DirFS("testdata/format1")))
}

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
