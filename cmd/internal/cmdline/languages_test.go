package cmdline

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
)

type holding []string

func (holding) Name() string                   { return "past.tmx" }
func (h holding) Languages() ([]string, error) { return h, nil }

func TestTheInputFillsWhatIsNotAsked(t *testing.T) {
	three := holding{"sv", "fi-FI", "en"}
	for _, c := range []struct {
		asked  Languages
		input  holding
		format corpora.Format
		want   string
	}{
		{Languages{}, three, corpora.TMX, "sv fi-FI en"},
		{Languages{}, three, corpora.PO, "sv fi-FI"},
		{Languages{From: "fi"}, three, corpora.TMX, "fi sv en"},
		{Languages{To: []string{"sv"}}, three, corpora.TMX, "fi-FI sv"},
		{Languages{From: "de", To: []string{"da"}}, three, corpora.TMX, "de da"},
		{Languages{}, holding{"sv"}, corpora.TBX, "sv"},
		{Languages{}, holding{"sv"}, corpora.TMX, "past.tmx names sv; give both with --from and --to"},
	} {
		chosen, err := c.asked.Of(c.input, nil, c.format)
		got := strings.Join(chosen, " ")
		if err != nil {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%+v of %v as %s: got %q, want %q", c.asked, c.input, c.format, got, c.want)
		}
	}
}

func TestCode(t *testing.T) {
	for name, want := range map[string]string{"Swedish": "sv", "sv_SE": "sv_SE", "se": "se", "Klingonese": "Klingonese"} {
		if got := LanguageCode(name); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestAProjectGainsNoLanguageThatItsFilesCannotName(t *testing.T) {
	for code, usable := range map[string]bool{"fr_CA": true, "fil": true, "Finnish": true, "x-pseudo": false, "qq": false, "und": false, "pos": false} {
		_, _, err := Languages{From: "en", To: []string{code}}.ToLearn(nil, nil)
		if usable != (err == nil) || err != nil && !strings.Contains(err.Error(), "is not a language code") {
			t.Errorf("%s: got %v", code, err)
		}
	}
}
