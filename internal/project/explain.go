package project

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"syscall"

	"github.com/alewright/alewright/internal/project/bank"
)

// diagnose returns the cause of a failure and the way out, if it is one that a user can mend.
func diagnose(err error) (diagnosis string, ok bool) {
	// Windows denies access when asked to replace a file that is open, too.
	_, renaming := errors.AsType[*os.LinkError](err)
	switch {
	case isSharingViolation(err), renaming && isWindowsError(err, errWindowsAccessDenied):
		return "another program has one of its files open; close the file", true
	case errors.Is(err, syscall.ENOSPC), errors.Is(err, syscall.EDQUOT), errors.Is(err, syscall.EFBIG),
		errors.Is(err, bank.ErrFull), isWindowsError(err, errWindowsDiskFull, errWindowsHandleDiskFull):
		return "the disk is full; free some space", true
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS), isWindowsError(err, errWindowsWriteProtected):
		return "the project is read-only; make it writable or work on a copy,", true
	}
	return "", false
}

// explain adds the diagnosis, if there is one, to a failure that has changed nothing.
func explain(dir string, err error) error {
	_, explained := errors.AsType[*explainedError](err)
	diagnosis, ok := diagnose(err)
	if explained || !ok {
		return err
	}
	return &explainedError{fmt.Errorf("%s: %s and try again (%w)", dir, diagnosis, err)}
}

// explainUnfinished words a failure after the commit point, when trying again would make the change twice.
func explainUnfinished(dir string, err error) error {
	if diagnosis, ok := diagnose(err); ok {
		err = fmt.Errorf("%s first (%w)", diagnosis, err)
	}
	return &explainedError{fmt.Errorf("%s: the change is recorded, so do not repeat it; the next command will put it in place: %w", dir, err)}
}

type explainedError struct{ error }

func (e *explainedError) Unwrap() error { return e.error }
