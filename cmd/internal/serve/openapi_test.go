package serve

import (
	"encoding/json"
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/alewright/alewright/internal/project/projecttest"
)

// schema is the part of JSON Schema that openapi.json uses.
type schema struct {
	Ref        string `json:"$ref"`
	Type       string
	Enum       []string
	Required   []string
	Properties map[string]*schema
	Items      *schema
	AnyOf      []*schema
}

type response struct {
	Ref     string `json:"$ref"`
	Content map[string]struct{ Schema *schema }
}

type specification struct {
	Paths      map[string]map[string]struct{ Responses map[string]response }
	Components struct {
		Schemas   map[string]*schema
		Responses map[string]response
	}
}

// conforms fails if an answer has a status, a field or a type that openapi.json does not describe.
func conforms(t *testing.T, method, route string, status int, body []byte) {
	t.Helper()
	var spec specification
	var value any
	projecttest.Check(t, errors.Join(json.Unmarshal(description, &spec), json.Unmarshal(body, &value)))
	described, ok := spec.Paths[route][strings.ToLower(method)].Responses[strconv.Itoa(status)]
	if !ok {
		t.Fatalf("openapi.json lacks the status %d of %s %s", status, method, route)
	}
	if described.Ref != "" {
		described = spec.Components.Responses[path.Base(described.Ref)]
	}
	if err := spec.check(described.Content["application/json"].Schema, value); err != nil {
		t.Errorf("%s %s differs from openapi.json: %v", method, route, err)
	}
}

func (spec *specification) check(s *schema, value any) (err error) {
	switch {
	case s == nil:
		return errors.New("is not described")
	case s.Ref != "":
		return spec.check(spec.Components.Schemas[path.Base(s.Ref)], value)
	case slices.ContainsFunc(s.AnyOf, func(s *schema) bool { return spec.check(s, value) == nil }):
		return nil
	}
	var fits bool
	switch v := value.(type) {
	case bool:
		fits = s.Type == "boolean"
	case float64:
		fits = s.Type == "number" || s.Type == "integer" && v == float64(int(v))
	case string:
		fits = s.Type == "string" && (s.Enum == nil || slices.Contains(s.Enum, v))
	case []any:
		fits = s.Type == "array"
		for _, item := range v {
			err = errors.Join(err, spec.check(s.Items, item))
		}
	case map[string]any:
		fits = s.Type == "object" && !slices.ContainsFunc(s.Required, func(name string) bool { return v[name] == nil })
		for name, field := range v {
			if fault := spec.check(s.Properties[name], field); fault != nil {
				err = errors.Join(err, fmt.Errorf("%s: %w", name, fault))
			}
		}
	}
	if !fits {
		return fmt.Errorf("%v is not the %s described", value, s.Type)
	}
	return err
}
