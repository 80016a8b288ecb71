package serve

import (
	"context"
	_ "embed"
	"errors"
	"net/http"
	"runtime"
	"sync/atomic"

	"github.com/alewright/alewright/engine"
)

// This file serves the engine as JSON over HTTP. Requests go in as openapi.json describes them, or as
// LibreTranslate's clients send them, and translations, findings, classes and explanations come out.
// The project is loaded again in the background when its files change, and the last sound grammar
// answers until then.

//go:embed openapi.json
var description []byte

// APIConfig says what to serve, and to whom.
type APIConfig struct {
	Dir      string
	From, To string // for requests that name no languages
	Draft    bool   // for requests that do not say
	Memory   bool   // for all requests
	Access   Access
	MaxBytes int64 // of a request's body
	// MaxWaiting is how many requests may wait for a core before further ones are turned away.
	MaxWaiting int
	Log        func(format string, a ...any) // told of reloading
}

// API answers for one project.
type API struct {
	APIConfig
	state   atomic.Pointer[state]
	cores   chan struct{} // holds a token for each request at work
	waiting atomic.Int64  // the requests at work or waiting for a core
}

// NewAPI loads a project, and compiles its default direction.
func NewAPI(c APIConfig) (*API, error) {
	set, err := LoadEngines(c.Dir)
	if err != nil {
		return nil, err
	}
	if _, err := set.Project().Grammar(); err != nil {
		return nil, err
	}
	// A project of one language has no direction, which is no fault unless one was named: it can still check and classify.
	if _, _, err := set.Project().Direction(c.From, c.To); err == nil || c.From != "" || c.To != "" {
		if _, err := set.Translator(Direction{From: c.From, To: c.To, Draft: c.Draft, Memory: c.Memory}); errors.Is(err, engine.ErrNothingApproved) {
			c.Log("%v", err)
		} else if err != nil {
			return nil, err
		}
	}
	s := &API{APIConfig: c, cores: make(chan struct{}, runtime.GOMAXPROCS(0))}
	s.state.Store(newState(set))
	return s, nil
}

// Handler returns the routes, guarded.
func (s *API) Handler() http.Handler {
	mux := http.NewServeMux()
	route := func(method, path string, h http.Handler) {
		mux.Handle(method+" "+path, h)
		mux.HandleFunc(path, func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Allow", method)
			Fail(w, Errorf(http.StatusMethodNotAllowed, "%s takes %s", path, method))
		})
	}
	route(http.MethodPost, "/v1/translate", endpoint(s, s.translate))
	route(http.MethodPost, "/v1/check", endpoint(s, s.check))
	route(http.MethodPost, "/v1/classify", endpoint(s, s.classify))
	route(http.MethodPost, "/v1/explain", endpoint(s, s.explain))
	route(http.MethodPost, "/translate", libreEndpoint(s, s.libreTranslate))
	route(http.MethodPost, "/detect", libreEndpoint(s, s.libreDetect))
	route(http.MethodGet, "/languages", http.HandlerFunc(s.libreLanguages))
	route(http.MethodGet, "/health", http.HandlerFunc(s.health))
	route(http.MethodGet, "/openapi.json", http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		_, _ = w.Write(description) // it fails only if the client has gone
	}))
	mux.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) {
		Fail(w, Errorf(http.StatusNotFound, "there is no such route; /openapi.json lists them"))
	})
	return s.Access.Guard(mux)
}

// endpoint serves a call to the engine, for those who bear the token.
func endpoint[In, Out any](s *API, call func(context.Context, *Engines, In) (Out, error)) http.Handler {
	return s.Access.Require(JSON(s.MaxBytes, func(ctx context.Context, in In) (Out, error) { return inTurn(ctx, s, call, in) }))
}

// inTurn makes a call when a core is free. First come is first served, which keeps the slowest answers near the mean.
func inTurn[In, Out any](ctx context.Context, s *API, call func(context.Context, *Engines, In) (Out, error), in In) (out Out, err error) {
	defer s.waiting.Add(-1)
	if s.waiting.Add(1) > int64(s.MaxWaiting+cap(s.cores)) {
		return out, Errorf(http.StatusTooManyRequests, "too many requests are waiting; try again shortly")
	}
	select {
	case s.cores <- struct{}{}:
		defer func() { <-s.cores }()
		return call(ctx, s.state.Load().set, in)
	case <-ctx.Done():
		return out, ctx.Err()
	}
}
