package po

import (
	"strings"
	"testing"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
)

// Each rule must put the whole numbers in the same groups as Unicode's data do.
func TestUsualRulesAgreeWithUnicode(t *testing.T) {
	// Their catalogues keep to gettext's older rules.
	const traditional = "gu he hi kn lv mk mr mt oc pa pt tl"
	for spelled, languages := range usualRules {
		form, ok := parseExpression(pluralForms.FindStringSubmatch(spelled)[2])
		if !ok || parseRule(spelled).forms == 0 {
			t.Fatalf("cannot read %s", spelled)
		}
		for code := range strings.FieldsSeq(languages) {
			if strings.Contains(traditional, code) {
				continue
			}
			forms := map[plural.Form]int{}
			for n := range lastTried {
				category := plural.Cardinal.MatchPlural(language.Make(code), n, 0, 0, 0, 0)
				if earlier, ok := forms[category]; ok && earlier != form(n) {
					t.Errorf("%s gives %d the form %d, want %d", code, n, form(n), earlier)
					break
				}
				forms[category] = form(n)
			}
		}
	}
}

func FuzzRule(f *testing.F) {
	for spelled := range usualRules {
		f.Add(spelled)
	}
	f.Add("nplurals=2; plural=!(n/0) + n*2 - 1")
	f.Fuzz(func(t *testing.T, spelled string) {
		if r := parseRule(spelled); r != (rule{}) && (r.one < 0 || r.one >= r.forms || r.forms > maxForms) {
			t.Fatalf("%q is read as %+v", spelled, r)
		}
	})
}
