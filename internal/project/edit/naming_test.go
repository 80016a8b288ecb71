package edit

import (
	"testing"

	"github.com/alewright/alewright/engine/ale"
)

func TestOnlyTheNamesInAGrammarFileChange(t *testing.T) {
	n := naming{values: map[string]string{"saw": "blade", "matériau": "stuff", "axe": "hand tool"}}
	for _, c := range []struct{ why, source, want string }{
		{"a quoted name", `[a [en saw {"saw"  pl}]] # saw`, `[a [en saw {blade  pl}]] # saw`},
		{"an accent that stands apart", "[a [en {mate\u0301riau}]]", "[a [en {stuff}]]"},
		{"a name that needs quotes", "[a [en {axe}]]", `[a [en {"hand tool"}]]`},
		{"each kind of line end", "[a\r\n [en {saw}]\n [fr {saw}]\r [fi {saw}]]", "[a\r\n [en {blade}]\n [fr {blade}]\r [fi {blade}]]"},
	} {
		file, err := ale.Parse("a.ale", []byte(c.source))
		check(t, err)
		if got, entries := n.source(file, nil); got != c.want || entries != 1 {
			t.Errorf("%s: got %q with %d entries changed, want %q", c.why, got, entries, c.want)
		}
	}
}
