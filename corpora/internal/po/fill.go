package po

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
)

// sourceForms is how many plural forms a source has. They cannot tell what a third should be.
const sourceForms = 2

// fill writes translations into the entry, and marks it if any of its forms needs a look, or if they do not fit the header.
func (e *entry) fill(records []format.Record, fills []format.Fill, misfit bool) {
	forms := slices.Clone(e.translations())
	drafts := make([]bool, len(forms))
	for i, form := range forms {
		drafts[i] = records[i].Fuzzy && e.hasDraft(form)
	}
	for _, f := range slices.Backward(fills) { // so that an edit moves no line that is still to come
		form := &forms[f.Record]
		form.value = f.Text.String()
		drafts[f.Record] = f.Doubtful || len(forms) > sourceForms
		e.replace(form.first, form.end, spell(form.keyword, form.value)...)
	}
	var notes []string
	if misfit || slices.Contains(drafts, true) || format.LeaveWork(records, fills) {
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

// setForms gives an entry with plural forms that are all empty as many as the language has. A template has two.
func (e *entry) setForms(count int) {
	forms := e.translations()
	if count == 0 || count == len(forms) || slices.ContainsFunc(forms, func(f field) bool { return f.value != "" }) {
		return
	}
	first, end := forms[0].first, forms[len(forms)-1].end
	e.fields = e.fields[:len(e.fields)-len(forms)]
	var lines []string
	for i := range count {
		lines = append(lines, spell(formKeyword(i), "")...)
		e.fields = append(e.fields, field{keyword: formKeyword(i), first: first + i, end: first + i + 1})
	}
	e.replace(first, end, lines...)
}

func formKeyword(form int) string { return fmt.Sprintf("msgstr[%d]", form) }
