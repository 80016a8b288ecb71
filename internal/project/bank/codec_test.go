package bank

import (
	"bytes"
	"slices"
	"testing"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
)

// FuzzCodec checks that a damaged record is refused, or is read as something that can be stored and read again.
func FuzzCodec(f *testing.F) {
	encode := func(v candidate.Candidate) []byte {
		var c codec
		c.candidate(&v, nil)
		return c.out
	}
	decode := func(data []byte) (v candidate.Candidate, ok bool) {
		c := codec{in: string(data), reading: true}
		c.candidate(&v, func() *ale.Entry { return new(ale.Entry) })
		return v, !c.failed
	}
	f.Add(encodeLinks([]Link{{Source: token.Span{Start: 4, End: 9}, Target: token.Span{End: 4}}, {}}))
	f.Add(encode(candidate.Candidate{
		ID: "a1", Row: &lexicon.Row{Words: []lexicon.Word{{Lang: "fr", Text: "laine", Inherent: []string{"f"}}}}, Forms: []lexicon.Form{{Text: "laines"}}, Examples: []int64{7},
	}))
	f.Add(encode(candidate.Candidate{
		Entry: &ale.Entry{Weights: []ale.Weight{{Value: 0.5}}}, Slots: []candidate.Slot{{Variable: "A", Fillers: []candidate.Filler{{Source: "wool", Count: 2}}}},
	}))
	f.Fuzz(func(t *testing.T, data []byte) {
		if links, err := decodeLinks(data); err == nil {
			if again, err := decodeLinks(encodeLinks(links)); err != nil || !slices.Equal(again, links) {
				t.Errorf("%v became %v (%v)", links, again, err)
			}
		}
		if v, ok := decode(data); ok {
			stored := encode(v)
			if again, ok := decode(stored); !ok || !bytes.Equal(encode(again), stored) {
				t.Errorf("%+v became %+v", v, again)
			}
			if _, ok := decode(stored[:len(stored)-1]); ok {
				t.Errorf("%+v is read though it is cut short", v)
			}
		}
	})
}
