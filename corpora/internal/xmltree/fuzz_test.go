package xmltree

import (
	"errors"
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora/internal/format"
)

// rewrite scans a document and writes it back unedited. It counts the repairs.
func rewrite(text string) (written string, repairs int, err error) {
	d := Document{Roots: []string{"r"}, Units: []string{"u"}, Unit: func(*Node) ([]format.Record, func([]format.Fill)) { return nil, nil }}
	var b strings.Builder
	in := &format.Input{Reader: strings.NewReader(text), Name: "a.xml", Warn: func(int, string) { repairs++ }}
	err = d.Scan(in, func(c format.Chunk) error { return c.Write(&b, nil) })
	return b.String(), repairs, err
}

// FuzzRepair checks that XML changes only with a warning, and that what was repaired needs no more repair.
func FuzzRepair(f *testing.F) {
	f.Add("<?xml version=\"1.0\"?>\n<r><!-- & --><u a='&lt;&'>R&D &nbsp;&#11;\v<![CDATA[&]]><x:b/></u></r>")
	f.Add(`<!DOCTYPE r [<!ENTITY e "&#233;">]><r><u>&e;&#x41;</u>&eacute;</r>`)
	f.Fuzz(func(t *testing.T, text string) {
		written, repairs, err := rewrite(text)
		if err != nil {
			if placed, ok := errors.AsType[*format.Error](err); !ok || placed.Line < 1 || placed.Line > 1+strings.Count(text, "\n")+strings.Count(text, "\r") {
				t.Fatalf("an error without a place in the file: %v", err)
			}
			return
		}
		if repairs == 0 && written != text {
			t.Fatalf("changed to %q without a warning", written)
		}
		if again, repairs, err := rewrite(written); err != nil || repairs > 0 || again != written {
			t.Fatalf("%q became %q with %d repairs (%v)", written, again, repairs, err)
		}
	})
}
