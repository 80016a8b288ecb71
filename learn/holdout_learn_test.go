package learn

import (
	"testing"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/edit"
	"github.com/alewright/alewright/internal/project/projecttest"
)

func TestOnlyWhatPeopleWroteIsCarriedOver(t *testing.T) {
	dir, _ := projecttest.New(t)
	const renames = "rename\twool-silk\tfabric\n"
	for name, text := range map[string]string{
		"lexicon.tsv":           "en\tfr\tweight\nwool\tlaine\t\nsilk\tsoie\t0.9\n",
		"forms.tsv":             "lang\tlexeme\tfeatures\tform\nfr\tlaine\tpl\tlaines\nfr\tsoie\tpl\tsoies\n",
		"features.tsv":          "value\ttype\nsg\tnumber\npl\tnumber\n",
		"renames.tsv":           renames,
		"grammar/care.ale":      "[care [en keep dry] [fr garder au sec]]\n",
		"grammar/learned/a.ale": "[a [en hand wash] [fr lavage à la main] [weight 0.5]]\n",
	} {
		projecttest.Write(t, dir, name, text)
	}
	b, err := (&Project{dir}).Bank("en", "fr")
	projecttest.Check(t, err)
	part := t.TempDir()
	projecttest.Check(t, project.CreateOrUpdate(t.Context(), part, b.seed))
	for name, want := range map[string]string{
		"lexicon.tsv":           "en\tfr\tweight\nwool\tlaine\t\n",
		"forms.tsv":             "lang\tlexeme\tfeatures\tform\nfr\tlaine\tpl\tlaines\n",
		"renames.tsv":           renames,
		"grammar/care.ale":      projecttest.Read(t, dir, "grammar/care.ale"),
		"grammar/learned/a.ale": "",
	} {
		if got := projecttest.Read(t, part, name); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

// Only the real project's log says which rows are terms, and it never saw what a part of the bank teaches.
func TestATermBaseOverrulesWhatIsLearnedAgain(t *testing.T) {
	dir, _ := projecttest.New(t)
	projecttest.Check(t, project.Update(t.Context(), dir, func(tx *project.Tx) error {
		_, err := edit.Import(tx, []corpora.Concept{{Terms: []corpora.Term{{Lang: "en", Text: "silk"}, {Lang: "fr", Text: "soie"}}}}, "en")
		return err
	}))
	b, err := (&Project{dir}).Bank("en", "fr")
	projecttest.Check(t, err)
	phrase := func(text string) candidate.Candidate {
		return candidate.Candidate{Kind: candidate.Phrase, From: "en", To: "fr", Entry: projecttest.Entry(t, text)}
	}
	part := t.TempDir()
	projecttest.Check(t, project.CreateOrUpdate(t.Context(), part, func(tx *project.Tx) error {
		w, err := tx.WriteBank()
		projecttest.Check(t, err)
		return w.AddCandidates([]candidate.Candidate{phrase("[a [en pure silk] [fr pur satin]]"), phrase("[b [en raw silk] [fr soie grège]]")})
	}))
	projecttest.Check(t, project.Update(t.Context(), part, b.rejectAsBefore))
	p, err := project.Open(part)
	projecttest.Check(t, err)
	if pending, err := p.Pending("en", "fr"); err != nil || len(pending) != 1 || pending[0].Entry.Name != "b" {
		t.Errorf("pending: %v, %v; want the entry that uses the term alone", pending, err)
	}
}
