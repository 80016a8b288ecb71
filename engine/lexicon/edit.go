package lexicon

import (
	"cmp"
	"slices"
)

// Append adds items at the end, and any columns that they need.
func (s *Sheet[T]) Append(items ...T) {
	for _, item := range items {
		r := s.write(record{}, item)
		s.records = append(s.records, r)
	}
}

// Insert puts item before whatever stood on a line when the table was opened. It never goes above
// the header, and for a line past the last it goes before what has been appended.
func (s *Sheet[T]) Insert(line int, item T) {
	inserted := s.write(record{}, item)
	i := slices.IndexFunc(s.records, func(r record) bool { return r.line >= line || r.line == 0 })
	if i < 0 {
		i = len(s.records)
	}
	i = max(i, s.header+1)
	// Sharing the line of the record above keeps the records sorted, and index still finds that one first.
	inserted.line = s.records[i-1].line
	s.records = slices.Insert(s.records, i, inserted)
}

// Replace puts item in place of the one on a line, and reports whether there was one.
func (s *Sheet[T]) Replace(line int, item T) bool {
	i := s.index(line)
	if i >= 0 {
		s.records[i] = s.write(s.records[i], item)
	}
	return i >= 0
}

// Remove deletes the item on a line, and reports whether there was one.
func (s *Sheet[T]) Remove(line int) bool {
	i := s.index(line)
	if i >= 0 {
		s.records[i], s.original = record{line: line}, nil
	}
	return i >= 0
}

// index returns the record of the item on a line, or -1. Appended records, whose line is 0, sort last.
func (s *Sheet[T]) index(line int) int {
	i, found := slices.BinarySearchFunc(s.records, line, func(r record, line int) int { return cmp.Compare(cmp.Or(r.line, line+1), line) })
	if !found || i <= s.header || s.records[i].cells == nil {
		return -1
	}
	return i
}

// addColumn adds a column, such as a language's, unless the table has it. It goes last, so
// that no line but the header changes.
func (s *Sheet[T]) addColumn(name string) {
	if s.header < 0 {
		s.header, s.columns = len(s.records), slices.Clone(s.layout.columns)
		s.records = append(s.records, s.line(0, s.layout.columns))
	}
	if slices.Contains(s.columns, name) {
		return
	}
	header := s.records[s.header]
	width := 0 // up to the last column that has a heading or any text
	for _, r := range s.records {
		for i := width; i < len(r.cells); i++ {
			if r.cells[i] != "" {
				width = i + 1
			}
		}
	}
	s.columns = append(resize(s.columns, width), name)
	s.records[s.header] = s.line(header.line, append(resize(header.cells, width), name))
}

func resize(cells []string, size int) []string {
	resized := make([]string, size)
	copy(resized, cells)
	return resized
}

// write returns old with the cells of item in the known columns.
func (s *Sheet[T]) write(old record, item T) record {
	fields := slices.DeleteFunc(s.layout.write(item), func(f field) bool { return f.text == "" })
	for _, f := range fields {
		s.addColumn(f.column)
	}
	written := resize(old.cells, max(len(old.cells), len(s.columns)))
	for i, column := range s.columns {
		if column != "" {
			written[i] = ""
		}
	}
	for _, f := range fields {
		written[slices.Index(s.columns, f.column)] = f.text
	}
	return s.line(old.line, written)
}

// line makes the record of an edited line.
func (s *Sheet[T]) line(number int, cells []string) record {
	s.original = nil
	return record{number, joinCells(cells, s.separator) + s.end, cells}
}

// Bytes returns the table: as it was read if nothing was edited, and otherwise in UTF-8.
func (s *Sheet[T]) Bytes() []byte {
	if s.original != nil {
		return s.original
	}
	b := []byte(s.bom)
	for _, r := range s.records {
		if last := len(b) - 1; r.text != "" && last >= len(s.bom) && b[last] != '\n' && b[last] != '\r' {
			b = append(b, s.end...)
		}
		b = append(b, r.text...)
	}
	return b
}
