package project

import (
	"errors"
	"fmt"
	"io/fs"
	"syscall"

	"github.com/alewright/alewright/internal/bank"
)

// explainWrite adds the way out to the failures that a user can mend.
func explainWrite(dir string, err error) error {
	if _, explained := errors.AsType[*writeError](err); explained {
		return err
	}
	var cause, remedy string
	switch {
	case errors.Is(err, syscall.ENOSPC), errors.Is(err, syscall.EDQUOT), errors.Is(err, syscall.EFBIG),
		errors.Is(err, bank.ErrFull), isWindowsError(err, errWindowsDiskFull, errWindowsHandleDiskFull):
		cause, remedy = "the disk is full", "free some space"
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS), isWindowsError(err, errWindowsWriteProtected):
		cause, remedy = "the project is read-only", "make it writable or work on a copy,"
	case isSharingViolation(err):
		cause, remedy = "another program has one of its files open", "close the file"
	default:
		return err
	}
	return &writeError{fmt.Errorf("%s: %s; %s and try again (%w)", dir, cause, remedy, err)}
}

// writeError is a failure that has been explained.
type writeError struct{ error }

func (e *writeError) Unwrap() error { return e.error }
