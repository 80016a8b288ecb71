package corpora_test

import (
	"strings"
	"testing"
)

func xliff1(attributes, source string) string {
	return `<xliff version="1.2"><file source-language="en" target-language="fr"><body><trans-unit id="1" ` + attributes + `><source>` +
		source + `</source></trans-unit></body></file></xliff>`
}

func xliff2(attributes, content string) string {
	return `<xliff version="2.0" xmlns:slr="urn:oasis:names:tc:xliff:sizerestriction:2.0" srcLang="en" trgLang="fr"><file><unit id="1" ` +
		attributes + `>` + content + `</unit></file></xliff>`
}

func TestATranslationThatBreaksARuleOfItsFileNeedsALook(t *testing.T) {
	const two = `<segment><source>wool</source></segment><ignorable><source> </source></ignorable><segment><source>dress</source></segment>`
	segment := func(source string) string { return xliff2("", "<segment><source>"+source+"</source></segment>") }
	for _, c := range []struct{ content, fault string }{
		{xliff1(`maxwidth="10" size-unit="char"`, "red skirt"), ""},
		{xliff1(`maxwidth="9" size-unit="char"`, `<g id="1">red</g> skirt`), "has 10 characters, and the limit is 9"},
		{xliff1(`minwidth="4" size-unit="char"`, "summer"), "has 3 characters, and must have 4"},
		{xliff1(`maxbytes="4"`, "summer"), "has 5 bytes, and the limit is 4"},
		{xliff1(`maxwidth="80"`, "summer"), ""},
		{xliff1(`maxwidth="80"`, "wool"), "may not fit the width of 80 pixels"},
		{strings.NewReplacer("<body>", `<body><group maxwidth="4" size-unit="char">`, "</body>", "</group></body>").Replace(xliff1("", "wool")), "the limit is 4"},
		{xliff2(`slr:sizeRestriction="10"`, two), ""},
		{xliff2(`slr:sizeRestriction="0,9"`, two), "has 10 characters, and the limit is 9"},
		{strings.Replace(xliff2(`slr:storageRestriction="19"`, two), "<unit", `<slr:profiles storageProfile="xliff:utf16"/><unit`, 1), "has 20 bytes"},
		{segment(`red <ph id="1"/> <ph id="2"/> skirt`), ""},
		{segment(`red <ph id="1" canReorder="firstNo"/> skirt <ph id="2"/> wool`), ""},
		{segment(`red <ph id="1" canReorder="firstNo"/> <ph id="2" canReorder="no"/> skirt`), "moves codes that may not be reordered"},
		{segment(`<pc id="1" canReorder="firstNo">red</pc> <pc id="2" canReorder="no">skirt</pc>`), "moves codes that may not be reordered"},
		{xliff1("", "%s skirt %d"), "changes the order of arguments"},
	} {
		filled, warnings := fillNoting(t, "a.xlf", c.content, job("fr"))
		sure, said := strings.Contains(filled, `state="translated"`), strings.Join(warnings, "\n")
		if sure != (c.fault == "") || sure != (said == "") || !strings.Contains(said, c.fault) {
			t.Errorf("want the fault %q, got %q and\n%s", c.fault, said, filled)
		}
	}
	_, warnings := fillNoting(t, "a.csv", "en,fr,Max. length\nwool,,5\nwool,,4\nwool,,\n", job("fr"))
	expect(t, warnings, []string{"a.csv:3: the translation has 5 characters, and the limit is 4; it needs a look"})
}
