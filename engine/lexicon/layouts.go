package lexicon

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	bcp47 "golang.org/x/text/language"
)

// The columns of a row's evidence. With a language after a colon, they weigh that language's cell.
const (
	weightColumn = "weight"
	seenColumn   = "seen"
)

var rowLayout = layout[Row]{
	file: RowsFile, columns: []string{posName, className}, column: rowColumn, read: readRow, write: writeRow,
	lacks: func(columns []string) string {
		if slices.ContainsFunc(columns, isLanguageColumn) {
			return ""
		}
		return "a language code such as en"
	},
}

var formLayout = fixedLayout(FormsFile, []string{"lang", "lexeme", "features", "form"}, 4,
	func(c cells) (Form, error) {
		f := Form{c.line, LanguageCode(c.get("lang")), c.get("lexeme"), splitNames(c.get("features")), c.get("form")}
		switch {
		case f.Lang == "":
			return f, fmt.Errorf("%q in the column lang is not a language code such as en", c.get("lang"))
		case f.Lexeme == "" || f.Text == "":
			return f, errors.New("a form needs four cells with tabs between them: lang, lexeme, features and form")
		}
		return f, nil
	},
	func(f Form) []string { return []string{f.Lang, f.Lexeme, strings.Join(f.Features, " "), f.Text} })

var featureLayout = fixedLayout(FeaturesFile, []string{"value", "type", "parent"}, 2,
	func(c cells) (Feature, error) {
		f := Feature{c.line, c.get("value"), c.get("type"), c.get("parent")}
		if f.Value == "" || f.Type == "" {
			return f, errors.New("a feature needs a value and, after a tab, its type, as in pl and number")
		}
		return f, nil
	},
	func(f Feature) []string { return []string{f.Value, f.Type, f.Parent} })

// fixedLayout is a table with the given columns, of which the first required must be there.
func fixedLayout[T any](file string, columns []string, required int, read func(cells) (T, error), texts func(T) []string) layout[T] {
	return layout[T]{
		file: file, columns: columns, read: read,
		column: func(heading string) string {
			if slices.Contains(columns, heading) {
				return heading
			}
			return ""
		},
		lacks: func(found []string) string {
			lacking := slices.DeleteFunc(slices.Clone(columns[:required]), func(c string) bool { return slices.Contains(found, c) })
			return strings.Join(lacking, ", ")
		},
		write: func(item T) []field {
			fields := make([]field, len(columns))
			for i, text := range texts(item) {
				fields[i] = field{columns[i], text}
			}
			return fields
		},
	}
}

// LanguageCode returns the usual spelling of a code such as EN or en_gb, or "" if it is none.
func LanguageCode(text string) string {
	if len(text) == 2 && min(text[0], text[1]) >= 'a' && max(text[0], text[1]) <= 'z' {
		return text // the usual case, and any two letters will do
	}
	if tag, err := bcp47.Raw.Parse(text); err == nil && !tag.IsRoot() {
		return tag.String()
	}
	return ""
}

func splitNames(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Fields(text)
}

func rowColumn(heading string) string {
	switch name, lang, qualified := strings.Cut(heading, ":"); {
	case heading == posName, heading == className, heading == weightColumn, heading == seenColumn:
		return heading
	case qualified && (name == weightColumn || name == seenColumn) && LanguageCode(lang) != "":
		return name + ":" + LanguageCode(lang)
	}
	return LanguageCode(heading)
}

func isLanguageColumn(column string) bool {
	return column != "" && column != posName && column != className &&
		!strings.HasPrefix(column, weightColumn) && !strings.HasPrefix(column, seenColumn)
}

func readRow(c cells) (Row, error) {
	r := Row{Line: c.line, POS: c.get(posName), Class: c.get(className), Words: make([]Word, 0, 2)}
	for i, column := range c.columns {
		text := c.at(i)
		if text == "" {
			continue
		}
		if isLanguageColumn(column) {
			w, err := ParseWord(column, text)
			if err != nil {
				return r, err
			}
			r.Words = append(r.Words, w)
		} else if suffix, ok := strings.CutPrefix(column, weightColumn); ok {
			w, err := readWeight(strings.TrimPrefix(suffix, ":"), text, c.get(seenColumn+suffix))
			if err != nil {
				return r, err
			}
			r.Weights = append(r.Weights, w)
		}
	}
	if len(r.Words) == 0 {
		return r, errors.New("this row has no word in any language; cells have tabs between them, and a comment starts with #")
	}
	return r, nil
}

func readWeight(lang, value, seen string) (w Weight, err error) {
	w = Weight{Lang: lang, Seen: 1}
	w.Value, err = strconv.ParseFloat(strings.Replace(value, ",", ".", 1), 64)
	if inRange := w.Value > 0 && w.Value <= 1; err != nil || !inRange {
		return w, fmt.Errorf("the weight %q is not a number above 0 and at most 1; a hand-written row leaves it empty", value)
	}
	if seen == "" {
		return w, nil
	}
	if w.Seen, err = strconv.Atoi(seen); err != nil || w.Seen < 0 {
		return w, fmt.Errorf("%q in the column seen is not a count of sentences", seen)
	}
	return w, nil
}

func writeRow(r Row) []field {
	fields := []field{{posName, r.POS}, {className, r.Class}}
	for _, w := range r.Words {
		fields = append(fields, field{w.Lang, w.String()})
	}
	for _, w := range r.Weights {
		suffix := strings.TrimSuffix(":"+w.Lang, ":")
		fields = append(fields,
			field{weightColumn + suffix, strconv.FormatFloat(w.Value, 'g', 2, 64)},
			field{seenColumn + suffix, strconv.Itoa(w.Seen)})
	}
	return fields
}
