package terminal

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/internal/project/projecttest"
)

func TestTypedRulesAndClasses(t *testing.T) {
	for _, c := range []struct {
		name, keys      string
		approved        int
		printed, onDisk []string
	}{
		{name: "a rule in plain words", printed: []string{
			"[green-black] is any word of that class, such as green, black",
			"[table-chair] is any word of that class, such as chair\n", // what filled it comes before what could
			"[table-chair] is the main word",
			"in fr     le agrees with [table-chair] in gender\n",
			"[green-black] agrees with [table-chair] in gender and number",
			"[leg-drawer] takes the plural, as in tiroir → tiroirs",
		}},
		{name: "a word", keys: "s", printed: []string{"word, noun, table-chair", "table has the gender “fem”", "table → tables (pl)"}},
		{name: "a table", keys: "sc2\na", approved: 2, printed: []string{"2         chair → chaise {fem} (chaises)"}, onDisk: []string{"bureau{masc}", "bureaux"}},
		{name: "a rule's class", keys: "c1\n\na", approved: 2, onDisk: []string{"verte", "noire"}},
		{name: "a table given up", keys: "sc\nx"},
		{name: "a line that the table lacks", keys: "sc1-4\n", printed: []string{`"1-4" is no line of the table`}},
		{name: "a name", keys: "N2\nhome furniture\na", approved: 1, onDisk: []string{"[home-furniture.the", "^(B){home-furniture}"}},
		{name: "a name in use", keys: "sNfem\n", printed: []string{`the name "fem" is in use`}},
		{
			name: "a new wording", keys: "e\n[table-chair] [green-black], le modèle à [leg-drawer]\na", approved: 1,
			onDisk: []string{"^(B){table-chair} (A){green-black fr-gender(B) number(B)} , le{det fr-gender(B)} modèle à (C){leg-drawer pl}"},
		},
		{name: "a word that inflects is replaced", keys: "e\nleur [table-chair] [green-black] à [leg-drawer]\n", printed: []string{"“le” inflects here"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			dir := projecttest.Typed(t)
			sess, err := review.Open(dir, "", "", "test")
			projecttest.Check(t, err)
			var out strings.Builder
			tally, err := Review{Session: sess, In: strings.NewReader(c.keys), Out: &out}.Run(t.Context())
			if err != nil || tally.Approved != c.approved {
				t.Errorf("approved %d with %v, want %d:\n%s", tally.Approved, err, c.approved, &out)
			}
			files := projecttest.Read(t, dir, "grammar/learned/templates.ale") + projecttest.Read(t, dir, "lexicon.tsv") + projecttest.Read(t, dir, "forms.tsv")
			for got, wanted := range map[string][]string{out.String(): c.printed, files: c.onDisk} {
				for _, want := range wanted {
					if !strings.Contains(got, want) {
						t.Errorf("%q is not in:\n%s", want, got)
					}
				}
			}
		})
	}
}
