// Package workbench serves the review pages.
//
// A session goes in, and out comes a handler for the embedded page and for the calls that its
// scripts make, each a POST of JSON to one method of the session. The page is plain HTML, CSS and
// ES modules, a file for each view. It builds its elements from text nodes alone, and the content
// security policy makes the browser refuse any other way.
package workbench

import (
	"context"
	"embed"
	"errors"
	"io/fs"
	"net/http"
	"path"

	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/serve"
	"github.com/alewright/alewright/internal/project"
)

//go:embed page
var files embed.FS

// contentTypes are given outright, since some systems' tables call a script plain text.
var contentTypes = map[string]string{".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml"}

// Handler returns the workbench, guarded. The page itself holds nothing of the project, and needs no token.
func Handler(sess *review.Session, access serve.Access) http.Handler {
	return guarded(access, calls(sess))
}

func guarded(access serve.Access, calls map[string]http.Handler) http.Handler {
	page, _ := fs.Sub(files, "page") // the name is valid
	static := http.FileServerFS(page)
	mux := http.NewServeMux()
	mux.HandleFunc("GET /", func(w http.ResponseWriter, r *http.Request) {
		if kind, ok := contentTypes[path.Ext(r.URL.Path)]; ok {
			w.Header().Set("Content-Type", kind)
		}
		static.ServeHTTP(w, r)
	})
	for name, handler := range calls {
		mux.Handle("POST /session/"+name, access.Require(handler))
	}
	return access.Guard(mux)
}

// maxCall is the size of the largest call, in bytes. It holds the IDs of any queue.
const maxCall = 4 << 20

// call serves a method of the session.
func call[In, Out any](method func(context.Context, In) (Out, error)) http.Handler {
	return serve.JSON(maxCall, func(ctx context.Context, in In) (Out, error) {
		out, err := method(ctx, in)
		if errors.Is(err, review.ErrGone) {
			err = serve.Errorf(http.StatusConflict, "%w", err)
		} else if errors.Is(err, project.ErrBusy) {
			err = serve.Errorf(http.StatusServiceUnavailable, "%w", err)
		}
		return out, err
	})
}

// quick serves a method that is too quick to be worth cancelling.
func quick[In, Out any](method func(In) (Out, error)) http.Handler {
	return call(func(_ context.Context, in In) (Out, error) { return method(in) })
}
