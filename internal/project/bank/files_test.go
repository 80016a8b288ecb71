package bank

import (
	"path/filepath"
	"testing"
)

// A bank from the first release knows its units, but not which file gave them.
func TestAFileWithoutARecordOfItsUnitsCanBeForgottenAndLearnedAgain(t *testing.T) {
	tx, err := Begin(filepath.Join(t.TempDir(), "bank.db"))
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	must(err)
	defer tx.Rollback()
	units := []Unit{{Source: "Jug. Rinse it.", Target: "Pichet. Le rincer.", Item: "7"}}
	_, err = tx.AddUnits("old.tsv", "en", "fr", units)
	must(err)
	must(tx.exec(`DROP TABLE file_units`))
	must(tx.AddPairs([]Pair{
		{File: "old.tsv", Item: "7", Line: 2, From: "en", To: "fr", Source: "Jug.", Target: "Pichet."},
		{File: "old.tsv", Item: "7", Line: 2, From: "en", To: "fr", Source: "Rinse it.", Target: "Le rincer."},
	}))
	must(tx.RemoveFile(File{Name: "old.tsv", From: "en", To: "fr"}))
	isNew, err := tx.AddUnits("old.tsv", "en", "fr", units)
	if must(err); !isNew[0] {
		t.Error("the unit is still known")
	}
}
