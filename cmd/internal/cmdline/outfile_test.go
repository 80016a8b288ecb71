package cmdline

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestWriteIsWholeOrNothing(t *testing.T) {
	dir := t.TempDir()
	path, link := filepath.Join(dir, "out.txt"), filepath.Join(dir, "link.txt")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Symlink(path, link); err != nil {
		t.Skip(err)
	}
	before, _ := os.Stat(path)
	for _, c := range []struct {
		failure error
		want    string
	}{{errors.New("broken input"), "old"}, {nil, "new"}} {
		err := WriteFile(link, func(w io.Writer) error {
			_, err := io.WriteString(w, "new")
			return errors.Join(err, c.failure)
		})
		got, _ := os.ReadFile(path)
		files, _ := os.ReadDir(dir)
		if !errors.Is(err, c.failure) || string(got) != c.want || len(files) != 2 {
			t.Errorf("got %q, %v and %d files; want %q, %v and 2", got, err, len(files), c.want, c.failure)
		}
	}
	if after, _ := os.Stat(path); after.Mode() != before.Mode() || !SameFile(path, link) {
		t.Errorf("the mode went from %v to %v, or the link was replaced", before.Mode(), after.Mode())
	}
}

func TestWriteNamesThePathThatFailed(t *testing.T) {
	path := filepath.Join(t.TempDir(), "missing", "out.txt")
	err := WriteFile(path, func(io.Writer) error { return nil })
	if !errors.Is(err, os.ErrNotExist) || !strings.HasPrefix(err.Error(), path+": cannot write: ") {
		t.Errorf("got %v", err)
	}
}
