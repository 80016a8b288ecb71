package format

import (
	"encoding/json"
	"slices"
	"strings"
)

// A Message is an entry of a gettext catalogue in one target language, spelled as the program looks it up.
type Message struct {
	Lang     string   `json:"lang,omitempty"`
	ID       string   `json:"msgid"`
	PluralID string   `json:"msgid_plural"`   // empty unless it has plural forms
	Forms    []string `json:"msgstr"`         // the translation, or its plural forms
	Rule     string   `json:"rule,omitempty"` // the catalogue's Plural-Forms
}

// A Property is a record's context or its PluralForms, as TMX and XLIFF hold them.
type Property struct{ Name, Value string }

const (
	contextProperty = "x-gettext-msgctxt"
	pluralsProperty = "x-gettext-plural-forms"
)

// Properties returns those that the record has.
func (r *Record) Properties() []Property {
	all := []Property{{contextProperty, r.Context}, {pluralsProperty, r.PluralForms()}}
	return slices.DeleteFunc(all, func(p Property) bool { return p.Value == "" })
}

// SetProperty reads one of Properties, and passes over any other.
func (r *Record) SetProperty(name, value string) {
	switch name {
	case contextProperty:
		r.Context = value
	case pluralsProperty:
		r.SetPluralForms(value)
	}
}

// PluralForms spells the record's messages with plural forms as JSON, for a format that has no place for them. It is "" if there are none.
func (r *Record) PluralForms() string {
	plurals := slices.DeleteFunc(slices.Clone(r.Messages), func(m Message) bool { return m.PluralID == "" })
	if len(plurals) == 0 {
		return ""
	}
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(plurals) // strings always encode
	return strings.TrimSuffix(b.String(), "\n")
}

// SetPluralForms reads what PluralForms returns. Anything else, such as a glossary's plural of a term, is passed over.
func (r *Record) SetPluralForms(spelled string) {
	var messages []Message
	if strings.HasPrefix(spelled, "[{") && json.Unmarshal([]byte(spelled), &messages) == nil {
		r.Messages = slices.DeleteFunc(messages, func(m Message) bool { return m.ID == "" || m.PluralID == "" || len(m.Forms) == 0 })
	}
}
