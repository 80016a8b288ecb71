package align

import (
	"slices"

	"github.com/alewright/alewright/engine/token"
)

// Block is a range of source words and a range of target words.
type Block struct{ Source, Target Range }

// Holds reports whether other lies inside b.
func (b Block) Holds(other Block) bool {
	return b.Source.Start <= other.Source.Start && other.Source.End <= b.Source.End &&
		b.Target.Start <= other.Target.Start && other.Target.End <= b.Target.End
}

// Whole returns the block of all the pair's words.
func (p *Pair) Whole() Block {
	return Block{Range{Start: 0, End: len(p.Source)}, Range{Start: 0, End: len(p.Target)}}
}

// Reach gives, for each word of a pair, the range of the words that it is linked to. The range
// of a word without links is empty.
type Reach struct{ Source, Target []Range }

// Reach returns the ranges that the pair's links reach.
func (p *Pair) Reach() Reach {
	ranges := make([]Range, len(p.Source)+len(p.Target))
	r := Reach{ranges[:len(p.Source)], ranges[len(p.Source):]}
	for _, link := range p.Links {
		r.Source[link.Source] = union(r.Source[link.Source], Range{Start: link.Target, End: link.Target + 1})
		r.Target[link.Target] = union(r.Target[link.Target], Range{Start: link.Source, End: link.Source + 1})
	}
	return r
}

func union(r, other Range) Range {
	switch {
	case r.Len() == 0:
		return other
	case other.Len() == 0:
		return r
	}
	return Range{Start: min(r.Start, other.Start), End: max(r.End, other.End)}
}

// Partner returns the least range of target words that translates the source words. There is
// none if they have no link, or if a link leaves the block that the two would make.
func (r Reach) Partner(source Range) (target Range, ok bool) {
	for _, reached := range r.Source[source.Start:source.End] {
		target = union(target, reached)
	}
	for _, back := range r.Target[target.Start:target.End] {
		if back.Len() > 0 && (back.Start < source.Start || back.End > source.End) {
			return Range{}, false
		}
	}
	return target, target.Len() > 0
}

// Values links each value that translation only copied, such as a number, to its copy.
// Equal values pair off in order.
func (p *Pair) Values() []Link {
	var links []Link
	for i, source := range p.Source {
		if !source.Open() {
			continue
		}
		for j, target := range p.Target {
			taken := func(l Link) bool { return l.Target == j }
			if target.Open() && sameValue(source.Token(), target.Token()) && !slices.ContainsFunc(links, taken) {
				links = append(links, Link{i, j})
				break
			}
		}
	}
	return links
}

// sameValue reports whether two values say the same, whatever their separators.
func sameValue(a, b token.Token) bool { return a.Tag == b.Tag && a.Content() == b.Content() }
