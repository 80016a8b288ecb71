package text

import (
	"path/filepath"
	"testing"
)

func TestNormal(t *testing.T) {
	for name, want := range map[string]string{
		"EN": "en", "en_GB": "en-GB", "eng": "en", "English": "en", "suomi": "fi",
		"English (US)": "en-US", "English (en-US)": "en-US", "English (United States)": "en",
		"Made_Up": "made-up",
	} {
		if got := NormalLanguage(name); got != want {
			t.Errorf("Normal(%q) = %q, want %q", name, got, want)
		}
	}
}

func TestMatch(t *testing.T) {
	for _, c := range []struct {
		want, have string
		fit        LanguageFit
	}{
		{"fr-CA", "fr-CA", ExactFit}, {"fr-CA", "fr", GeneralFit}, {"no", "nb-NO", GeneralFit}, {"fr-CA", "fr-FR", SiblingFit},
		{"zh-Hans", "zh-CN", GeneralFit}, {"zh-CN", "zh-TW", NoFit}, {"fr", "fi", NoFit}, {"", "", NoFit},
	} {
		if got := MatchLanguage(c.want, c.have); got != c.fit {
			t.Errorf("Match(%q, %q) = %d, want %d", c.want, c.have, got, c.fit)
		}
	}
}

func TestOfPaths(t *testing.T) {
	for paths, want := range map[[2]string][2]string{
		{"care.en.txt", "care.fr.txt"}:     {"en", "fr"},
		{"en/care.txt", "fr/care.txt"}:     {"en", "fr"},
		{"care_en-GB.txt", "care_sv.txt"}:  {"en-GB", "sv"},
		{"it/care.en", "it/care.fr"}:       {"en", "fr"},
		{"it/source.txt", "it/target.txt"}: {},
		{"cat.txt", "fin.txt"}:             {},
	} {
		if from, to := LanguagesOfPaths(filepath.FromSlash(paths[0]), filepath.FromSlash(paths[1])); [2]string{from, to} != want {
			t.Errorf("%s name %q and %q, want %q", paths, from, to, want)
		}
	}
}
