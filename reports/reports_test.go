package reports_test

import (
	"bytes"
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"golang.org/x/net/html"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/reports"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func clothes(t *testing.T) *engine.Engine {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(dir, fstest.MapFS{
		"lexicon.tsv":       {Data: []byte("pos\tclass\ten\tfr\nnoun\t\tskirt\tjupe\nnoun\t\tdress\trobe\nadj\t\tred\trouge\nadj\t\tyellow\tjaune\n")},
		"grammar/cloth.ale": {Data: []byte("[colour [en (A){adj} ^(B){noun}] [fr ^(B) (A)]]\n[size [en size tag_number] [fr taille tag_number]]\n")},
	}); err != nil {
		t.Fatal(err)
	}
	return must(engine.Load(dir))
}

func decode[T any](t *testing.T, write func(*bytes.Buffer) error) (value T) {
	t.Helper()
	var b bytes.Buffer
	if err := errors.Join(write(&b), json.Unmarshal(b.Bytes(), &value)); err != nil {
		t.Fatal(err)
	}
	return value
}

// Reports translate on their own, to see the derivations. They must not drift from the engine.
func TestReportsAgreeWithTheEngine(t *testing.T) {
	type translation struct {
		Target     string
		Status     engine.Status
		Confidence float64
	}
	e := clothes(t)
	translator := must(e.Translator(engine.Options{}))
	sources := []string{" Red skirt.  Size 38.\nYELLOW DRESS ", "Red skirt.", "dress skirt", "Red parka!", "", strings.Repeat("size 1, ", 70)}
	var texts []reports.Text
	var want []translation
	for _, source := range sources {
		got := translator.Translate(source)
		texts, want = append(texts, reports.Text{Source: source, Reference: "x"}), append(want, translation{got.Target, got.Status, got.Confidence})
	}
	v := must(reports.Evaluate(t.Context(), e, texts, reports.EvaluationOptions{}))
	got := decode[struct{ Sentences []translation }](t, func(b *bytes.Buffer) error { return v.Write(b, reports.JSON) })
	if diff := cmp.Diff(want, got.Sentences); diff != "" {
		t.Errorf("-engine +evaluation:\n%s", diff)
	}

	meter, c := must(reports.Measure(t.Context(), translator, sources)), must(reports.Cover(t.Context(), e, texts, reports.CoverageOptions{}))
	expected := decode[struct{ Expected struct{ Sentences float64 } }](t, func(b *bytes.Buffer) error { return c.Write(b, reports.JSON) }).Expected.Sentences
	if meter.Sentences != 8 || meter.Covered != 4 || meter.Partial != 1 || c.Percent() != 50 || math.Abs(meter.Expected-expected) > 1e-9 {
		t.Errorf("the meter has %+v, and coverage %v%% with %v expected", meter, c.Percent(), expected)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := reports.Cover(ctx, clothes(t), []reports.Text{{Source: "skirt"}}, reports.CoverageOptions{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestPagesShowMarkupAsText(t *testing.T) {
	const markup = `"></script><img src=x>`
	e, texts := clothes(t), []reports.Text{{Item: markup, Source: "red skirt " + markup, Reference: markup}}
	var pages [2]bytes.Buffer
	rivals := []reports.Rival{{Name: markup, Targets: []string{markup}}}
	if err := errors.Join(
		must(reports.Cover(t.Context(), e, texts, reports.CoverageOptions{Name: markup, Select: 1})).Write(&pages[0], reports.HTML),
		must(reports.Evaluate(t.Context(), e, texts, reports.EvaluationOptions{Name: markup, Rivals: rivals})).Write(&pages[1], reports.HTML),
	); err != nil {
		t.Fatal(err)
	}
	for i := range pages {
		var text strings.Builder
		for n := range must(html.Parse(&pages[i])).Descendants() {
			if n.Type == html.TextNode {
				text.WriteString(n.Data)
			}
			for _, a := range n.Attr {
				if a.Key == "src" || a.Key == "href" && !strings.HasPrefix(a.Val, "#") {
					t.Errorf("page %d loads %s", i, a.Val)
				}
			}
		}
		if !strings.Contains(text.String(), texts[0].Source) {
			t.Errorf("page %d does not show the source", i)
		}
	}
}

// The judge prefers "taille" wherever it stands, except on one row, and leaves one row open.
func TestBlindSheetComesBack(t *testing.T) {
	var texts []reports.Text
	rival := reports.Rival{Name: "other"}
	for n := range 12 {
		texts, rival.Targets = append(texts, reports.Text{Source: fmt.Sprint("size ", n+2), Reference: "x"}), append(rival.Targets, fmt.Sprint("=pointure ", n+2))
	}
	texts, rival.Targets = append(texts, texts[0], reports.Text{Source: "skirt", Reference: "x"}), append(rival.Targets, rival.Targets[0], "Jupe")
	v := must(reports.Evaluate(t.Context(), clothes(t), texts, reports.EvaluationOptions{Rivals: []reports.Rival{rival}}))
	var sheet, workbook bytes.Buffer
	if n := must(v.WriteSheet(&sheet, corpora.CSV, 100)); n != 12 {
		t.Fatalf("the sheet has %d rows; a repetition and an agreement need none", n)
	}
	must(v.WriteSheet(&workbook, corpora.XLSX, 100))
	rows, book := must(csv.NewReader(&sheet).ReadAll()), must(excelize.OpenReader(&workbook))
	sides := map[string]int{}
	for i, row := range rows[1:] {
		if strings.HasPrefix(row[3], "=") || strings.HasPrefix(row[4], "=") {
			t.Errorf("a spreadsheet would run %q", row)
		}
		if row[5] = "b"; strings.HasPrefix(row[3], "taille") {
			row[5] = "A"
		}
		if sides[row[5]]++; i < 2 {
			row[5] = []string{"=", ""}[i]
		}
		if err := book.SetCellStr("Sheet1", fmt.Sprint("F", i+2), row[5]); err != nil {
			t.Fatal(err)
		}
	}
	if len(sides) != 2 {
		t.Errorf("ours is always on one side: %v", sides)
	}
	dir := t.TempDir()
	if err := errors.Join(csv.NewWriter(&sheet).WriteAll(rows), os.WriteFile(filepath.Join(dir, "s.csv"), sheet.Bytes(), 0o600), book.SaveAs(filepath.Join(dir, "s.xlsx"))); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"s.csv", "s.xlsx"} {
		got := must(reports.ReadSheet(filepath.Join(dir, name)))
		if got.Ours != 10 || got.Theirs != 0 || got.Equal != 1 || got.Score != 100*10.5/11 || math.Abs(got.P-2.0/1024) > 1e-9 {
			t.Errorf("%s: %v", name, got)
		}
	}
}
