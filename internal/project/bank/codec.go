package bank

import (
	"encoding/binary"
	"math"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
)

// codec writes values as varints and counted strings, or reads them back. One description of a
// record serves both ways, so the two cannot drift apart. Reading JSON or gob instead would
// take most of the time that a command has to start in.
type codec struct {
	out     []byte
	in      string
	reading bool
	failed  bool // the input ended early
}

// take returns the next n bytes of input.
func (c *codec) take(n int) (taken string) {
	if n < 0 || n > len(c.in) {
		c.failed = true
		return ""
	}
	taken, c.in = c.in[:n], c.in[n:]
	return taken
}

func (c *codec) int64(v *int64) {
	if !c.reading {
		c.out = binary.AppendVarint(c.out, *v)
		return
	}
	var size int
	*v, size = binary.Varint([]byte(c.in[:min(len(c.in), binary.MaxVarintLen64)]))
	c.failed = c.failed || size == 0
	c.take(size)
}

func (c *codec) int(v *int) {
	wide := int64(*v)
	if c.int64(&wide); c.reading {
		*v = int(wide)
	}
}

func (c *codec) float(v *float64) {
	const size = 8
	if !c.reading {
		c.out = binary.LittleEndian.AppendUint64(c.out, math.Float64bits(*v))
	} else if bits := c.take(size); bits != "" {
		*v = math.Float64frombits(binary.LittleEndian.Uint64([]byte(bits)))
	}
}

func (c *codec) string(v *string) {
	size := len(*v)
	if c.int(&size); c.reading {
		*v = c.take(size)
	} else {
		c.out = append(c.out, *v...)
	}
}

func (c *codec) strings(v *[]string) { list(c, v, c.string) }

// list codes the length of a slice and then each element.
func list[T any](c *codec, v *[]T, element func(*T)) {
	n := len(*v)
	if c.int(&n); c.reading {
		*v = nil
		c.failed = c.failed || n < 0 || n > len(c.in) // each element takes a byte or more
		if !c.failed && n > 0 {
			*v = make([]T, n)
		}
	}
	for i := range *v {
		element(&(*v)[i])
	}
}

// candidate codes all but the text of the entry. In reading, parsed supplies that.
func (c *codec) candidate(v *candidate.Candidate, parsed func() *ale.Entry) {
	for _, s := range [...]*string{&v.ID, (*string)(&v.Kind), &v.From, &v.To, &v.Replaces} {
		c.string(s)
	}
	rows := 0
	if v.Row != nil {
		rows = 1
	}
	if c.int(&rows); rows == 0 {
		if c.reading {
			v.Entry = parsed()
		}
		c.entry(v.Entry)
	} else {
		if c.reading {
			v.Row = new(lexicon.Row)
		}
		c.row(v.Row)
	}
	list(c, &v.Forms, c.form)
	list(c, &v.Features, c.feature)
	c.int(&v.Support)
	c.float(&v.Confidence)
	c.float(&v.Gain)
	c.evidence(&v.Evidence)
	c.strings(&v.Needs)
	list(c, &v.Slots, c.slot)
	list(c, &v.Examples, c.int64)
	list(c, &v.CounterExamples, c.int64)
}

// evidence codes the number of measures first, so that a bank stays readable when a measure is added.
func (c *codec) evidence(v *candidate.Evidence) {
	n := len(v)
	c.int(&n)
	for i := 0; i < n && !c.failed; i++ {
		var bits int64
		if i < len(v) {
			bits = int64(math.Float32bits(v[i]))
		}
		if c.int64(&bits); c.reading && i < len(v) {
			v[i] = math.Float32frombits(uint32(bits))
		}
	}
}

func (c *codec) slot(v *candidate.Slot) {
	c.string(&v.Variable)
	list(c, &v.Fillers, func(f *candidate.Filler) {
		c.string(&f.Source)
		c.string(&f.Target)
		c.int(&f.Count)
	})
}

// entry codes what an entry's text leaves out or rounds.
func (c *codec) entry(v *ale.Entry) {
	c.strings(&v.Comments)
	c.string(&v.Remark)
	list(c, &v.Weights, func(w *ale.Weight) { c.weight(&w.Lang, &w.Value, &w.Seen) })
}

func (c *codec) row(v *lexicon.Row) {
	c.string(&v.POS)
	c.string(&v.Class)
	list(c, &v.Words, func(w *lexicon.Word) {
		c.string(&w.Lang)
		c.string(&w.Text)
		c.strings(&w.Inherent)
	})
	list(c, &v.Weights, func(w *lexicon.Weight) { c.weight(&w.Lang, &w.Value, &w.Seen) })
}

func (c *codec) weight(lang *string, value *float64, seen *int) {
	c.string(lang)
	c.float(value)
	c.int(seen)
}

func (c *codec) form(v *lexicon.Form) {
	c.string(&v.Lang)
	c.string(&v.Lexeme)
	c.strings(&v.Features)
	c.string(&v.Text)
}

func (c *codec) feature(v *lexicon.Feature) {
	c.string(&v.Value)
	c.string(&v.Type)
	c.string(&v.Parent)
}

// links codes each span by its distance from the one before and its length, so that a link
// mostly takes four bytes.
func (c *codec) links(v *[]Link) {
	var before Link
	list(c, v, func(link *Link) {
		c.span(&link.Source, before.Source.Start)
		c.span(&link.Target, before.Target.Start)
		before = *link
	})
}

func (c *codec) span(v *token.Span, origin int) {
	distance, length := v.Start-origin, v.End-v.Start
	c.int(&distance)
	if c.int(&length); c.reading {
		*v = token.Span{Start: origin + distance, End: origin + distance + length}
	}
}

func encodeLinks(links []Link) []byte {
	c := codec{out: make([]byte, 0, 2+4*len(links))}
	c.links(&links)
	return c.out
}

func decodeLinks(data []byte) (links []Link, err error) {
	c := codec{in: string(data), reading: true}
	if c.links(&links); c.failed {
		return nil, errDamaged
	}
	return links, nil
}
