package main

import (
	"cmp"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/internal/project"
)

// sharedFlags returns the flags that every command takes.
func sharedFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "project", Value: ".", Usage: "the project's folder, `DIR`"},
		&cli.StringFlag{Name: "from", Usage: "the source language, `LANG`", DefaultText: "the project's"},
		&cli.StringFlag{Name: "to", Usage: "the target language, `LANG`", DefaultText: "the project's"},
		boolFlag("quiet", "print only results, warnings and errors", "q"),
	}
}

// boolFlag returns a flag that takes no value, and so has no default to show.
func boolFlag(name, help string, aliases ...string) cli.Flag {
	return &cli.BoolFlag{Name: name, Aliases: aliases, Usage: help, DisableDefaultText: true}
}

func draftFlag() cli.Flag { return boolFlag("draft", "also use pending candidates and the bank") }

func memoryFlag() cli.Flag {
	return boolFlag("memory", "also use past sentences that match exactly, but for their numbers and codes; the project's settings may make it the default")
}

// usesMemory reads memoryFlag, or else the project's setting. A project that cannot be read has none: the command says why.
func usesMemory(c *cli.Context) bool {
	if c.IsSet("memory") {
		return c.Bool("memory")
	}
	p, err := project.Open(c.String("project"))
	return err == nil && p.Settings.Memory
}

func onlyFlag() cli.Flag {
	return &cli.StringSliceFlag{Name: "only", Usage: "use only the entries of `GROUP`"}
}

func langFlag() cli.Flag {
	return &cli.StringFlag{Name: "lang", Usage: "the text's language, `LANG`", DefaultText: "the project's first"}
}

// textLanguage reads langFlag, for which --from may stand.
func textLanguage(c *cli.Context) string { return cmp.Or(c.String("lang"), c.String("from")) }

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

// list returns the values of a flag that may be repeated, and may hold several with commas between.
func list(c *cli.Context, flag string) (values []string) {
	for _, given := range c.StringSlice(flag) {
		for value := range strings.SplitSeq(given, ",") {
			values = append(values, strings.TrimSpace(value))
		}
	}
	return values
}

// checkProbabilities refuses any of the flags whose value is not from 0 to 1.
func checkProbabilities(c *cli.Context, flags ...string) error {
	for _, flag := range flags {
		if p := c.Float64(flag); !(p >= 0 && p <= 1) {
			return cmdline.UsageErrorf("--%s is %v, and must be from 0 to 1", flag, p)
		}
	}
	return nil
}

// checkCount refuses a flag that is given with a value under least.
func checkCount(c *cli.Context, flag string, least int) error {
	if n := c.Int(flag); c.IsSet(flag) && n < least {
		return cmdline.UsageErrorf("--%s is %d, and must be at least %d", flag, n, least)
	}
	return nil
}

// codeLanguages turns the names in the language flags, such as Swedish, into codes, so that every command takes both.
func codeLanguages(c *cli.Context) error {
	for _, flag := range []string{"from", "to", "lang"} {
		if findFlag(c.Command.Flags, flag) == nil || !c.IsSet(flag) {
			continue
		}
		names := strings.Split(c.String(flag), ",")
		for i, name := range names {
			names[i] = cmdline.LanguageCode(name)
		}
		if err := c.Set(flag, strings.Join(names, ",")); err != nil {
			return err
		}
	}
	if lang, from := c.String("lang"), c.String("from"); lang != "" && from != "" && !cmdline.SameLanguage(lang)(from) {
		return cmdline.UsageErrorf("--lang and --from are the same flag here; give only one")
	}
	if name := c.Command.Name; name != "convert" && name != "align" { // which take the languages from their files
		warnOfStandIns(c)
	}
	return nil
}

// warnOfStandIns warns if the project has a language that a flag names only in another region or script.
func warnOfStandIns(c *cli.Context) {
	asked := askedLanguages(c)
	for _, message := range cmdline.StandIns(c.String("project"), append(asked.To, asked.From, c.String("lang"))) {
		warnf(c, "%s", message)
	}
}

// askedLanguages reads --from, and the list in --to.
func askedLanguages(c *cli.Context) cmdline.Languages {
	return cmdline.Languages{From: c.String("from"), To: strings.FieldsFunc(c.String("to"), func(r rune) bool { return r == ',' || r == ' ' })}
}
