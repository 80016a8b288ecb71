package main

import (
	"slices"

	"github.com/urfave/cli/v2"
)

// sharedFlags returns the flags that every command takes.
func sharedFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "project", Value: ".", Usage: "the project's folder, `DIR`"},
		&cli.StringFlag{Name: "from", Usage: "the source language, `LANG`", DefaultText: "the project's"},
		&cli.StringFlag{Name: "to", Usage: "the target language, `LANG`", DefaultText: "the project's"},
		&cli.BoolFlag{Name: "quiet", Aliases: []string{"q"}, Usage: "print only results, warnings and errors", DisableDefaultText: true},
	}
}

// withSharedFlags adds the shared flags to a command's own, except those that it defines itself.
func withSharedFlags(own []cli.Flag) []cli.Flag {
	for _, flag := range sharedFlags() {
		if findFlag(own, flag.Names()[0]) == nil {
			own = append(own, flag)
		}
	}
	return own
}

func findFlag(flags []cli.Flag, name string) cli.Flag {
	for _, flag := range flags {
		if slices.Contains(flag.Names(), name) {
			return flag
		}
	}
	return nil
}

func takesValue(flag cli.Flag) bool {
	documented, ok := flag.(cli.DocGenerationFlag)
	return ok && documented.TakesValue()
}

// choice returns the value of a string flag that must be one of allowed.
func choice(c *cli.Context, flag string, allowed ...string) (string, error) {
	value := c.String(flag)
	if !slices.Contains(allowed, value) {
		return "", usagef(c, "--%s is %q, and must be %s", flag, value, oneOf(allowed))
	}
	return value, nil
}
