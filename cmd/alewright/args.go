package main

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/internal/text"
)

// arrange puts a command line into the only order that urfave/cli reads: the path of commands, and
// then the rest, which is the flags, "--" and the arguments. It refuses an unknown command or flag,
// naming the nearest known one.
func arrange(app *cli.App, args []string) (path, rest []string, err error) {
	var (
		flags, operands []string
		help            bool
		known           = slices.Concat(app.Flags, sharedFlags())
		subcommands     = app.Commands
	)
	for i := 0; i < len(args); i++ {
		switch arg := args[i]; {
		case arg == "--":
			operands, i = append(operands, args[i+1:]...), len(args)
		case arg == "--help", arg == "-h", arg == "help" && len(subcommands) > 0:
			help = true
		case isFlag(arg):
			n, err := flagLength(known, args[i:])
			if err != nil {
				return path, nil, err
			}
			flags = append(flags, args[i:i+n]...)
			i += n - 1
		case len(subcommands) == 0:
			operands = append(operands, arg)
		default:
			command := findCommand(subcommands, arg)
			if command == nil {
				return path, nil, cmdline.UsageErrorf("unknown command %q%s", arg, didYouMean(arg, append(commandNames(subcommands), "--version")))
			}
			path, subcommands = append(path, command.Name), command.Subcommands
			known = slices.Concat(command.Flags, sharedFlags(), []cli.Flag{cli.HelpFlag})
		}
	}
	switch {
	case help:
		return path, []string{"--help"}, nil
	case len(subcommands) > 0 && (slices.Contains(flags, "--version") || slices.Contains(flags, "-v")):
		return path, []string{"--version"}, nil
	case len(subcommands) > 0 && len(flags)+len(operands) > 0:
		return path, nil, cmdline.UsageErrorf("name a command")
	case len(operands) == 0:
		return path, flags, nil
	}
	return path, slices.Concat(flags, []string{"--"}, operands), nil
}

// flagLength returns how many of args belong to the flag that is the first of them: two if its value follows it.
func flagLength(known []cli.Flag, args []string) (int, error) {
	name, _, hasValue := strings.Cut(strings.TrimLeft(args[0], "-"), "=")
	switch flag := findFlag(known, name); {
	case flag == nil:
		return 0, cmdline.UsageErrorf("unknown flag --%s%s", name, didYouMean("--"+name, flagNames(known)))
	case hasValue || !takesValue(flag):
		return 1, nil
	case len(args) == 1:
		return 0, cmdline.UsageErrorf("--%s needs a value", name)
	}
	return 2, nil
}

// isFlag tells a flag from "-", which is standard input, and from a text such as "-20% on all".
func isFlag(arg string) bool {
	name := strings.TrimPrefix(strings.TrimPrefix(arg, "-"), "-")
	first, _ := utf8.DecodeRuneInString(name)
	return name != arg && first < utf8.RuneSelf && unicode.IsLetter(first)
}

func findCommand(commands []*cli.Command, name string) *cli.Command {
	for _, command := range commands {
		if command.HasName(name) {
			return command
		}
	}
	return nil
}

func commandNames(commands []*cli.Command) []string {
	var names []string
	for _, command := range commands {
		names = append(names, command.Name)
	}
	return names
}

func flagNames(flags []cli.Flag) []string {
	var names []string
	for _, flag := range flags {
		names = append(names, "--"+flag.Names()[0])
	}
	return names
}

// minFragment is how many letters of a name stand for it, as "eval" does. Fewer are part of too many names.
const minFragment = 3

// didYouMean returns the end of a message that suggests a name, if typed is a slip for one or a part of one.
func didYouMean(typed string, names []string) string {
	if _, slip := text.Nearest(typed, names); !slip {
		fragment := strings.TrimLeft(typed, "-")
		if i := slices.IndexFunc(names, func(name string) bool { return strings.Contains(name, fragment) }); i >= 0 && len(fragment) >= minFragment {
			typed = names[i]
		}
	}
	return text.Hint(typed, names, "")
}
