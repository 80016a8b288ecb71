package review

import (
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/projecttest"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/learn"
)

// shopCatalogue returns sentences in which colours agree with furniture, and woods stand after both.
func shopCatalogue() (units []corpora.Unit) {
	add := func(source, target string) {
		units = append(units, corpora.Unit{Line: len(units) + 1, Source: source + ".", Target: target + "."})
	}
	colours := strings.Fields("green=vert black=noir blue=bleu golden=doré brown=brun")
	woods := strings.Fields("oak=chêne pine=pin beech=hêtre walnut=noyer birch=bouleau")
	for n, piece := range strings.Fields("chair=chaise=e stool=tabouret= bench=banquette=e sideboard=buffet= shelf=tablette=e bed=lit= lamp=lampe=e") {
		p := strings.Split(piece, "=")
		for i := range colours {
			c, w := strings.Split(colours[i], "="), strings.Split(woods[(i+n)%len(woods)], "=")
			add("New: "+c[0]+" "+p[0], "Nouveau : "+p[1]+" "+c[1]+p[2])
			add("New: "+p[0]+" of "+w[0], "Nouveau : "+p[1]+" en "+w[1])
			add("Each "+p[0]+" is "+c[0], "Chaque "+p[1]+" est "+c[1]+p[2])
			add("The frame uses solid "+w[0], "Le cadre utilise du "+w[1]+" massif")
		}
	}
	return units
}

func TestANewWordWorksAtOnceInTheLearnedFramesOfItsClass(t *testing.T) {
	dir := t.TempDir()
	p, err := learn.Open(dir)
	projecttest.Check(t, err)
	_, err = p.Learn(t.Context(), shopCatalogue(), learn.Options{From: "en", To: "fr"})
	projecttest.Check(t, err)
	sess, err := Open(dir, "", "", "test")
	projecttest.Check(t, err)
	all, err := sess.Queue(queue.Filter{Top: 1000})
	projecttest.Check(t, err)
	approval := Decision{Action: project.Approve}
	for _, item := range all.Items {
		approval.IDs = append(approval.IDs, item.ID)
	}
	_, err = sess.Decide(t.Context(), approval)
	projecttest.Check(t, err)

	projecttest.Check(t, sess.SetCatalogue("new.txt", []string{"Each cot is green.", "Each bed is purplish."}))
	_, err = sess.FindWords(t.Context())
	projecttest.Check(t, err)
	for word, translation := range map[string]string{"cot": "couchette", "purplish": "violacé"} {
		found, err := sess.NewWords(queue.Filter{Word: word, Top: 1})
		if err != nil || len(found.Items) == 0 {
			t.Fatalf("%s is not proposed: %v, %+v", word, err, sess.foundWords())
		}
		card, err := sess.Card(found.Items[0].ID)
		projecttest.Check(t, err)
		if !slices.ContainsFunc(card.Word.Suggestions[0].Reasons, func(r string) bool { return strings.HasPrefix(r, "completes the entry") }) {
			t.Errorf("%s was not fitted into an entry: %+v", word, card.Word.Suggestions)
		}
		card.Edit.Fields[1].Text = translation // with no gender and no forms
		_, err = sess.Save(t.Context(), card.Edit)
		projecttest.Check(t, err)
	}

	e, err := engine.Load(dir)
	projecttest.Check(t, err)
	translator, err := e.Translator(engine.Options{})
	projecttest.Check(t, err)
	if got, want := translator.Translate("New: purplish cot."), "Nouveau : couchette violacée."; got.Target != want || got.Status != engine.Covered {
		t.Errorf("got %q, %v; want %q, covered\n%s", got.Target, got.Status, want, projecttest.Read(t, dir, "lexicon.tsv"))
	}
}
