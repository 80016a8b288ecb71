package main

import "github.com/urfave/cli/v2"

func init() { register(reviewCommand) }

func reviewCommand() *cli.Command {
	return &cli.Command{
		Name:      "review",
		Category:  reviewing,
		Usage:     "look through the candidates that wait for a decision",
		ArgsUsage: "[ID...]",
		Description: describe("The queue is in order of what each candidate adds to those above it.",
			"alewright review --list --top 20",
			"alewright review --list --kind template --word wool",
			"alewright review --list --format jsonl"),
		Flags:  listFlags(),
		Action: listQueue,
	}
}
