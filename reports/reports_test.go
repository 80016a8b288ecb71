package reports_test

import (
	"bytes"
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io"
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

type writer interface {
	Write(io.Writer, reports.Format) error
}

// decode reads a part of a report's JSON.
func decode[T any](t *testing.T, report writer) (value T) {
	t.Helper()
	var b bytes.Buffer
	if err := errors.Join(report.Write(&b, reports.JSON), json.Unmarshal(b.Bytes(), &value)); err != nil {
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
	var confidences float64
	for _, source := range sources {
		got := translator.Translate(source)
		texts, want = append(texts, reports.Text{Source: source, Reference: "x"}), append(want, translation{got.Target, got.Status, got.Confidence})
		for _, s := range got.Sentences {
			confidences += s.Confidence
		}
	}
	v := must(reports.Evaluate(t.Context(), e, texts, reports.EvaluationOptions{}))
	got := decode[struct{ Sentences []translation }](t, v)
	if diff := cmp.Diff(want, got.Sentences); diff != "" {
		t.Errorf("-engine +evaluation:\n%s", diff)
	}

	c := must(reports.Cover(t.Context(), e, texts, reports.CoverageOptions{}))
	expected := decode[struct{ Expected struct{ Sentences float64 } }](t, c).Expected.Sentences
	if c.Percent() != 100*4.0/8 || math.Abs(expected-confidences) > 1e-9 {
		t.Errorf("%v%% are covered and %v expected, want 4 of 8 and %v", c.Percent(), expected, confidences)
	}
}

func TestTextsWithoutAnItemStandAlone(t *testing.T) {
	e, texts := clothes(t), []reports.Text{{Source: "skirt", Reference: "jupe"}, {Source: "dress", Reference: "x"}}
	c := must(reports.Cover(t.Context(), e, texts, reports.CoverageOptions{}))
	if got := decode[struct{ Total struct{ Items int } }](t, c).Total.Items; got != 2 {
		t.Errorf("coverage counts %d items", got)
	}
	type interval struct{ Low, High float64 }
	v := must(reports.Evaluate(t.Context(), e, texts, reports.EvaluationOptions{}))
	if got := decode[struct{ Systems []struct{ Exact interval } }](t, v).Systems[0].Exact; got != (interval{0, 100}) {
		t.Errorf("one right of two has the interval %v", got)
	}
}

func TestAnEmptyTextWasNotLearned(t *testing.T) {
	texts := []reports.Text{{Source: "skirt", Reference: "jupe"}, {Source: " ", Reference: "x"}}
	v := must(reports.Evaluate(t.Context(), clothes(t), texts, reports.EvaluationOptions{}))
	if seen := decode[struct{ Sentences []struct{ Seen bool } }](t, v).Sentences[1].Seen; seen || len(v.Warnings()) > 0 {
		t.Errorf("with an empty bank, seen is %v and the warnings are %q", seen, v.Warnings())
	}
}

func TestSheetsThatCannotBeWritten(t *testing.T) {
	v := must(reports.Evaluate(t.Context(), clothes(t), []reports.Text{{Source: "skirt", Reference: "jupe"}}, reports.EvaluationOptions{}))
	if _, err := v.WriteSheet(io.Discard, corpora.TMX, 1); err == nil {
		t.Error("a sheet was written as TMX")
	}
	if _, err := v.WriteSheet(io.Discard, corpora.CSV, -1); err == nil || !strings.Contains(err.Error(), "at least one") {
		t.Errorf("a sheet of -1 rows: %v", err)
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
