// Command shop uses alewright as another module would. Its argument is an empty folder.
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/corpora/sample"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise"
	"github.com/alewright/alewright/learn"
	"github.com/alewright/alewright/split"
)

func main() {
	learnAndTranslate(context.Background(), os.Args[1])
	runStages()
}

func learnAndTranslate(ctx context.Context, dir string) {
	past, folder := filepath.Join(dir, "past.tsv"), filepath.Join(dir, "project")
	if err := os.WriteFile(past, []byte(sample.Past()), 0o600); err != nil {
		log.Fatal(err)
	}
	p := must(learn.Open(folder))
	must(p.LearnFiles(ctx, []string{past}, learn.Options{From: "sv", To: "en"}))
	var ids []string
	for _, c := range must(p.Candidates()) {
		ids = append(ids, c.ID)
	}
	must(p.Approve(ctx, ids...))
	translator := must(must(engine.Load(folder)).Translator(engine.Options{}))
	fmt.Println(translator.Translate("Skjorta i 100% bomull.").Target)
}

func runStages() {
	from, to := token.For("sv"), token.For("en")
	cut := func(language *token.Language, text string) (sentences []string) {
		for _, span := range language.Sentences(text) {
			sentences = append(sentences, text[span.Start:span.End])
		}
		return sentences
	}
	var items []align.Item
	targets := sample.Past().Column("en")
	for i, source := range sample.Past().Column("sv") {
		items = append(items, align.Item{Source: cut(from, source), Target: cut(to, targets[i])})
	}
	var sentences [][2]string
	for i, beads := range align.Sentences(items, align.Options{}).Beads {
		for _, b := range beads {
			if b.Source.Len() == 1 && b.Target.Len() == 1 {
				sentences = append(sentences, [2]string{items[i].Source[b.Source.Start], items[i].Target[b.Target.Start]})
			}
		}
	}
	pairs := align.NewPairs(sentences, from, to)
	align.Words(pairs, nil)
	grammar := generalise.Entries(split.Entries(pairs, split.Learn(pairs)), from, to)
	classify.Induce(grammar.Candidates, pairs, classify.Known{})
	for _, c := range grammar.Candidates {
		if c.Row != nil && c.Row.Words[0].Text == "bomull" {
			fmt.Println("the stages alone propose bomull =", c.Row.Words[1].Text)
			return
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
