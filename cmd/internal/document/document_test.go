package document

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/engine/token"
)

func TestSentences(t *testing.T) {
	for name, test := range map[string]struct {
		text string
		want []Line
	}{
		"a paragraph a line": {"Care\nWash cold. Dry flat.", []Line{{1, "Care\n"}, {2, "Wash cold."}, {2, "Dry flat.\n"}}},
		"blank lines":        {"Care\nWash cold.\n\n\nDry flat.\n", []Line{{1, "Care"}, {2, "Wash cold.\n"}, {5, "Dry flat.\n"}}},
		"wrapped lines": {
			"Care\nThe coat is cut from a dense wool that keeps\nout wind and light rain. Brush it after use\nand hang it up.",
			[]Line{
				{1, "Care\n"},
				{2, "The coat is cut from a dense wool that keeps out wind and light rain."},
				{2, "Brush it after use and hang it up.\n"},
			},
		},
		"a list in small letters": {
			"coats of wool, lined, for men or for boys, new\nhats\ngloves\nscarves",
			[]Line{{1, "coats of wool, lined, for men or for boys, new\n"}, {2, "hats\n"}, {3, "gloves\n"}, {4, "scarves\n"}},
		},
	} {
		var lines []Line
		for n, text := range strings.Split(test.text, "\n") {
			lines = append(lines, Line{n + 1, text})
		}
		if diff := cmp.Diff(test.want, Sentences(lines, token.For("en"))); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}
