package xlsx

import (
	"archive/zip"
	"cmp"
	"io"
	"maps"
	"slices"

	"github.com/alewright/alewright/corpora/internal/format"
)

// An edit is a new text for a cell.
type edit struct {
	column int
	model  int // the column whose style the cell takes: its own, or for a new column its source's
	text   string
	shaded bool
}

// note keeps the fills of a row until the workbook is written.
func (g *grid) note(index int, records []format.Record, fills []format.Fill) error {
	for _, f := range fills {
		e := edit{column: g.column(f.Record, f.Variant), text: f.Text.String(), shaded: f.Doubtful}
		if err := fits(e.text); err != nil {
			return g.book.in.Errorf(g.rows[index].number, "sheet %q: %w", g.name, err)
		}
		source, _ := format.Slots(records[f.Record].Variants, g.book.in.From, g.book.in.To)
		g.add(index, e, g.column(f.Record, source))
	}
	for _, c := range g.layout.StatusCells(fills) {
		g.add(index, edit{column: g.place(c.Column), text: c.Text}, g.texts[0])
	}
	return nil
}

// add keeps an edit of a row. If its column is a new one, that takes the style of another, and gets its heading.
func (g *grid) add(index int, e edit, like int) {
	e.model = e.column
	for _, added := range g.layout.Added {
		if g.places[added.Column] != e.column {
			continue
		}
		e.model = like
		if heading := (edit{column: e.column, model: e.model, text: added.Text}); !slices.Contains(g.headings, heading) {
			g.headings = append(g.headings, heading)
		}
	}
	g.edits[index] = append(g.edits[index], e)
}

// save writes the workbook with the edits of some of its sheets. A part that they do not concern is not even unpacked.
func (b *workbook) save(w io.Writer, grids []*grid) error {
	changed := map[string]func(io.Writer) error{}
	for _, g := range grids {
		changed[key(g.part)] = g.write
	}
	var parts []*part
	if b.formulas {
		b.askToRecompute()
		parts = append(parts, b.main)
	}
	// The styles may stand before the sheets, so those that the sheets will need are made first.
	for _, g := range grids {
		if err := g.prepare(); err != nil {
			return err
		}
	}
	styles, err := b.styleParts()
	if err != nil {
		return err
	}
	names := map[string]string{}
	for _, p := range append(parts, styles...) {
		names[key(p.name)] = p.name
		changed[key(p.name)] = func(w io.Writer) error {
			_, err := io.WriteString(w, p.document.String())
			return err
		}
	}
	out := zip.NewWriter(w)
	for _, f := range b.archive.File {
		if write := changed[key(f.Name)]; write == nil {
			err = out.Copy(f)
		} else {
			err = pack(out, zip.FileHeader{Name: f.Name, ModifiedDate: f.ModifiedDate, ModifiedTime: f.ModifiedTime}, write) //nolint:staticcheck // Modified would add a field that the entry did not have
		}
		if delete(names, key(f.Name)); err != nil {
			return err
		}
	}
	for _, name := range slices.Sorted(maps.Values(names)) {
		if err := pack(out, zip.FileHeader{Name: name}, changed[key(name)]); err != nil {
			return err
		}
	}
	return out.Close()
}

func pack(out *zip.Writer, header zip.FileHeader, write func(io.Writer) error) error {
	header.Method = zip.Deflate
	w, err := out.CreateHeader(&header)
	if err != nil {
		return err
	}
	return write(w)
}

// askToRecompute has a spreadsheet compute the formulas when it next opens the workbook. One that
// reads a filled cell, as a check of its length does, would otherwise show its old result.
func (b *workbook) askToRecompute() {
	root := b.main.root
	settings := root.Child("calcPr")
	if settings == nil {
		settings = root.New("calcPr")
		// The schema gives it a place after the last of these.
		cmp.Or(root.Child("definedNames"), root.Child("externalReferences"), root.Child("functionGroups"), root.Child("sheets")).InsertAfter(settings)
	}
	if !isTrue(settings.Attr("fullCalcOnLoad")) {
		settings.SetAttr("fullCalcOnLoad", "1")
	}
}
