package po

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
)

// argument matches what a program fills in, in the format strings of C, Python, Qt, the shell and their like.
var argument = regexp.MustCompile(`%(?:\d+\$|\(\w+\))?[-+#0]*[\d*]*(?:\.[\d*]+)?[hlLqjzt]*[a-zA-Z@]|%%|%\d*|\$?\{[^{}]*\}|\$[a-zA-Z_]\w*`)

// arguments returns the arguments of a format string, sorted.
func arguments(s string) []string {
	return slices.Sorted(slices.Values(argument.FindAllString(s, -1)))
}

// sameLineEnds reports whether two texts agree in starting and in ending with a line end, as msgfmt demands.
func sameLineEnds(a, b string) bool {
	return strings.HasPrefix(a, "\n") == strings.HasPrefix(b, "\n") && strings.HasSuffix(a, "\n") == strings.HasSuffix(b, "\n")
}

// checks returns what the translation of a source must pass, or else be fuzzy: its limit, and the checks of msgfmt.
func (e *entry) checks(source string) []format.Check {
	isFormat := false
	var checks []format.Check
	for _, flag := range e.flags() {
		isFormat = isFormat || strings.HasSuffix(flag, "-format") && !strings.HasPrefix(flag, "no-")
		if digits, ok := strings.CutPrefix(flag, "max-length:"); ok { // as Weblate writes it
			most, _ := strconv.Atoi(digits) // zero is no limit
			checks = append(checks, format.MaxCharacters(most))
		}
	}
	return append(checks, func(f format.Fill, _ []format.Fill) string {
		switch target := f.Text.String(); {
		case isFormat && !slices.Equal(arguments(source), arguments(target)):
			return "the translation has other arguments than its source"
		case !sameLineEnds(source, target):
			return "the translation and its source do not both start or end with a line end"
		}
		return ""
	})
}

// misfit says why msgfmt would refuse a translated message under a rule, or returns "".
func (r rule) misfit(m format.Message) string {
	switch {
	case m.PluralID == "" || r.forms == len(m.Forms):
		return ""
	case r.forms == 0:
		return "the message has plural forms, but the header has no Plural-Forms that can be read"
	}
	return fmt.Sprintf("the message has %d plural forms, but the header's Plural-Forms has %d", len(m.Forms), r.forms)
}
