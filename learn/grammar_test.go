package learn_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project/projecttest"
	"github.com/alewright/alewright/internal/text/featuretree"
	"github.com/alewright/alewright/learn"
)

// shop is a small planted grammar of a furniture catalogue, from English into one language.
type shop struct {
	lang                         string
	products, colours, materials []term
	// sentences returns what can be said of a product.
	sentences func(product, colour, material term) [][2]string
}

// term is an English word with its translation and, for a product, the place of its gender.
type term struct {
	en, to string
	gender int
}

func terms(list string) (all []term) {
	for item := range strings.FieldsSeq(list) {
		cells := append(strings.Split(item, "/"), "m")
		all = append(all, term{cells[0], cells[1], strings.Index("mfn", cells[2])})
	}
	return all
}

var french = shop{
	lang: "fr",
	products: terms(`stool/tabouret/m desk/bureau/m bed/lit/m bench/banc/m mirror/miroir/m basket/panier/m
		chair/chaise/f lamp/lampe/f box/boîte/f shelf/tablette/f bin/poubelle/f door/porte/f`),
	colours:   terms("black/noir green/vert grey/gris blue/bleu brown/brun golden/doré"),
	materials: terms("oak/chêne pine/pin steel/acier glass/verre bamboo/bambou leather/cuir"),
	sentences: func(p, c, m term) [][2]string {
		phrase := p.to + " " + c.to + [...]string{"", "e"}[p.gender]
		return [][2]string{
			{c.en + " " + p.en, phrase},
			{p.en + " in " + m.en, p.to + " en " + m.to},
			{c.en + " " + p.en + " in " + m.en, phrase + " en " + m.to},
			{"comes with a " + c.en + " " + p.en, "vendu avec " + [...]string{"un ", "une "}[p.gender] + phrase},
			{"colour: " + c.en, "couleur : " + c.to},
			{"material: " + m.en, "matière : " + m.to},
			{p.en, p.to},
		}
	},
}

var german = shop{
	lang: "de",
	products: terms(`stool/Hocker/m table/Tisch/m chair/Stuhl/m mirror/Spiegel/m basket/Korb/m lamp/Lampe/f box/Kiste/f bench/Bank/f
		door/Tür/f bowl/Schale/f bed/Bett/n shelf/Regal/n tray/Tablett/n cushion/Kissen/n board/Brett/n`),
	colours:   terms("black/schwarz green/grün grey/grau blue/blau brown/braun yellow/gelb"),
	materials: terms("oak/Eiche pine/Kiefer steel/Stahl glass/Glas bamboo/Bambus leather/Leder"),
	sentences: func(p, c, m term) [][2]string {
		phrase := func(endings ...string) string { return c.to + endings[p.gender] + " " + p.to }
		return [][2]string{
			{c.en + " " + p.en, phrase("er", "e", "es")},
			{p.en + " in " + m.en, p.to + " aus " + m.to},
			{c.en + " " + p.en + " in " + m.en, phrase("er", "e", "es") + " aus " + m.to},
			{"comes with " + c.en + " " + p.en, "geliefert mit " + phrase("em", "er", "em")},
			{"material: " + m.en, "Werkstoff: " + m.to},
			{p.en, p.to},
		}
	},
}

// catalogue returns past sentences, and new ones in which each product has a colour that it never had.
func (s shop) catalogue() (past, unseen []corpora.Unit) {
	random := rand.New(rand.NewPCG(1, 2))
	unit := func(pair [2]string) corpora.Unit {
		for side, text := range pair {
			pair[side] = strings.ToUpper(text[:1]) + text[1:] + "."
		}
		return corpora.Unit{From: "en", To: s.lang, Source: pair[0], Target: pair[1]}
	}
	for n := range 600 {
		p := random.IntN(len(s.products))
		colour := s.colours[(p+1+random.IntN(len(s.colours)-1))%len(s.colours)]
		all := s.sentences(s.products[p], colour, s.materials[random.IntN(len(s.materials))])
		past = append(past, unit(all[n%len(all)]))
	}
	for p, product := range s.products {
		for _, pair := range s.sentences(product, s.colours[p%len(s.colours)], s.materials[p%len(s.materials)]) {
			unseen = append(unseen, unit(pair))
		}
	}
	return past, unseen
}

func TestATypedGrammarIsLearnedFromText(t *testing.T) {
	for _, test := range []struct {
		shop
		genders int
	}{{french, 2}, {german, 3}} {
		t.Run(test.lang, func(t *testing.T) {
			dir := t.TempDir()
			past, unseen := test.catalogue()
			p, err := learn.Open(dir)
			projecttest.Check(t, err)
			_, err = p.Learn(t.Context(), past, learn.Options{From: "en", To: test.lang})
			projecttest.Check(t, err)
			candidates, err := p.Candidates()
			projecttest.Check(t, err)
			g := readGrammar(t, candidates)
			g.checkClasses(t, test.shop)
			genderType := g.checkGenders(t, test.shop, test.genders)
			g.checkAgreement(t, test.shop, genderType)

			_, err = p.Approve(t.Context(), pendingIDs(t, p)...)
			projecttest.Check(t, err)
			checkTranslations(t, dir, unseen)
			again, err := p.Learn(t.Context(), nil, learn.Options{})
			projecttest.Check(t, err)
			if again.Pending > len(candidates)/20 {
				left, _ := p.Candidates()
				readGrammar(t, left)
				t.Errorf("with all %d candidates approved, learning again proposes %d", len(candidates), again.Pending)
			}
		})
	}
}

// Each noun meets an adjective only once, so its article must show which form that takes.
func TestAdjectivesAgreeWithTheGendersThatArticlesShow(t *testing.T) {
	var past []corpora.Unit
	add := func(source, target string) {
		past = append(past, corpora.Unit{From: "en", To: "fr", Source: source, Target: target})
	}
	frames := [][2]string{{"comes with a ", "vendu avec "}, {"ideal for a ", "idéal pour "}, {"fits on a ", "tient sur "}}
	for n, p := range french.products {
		article := [...]string{"un ", "une "}[p.gender]
		for i, frame := range frames {
			colour, material := french.colours[(n+i)%3], french.materials[(n+i)%len(french.materials)]
			add(frame[0]+p.en, frame[1]+article+p.to)
			add(p.en+" in "+material.en, p.to+" en "+material.to)
			add("colour: "+colour.en, "couleur : "+colour.to)
			if i == n/3%3 {
				add(colour.en+" "+p.en+" in "+material.en, p.to+" "+colour.to+[...]string{"", "e"}[p.gender]+" en "+material.to)
			}
		}
	}
	p, err := learn.Open(t.TempDir())
	projecttest.Check(t, err)
	_, err = p.Learn(t.Context(), past, learn.Options{From: "en", To: "fr"})
	projecttest.Check(t, err)
	candidates, err := p.Candidates()
	projecttest.Check(t, err)
	seen := french
	seen.colours = seen.colours[:3]
	readGrammar(t, candidates).checkAgreement(t, seen, "fr-gender")
}

// grammar is what was learned, with the words by their English.
type grammar struct {
	words   map[string]candidate.Candidate
	entries []*ale.Entry
	tree    featuretree.Tree
}

// readGrammar also logs the candidates, for a test that fails.
func readGrammar(t *testing.T, candidates []candidate.Candidate) grammar {
	t.Helper()
	g := grammar{words: map[string]candidate.Candidate{}, tree: featuretree.Tree{}}
	g.tree.AddCandidates(candidates)
	var log strings.Builder
	for _, c := range slices.Backward(candidates) {
		if c.Row != nil {
			g.words[c.Row.Words[0].Text] = c
			fmt.Fprintln(&log, c.Row.POS, c.Row.Class, c.Row.Words, c.Forms)
		} else {
			g.entries = append(g.entries, c.Entry)
			fmt.Fprintln(&log, strings.Join(strings.Fields(c.Entry.String()), " "))
		}
	}
	t.Log(log.String())
	return g
}

// takes reports whether a slot takes all of some words, and none of some others.
func (g grammar) takes(slot ale.Constituent, all, none []term) bool {
	fits := func(w term) bool {
		c, ok := g.words[w.en]
		return ok && slices.ContainsFunc(slot.Features, func(f ale.Feature) bool { return g.tree.Under(c.Row.Class, f.Name) })
	}
	return !slices.ContainsFunc(all, func(w term) bool { return !fits(w) }) && !slices.ContainsFunc(none, fits)
}

func (g grammar) checkClasses(t *testing.T, s shop) {
	t.Helper()
	kinds := [][]term{s.products, s.colours, s.materials}
	for n, kind := range kinds {
		others := slices.Concat(slices.Delete(slices.Clone(kinds), n, n+1)...)
		if !slices.ContainsFunc(g.entries, func(e *ale.Entry) bool {
			return slices.ContainsFunc(e.Pattern("en").Constituents, func(slot ale.Constituent) bool { return g.takes(slot, kind, others) })
		}) {
			t.Errorf("no slot takes just the words like %s", kind[0].en)
		}
	}
}

// checkGenders returns the type of the products' genders.
func (g grammar) checkGenders(t *testing.T, s shop, want int) (genderType string) {
	t.Helper()
	planted := map[string]int{}
	for _, product := range s.products {
		c, ok := g.words[product.en]
		if !ok || len(c.Row.Words[1].Inherent) != 1 {
			t.Fatalf("%s has no row with one gender", product.en)
		}
		name := c.Row.Words[1].Inherent[0]
		if gender, seen := planted[name]; seen && gender != product.gender {
			t.Errorf("%s shares %s with a word of another gender", product.to, name)
		}
		planted[name], genderType = product.gender, g.tree[name].Type
	}
	if len(planted) != want {
		t.Errorf("the genders are %v, want %d", planted, want)
	}
	return genderType
}

// checkAgreement looks for the entry in which a product is the regent, and a colour agrees with it.
func (g grammar) checkAgreement(t *testing.T, s shop, genderType string) {
	t.Helper()
	for _, e := range g.entries {
		slots := e.Pattern("en").Constituents
		if len(slots) != 2 || !g.takes(slots[0], s.colours, s.products) || !g.takes(slots[1], s.products, s.colours) || !slots[1].Regent {
			continue
		}
		for _, c := range e.Pattern(s.lang).Constituents {
			if c.Variable == slots[0].Variable && slices.ContainsFunc(c.Features, func(f ale.Feature) bool {
				return f.Name == genderType && (f.Variable == slots[1].Variable || f.Variable == ale.Regent)
			}) {
				return
			}
		}
	}
	t.Errorf("no entry has a colour that takes the %s of its regent", genderType)
}

func checkTranslations(t *testing.T, dir string, unseen []corpora.Unit) {
	t.Helper()
	e, err := engine.Load(dir)
	projecttest.Check(t, err)
	translator, err := e.Translator(engine.Options{From: unseen[0].From, To: unseen[0].To})
	projecttest.Check(t, err)
	for _, u := range unseen {
		if got := translator.Translate(u.Source); got.Target != u.Target || got.Status != engine.Covered {
			t.Errorf("%s gives %s (%s), want %s covered", u.Source, got.Target, got.Status, u.Target)
		}
	}
}
