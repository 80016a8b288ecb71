package serve

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"strings"
	"time"
)

// This file is what the workbench and the API share: listening, guarding and JSON. An address and a
// handler go in. Out comes a server that answers only requests which name it as their host, come from
// no other site's page and, where a token is set, bear it. It finishes the requests under way before
// it stops.

// Access says where a server listens, and who may use it.
type Access struct {
	Address string   // HOST:PORT
	Token   string   // needed unless the host is loopback
	Hosts   []string // further names under which it is reached, as behind a proxy
}

// minToken is the length below which a token could be guessed.
const minToken = 16

// Check reports what is wrong with the address or the token.
func (a Access) Check() error {
	host, _, err := net.SplitHostPort(a.Address)
	switch {
	case err != nil:
		return fmt.Errorf("--listen is %q, and must be HOST:PORT, such as 127.0.0.1:8080", a.Address)
	case a.Token != "" && len(a.Token) < minToken:
		return fmt.Errorf("the token must have at least %d characters", minToken)
	case a.Token == "" && !isLoopback(host):
		return fmt.Errorf("other machines can reach %s, so it needs a token: set ALEWRIGHT_TOKEN or --token, or listen on 127.0.0.1", a.Address)
	}
	return nil
}

func isLoopback(host string) bool {
	ip, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && ip.IsLoopback()
}

// Listen opens the address, if [Access.Check] finds no fault.
func (a Access) Listen(ctx context.Context) (net.Listener, error) {
	if err := a.Check(); err != nil {
		return nil, err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", a.Address)
	if err != nil {
		return nil, fmt.Errorf("%w; choose another address with --listen", err)
	}
	return listener, nil
}

// URL returns where a listener is reached from this machine, without a final slash.
func URL(listener net.Listener) string {
	address, err := netip.ParseAddrPort(listener.Addr().String())
	if err == nil && address.Addr().IsUnspecified() {
		return fmt.Sprintf("http://localhost:%d", address.Port())
	}
	return "http://" + listener.Addr().String()
}

// The timeouts free the connections of clients that have stalled. Longer ones suit slower lines.
const (
	headerTimeout = 10 * time.Second
	readTimeout   = time.Minute
	writeTimeout  = 2 * time.Minute
	idleTimeout   = 2 * time.Minute
	// stopTimeout is how long the requests under way may delay the end.
	stopTimeout = 10 * time.Second
)

// Run answers requests until ctx is done, and then lets those under way finish.
func Run(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler: handler, ReadHeaderTimeout: headerTimeout, ReadTimeout: readTimeout, WriteTimeout: writeTimeout, IdleTimeout: idleTimeout,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	patience, cancel := context.WithTimeout(context.WithoutCancel(ctx), stopTimeout)
	defer cancel()
	if err := server.Shutdown(patience); err != nil {
		return errors.Join(fmt.Errorf("requests were still under way after %v, and were cut off", stopTimeout), server.Close())
	}
	return nil
}
