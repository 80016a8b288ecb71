package jsonl

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
)

// A member is a value in a line's object, or in an object directly inside it.
type member struct {
	parent, key string // the parent ends in a dot
	text        string // of a string, a number or true
	structured  bool   // neither text nor null, so not to be translated or replaced
	start, end  int    // of the value in the line
}

func parse(line string) ([]member, error) {
	var object json.RawMessage
	if err := json.Unmarshal([]byte(line), &object); err != nil {
		return nil, fmt.Errorf("not JSON: %w; each line must be one whole object", err)
	}
	if object[0] != '{' {
		return nil, errors.New(`each line must be an object, such as {"en": "wool", "fr": "laine"}`)
	}
	return membersOf(line, 0, "")
}

// membersOf reads a valid object that starts at offset in its line.
func membersOf(object string, offset int, parent string) ([]member, error) {
	decoder := json.NewDecoder(strings.NewReader(object))
	_, err := decoder.Token()
	var members []member
	for err == nil && decoder.More() {
		key, keyErr := decoder.Token()
		var value json.RawMessage
		if err := errors.Join(keyErr, decoder.Decode(&value)); err != nil {
			return nil, err
		}
		end := offset + int(decoder.InputOffset())
		m := member{parent: parent, key: fmt.Sprint(key), start: end - len(value), end: end}
		switch first := value[0]; {
		case first == '{' && parent == "":
			var inner []member
			inner, err = membersOf(string(value), m.start, m.key+".")
			members = append(members, inner...)
			continue
		case first == '"':
			err = json.Unmarshal(value, &m.text)
		case first == 't' || first == '-' || '0' <= first && first <= '9':
			m.text, m.structured = string(value), true
		default:
			m.structured = first != 'n'
		}
		members = append(members, m)
	}
	return members, err
}
