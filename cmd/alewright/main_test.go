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
	"github.com/urfave/cli/v2"
)

var update = flag.Bool("update", false, "rewrite the expected output in testdata/script")

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"alewright": main})
}

// TestScripts runs each testdata/script/*.txtar as a user's shell session.
// Besides testscript's commands it has "status N COMMAND...", which expects that exit status,
// and "stored", which copies the project in testdata/format1 to the working folder.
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

func TestEveryCommandHasAnExample(t *testing.T) {
	var visit func([]*cli.Command)
	visit = func(commands []*cli.Command) {
		for _, command := range commands {
			visit(command.Subcommands)
			if command.Name == "help" {
				continue
			}
			if command.Usage == "" || !strings.Contains(command.Description, "\nExample") {
				t.Errorf("%s: its help needs a Usage, and a Description made by describe", command.Name)
			}
		}
	}
	visit(newApp().Commands)
}
