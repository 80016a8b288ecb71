package review

import (
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/projecttest"
	"github.com/alewright/alewright/internal/project/queue"
)

const templates = "grammar/learned/templates.ale"

// fixture is a session on a new project.
type fixture struct {
	*testing.T
	*Session
	ids []string
}

func newFixture(t *testing.T) fixture {
	t.Parallel()
	dir, ids := projecttest.New(t)
	return fixture{t, must(Open(dir, "", "", "test"))(t), ids}
}

func must[T any](value T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		projecttest.Check(t, err)
		return value
	}
}

func (s fixture) decide(action project.Action, places ...int) (Receipt, error) {
	decision := Decision{Action: action}
	for _, place := range places {
		decision.IDs = append(decision.IDs, s.ids[place])
	}
	return s.Decide(s.Context(), decision)
}

func (s fixture) queue(f queue.Filter) (places []int) {
	s.Helper()
	f.Top = len(s.ids)
	for _, item := range must(s.Queue(f))(s).Items {
		places = append(places, slices.Index(s.ids, item.ID))
	}
	return places
}

// background runs the session's jobs until a state satisfies done.
func (s fixture) background(done func(State) bool) State {
	s.Helper()
	var running sync.WaitGroup
	running.Go(func() { s.Session.Run(s.Context()) })
	s.Cleanup(running.Wait)
	for start := time.Now(); time.Since(start) < 2*time.Minute; time.Sleep(5 * time.Millisecond) {
		if state := s.State(); done(state) {
			return state
		}
	}
	s.Fatalf("still %+v", s.State())
	return State{}
}

func equal[T any](t testing.TB, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestFilterAndDecide(t *testing.T) {
	s := newFixture(t)
	equal(t, []int{projecttest.Wool, projecttest.Cotton, projecttest.Marked}, s.queue(queue.Filter{Kinds: []candidate.Kind{candidate.Word}}))
	equal(t, []int{projecttest.Shirt}, s.queue(queue.Filter{Word: "Chemise"}))
	equal(t, []int{projecttest.Wash}, s.queue(queue.Filter{Word: s.ids[projecttest.Wash]}))
	equal(t, 1, len(must(s.Card(s.ids[projecttest.Shirt]))(t).Needs))

	receipt := must(s.Decide(t.Context(), Decision{Action: project.Approve, IDs: s.ids[:1], WithNeeds: true}))(t)
	must(s.decide(project.Reject, projecttest.Marked))(t)
	equal(t, []int{projecttest.Cotton, projecttest.Wash}, s.queue(queue.Filter{}))

	// Undo takes back its own operation, though a later one stands, and no other by the same number.
	if _, err := s.Undo(t.Context(), Receipt{Op: receipt.Op, IDs: []string{"other"}}); !errors.Is(err, ErrGone) {
		t.Errorf("undoing with another project's receipt: %v", err)
	}
	must(s.Undo(t.Context(), receipt))(t)
	equal(t, []int{projecttest.Shirt, projecttest.Wool, projecttest.Cotton, projecttest.Wash}, s.queue(queue.Filter{}))
}

func TestTwoDesksLoseNothing(t *testing.T) {
	s := newFixture(t)
	other := fixture{t, must(Open(s.dir, "", "", "test"))(t), s.ids}
	var deciders sync.WaitGroup
	outcomes := make([][2]error, len(s.ids))
	for place := range s.ids {
		deciders.Go(func() { _, outcomes[place][0] = s.decide(project.Approve, place) })
		deciders.Go(func() { _, outcomes[place][1] = other.decide(project.Reject, place) })
	}
	deciders.Wait()
	for place, errs := range outcomes {
		if (errs[0] == nil) == (errs[1] == nil) || !errors.Is(errors.Join(errs[:]...), ErrGone) {
			t.Errorf("candidate %d: one of two decisions should stand, and the other be told: %v", place, errs)
		}
		equal(t, errs[0] == nil, must(other.Card(s.ids[place]))(t).Approved)
	}
	equal(t, len(s.ids), strings.Count(projecttest.Read(t, s.dir, project.DecisionsFile), "\n"))
}

func TestEditsByHandShowAndStay(t *testing.T) {
	s := newFixture(t)
	must(s.decide(project.Approve, projecttest.Shirt))(t)
	edit := must(s.Card(s.ids[projecttest.Shirt]))(t).Edit
	edit.Fields[1].Text = "haut en [A]"

	// A new weight leaves the ID as it was, and must not be overwritten all the same.
	byHand := "# mine\n[template.1 [en (A) shirt] [fr chemise en (A)] [weight 0.1]]\n"
	projecttest.Write(t, s.dir, templates, byHand)
	if _, err := s.Save(t.Context(), edit); !errors.Is(err, ErrGone) {
		t.Errorf("saving over an edit by hand: %v", err)
	}
	equal(t, byHand, projecttest.Read(t, s.dir, templates))

	projecttest.Write(t, s.dir, "lexicon.tsv", "pos\tclass\ten\tfr\n\tmaterial\twool\tlaine\n")
	projecttest.Write(t, s.dir, "features.tsv", "value\ttype\tparent\nthing\tclass\t\nmaterial\tclass\tthing\n")
	equal(t, []int{projecttest.Cotton, projecttest.Wash, projecttest.Marked}, s.queue(queue.Filter{}))
	listing := must(s.Browse(Browse{Words: true, Group: "thing", Text: "LAI", Limit: 9}))(t)
	equal(t, []Branch{{"thing", 0, 1}, {"material", 1, 1}}, listing.Tree)
	equal(t, 1, len(listing.Items))

	projecttest.Write(t, s.dir, "grammar/broken.ale", "[broken [en a")
	if problem := s.State().Problem; !strings.HasPrefix(problem, "grammar/broken.ale:1:") {
		t.Errorf("the problem is %q", problem)
	}
}

func TestPreviews(t *testing.T) {
	s := newFixture(t)
	counts := func(p Preview) [3]int { return [3]int{p.Tried, p.Better, p.Worse} }
	must(s.decide(project.Approve, projecttest.Wool, projecttest.Cotton))(t)
	preview := must(s.PreviewApproval(t.Context(), s.ids[projecttest.Shirt]))(t)
	equal(t, [2]int{3, 2}, [2]int{preview.Tried, preview.Covered}) // silk is unknown
	if n := slices.IndexFunc(preview.Changes, func(c Change) bool { return c.After == "Chemise en laine." && c.Exact && c.Better }); n < 0 {
		t.Errorf("the wool shirt is not among %+v", preview.Changes)
	}

	must(s.decide(project.Approve, projecttest.Wash))(t)
	edit := must(s.Card(s.ids[projecttest.Wash]))(t).Edit
	equal(t, [3]int{1, 0, 0}, counts(must(s.PreviewEdit(t.Context(), edit))(t)))
	edit.Fields[1].Text = "laver bien à [number] degrés"
	equal(t, [3]int{1, 0, 1}, counts(must(s.PreviewEdit(t.Context(), edit))(t)))
}

func TestUnsoundEdits(t *testing.T) {
	s := newFixture(t)
	for notation, want := range map[string]string{
		"[template [en (A) shirt] [fr chemise":           "1:",
		"[template [en (A){wolly} shirt] [fr haut (A)]]": `unknown feature "wolly"`,
		"[template [en (A) shirt] [de (A) Hemd]]":        `unknown language "de"`,
	} {
		edit := must(s.Card(s.ids[projecttest.Shirt]))(t).Edit
		edit.Fields, edit.Notation = nil, notation
		_, rewordErr := s.Reword(edit)
		if _, err := s.Save(t.Context(), edit); err == nil || rewordErr == nil || !strings.Contains(rewordErr.Error(), want) {
			t.Errorf("%s: got %v and %v, want %s", notation, rewordErr, err, want)
		}
	}
	equal(t, "", projecttest.Read(t, s.dir, project.DecisionsFile))
}

func TestRecordFollowsEdits(t *testing.T) {
	s := newFixture(t)
	must(s.decide(project.Approve, projecttest.Shirt, projecttest.Cotton))(t)
	for _, c := range []struct {
		place       int
		text, where string
	}{{projecttest.Shirt, "haut en [A]", templates + ":1"}, {projecttest.Cotton, "coton bio", "lexicon.tsv:2"}} {
		edit := must(s.Card(s.ids[c.place]))(t).Edit
		edit.Fields[1].Text = c.text
		id := must(s.Reword(edit))(t).ID
		must(s.Save(t.Context(), edit))(t)
		record := must(s.Record(t.Context(), id))(t)
		if len(record.History) != 2 || record.History[0].Action != project.Edit || record.Used == 0 || record.Place != c.where {
			t.Errorf("%s: %+v", c.text, record)
		}
	}
}

func TestMeter(t *testing.T) {
	s := newFixture(t)
	projecttest.Check(t, s.SetCatalogue("new.txt", []string{"Wool shirt. Wash at 30 degrees.", "Wool shirt.", "Wool wool.", "Linen shirt."}))
	measured := func(state State) bool { return !state.Meter.Stale }
	equal(t, Coverage{Sentences: 5}, s.background(measured).Meter.Coverage)
	must(s.decide(project.Approve, projecttest.Shirt, projecttest.Wool))(t)
	equal(t, Meter{Name: "new.txt", Coverage: Coverage{Sentences: 5, Covered: 2, Assembled: 1}}, s.background(measured).Meter)
}

// A fault that only compiling finds must reach the page, and must not keep a core busy.
func TestMeterThatFails(t *testing.T) {
	s := newFixture(t)
	projecttest.Write(t, s.dir, project.ModelFile, "not TOML")
	s.measure(t.Context())
	if len(s.meter.wake) > 0 {
		t.Error("the meter asks itself to run again")
	}
	if problem := s.State().Problem; !strings.Contains(problem, project.ModelFile) {
		t.Errorf("the problem is %q", problem)
	}
	projecttest.Write(t, s.dir, project.ModelFile, "")
	equal(t, "", s.State().Problem)
}

func TestReceiptLeavesOutWhatWasReplaced(t *testing.T) {
	s := newFixture(t)
	must(s.decide(project.Approve, projecttest.Shirt))(t)
	newer := candidate.Candidate{
		Kind: candidate.Template, From: "en", To: "fr", Replaces: s.ids[projecttest.Shirt],
		Entry: projecttest.Entry(t, "[template [en (A) shirt] [fr haut en (A)]]"),
	}
	newer.ID = newer.Identify()
	projecttest.Check(t, project.Update(t.Context(), s.dir, func(tx *project.Tx) error {
		return must(tx.WriteBank())(t).AddCandidates([]candidate.Candidate{newer})
	}))
	equal(t, []string{newer.ID}, must(s.Decide(t.Context(), Decision{Action: project.Approve, IDs: []string{newer.ID}}))(t).IDs)
}

func TestJoinCutAndUndo(t *testing.T) {
	s := newFixture(t)
	texts := func() (all []string) {
		for _, p := range must(must(project.Open(s.dir))(t).Bank().Pairs("en", "fr"))(t) {
			all = append(all, p.Source+"|"+p.Target)
		}
		return all
	}
	before, doubt := texts(), must(s.Doubts(9))(t).Items[0]
	join := Mend{Action: Join, Beads: []Bead{doubt.Bead, *doubt.Next}}
	joined := must(s.Mend(t.Context(), join))(t)
	if _, err := s.Mend(t.Context(), join); !errors.Is(err, ErrGone) {
		t.Errorf("joining twice: %v", err)
	}
	cut := must(s.Mend(t.Context(), Mend{Action: Cut, Beads: []Bead{must(s.Doubts(9))(t).Items[0].Bead}, SourceCut: 1, TargetCut: 1}))(t)
	equal(t, append([]string{"Soft.|Doux.", "Warm and light.|Chaud et léger."}, before[2:]...), texts())
	equal(t, 0, len(must(s.Doubts(9))(t).Items))

	projecttest.Check(t, errors.Join(s.Unmend(t.Context(), cut), s.Unmend(t.Context(), joined)))
	equal(t, before, texts())

	// This cut has no room, so the later pairs move up, and the candidates must still quote their own.
	examples := must(s.Card(s.ids[projecttest.Shirt]))(t)
	must(s.Mend(t.Context(), Mend{Action: Cut, Beads: []Bead{must(s.Doubts(9))(t).Items[1].Bead}, SourceCut: 1, TargetCut: 1}))(t)
	equal(t, append([]string{before[0], "Warm|et", "and light.|léger."}, before[2:]...), texts())
	if after := must(s.Card(s.ids[projecttest.Shirt]))(t); !cmp.Equal(examples.Examples[0].Source, after.Examples[0].Source) ||
		!cmp.Equal(examples.CounterExamples[0].Source, after.CounterExamples[0].Source) {
		t.Errorf("the examples were %v and are %v", examples.Examples, after.Examples)
	}
}

func TestOneAnswerSettlesCopies(t *testing.T) {
	s := newFixture(t)
	projecttest.Check(t, project.Update(t.Context(), s.dir, func(tx *project.Tx) error {
		again := projecttest.Pair("Soft.", "Doux. Chaud", "")
		again.Confidence = 0.8
		return must(tx.WriteBank())(t).AddPairs([]bank.Pair{again})
	}))
	before := must(s.Doubts(9))(t)
	equal(t, [2]int{2, 2}, [2]int{len(before.Items), before.Items[0].Copies})
	key := must(s.Mend(t.Context(), Mend{Action: Discard, Beads: []Bead{before.Items[0].Bead}}))(t)
	equal(t, 1, len(must(s.Doubts(9))(t).Items))
	projecttest.Check(t, s.Unmend(t.Context(), key))
	equal(t, before, must(s.Doubts(9))(t))
}

func TestCorrectionHoldsAndIsLearned(t *testing.T) {
	s := newFixture(t)
	must(s.decide(project.Approve, projecttest.Shirt, projecttest.Wool))(t)
	for _, target := range []string{"Pull de laine.", "Tricot de laine !", "Tricot de laine !"} {
		must(s.Correct(t.Context(), Correction{"Wool. Wool shirt.", "Laine. " + target, "Laine. Chemise en laine."}))(t)
		equal(t, target, strings.ReplaceAll(must(s.Try(Attempt{Text: "Wool shirt."}))(t).Target, "\u00a0", " "))
	}
	equal(t, 1, strings.Count(projecttest.Read(t, s.dir, "grammar/learned/sentences.ale"), "[corrected."))

	must(s.Undo(t.Context(), must(s.Correct(t.Context(), Correction{Source: "Cotton shirt.", Target: "Oups."}))(t)))(t)
	equal(t, 0, must(s.Search(Search{Text: "oups"}))(t).Sentences)

	equal(t, Learning{}, s.background(func(state State) bool { return state.Learning.Stage == "" }).Learning)
	found := must(s.Search(Search{Text: "wool", Limit: 1}))(t)
	if len(found.Lines) != 1 || !strings.HasPrefix(found.Lines[0].File, "correction") || found.Lines[0].Translations[0] == "" {
		t.Errorf("the correction should be the latest pair, with its words linked: %+v", found.Lines)
	}
}
