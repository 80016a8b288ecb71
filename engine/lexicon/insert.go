package lexicon

import "slices"

// Insert puts item before whatever stood on a line when the table was opened, or else at the end.
func (s *Sheet[T]) Insert(line int, item T) {
	inserted := s.write(record{}, item)
	i := slices.IndexFunc(s.records, func(r record) bool { return r.line >= line || r.line == 0 })
	if i < 0 {
		i = len(s.records)
	}
	i = max(i, s.header+1)
	inserted.line = s.records[i-1].line // which keeps the records sorted, and is found second
	s.records = slices.Insert(s.records, i, inserted)
}
