package files

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/engine/token"
)

func TestSentences(t *testing.T) {
	for name, test := range map[string]struct {
		text string
		want []documentLine
	}{
		"a paragraph a line": {"Care\nWash cold. Dry flat.", []documentLine{{1, "Care\n"}, {2, "Wash cold."}, {2, "Dry flat.\n"}}},
		"blank lines":        {"Care\nWash cold.\n\n\nDry flat.\n", []documentLine{{1, "Care"}, {2, "Wash cold.\n"}, {5, "Dry flat.\n"}}},
		"wrapped lines": {
			"Care\nThe coat is cut from a dense wool that keeps\nout wind and light rain. Brush it after use\nand hang it up.",
			[]documentLine{
				{1, "Care\n"},
				{2, "The coat is cut from a dense wool that keeps out wind and light rain."},
				{2, "Brush it after use and hang it up.\n"},
			},
		},
		"a list in small letters": {
			"coats of wool, lined, for men or for boys, new\nhats\ngloves\nscarves",
			[]documentLine{{1, "coats of wool, lined, for men or for boys, new\n"}, {2, "hats\n"}, {3, "gloves\n"}, {4, "scarves\n"}},
		},
	} {
		var lines []documentLine
		for n, text := range strings.Split(test.text, "\n") {
			lines = append(lines, documentLine{n + 1, text})
		}
		if diff := cmp.Diff(test.want, documentSentences(lines, token.For("en"))); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestSegmented(t *testing.T) {
	for name, test := range map[string]struct{ lines, want []documentLine }{
		"paragraphs":     {[]documentLine{{1, "a"}, {2, "b"}, {3, ""}, {4, "c"}}, []documentLine{{1, "a"}, {2, "b\n"}, {4, "c\n"}}},
		"double spacing": {[]documentLine{{1, "a"}, {2, ""}, {3, "b"}}, []documentLine{{1, "a"}, {3, "b"}}},
	} {
		if diff := cmp.Diff(test.want, segmentedSentences(test.lines)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestMatch(t *testing.T) {
	t.Chdir(t.TempDir())
	err := os.CopyFS(".", fstest.MapFS{
		"a/care_en.txt": {}, "b/Care.fr.txt": {},
		"a/sub/sizes.txt": {}, "b/sub/sizes.txt": {}, "b/sub/sizes.fr.txt": {}, // the same name goes first
		"a/terms.txt": {}, "b/terms-fr.txt": {}, "b/terms_fr.txt": {}, // either could be meant
		"a/.hidden": {}, "b/.git/config": {},
	})
	if err != nil {
		t.Fatal(err)
	}
	pairs, lone, err := matchDocuments([2]string{"a", "b"}, [2]string{"en", "fr"})
	const want = "[[a/care_en.txt b/Care.fr.txt] [a/sub/sizes.txt b/sub/sizes.txt]] [a/terms.txt b/sub/sizes.fr.txt b/terms-fr.txt b/terms_fr.txt]"
	if got := filepath.ToSlash(fmt.Sprint(pairs, lone)); err != nil || got != want {
		t.Errorf("got %s (%v), want %s", got, err, want)
	}
}
