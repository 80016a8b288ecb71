package tmx

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
)

const head = xml.Header + `<tmx version="1.4">
  <header creationtool="alewright" creationtoolversion="1" segtype="sentence" o-tmf="alewright" adminlang="en"%s datatype="plaintext"/>
  <body>
`

var codes = xmltree.Codes{Open: `<bpt i="%[1]d" x="%[1]d">%s</bpt>`, Close: `<ept i="%d">%s</ept>`, Single: `<ph x="%d">%s</ph>`}

// NewWriter starts a memory whose source is the first of the languages.
func NewWriter(w io.Writer, languages []string) (format.Writer, error) {
	return format.NewTextWriter(w, fmt.Sprintf(head, xmltree.Attribute("srclang", languages[0])), spell, "  </body>\n</tmx>\n")
}

func spell(r format.Record) string {
	var b strings.Builder
	b.WriteString("    <tu" + xmltree.Attribute("tuid", r.ID))
	if !r.Date.IsZero() {
		b.WriteString(xmltree.Attribute("changedate", r.Date.UTC().Format("20060102T150405Z")))
	}
	b.WriteString(">\n")
	if status := r.Status(); status != "" {
		fmt.Fprintf(&b, "      <prop type=%q>%s</prop>\n", statusProp, status)
	}
	for _, p := range r.Properties() {
		fmt.Fprintf(&b, "      <prop type=%q>%s</prop>\n", p.Name, xmltree.Escape(p.Value))
	}
	for i, seg := range codes.Spell(r.Texts()...) {
		if seg != "" || i == 0 {
			fmt.Fprintf(&b, "      <tuv%s><seg>%s</seg></tuv>\n", xmltree.Attribute("xml:lang", r.Variants[i].Lang), seg)
		}
	}
	return b.String() + "    </tu>\n"
}
