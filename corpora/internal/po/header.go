package po

import (
	"regexp"
	"strings"

	"github.com/alewright/alewright/corpora/internal/charset"
	"github.com/alewright/alewright/internal/text"
)

// header notes the languages and the plural rule that the header entry gives.
func (r *reader) header(e *entry) {
	value := e.translations()[0].value
	if r.in.Filling {
		value = r.completeHeader(e)
	}
	for line := range strings.Lines(value) {
		switch name, value, _ := strings.Cut(line, ":"); strings.ToLower(name) {
		case "language":
			r.to = languageOf(value)
		case "x-source-language":
			r.from = languageOf(value)
		case "plural-forms":
			r.rule = parseRule(value)
		}
	}
}

// scripts are the modifiers of a locale that name a script, as in sr@latin.
var scripts = map[string]string{"latin": "Latn", "latn": "Latn", "cyrillic": "Cyrl", "cyrl": "Cyrl"}

// languageOf returns the tag for a locale such as pt_BR.UTF-8 or sr_RS@latin.
func languageOf(locale string) string {
	locale, modifier, _ := strings.Cut(strings.TrimSpace(locale), "@")
	locale, _, _ = strings.Cut(locale, ".")
	tag := text.NormalLanguage(locale)
	if base, script := text.BaseLanguage(tag), scripts[strings.ToLower(modifier)]; script != "" {
		return text.NormalLanguage(base + "-" + script + tag[len(base):])
	}
	return tag
}

// locale spells a language tag as gettext does.
func locale(tag string) string { return strings.ReplaceAll(tag, "-", "_") }

var (
	noLanguage = regexp.MustCompile(`(?m)^Language: *$`)
	noRule     = regexp.MustCompile(`nplurals=INTEGER; *plural=EXPRESSION;?`)
	declared   = regexp.MustCompile(`(?m)^(Content-Type:.*charset=)([\w.:-]+)`)
)

// completeHeader fills the blanks in the header of a template, and makes it name the encoding that
// the file is written in. gettext cannot compile the file otherwise. It returns the new header.
func (r *reader) completeHeader(e *entry) string {
	header := e.translations()[0]
	complete := noLanguage.ReplaceAllLiteralString(header.value, "Language: "+locale(r.in.To[0]))
	if noRule.MatchString(complete) {
		spelled, known := usualRule(r.in.To[0])
		if !known {
			r.in.Warn(e.lines[header.first].Number, "the template has no plural rule, so that of English is written; correct Plural-Forms if need be")
		}
		complete = noRule.ReplaceAllLiteralString(complete, spelled)
	}
	if m := declared.FindStringSubmatchIndex(complete); m != nil {
		complete = complete[:m[4]] + charset.Relabel(complete[m[4]:m[5]], r.in.Encoding) + complete[m[5]:]
	}
	if complete != header.value {
		e.replace(header.first, header.end, spell(header.keyword, complete)...)
	}
	return complete
}
