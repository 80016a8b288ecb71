package concordance

import (
	"slices"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/bank"
)

// Marked is a sentence in runs, which joined give it again byte for byte.
type Marked []Run

// Run is a stretch of a sentence.
type Run struct {
	Text string `json:"text"`
	Mark bool   `json:"mark,omitempty"` // it is what was looked for, or its translation
	Slot string `json:"slot,omitempty"` // the variable that it fills, or [Unnamed]
}

// Unnamed is the Slot of a run that fills a slot with no variable, such as a number's.
const Unnamed = "#"

// word is a token, or the part of a compound that a link singles out.
type word struct {
	token.Span
	key    string // folded
	tag    token.Tag
	inside bool  // it continues the token before it
	links  []int // to the words of the other side
}

// sentence is one side of a pair.
type sentence struct {
	text  string
	words []word
}

// read cuts both sides of a pair into words, and links them.
func read(p *bank.Pair, from, to *token.Language) (source, target sentence) {
	source = readSide(p.Source, from, cuts(p.Links, func(l bank.Link) token.Span { return l.Source }))
	target = readSide(p.Target, to, cuts(p.Links, func(l bank.Link) token.Span { return l.Target }))
	for _, link := range p.Links {
		for _, s := range source.within(link.Source) {
			for _, t := range target.within(link.Target) {
				source.words[s].links = append(source.words[s].links, t)
				target.words[t].links = append(target.words[t].links, s)
			}
		}
	}
	return source, target
}

// cuts returns the offsets at which one side of the links start or end, in order.
func cuts(links []bank.Link, side func(bank.Link) token.Span) (offsets []int) {
	for _, link := range links {
		offsets = append(offsets, side(link).Start, side(link).End)
	}
	slices.Sort(offsets)
	return offsets
}

func readSide(text string, lang *token.Language, cuts []int) sentence {
	s := sentence{text: text}
	for _, t := range lang.Tokens(text) {
		span := t.Span()
		for start := span.Start; start < span.End; {
			end := span.End
			if next, _ := slices.BinarySearch(cuts, start+1); next < len(cuts) {
				end = min(end, cuts[next])
			}
			s.words = append(s.words, word{Span: token.Span{Start: start, End: end}, key: token.Fold(text[start:end]), tag: t.Tag, inside: start > span.Start})
			start = end
		}
	}
	return s
}

// within returns the words that lie in some bytes.
func (s sentence) within(span token.Span) (words []int) {
	for i, w := range s.words {
		if span.Start <= w.Start && w.End <= span.End {
			words = append(words, i)
		}
	}
	return words
}

// stretch is a half-open range of words.
type stretch struct{ start, end int }

func (s sentence) textOf(r stretch) string {
	return s.text[s.words[r.start].Start:s.words[r.end-1].End]
}

// maxUnlinked is how many words without links a translation may have in its middle. More would
// keep long paraphrases whole, and swallow words that translate something else.
const maxUnlinked = 2

// translation returns the stretches of the other side that the words of r are linked to.
func (s sentence) translation(r stretch, other sentence) (found []stretch) {
	var linked []int
	for _, w := range s.words[r.start:r.end] {
		linked = append(linked, w.links...)
	}
	slices.Sort(linked)
	for _, at := range slices.Compact(linked) {
		if last := len(found) - 1; last >= 0 && at-found[last].end <= maxUnlinked &&
			!slices.ContainsFunc(other.words[found[last].end:at], func(w word) bool { return len(w.links) > 0 }) {
			found[last].end = at + 1
		} else {
			found = append(found, stretch{at, at + 1})
		}
	}
	return found
}

// mark is a stretch to be marked, with the slot that it fills, if any.
type mark struct {
	stretch
	slot string
}

// marked returns the sentence with marks. Of those that overlap, the first counts.
func (s sentence) marked(marks []mark) Marked {
	slices.SortStableFunc(marks, func(a, b mark) int { return a.start - b.start })
	var runs Marked
	done, previous := 0, mark{stretch: stretch{end: -1}}
	for _, m := range marks {
		start, end := s.words[m.start].Start, s.words[m.end-1].End
		switch {
		case start < done:
			continue
		case m.start == previous.end && m.slot == "" && previous.slot == "":
			runs[len(runs)-1].Text += s.text[done:end]
		case start > done:
			runs = append(runs, Run{Text: s.text[done:start]})
			fallthrough
		default:
			runs = append(runs, Run{Text: s.text[start:end], Mark: true, Slot: m.slot})
		}
		done, previous = end, m
	}
	if done < len(s.text) {
		runs = append(runs, Run{Text: s.text[done:]})
	}
	return runs
}
