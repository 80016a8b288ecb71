package files

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/pairtest"
)

func TestUnmarkReadsWhatMarkWrites(t *testing.T) {
	const text, want = "été chaud (rouge).", "⟦2:été chaud⟧ (⟦1:rouge⟧)."
	words := pairtest.Pair("", text, "").Target
	marked := markParts(text, words, []align.Range{{Start: 3, End: 4}, {Start: 0, End: 2}})
	if marked != want {
		t.Fatalf("marked as %s, want %s", marked, want)
	}
	plain, parts, err := unmarkParts(marked)
	if err != nil || plain != text {
		t.Fatalf("read back as %q, %v", plain, err)
	}
	if diff := cmp.Diff(map[int]token.Span{1: words[3].Span, 2: {End: words[1].Span.End}}, parts); diff != "" {
		t.Error(diff)
	}
}

var malformed = []string{"⟦1:a", "a⟧", "⟦1:⟦2:a⟧⟧", "⟦x⟧", "⟦1: ⟧", "⟦1:a⟧ ⟦1:b⟧"}

func TestUnmarkRefusesMalformedMarks(t *testing.T) {
	for _, marked := range malformed {
		if text, _, err := unmarkParts(marked); err == nil {
			t.Errorf("%s is read as %q", marked, text)
		}
	}
}

func FuzzUnmark(f *testing.F) {
	for _, seed := range append(malformed, "⟦1:a⟧, ⟦2:b⟧") {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, marked string) {
		text, parts, err := unmarkParts(marked)
		for n, span := range parts {
			if err != nil || span.Start >= span.End || span.End > len(text) || !strings.Contains(marked, ":"+text[span.Start:span.End]+closing) {
				t.Fatalf("part %d of %q is %v of %q, %v", n, marked, span, text, err)
			}
		}
	})
}
