package main

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/review/catalogue"
	"github.com/alewright/alewright/cmd/internal/review/workbench"
	"github.com/alewright/alewright/cmd/internal/serve"
	"github.com/alewright/alewright/internal/project"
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
	handler, run, err := openWorkbench(c, access)
	if err != nil {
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
	return serveUntilStopped(c, listener, handler, run)
}

// openWorkbench returns the pages, and the work that goes on behind them.
func openWorkbench(c *cli.Context, access serve.Access) (http.Handler, func(context.Context), error) {
	const how = "review"
	prepare := func(sess *review.Session) {
		sess.SetFallback(files.Fallback{Line: c.String("fallback"), Timeout: fallbackTimeout})
	}
	sess, err := openSession(c, how)
	if errors.Is(err, project.ErrNotProject) && !c.IsSet("catalogue") {
		notef(c, "%s holds no project, so the workbench offers to learn one there.", c.String("project"))
		handler, run := workbench.Starter(c.String("project"), how, access, prepare)
		return handler, run, nil
	}
	if err != nil {
		return nil, nil, err
	}
	prepare(sess)
	return workbench.Handler(sess, access), sess.Run, chooseCatalogue(c, sess)
}

func chooseCatalogue(c *cli.Context, sess *review.Session) error {
	if !c.IsSet("catalogue") {
		sess.ResumeCatalogue(c.Context)
		return nil
	}
	o, err := corpusOptions(c)
	if err != nil {
		return err
	}
	u := catalogue.Upload{Settings: catalogue.Settings{
		Name: reportName(c.String("catalogue")), Format: o.Format, Encoding: o.Encoding, Delimiter: o.Delimiter, Sheet: o.Sheet,
		SourceColumn: o.SourceColumn, TargetColumn: o.TargetColumn, NoHeader: o.NoHeader,
	}}
	if u.Content, err = readInput(c, c.String("catalogue")); err != nil {
		return err
	}
	if err = sess.OpenCatalogue(c.Context, u); err != nil && sess.Measure(c.Context, u) == nil {
		warnf(c, "%s is measured, but cannot be worked on: %v", u.Name, err)
		return nil
	}
	return err
}
