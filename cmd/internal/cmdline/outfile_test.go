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

func writing(content string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, content)
		return err
	}
}

func TestAWriteRemovesOrphanedPartsButNotLiveOnes(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{".KILLED" + suffix, "notes" + suffix} {
		if err := os.WriteFile(filepath.Join(dir, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	err := WriteFile(filepath.Join(dir, "slow.txt"), func(io.Writer) error { return WriteFile(filepath.Join(dir, "quick.txt"), writing("a")) })
	entries, _ := os.ReadDir(dir)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	if got, want := strings.Join(names, " "), "notes"+suffix+" quick.txt slow.txt"; err != nil || got != want {
		t.Errorf("got %s (%v), want %s", got, err, want)
	}
}

func TestReplaceKeepsASaveOfTheSameSizeAndTime(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.txt")
	if err := WriteFile(path, writing("old")); err != nil {
		t.Fatal(err)
	}
	before, _ := os.Stat(path)
	err := NoteOriginal(path).Replace(func(io.Writer) error {
		return errors.Join(os.WriteFile(path, []byte("own"), 0o600), os.Chtimes(path, before.ModTime(), before.ModTime()))
	})
	if got, _ := os.ReadFile(path); string(got) != "own" || err == nil || !strings.Contains(err.Error(), "was changed while this command ran") {
		t.Errorf("got %q and %v", got, err)
	}
	err = NoteOriginal(path).Replace(writing("new"))
	if got, _ := os.ReadFile(path); string(got) != "new" || err != nil {
		t.Errorf("got %q and %v", got, err)
	}
}
