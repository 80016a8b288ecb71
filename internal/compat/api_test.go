// Package compat_test guards the Go API and the JSON, which every later release must keep.
//
// The packages go in. Out comes a line for each exported declaration and for each JSON field,
// by go/types, and those lines are compared with the golden files in testdata.
package compat_test

import (
	"flag"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the golden files")

const (
	module = "github.com/alewright/alewright/"
	root   = "../.."
)

func TestThePromisedAPIIsKept(t *testing.T) {
	var lines []string
	for _, pkg := range load(t, publicFolders(t)) {
		lines = append(lines, declarations(pkg)...)
	}
	// This comes first, so that -update cannot promise a type that no other module can name.
	for _, line := range lines {
		if strings.Contains(line, "internal/") {
			t.Errorf("this names an internal type; use a public one, or do not export it:\n%s", line)
		}
	}
	if !t.Failed() {
		keeps(t, "testdata/api.golden", lines)
	}
}

// keeps fails if the lines are not those of a golden file.
func keeps(t *testing.T, golden string, lines []string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(golden, []byte(strings.Join(lines, "\n")+"\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	data, err := os.ReadFile(golden)
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })
	if gone := without(promised, lines); gone != "" {
		t.Errorf("these are promised, and have gone or changed; put them back, and add what you need beside them:\n%s", gone)
	}
	if added := without(lines, promised); added != "" {
		t.Errorf("these are new; keep them internal, or run with -update to promise them for ever:\n%s", added)
	}
}

// without returns the lines that others lacks, as one text.
func without(lines, others []string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return slices.Contains(others, line) }), "\n")
}

// publicFolders returns those of the packages that an outside program can import. It lists the
// internal folders too, because go test reuses a result until something that the test read has changed.
func publicFolders(t *testing.T) (folders []string) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() && name != "." && (name == "cmd" || entry.Name() == "testdata" || entry.Name()[0] == '.') {
			return fs.SkipDir
		}
		isSource := strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go")
		if isSource && !slices.Contains(strings.Split(name, "/"), "internal") {
			folders = append(folders, "./"+path.Dir(name))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(folders)
	return slices.Compact(folders)
}

// load reads packages from the compiler's export data, which the build cache usually has.
func load(t *testing.T, folders []string) (packages []*types.Package) {
	t.Helper()
	exports := compile(t, folders...)
	for _, folder := range folders {
		pkg, err := exports.Import(path.Join(module, folder))
		if err != nil {
			t.Fatal(err)
		}
		packages = append(packages, pkg)
	}
	return packages
}

// compile returns an importer of some packages and of all that they depend on.
func compile(t *testing.T, folders ...string) types.Importer {
	t.Helper()
	var stderr strings.Builder
	list := exec.CommandContext(t.Context(), "go", append([]string{"list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}"}, folders...)...)
	list.Dir, list.Stderr = root, &stderr
	out, err := list.Output()
	if err != nil {
		t.Fatalf("go list: %v\n%s", err, &stderr)
	}
	files := map[string]string{}
	for line := range strings.Lines(string(out)) {
		importPath, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		files[importPath] = file
	}
	return importer.ForCompiler(token.NewFileSet(), "gc", func(importPath string) (io.ReadCloser, error) { return os.Open(files[importPath]) })
}
