package learn_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/corpora/sample"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/learn"
)

// From past translations to a translated sentence.
func Example() {
	dir, err := os.MkdirTemp("", "shop")
	if err != nil {
		log.Fatal(err)
	}
	result, err := learnAndTranslate(context.Background(), dir, "Skjorta i 100% bomull.")
	_ = os.RemoveAll(dir)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result)
	// Output: Shirt in 100% cotton.
}

func learnAndTranslate(ctx context.Context, dir, sentence string) (string, error) {
	var past []corpora.Unit
	english := sample.Past().Column("en")
	for i, swedish := range sample.Past().Column("sv") {
		past = append(past, corpora.Unit{Line: i + 1, Source: swedish, Target: english[i]})
	}
	p, err := learn.Open(dir)
	if err != nil {
		return "", err
	}
	if _, err := p.Learn(ctx, past, learn.Options{From: "sv", To: "en"}); err != nil {
		return "", err
	}

	// A translator would read each candidate first.
	candidates, err := p.Candidates()
	if err != nil {
		return "", err
	}
	var ids []string
	for _, c := range candidates {
		if c.Confidence >= 0.1 {
			ids = append(ids, c.ID)
		}
	}
	if _, err := p.Approve(ctx, ids...); err != nil {
		return "", err
	}

	e, err := engine.Load(dir)
	if err != nil {
		return "", err
	}
	translator, err := e.Translator(engine.Options{From: "sv", To: "en"})
	if err != nil {
		return "", err
	}
	return translator.Translate(sentence).Target, nil
}
