package compat_test

import (
	"cmp"
	"encoding/json"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path"
	"reflect"
	"slices"
	"strings"
	"testing"
)

const server = "cmd/internal/serve"

// documents are the JSON that commands and routes write or accept, each with the Go type behind it.
// A type that serves twice is listed once: /v1/explain answers as explain does.
var documents = []struct{ name, folder, goType string }{
	{"check, lint", "engine/finding", "Finding"},
	{"classify", "cmd/alewright", "classifiedWord"},
	{"coverage", "reports/internal/coverage", "Report"},
	{"evaluate", "reports/internal/evaluation", "Report"},
	{"evaluate --baseline takes", "reports/internal/evaluation", "Baseline"},
	{"evaluate, of a sheet alone", "reports", "Judgement"},
	{"explain", "engine", "Explanation"},
	{"review --list", "internal/project/queue", "Card"},
	{"search", "cmd/internal/review/concordance", "Result"},
	{"translate", "cmd/internal/files", "translatedSegment"},
	{"decisions.jsonl", "internal/project", "Decision"},
	{"POST /v1/translate takes", server, "translateRequest"},
	{"POST /v1/translate", server, "translateAnswer"},
	{"POST /v1/check takes", server, "checkRequest"},
	{"POST /v1/check", server, "checkAnswer"},
	{"POST /v1/classify takes", server, "classifyRequest"},
	{"POST /v1/classify", server, "classifyAnswer"},
	{"POST /v1/explain takes", server, "explainRequest"},
	{"POST /translate takes", server, "libreRequest"},
	{"POST /translate", server, "libreAnswer"},
	{"GET /languages", server, "libreLanguage"},
	{"GET /health", server, "healthAnswer"},
	{"an error of serve", server, "failure"},
}

func TestThePromisedJSONIsKept(t *testing.T) {
	publicFolders(t) // so that a change to an internal type makes go test run this again
	exports, packages := compile(t, "./cmd/alewright"), map[string]*types.Package{}
	lines := routes(t)
	for _, d := range documents {
		if packages[d.folder] == nil {
			packages[d.folder] = declared(t, d.folder, exports)
		}
		object := packages[d.folder].Scope().Lookup(d.goType)
		if object == nil {
			t.Fatalf("%s has no type %s; name the one that is now behind %q", d.folder, d.goType, d.name)
		}
		lines = append(lines, members(d.name+": ", object.Type(), nil)...)
	}
	keeps(t, "testdata/json.golden", lines)
}

// routes lists those of openapi.json, to which the server's own tests hold it.
func routes(t *testing.T) (lines []string) {
	t.Helper()
	var description struct {
		Paths map[string]map[string]struct{}
	}
	data, err := os.ReadFile(path.Join(root, server, "openapi.json"))
	if err := cmp.Or(err, json.Unmarshal(data, &description)); err != nil {
		t.Fatal(err)
	}
	for route, methods := range description.Paths {
		for method := range methods {
			lines = append(lines, "serve: "+strings.ToUpper(method)+" "+route)
		}
	}
	slices.Sort(lines)
	return lines
}

// declared reads a package from its source, since export data lacks the types that it keeps to itself.
func declared(t *testing.T, folder string, exports types.Importer) *types.Package {
	t.Helper()
	found, err := build.ImportDir(path.Join(root, folder), 0)
	if err != nil {
		t.Fatal(err)
	}
	positions, files := token.NewFileSet(), make([]*ast.File, len(found.GoFiles))
	for i, name := range found.GoFiles {
		if files[i], err = parser.ParseFile(positions, path.Join(found.Dir, name), nil, 0); err != nil {
			t.Fatal(err)
		}
	}
	pkg, err := (&types.Config{Importer: exports, IgnoreFuncBodies: true}).Check(module+folder, positions, files, nil)
	if err != nil {
		t.Fatal(err)
	}
	return pkg
}

// members returns a line for each field that encoding/json makes of a struct, and of those inside it.
// It does not enter again the structs that it is inside.
func members(prefix string, t types.Type, inside []types.Type) (lines []string) {
	s, ok := t.Underlying().(*types.Struct)
	if !ok {
		return nil
	}
	inside = append(slices.Clip(inside), t)
	for i := range s.NumFields() {
		field := s.Field(i)
		name, options, _ := strings.Cut(reflect.StructTag(s.Tag(i)).Get("json"), ",")
		kind, object := kindOf(field.Type())
		if field.Embedded() && name == "" && object != nil {
			lines = append(lines, members(prefix, object, inside)...)
			continue
		}
		if name == "-" || !field.Exported() {
			continue
		}
		name = prefix + cmp.Or(name, field.Name())
		if strings.Contains(options, "omit") {
			kind += ", optional"
		}
		if object != nil && slices.ContainsFunc(inside, func(outer types.Type) bool { return types.Identical(outer, object) }) {
			kind, object = kind+", recursive", nil
		}
		if lines = append(lines, name+" "+kind); object != nil {
			lines = append(lines, members(name+".", object, inside)...)
		}
	}
	return lines
}

// kindOf says what a type is in JSON, and returns the struct that it is or holds, if any.
func kindOf(t types.Type) (kind string, object types.Type) {
	of := func(container string, element types.Type) (string, types.Type) {
		kind, object := kindOf(element)
		return container + " of " + kind, object
	}
	if named, ok := types.Unalias(t).(*types.Named); ok {
		switch methods := types.NewMethodSet(t); {
		case named.Obj().Name() == "several":
			return of("one or array", named.TypeArgs().At(0))
		case named.String() == "encoding/json.Number":
			return "number", nil
		case methods.Lookup(nil, "MarshalText") != nil:
			return "string", nil
		case methods.Lookup(nil, "MarshalJSON") != nil:
			return "whatever " + named.String() + " writes", nil
		}
	}
	switch under := t.Underlying().(type) {
	case *types.Pointer:
		return kindOf(under.Elem())
	case *types.Map:
		return of("map", under.Elem())
	case *types.Slice:
		return of("array", under.Elem())
	case *types.Struct:
		return "object", t
	case *types.Basic:
		if under.Info()&types.IsInteger != 0 {
			return "integer", nil
		} else if under.Info()&types.IsFloat != 0 {
			return "number", nil
		}
	}
	return t.Underlying().String(), nil
}
