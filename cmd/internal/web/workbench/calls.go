package workbench

import (
	"bytes"
	"context"
	"errors"
	"net/http"
	"strings"

	"github.com/alewright/alewright/cmd/internal/desk"
	"github.com/alewright/alewright/cmd/internal/web"
	"github.com/alewright/alewright/corpora"
)

type nothing struct{}

// calls lists what the page can ask for. Each takes one JSON value, and gives one.
func calls(d *desk.Desk) map[string]http.Handler {
	return map[string]http.Handler{
		"state":     quick(func(nothing) (desk.State, error) { return d.State(), nil }),
		"catalogue": web.JSON(maxUpload, func(_ context.Context, u upload) (nothing, error) { return nothing{}, u.choose(d) }),

		"queue":   quick(d.Queue),
		"card":    quick(d.Card),
		"preview": call(d.PreviewApproval),
		"decide":  call(d.Decide),
		"undo":    call(d.Undo),

		"reword":       quick(d.Reword),
		"preview-edit": call(d.PreviewEdit),
		"save":         call(d.Save),

		"find-words": call(func(ctx context.Context, _ nothing) (desk.WordCount, error) { return d.FindWords(ctx) }),
		"new-words":  quick(d.NewWords),
		"browse":     quick(d.Browse),
		"record":     call(d.Record),

		"doubts": quick(d.Doubts),
		"mend":   call(d.Mend),
		"unmend": call(func(ctx context.Context, key string) (nothing, error) { return nothing{}, d.Unmend(ctx, key) }),
		"learn":  quick(func(nothing) (nothing, error) { d.Learn(); return nothing{}, nil }),

		"try":     quick(d.Try),
		"correct": call(d.Correct),
		"search":  quick(d.Search),
	}
}

// maxUpload is the size of the largest catalogue that the page can send, in bytes of base64.
const maxUpload = 64 << 20

// upload is a file that the translator chose in the browser.
type upload struct {
	Name    string `json:"name"`
	Content []byte `json:"content"`
}

func (u upload) choose(d *desk.Desk) error {
	file, err := corpora.Open("-", corpora.Options{Format: corpora.FormatOf(u.Name), Stdin: bytes.NewReader(u.Content)})
	if err != nil {
		return err
	}
	from, _ := d.Direction()
	var texts []string
	for unit, err := range file.Sources(from) {
		if err != nil {
			return errors.New(strings.ReplaceAll(err.Error(), file.Name(), u.Name))
		}
		if text, _ := unit.Plain(); !unit.Locked {
			texts = append(texts, text)
		}
	}
	return d.SetCatalogue(u.Name, texts)
}
