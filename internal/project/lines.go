package project

import (
	"os"
	"path/filepath"
	"slices"
)

// AppendLines adds whole lines to a file, and returns once they are on the disk. The file and its folders are
// made if need be. It takes no lock, since the system keeps appends apart. A line that a crash cut short is
// ended first, so that it spoils no other.
func AppendLines(path string, lines []byte) error {
	created := missingFolders(path)
	if err := os.MkdirAll(filepath.Dir(path), folderPermissions); err != nil {
		return err
	}
	_, ended, err := logEnd(path)
	if err != nil {
		return err
	}
	if !ended {
		lines = slices.Concat([]byte{'\n'}, lines)
	}
	if err := writeDurably(path, os.O_APPEND, lines); err != nil {
		return err
	}
	for _, name := range created {
		syncFolder(filepath.Dir(name))
	}
	return nil
}
