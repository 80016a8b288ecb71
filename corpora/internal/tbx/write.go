package tbx

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
)

const head = xml.Header + `<martif type="TBX-Basic"%s>
  <martifHeader>
    <fileDesc><sourceDesc><p>Written by alewright</p></sourceDesc></fileDesc>
    <encodingDesc><p type="XCSURI">TBXBasicXCSV02.xcs</p></encodingDesc>
  </martifHeader>
  <text>
    <body>
`

// NewWriter starts a term base. Entries are numbered, since an id must be a unique XML name.
func NewWriter(w io.Writer, languages []string) (format.Writer, error) {
	count := 0
	return format.NewTextWriter(w, fmt.Sprintf(head, xmltree.Attribute("xml:lang", languages[0])), func(r format.Record) string {
		count++
		return spell(count, r)
	}, "    </body>\n  </text>\n</martif>\n")
}

func spell(number int, r format.Record) string {
	var b strings.Builder
	fmt.Fprintf(&b, "      <termEntry id=\"c%d\">\n", number)
	if r.Class != "" {
		fmt.Fprintf(&b, "        <descrip type=\"subjectField\">%s</descrip>\n", xmltree.Escape(r.Class))
	}
	terms := slices.DeleteFunc(slices.Clone(r.Variants), func(v format.Variant) bool { return v.Text.Blank() })
	for len(terms) > 0 {
		language := terms[0].Lang
		fmt.Fprintf(&b, "        <langSet%s>\n", xmltree.Attribute("xml:lang", language))
		for _, v := range terms {
			if v.Lang == language {
				b.WriteString("          " + spellTerm(v) + "\n")
			}
		}
		b.WriteString("        </langSet>\n")
		terms = slices.DeleteFunc(terms, func(v format.Variant) bool { return v.Lang == language })
	}
	return b.String() + "      </termEntry>\n"
}

func spellTerm(v format.Variant) string {
	s := "<tig><term>" + xmltree.Escape(v.Text.String()) + "</term>"
	note := func(kind, value string) {
		if value != "" {
			s += `<termNote type="` + kind + `">` + xmltree.Escape(value) + "</termNote>"
		}
	}
	note("partOfSpeech", pick(partsOfSpeech, v.POS))
	note("grammaticalGender", pick(genders, v.Gender))
	if v.Banned {
		note("administrativeStatus", "deprecatedTerm-admn-sts")
	}
	return s + "</tig>"
}

// The values that TBX-Basic allows beside "other", each with the other names that it goes by.
var (
	partsOfSpeech = map[string][]string{
		"noun": {"n", "nn", "subst", "substantive", "commonnoun"}, "verb": {"v", "vb", "vblex"}, "adjective": {"a", "adj", "jj"},
		"adverb": {"adv", "rb"}, "properNoun": {"np", "nnp", "pn", "prop", "propn", "proper", "propername"},
	}
	genders = map[string][]string{"masculine": {"m", "masc"}, "feminine": {"f", "fem"}, "neuter": {"n", "nt", "neu", "neut"}}
)

// pick returns the value of a list that a name stands for, or "other". No name gives no value.
func pick(list map[string][]string, name string) string {
	if name == "" {
		return ""
	}
	name = strings.ToLower(strings.NewReplacer(" ", "", "-", "", "_", "", ".", "").Replace(name))
	for value, names := range list {
		if strings.EqualFold(value, name) || slices.Contains(names, name) {
			return value
		}
	}
	return "other"
}
