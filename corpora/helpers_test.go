package corpora_test

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/corpora"
)

// open saves content under name and opens it. The warnings gather as it is read.
func open(t testing.TB, name, content string, options corpora.Options) (*corpora.File, *[]string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	var warnings []string
	options.Warn = func(message string) {
		warnings = append(warnings, strings.TrimPrefix(message, filepath.Dir(path)+string(filepath.Separator)))
	}
	f, err := corpora.Open(path, options)
	if err != nil {
		t.Fatal(err)
	}
	return f, &warnings
}

// pairs returns a file's pairs as learning sees them: "source = target", and the reason if it is skipped.
func pairs(f *corpora.File, from, to string) ([]string, error) {
	var lines []string
	for u, err := range f.Units(from, to) {
		if err != nil {
			return lines, err
		}
		source, target := u.Plain()
		line := source + " = " + target
		if reason := u.Skip(); reason != corpora.Keep {
			line += " (" + string(reason) + ")"
		}
		lines = append(lines, line)
	}
	return lines, nil
}

func expectPairs(t *testing.T, f *corpora.File, from, to string, want ...string) {
	t.Helper()
	got, err := pairs(f, from, to)
	if err != nil {
		t.Fatal(err)
	}
	expect(t, got, want)
}

func expect[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func expectError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("error %v, want one with %q", err, want)
	}
}

var (
	dictionary = map[string]string{
		"red": "rouge", "skirt": "jupe", "wool": "laine", "cotton": "coton", "dress": "robe", "skirts": "jupes", "summer": "été",
		"boat": "łódź", "sum": "=1+1", "less": "<b>&", "quoted": `"oui"; non`,
	}
	word = regexp.MustCompile(`\{\d+\}|%\w|[\pL\d]+`)
)

// reverse is a toy engine that translates word for word and turns the order round, so markup has to move.
// It is sure of a text whose words it knows, unless that has "cotton" in it.
func reverse(text string) corpora.Translation {
	t := corpora.Translation{Status: "covered", Confidence: 0.9}
	for _, m := range slices.Backward(word.FindAllStringIndex(text, -1)) {
		source := text[m[0]:m[1]]
		target, known := dictionary[source]
		if !known {
			target = source
		}
		if t.Text != "" {
			t.Text += " "
		}
		t.Links = append(t.Links, corpora.Link{Source: corpora.Span{Start: m[0], End: m[1]}, Target: corpora.Span{Start: len(t.Text), End: len(t.Text) + len(target)}})
		t.Text += target
		if !known && !strings.ContainsAny(source, "{%0123456789") {
			t.Status, t.Confidence, t.Doubtful, t.Incomplete = "partial", 0.1, true, true
		} else if source == "cotton" && !t.Incomplete {
			t.Status, t.Confidence, t.Doubtful = "assembled", 0.4, true
		}
	}
	return t
}

func job(to ...string) corpora.Job {
	return corpora.Job{From: "en", To: to, Translate: func(_ context.Context, _ string, texts []string) ([]corpora.Translation, error) {
		translations := make([]corpora.Translation, len(texts))
		for i, text := range texts {
			translations[i] = reverse(text)
		}
		return translations, nil
	}}
}

func fill(t *testing.T, name, content string, j corpora.Job) string {
	t.Helper()
	f, _ := open(t, name, content, corpora.Options{})
	var out strings.Builder
	if _, err := f.Fill(t.Context(), &out, j); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// memory returns a TMX file with a unit for each string of variants, written "lang:text|lang:text".
func memory(units ...string) string {
	s := "<?xml version=\"1.0\"?>\n<tmx version=\"1.4\"><header srclang=\"en\"/><body>\n"
	for _, unit := range units {
		s += "<tu>"
		for variant := range strings.SplitSeq(unit, "|") {
			language, text, _ := strings.Cut(variant, ":")
			s += `<tuv xml:lang="` + language + `"><seg>` + text + "</seg></tuv>"
		}
		s += "</tu>\n"
	}
	return s + "</body></tmx>\n"
}
