package project

import (
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"
)

// editSettings changes a TOML text so that it holds s, touching only the keys that differ.
// Where the text is laid out too freely for that, as with inline tables, it is written anew
// under its comment lines.
func editSettings(text string, s Settings) (string, error) {
	want, err := toml.Marshal(s)
	if err != nil {
		return "", err
	}
	wanted, had := outline(string(want)), outline(canonicalSettings(text))
	edited := text
	for _, old := range had {
		if old.key != "" && find(wanted, old) < 0 {
			old.text = ""
			edited = put(edited, old)
		}
	}
	for _, w := range wanted {
		i := find(had, w)
		differs := i < 0 || had[i].text != w.text
		implied := w.key == "format" && find(outline(edited), w) < 0 // it has a default, and is written all the same
		if w.key != "" && (differs || implied) {
			edited = put(edited, w)
		}
	}
	if canonicalSettings(edited) == string(want) {
		return edited, nil
	}
	var comments strings.Builder
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); strings.HasPrefix(line, "#") {
			comments.WriteString(line + "\n")
		}
	}
	return comments.String() + string(want), nil
}

// canonicalSettings prints the settings that text holds, or nothing if it is broken.
func canonicalSettings(text string) string {
	s, err := parseSettings([]byte(text))
	if err != nil {
		return ""
	}
	printed, _ := toml.Marshal(s) // what was just parsed can be printed
	return string(printed)
}

// statement is a key with its value, or, if it has no key, the heading of a table.
type statement struct {
	table, key string
	start      int
	text       string
}

// outline returns the statements of a TOML text, as far as it is well formed.
func outline(text string) (statements []statement) {
	var parser unstable.Parser
	var table string
	for parser.Reset([]byte(text)); parser.NextExpression(); {
		node := parser.Expression()
		var path []string
		var place unstable.Range
		for keys := node.Key(); keys.Next(); {
			place = keys.Node().Raw
			path = append(path, string(parser.Raw(place)))
		}
		s := statement{table: strings.Join(path, ".")}
		if node.Kind == unstable.KeyValue {
			s, place = statement{table: table, key: s.table}, node.Raw
		}
		table, s.start, s.text = s.table, int(place.Offset), string(parser.Raw(place))
		statements = append(statements, s)
	}
	return statements
}

// find returns the index of the statement with the same table and key as s, or -1.
func find(statements []statement, s statement) int {
	return slices.IndexFunc(statements, func(t statement) bool { return t.table == s.table && t.key == s.key })
}

// put writes a key in its old place, or else after the last of its table. Empty text removes it.
func put(text string, s statement) string {
	statements, newline := outline(text), "\n"
	if strings.Contains(text, "\r\n") {
		newline = "\r\n"
	}
	if i := find(statements, s); i >= 0 {
		return text[:statements[i].start] + s.text + text[statements[i].start+len(statements[i].text):]
	}
	if s.text == "" {
		return text
	}
	if text != "" && !strings.HasSuffix(text, "\n") {
		text += newline
	}
	for _, t := range slices.Backward(statements) {
		if end := t.start + len(t.text); t.table == s.table {
			end += strings.IndexByte(text[end:], '\n') + 1
			return text[:end] + s.text + newline + text[end:]
		}
	}
	switch {
	case s.table != "":
		return text + newline + "[" + s.table + "]" + newline + s.text + newline
	case len(statements) > 0:
		return s.text + newline + text
	}
	return text + s.text + newline
}
