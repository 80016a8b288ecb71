package corpora_test

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
)

func TestAnotherRegionOrScriptIsWarnedOf(t *testing.T) {
	for _, c := range []struct{ name, content, to, target, warning string }{
		{"a.tmx", memory("en:a|pt-PT:b", "en:a|pt-PT:b"), "pt-BR", "b", "a.tmx:3: pt-PT stands in for pt-BR, though its region or script is another"},
		{"a.tmx", memory("en:a|pt-PT:b|pt-BR:c"), "pt-BR", "c", ""},
		{"a.tmx", memory("en-GB:a|pt-PT:b"), "pt", "b", ""},
		{"a.csv", "en,pt-PT,pt-BR\na,b,c\n", "pt", "b", "a.csv:2: pt-PT is taken for pt, and the file has pt-BR too; name the one that you mean with --from or --to"},
		{"a.csv", "en,zh-TW,zh-CN\na,b,c\n", "zh", "c", ""},
		{"a.csv", "en,zh-CN\na,b\n", "zh-Hans", "b", ""},
		{"a.jsonl", `{"en":"a","zh-Hant":"b"}`, "zh", "b", "a.jsonl:1: zh-Hant stands in for zh, though its region or script is another"},
		{"a.po", catalogue("sr_RS@latin", "", "msgid \"a\"\nmsgstr \"b\"\n"), "sr", "b", "a.po:6: sr-Latn-RS stands in for sr, though its region or script is another"},
	} {
		f, warnings := open(t, c.name, c.content, corpora.Options{})
		got, err := pairs(f, "en", c.to)
		must(t, err)
		expect(t, got[0], "a = "+c.target)
		expect(t, strings.Join(*warnings, "\n"), c.warning)
	}
	_, warnings := fillNoting(t, "a.xlf", strings.Replace(xliff1("", "wool"), `"fr"`, `"sr-Latn"`, 1), job("sr"))
	expect(t, warnings, []string{"a.xlf:1: sr-Latn stands in for sr, though its region or script is another"})
}

func TestAPageTakesTheDirectionOfItsLanguage(t *testing.T) {
	for _, c := range []struct{ from, to, page, want string }{
		{"en", "he", `<html title=red lang=en><p>wool`, `<html dir="rtl" title="rouge" lang="he"><p>laine`},
		{"en", "fa", `<html dir='LTR'><p dir="ltr" lang="en-GB"><span dir="ltr">wool</span><p lang="de" dir="auto">`, `<html dir="rtl"><p dir="rtl" lang="fa"><span dir="ltr">laine</span><p lang="de" dir="auto">`},
		{"ar", "fr", `<html lang="ar" dir="rtl"><body dir=rtl>wool`, `<html lang="fr" dir="ltr"><body dir="ltr">laine`},
		{"en", "fr", `<html lang="en"><p dir="rtl">wool`, `<html lang="fr"><p dir="rtl">laine`},
		{"en", "ur", `<body>wool`, `<body dir="rtl">laine`},
	} {
		j := job(c.to)
		j.From = c.from
		expect(t, fill(t, "a.html", c.page, j), c.want)
	}
}
