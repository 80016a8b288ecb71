package projecttest

import (
	"errors"
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// typedEntry has a regent, a slot and a word that agree with it, and a slot with a governed number.
const typedEntry = `[table-chair.the [en the (A){green-black} ^(B){table-chair} with (C){leg-drawer pl}]
	[fr le{det fr-gender(B)} ^(B){table-chair} (A){green-black fr-gender(B) number(B)} à (C){leg-drawer pl}] [weight 0.9 seen 9]]`

// Typed returns the folder of a project whose queue is one typed template, and then the words of its three classes.
func Typed(t testing.TB) (dir string) {
	t.Helper()
	features := []lexicon.Feature{
		{Value: "sg", Type: "number"}, {Value: "pl", Type: "number"}, {Value: "masc", Type: "fr-gender"}, {Value: "fem", Type: "fr-gender"},
		{Value: "det", Type: "pos"}, {Value: "table-chair", Type: "class"}, {Value: "green-black", Type: "class"}, {Value: "leg-drawer", Type: "class"},
	}
	queue := []candidate.Candidate{{
		Kind: candidate.Template, Entry: Entry(t, typedEntry),
		Forms: []lexicon.Form{{Lang: "fr", Lexeme: "le", Features: []string{"det", "fem"}, Text: "la"}},
		Slots: []candidate.Slot{{Variable: "B", Fillers: []candidate.Filler{{Source: "chair", Target: "chaise", Count: 5}}}},
	}}
	for _, line := range []string{
		"noun table-chair table table{fem} pl=tables", "noun table-chair chair chaise{fem} pl=chaises", "noun table-chair desk bureau{masc} pl=bureaux",
		"adj green-black green vert fem=verte", "adj green-black black noir fem=noire", "noun leg-drawer drawer tiroir{masc} pl=tiroirs",
	} {
		cells := strings.Fields(line)
		fr, err := lexicon.ParseWord("fr", cells[3])
		Check(t, err)
		feature, form, _ := strings.Cut(cells[4], "=")
		queue = append(queue, candidate.Candidate{
			Kind: candidate.Word, Row: &lexicon.Row{POS: cells[0], Class: cells[1], Words: []lexicon.Word{{Lang: "en", Text: cells[2]}, fr}},
			Forms: []lexicon.Form{{Lang: "fr", Lexeme: fr.Text, Features: []string{feature}, Text: form}},
		})
	}
	for i := range queue {
		c := &queue[i]
		c.ID, c.From, c.To, c.Features, c.Support, c.Confidence = c.Identify(), "en", "fr", features, len(queue)-i, 0.9
	}
	dir = t.TempDir()
	Check(t, project.CreateOrUpdate(t.Context(), dir, func(tx *project.Tx) error {
		b, err := tx.WriteBank()
		if err != nil {
			return err
		}
		return errors.Join(tx.SetSettings(project.Settings{Languages: []string{"en", "fr"}}), b.AddCandidates(queue))
	}))
	return dir
}
