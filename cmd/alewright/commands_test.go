package main

import (
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/urfave/cli/v2"
)

// everyCommand returns each command and subcommand by its path, such as "lexicon add".
func everyCommand() map[string]*cli.Command {
	all := map[string]*cli.Command{}
	for _, command := range newApp().Commands {
		if command.Name == "help" {
			continue
		}
		all[command.Name] = command
		for _, sub := range command.Subcommands {
			all[command.Name+" "+sub.Name] = sub
		}
	}
	return all
}

// spellings returns a line for each name of each command, and for each name of each of its flags with the flag's type.
func spellings() (lines []string) {
	for path, command := range everyCommand() {
		for _, name := range command.Names() {
			lines = append(lines, strings.TrimSuffix(path, command.Name)+name)
		}
		for _, flag := range command.Flags {
			for _, name := range flag.Names() {
				dashes := strings.Repeat("-", min(len(name), 2))
				lines = append(lines, fmt.Sprintf("%s %s%s %s", path, dashes, name, flagType(flag)))
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func flagType(flag cli.Flag) string {
	return strings.ToLower(strings.TrimSuffix(reflect.TypeOf(flag).Elem().Name(), "Flag"))
}

// TestNoCommandOrFlagIsWithdrawn holds the program to testdata/commands.txt, which is what users
// have been promised. -update adds new lines to that file, and never takes one out.
func TestNoCommandOrFlagIsWithdrawn(t *testing.T) {
	const golden = "testdata/commands.txt"
	data, err := os.ReadFile(golden)
	must(t, err)
	promised := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })
	present := spellings()
	for _, line := range promised {
		if !slices.Contains(present, line) {
			t.Errorf("%q is promised, and must stay; a new name can have the old one as an alias", line)
		}
	}
	all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(promised, present))))
	if *update {
		must(t, os.WriteFile(golden, []byte(strings.Join(all, "\n")+"\n"), 0o600))
	} else if diff := cmp.Diff(promised, all); diff != "" {
		t.Errorf("%s lacks some lines; -update adds them:\n%s", golden, diff)
	}
}

// TestAFlagIsAlikeInEveryCommand keeps one name from being a number here and a switch there, or from having its short form in only some.
func TestAFlagIsAlikeInEveryCommand(t *testing.T) {
	seen := map[string]string{}
	for path, command := range everyCommand() {
		for _, flag := range command.Flags {
			name, form := flag.Names()[0], fmt.Sprint(flag.Names(), " ", flagType(flag))
			if other, ok := seen[name]; ok && other != form {
				t.Errorf("%s has %s, and another command has %s", path, form, other)
			}
			seen[name] = form
		}
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	for path, command := range everyCommand() {
		if command.Usage == "" || !strings.Contains(command.Description, "\nExample") {
			t.Errorf("%s: its help needs a Usage, and a Description made by describe", path)
		}
	}
}
