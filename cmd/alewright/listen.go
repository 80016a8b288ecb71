package main

import (
	"context"
	"net"
	"net/http"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/serve"
)

// listenFlags returns the flags of a command that is a server.
func listenFlags(address string) []cli.Flag {
	const category = "Network:"
	return []cli.Flag{
		&cli.StringFlag{Name: "listen", Value: address, Usage: "listen on `HOST:PORT`; port 0 is any that is free", Category: category},
		&cli.StringFlag{Name: "token", EnvVars: []string{"ALEWRIGHT_TOKEN"}, Usage: "answer only those who know `SECRET`; needed for any address but loopback", DefaultText: "none", Category: category},
		&cli.StringSliceFlag{Name: "allow-host", Usage: "also answer to the host `NAME`, as behind a proxy", Category: category},
	}
}

// listenAccess reads the listenFlags.
func listenAccess(c *cli.Context) (serve.Access, error) {
	access := serve.Access{Address: c.String("listen"), Token: c.String("token"), Hosts: list(c, "allow-host")}
	if err := access.Check(); err != nil {
		return access, cmdline.UsageErrorf("%v", err)
	}
	return access, nil
}

// serveUntilStopped answers requests, with a job beside them, until Ctrl-C. That is how a server ends, and no failure.
func serveUntilStopped(c *cli.Context, listener net.Listener, handler http.Handler, job func(context.Context)) error {
	ctx, stop := context.WithCancel(c.Context)
	finished := make(chan struct{})
	go func() {
		defer close(finished)
		job(ctx)
	}()
	err := serve.Run(ctx, listener, handler)
	stop()
	<-finished
	return err
}
