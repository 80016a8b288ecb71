package corpora_test

import (
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
)

const polishRule = "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);"

func catalogue(language, rule string, entries ...string) string {
	header := "msgid \"\"\nmsgstr \"\"\n\"Language: " + language + "\\n\"\n\"Content-Type: text/plain; charset=UTF-8\\n\"\n"
	if rule != "" {
		header += `"Plural-Forms: ` + rule + "\\n\"\n"
	}
	return strings.Join(append([]string{header}, entries...), "\n")
}

func pluralEntry(id, plural string, forms ...string) string {
	s := fmt.Sprintf("#, c-format\nmsgid %q\nmsgid_plural %q\n", id, plural)
	for i, form := range forms {
		s += fmt.Sprintf("msgstr[%d] %q\n", i, form)
	}
	return s
}

func contextEntry(context, id, translation string) string {
	return fmt.Sprintf("msgctxt %q\nmsgid %q\nmsgstr %q\n", context, id, translation)
}

// translations returns the strings of a catalogue's msgstr lines, without the header's.
func translations(po string) (all []string) {
	for _, m := range regexp.MustCompile(`(?m)^msgstr\S* "(.*)"`).FindAllStringSubmatch(po, -1)[1:] {
		all = append(all, m[1])
	}
	return all
}

// expectToCompile has gettext check a catalogue, if that is installed.
func expectToCompile(t *testing.T, po string) {
	t.Helper()
	if _, err := exec.LookPath("msgfmt"); err != nil {
		return
	}
	msgfmt := exec.CommandContext(t.Context(), "msgfmt", "-c", "-o", t.TempDir()+"/out.mo", "-")
	msgfmt.Stdin = strings.NewReader(po)
	if said, err := msgfmt.CombinedOutput(); err != nil {
		t.Errorf("msgfmt refuses\n%s\n%s", po, said)
	}
}

func TestATemplateGetsThePluralFormsOfItsLanguage(t *testing.T) {
	const one, many = "jupe rouge", "jupes %d"
	template := catalogue("", "nplurals=INTEGER; plural=EXPRESSION;", pluralEntry("red skirt", "%d skirts", "", ""))
	for language, want := range map[string][]string{
		"ja": {many}, "fr": {one, many}, "pl": {one, many, many}, "ar": {many, one, many, many, many, many},
		"ru": {many, many, many}, "is": {many, many}, // the first form serves 21 too, so it needs the number
	} {
		filled := fill(t, "a.pot", template, job(language))
		expect(t, translations(filled), want)
		expectToCompile(t, filled)
		expectToCompile(t, strings.ReplaceAll(filled, "fuzzy, ", ""))
	}
}

func TestWhatGettextWouldRefuseIsFuzzy(t *testing.T) {
	for want, po := range map[string]string{
		"the header has no Plural-Forms":           catalogue("fr", "", pluralEntry("%d skirt", "%d skirts", "", "")),
		"but the header's Plural-Forms has 3":      catalogue("fr", polishRule, pluralEntry("%d skirt", "%d skirts", "%d jupe", "")),
		"has other arguments than its source":      catalogue("fr", "", "#, python-format\nmsgid \"%(red)s skirt\"\nmsgstr \"\"\n"),
		"has 10 characters, and the limit is 9":    catalogue("fr", "", "#, max-length:9\nmsgid \"red skirt\"\nmsgstr \"\"\n"),
		"changes the order of arguments such as %": catalogue("fr", "", "#, c-format\nmsgid \"%d %s\"\nmsgstr \"\"\n"),
	} {
		filled, warnings := fillNoting(t, "a.po", po, job("fr"))
		if !strings.Contains(filled, "#, fuzzy") || len(warnings) != 1 || !strings.Contains(warnings[0], want) {
			t.Errorf("want a fuzzy entry and a warning with %q, got %q and\n%s", want, warnings, filled)
		}
		expectToCompile(t, filled)
	}
}

func TestACatalogueNamesTheEncodingThatItIsWrittenIn(t *testing.T) {
	po := func(charset, comment, translation string) string {
		return strings.Replace(catalogue("fr", "", comment+"msgid \"summer\"\nmsgstr \""+translation+"\"\n"), "UTF-8", charset, 1)
	}
	for _, charset := range []string{"ASCII", "us-ascii", "CHARSET"} {
		expect(t, fill(t, "a.po", po(charset, "", ""), job("fr")), po("UTF-8", "", "été"))
	}
	expect(t, fill(t, "a.po", po("ISO-8859-1", "", ""), job("fr")), windows1252(po("ISO-8859-1", "", "été")))
	expect(t, fill(t, "a.po", po("ISO-8859-1", "# é\n", ""), job("fr")), po("UTF-8", "# é\n", "été"))
	expect(t, fill(t, "a.po", windows1252(po("UTF-8", "# é\n", "")), job("fr")), windows1252(po("Windows-1252", "# é\n", "été")))

	ascii := strings.NewReplacer("?>", ` encoding="ASCII"?>`).Replace
	expect(t, fill(t, "a.tmx", ascii(memory("en:summer")), job("fr")), ascii(memory("en:summer|fr:&#233;t&#233;")))
}

func messages(t *testing.T, content string) (all []corpora.Message) {
	t.Helper()
	for _, u := range units(t, piped(t, content, corpora.Options{})) {
		all = append(all, *u.Message)
	}
	return all
}

var pastCatalogue = catalogue("fr", polishRule,
	contextEntry("garment", "dress", "robe"), contextEntry("verb", "dress", "habiller"), contextEntry("label", "wool: ", "laine : "),
	pluralEntry("%d <skirt>", "%d skirts", "%d a", "%d b", "%d c"))

func TestContextsAndPluralFormsSurviveConversion(t *testing.T) {
	want := messages(t, pastCatalogue)
	expect(t, want[3], corpora.Message{ID: "%d <skirt>", PluralID: "%d skirts", Forms: []string{"%d a", "%d b", "%d c"}, Rule: polishRule})
	read := units(t, piped(t, pastCatalogue, corpora.Options{}))
	expect(t, messages(t, write(t, corpora.PO, read, "fr")), want)

	want[2].ID, want[2].Forms = "wool:", []string{"laine :"} // the other formats hold a pair without the space around it
	for _, format := range []corpora.Format{corpora.CSV, corpora.TSV, corpora.XLSX, corpora.JSONL, corpora.TMX, corpora.XLIFF} {
		between := piped(t, write(t, format, read, "fr"), corpora.Options{})
		po := write(t, corpora.PO, units(t, between), "fr")
		expect(t, messages(t, po), want)
		expectToCompile(t, po)
	}
}

func TestALateContextIsNotLostFromATable(t *testing.T) {
	many := slices.Repeat([]corpora.Unit{{Source: "wool", Target: "laine"}}, 10_001)
	w, err := corpora.NewWriter(&strings.Builder{}, corpora.CSV, "en", "fr")
	must(t, err)
	for _, u := range append(many, corpora.Unit{ID: "late", Source: "a", Target: "b", Message: &corpora.Message{Context: "c"}}) {
		must(t, w.Write(u))
	}
	expectError(t, w.Close(), `the pair "late" has a context or plural forms`)
}

func TestPastMessagesAreGivenBack(t *testing.T) {
	j := job("fr")
	j.Past = map[string][]corpora.Message{"fr": messages(t, pastCatalogue)}
	filled := fill(t, "a.po", catalogue("fr", polishRule,
		contextEntry("garment", "dress", ""), contextEntry("verb", "dress", ""), contextEntry("new", "dress", ""),
		pluralEntry("%d <skirt>", "%d skirts", "", "", "")), j)
	expect(t, translations(filled), []string{"robe", "habiller", "robe", "%d a", "%d b", "%d c"})
	var fuzzy []bool
	for _, u := range units(t, piped(t, filled, corpora.Options{})) {
		fuzzy = append(fuzzy, u.Fuzzy)
	}
	expect(t, fuzzy, []bool{false, true, true, true}) // the grammar bears out only the first
	expect(t, fill(t, "a.csv", "context,en,fr\nverb,dress,\n", j), "context,en,fr\nverb,dress,habiller\n")
}
