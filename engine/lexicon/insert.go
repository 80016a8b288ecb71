package lexicon

import "slices"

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
