package classify_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/segment"
)

var (
	garments  = strings.Fields("skirt coat shirt dress")
	materials = strings.Fields("wool silk linen cotton")
	colours   = strings.Fields("red blue green black")
)

// catalogue is past sentences and what was learned from them. In its French every word is
// left as it is, but "in" is "en" before a material and "coloris" before a colour.
type catalogue struct {
	pairs      []align.Pair
	candidates []candidate.Candidate
}

func (c *catalogue) add(source, target string) {
	read := func(lang, text string) []phrase.Word {
		return segment.NewWholeReader(token.For(lang), nil).Past(text).Words
	}
	c.pairs = append(c.pairs, align.Pair{
		Source: read("en", source), Target: read("fr", target), Occurrences: []align.Occurrence{{ID: int64(len(c.pairs)), Weight: 1}},
	})
}

func row(class, source, target string) lexicon.Row {
	return lexicon.Row{Class: class, Words: []lexicon.Word{{Lang: "en", Text: source}, {Lang: "fr", Text: target}}}
}

func (c *catalogue) addWord(source, target string) {
	r := row("", source, target)
	c.candidates = append(c.candidates, candidate.Candidate{ID: candidate.RowID(&r), Kind: candidate.Word, From: "en", To: "fr", Row: &r, Confidence: 1})
}

func parse(t *testing.T, text string) []*ale.Entry {
	t.Helper()
	file, err := ale.Parse("test.ale", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return file.Entries
}

const openTemplate = "[template [en in (A)] [fr en (A)] [weight 0.5]]"

// newCatalogue has the template first among its candidates.
func newCatalogue(t *testing.T) *catalogue {
	t.Helper()
	template := candidate.Candidate{Kind: candidate.Template, From: "en", To: "fr", Entry: parse(t, openTemplate)[0], Slots: []candidate.Slot{{Variable: "A"}}}
	c := &catalogue{}
	for i, garment := range garments {
		for _, material := range materials {
			c.add(fmt.Sprintf("a %s in %s , washable", garment, material), fmt.Sprintf("un %s en %s , lavable", garment, material))
			c.add(fmt.Sprintf("%d%% %s fibre", 10+i, material), material)
		}
		for _, colour := range colours {
			template.CounterExamples = []int64{int64(len(c.pairs))}
			c.add(fmt.Sprintf("the %s comes in %s only", garment, colour), fmt.Sprintf("le %s coloris %s", garment, colour))
			c.add(fmt.Sprintf("dyed %s by hand", colour), colour)
		}
		template.Slots[0].Fillers = append(template.Slots[0].Fillers, candidate.Filler{Source: materials[i], Count: 4})
	}
	template.ID = template.Identify()
	c.candidates = append(c.candidates, template)
	for _, word := range slices.Concat(garments, materials, colours) {
		c.addWord(word, word)
	}
	return c
}

func (c *catalogue) classOf(word string) string {
	i := slices.IndexFunc(c.candidates, func(c candidate.Candidate) bool { return c.Row != nil && c.Row.Words[0].Text == word })
	return c.candidates[i].Row.Class
}

func TestWordsThatFillTheSameSlotsFormAClass(t *testing.T) {
	c := newCatalogue(t)
	classify.Induce(c.candidates, c.pairs, classify.Known{})
	for class, words := range map[string][]string{"coat-dress": garments, "cotton-linen": materials, "black-blue": colours} {
		for _, word := range words {
			if got := c.classOf(word); got != class {
				t.Errorf("%s is in %q, want %q", word, got, class)
			}
		}
	}
	if lines := c.candidates[1].Features; lines[0].Value != "induced" || lines[len(lines)-1].Value != "coat-dress" {
		t.Errorf("skirt declares %v, want its class and the parents first", lines)
	}
}

func TestAUsersClassesWin(t *testing.T) {
	c := newCatalogue(t)
	rows := []lexicon.Row{row("fabric", "wool", "laine"), row("fabric", "silk", "soie"), row("bright", "red", "rouge")}
	classify.Induce(c.candidates, c.pairs, classify.Known{Tables: lexicon.Tables{Rows: rows}})
	// Half of the materials are fabrics, so the rest follow. One colour is too few to lead the others.
	for word, want := range map[string]string{"wool": "fabric", "linen": "fabric", "red": "bright", "blue": "black-blue"} {
		if got := c.classOf(word); got != want {
			t.Errorf("%s is in %q, want %q", word, got, want)
		}
	}
}

func TestASlotIsConstrainedOnlyWhereThatLosesNothing(t *testing.T) {
	tests := []struct {
		name    string
		prepare func(*catalogue, *classify.Known)
		want    string
	}{
		{"colours are counter-examples", func(*catalogue, *classify.Known) {}, "[en in (A){cotton-linen}]"},
		{"a rare filler has no class", func(c *catalogue, _ *classify.Known) { c.add("a hat in straw", "un hat en straw") }, "[en in (A)]"},
		{"it was approved open", func(_ *catalogue, k *classify.Known) { k.Entries = parse(t, openTemplate) }, "[en in (A)]"},
		{"it is open in another language", func(_ *catalogue, k *classify.Known) {
			k.Entries = parse(t, "[template [en in (A)] [de aus (A)] [weight 0.5]]")
		}, "[en in (A)]"},
		{"the fillers share only a parent", func(_ *catalogue, k *classify.Known) {
			k.Tables.Rows = []lexicon.Row{row("animal", "wool", "w"), row("animal", "silk", "s"), row("plant", "linen", "l"), row("plant", "cotton", "c")}
			k.Tables.Features = []lexicon.Feature{{Value: "animal", Type: "class", Parent: "fibre"}, {Value: "plant", Type: "class", Parent: "fibre"}}
		}, "[en in (A){fibre}]"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			c, known := newCatalogue(t), classify.Known{}
			test.prepare(c, &known)
			classify.Induce(c.candidates, c.pairs, known)
			template := c.candidates[0]
			if got := template.Entry.Patterns[0].String(); got != test.want || template.ID != template.Identify() {
				t.Errorf("got %s with the ID %s, want %s with %s", got, template.ID, test.want, template.Identify())
			}
			if constrained := strings.Contains(test.want, "{"); constrained != (len(template.CounterExamples) == 0) {
				t.Errorf("the counter-examples are %v", template.CounterExamples)
			}
		})
	}
}

func TestRecurringEndingsBecomeFeatures(t *testing.T) {
	var c catalogue
	for _, pair := range []string{
		"skirt jupe", "skirts jupes", "coat veste", "coats vestes", "shirt chemise", "shirts chemises", "belts ceintures", "belt ceinture",
		"wool laine", "woollen laine", // an ending of one lexeme
		"short court", "shorts bermuda", // another meaning
	} {
		source, target, _ := strings.Cut(pair, " ")
		c.addWord(source, target)
	}
	classify.Induce(c.candidates, nil, classify.Known{})
	var got []string
	for _, c := range c.candidates {
		for _, f := range c.Forms {
			got = append(got, fmt.Sprint(c.Row.Words[0].Text, ": ", f.Lexeme, f.Features, f.Text))
		}
	}
	want := []string{
		"skirts: jupe[-s]jupes", "skirts: skirt[-s-en]skirts", "coats: veste[-s]vestes", "coats: coat[-s-en]coats",
		"shirts: chemise[-s]chemises", "shirts: shirt[-s-en]shirts", "belt: ceinture[-s]ceintures", "belt: belt[-s-en]belts",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestAClassKeepsItsNameWhenItsCommonestWordsChange(t *testing.T) {
	before, after := newCatalogue(t), newCatalogue(t)
	classify.Induce(before.candidates, before.pairs, classify.Known{})
	after.add("50% wool fibre", "wool")
	classify.Induce(after.candidates, after.pairs, classify.Known{Pending: before.candidates})
	if got := after.classOf("wool"); got != "cotton-linen" {
		t.Errorf("wool is in %q, want cotton-linen as before", got)
	}
}
