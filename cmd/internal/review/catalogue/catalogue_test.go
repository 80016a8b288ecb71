package catalogue

import (
	"context"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/projecttest"
)

// wordForWord stands in for the engine, so that no change to learning moves these tests.
var wordForWord = Drafter{Model: "words", Translate: func(_ context.Context, sources []string) (drafts []Draft, err error) {
	words := map[string]string{"Jug": "Carafe", "Bowl": "Bol", "in": "en", "oak": "chêne", "glass": "verre", "Holds": "Contient", "cups": "tasses"}
	for _, source := range sources {
		d, done := Draft{Origin: Drafted}, 0
		d.Source, d.Status, d.Confidence = source, engine.Assembled, 0.9
		for _, at := range regexp.MustCompile(`\pL+`).FindAllStringIndex(source, -1) {
			word := source[at[0]:at[1]]
			if words[word] != "" {
				word = words[word]
			}
			d.Target += source[done:at[0]]
			d.Links = append(d.Links, engine.Link{Source: token.Span{Start: at[0], End: at[1]}, Target: token.Span{Start: len(d.Target), End: len(d.Target) + len(word)}})
			d.Target, done = d.Target+word, at[1]
		}
		d.Target += source[done:]
		drafts = append(drafts, d)
	}
	return drafts, nil
}}

type job struct {
	*testing.T
	*Catalogue
}

func open(t *testing.T, dir, name, content string) job {
	t.Helper()
	c, err := Open(t.Context(), dir, token.For("en"), token.For("fr"), Upload{Settings{Name: name}, []byte(content)})
	projecttest.Check(t, err)
	_, err = c.DraftSome(t.Context(), wordForWord, true)
	projecttest.Check(t, err)
	return job{t, c}
}

func (j job) confirm(row int, target string, only bool) {
	j.Helper()
	projecttest.Check(j, j.Confirm(Answer{j.ID, row, target, only}))
}

// shows compares each row, as its origin or a tick, and its target.
func (j job) shows(want ...string) {
	j.Helper()
	var got []string
	for _, r := range j.Since(0).Rows {
		if r.Confirmed {
			r.Origin = "✓"
		}
		got = append(got, string(r.Origin)+" "+r.Target)
	}
	if strings.Join(got, "\n") != strings.Join(want, "\n") {
		j.Errorf("got  %q\nwant %q", got, want)
	}
}

func (j job) fills(want string) {
	j.Helper()
	file, err := j.Fill(j.Context(), wordForWord)
	if projecttest.Check(j, err); !strings.Contains(string(file.Content), want) {
		j.Errorf("got\n%s\nwant it to have\n%s", file.Content, want)
	}
}

func TestAConfirmationSpreads(t *testing.T) {
	j := open(t, t.TempDir(), "a.csv", "sku,en,fr\n1,Jug in oak. Holds 6 cups.,\n2,Jug in glass. Holds 12 cups.,\n3,Jug in oak.,\n4,Holds 1 cups.,\n5,Bowl.,Bol.\n")
	j.confirm(0, "Pichet en chêne.", false)
	j.confirm(1, "Pour 6 tasses.", false)
	j.shows("✓ Pichet en chêne.", "✓ Pour 6 tasses.", "mended Pichet en verre.", "repeat Pour 12 tasses.", "✓ Pichet en chêne.", "mended Pour 1 tasses.")
	j.fills("1,Jug in oak. Holds 6 cups.,Pichet en chêne. Pour 6 tasses.\n2,Jug in glass. Holds 12 cups.,Pichet en verre. Pour 12 tasses.\n")
	j.fills("5,Bowl.,Bol.\n")

	j.confirm(4, "Cruche en chêne.", true)
	j.confirm(0, "", false)
	j.confirm(1, "", false)
	j.shows("draft Carafe en chêne.", "draft Contient 6 tasses.", "draft Carafe en verre.", "draft Contient 12 tasses.", "✓ Cruche en chêne.", "draft Contient 1 tasses.")
}

func TestAnEditThatIsNotBorneOutStops(t *testing.T) {
	j := open(t, t.TempDir(), "a.txt", "Jug in oak.\nJug for two.\nJug with lid.\n")
	j.confirm(0, "Pichet en chêne.", false)
	j.confirm(1, "Carafe for two.", false)
	j.shows("✓ Pichet en chêne.", "✓ Carafe for two.", "draft Carafe with lid.")
}

func TestConfidenceFollowsTheConfirmations(t *testing.T) {
	var log []*confirmation
	for n := range 20 {
		log = append(log, &confirmation{Origin: Memory, Confidence: 0.9, Kept: n%2 == 0})
	}
	shifts := fitShifts(log)
	if p := shifted(0.9, shifts[Memory]); p < 0.5 || p > 0.7 || shifts[Grammar] >= 0 || shifts[Repeat] != 0 {
		t.Errorf("with half of them kept, 0.9 becomes %.2f; the shifts are %v", p, shifts)
	}
}

func TestTagsAreKeptAndGoWhereTheTranslatorPutsThem(t *testing.T) {
	j := open(t, t.TempDir(), "a.xlf", `<xliff version="1.2"><file source-language="en" target-language="fr"><body><trans-unit id="1">`+
		`<source>Bowl. Jug <g id="b">in <g id="i">oak</g></g> by <x id="n"/> today.</source></trans-unit></body></file></xliff>`)
	j.shows("draft Bol.", "draft Carafe ‹1›en ‹2›chêne‹/2›‹/1› by {1} today.")
	for target, want := range map[string]string{
		"‹1›‹2›a‹/2›‹/1›": "{1} is missing", "‹1›‹2›a‹/1›‹/2›{1}": "may not overlap", "‹1›‹2›a‹/2›‹/1›{1}{1}": "stands 2 times", "‹1›‹2›a‹/2›‹/1›{1}‹3›": "no tag ‹3›",
	} {
		if err := j.Confirm(Answer{Catalogue: j.ID, Row: 1, Target: target}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", target, err, want)
		}
	}
	j.confirm(1, "De {1} : ‹1›‹2›du chêne‹/2› massif‹/1› & verre.", false)
	j.fills(`Bol. De <x id="n"/> : <g id="b"><g id="i">du chêne</g> massif</g> &amp; verre.</target>`)
}

func TestWorkOutlivesACrashAndANewVersion(t *testing.T) {
	dir := t.TempDir()
	j := open(t, dir, "a.txt", "Jug.\nBowl.\n")
	j.confirm(0, "Pichet.", false)
	log, err := os.OpenFile(j.store.path(logFile), os.O_APPEND|os.O_WRONLY, 0)
	projecttest.Check(t, err)
	_, err = log.WriteString(`{"source":"Bowl.","target":"Cou`)
	projecttest.Check(t, err)
	projecttest.Check(t, log.Close())

	j.Catalogue, err = Resume(t.Context(), dir, token.For("en"), token.For("fr"))
	projecttest.Check(t, err)
	j.shows("✓ Pichet.", " ")
	j.confirm(1, "Coupe.", false)

	if _, err := Open(t.Context(), dir, token.For("en"), token.For("fr"), Upload{Settings{Name: "b.xlf"}, []byte("<xliff><")}); err == nil || !strings.HasPrefix(err.Error(), "b.xlf:") {
		t.Errorf("a broken file gives %v", err)
	}
	open(t, dir, "a.txt", "Lid.\nBowl.\n").shows("draft Lid.", "✓ Coupe.")
	open(t, dir, "a, second version.txt", "Bowl.\nLid.\nJug.\n").shows("✓ Coupe.", "draft Lid.", "✓ Pichet.")
	open(t, dir, "another.txt", "Bowl.\nLid.\n").shows("draft Bol.", "draft Lid.")
}

func TestAChangedCapitalIsAChange(t *testing.T) {
	j := open(t, t.TempDir(), "a.txt", "Bowl.\n")
	j.confirm(0, "bol.", false)
	if shift := j.Since(0).Shifts[Drafted]; shift >= 0 {
		t.Errorf("the confidence has moved by %v", shift)
	}
}
