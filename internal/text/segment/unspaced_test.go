package segment

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
)

type term struct{ text, english string }

// catalogue returns a reader of each of the first words with each of the second, but for those at the same place.
func catalogue(lang, between string, first, second []term) *Reader {
	var sentences, english []string
	for i, a := range first {
		for j, b := range second {
			if i != j {
				sentences, english = append(sentences, a.text+between+b.text), append(english, a.english+" "+b.english)
			}
		}
	}
	return NewTranslatedReader(token.For(lang), sentences, Translations{token.For("en"), english})
}

func japanese() *Reader {
	return catalogue("ja", "の",
		[]term{{"木綿", "cotton"}, {"羊毛", "wool"}, {"カシミヤ", "cashmere"}, {"本革", "leather"}, {"ナイロン", "nylon"}, {"絹", "silk"}, {"リネン", "linen"}, {"デニム", "denim"}},
		[]term{{"手袋", "gloves"}, {"靴下", "socks"}, {"帽子", "hat"}, {"セーター", "sweater"}, {"腹巻き", "waistband"}, {"コート", "coat"}, {"ベルト", "belt"}, {"スカート", "skirt"}})
}

func TestWordsAreLearnedFromTextWithoutSpaces(t *testing.T) {
	thai := catalogue("th", "",
		[]term{{"เสื้อ", "shirt"}, {"กางเกง", "trousers"}, {"รองเท้า", "shoes"}, {"หมวก", "hat"}, {"กระโปรง", "skirt"}},
		[]term{{"ไหม", "silk"}, {"ฝ้าย", "cotton"}, {"หนัง", "leather"}, {"ลินิน", "linen"}, {"ยีนส์", "denim"}})
	chinese := catalogue("zh", "",
		[]term{{"纯棉", "cotton"}, {"羊毛", "wool"}, {"真丝", "silk"}, {"皮革", "leather"}, {"亚麻", "linen"}},
		[]term{{"衬衫", "shirt"}, {"连衣裙", "dress"}, {"围巾", "scarf"}, {"手套", "gloves"}, {"外衣", "coat"}})
	for r, wants := range map[*Reader][]string{
		japanese(): {"木綿 の 手袋", "ナイロン の 腹巻き", "カシミヤ の マフラー"}, // the last word is new
		thai:       {"เสื้อ ไหม", "กางเกง ฝ้าย", "กระโปรง ยีนส์"},
		chinese:    {"纯棉 衬衫", "羊毛 连衣裙", "真丝 睡袍"},
	} {
		for _, want := range wants {
			text := strings.ReplaceAll(want, " ", "")
			words := r.Past(text).Words
			if got := keys(words); got != want || Text(r.Language, words) != text {
				t.Errorf("%s is read as %q and written as %q, want %q", text, got, Text(r.Language, words), want)
			}
		}
	}
}

func TestTheSameSentencesGiveTheSameWords(t *testing.T) {
	if a, b := japanese().Unspaced.Costs, japanese().Unspaced.Costs; !maps.Equal(a, b) {
		t.Errorf("got %v and then %v", a, b)
	}
}

func TestAGrammarAloneShowsItsWords(t *testing.T) {
	cells, literals := []string{"羊毛", "毛", "手袋", "消しゴム"}, []string{"羊毛の手袋を洗う", "の", "を洗う"}
	for name, r := range map[string]*Reader{"no past": NewWholeReader(token.For("ja"), nil), "a past": japanese()} {
		r = r.Knowing(cells, literals)
		if got, want := keys(r.Literal("羊毛の消しゴムを洗う", false)), "羊毛 の 消しゴム を洗う"; got != want {
			t.Errorf("with %s: got %q, want %q", name, got, want)
		}
	}
}

func TestAWordWithoutSpacesIsNeverAPart(t *testing.T) {
	if words := japanese().Literal("羊毛の", true); slices.ContainsFunc(words, phrase.Word.Part) {
		t.Errorf("got %q", keys(words))
	}
}

func TestNoWordEndsInsideASyllable(t *testing.T) {
	for _, want := range []string{"เก้า อี้", "ยี นส์", "ผัก", "ເສື້ ອ", "ស្រុ ក", "ကြက် သား", "ジャ ケッ ト", "セー ター", "色々"} {
		var got []string
		for _, c := range token.For("und").Tokens(strings.ReplaceAll(want, " ", "")) {
			got = append(got, c.Text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// FuzzUnspaced checks that reading loses nothing, and that any stretch of a sentence's words is read alone as the same words.
func FuzzUnspaced(f *testing.F) {
	for _, seed := range []string{"羊毛のセーター、２着。", "เสื้อไหม ยีนส์ๆ", "ស្រុក\u200bខ្មែរ", "ｾｰﾀｰとMP3", "เ"} {
		f.Add(seed)
	}
	known := japanese()
	f.Fuzz(func(t *testing.T, text string) {
		learned := NewTranslatedReader(known.Language, []string{text, text + text}, Translations{token.For("en"), []string{"a b", "a"}})
		for _, r := range []*Reader{known, learned} {
			tokens := r.Tokens(text)
			if got := token.Join(tokens); got != text {
				t.Fatalf("%q is read as %q", text, got)
			}
			for start, end := range runs(tokens) {
				for _, stretch := range [][]token.Token{tokens[start+1 : end], tokens[start : end-1]} {
					again := r.Tokens(token.Join(stretch))
					if !slices.EqualFunc(stretch, again, func(a, b token.Token) bool { return a.Text == b.Text }) {
						t.Fatalf("%v is read alone as %v", stretch, again)
					}
				}
			}
		}
	})
}
