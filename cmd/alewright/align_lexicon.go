package main

import (
	"bufio"
	"fmt"
	"io"

	"github.com/alewright/alewright/cmd/internal/pipeline"
	"github.com/alewright/alewright/corpora"
)

// lexiconFormat lists the words that are linked within the aligned sentences.
const lexiconFormat corpora.Format = "lexicon"

func writeLinkedWords(w io.Writer, a alignment) error {
	var units []corpora.Unit
	for unit := range a.pairs {
		units = append(units, unit)
	}
	lexicon, err := pipeline.Alone{From: a.languages[0], To: a.languages[1]}.Lexicon(units)
	if err != nil {
		return err
	}
	buffer := bufio.NewWriter(w)
	fmt.Fprintf(buffer, "%s\t%s\tlinks\tshare\n", a.codes[0], a.codes[1])
	for _, pair := range lexicon {
		fmt.Fprintf(buffer, "%s\t%s\t%d\t%.2f\n", pair.Source, pair.Target, pair.Links, pair.Share)
	}
	return buffer.Flush()
}
