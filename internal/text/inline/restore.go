package inline

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/internal/text/runes"
)

// A Link joins some words of a plain text to those that translate them.
type Link struct{ Source, Target Span }

// A Translation is what a plain text has become.
type Translation struct {
	Text  string
	Links []Link
}

// A Frame is a text with its words taken out, to be put together again around their translations.
type Frame struct {
	runs     []Text
	stripped []stripped          // of the runs that are not blank
	escape   func(string) string // spells new characters among markup that the text held as characters; nil if it held none
}

// Take takes the words out of t.
func Take(t Text) Frame {
	var f Frame
	names := newPlaceholders(t)
	t, f.escape = t.expand()
	f.runs = t.Runs()
	flows := t.flows()
	for _, run := range f.runs {
		if !run.Blank() {
			f.stripped = append(f.stripped, strip(run, flows, names))
		}
	}
	return f
}

// Texts returns the plain texts to translate.
func (f Frame) Texts() []string {
	texts := make([]string, len(f.stripped))
	for i, s := range f.stripped {
		texts[i] = s.plain
	}
	return texts
}

// MaxCodes is the most codes that one text should have. Putting them back takes time that grows with their square.
const MaxCodes = 1000

// Codes returns the most codes that any one of the texts has.
func (f Frame) Codes() (most int) {
	for _, s := range f.stripped {
		most = max(most, len(s.codes))
	}
	return most
}

// Restore returns the text with a translation for each of Texts. Every code comes back once, and pairs
// are well nested. It reports false if the place of any had to be guessed, or if one cut a sentence in two.
func (f Frame) Restore(translations []Translation) (text Text, sure bool) {
	if text, sure = f.restore(translations); f.escape != nil {
		text = text.collapse(f.escape)
	}
	return text, sure
}

func (f Frame) restore(translations []Translation) (text Text, sure bool) {
	sure = true
	next := 0
	for _, run := range f.runs {
		if run.Blank() {
			text, sure = append(text, run...), sure && !run[0].midSentence
			continue
		}
		s := f.stripped[next]
		p := newPlacer(s, translations[next])
		text = append(text, s.before...)
		text = append(p.emit(text, -1, Span{0, len(p.target)}), s.after...)
		sure, next = sure && !p.guessed, next+1
	}
	return text, sure
}

// A placer finds the places of a run's codes in its translation.
type placer struct {
	stripped
	target   string
	links    []Link
	slots    []slot        // the placeholders in the target, in order
	children map[int][]int // the pairs directly inside each pair, and inside -1
	guessed  bool
}

// A slot is a placeholder in the target. A repeated one stands for nothing, and has the code -1.
type slot struct {
	Span
	code int
}

func newPlacer(s stripped, t Translation) *placer {
	p := &placer{stripped: s, target: WithoutControls(t.Text), links: slices.Clip(t.Links)}
	if len(s.codes) == 0 {
		return p
	}
	p.children = map[int][]int{}
	unplaced, known := map[string]int{}, map[string]bool{}
	for i, c := range s.codes {
		if c.name == "" {
			p.children[c.parent] = append(p.children[c.parent], i)
		} else {
			unplaced[c.name], known[c.name] = i, true
		}
	}
	for _, m := range placeholder.FindAllStringIndex(p.target, -1) {
		name, at := p.target[m[0]:m[1]], Span{m[0], m[1]}
		if i, ok := unplaced[name]; ok {
			p.slots, p.links = append(p.slots, slot{at, i}), append(p.links, Link{s.codes[i].span, at})
			delete(unplaced, name)
		} else if known[name] {
			p.slots, p.guessed = append(p.slots, slot{at, -1}), true
		}
	}
	for i, c := range s.codes {
		if _, lost := unplaced[c.name]; lost {
			p.slots, p.guessed = append(p.slots, slot{Span{len(p.target), len(p.target) + len(c.name)}, i}), true
			p.target += c.name
		}
	}
	return p
}

// emit appends a range of the target, with the pairs that belong directly inside parent.
func (p *placer) emit(text Text, parent int, within Span) Text {
	var placed []slot
	for _, i := range p.children[parent] {
		at := slot{p.place(p.codes[i].span, within, placed), i}
		n, _ := slices.BinarySearchFunc(placed, at, func(a, b slot) int { return cmp.Or(a.Start-b.Start, a.End-b.End, a.code-b.code) })
		placed = slices.Insert(placed, n, at)
	}
	from := within.Start
	for _, at := range placed {
		c, before := p.codes[at.code], Span{min(from, at.Start), at.Start}
		if p.seam(c.span.Start) {
			before.End = before.Start + len(strings.TrimRightFunc(p.target[before.Start:before.End], unicode.IsSpace))
		}
		text = append(p.words(text, before), c.open)
		text, from = append(p.emit(text, at.code, at.Span), c.close), at.End
		if p.seam(c.span.End) {
			from = within.End - len(strings.TrimLeftFunc(p.target[from:within.End], unicode.IsSpace))
		}
	}
	return p.words(text, Span{from, within.End})
}

func (p *placer) seam(at int) bool {
	_, found := slices.BinarySearch(p.seams, at)
	return found
}

// chars returns a range of the target, without what only kept its numbers apart.
func (p *placer) chars(start, end int) Text {
	if p.numbersParted {
		return Of(strings.ReplaceAll(p.target[start:end], NoSpace, ""))
	}
	return Of(p.target[start:end])
}

// words appends a range of the target that holds no pair.
func (p *placer) words(text Text, within Span) Text {
	for _, s := range p.slots {
		if s.Start < within.Start || s.End > within.End {
			continue
		}
		if text = append(text, p.chars(within.Start, s.Start)...); s.code >= 0 {
			text = append(text, p.codes[s.code].open)
		}
		within.Start = s.End
	}
	return append(text, p.chars(within.Start, within.End)...)
}

// place returns the range for a pair that enclosed source: the stretch from the first to the last word
// linked to it, in the gap between its placed siblings that holds most of those words.
func (p *placer) place(source, within Span, siblings []slot) Span {
	wanted := p.translationOf(source)
	best, most, total := Span{within.End, within.End}, -1, 0
	for _, w := range wanted {
		total += w.End - w.Start
	}
	from := within.Start
	for _, sibling := range append(slices.Clip(siblings), slot{Span: Span{within.End, within.End}}) {
		hull, size, found := Span{sibling.Start, from}, 0, false
		for _, w := range wanted {
			if start, end := max(w.Start, from), min(w.End, sibling.Start); start < end || start == end && total == 0 {
				hull, size, found = Span{min(hull.Start, start), max(hull.End, end)}, size+end-start, true
			}
		}
		if found && size > most {
			best, most = hull, size
		}
		from = sibling.End
	}
	p.guessed = p.guessed || most < total
	return best
}

// translationOf returns the ranges of the target that translate a range of the source. Without links it
// looks for the same characters, and failing that takes the words that stand as far along the text.
func (p *placer) translationOf(source Span) []Span {
	var spans []Span
	words := strings.TrimFunc(p.plain[source.Start:source.End], blank)
	punctuated := strings.ContainsFunc(words, unicode.IsPunct)
	for _, l := range p.links {
		valid := 0 <= l.Target.Start && l.Target.Start < l.Target.End && l.Target.End <= len(p.target)
		if !valid || !l.Source.overlaps(source) {
			continue
		}
		// A comma that the translation adds is often linked to the word before it, and belongs outside.
		if punctuated || strings.TrimFunc(p.target[l.Target.Start:l.Target.End], unicode.IsPunct) != "" {
			spans = append(spans, p.whole(p.partOf(l, source)))
		}
	}
	if len(spans) > 0 {
		return spans
	}
	if i := strings.Index(p.target, words); words != "" && strings.Count(p.target, words) == 1 {
		return []Span{p.whole(Span{i, i + len(words)})}
	}
	p.guessed = p.guessed || words != ""
	along := func(i int) int { return i * len(p.target) / len(p.plain) }
	start := strings.LastIndexByte(p.target[:along(source.Start)], ' ') + 1
	if words == "" {
		return []Span{{start, start}}
	}
	end := max(along(source.End)-1, start)
	if i := strings.IndexFunc(p.target[end:], unicode.IsSpace); i >= 0 {
		return []Span{{start, end + i}}
	}
	return []Span{{start, len(p.target)}}
}

// partOf returns the target of a link. If that is a number or a copy, and a range covers only some
// characters of its source, it returns the same characters: the cents of 19<sup>.99</sup>.
func (p *placer) partOf(l Link, source Span) Span {
	if l.Source.Start < 0 || l.Source.End > len(p.plain) || l.Source.Start > l.Source.End {
		return l.Target
	}
	from, to := p.plain[l.Source.Start:l.Source.End], []rune(p.target[l.Target.Start:l.Target.End])
	if utf8.RuneCountInString(from) != len(to) || from != string(to) && (!unicode.IsDigit(runes.First(from)) || !unicode.IsDigit(to[0])) {
		return l.Target
	}
	same := func(at int) int {
		letters := utf8.RuneCountInString(from[:min(len(from), max(0, at-l.Source.Start))])
		return min(l.Target.End, l.Target.Start+len(string(to[:letters])))
	}
	return Span{same(source.Start), same(source.End)}
}

// whole widens a range so that it cuts no placeholder.
func (p *placer) whole(s Span) Span {
	for _, at := range p.slots {
		if at.overlaps(s) {
			s = Span{min(s.Start, at.Start), max(s.End, at.End)}
		}
	}
	return s
}
