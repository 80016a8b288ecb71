package project

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// New files and folders are as open as the user's umask allows, since teams share projects.
const (
	filePermissions   = 0o666
	folderPermissions = 0o777
)

// writeDurably returns once data is on the disk.
func writeDurably(path string, flag int, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|flag, filePermissions)
	if err != nil {
		return err
	}
	if _, err = file.Write(data); err == nil {
		err = file.Sync()
	}
	return errors.Join(err, file.Close())
}

// syncFolder makes the names in a folder durable. Windows and some network file systems have
// no such call, so failure is no error.
func syncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_ = folder.Sync()
		_ = folder.Close()
	}
}

// missingFolders lists those of path and its parents that do not exist, outermost first.
func missingFolders(path string) (missing []string) {
	for ; !exists(path) && filepath.Dir(path) != path; path = filepath.Dir(path) {
		missing = append(missing, path)
	}
	slices.Reverse(missing)
	return missing
}

// removeEmptyFolders takes back the creation of folders, and leaves any that has been put to use.
func removeEmptyFolders(created []string) {
	for _, folder := range slices.Backward(created) {
		_ = os.Remove(folder)
	}
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func ignoreAbsence(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}

// sharingPatience is how long an operation waits on Windows for readers, virus scanners and
// indexers to close a file.
const sharingPatience = 3 * time.Second

// insist repeats an operation while Windows refuses it because the file is open elsewhere.
func insist(operation func() error) error {
	for start := time.Now(); ; time.Sleep(pollEvery) {
		err := operation()
		held := isSharingViolation(err) || isWindowsError(err, errWindowsAccessDenied)
		if !held || time.Since(start) > sharingPatience {
			return err
		}
	}
}

func rename(from, to string) error { return insist(func() error { return os.Rename(from, to) }) }

func remove(path string) error { return ignoreAbsence(insist(func() error { return os.Remove(path) })) }

// checkReplaceable returns an error if a file is write-protected or, on Windows, open in another program.
func checkReplaceable(path string) error {
	if runtime.GOOS == "windows" {
		// Renaming a file to its own name changes nothing, and is refused as replacing it would be.
		if err := rename(path, path); isSharingViolation(err) {
			return err
		}
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

// Windows's error codes, which package syscall defines on Windows alone.
const (
	errWindowsAccessDenied     syscall.Errno = 5
	errWindowsWriteProtected   syscall.Errno = 19
	errWindowsSharingViolation syscall.Errno = 32
	errWindowsHandleDiskFull   syscall.Errno = 39
	errWindowsDiskFull         syscall.Errno = 112
)

func isWindowsError(err error, codes ...syscall.Errno) bool {
	code, ok := errors.AsType[syscall.Errno](err)
	return ok && runtime.GOOS == "windows" && slices.Contains(codes, code)
}

func isSharingViolation(err error) bool { return isWindowsError(err, errWindowsSharingViolation) }
