package evaluation

import (
	"math"
	"testing"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/reports/internal/metric"
)

func TestClasses(t *testing.T) {
	j := newJudge(&translate.Material{To: token.For("fr"), Tables: lexicon.Tables{Forms: []lexicon.Form{{Lang: "fr", Lexeme: "beau", Text: "belle"}}}})
	for _, c := range []struct {
		output, reference string
		status            engine.Status
		want              Class
	}{
		{"Jupe d’été", "jupe d'été", engine.Partial, Correct},
		{"jupes vert", "jupes vertes", engine.Covered, Inflection},
		{"beau jupe", "belle jupe", engine.Covered, Inflection}, // which only the table knows
		{"jupes vert", "jupes vertes", engine.Partial, Faulty},
		{"jupe verte", "verte jupe", engine.Covered, Faulty},
		{"jupe rose", "jupe rouge", engine.Covered, Faulty},
		{"taille 100", "taille 1000", engine.Covered, Faulty},
		{"lampe led", "lampe LED", engine.Covered, Faulty},
		{"lavage:", "lavage :", engine.Covered, Faulty},
	} {
		s := Sentence{Target: c.output, Reference: c.reference, Status: c.status, tallies: []metric.Tally{metric.Compare(j.lang, c.output, c.reference)}}
		if got := j.class(&s); got != c.want {
			t.Errorf("%s for %s: got %s, want %s", c.output, c.reference, got, c.want)
		}
	}
}

func TestTrust(t *testing.T) {
	got := trust([]Sentence{
		{Confidence: 0.25, Class: Faulty}, {Confidence: 1, Class: Correct},
		{Confidence: 0.75, Class: Correct}, {Confidence: 0.75, Class: Inflection}, // no threshold keeps only the first of these
	})
	if want := 100 * (0.25 + 0 + (0.75 + 0.75 - 1)) / 4; got.Expected != 2.75 || math.Abs(got.Error-want) > 1e-9 {
		t.Errorf("expected %v with an error of %v, want 2.75 and %v", got.Expected, got.Error, want)
	}
	if last := got.Precision[len(got.Precision)-1]; got.ShareAt90 != 25 || got.Threshold != 1 || len(got.Precision) != 3 || last != (Threshold{0.25, 100, 50}) {
		t.Errorf("got %+v", got)
	}
}
