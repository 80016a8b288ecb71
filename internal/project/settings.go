package project

import (
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// Format is the version of the project folder that this release reads and writes.
const Format = 1

// Settings is the content of alewright.toml. A folder without one has the zero value, but for Format.
type Settings struct {
	Format int `toml:"format"`
	// Languages are those of the project. The first two are the default source and target.
	Languages []string `toml:"languages,omitempty"`
	// CodePatterns are regular expressions for what is copied, and not translated, in every language.
	CodePatterns []string `toml:"code_patterns,omitempty"`
	// Memory makes --memory the default.
	Memory     bool       `toml:"memory,omitempty"`
	Thresholds Thresholds `toml:"thresholds,omitempty"`
	// Habits add to what is built in for each language.
	Habits map[string]token.Habits `toml:"habits,omitempty"`
}

// Thresholds are the project's defaults for flags of the same names.
type Thresholds struct {
	// MinConfidence is that below which translation leaves a sentence to a person.
	MinConfidence float64 `toml:"min_confidence,omitempty"`
}

// AddLanguages appends those of the languages that the settings lack.
func (s *Settings) AddLanguages(languages ...string) {
	for _, code := range languages {
		if code != "" && !slices.Contains(s.Languages, code) {
			s.Languages = append(slices.Clip(s.Languages), code)
		}
	}
}

// SetSettings writes the settings. Only the values that differ are rewritten, so comments and
// layout stay.
func (tx *Tx) SetSettings(s Settings) error {
	text := settingsHeading
	if data, ok := tx.files[SettingsFile]; ok {
		text = decodeSettings(data)
	}
	s.Format = Format
	edited, err := editSettings(text, s)
	if err != nil || edited == text {
		return err
	}
	return tx.WriteFile(SettingsFile, []byte(edited))
}

const settingsHeading = "# The settings of an alewright project. The first two languages are the default source and target.\n"

// decodeSettings returns the file as UTF-8, with line ends that TOML allows.
func decodeSettings(data []byte) string {
	text := strings.TrimPrefix(text.Decode(data), text.BOM)
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	return text
}

func parseSettings(data []byte) (Settings, error) {
	text, s := decodeSettings(data), Settings{Format: Format}
	// The version is read alone first, since a newer format may have changed anything else.
	var version struct{ Format int }
	if toml.Unmarshal([]byte(text), &version) == nil && version.Format > Format {
		return s, fmt.Errorf("%s: the project has format %d, and this alewright reads format %d; install a newer alewright",
			SettingsFile, version.Format, Format)
	}
	if err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(&s); err != nil {
		return s, settingsError(text, err)
	}
	if c := s.Thresholds.MinConfidence; !(c >= 0 && c <= 1) {
		return s, fmt.Errorf("%s: min_confidence is %v, and must be a probability between 0 and 1", SettingsFile, c)
	}
	return s, s.checkCodePatterns()
}

func (s *Settings) checkCodePatterns() error {
	patterns := slices.Clone(s.CodePatterns)
	for _, habits := range s.Habits {
		patterns = append(patterns, habits.CodePatterns...)
	}
	slices.Sort(patterns)
	for _, pattern := range patterns {
		if _, err := regexp.Compile(pattern); err != nil {
			return fmt.Errorf("%s: code_patterns has '%s': %w; put a \\ before a sign that should match itself", SettingsFile, pattern, err)
		}
	}
	return nil
}

func settingsError(text string, err error) error {
	var errs ale.ErrorList
	add := func(e *toml.DecodeError, message string) {
		line, column := e.Position()
		errs.Add(ale.Pos{File: SettingsFile, Line: line, Column: column}, "%s", message)
	}
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		for i := range unknown.Errors {
			e := &unknown.Errors[i]
			name := e.Key()[len(e.Key())-1]
			add(e, fmt.Sprintf("unknown setting %q%s", name, settingHint(name)))
		}
	} else if e, ok := errors.AsType[*toml.DecodeError](err); ok {
		add(e, settingFault(text, e))
	} else {
		return fmt.Errorf("%s: %w", SettingsFile, err)
	}
	errs.Quote(SettingsFile, text)
	return errs.Err()
}

// wrongType matches the decoder's message for a value of the wrong kind, which speaks of Go's types.
var wrongType = regexp.MustCompile(`^cannot .* of type (\S+)$`)

var valueKinds = map[string]string{
	"int": "a whole number, without quotes", "float64": "a number such as 0.8, without quotes", "bool": "true or false, without quotes",
	"string": "text in quotes", "[]string": "a list such as ['a', 'b']",
}

// settingFault words a fault for the person who edited the file.
func settingFault(text string, e *toml.DecodeError) string {
	message := strings.TrimPrefix(e.Error(), "toml: ")
	if m := wrongType.FindStringSubmatch(message); m != nil && valueKinds[m[1]] != "" {
		return "this value must be " + valueKinds[m[1]]
	}
	line, column := e.Position()
	if lines := strings.Split(text, "\n"); line <= len(lines) && strings.Index(lines[line-1], "\u00a0") == column-1 {
		return "this is a no-break space; type an ordinary one"
	}
	return message
}

// settingHint suggests the key that was meant, or the place where it belongs.
func settingHint(name string) string {
	var known []string
	for _, table := range []struct {
		place string
		keys  reflect.Type
	}{
		{"at the top of the file", reflect.TypeFor[Settings]()},
		{"under [thresholds]", reflect.TypeFor[Thresholds]()},
		{"under [habits.LANGUAGE]", reflect.TypeFor[token.Habits]()},
	} {
		for field := range table.keys.Fields() {
			key, _, _ := strings.Cut(field.Tag.Get("toml"), ",")
			if key == name {
				return "; it belongs " + table.place
			}
			known = append(known, key)
		}
	}
	return text.Hint(name, known, "")
}
