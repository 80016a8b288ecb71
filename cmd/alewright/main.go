// Command alewright learns a translation grammar from past translations and translates with it.
//
// Each command is a file that registers itself, reads its flags, calls the package that does the
// work, and has the result written as JSON or by package display. Results go to c.App.Writer,
// and progress and warnings to standard error through notef and warnf. A command reports failure
// by returning an error, and exit.go turns that into a message and a status.
package main

import (
	"context"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
)

// The headings under which help lists the commands.
const (
	learning    = "Learning"
	reviewing   = "Reviewing"
	translating = "Translating"
	utilities   = "Utilities"
)

// commands holds a constructor for each command, because parsing leaves state in a command's flags.
var commands []func() *cli.Command

// register adds a command. Its file calls this from init.
func register(command func() *cli.Command) { commands = append(commands, command) }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first Ctrl-C asks the command to stop. The second finds the default handler and kills it.
	context.AfterFunc(ctx, stop)
	os.Exit(run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run executes one command line and returns its exit status.
func run(ctx context.Context, args []string, in io.Reader, stdout, stderr io.Writer) int {
	app := newApp()
	app.Reader, app.Writer, app.ErrWriter = in, stdout, stderr
	if len(args) > 0 && args[0] == completeRequest {
		return report(stderr, app.Name, complete(stdout, app, args[1:]))
	}
	path, rest, err := arrange(app, args)
	path = append([]string{app.Name}, path...)
	if err == nil {
		err = app.RunContext(ctx, slices.Concat(path, rest))
	}
	return report(stderr, strings.Join(path, " "), err)
}

func newApp() *cli.App {
	app := &cli.App{
		Name:      "alewright",
		HelpName:  "alewright",
		Usage:     "learn a readable translation grammar from past translations, and translate with it",
		UsageText: "alewright COMMAND [flags] [arguments]",
		Description: describe("Start with the demo. Every command explains itself with --help.",
			"alewright demo",
			"alewright learn --from en --to fr past.tsv",
			"alewright approve --top 500",
			"alewright translate new.txt"),
		DisableSliceFlagSeparator: true, // a file's name may hold a comma; list cuts those flags that take lists
		Version:                   version(),
		ExitErrHandler:            func(*cli.Context, error) {}, // report does that, without exiting
	}
	for _, command := range commands {
		app.Commands = append(app.Commands, prepare(command()))
	}
	slices.SortFunc(app.Commands, func(a, b *cli.Command) int { return strings.Compare(a.Name, b.Name) })
	app.Setup()
	return app
}

// prepare gives a command and its subcommands what they all share.
func prepare(command *cli.Command) *cli.Command {
	command.HideHelpCommand = true // so that "help" can be a file's name or a text to translate
	command.OnUsageError = func(_ *cli.Context, err error, _ bool) error { return cmdline.UsageError(err.Error()) }
	for _, sub := range command.Subcommands {
		prepare(sub)
	}
	if len(command.Subcommands) == 0 {
		command.Flags, command.Before = withSharedFlags(command.Flags), codeLanguages
	}
	return command
}

// describe lays out a command's help text, followed by example command lines.
func describe(text string, examples ...string) string {
	heading := "Example:"
	if len(examples) > 1 {
		heading = "Examples:"
	}
	return text + "\n\n" + heading + "\n  " + strings.Join(examples, "\n  ")
}
