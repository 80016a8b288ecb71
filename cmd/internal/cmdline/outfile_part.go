package cmdline

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"runtime"

	"github.com/gofrs/flock"
)

// suffix ends the name of a part: a file in the making.
const suffix = ".alewright-part"

var partName = regexp.MustCompile(`^\.[A-Z2-7]+` + regexp.QuoteMeta(suffix) + `$`)

// createPart makes a part in dir, which is safe from removeOrphans until release is called or the process ends.
func createPart(dir string) (file *os.File, release func(), err error) {
	for {
		if file, err = os.OpenFile(filepath.Join(dir, "."+rand.Text()+suffix), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
			return nil, nil, err
		}
		// Where locks fail, they fail for removeOrphans too.
		release, held, err := hold(file.Name())
		if _, statErr := os.Stat(file.Name()); (held || err != nil) && !errors.Is(statErr, fs.ErrNotExist) {
			return file, release, nil
		}
		// Another command took it for an orphan before it was held.
		release()
		if err := file.Close(); err != nil {
			return nil, nil, err
		}
	}
}

// removeOrphans removes from dir the parts that killed commands have left.
func removeOrphans(dir string) {
	entries, _ := os.ReadDir(dir) // a folder that cannot be listed can still be written to
	for _, entry := range entries {
		if !partName.MatchString(entry.Name()) || !entry.Type().IsRegular() {
			continue
		}
		path := filepath.Join(dir, entry.Name())
		release, held, _ := hold(path)
		if held {
			_ = os.Remove(path) // it may be another user's
		}
		release()
	}
}

// hold locks a part, unless it is locked already. Windows needs no lock, since it removes no open file,
// and one would keep the part from being written.
func hold(path string) (release func(), held bool, err error) {
	if runtime.GOOS == "windows" {
		return func() {}, true, nil
	}
	lock := flock.New(path, flock.SetFlag(os.O_RDWR))
	held, err = lock.TryLock()
	return func() { _ = lock.Close() }, held, err // closing releases it in any case
}
