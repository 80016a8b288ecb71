package main

import (
	"fmt"
	"net/url"
	"path/filepath"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/review/workbench"
	"github.com/alewright/alewright/cmd/internal/serve"
)

// workbenchAddress is the same each time, so that an open tab finds the workbench again after a restart.
const workbenchAddress = "127.0.0.1:7341"

func reviewInBrowser(c *cli.Context) error {
	for _, flag := range queueFlags() {
		if name := flag.Names()[0]; c.IsSet(name) {
			return cmdline.UsageErrorf("--%s goes with --list or --terminal; the browser has filters of its own", name)
		}
	}
	access, err := listenAccess(c)
	if err != nil {
		return err
	}
	sess, err := openSession(c, "review")
	if err != nil {
		return err
	}
	if err := chooseCatalogue(c, sess); err != nil {
		return err
	}
	listener, err := access.Listen(c.Context)
	if err != nil && !c.IsSet("listen") { // another project's workbench has the usual port
		access.Address = "127.0.0.1:0"
		listener, err = access.Listen(c.Context)
	}
	if err != nil {
		return err
	}
	address := serve.URL(listener) + "/"
	if access.Token != "" { // after the #, which a browser sends to nobody
		address += "#token=" + url.PathEscape(access.Token)
	}
	fmt.Fprintln(c.App.Writer, address)
	notef(c, "The workbench is at that address until Ctrl-C. Each decision is saved as it is made.")
	if !c.Bool("no-browser") && cmdline.IsTerminal(c.App.Writer) {
		workbench.OpenBrowser(address)
	}
	return serveUntilStopped(c, listener, workbench.Handler(sess, access), sess.Run)
}

func chooseCatalogue(c *cli.Context, sess *review.Session) error {
	if !c.IsSet("catalogue") {
		return nil
	}
	from, _ := sess.Direction()
	units, err := readTexts(c, c.String("catalogue"), from)
	if err != nil {
		return err
	}
	return sess.SetCatalogue(filepath.Base(c.String("catalogue")), sourcesOf(units))
}
