package files

import (
	"bufio"
	"context"
	"io"
	"iter"
	"slices"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/text"
)

// This file writes corpora, term bases, a bank or a lexicon in another format. Sources go in, and one
// file of all their pairs or concepts comes out. A file is streamed, so memory does not grow with it.

// An ExportSource is a [corpora.File], a [BankSource] or a [LexiconSource].
type ExportSource interface {
	cmdline.LanguageInput
	Units(from string, to ...string) iter.Seq2[corpora.Unit, error]
	Concepts(languages ...string) iter.Seq2[corpora.Concept, error]
}

// An ExportJob says what to write.
type ExportJob struct {
	Format    corpora.Format
	Languages []string // the source, and then the targets
	OnlyThese bool     // a term base loses its terms in other languages
	// Read is told of each source how much it gave, as in "2 pairs".
	Read func(name, amount string)
}

// bufferSize trades memory against the number of writes.
const bufferSize = 64 << 10

// Write writes the concepts of the sources if the format is TBX, and else their pairs.
func (j ExportJob) Write(ctx context.Context, w io.Writer, sources []ExportSource) error {
	write := j.writePairs
	if j.Format == corpora.TBX {
		write = j.writeConcepts
	}
	buffer := bufio.NewWriterSize(w, bufferSize)
	if err := write(ctx, buffer, sources); err != nil {
		return err
	}
	return buffer.Flush()
}

func (j ExportJob) writePairs(ctx context.Context, w io.Writer, sources []ExportSource) error {
	from, to := j.Languages[0], j.Languages[1:]
	out, err := corpora.NewWriter(w, j.Format, from, to...)
	if err != nil {
		return err
	}
	for _, source := range sources {
		pairs := 0
		for unit, err := range cmdline.UntilDone(ctx, source.Units(from, to...)) {
			if err == nil {
				err = out.Write(unit)
			}
			if err != nil {
				return err
			}
			pairs++
		}
		j.Read(source.Name(), text.Count(pairs, "pair"))
	}
	return out.Close()
}

func (j ExportJob) writeConcepts(ctx context.Context, w io.Writer, sources []ExportSource) error {
	unwanted := func(t corpora.Term) bool {
		return j.OnlyThese && !slices.ContainsFunc(j.Languages, cmdline.SameLanguage(t.Lang))
	}
	return corpora.WriteTermBase(w, j.Languages[0], func(yield func(corpora.Concept, error) bool) {
		for _, source := range sources {
			concepts := 0
			for concept, err := range cmdline.UntilDone(ctx, source.Concepts(j.Languages...)) {
				concept.Terms = slices.DeleteFunc(concept.Terms, unwanted)
				if len(concept.Terms) == 0 && err == nil {
					continue
				}
				if !yield(concept, err) {
					return
				}
				concepts++
			}
			j.Read(source.Name(), text.Count(concepts, "concept"))
		}
	})
}
