package xliff

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
)

const head = xml.Header + `<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
  <file original="alewright" datatype="plaintext"%s%s>
    <body>
`

const unit = `      <trans-unit id="%d"%s xml:space="preserve">
        <source>%s</source>
        <target%s>%s</target>%s
      </trans-unit>
`

var codes = xmltree.Codes{Open: `<bpt id="%d">%s</bpt>`, Close: `<ept id="%d">%s</ept>`, Single: `<ph id="%d">%s</ph>`}

// NewWriter starts a file in XLIFF 1.2. Units are numbered, since an id must be unique; a record's own is the resname.
func NewWriter(w io.Writer, languages []string) (format.Writer, error) {
	if len(languages) != 2 {
		return nil, errors.New("XLIFF holds one target language; name one with --to, or write TMX")
	}
	count := 0
	start := fmt.Sprintf(head, xmltree.Attribute("source-language", languages[0]), xmltree.Attribute("target-language", languages[1]))
	return format.NewTextWriter(w, start, func(r format.Record) string {
		count++
		attributes, state := xmltree.Attribute("resname", r.ID), ""
		texts := codes.Spell(r.Texts()...)
		switch {
		case r.Locked:
			attributes += ` translate="no"`
		case texts[1] == "":
			state = ` state="needs-translation"`
		case r.Rejected:
			state = ` state="needs-review-translation" state-qualifier="rejected-inaccurate"`
		case r.Fuzzy:
			state = ` state="needs-review-translation"`
		}
		return fmt.Sprintf(unit, count, attributes, texts[0], state, texts[1], contexts(r))
	}, "    </body>\n  </file>\n</xliff>\n")
}

// contexts spells the context and the plural forms of a record that has any.
func contexts(r format.Record) string {
	var elements []string
	for _, p := range r.Properties() {
		elements = append(elements, "<context"+xmltree.Attribute("context-type", p.Name)+">"+xmltree.Escape(p.Value)+"</context>")
	}
	if elements == nil {
		return ""
	}
	return "\n" + `        <context-group purpose="information">` + strings.Join(elements, "") + "</context-group>"
}
