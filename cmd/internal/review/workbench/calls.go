package workbench

import (
	"bytes"
	"context"
	"errors"
	"net/http"
	"strings"

	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/serve"
	"github.com/alewright/alewright/corpora"
)

type nothing struct{}

// calls lists what the page can ask for. Each takes one JSON value, and gives one.
func calls(sess *review.Session) map[string]http.Handler {
	return map[string]http.Handler{
		"state":     quick(func(nothing) (review.State, error) { return sess.State(), nil }),
		"catalogue": serve.JSON(maxUpload, func(_ context.Context, u upload) (nothing, error) { return nothing{}, u.choose(sess) }),

		"queue":   quick(sess.Queue),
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

// upload is a file that the translator chose in the browser.
type upload struct {
	Name    string `json:"name"`
	Content []byte `json:"content"`
}

func (u upload) choose(sess *review.Session) error {
	file, err := corpora.Open("-", corpora.Options{Format: corpora.FormatOf(u.Name), Stdin: bytes.NewReader(u.Content)})
	if err != nil {
		return err
	}
	from, _ := sess.Direction()
	var texts []string
	for unit, err := range file.Sources(from) {
		if err != nil {
			return errors.New(strings.ReplaceAll(err.Error(), file.Name(), u.Name))
		}
		if text, _ := unit.Plain(); !unit.Locked {
			texts = append(texts, text)
		}
	}
	return sess.SetCatalogue(u.Name, texts)
}
