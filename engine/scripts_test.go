package engine_test

import (
	"testing"

	"github.com/alewright/alewright/engine"
)

const manyScripts = `
-- lexicon.tsv --
en	tr	nl	el	de	ja	zh	th	ar
light	ışık	licht	φως	Licht	照明	灯	ไฟ	ضوء
thread	iplik	draad	κλωστή	Faden	糸	线	ด้าย	خيط
ice	buz	ijs	πάγος	Eis	氷	冰	น้ำแข็ง	ثلج
foot	ayak	voet	πόδι	Fuß	足	脚	เท้า	قدم
dirt	kir	vuil	βρομιά	Schmutz	汚れ	污垢	ฝุ่น	وسخ
grey	kır	grijs	γκρι	grau	グレー	灰色	เทา	رمادي
LED	diyot	diode	δίοδος	Diode	ダイオード	二极管	ไดโอด	صمام
-- grammar/lists.ale --
[pair.1 [en ice or light] [ja 氷 tag_comma 照明]]
`

func TestEachScriptIsReadAndWrittenByItsOwnRules(t *testing.T) {
	e := load(t, manyScripts)
	for _, c := range []struct{ from, to, text, want string }{
		{"en", "tr", "Thread. Light.", "İplik. Işık."},
		{"en", "tr", "GREY THREAD", "KIR İPLİK"},
		{"tr", "en", "KIR İPLİK", "GREY THREAD"},
		{"tr", "en", "KİR", "DIRT"},
		{"tr", "en", "Işık. İplik.", "Light. Thread."},
		{"en", "nl", "Ice.", "IJs."},
		{"nl", "en", "IJs.", "Ice."},
		{"en", "el", "GREY ICE", "ΓΚΡΙ ΠΑΓΟΣ"},
		{"el", "en", "ΓΚΡΙ ΠΑΓΟΣ", "GREY ICE"},
		{"en", "de", "GREY FOOT", "GRAU FUSS"},
		{"de", "en", "GRAU FUSS", "GREY FOOT"},
		{"de", "en", "GRAU FUẞ", "GREY FOOT"},
		{"en", "nl", "FOOT 30 cm", "VOET 30 cm"},
		{"en", "nl", "LED", "diode"}, // an acronym is no heading
		{"ja", "en", "グレー糸（１２．５ｃｍ）、照明５０％！氷。", "Grey thread (12.5cm), light 50%! Ice."},
		{"ja", "en", "ｸﾞﾚｰ「Ａ４」", "grey “A4”"},
		{"ja", "en", "糸￥８００。", "Thread ¥800."},
		{"ja", "de", "糸１，２００。", "Faden 1.200."},
		{"zh", "en", "冰10，200灯？", "Ice 10, 200 light?"},
		{"en", "ja", "Grey thread (A4), light 3. Ice?", "グレー糸（A4）、照明3。氷？"},
		{"en", "ja", "ice or light", "氷、照明"},
		{"en", "zh", "Ice, light: 2.5.", "冰，灯：2.5。"},
		{"ja", "zh", "氷、照明。糸。", "冰、灯。线。"},
		{"en", "th", "Grey thread 40. Ice.", "เทาด้าย 40 น้ำแข็ง"},
		{"th", "en", "ด้ายเทา40", "thread grey 40"},
		{"en", "ar", "Ice, light?", "ثلج، ضوء؟"},
		{"ar", "en", "خيط ٤٠، ضوء؟", "Thread 40, light?"},
	} {
		got := translator(t, e, engine.Options{From: c.from, To: c.to}).Translate(c.text)
		if got.Target != c.want {
			t.Errorf("%s %q gives %s %q, want %q", c.from, c.text, c.to, got.Target, c.want)
		}
		for _, s := range got.Sentences {
			if span := s.TargetSpan; got.Target[span.Start:span.End] != s.Target {
				t.Errorf("%q is not at %v of %q", s.Target, span, got.Target)
			}
		}
	}
}

func TestCheckFindsWordsInCapitalsAndWithoutSpaces(t *testing.T) {
	e := load(t, manyScripts)
	for lang, text := range map[string]string{"tr": "IŞIK", "de": "FUSS", "el": "ΠΑΓΟΣ", "th": "น้ำแข็ง", "ja": "グレー"} {
		expectFindings(t, checker(t, e, engine.CheckOptions{Lang: lang}), text)
	}
	findings := checker(t, e, engine.CheckOptions{Lang: "ja"}).Check("グレーマフラー")
	if len(findings) != 1 || findings[0].Span.Start != len("グレー") || findings[0].Span.End != len("グレーマフラー") {
		t.Errorf("got %+v, want the one unknown word", findings)
	}
}
