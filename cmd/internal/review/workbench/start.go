package workbench

import (
	"context"
	"net/http"
	"sync/atomic"

	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/serve"
)

// startState is the state of a workbench that has no project yet.
type startState struct {
	Start review.Starting `json:"start"`
}

// Starter returns a workbench for a folder that holds no project. Its page asks for past translations,
// and run learns from them and then carries on as the session's Run. prepare is called on the session first.
func Starter(dir, how string, access serve.Access, prepare func(*review.Session)) (handler http.Handler, run func(context.Context)) {
	start := review.NewStart(dir)
	var current atomic.Pointer[http.Handler]
	current.Store(new(guarded(access, map[string]http.Handler{
		"state": quick(func(nothing) (startState, error) { return startState{start.State()}, nil }),
		"start": serve.JSON(maxUpload, func(_ context.Context, past review.Past) (nothing, error) { return nothing{}, start.Learn(past) }),
	})))
	handler = http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { (*current.Load()).ServeHTTP(w, r) })
	return handler, func(ctx context.Context) {
		if sess := start.Run(ctx, how); sess != nil {
			prepare(sess)
			current.Store(new(Handler(sess, access)))
			sess.Run(ctx)
		}
	}
}
