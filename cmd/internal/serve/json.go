package serve

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
)

// statusError is an error that knows its HTTP status.
type statusError struct {
	error
	status int
}

func (e statusError) Unwrap() error { return e.error }

// Errorf returns an error that [Fail] reports with a status.
func Errorf(status int, format string, a ...any) error {
	return statusError{fmt.Errorf(format, a...), status}
}

type failure struct {
	Error string `json:"error"`
}

// Fail answers with {"error": message}. An error that has no status of its own is the project's
// or the text's fault rather than the request's, and gets 422.
func Fail(w http.ResponseWriter, err error) {
	status := http.StatusUnprocessableEntity
	if tooLarge, ok := errors.AsType[*http.MaxBytesError](err); ok {
		status, err = http.StatusRequestEntityTooLarge, fmt.Errorf("the request is larger than %d bytes", tooLarge.Limit)
	} else if known, ok := errors.AsType[statusError](err); ok {
		status = known.status
	}
	if status == http.StatusTooManyRequests {
		w.Header().Set("Retry-After", "1")
	}
	Reply(w, status, failure{err.Error()})
}

// Reply answers with a value as JSON.
func Reply[T any](w http.ResponseWriter, status int, value T) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // it fails only if the client has gone
}

// Decode reads one JSON object. With strict set, a field that T lacks is an error.
func Decode[T any](body io.Reader, strict bool) (value T, err error) {
	decoder := json.NewDecoder(body)
	if strict {
		decoder.DisallowUnknownFields()
	}
	err = decoder.Decode(&value)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field != "" {
		return value, Errorf(http.StatusBadRequest, "%q cannot be a JSON %s", wrong.Field[strings.LastIndexByte(wrong.Field, '.')+1:], wrong.Value)
	}
	switch {
	case err == nil && !decoder.More():
		return value, nil
	case err == nil || errors.Is(err, io.EOF):
		return value, Errorf(http.StatusBadRequest, "the body must be one JSON object")
	}
	return value, Errorf(http.StatusBadRequest, "the body is not the JSON that this route takes: %w", err)
}

// JSON serves a function whose argument is the request's body, of at most maxBytes.
func JSON[In, Out any](maxBytes int64, call func(context.Context, In) (Out, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		in, err := Decode[In](http.MaxBytesReader(w, r.Body, maxBytes), true)
		if err != nil {
			Fail(w, err)
			return
		}
		out, err := call(r.Context(), in)
		if err != nil {
			Fail(w, err)
			return
		}
		Reply(w, http.StatusOK, out)
	})
}
