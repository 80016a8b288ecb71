package cmdline

import (
	"cmp"
	"context"
	"io"
	"iter"
)

// This file lets Ctrl-C end the reading of an input. A context and a reader or a sequence go in. Out
// comes the same data, up to the moment when the context is done, and then its error.

// InterruptibleReader reads source through a pipe, because a read from a terminal cannot be cancelled.
// It closes source once that is read.
func InterruptibleReader(ctx context.Context, source io.ReadCloser) io.ReadCloser {
	r, w := io.Pipe()
	stop := context.AfterFunc(ctx, func() { w.CloseWithError(ctx.Err()) })
	go func() {
		defer stop()
		defer source.Close()
		_, err := io.Copy(w, source)
		w.CloseWithError(err)
	}()
	return r
}

// UntilDone ends a sequence at its first error, or with that of ctx.
func UntilDone[T any](ctx context.Context, values iter.Seq2[T, error]) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		for value, err := range values {
			if err = cmp.Or(ctx.Err(), err); !yield(value, err) || err != nil {
				return
			}
		}
	}
}

// Collect returns all the values of a sequence.
func Collect[T any](ctx context.Context, values iter.Seq2[T, error]) ([]T, error) {
	var all []T
	for value, err := range UntilDone(ctx, values) {
		if err != nil {
			return nil, err
		}
		all = append(all, value)
	}
	return all, nil
}
