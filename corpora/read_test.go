package corpora_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/corpora"
)

func encode(e encoding.Encoding) func(string) string {
	return func(s string) string {
		encoded, _ := e.NewEncoder().String(s) // the tests' texts are all encodable
		return encoded
	}
}

var (
	utf16LE     = encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))
	windows1252 = encode(charmap.Windows1252)
)

func gzipped(s string) string {
	var b bytes.Buffer
	z := gzip.NewWriter(&b)
	_, _ = io.WriteString(z, s) // a buffer cannot fail
	_ = z.Close()
	return b.String()
}

// samples hold the same pair in each format.
var samples = map[string]string{
	"a.tsv":   "en\tfr\nsummer\tl’été\n",
	"a.csv":   "en;fr\nsummer;l’été\n",
	"a.jsonl": `{"en": "summer", "fr": "l’été"}` + "\n",
	"a.po":    "msgid \"summer\"\nmsgstr \"l’été\"\n",
	"a.tmx":   memory("en:summer|fr:l’été"),
	"a.xlf":   `<xliff version="1.2"><file source-language="en" target-language="fr"><body><trans-unit id="1"><source>summer</source><target>l’été</target></trans-unit></body></file></xliff>`,
	"b.xlf":   `<xliff version="2.0" srcLang="en" trgLang="fr"><file><unit id="1"><segment><source>summer</source><target>l’été</target></segment></unit></file></xliff>`,
	"a.tbx":   `<martif><termEntry><langSet xml:lang="en"><tig><term>summer</term></tig></langSet><langSet xml:lang="fr"><tig><term>l’été</term></tig></langSet></termEntry></martif>`,
}

var spellings = map[string]func(string) string{
	"UTF-8":          strings.Clone,
	"BOM":            func(s string) string { return "\uFEFF" + s },
	"UTF-16LE":       utf16LE,
	"UTF-16BE":       encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
	"UTF-16, no BOM": encode(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
	"Windows-1252":   windows1252,
	"CRLF":           strings.NewReplacer("\n", "\r\n").Replace,
	"decomposed":     norm.NFD.String,
}

func TestEverySpellingReadsAsCleanUTF8(t *testing.T) {
	for name, content := range samples {
		for spelling, spell := range spellings {
			t.Run(name+" "+spelling, func(t *testing.T) {
				f, _ := open(t, name, spell(content), corpora.Options{})
				expectPairs(t, f, "en", "fr", "summer = l’été")
				// With no name to go by, and packed.
				f, _ = corpora.Open("-", corpora.Options{Stdin: strings.NewReader(gzipped(spell(content)))})
				expectPairs(t, f, "en", "fr", "summer = l’été")
			})
		}
	}
}

func TestEncodingOverride(t *testing.T) {
	content := encode(charmap.Windows1250)("en,pl\nboat,łódź\n")
	f, warnings := open(t, "a.csv", content, corpora.Options{})
	expectPairs(t, f, "en", "pl", "boat = ³ódŸ")
	expect(t, *warnings, []string{"a.csv:2: not UTF-8, so read as Windows-1252; --encoding overrides"})
	f, _ = open(t, "a.csv", content, corpora.Options{Encoding: "windows-1250"})
	expectPairs(t, f, "en", "pl", "boat = łódź")
}

func TestLanguageNames(t *testing.T) {
	for _, name := range []string{"EN", "en-GB", "en_GB", "English"} {
		f, _ := open(t, "a.csv", "Français,"+name+"\nlaine,wool\n", corpora.Options{})
		expectPairs(t, f, "en", "fr", "wool = laine")
		f, _ = open(t, "a.tmx", memory(name+":wool|FR-fr:laine"), corpora.Options{})
		expectPairs(t, f, "fr", "en", "laine = wool")
	}
	f, _ := open(t, "a.tmx", memory("en-US:color|en-GB:colour|fr:couleur", "en-US:wool|fr:laine"), corpora.Options{})
	expectPairs(t, f, "en-GB", "fr", "colour = couleur", "wool = laine")
	expectPairs(t, f, "en-US", "en-GB", "color = colour") // the lone en-US does not serve as both sides
	f, _ = open(t, "a.xlf", samples["a.xlf"], corpora.Options{})
	expectPairs(t, f, "fr", "en", "l’été = summer")
}

func TestNoPairsListsWhatThereIs(t *testing.T) {
	for name, want := range map[string]string{"a.tmx": "is marked en, fr", "a.csv": `the columns are "en", "fr"`, "a.jsonl": `the columns are "en", "fr"`} {
		f, _ := open(t, name, samples[name], corpora.Options{})
		_, err := pairs(f, "sv", "fi")
		expectError(t, err, want)
	}
}

func TestRepairs(t *testing.T) {
	f, warnings := open(t, "a.tmx", memory("en:red\vskirt|fr:5&nbsp;cm", "en:R&D&#11;x|fr:<![CDATA[R&D &]]>"), corpora.Options{})
	expectPairs(t, f, "en", "fr", "red skirt = 5\u00a0cm", "R&D x = R&D &")
	expect(t, *warnings, []string{
		"a.tmx:3: control character U+000B replaced by a space", `a.tmx:3: &nbsp; is HTML and not XML; read as "\u00a0"`,
		"a.tmx:4: a bare & is read as &amp;", "a.tmx:4: control character &#11; replaced by a space",
	})
	expect(t, fill(t, "a.tmx", memory("en:a\vb|fr:&nbsp;c"), job("fr")), memory("en:a b|fr:&#160;c"))

	f, warnings = open(t, "a.csv", "en,fr\nred\vskirt,jupe\n", corpora.Options{})
	expectPairs(t, f, "en", "fr", "red skirt = jupe")
	expect(t, *warnings, []string{"a.csv:2: control character U+000B replaced by a space"})
}

func TestTables(t *testing.T) {
	for _, c := range []struct {
		name, content string
		options       corpora.Options
		want          []string
	}{
		{name: "sep.csv", content: "sep=|\nen|fr\na, b|c; d\n", want: []string{"a, b = c; d"}},
		{name: "title.csv", content: "Spring, in English;;\n;;\nsku;en;fr\n\n1;\"a\nb\";\"c \"\"d\"\"\"\n", want: []string{"a\nb = c \"d\""}},
		{name: "tabs.csv", content: "en\tfr\na, b\tc, d\n", want: []string{"a, b = c, d"}},
		{name: "quotes.tsv", content: "en\tfr\n\"Oslo\" lamp\tlampe 7\"\n\"open\tx\n", want: []string{`"Oslo" lamp = lampe 7"`, `"open = x`}},
		{
			name:    "akeneo.csv",
			content: "sku;name-fr_FR;description-en_US-ecommerce;description-en_US-print;price-EUR;name-en_US;description-fr_FR-ecommerce;made-in\n1;jupe;red;RED;9;skirt;rouge;x\n",
			want:    []string{"skirt = jupe", "red = rouge"},
		},
		{name: "chosen.csv", content: "a,b,c\nx,wool,laine\n", options: corpora.Options{SourceColumn: "b", TargetColumn: "3"}, want: []string{"wool = laine"}},
		{name: "bare.tsv", content: "wool\tlaine\n", options: corpora.Options{NoHeader: true}, want: []string{"wool = laine"}},
		{name: "nested.jsonl", content: `{"id":7,"translation":{"fr":"laine","en":"wool"}}`, want: []string{"wool = laine"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			f, _ := open(t, c.name, c.content, c.options)
			expectPairs(t, f, "en", "fr", c.want...)
		})
	}
}

func TestLearningSeesThroughMarkup(t *testing.T) {
	f, _ := open(t, "a.tmx", memory(
		`en:<bpt i="1">&lt;b></bpt>red<ept i="1">&lt;/b></ept> skirt|fr:jupe <hi>rouge</hi>`,
		`en:a <ph x="1">A</ph> b <ph x="2">B</ph> c|fr:c <ph x="2">B</ph> b <ph x="1">A</ph> a`,
		`en:&lt;p>wool&lt;/p>&lt;p>&lt;i>%s&lt;/i> {name}&lt;/p>|fr:&lt;p>laine&lt;/p>&lt;p>{name} %s&lt;/p>`,
	), corpora.Options{})
	expectPairs(t, f, "en", "fr", "red skirt = jupe rouge", "a {1} b {2} c = c {2} b {1} a", "wool\n%s {name} = laine\n{name} %s")
}

func TestSkips(t *testing.T) {
	f, _ := open(t, "a.po", "#, c-format, fuzzy\nmsgid \"a\"\nmsgstr \"b\"\n\nmsgid \"dry it flat\"\nmsgstr \"dry it flat\"\n\n"+
		"#, fuzzy\n#~ msgid \"old\"\n#~ msgstr \"vieux\"\n\nmsgid \"Oslo\"\nmsgstr \"Oslo\"\n", corpora.Options{})
	expectPairs(t, f, "en", "fr", "a = b (fuzzy)", "dry it flat = dry it flat (untranslated)", "Oslo = Oslo")

	f, _ = open(t, "a.sdlxliff", `<xliff xmlns:sdl="s"><file source-language="en" target-language="fr"><body><trans-unit id="1"><source>a b</source>
		<seg-source><mrk mtype="seg" mid="1">a</mrk> <mrk mtype="seg" mid="2">b</mrk></seg-source>
		<target><mrk mtype="seg" mid="2">y</mrk> <mrk mtype="seg" mid="1">x</mrk></target>
		<sdl:seg-defs><sdl:seg id="1" conf="RejectedSignOff"/><sdl:seg id="2" conf="Translated"/></sdl:seg-defs></trans-unit>
		<group translate="no"><trans-unit id="2"><source>c</source><target>z</target></trans-unit></group></body></file></xliff>`, corpora.Options{})
	expectPairs(t, f, "en", "fr", "a = x (rejected)", "b = y", "c = z (not to be translated)")
}

func TestDates(t *testing.T) {
	want := time.Date(2024, 3, 1, 0, 0, 0, 0, time.UTC)
	for name, content := range map[string]string{
		"id.tsv":     "id\ten\tfr\n2024-03-01/17\ta\tb\n",
		"column.csv": "en,fr,date\na,b,1.3.2024\n",
		"a.tmx":      strings.Replace(memory("en:a|fr:b"), "<tu>", `<tu creationdate="20200101T000000Z" changedate="20240301T000000Z">`, 1),
	} {
		f, _ := open(t, name, content, corpora.Options{})
		expect(t, units(t, f)[0].Date, want)
	}
}

func TestTermBases(t *testing.T) {
	const deprecated = `<termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote>`
	for name, layout := range map[string]string{
		"tig":     `<martif><termEntry id="c">%s<langSet xml:lang="en"><tig>%s</tig></langSet><langSet xml:lang="fr"><tig>%s</tig><tig>%s</tig></langSet></termEntry></martif>`,
		"ntig":    `<martif><termEntry id="c">%s<langSet xml:lang="en"><ntig><termGrp>%s</termGrp></ntig></langSet><langSet xml:lang="fr"><ntig><termGrp>%s</termGrp></ntig><ntig><termGrp>%s</termGrp></ntig></langSet></termEntry></martif>`,
		"termSec": `<tbx><conceptEntry id="c">%s<langSec xml:lang="en"><termSec>%s</termSec></langSec><langSec xml:lang="fr"><termSec>%s</termSec><termSec>%s</termSec></langSec></conceptEntry></tbx>`,
	} {
		f, _ := open(t, name+".tbx", fmt.Sprintf(layout, `<descrip type="subjectField">cloth</descrip>`,
			`<term>jumper</term><termNote type="partOfSpeech">noun</termNote>`, "<term>tricot</term>"+deprecated, "<term>pull</term>"), corpora.Options{})
		expectPairs(t, f, "en", "fr", "jumper = pull")
		var written strings.Builder
		if err := corpora.WriteTermBase(&written, "en", f.Concepts()); err != nil {
			t.Fatal(err)
		}
		f, _ = open(t, "again.tbx", written.String(), corpora.Options{})
		for concept, err := range f.Concepts() {
			if err != nil {
				t.Fatal(err)
			}
			expect(t, concept.Class, "cloth")
			expect(t, concept.Terms, []corpora.Term{{Lang: "en", Text: "jumper", POS: "noun"}, {Lang: "fr", Text: "tricot", Banned: true}, {Lang: "fr", Text: "pull"}})
		}
	}
}

func TestParallelTexts(t *testing.T) {
	french, _ := open(t, "care.fr", "laine\n\nrobe\n", corpora.Options{})
	english, _ := open(t, "care.en", "wool\n\ndress\n", corpora.Options{})
	short, _ := open(t, "short.txt", "wool\n", corpora.Options{})
	files, err := corpora.OpenAll([]string{french.Name(), english.Name(), short.Name(), french.Name()}, corpora.Options{})
	if err != nil || len(files) != 2 {
		t.Fatalf("got %d files (%v), want 2", len(files), err)
	}
	expectPairs(t, files[0], "en", "fr", "wool = laine", "dress = robe")
	sources, err := readAll(t, files[0].Sources("en"))
	expect(t, err, nil)
	expect(t, sources[0].Source, "wool")
	_, err = pairs(files[1], "en", "fr")
	expectError(t, err, "care.fr:3: "+short.Name()+" has ended")
}

// The shell gives this order for *.en *.fr.
func TestTwoTextsInOneLanguageAreNoPair(t *testing.T) {
	care, _ := open(t, "care.en", "wool\n", corpora.Options{})
	sizes, _ := open(t, "sizes.en", "small\n", corpora.Options{})
	_, err := corpora.OpenAll([]string{care.Name(), sizes.Name()}, corpora.Options{})
	expectError(t, err, "name each text just before its translation")
}

func TestXMLIsKnownHoweverSlowlyItArrives(t *testing.T) {
	for _, spell := range spellings {
		f, _ := corpora.Open("-", corpora.Options{Stdin: iotest.OneByteReader(strings.NewReader(spell(samples["a.tmx"])))})
		expectPairs(t, f, "en", "fr", "summer = l’été")
	}
}

func TestBrokenFiles(t *testing.T) {
	doctype := func(declarations, text string) string {
		return strings.Replace(memory("en:"+text+"|fr:b"), "<tmx", "<!DOCTYPE tmx ["+declarations+"]><tmx", 1)
	}
	for name, c := range map[string]struct{ content, want string }{
		"cut.tmx":      {memory("en:a|fr:b")[:100], "cut.tmx:3: the file ends inside <seg> from line 3"},
		"tags.tmx":     {memory("en:<hi>a|fr:b"), "tags.tmx:3: found </seg>, but <hi> from line 3 is not closed"},
		"other.tmx":    {"<rss></rss>", "other.tmx:1: the root is <rss>, so this is not TMX"},
		"deep.tmx":     {memory("en:" + strings.Repeat("<hi>", 300)), "deep.tmx:3: elements are nested deeper than the limit of 256"},
		"long.tmx":     {memory("en:" + strings.Repeat("a", 17<<20)), "long.tmx:3: <tu> is longer than the limit of 16 MB"},
		"nested.tmx":   {doctype(`<!ENTITY a "ha"><!ENTITY b "&a;&a;">`, "&a;&b;"), "nested.tmx:3: the entity &b; is not expanded"},
		"external.tmx": {doctype(`<!ENTITY e SYSTEM "other.txt">`, "&e;"), "external.tmx:3: the entity &e; is not expanded"},
		"quote.csv":    {"en,fr\na,b\n\"c,d\ne,f\n", "quote.csv:3: the quote that opens cell 1 is not closed"},
		"after.csv":    {"en,fr,note\n\"Oslo, large\" lamp,\n", "after.csv:2: text follows the quote that closes cell 1"},
		"wide.csv":     {"en,fr\na,b\nc,d,e\n", "wide.csv:3: the row has 3 cells but the header has 2"},
		"mixed.csv":    {"en,fr\na,é\nb,\xe9t\n", "mixed.csv:3: byte 0xE9 is not UTF-8"},
		"stray.csv":    {"en,fr\na,\xe9t\nb,été\n", "stray.csv:2: byte 0xE9 is not UTF-8"},
		"long.tsv":     {"en\tfr\n" + strings.Repeat("a", 17<<20), "long.tsv:2: the line is longer than the limit of 16 MB"},
		"quote.po":     {"msgid \"a\"\nmsgstr \"b\n", "quote.po:2: the string has no closing quote"},
		"cut.po":       {"\nmsgid \"a\"\n", "cut.po:2: the message has no msgstr"},
		"a.jsonl":      {"{\"en\":\"a\",\"fr\":\"b\"}\n{\"en\":\n", "a.jsonl:2: not JSON"},
		"a.xlsx":       {"PK\x03\x04 and no more", "a.xlsx: is not an XLSX workbook, or is damaged"},
		"a.tsv.gz":     {gzipped(samples["a.tsv"])[:25], "the gzip data is damaged or cut short"},
	} {
		t.Run(name, func(t *testing.T) {
			f, _ := open(t, name, c.content, corpora.Options{})
			_, err := pairs(f, "en", "fr")
			expectError(t, err, c.want)
		})
	}
}

// endless repeats a text for ever.
type endless struct {
	text string
	at   int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.at:])
	e.at = (e.at + n) % len(e.text)
	return n, nil
}

func endlessMemory() *corpora.File {
	head, unit, _ := strings.Cut(memory("en:"+strings.Repeat("red skirt ", 20)+"|fr:"+strings.Repeat("jupe rouge ", 20)), "<body>")
	unit, _, _ = strings.Cut(unit, "</body>")
	f, _ := corpora.Open("-", corpora.Options{Stdin: io.MultiReader(strings.NewReader(head+"<body>"), &endless{text: unit})}) // a pipe always opens
	return f
}

func TestMemoryIsStreamed(t *testing.T) {
	const count = 20_000 // 10 MB
	heap := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	before, read := heap(), 0
	for _, err := range endlessMemory().Units("en", "fr") {
		if err != nil {
			t.Fatal(err)
		}
		if read++; read == count {
			if grown := heap() - before; grown > 2<<20 {
				t.Errorf("the heap grew by %d bytes", grown)
			}
			break
		}
	}
}

func BenchmarkTMX(b *testing.B) {
	read := 0
	for _, err := range endlessMemory().Units("en", "fr") {
		if read++; err != nil || read > b.N {
			break
		}
	}
}
