// Package projecttest makes a small project for tests.
//
// Its pairs, links and candidates are written out rather than learned, so that tuning the
// learner cannot move them.
package projecttest

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
)

// Markup stands in a past sentence and in a candidate. In a page that took it for HTML, it would run.
const Markup = `<img src=x onerror="window.ran=true"><b>new</b>`

// The places of the candidates in the queue.
const (
	Shirt  = iota // [A] shirt, chemise en [A]; it needs Wool
	Wool          // laine
	Cotton        // coton
	Wash          // wash at [number] degrees
	Marked        // a word of Markup
)

// Pair returns an English and a French sentence, with links between their tokens such as "0-2 1-0".
func Pair(source, target, links string) bank.Pair {
	p := bank.Pair{File: "past.tsv", From: "en", To: "fr", Source: source, Target: target, Confidence: 1}
	sources, targets := token.For(p.From).Tokens(source), token.For(p.To).Tokens(target)
	for link := range strings.FieldsSeq(links) {
		var s, t int
		if _, err := fmt.Sscanf(link, "%d-%d", &s, &t); err != nil {
			panic(err)
		}
		p.Links = append(p.Links, bank.Link{Source: sources[s].Span(), Target: targets[t].Span()})
	}
	return p
}

func pairs() []bank.Pair {
	all := []bank.Pair{
		Pair("Soft.", "Doux. Chaud", ""), // these two are one item, cut in the wrong place
		Pair("Warm and light.", "et léger.", ""),
		Pair("Wool shirt.", "Chemise en laine.", "0-2 1-0"),
		Pair("Cotton shirt.", "Chemise en coton.", "0-2 1-0"),
		Pair("Silk shirt.", "Chemisier de soie.", "0-2 1-0"),
		Pair("Wash at 40 degrees.", "Laver à 40 degrés.", "0-0 1-1 2-2 3-3"),
		Pair("Wool "+Markup, "Laine "+Markup, "0-0"),
	}
	for i := range all {
		all[i].Line = max(i, 1)
	}
	all[0].Confidence, all[1].Confidence = 0.3, 0.35
	return all
}

// Entry parses an entry.
func Entry(t testing.TB, text string) *ale.Entry {
	t.Helper()
	e, err := ale.ParseEntry(text)
	Check(t, err)
	return e
}

func candidates(t testing.TB) []candidate.Candidate {
	word := func(en, fr string, examples ...int64) candidate.Candidate {
		row := &lexicon.Row{Words: []lexicon.Word{{Lang: "en", Text: en}, {Lang: "fr", Text: fr}}}
		return candidate.Candidate{Kind: candidate.Word, Row: row, Examples: examples, Confidence: 0.95}
	}
	all := []candidate.Candidate{
		Shirt: {
			Kind: candidate.Template, Entry: Entry(t, "[template [en (A) shirt] [fr chemise en (A)]]"), Confidence: 0.6,
			Examples: []int64{4, 3}, CounterExamples: []int64{5},
			Slots: []candidate.Slot{{Variable: "A", Fillers: []candidate.Filler{{Source: "wool", Target: "laine", Count: 1}}}},
		},
		Wool:   word("wool", "laine", 7, 3),
		Cotton: word("cotton", "coton", 4),
		Wash: {
			Kind: candidate.Sentence, Entry: Entry(t, "[sentence [en wash at tag_number degrees] [fr laver à tag_number degrés]]"),
			Confidence: 0.8, Examples: []int64{6},
		},
		Marked: word("novelty", Markup, 7),
	}
	for i := range all {
		all[i].From, all[i].To, all[i].Support, all[i].ID = "en", "fr", len(all[i].Examples), all[i].Identify()
	}
	all[Shirt].Needs = []string{all[Wool].ID}
	return all
}

// New returns the folder of a project with nothing approved, and the IDs of its queue.
func New(t testing.TB) (dir string, ids []string) {
	t.Helper()
	dir, queue := t.TempDir(), candidates(t)
	Check(t, project.CreateOrUpdate(t.Context(), dir, func(tx *project.Tx) error {
		b, err := tx.WriteBank()
		if err != nil {
			return err
		}
		return errors.Join(tx.SetSettings(project.Settings{Languages: []string{"en", "fr"}}), b.AddPairs(pairs()), b.AddCandidates(queue))
	}))
	for _, c := range queue {
		ids = append(ids, c.ID)
	}
	return dir, ids
}

// Read returns a file of a project, or "" if there is none.
func Read(t testing.TB, dir, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(dir, name))
	if !errors.Is(err, fs.ErrNotExist) {
		Check(t, err)
	}
	return string(data)
}

// Write replaces a file of a project, as an editor would.
func Write(t testing.TB, dir, name, text string) {
	t.Helper()
	path := filepath.Join(dir, name)
	Check(t, errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path+"~", []byte(text), 0o600), os.Rename(path+"~", path)))
}

// Check ends a test if there is an error.
func Check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
