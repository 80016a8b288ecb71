package page

import (
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/token"
)

func TestMarks(t *testing.T) {
	got := NewLine("", "fi", "yö ja päivä.", Mark{token.Span{End: 3}, Bad}, Mark{token.Span{Start: 4, End: 6}, Bad}, Mark{token.Span{Start: 4, End: 14}, Fair}).Runs
	if want := []Run{{"yö ja", Bad}, {" päivä", Fair}, {".", ""}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTableForATerminal(t *testing.T) {
	table := NewTable("word", ">n")
	table.Add("絹", "100")
	table.Add("a\x1b[2J\nb", "1")
	if got, want := table.String(), "word       n\n絹       100\na [2J b    1\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestChartFollowsTheTheme(t *testing.T) {
	line := Series{Dots: true}
	line.Add(1, 50)
	svg, err := (&Chart{X: "a < b", Right: 1300, Series: []Series{line}}).SVG()
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"var(--series-0)", "a &lt; b", ">1000<"} {
		if !strings.Contains(string(svg), want) {
			t.Errorf("it lacks %s", want)
		}
	}
	if at := strings.Index(string(svg), ":#"); at >= 0 {
		t.Errorf("it has a fixed colour: %s", svg[at:at+8])
	}
}
