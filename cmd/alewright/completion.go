package main

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(completionCommand) }

// completeRequest is the first argument with which a shell asks for completions. urfave/cli's own
// protocol is not used, since after "--" it runs the command that is being completed.
const completeRequest = "__complete"

// completionScripts pass on the words typed so far, the last after a colon so that it is never empty.
// Where nothing comes back, the shell completes file names.
var completionScripts = map[string]string{
	"bash": `_alewright() {
	COMPREPLY=($(alewright __complete "${COMP_WORDS[@]:1:COMP_CWORD-1}" ":${COMP_WORDS[COMP_CWORD]}"))
}
complete -o default -F _alewright alewright
`,
	"zsh": `#compdef alewright
_alewright() {
	local -a found=(${(f)"$(alewright __complete "${(@)words[2,CURRENT-1]}" ":${words[CURRENT]}")"})
	if (( $#found )); then compadd -a found; else _files; fi
}
compdef _alewright alewright
`,
	"fish": `complete -c alewright -a '(alewright __complete (commandline -opc)[2..] :(commandline -ct))'
`,
	"powershell": `Register-ArgumentCompleter -Native -CommandName alewright -ScriptBlock {
	param($word, $ast, $cursor)
	$before = $ast.CommandElements | Select-Object -Skip 1 | Where-Object { $_.Extent.EndOffset -lt $cursor }
	alewright __complete @($before | ForEach-Object { "$_" }) ":$word"
}
`,
}

func completionCommand() *cli.Command {
	return &cli.Command{
		Name:      "completion",
		Category:  utilities,
		Usage:     "print the script that completes commands and flags in a shell",
		ArgsUsage: "bash|zsh|fish|powershell",
		Description: describe("Load the script from your shell's start-up file.",
			"source <(alewright completion bash)",
			"alewright completion fish | source"),
		Action: func(c *cli.Context) error {
			script, ok := completionScripts[c.Args().First()]
			if !ok || c.NArg() != 1 {
				return cmdline.UsageErrorf("name one shell: %s", text.OneOf(slices.Sorted(maps.Keys(completionScripts))))
			}
			_, err := io.WriteString(c.App.Writer, script)
			return err
		},
	}
}

// complete prints the commands or flags that the last of words could become.
func complete(w io.Writer, app *cli.App, words []string) error {
	if len(words) == 0 {
		return nil
	}
	last := len(words) - 1
	subcommands, flags := app.Commands, app.Flags
	for _, word := range words[:last] {
		if command := findCommand(subcommands, word); command != nil {
			subcommands, flags = command.Subcommands, command.Flags
		}
	}
	prefix, names := strings.TrimPrefix(words[last], ":"), commandNames(subcommands)
	if strings.HasPrefix(prefix, "-") {
		names = flagNames(flags)
	}
	for _, name := range names {
		if !strings.HasPrefix(name, prefix) {
			continue
		}
		if _, err := fmt.Fprintln(w, name); err != nil {
			return err
		}
	}
	return nil
}
