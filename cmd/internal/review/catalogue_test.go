//go:build unix

package review

import (
	"testing"

	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/cmd/internal/review/catalogue"
	"github.com/alewright/alewright/internal/project/projecttest"
)

func TestEachDraftSaysWhereItCameFrom(t *testing.T) {
	dir, _ := projecttest.New(t)
	projecttest.Write(t, dir, "grammar/mine.ale", "[care.iron [en do not iron] [fr ne pas repasser]]\n")
	sess, err := Open(dir, "", "", "test")
	projecttest.Check(t, err)
	sess.SetFallback(files.Fallback{Line: "tr a-z A-Z", Timeout: learnAfter})
	upload := catalogue.Upload{Settings: catalogue.Settings{Name: "new.txt"}, Content: []byte("Do not iron.\nWash at 60 degrees.\nZebra print.\n")}
	projecttest.Check(t, sess.OpenCatalogue(t.Context(), upload))
	sess.draft(t.Context())
	sheet, err := sess.Rows(Window{})
	projecttest.Check(t, err)
	for n, want := range []catalogue.Origin{catalogue.Grammar, catalogue.Memory, catalogue.Outside} {
		if row := sheet.Rows[n]; row.Origin != want {
			t.Errorf("%+v should be from %s", row, want)
		}
	}
}
