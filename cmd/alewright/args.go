package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
	"github.com/xrash/smetrics"
)

// arrange puts a command line into the only order that urfave/cli reads: the command, its flags,
// then "--" and its arguments. It refuses an unknown command or flag, naming the nearest known one.
func arrange(app *cli.App, args []string) ([]string, error) {
	var (
		path, flags, operands []string
		known                 = slices.Concat(app.Flags, sharedFlags())
		subcommands           = app.Commands
	)
	refuse := func(format string, a ...any) error {
		return &usageError{command: strings.Join(append([]string{app.Name}, path...), " "), cause: fmt.Sprintf(format, a...)}
	}
	for i := 0; i < len(args); i++ {
		switch arg := args[i]; {
		case arg == "--":
			operands, i = append(operands, args[i+1:]...), len(args)
		case isFlag(arg):
			name, _, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
			flag := findFlag(known, name)
			if flag == nil {
				return nil, refuse("unknown flag --%s%s", name, didYouMean("--"+name, flagNames(known)))
			}
			flags = append(flags, arg)
			if takesValue(flag) && !hasValue {
				if i++; i == len(args) {
					return nil, refuse("--%s needs a value", name)
				}
				flags = append(flags, args[i])
			}
		case len(subcommands) == 0:
			operands = append(operands, arg)
		case arg == "help":
			flags = append(flags, "--help")
		default:
			command := findCommand(subcommands, arg)
			if command == nil {
				return nil, refuse("unknown command %q%s", arg, didYouMean(arg, append(commandNames(subcommands), "--version")))
			}
			path, subcommands = append(path, arg), command.Subcommands
			known = append(slices.Clip(command.Flags), cli.HelpFlag)
		}
	}
	switch {
	case slices.Contains(flags, "--help") || slices.Contains(flags, "-h"):
		return append(path, "--help"), nil
	case len(subcommands) > 0 && len(operands) > 0:
		return nil, refuse("name a command before %q", operands[0])
	case len(operands) > 0:
		return slices.Concat(path, flags, []string{"--"}, operands), nil
	}
	return append(path, flags...), nil
}

// isFlag tells a flag from "-", which is standard input, and from a text such as "-20% on all".
func isFlag(arg string) bool {
	name := strings.TrimPrefix(strings.TrimPrefix(arg, "-"), "-")
	return name != arg && name != "" && 'a' <= name[0]|' ' && name[0]|' ' <= 'z'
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
		if !command.Hidden {
			names = append(names, command.Name)
		}
	}
	return names
}

func flagNames(flags []cli.Flag) []string {
	var names []string
	for _, flag := range flags {
		if visible, ok := flag.(cli.VisibleFlag); !ok || visible.IsVisible() {
			names = append(names, "--"+flag.Names()[0])
		}
	}
	return names
}

// minLikeness is the Jaro-Winkler similarity from which a name is suggested.
// Lower values catch worse typing, and suggest more that is beside the point.
const minLikeness = 0.8

// didYouMean returns the end of a message that suggests the name most like typed, if any is like it.
func didYouMean(typed string, names []string) string {
	suggestion, best := "", minLikeness
	for _, name := range names {
		likeness := smetrics.JaroWinkler(strings.TrimLeft(typed, "-"), strings.TrimLeft(name, "-"), 0.7, 4)
		if likeness > best {
			suggestion, best = fmt.Sprintf("; did you mean %q?", name), likeness
		}
	}
	return suggestion
}
