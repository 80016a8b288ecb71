package project

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/token"
)

// FuzzSettings checks that settings are refused by name, or else can be edited without losing a value or a comment line.
func FuzzSettings(f *testing.F) {
	f.Add("# ours\nformat = 1\nlanguages = [\n 'en', # source\n 'fr']\n\n[thresholds]\nmin_confidence = 0.5\n[habits.fr]\nelision = true\n", "fi", "esim.")
	f.Add("\uFEFFhabits = {de = {ordinals = true}}\r\nthresholds.min_confidence = 1\r\n", "de", "z. B.")
	f.Add("[habits.\"en-GB\"]\nabbreviations = ['approx.'] # short", "en-GB", "'")
	f.Fuzz(func(t *testing.T, file, language, abbreviation string) {
		s, err := parseSettings([]byte(file))
		if err != nil {
			if !strings.HasPrefix(err.Error(), SettingsFile+":") {
				t.Fatalf("an error without a place: %v", err)
			}
			return
		}
		if !utf8.ValidString(language) || !utf8.ValidString(abbreviation) {
			t.Skip("what is learned is UTF-8")
		}
		s.AddLanguages(language)
		s.Format, s.Habits = Format, map[string]token.Habits{language: {Abbreviations: []string{abbreviation}}}
		text := decodeSettings([]byte(file))
		edited, err := editSettings(text, s)
		if err != nil {
			t.Fatal(err)
		}
		got, err := parseSettings([]byte(edited))
		if err != nil || !slices.Equal(got.Languages, s.Languages) || got.Thresholds != s.Thresholds ||
			!slices.Equal(got.Habits[language].Abbreviations, []string{abbreviation}) {
			t.Fatalf("%q holds %+v (%v), want %+v", edited, got, err, s)
		}
		if first, _, _ := strings.Cut(text, "\n"); strings.HasPrefix(first, "#") && !strings.Contains(edited, strings.TrimSpace(first)) {
			t.Fatalf("%q has lost its heading", edited)
		}
	})
}

// FuzzDecisions checks that a log is refused with a line, and that the quick reading of a line agrees with the full one.
func FuzzDecisions(f *testing.F) {
	f.Add(`{"op":1,"id":"a","action":"approve","time":"2024-03-01T09:30:00Z","who":"x","changes":[{"file":"lexicon.tsv","after":"a\tb"}]}` + "\r\n\n" +
		`{"op":2,"id":"a","action":"undo","undoes":1}` + "\n" + `{"action": "reject", "id": "\u0062"}`)
	f.Add(`{"op":1,"id":"a","action":"approve","action":"reject"}`)
	placed, dir := regexp.MustCompile(`^decisions\.jsonl(:[1-9]\d*:|: has been saved as UTF-16)`), f.TempDir()
	f.Fuzz(func(t *testing.T, log string) {
		for name, text := range map[string]string{SettingsFile: "", DecisionsFile: log} {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		p, err := Open(dir)
		if err != nil {
			t.Fatal(err)
		}
		var skimmed []Decision
		decisions, err := p.Decisions(func(d Decision) bool {
			skimmed = append(skimmed, d)
			return true
		})
		if err != nil && !placed.MatchString(err.Error()) {
			t.Fatalf("an error without a place: %v", err)
		}
		for i, d := range decisions {
			if s := skimmed[i]; s.Op != d.Op || s.ID != d.ID || s.Action != d.Action {
				t.Fatalf("%+v is skimmed as %+v", d, s)
			}
		}
	})
}
