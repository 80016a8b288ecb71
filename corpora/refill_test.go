package corpora_test

import (
	"context"
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
)

// improved is a job whose engine has learned since the toy one: it is sure that every text is "mieux".
func improved(to ...string) corpora.Job {
	return corpora.Job{From: "en", To: to, Translate: func(_ context.Context, _ string, texts []string) ([]corpora.Translation, error) {
		translations := make([]corpora.Translation, len(texts))
		for i := range translations {
			translations[i] = corpora.Translation{Text: "mieux", Status: "covered", Confidence: 0.9}
		}
		return translations, nil
	}}
}

func plural(comments, one, many string) string {
	return comments + "msgid \"wool\"\nmsgid_plural \"cotton\"\nmsgstr[0] \"" + one + "\"\nmsgstr[1] \"" + many + "\"\n"
}

func segmented(state, first, second string) string {
	markers := func(a, b string) string {
		return `<mrk mtype="seg" mid="1">` + a + `</mrk> <mrk mtype="seg" mid="2">` + b + `</mrk>`
	}
	return `<xliff version="1.2"><file source-language="en" target-language="fr"><body><trans-unit id="1"><source>wool cotton</source>` +
		`<seg-source>` + markers("wool", "cotton") + `</seg-source><target state="` + state + `">` + markers(first, second) + `</target>` +
		`</trans-unit></body></file></xliff>`
}

// The toy engine doubts its "coton", so the first filling marks "wool" as well.
func TestASecondFillingReplacesOnlyOurUntouchedDraft(t *testing.T) {
	for _, c := range []struct{ about, name, content, wool string }{
		{"a person's plural form", "a.po", plural("", "tricot", ""), "tricot"},
		{"a plural form we were sure of", "a.po", plural("", "", ""), "laine"},
		{"a person's segment", "a.xlf", segmented("translated", "tricot", ""), "tricot"},
		{"a person's segment in an unfinished unit", "a.xlf", segmented("needs-translation", "tricot", ""), "tricot"},
		{"a segment we were sure of", "a.xlf", segmented("new", "", ""), "laine"},
		{"a segment that copies its source", "a.xlf", segmented("new", "wool", "cotton"), "laine"},
	} {
		t.Run(c.about, func(t *testing.T) {
			once := fill(t, c.name, c.content, job("fr"))
			expect(t, fill(t, c.name, once, job("fr")), once)

			twice := fill(t, c.name, once, improved("fr"))
			expect(t, []bool{strings.Contains(twice, c.wool), strings.Contains(twice, "coton")}, []bool{true, false})

			// The translator corrects the draft, and leaves the mark and our record of the draft.
			corrected := strings.NewReplacer("\nmsgstr[1] \"coton", "\nmsgstr[1] \"toile", "coton</mrk>", "toile</mrk>").Replace(once)
			expect(t, fill(t, c.name, corrected, improved("fr")), corrected)

			overwrite := improved("fr")
			overwrite.Overwrite = true
			expect(t, strings.Contains(fill(t, c.name, once, overwrite), c.wool), false)
		})
	}
}

func TestAKeptPluralFormKeepsItsEarlierSource(t *testing.T) {
	got := fill(t, "a.po", plural("#, fuzzy\n#| msgid \"old wool\"\n", "tricot", ""), job("fr"))
	expect(t, got, plural("# alewright: assembled, 40%\n# alewright: msgstr[1] \"coton\"\n#, fuzzy\n#| msgid \"old wool\"\n", "tricot", "coton"))
}

func TestDoubtAboutOneLanguageSparesTheOthers(t *testing.T) {
	once := fill(t, "a.tmx", memory("en:cotton|fr:toile"), job("fr", "fi"))
	f, _ := open(t, "a.tmx", once, corpora.Options{})
	expectPairs(t, f, "en", "fr", "cotton = toile")
	expectPairs(t, f, "en", "fi", "cotton = coton (fuzzy)")
	expectPairs(t, f, "fi", "en", "coton = cotton (fuzzy)")
	expect(t, fill(t, "a.tmx", once, improved("fr", "fi")), memory("en:cotton|fr:toile|fi:mieux"))

	// These do not say which translation their status is about.
	for name, content := range map[string]string{
		"a.csv": "en,fr,fi,status\ncotton,toile,puuvilla,fuzzy\n",
		"a.tmx": strings.Replace(memory("en:cotton|fr:toile|fi:puuvilla"), "<tu>", `<tu><prop type="x-status">fuzzy</prop>`, 1),
	} {
		expect(t, fill(t, name, content, improved("fr", "fi")), content)
	}
}
