package lexicon

import "strings"

// record is one line of a table, or several if a quoted cell holds a line end.
type record struct {
	line  int      // where it starts; 0 if it was added
	text  string   // as written, with its line end
	cells []string // nil for a comment or a blank line
}

// splitRecords cuts text into records, which joined again give the text.
func splitRecords(text string, separator byte) []record {
	records := make([]record, 0, strings.Count(text, "\n")+1)
	cells := make([]string, 0, cap(records)+strings.Count(text, string(separator)))
	for line := 1; text != ""; {
		first, end := len(cells), 0
		if text[0] == '#' {
			end = cellEnd(text, '\n')
		} else {
			for more := true; more; {
				cell, size := nextCell(text[end:], separator)
				cells, end = append(cells, cell), end+size
				if more = end < len(text) && text[end] == separator; more {
					end++
				}
			}
		}
		if strings.HasPrefix(text[end:], "\r\n") {
			end++
		}
		end = min(end+1, len(text))
		r := record{line: line, text: text[:end]}
		if own := cells[first:len(cells):len(cells)]; holdsData(own) {
			r.cells = own
		}
		records, text = append(records, r), text[end:]
		line += max(1, strings.Count(r.text, "\n"))
	}
	return records
}

// holdsData reports whether cells are more than a blank line, or a comment that a spreadsheet has quoted.
func holdsData(cells []string) bool {
	for i, cell := range cells {
		if cell = strings.TrimSpace(cell); cell != "" && (i > 0 || cell[0] != '#') {
			return true
		}
	}
	return false
}

// nextCell reads the cell that text starts with. Quotes count only if they enclose all of it,
// so a stray one is text.
func nextCell(text string, separator byte) (cell string, size int) {
	for i := 1; strings.HasPrefix(text, `"`) && i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if i++; i < len(text) && text[i] == '"' {
			continue
		}
		inside := text[1 : i-1]
		swallowsRows := strings.Contains(inside, "\n") && strings.Contains(inside, "\t")
		if cellEnd(text[i:], separator) == 0 && !swallowsRows {
			return strings.ReplaceAll(inside, `""`, `"`), i
		}
		break
	}
	size = cellEnd(text, separator)
	return text[:size], size
}

func cellEnd(text string, separator byte) int {
	for i := range len(text) {
		if c := text[i]; c == separator || c == '\n' || c == '\r' {
			return i
		}
	}
	return len(text)
}

// joinCells writes cells as a line without its end, quoting those that need it.
func joinCells(cells []string, separator byte) string {
	var b strings.Builder
	for i, cell := range cells {
		if i > 0 {
			b.WriteByte(separator)
		}
		if strings.HasPrefix(cell, `"`) || i == 0 && strings.HasPrefix(cell, "#") || cellEnd(cell, separator) < len(cell) {
			cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
		b.WriteString(cell)
	}
	return b.String()
}

// findSeparator returns the tab, or else the semicolon or comma, that the header uses.
func findSeparator(text string) byte {
	for line := range strings.Lines(text) {
		if line = strings.TrimLeft(line, "\" \r\n"); line == "" || line[0] == '#' {
			continue
		}
		for _, separator := range []byte("\t;,") {
			if strings.IndexByte(line, separator) >= 0 {
				return separator
			}
		}
		break
	}
	return '\t'
}
