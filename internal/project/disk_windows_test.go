package project

import (
	"os"
	"path/filepath"
	"testing"
)

func TestAFileThatIsOpenElsewhereStopsAChange(t *testing.T) {
	dir := t.TempDir()
	check(t, CreateOrUpdate(t.Context(), dir, step))
	before := contentOf(t, dir)
	viewer, err := os.Open(filepath.Join(dir, "lexicon.tsv"))
	check(t, err)
	fails(t, Update(t.Context(), dir, step), "another program has one of its files open; close the file and try again")
	same(t, contentOf(t, dir), before)
	check(t, viewer.Close())
	check(t, Update(t.Context(), dir, step))
	wantSteps(t, dir, 2)
}
