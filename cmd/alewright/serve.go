package main

import (
	"cmp"
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/serve"
)

func init() { register(serveCommand) }

func serveCommand() *cli.Command {
	return &cli.Command{
		Name: "serve", Category: translating,
		Usage: "answer translate, check, classify and explain as a JSON API",
		Description: describe("/openapi.json describes the routes. Tools with a LibreTranslate connector, such as Weblate and\n"+
			"OmegaT, can use it as it is. It loads the project again when that changes.",
			"alewright serve",
			"alewright serve --draft --listen 127.0.0.1:5000",
			"ALEWRIGHT_TOKEN=$(openssl rand -hex 16) alewright serve --listen 0.0.0.0:5000"),
		Flags: append(listenFlags("127.0.0.1:7342"),
			boolFlag("draft", "also use pending candidates and the bank, unless a request says otherwise"),
			memoryFlag(),
			&cli.Int64Flag{Name: "max-bytes", Value: 256 << 10, Usage: "refuse a request of more than `N` bytes"},
			&cli.IntFlag{Name: "max-waiting", Value: 256, Usage: "refuse a request while `N` are waiting for a core"}),
		Action: runServe,
	}
}

func runServe(c *cli.Context) error {
	access, err := listenAccess(c)
	if err := cmp.Or(err, checkCount(c, "max-bytes", 1), checkCount(c, "max-waiting", 0)); err != nil {
		return err
	}
	if c.NArg() > 0 {
		return cmdline.UsageErrorf("takes no arguments; name the project's folder with --project")
	}
	server, err := serve.NewAPI(serve.APIConfig{
		Dir: c.String("project"), From: c.String("from"), To: c.String("to"), Draft: c.Bool("draft"), Memory: usesMemory(c), Access: access,
		MaxBytes: c.Int64("max-bytes"), MaxWaiting: c.Int("max-waiting"), Log: func(format string, a ...any) { notef(c, format, a...) },
	})
	if err != nil {
		return err
	}
	listener, err := access.Listen(c.Context)
	if err != nil {
		return err
	}
	fmt.Fprintln(c.App.Writer, serve.URL(listener))
	notef(c, "Serving there until Ctrl-C. /openapi.json describes the routes.")
	return serveUntilStopped(c, listener, server.Handler(), server.Watch)
}
