package compat_test

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The program in testdata/outside is built as a module of its own, so it can import nothing internal.
func TestAnotherModuleLearnsApprovesAndTranslates(t *testing.T) {
	publicFolders(t) // so that a change to any package makes go test run this again
	here, absErr := filepath.Abs(root)
	requirements, modErr := os.ReadFile(filepath.Join(root, "go.mod"))
	sums, sumErr := os.ReadFile(filepath.Join(root, "go.sum"))
	dir := t.TempDir()
	if err := cmp.Or(absErr, modErr, sumErr, os.CopyFS(dir, os.DirFS("testdata/outside"))); err != nil {
		t.Fatal(err)
	}
	// With this module's requirements it builds from the module cache, and needs no network.
	if err := cmp.Or(os.WriteFile(filepath.Join(dir, "go.mod"), requirements, 0o600), os.WriteFile(filepath.Join(dir, "go.sum"), sums, 0o600)); err != nil {
		t.Fatal(err)
	}
	run := func(args ...string) string {
		var stderr strings.Builder
		command := exec.CommandContext(t.Context(), "go", args...)
		command.Dir, command.Stderr, command.Env = dir, &stderr, append(os.Environ(), "GOWORK=off")
		out, err := command.Output()
		if err != nil {
			t.Fatalf("go %s: %v\n%s", args[0], err, &stderr)
		}
		return string(out)
	}
	path := strings.TrimSuffix(module, "/")
	run("mod", "edit", "-module=example.com/shop", "-require="+path+"@v0.0.0", "-replace="+path+"="+here)

	const want = "Shirt in 100% cotton.\nthe stages alone propose bomull = cotton\n"
	if got := run("run", ".", t.TempDir()); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
