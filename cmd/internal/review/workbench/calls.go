package workbench

import (
	"context"
	"net/http"

	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/review/catalogue"
	"github.com/alewright/alewright/cmd/internal/serve"
)

type nothing struct{}

// calls lists what the page can ask for. Each takes one JSON value, and gives one.
func calls(sess *review.Session) map[string]http.Handler {
	return map[string]http.Handler{
		"state": quick(func(nothing) (review.State, error) { return sess.State(), nil }),

		"catalogue": serve.JSON(maxUpload, func(ctx context.Context, u catalogue.Upload) (nothing, error) {
			return nothing{}, sess.OpenCatalogue(ctx, u)
		}),
		"retranslate":     act(sess.Retranslate),
		"rows":            quick(sess.Rows),
		"help":            quick(sess.Help),
		"check-target":    quick(sess.CheckTarget),
		"confirm":         quick(sess.Confirm),
		"learn-confirmed": act(sess.LearnConfirmed),
		"download":        call(func(ctx context.Context, _ nothing) (catalogue.Download, error) { return sess.Download(ctx) }),

		"queue":   call(sess.ScopedQueue),
		"card":    quick(sess.Card),
		"preview": call(sess.PreviewApproval),
		"decide":  call(sess.Decide),
		"undo":    call(sess.Undo),

		"reword":       quick(sess.Reword),
		"preview-edit": call(sess.PreviewEdit),
		"save":         call(sess.Save),

		"find-words": call(func(ctx context.Context, _ nothing) (review.WordCount, error) { return sess.FindWords(ctx) }),
		"new-words":  quick(sess.NewWords),
		"browse":     quick(sess.Browse),
		"record":     call(sess.Record),

		"classes":      quick(func(nothing) ([]review.Class, error) { return sess.Classes() }),
		"class-table":  quick(sess.ClassTable),
		"rename-class": call(sess.RenameClass),

		"doubts": quick(sess.Doubts),
		"mend":   call(sess.Mend),
		"unmend": call(func(ctx context.Context, key string) (nothing, error) { return nothing{}, sess.Unmend(ctx, key) }),
		"learn":  quick(func(nothing) (nothing, error) { sess.Learn(); return nothing{}, nil }),

		"try":     quick(sess.Try),
		"correct": call(sess.Correct),
		"search":  quick(sess.Search),
	}
}

// maxUpload is the size of the largest catalogue that the page can send, in bytes of base64.
const maxUpload = 64 << 20

// act serves a method that takes and gives nothing.
func act(method func(context.Context) error) http.Handler {
	return call(func(ctx context.Context, _ nothing) (nothing, error) { return nothing{}, method(ctx) })
}
