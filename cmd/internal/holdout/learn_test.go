package holdout

import (
	"testing"

	"github.com/alewright/alewright/cmd/internal/desk/desktest"
	"github.com/alewright/alewright/internal/project"
)

func TestOnlyWhatPeopleWroteIsCarriedOver(t *testing.T) {
	dir, _ := desktest.New(t)
	const renames = "rename\twool-silk\tfabric\n"
	for name, text := range map[string]string{
		"lexicon.tsv":           "en\tfr\tweight\nwool\tlaine\t\nsilk\tsoie\t0.9\n",
		"forms.tsv":             "lang\tlexeme\tfeatures\tform\nfr\tlaine\tpl\tlaines\nfr\tsoie\tpl\tsoies\n",
		"features.tsv":          "value\ttype\nsg\tnumber\npl\tnumber\n",
		"renames.tsv":           renames,
		"grammar/care.ale":      "[care [en keep dry] [fr garder au sec]]\n",
		"grammar/learned/a.ale": "[a [en hand wash] [fr lavage à la main] [weight 0.5]]\n",
	} {
		desktest.Write(t, dir, name, text)
	}
	p, err := project.Open(dir)
	desktest.Check(t, err)
	b, err := Open(p, "en", "fr")
	desktest.Check(t, err)
	part := t.TempDir()
	desktest.Check(t, project.CreateOrUpdate(t.Context(), part, b.seed))
	for name, want := range map[string]string{
		"lexicon.tsv":           "en\tfr\tweight\nwool\tlaine\t\n",
		"forms.tsv":             "lang\tlexeme\tfeatures\tform\nfr\tlaine\tpl\tlaines\n",
		"renames.tsv":           renames,
		"grammar/care.ale":      desktest.Read(t, dir, "grammar/care.ale"),
		"grammar/learned/a.ale": "",
	} {
		if got := desktest.Read(t, part, name); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}
