package corpora

import (
	"slices"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/inline"
)

// A Message is a translation as a program looks it up in a gettext catalogue: whole, and with the white space around it.
type Message struct {
	Context  string   // msgctxt, which tells the meanings of one text apart
	ID       string   // msgid
	PluralID string   // msgid_plural, if it has plural forms
	Forms    []string // msgstr, or its plural forms
	Rule     string   // the catalogue's Plural-Forms, if it has plural forms
}

// message returns the message that two variants of a record are a part of, or nil.
func message(r format.Record, source, target int) *Message {
	to := r.Variants[target]
	for _, m := range r.Messages {
		if to.Role == format.Target || to.Role == format.AnySide && text.MatchLanguage(to.Lang, m.Lang) >= text.GeneralFit {
			return &Message{Context: r.Context, ID: m.ID, PluralID: m.PluralID, Forms: m.Forms, Rule: m.Rule}
		}
	}
	if r.Context == "" {
		return nil
	}
	return &Message{Context: r.Context, ID: r.Variants[source].Text.String(), Forms: []string{to.Text.String()}}
}

// recalledConfidence is the confidence of a translation that a translator gave the very same message.
// It is short of certain, since the wording may have changed since.
const recalledConfidence = 0.9

// pastMessages are past messages in one language by their ID and PluralID, the latest last.
type pastMessages map[[2]string][]Message

func indexMessages(messages []Message) pastMessages {
	index := pastMessages{}
	for _, m := range messages {
		key := [2]string{m.ID, m.PluralID}
		index[key] = append(index[key], m)
	}
	return index
}

// recall returns the past translation of a record's source in its context and its plural form.
// If there is none, it reports whether other contexts had translations that differ.
func (past pastMessages) recall(r format.Record, source int) (translation inline.Text, contested bool) {
	words := r.Variants[source].Text
	if len(past) == 0 || slices.ContainsFunc(words, func(p inline.Piece) bool { return p.Kind != inline.Chars }) {
		return nil, false // a message has no codes to put back
	}
	key, forms := [2]string{words.String()}, 1
	if len(r.Messages) > 0 && r.Variants[source].Role == format.Source {
		key, forms = [2]string{r.Messages[0].ID, r.Messages[0].PluralID}, len(r.Messages[0].Forms)
	}
	for _, m := range slices.Backward(past[key]) {
		if m.Context == r.Context && len(m.Forms) == forms && m.Forms[r.Form] != "" {
			translation, _ = inline.Of(m.Forms[r.Form]).Clean()
			return translation, false
		}
		contested = contested || !slices.Equal(m.Forms, past[key][0].Forms)
	}
	return nil, contested
}
