package engine_test

import (
	"fmt"
	"log"

	"github.com/alewright/alewright/engine"
)

func Example() {
	shop, err := engine.Load("testdata/shop")
	if err != nil {
		log.Fatal(err)
	}
	french, err := shop.Translator(engine.Options{From: "en", To: "fr"})
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range french.Translate("Oak stool. Width 32.5 cm. Stackable.").Sentences {
		fmt.Println(s.Target, s.Status, s.Unknown)
	}
	// Output:
	// Tabouret en chêne. covered []
	// Largeur 32,5 cm. covered []
	// Stackable. partial [Stackable]
}

func ExampleChecker() {
	shop, err := engine.Load("testdata/shop")
	if err != nil {
		log.Fatal(err)
	}
	english, err := shop.Checker(engine.CheckOptions{Lang: "en"})
	if err != nil {
		log.Fatal(err)
	}
	const text = "Oaken stool."
	for _, f := range english.Check(text) {
		fmt.Println(f.Line, f.Column, f.Message)
	}
	fmt.Println(english.Fix(text))
	// Output:
	// 1 1 Write “oak”, not “Oaken”
	// Oak stool.
}
