package main

import (
	"bufio"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora/sample"
)

const (
	readme  = "../../README.md"
	docsDir = "../../docs"
)

// A shownCommand is a line of a page's sh or console block, with the output that follows it there.
type shownCommand struct {
	line   int
	text   string
	output []string
}

func shownCommands(page string) (commands []shownCommand) {
	block := ""
	for i, line := range strings.Split(page, "\n") {
		typed, prompted := strings.CutPrefix(line, "$ ")
		switch {
		case strings.HasPrefix(line, "```"):
			block = line[3:]
		case strings.TrimSpace(line) == "":
		case block == "sh" && line[0] != '#', block == "console" && prompted:
			commands = append(commands, shownCommand{line: i + 1, text: typed})
		case block == "console" && len(commands) > 0:
			last := &commands[len(commands)-1]
			last.output = append(last.output, line)
		}
	}
	return commands
}

// TestTutorials runs the commands of each tutorial in an empty folder.
func TestTutorials(t *testing.T) {
	for _, name := range []string{"tutorial-grammar.md", "tutorial-words.md", "tutorial-coverage.md", "tutorial-weekly.md"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			follow(t, filepath.Join(docsDir, name), t.TempDir())
		})
	}
}

// TestReadme runs the README's commands in a folder with the sample as past.tsv, new.tsv and new.txt.
func TestReadme(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	for name, text := range map[string]string{
		"past.tsv": string(sample.Past()), "new.tsv": string(sample.New()), "new.txt": strings.Join(sample.New().Column("sv"), "\n") + "\n",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	follow(t, readme, dir)
}

var (
	// building matches the commands that fetch, build and test the program, as this test has been.
	building  = regexp.MustCompile(`^(git|go) |^\.ci/|^cd alewright$`)
	listening = regexp.MustCompile(`^alewright (serve|review)\b`)
	exitsWith = regexp.MustCompile(`# exits with (\d+)$`)
)

// follow types a page's commands into a shell. Each must exit with 0, or as its comment says,
// and print the lines that the page shows after it, in their order; "..." stands for any text.
func follow(t *testing.T, path, dir string) {
	if runtime.GOOS == "windows" {
		t.Skip("the manual's commands are written for a POSIX shell")
	}
	page, err := os.ReadFile(path)
	commands := shownCommands(string(page))
	if err != nil || len(commands) == 0 {
		t.Fatalf("%s has no commands: %v", path, err)
	}
	for _, c := range commands {
		text := strings.Replace(c.text, "go run ./cmd/alewright", "alewright", 1)
		if building.MatchString(text) {
			continue
		}
		if folder, ok := strings.CutPrefix(text, "cd "); ok {
			dir = filepath.Join(dir, folder)
			continue
		}
		output, status := typeCommand(t, dir, text)
		want := "0"
		if m := exitsWith.FindStringSubmatch(text); m != nil {
			want = m[1]
		}
		if strconv.Itoa(status) != want {
			t.Fatalf("%s:%d: %s: exit status %d, want %s\n%s", path, c.line, text, status, want, output)
		}
		if line := firstMissing(c.output, output); line != "" {
			t.Errorf("%s:%d: %s: does not print %q here:\n%s", path, c.line, text, line, output)
		}
	}
}

// typeCommand runs a command line. A server gets a free port, and Ctrl-C once it has printed its address.
func typeCommand(t *testing.T, dir, text string) (output string, status int) {
	server := listening.MatchString(text) && !strings.Contains(text, "--list ") && !strings.HasSuffix(text, "--list")
	if server {
		text, _, _ = strings.Cut(text, " #")
		text = "exec " + strings.Replace(text, "alewright review", "alewright review --no-browser", 1) + " --quiet --listen 127.0.0.1:0"
	}
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer r.Close()
	command := exec.CommandContext(t.Context(), "sh", "-c", text)
	command.Dir, command.Stdout, command.Stderr = dir, w, w
	if err := errors.Join(command.Start(), w.Close()); err != nil {
		t.Fatal(err)
	}
	var printed strings.Builder
	for lines := bufio.NewScanner(r); lines.Scan(); {
		printed.WriteString(lines.Text() + "\n")
		if server && strings.Contains(lines.Text(), "http://") {
			server = command.Process.Signal(os.Interrupt) != nil
		}
	}
	_ = command.Wait() // the status says how it ended
	return printed.String(), command.ProcessState.ExitCode()
}

// firstMissing returns the first of the shown lines that the output lacks after those before it, or "".
func firstMissing(shown []string, output string) string {
	for _, line := range shown {
		pattern := strings.ReplaceAll(regexp.QuoteMeta(line), regexp.QuoteMeta("..."), ".*")
		at := regexp.MustCompile("(?m)^" + pattern + "$").FindStringIndex(output)
		if at == nil {
			return line
		}
		output = output[at[1]:]
	}
	return ""
}

func TestTheManualListsEveryCommand(t *testing.T) {
	page, err := os.ReadFile(filepath.Join(docsDir, "commands.md"))
	if err != nil {
		t.Fatal(err)
	}
	table, _, _ := strings.Cut(string(page), "\n## ")
	for _, name := range commandNames(newApp().Commands) {
		if name != "help" && !regexp.MustCompile("`"+name+"[ `]").MatchString(table) {
			t.Errorf("commands.md lacks %s", name)
		}
	}
}

// TestTheManualNamesOnlyFlagsThatExist catches a flag that was renamed in the program alone.
func TestTheManualNamesOnlyFlagsThatExist(t *testing.T) {
	known := newApp().Flags
	for _, command := range everyCommand() {
		known = append(known, command.Flags...)
	}
	pages, _ := filepath.Glob(filepath.Join(docsDir, "*.md"))
	for _, path := range pages {
		page, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range regexp.MustCompile("(?:`|alewright [^`\n]* )--([a-z-]+)").FindAllStringSubmatch(string(page), -1) {
			if findFlag(known, m[1]) == nil {
				t.Errorf("%s: no command has --%s", path, m[1])
			}
		}
	}
}
