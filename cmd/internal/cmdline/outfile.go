package cmdline

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// This file writes a result to a file, wholly or not at all. A path and a function that writes go in.
// The bytes go to a file beside the path, which takes its place by a rename once they are all on the
// disk.

// WriteFile makes path hold what write writes, gzipped if the name ends in .gz. If write fails, path stays
// as it was. A link is followed, permissions are kept, and a device or a pipe is written directly.
func WriteFile(path string, write func(io.Writer) error) error {
	return writeFile(path, write, func() error { return nil })
}

// writeFile asks mayReplace at the last moment before it replaces a regular file.
func writeFile(path string, write func(io.Writer) error, mayReplace func() error) error {
	err := replace(path, func(file *os.File) error { return fill(file, strings.HasSuffix(path, ".gz"), write) }, mayReplace)
	// An error names the file that the user asked for, never the one in the making.
	if fault, ok := errors.AsType[*fs.PathError](err); ok && (fault.Path == path || strings.HasSuffix(fault.Path, suffix)) {
		return fmt.Errorf("%s: cannot write: %w", path, fault.Err)
	}
	return err
}

// replace has write make a new file beside path, and renames that to path.
func replace(path string, write func(*os.File) error, mayReplace func() error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	// Opening the old file refuses one that is read-only, which a rename would replace regardless.
	var old fs.FileInfo
	if file, err := os.OpenFile(path, os.O_WRONLY, 0); err == nil {
		if old, err = file.Stat(); err == nil && !old.Mode().IsRegular() {
			return errors.Join(write(file), file.Close())
		}
		if err := errors.Join(err, file.Close()); err != nil {
			return err
		}
	} else if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	removeOrphans(filepath.Dir(path))
	file, release, err := createPart(filepath.Dir(path))
	if err != nil {
		return err
	}
	defer release()
	defer os.Remove(file.Name())
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err = write(file); err == nil {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err != nil {
		return err
	}
	if err := mayReplace(); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

// fill has write write to file through a buffer, and through gzip if asked.
func fill(file *os.File, zipped bool, write func(io.Writer) error) error {
	w := bufio.NewWriterSize(file, 64<<10)
	if !zipped {
		if err := write(w); err != nil {
			return err
		}
		return w.Flush()
	}
	z := gzip.NewWriter(w)
	if err := write(z); err != nil {
		return err
	}
	return errors.Join(z.Close(), w.Flush())
}

// SameFile reports whether two paths name one regular file, through whatever links.
func SameFile(a, b string) bool {
	x, errA := os.Stat(a)
	y, errB := os.Stat(b)
	return errA == nil && errB == nil && x.Mode().IsRegular() && os.SameFile(x, y)
}
