package newwords_test

import (
	"os"
	"strings"
	"testing"

	"github.com/alewright/alewright/cmd/internal/desk/desktest"
	"github.com/alewright/alewright/cmd/internal/newwords"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/project"
)

// FuzzSheet checks that a sheet is refused by name and changes nothing, or else leaves tables that can be read.
func FuzzSheet(f *testing.F) {
	original, ids := desktest.New(f)
	f.Add("id\ten\tfr\tguess\tclass\tpos\n" + ids[desktest.Wool] + "\twool\tok\tlaine\t\t\n\tsilk\tsoie{f}\t\t\tnoun\n\tlinen\t\tlin\n")
	f.Add("fr;en;class\r\n\"a;b\";#1;fibre\r\n")
	f.Fuzz(func(t *testing.T, sheet string) {
		file, err := corpora.Open("-", corpora.Options{Stdin: strings.NewReader(sheet)})
		desktest.Check(t, err)
		var rows []corpora.Concept
		for row, err := range file.Concepts("en", "fr") {
			if err != nil {
				return
			}
			rows = append(rows, row)
		}
		dir := t.TempDir()
		desktest.Check(t, os.CopyFS(dir, os.DirFS(original)))
		refusal := project.Update(t.Context(), dir, func(tx *project.Tx) error {
			_, err := newwords.Import(tx, "en", "fr", rows, "test")
			return err
		})
		p, err := project.Open(dir)
		desktest.Check(t, err)
		tables, err := p.Tables()
		desktest.Check(t, err)
		_, err = model.Open(p, model.Options{From: "en", To: "fr"})
		desktest.Check(t, err)
		if refusal != nil && (len(tables.Rows) > 0 || !strings.HasPrefix(refusal.Error(), file.Name()+":")) {
			t.Fatalf("%d rows were added, and the error is: %v", len(tables.Rows), refusal)
		}
	})
}
