package project

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/gofrs/flock"
)

const lockFile = ".lock"

const (
	// writerPatience is how long a change waits for the one before it: long enough for any
	// decision, and short enough that nobody sits through another's learning unawares.
	writerPatience = 10 * time.Second
	// pollEvery trades a prompt start after waiting against idle work.
	pollEvery = 5 * time.Millisecond
)

// ErrBusy is the cause of giving up on a project that another command is changing.
var ErrBusy = errors.New("another alewright is changing this project; try again when it has finished")

// writerLock is the right to change a project. The system frees it when its process dies.
type writerLock struct{ file *flock.Flock }

// lock takes the writer's lock on the project in dir, waiting up to patience for its holder.
func lock(ctx context.Context, dir string, patience time.Duration) (writerLock, error) {
	path := filepath.Join(dir, lockFile)
	for start := time.Now(); ctx.Err() == nil; time.Sleep(pollEvery) {
		file := flock.New(path, flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(filePermissions))
		var locked bool
		err := insist(func() (err error) { // Windows denies access to the file while its last holder removes it
			locked, err = file.TryLock()
			return err
		})
		if err != nil && !isSharingViolation(err) {
			return writerLock{}, err
		}
		if locked && stillNamed(file) {
			return writerLock{file}, nil
		}
		if err := file.Unlock(); err != nil {
			return writerLock{}, err
		}
		if time.Since(start) >= patience {
			return writerLock{}, fmt.Errorf("%s: %w", dir, ErrBusy)
		}
	}
	return writerLock{}, ctx.Err()
}

// stillNamed reports whether the locked file is the one in the folder, and not one that its
// last holder removed after we had opened it.
func stillNamed(file *flock.Flock) bool {
	held, err := file.Stat()
	if err != nil {
		return false
	}
	named, err := os.Stat(file.Path())
	return err == nil && os.SameFile(held, named)
}

// release frees the lock and removes its file. One that stays behind does no harm.
func (l writerLock) release() {
	if runtime.GOOS == "windows" {
		// Windows removes no file that is open, so it cannot take this one from the next holder.
		_ = l.file.Unlock()
		_ = os.Remove(l.file.Path())
		return
	}
	_ = os.Remove(l.file.Path())
	_ = l.file.Unlock()
}
