package newwords_test

import (
	"os"
	"strings"
	"testing"

	"github.com/alewright/alewright/cmd/internal/review/newwords"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/projecttest"
	"github.com/alewright/alewright/internal/translate"
)

// FuzzSheet checks that a sheet is refused by name and changes nothing, or else leaves tables that can be read.
func FuzzSheet(f *testing.F) {
	original, ids := projecttest.New(f)
	f.Add("id\ten\tfr\tguess\tclass\tpos\n" + ids[projecttest.Wool] + "\twool\tok\tlaine\t\t\n\tsilk\tsoie{f}\t\t\tnoun\n\tlinen\t\tlin\n")
	f.Add("fr;en;class\r\n\"a;b\";#1;fibre\r\n")
	f.Fuzz(func(t *testing.T, sheet string) {
		file, err := corpora.Open("-", corpora.Options{Stdin: strings.NewReader(sheet)})
		projecttest.Check(t, err)
		var rows []corpora.Concept
		for row, err := range file.Concepts("en", "fr") {
			if err != nil {
				return
			}
			rows = append(rows, row)
		}
		dir := t.TempDir()
		projecttest.Check(t, os.CopyFS(dir, os.DirFS(original)))
		refusal := project.Update(t.Context(), dir, func(tx *project.Tx) error {
			_, err := newwords.Import(tx, "en", "fr", rows, "test")
			return err
		})
		p, err := project.Open(dir)
		projecttest.Check(t, err)
		tables, err := p.Tables()
		projecttest.Check(t, err)
		_, err = translate.Open(p, translate.Options{From: "en", To: "fr"})
		projecttest.Check(t, err)
		if refusal != nil && (len(tables.Rows) > 0 || !strings.HasPrefix(refusal.Error(), file.Name()+":")) {
			t.Fatalf("%d rows were added, and the error is: %v", len(tables.Rows), refusal)
		}
	})
}
