package terminal

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/internal/project/projecttest"
	"github.com/alewright/alewright/internal/project/queue"
)

func TestKeys(t *testing.T) {
	const up, backspace, interrupt = "\x1b[A", "\x7f", "\x03"
	for _, c := range []struct {
		name, keys   string
		raw          bool
		top          int
		tally        Tally
		printed      string
		grammar, row string // that must be on disk
	}{
		{name: "decide", keys: "arsq", tally: Tally{1, 1, 1}, printed: "but       Silk shirt.", grammar: "chemise en (A)"},
		{name: "needs", keys: "A", tally: Tally{Approved: 2}, printed: "needs     wool → laine", row: "laine"},
		{name: "undo", keys: "auu", printed: "no decision to undo"},
		{name: "an arrow is no A", keys: "s" + up + "r", raw: true, tally: Tally{Rejected: 1}, printed: "Rejected.\r\n"},
		{name: "notation and preview", keys: "np", printed: "Past sentences tried: 3"},
		{name: "filter", keys: "/zebra\n/coton\na", tally: Tally{Approved: 1}, printed: `no pending candidate has "zebra"`, row: "coton"},
		{name: "top", keys: "aaa", top: 2, tally: Tally{Approved: 2}},
		{name: "end", keys: "rrrrrr", tally: Tally{Rejected: 5}, printed: "No more candidates"},
		{name: "edit", keys: "e\nhaut\n\nhaut en [A]\na", tally: Tally{Approved: 1}, printed: "the slot [A] is missing", grammar: "haut en (A)"},
		{name: "edit in place", keys: "se\r" + backspace + "age\r\ra", raw: true, tally: Tally{Approved: 1, Skipped: 1}, row: "lainage"},
		{name: "an abandoned wording is forgotten", keys: "e\nhaut en [A]\nxe\n\na", tally: Tally{Approved: 1}, grammar: "chemise en (A)"},
		{name: "input that ends in Escape", keys: "r\x1b", tally: Tally{Rejected: 1}},
		{name: "edit given up", keys: "e" + interrupt + "r", raw: true, tally: Tally{Rejected: 1}},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			dir, _ := projecttest.New(t)
			sess, err := review.Open(dir, "", "", "test")
			projecttest.Check(t, err)
			var out strings.Builder
			tally, err := Review{Session: sess, Filter: queue.Filter{Top: c.top}, In: strings.NewReader(c.keys), Out: &out, Raw: c.raw}.Run(t.Context())
			grammar, rows := projecttest.Read(t, dir, "grammar/learned/templates.ale"), projecttest.Read(t, dir, "lexicon.tsv")
			if err != nil || tally != c.tally || !strings.Contains(out.String(), c.printed) || !strings.Contains(grammar, c.grammar) || !strings.Contains(rows, c.row) {
				t.Errorf("got %+v and %v, with\n%s%s%s", tally, err, grammar, rows, &out)
			}
		})
	}
}

func TestRowsBreakBetweenWords(t *testing.T) {
	var out strings.Builder
	s := dialogue{Review: Review{Out: &out, Width: 25, Colour: true}}
	s.row("as in", s.paint(underline, "léger et très")+" doux")
	if got, want := rendition.ReplaceAllString(out.String(), ""), "  as in     léger et\n            très doux\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSafe(t *testing.T) {
	if got := cmdline.Safe("a\x1b[2J\u009bé\r"); got != "a [2J é " {
		t.Errorf("got %q", got)
	}
}
