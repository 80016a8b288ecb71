package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/english"
	"github.com/alewright/alewright/internal/lang"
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
		return "", usagef(c, "--%s is %q, and must be %s", flag, value, english.OneOf(allowed))
	}
	return value, nil
}

// checkProbabilities refuses any of the flags whose value is not from 0 to 1.
func checkProbabilities(c *cli.Context, flags ...string) error {
	for _, flag := range flags {
		if p := c.Float64(flag); !(p >= 0 && p <= 1) {
			return usagef(c, "--%s is %v, and must be from 0 to 1", flag, p)
		}
	}
	return nil
}

// checkCount refuses a flag that is given with a value under least.
func checkCount(c *cli.Context, flag string, least int) error {
	if n := c.Int(flag); c.IsSet(flag) && n < least {
		return usagef(c, "--%s is %d, and must be at least %d", flag, n, least)
	}
	return nil
}

// maxCodeLetters is the longest code of a language. Anything longer before a region is a name.
const maxCodeLetters = 3

// codeLanguages turns the names in the language flags, such as Swedish, into codes, so that every command takes both.
func codeLanguages(c *cli.Context) error {
	for _, flag := range []string{"from", "to", "lang"} {
		if findFlag(c.Command.Flags, flag) == nil || !c.IsSet(flag) {
			continue
		}
		names := strings.Split(c.String(flag), ",")
		for i, name := range names {
			if base, _, _ := strings.Cut(strings.ReplaceAll(strings.TrimSpace(name), "_", "-"), "-"); len(base) > maxCodeLetters {
				if tag := lang.Normal(name); len(lang.Base(tag)) <= maxCodeLetters {
					names[i] = tag
				}
			}
		}
		if err := c.Set(flag, strings.Join(names, ",")); err != nil {
			return err
		}
	}
	return nil
}
