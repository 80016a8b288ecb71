package po

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
)

// completeHeader fills the blanks in the header of a template, without which gettext cannot compile it.
func (e *entry) completeHeader(in *format.Input) {
	const noPlurals = "nplurals=INTEGER; plural=EXPRESSION"
	header := e.translations()[0]
	if strings.Contains(header.value, noPlurals) {
		in.Warn(e.lines[header.first].Number, "the template has no plural rule, so that of English is written; correct Plural-Forms if need be")
	}
	complete := strings.NewReplacer("charset=CHARSET", "charset=UTF-8", noPlurals, "nplurals=2; plural=(n != 1)").Replace(header.value)
	complete = noLanguage.ReplaceAllLiteralString(complete, "Language: "+locale(in.To[0]))
	if complete != header.value {
		e.replace(header.first, header.end, spell(header.keyword, complete)...)
	}
}

var (
	noLanguage = regexp.MustCompile(`(?m)^Language: *$`)
	// directive matches the arguments of printf that are taken in order, so that a translation must not move them.
	directive = regexp.MustCompile(`%[-+#0]*[\d*]*(?:\.[\d*]+)?[hlLqjzt]*[a-zA-Z]`)
)

// sourceForms is how many plural forms a source has. They cannot tell what a third should be.
const sourceForms = 2

// fill writes translations into the entry, and marks it if any of its forms needs a look.
func (e *entry) fill(records []format.Record, fills []format.Fill) {
	forms := slices.Clone(e.translations())
	drafts := make([]bool, len(forms))
	for i, form := range forms {
		drafts[i] = records[i].Fuzzy && e.hasDraft(form)
	}
	for _, f := range slices.Backward(fills) { // so that an edit moves no line that is still to come
		source, form := records[f.Record].Variants[0].Text.String(), &forms[f.Record]
		form.value = f.Text.String()
		moved := !slices.Equal(directive.FindAllString(source, -1), directive.FindAllString(form.value, -1))
		drafts[f.Record] = f.Doubtful || moved || len(forms) > sourceForms
		e.replace(form.first, form.end, spell(form.keyword, form.value)...)
	}
	var notes []string
	if slices.Contains(drafts, true) || format.LeaveWork(records, fills) {
		worst := slices.MinFunc(fills, func(a, b format.Fill) int { return cmp.Compare(a.Confidence, b.Confidence) })
		notes = append(notes, fmt.Sprintf("%s%s, %d%%", reviewComment, worst.Status, worst.Percent()))
	}
	for i, form := range forms {
		if drafts[i] && len(forms) > 1 {
			notes = append(notes, reviewComment+draftNote(form))
		}
	}
	e.mark(notes, len(fills) == len(forms))
}

// draftNote records a doubtful plural form of ours, since the fuzzy flag cannot say which form it is about.
func draftNote(form field) string { return form.keyword + " " + quote(form.value) }

// hasDraft reports whether a plural form is still the draft that an earlier filling wrote.
func (e *entry) hasDraft(form field) bool {
	return slices.Contains(e.comments(reviewComment), draftNote(form))
}

// mark puts notes in the place of our earlier comments, and makes the entry fuzzy if there are any.
// The "#|" lines hold the source that the old translation was made for, and go once all of that is replaced.
func (e *entry) mark(notes []string, allReplaced bool) {
	if len(notes) == 0 && !e.fuzzy() {
		return
	}
	flags := slices.DeleteFunc(e.flags(), func(flag string) bool { return flag == "fuzzy" })
	if len(notes) > 0 {
		flags = slices.Insert(flags, 0, "fuzzy")
	}
	end := e.fields[0].first
	first := end
	for first > 0 && strings.HasPrefix(e.lines[first-1].Text, "#") {
		first--
	}
	var comments, oldSource []string
	for _, line := range e.lines[first:end] {
		switch text := line.Text; {
		case strings.HasPrefix(text, "#|"):
			oldSource = append(oldSource, text)
		case !strings.HasPrefix(text, "#,") && !strings.HasPrefix(text, reviewComment):
			comments = append(comments, text)
		}
	}
	if len(flags) > 0 {
		comments = append(comments, "#, "+strings.Join(flags, ", "))
	}
	if !allReplaced {
		comments = append(comments, oldSource...)
	}
	e.replace(first, end, slices.Concat(notes, comments)...)
}
