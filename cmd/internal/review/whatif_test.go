package review

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/projecttest"
)

// shop returns an empty approved grammar, with the pairs and the queue of its project.
func shop(t *testing.T) (*testGrammar, []bank.Pair, []candidate.Candidate) {
	t.Helper()
	dir, _ := projecttest.New(t)
	p, err := project.Open(dir)
	projecttest.Check(t, err)
	past, err := readPastTranslations(p, "en", "fr")
	projecttest.Check(t, err)
	g, err := past.Approved(p)
	projecttest.Check(t, err)
	queue, err := p.Pending("en", "fr")
	projecttest.Check(t, err)
	return g, []bank.Pair{projecttest.Pair("Wool shirt.", "Chemise en laine.", ""), projecttest.Pair("Cotton.", "Cotton.", "")}, queue
}

func TestCompareListsTheWorseFirst(t *testing.T) {
	g, pairs, queue := shop(t)
	got, err := compareGrammars(t.Context(), g, g.With(queue...), pairs)
	projecttest.Check(t, err)
	want := Preview{Tried: 2, Better: 1, Worse: 1, Covered: 2, Changes: []Change{
		{Source: "Cotton.", Reference: "Cotton.", Before: "Cotton.", After: "Coton."},
		{Source: "Wool shirt.", Reference: "Chemise en laine.", Before: "Wool shirt.", After: "Chemise en laine.", Better: true, Exact: true},
	}}
	if diff := cmp.Diff(want, got, cmpopts.IgnoreUnexported(Change{})); diff != "" {
		t.Error(diff)
	}
}

func TestACandidateTakesThePlaceOfWhatItReplaces(t *testing.T) {
	g, pairs, queue := shop(t)
	g, template := g.With(queue...), queue[projecttest.Shirt].ID
	if using, err := g.Using(t.Context(), template, pairs); err != nil || len(using) != 1 || using[0].Source != "Wool shirt." {
		t.Fatalf("the template is used in %v, %v", using, err)
	}
	replacement := candidate.Candidate{Kind: candidate.Template, Replaces: template, Entry: projecttest.Entry(t, "[t [en (A) skirt] [fr jupe en (A)]]")}
	if using, err := g.With(replacement).Using(t.Context(), template, pairs); err != nil || len(using) > 0 {
		t.Errorf("once replaced, it is used in %v, %v", using, err)
	}
}

func TestCoverageCountsEachCopy(t *testing.T) {
	g, _, queue := shop(t)
	catalogue := newTestCatalogue([]string{"Wool shirt. Tartan.", "Wool shirt.", "Wool cotton."}, token.For("en"))
	got, err := g.With(queue...).Coverage(t.Context(), catalogue)
	if want := (Coverage{Sentences: 4, Covered: 2, Assembled: 1}); err != nil || got != want {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
}
