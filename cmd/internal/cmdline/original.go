package cmdline

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
)

// An Original is a file as it was before a command read it in order to replace it.
type Original struct {
	path   string
	digest [sha256.Size]byte
}

// NoteOriginal must be called before the file is read. A fault shows when it is, or in [Original.Replace].
func NoteOriginal(path string) Original {
	digest, _ := digestOf(path)
	return Original{path, digest}
}

// Replace is like [WriteFile], but leaves the file alone if someone has saved or removed it meanwhile.
func (o Original) Replace(write func(io.Writer) error) error {
	return writeFile(o.path, write, func() error {
		if now, settled := digestOf(o.path); !settled || now != o.digest {
			return fmt.Errorf("%s: was changed while this command ran, so it is left as it is now; run the command again", o.path)
		}
		return nil
	})
}

// digestOf sums up the content of a regular file, since a save may keep its size and its time.
// It reports false if the file cannot be read, or was changed while it was.
func digestOf(path string) (digest [sha256.Size]byte, settled bool) {
	before, err := os.Stat(path)
	if err != nil || !before.Mode().IsRegular() {
		return digest, false
	}
	file, err := os.Open(path)
	if err != nil {
		return digest, false
	}
	defer file.Close()
	hash := sha256.New()
	if _, err := io.Copy(hash, file); err != nil {
		return digest, false
	}
	after, err := os.Stat(path)
	return [sha256.Size]byte(hash.Sum(nil)), err == nil && os.SameFile(before, after) && after.ModTime().Equal(before.ModTime())
}
