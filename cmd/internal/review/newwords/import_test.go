package newwords_test

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/cmd/internal/review/newwords"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/projecttest"
)

// row returns a line of a sheet that has been filled in.
func row(en, fr, pos string) corpora.Concept {
	return corpora.Concept{Terms: []corpora.Term{{Lang: "en", Text: en, POS: pos}, {Lang: "fr", Text: fr}}}
}

func importRows(t *testing.T, dir string, rows ...corpora.Concept) error {
	return project.Update(t.Context(), dir, func(tx *project.Tx) error {
		_, err := newwords.Import(tx, "en", "fr", rows, "test")
		return err
	})
}

func TestAPartOfSpeechIsSpeltOneWay(t *testing.T) {
	dir, _ := projecttest.New(t)
	projecttest.Write(t, dir, "lexicon.tsv", "pos\ten\tfr\nADJ\tred\trouge\n")
	projecttest.Check(t, importRows(t, dir, row("silk", "soie", "Noun"), row("linen", "lin", "noun."), row("blue", "bleu", "ADJ"), row("green", "vert", "adj.")))
	if got := projecttest.Read(t, dir, "lexicon.tsv"); strings.Count(got, "\nnoun\t") != 2 || strings.Count(got, "\nADJ\t") != 3 {
		t.Errorf("got\n%s", got)
	}
}

func TestTheGuessIsTakenWithAGender(t *testing.T) {
	dir, ids := projecttest.New(t)
	projecttest.Write(t, dir, "features.tsv", "value\ttype\nfem\tgender\n")
	wool := row("wool", "ok{fem}", "")
	wool.ID = ids[projecttest.Wool]
	projecttest.Check(t, importRows(t, dir, wool))
	if got := projecttest.Read(t, dir, "lexicon.tsv"); !strings.Contains(got, "wool\tlaine{fem}") {
		t.Errorf("got\n%s", got)
	}
}

func TestAnotherKindOfValueIsNoClass(t *testing.T) {
	dir, _ := projecttest.New(t)
	projecttest.Write(t, dir, "features.tsv", "value\ttype\nfem\tgender\n")
	silk := row("silk", "soie", "")
	silk.File, silk.Line, silk.Class = "words.tsv", 2, "fem"
	if err := importRows(t, dir, silk); err == nil || !strings.HasPrefix(err.Error(), `words.tsv:2: the project has no class "fem"`) {
		t.Errorf("got %v", err)
	}
}
