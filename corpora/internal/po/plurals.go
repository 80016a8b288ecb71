package po

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/internal/text"
)

// A rule says which plural form serves which numbers.
type rule struct {
	text  string // as the header's Plural-Forms gives it
	forms int    // zero if there is no rule
	one   int    // the form for the number 1
	wide  bool   // that form serves larger numbers too, such as 21
}

const (
	// maxForms is far more than the six forms of Arabic, which has most.
	maxForms = 20
	// lastTried is the largest number that a rule is tried on. Rules look at no more than the last two digits.
	lastTried = 200
)

var pluralForms = regexp.MustCompile(`^\s*nplurals\s*=\s*(\d+)\s*;\s*plural\s*=([^;]*)`)

// parseRule reads a value of Plural-Forms. One that makes no sense is no rule.
func parseRule(spelled string) rule {
	m := pluralForms.FindStringSubmatch(spelled)
	if m == nil {
		return rule{}
	}
	forms, _ := strconv.Atoi(m[1]) // too large a number is refused below
	form, ok := parseExpression(m[2])
	if !ok || forms > maxForms || form(1) < 0 || form(1) >= forms {
		return rule{}
	}
	r := rule{text: strings.TrimSpace(spelled), forms: forms, one: form(1)}
	for n := 2; n <= lastTried; n++ {
		r.wide = r.wide || form(n) == r.one
	}
	return r
}

// applied returns the rule for a message with so many forms. If that is not the rule's own number, the first form is taken for the singular.
func (r rule) applied(forms int) rule {
	if r.forms == forms {
		return r
	}
	return rule{forms: forms, wide: forms == 1}
}

// source returns which of a message's two texts a form translates. A form that serves many
// numbers needs the arguments of the plural, which a singular such as "One shirt" may lack.
func (r rule) source(form int, id, pluralID string) string {
	if pluralID == "" || form == r.one && (!r.wide || r.forms > 1 && slices.Equal(arguments(id), arguments(pluralID))) {
		return id
	}
	return pluralID
}

// englishRule is written for a language whose rule is not known.
const englishRule = "nplurals=2; plural=(n != 1);"

// usualRules are the rules that catalogues have, with the languages of each.
var usualRules = map[string]string{
	"nplurals=1; plural=0;": "bo id ja km ko lo ms my th vi zh",
	englishRule: "af az bg ca da de el en eo es et eu fi fo fy gl gu he hi hu it ka kk kn ky lb ml mn mr nb ne nl nn no " +
		"pa ps pt so sq sv sw ta te tr ur uz",
	"nplurals=2; plural=(n > 1);":                                                                            "am bn fa fr hy oc pt-BR tl",
	"nplurals=2; plural=(n%10 != 1 || n%100 == 11);":                                                         "is mk",
	"nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);":                                                  "cs sk",
	"nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);":                 "pl",
	"nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);": "be bs hr ru sr uk",
	"nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);":            "lt",
	"nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);":                                        "lv",
	"nplurals=3; plural=(n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2);":                                 "ro",
	"nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);":                       "sl",
	"nplurals=4; plural=(n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3);":      "mt",
	"nplurals=5; plural=(n==1 ? 0 : n==2 ? 1 : n>2 && n<7 ? 2 : n>6 && n<11 ? 3 : 4);":                       "ga",
	"nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5);":   "ar",
}

// usualRule returns the rule of a language, or else that of English.
func usualRule(tag string) (spelled string, known bool) {
	for _, code := range []string{tag, text.BaseLanguage(tag)} {
		for spelled, languages := range usualRules {
			if slices.Contains(strings.Fields(languages), code) {
				return spelled, true
			}
		}
	}
	return englishRule, false
}
