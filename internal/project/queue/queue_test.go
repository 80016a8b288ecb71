package queue_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

func TestApproveKeepsWhatWasWrittenAndUndoRestoresIt(t *testing.T) {
	skirt := word("garment", "en", "skirt", "fr", "jupe")
	skirt.Forms = []lexicon.Form{{Lang: "fr", Lexeme: "jupe", Features: []string{"pl"}, Text: "jupes"}}
	skirt.Features = []lexicon.Feature{{Value: "sg", Type: "number"}, {Value: "pl", Type: "number"}}
	queue := []candidate.Candidate{skirt, template("# common\n[cloth [en long (A){garment}] [fr (A) longue] [weight 0.5]] # so"), template("[care [en dry] [fr sec]]")}
	before := files{
		templates:      "# checked\r\n[cloth.7   [en wool] [fr laine]]\r\n",
		"lexicon.tsv":  "pos\tclass\ten\tfr\tweight\tseen\tour note\n# fabrics\n\t\tsilk\tsoie\t\t\task first\n",
		"features.tsv": "value\ttype\tparent\nsg\tnumber\n",
	}
	f := newFolder(t, before, queue...)
	f.do(approve(queue...))
	f.holds(files{
		templates:      before[templates] + "# common\r\n[cloth.8 [en long (A){garment}] [fr (A) longue] [weight 0.5]] # so\r\n[care.1 [en dry] [fr sec]]\r\n",
		"lexicon.tsv":  before["lexicon.tsv"] + "\tgarment\tskirt\tjupe\t0.5\t2\t\n",
		"features.tsv": before["features.tsv"] + "pl\tnumber\t\n",
		"forms.tsv":    "lang\tlexeme\tfeatures\tform\nfr\tjupe\tpl\tjupes\n",
	})
	f.pending(0)
	f.do(undo(0))
	f.holds(before)
	f.pending(3)
	f.refuses(undo(0), "no decision to undo")
}

func TestWhatWouldBreakTheGrammarIsHeld(t *testing.T) {
	f := newFolder(t, nil)
	outcome := f.do(approve(
		template("[a [en size.expr(A)] [fr (A)]]"), template("[b [en (A){colour}] [fr (A)]]"),
		template("[c [en care.hint(A)] [fr (A)]]"), template("[care.hint [en dry] [fr sec]]"),
	))
	if len(outcome.Held) != 2 || !strings.Contains(outcome.Held[0].Reason, "size.expr") || !strings.Contains(outcome.Held[1].Reason, "colour") {
		t.Errorf("held %v, want a and b", outcome.Held)
	}
	want := files{templates: "[care.hint.1 [en dry] [fr sec]]\n[c.1 [en care.hint(A)] [fr (A)]]\n"}
	f.holds(want)
	f.refuses(retire("care.hint.1"), `no entry or group is named "care.hint"`)
	f.holds(want)
}

func TestASecondLanguageExtendsEntriesAndRows(t *testing.T) {
	queue := []candidate.Candidate{
		template("[x [sv (X) av (Y)] [en (Y) (X)] [weight 0.25]]"), template("[x [sv ren (A)] [en pure (A)]]"),
		template("[x [sv (A) av (B)] [en (A) of (B)]]"), word("", "sv", "lila", "en", "lilac"),
	}
	before := files{
		handWritten:   "[pure [se ren (M)] # not clean\n      [fi puhdas (M)]]\n",
		templates:     "[of.1 [sv (B) av (A)] [fi (B) (A)] [weight 0.5 seen 3]]\n",
		"lexicon.tsv": "class\tsv\tfi\ncolour\tlila\tliila\nplant\tlila\tsyreeni\ncolour\tlila\tvioletti\n",
	}
	f := newFolder(t, before, queue...)
	f.do(approve(queue...))
	f.holds(files{
		handWritten: "[pure [se ren (M)] # not clean\n      [fi puhdas (M)]\n  [en pure (M)]]\n",
		templates:   "[of.1 [sv (B) av (A)] [fi (B) (A)] [en (A) (B)] [weight 0.5 seen 3] [weight en 0.25]]\n[x.1 [sv (A) av (B)] [en (A) of (B)]]\n",
		"lexicon.tsv": "class\tsv\tfi\ten\tweight:en\tseen:en\n" +
			"colour\tlila\tliila\tlilac\t0.5\t2\nplant\tlila\tsyreeni\ncolour\tlila\tvioletti\tlilac\t0.5\t2\n",
	})
	f.do(undo(0))
	f.holds(files{handWritten: before[handWritten], templates: before[templates]})
	f.pending(len(queue))
}

func TestOneOperationJoinsThreeLanguages(t *testing.T) {
	f := newFolder(t, nil)
	first := f.do(approve(template("[a [sv ull] [fi villa]]")))
	f.do(approve(template("[b [sv lin] [fi pellava]]"), template("[b [sv lin] [en linen]]"), template("[b [fi pellava] [en linen]]"), template("[a [en wool] [sv ull]]")))
	f.holds(files{templates: "[a.1 [sv ull] [fi villa] [en wool]]\n[b.1 [sv lin] [fi pellava] [en linen]]\n"})
	f.refuses(undo(first.Op), "a.1 has been changed since")
	f.do(undo(0))
	f.do(undo(0))
	f.holds(files{templates: ""})
}

func TestAReplacementTakesTheOldPlace(t *testing.T) {
	queue := []candidate.Candidate{
		replacing(template("[x [sv torr] [en arid]]"), template("[x [sv torr] [en dry]]")),
		replacing(template("[x [sv ull] [en fleece]]"), template("[x [sv ull] [en wool] [weight 0.5]]")),
		replacing(word("", "sv", "kjol", "en", "kilt"), word("", "sv", "kjol", "en", "skirt")),
		replacing(word("", "sv", "lin", "en", "flax"), word("", "sv", "lin", "en", "linen")),
	}
	before := files{
		templates:     "[a.1 [sv torr] [en arid]] # sic\n[a.2 [sv ull] [fi villa] [en fleece] [weight 0.9] [weight en 0.1]]\n",
		"lexicon.tsv": "class\tsv\ten\tfi\ngarment\tkjol\tkilt\t\nfabric\tlin\tflax\tpellava\n",
	}
	f := newFolder(t, before, queue...)
	if retired := f.do(approve(queue...)).Count(project.Retire); retired != len(queue) {
		t.Errorf("%d retired, want %d", retired, len(queue))
	}
	f.holds(files{
		templates: "[a.1 [sv torr] [en dry]] # sic\n[a.2 [sv ull] [fi villa] [en wool] [weight 0.9] [weight en 0.5]]\n",
		"lexicon.tsv": "class\tsv\ten\tfi\tweight\tseen\tweight:en\tseen:en\n" +
			"garment\tkjol\tskirt\t\t0.5\t2\nfabric\tlin\tlinen\tpellava\t\t\t0.5\t2\n",
	})
	f.do(undo(0))
	f.holds(files{templates: before[templates]})
	f.pending(len(queue))
}

func TestRetireAndUndoKeepTheOrder(t *testing.T) {
	silk, flax := word("", "en", "silk", "fr", "soie"), word("", "en", "flax", "fr", "lin")
	before := files{
		handWritten:   "# first\n[a [en a]\n  [fr a]]\n[b [en b] [fr b]]\n[c [en c] [fr c]]\n\n[d [en d] [fr d] [sv d]]\n[e [en e] [fr e]]\n",
		"lexicon.tsv": "en\tfr\nsilk\tsoie\nflax\tlin\nflax\tfilasse\n",
	}
	f := newFolder(t, before, silk, template("[x [en d] [sv d]]"))
	f.do(retire("b", flax.ID, "d", "a", silk.ID))
	f.holds(files{handWritten: "# first\n[c [en c] [fr c]]\n\n[e [en e] [fr e]]\n", "lexicon.tsv": "en\tfr\nflax\tfilasse\n"})
	f.pending(0)
	f.do(undo(0))
	f.holds(before)
	f.refuses(retire("z"), "z: no entry or row")
}

func TestEdit(t *testing.T) {
	dry, silk := template("[care [en dry] [fr seche]]"), word("", "en", "silk", "fr", "soi")
	f := newFolder(t, nil, dry, silk)
	f.do(edit(dry.ID, template("[care [en dry] [fr sec]]")))
	f.do(approve(silk))
	f.do(edit(silk.ID, word("fabric", "en", "silk", "fr", "soie")))
	f.do(edit("care.1", template("[care.1 [en dry] [fr sèche]]")))
	f.holds(files{templates: "[care.1 [en dry] [fr sèche]]\n", "lexicon.tsv": "pos\tclass\ten\tfr\tweight\tseen\n\tfabric\tsilk\tsoie\t0.5\t2\n"})
	f.pending(0)
	f.refuses(edit("care.1", template("[care.1 [en (A){nothing}] [fr (A)]]")), `unknown feature "nothing"`)
	f.refuses(edit("care.1", silk), "an entry cannot become a row")
	f.do(undo(3))
	f.do(undo(0))
	f.holds(files{templates: "[care.1 [en dry] [fr sec]]\n", "lexicon.tsv": "pos\tclass\ten\tfr\tweight\tseen\n\t\tsilk\tsoi\t0.5\t2\n"})
	f.refuses(undo(3), "has been undone")
}

func TestUndoRefusesWhatALaterDecisionOverruled(t *testing.T) {
	silk := word("", "en", "silk", "fr", "soi")
	for name, ops := range map[string][2]operation{
		"rejected, then approved": {reject(silk), approve(silk)},
		"approved, then retired":  {approve(silk), retire(silk.ID)},
		"approved, then edited":   {approve(silk), edit(silk.ID, word("", "en", "silk", "fr", "soie"))},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFolder(t, nil, silk)
			first, second := f.do(ops[0]), f.do(ops[1])
			f.refuses(undo(first.Op), "operation 2 has decided on "+silk.ID+" since")
			f.do(undo(second.Op))
			f.do(undo(first.Op))
			f.pending(1)
		})
	}
}

func TestARowOfOneWordIsRetiredOnce(t *testing.T) {
	for _, class := range []string{"", "fabric"} {
		f := newFolder(t, files{"lexicon.tsv": "class\ten\tfr\n" + class + "\tsilk\t\n"})
		id := candidate.RowID(&lexicon.Row{Class: class, Words: []lexicon.Word{{Lang: "en", Text: "silk"}}})
		if retired := f.do(retire(id)).Count(project.Retire); retired != 1 {
			t.Errorf("in class %q, %d rows were retired", class, retired)
		}
	}
}

func TestIDsMayBeTypedInCapitals(t *testing.T) {
	silk := word("", "en", "silk", "fr", "soie")
	f := newFolder(t, nil, silk)
	f.do(func(tx *project.Tx) (queue.Outcome, error) {
		named, err := queue.LookUp(tx.Project, []string{silk.ID, strings.ToUpper(silk.ID)})
		f.check(err)
		return queue.Approve(tx, named.Pending, "test")
	})
	f.holds(files{"lexicon.tsv": "pos\tclass\ten\tfr\tweight\tseen\n\t\tsilk\tsoie\t0.5\t2\n"})
	f.do(retire(strings.ToUpper(silk.ID)))
}

func manyCandidates(n int) (queue []candidate.Candidate) {
	for i := range n / 3 {
		queue = append(queue, word("garment", "en", fmt.Sprint("skirt", i), "fr", fmt.Sprint("jupe", i)))
		for _, fabric := range []string{"wool", "silk"} {
			queue = append(queue, template(fmt.Sprintf("[cloth [en (A){garment} of %s%d] [fr (A) en %[1]s%[2]d] [weight 0.5 seen 3]]", fabric, i)))
		}
	}
	return queue
}

func BenchmarkApproveAll(b *testing.B) {
	pending := manyCandidates(30_000)
	for b.Loop() {
		b.StopTimer()
		f := newFolder(b, nil, pending...)
		b.StartTimer()
		f.do(func(tx *project.Tx) (queue.Outcome, error) {
			all, err := queue.Select(tx.Project, queue.Filter{})
			f.check(err)
			return queue.Approve(tx, all, "")
		})
	}
}

// BenchmarkOneDecision approves by ID in a project with 700 KB of grammar and tables.
func BenchmarkOneDecision(b *testing.B) {
	const approved = 10_500
	pending := manyCandidates(30_000)
	f := newFolder(b, nil, pending...)
	f.do(approve(pending[:approved]...))
	for next := approved; b.Loop(); next++ {
		f.do(func(tx *project.Tx) (queue.Outcome, error) {
			named, err := queue.LookUp(tx.Project, []string{pending[next].ID})
			f.check(err)
			return queue.Approve(tx, named.Pending, "")
		})
	}
}
