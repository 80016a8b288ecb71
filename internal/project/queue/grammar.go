package queue

import (
	"cmp"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

// grammar is the .ale files in a draft. They are edited by splicing text, so all that is not
// touched stays byte for byte.
type grammar struct {
	files   []*file
	entries []*entry
	byName  lookup[*entry]
	// lastIndex has each name that a reference can use, with the highest index in that group.
	lastIndex map[string]int
	note      func(project.Change)
	shared    func() bool // other clones may be adding entries too
}

// file is a grammar file as it was read, and the entries that are to change in it.
type file struct {
	name, source string
	changed      []*entry
}

// entry is an entry with its text and its place.
type entry struct {
	value      *ale.Entry // nil once it is removed
	text       string
	file       *file
	start, end int  // the part of the file's source that text replaces
	added      bool // it is not in the source, and gets lines of its own
	rank       int  // orders those that are added at one place
	changed    bool
}

func newGrammar(files []*ale.File, note func(project.Change), shared func() bool) *grammar {
	g := &grammar{note: note, shared: sync.OnceValue(shared)}
	for _, parsed := range files {
		f, entries := &file{name: parsed.Name, source: parsed.Source}, make([]entry, len(parsed.Entries))
		g.files = append(g.files, f)
		for i, e := range parsed.Entries {
			entries[i] = entry{value: e, text: f.source[e.Start:e.End], file: f, start: e.Start, end: e.End}
			g.entries = append(g.entries, &entries[i])
		}
	}
	return g
}

func (e *entry) languages() []string {
	if e.value == nil {
		return nil
	}
	return entryLanguages(e.value)
}

func (e *entry) id(languages ...string) string { return candidate.EntryID(e.value, languages...) }

func entryLanguages(e *ale.Entry) []string {
	languages := make([]string, len(e.Patterns))
	for i := range e.Patterns {
		languages[i] = e.Patterns[i].Lang
	}
	slices.Sort(languages)
	return slices.Compact(languages)
}

// named returns the entries with exactly that name.
func (g *grammar) named(name string) []*entry {
	names := func(e *entry) []string {
		if e.value == nil {
			return nil
		}
		return []string{e.value.Name}
	}
	return slices.DeleteFunc(slices.Clone(g.byName.get(g.entries, name, names)), func(e *entry) bool {
		return e.value == nil || e.value.Name != name
	})
}

// groups returns lastIndex, which is worked out when it is first needed.
func (g *grammar) groups() map[string]int {
	if g.lastIndex == nil {
		g.lastIndex = make(map[string]int, len(g.entries))
		for _, e := range g.entries {
			if e.value != nil {
				g.noteName(e.value)
			}
		}
	}
	return g.lastIndex
}

// noteName adds an entry to lastIndex. Names yields a.b.7, a.b and a, so each name ends in the
// index that the entry has in the next.
func (g *grammar) noteName(e *ale.Entry) {
	index := 0
	for name := range e.Names() {
		g.lastIndex[name] = max(g.lastIndex[name], index)
		index, _ = strconv.Atoi(name[strings.LastIndexByte(name, '.')+1:]) // 0 if it is no index
	}
}

// In a shared project an index has six digits. With fewer, two people would draw the same one more often.
const firstSharedIndex, sharedIndexes = 100_000, 900_000

// freeIndex returns an index for a new entry: the next in its group. Two clones would both take
// that one, so in a shared project it comes from the entry's content.
func (g *grammar) freeIndex(e *ale.Entry) int {
	groups := g.groups()
	if !g.shared() {
		return groups[e.Name] + 1
	}
	for index := firstSharedIndex + int(crc32.ChecksumIEEE([]byte(candidate.EntryID(e)))%sharedIndexes); ; index++ {
		if _, taken := groups[e.Name+"."+strconv.Itoa(index)]; !taken {
			return index
		}
	}
}

// appendLearned gives an entry an index in its group, and appends it to the file of its kind.
func (g *grammar) appendLearned(kind candidate.Kind, e ale.Entry) {
	e.Name += "." + strconv.Itoa(g.freeIndex(&e))
	g.noteName(&e)
	f := g.file(project.LearnedDir + "/" + string(kind) + "s.ale")
	g.insert(f, len(f.source), &e, strings.TrimSuffix(string(ale.Format(&ale.File{Entries: []*ale.Entry{&e}})), "\n"))
}

// file returns the file with a name, which it adds if need be.
func (g *grammar) file(name string) *file {
	i := slices.IndexFunc(g.files, func(f *file) bool { return f.name == name })
	if i < 0 {
		i, g.files = len(g.files), append(g.files, &file{name: name})
	}
	return g.files[i]
}

// insert adds an entry at an offset that starts a line or ends the file.
func (g *grammar) insert(f *file, offset int, value *ale.Entry, text string) *entry {
	e := &entry{file: f, start: offset, end: offset, added: true}
	g.entries = append(g.entries, e)
	g.rewrite(e, value, text)
	return e
}

// offsetOf returns where a line starts, or the end of the file if that is inside an entry.
func (g *grammar) offsetOf(f *file, number int) (offset int) {
	for line := range strings.Lines(f.source) {
		if number--; number <= 0 {
			break
		}
		offset += len(line)
	}
	if slices.ContainsFunc(g.entries, func(e *entry) bool { return e.file == f && e.start < offset && offset < e.end }) {
		return len(f.source)
	}
	return max(offset, len(f.source)-len(strings.TrimPrefix(f.source, text.BOM)))
}

// rewrite gives an entry a new value and text, and notes the change for the log.
func (g *grammar) rewrite(e *entry, value *ale.Entry, text string) {
	change := project.Change{File: e.file.name, Before: e.text, After: text}
	if value == nil {
		change.Line = e.value.Pos.Line
	}
	g.note(change)
	if !e.changed {
		e.file.changed = append(e.file.changed, e)
	}
	e.value, e.text, e.changed = value, text, true
}

// remove takes an entry out, and leaves the comments around it.
func (g *grammar) remove(e *entry) { g.rewrite(e, nil, "") }

func (g *grammar) write(tx *project.Tx) error {
	for _, f := range g.files {
		if len(f.changed) > 0 {
			if err := tx.WriteFile(f.name, f.bytes()); err != nil {
				return err
			}
		}
	}
	return nil
}

// native gives a text the line ends that the file has.
func (f *file) native(text string) string {
	text = strings.ReplaceAll(text, "\r\n", "\n")
	if first, _, _ := strings.Cut(f.source, "\n"); strings.HasSuffix(first, "\r") {
		return strings.ReplaceAll(text, "\n", "\r\n")
	}
	return text
}

// bytes returns the source with the changes spliced in.
func (f *file) bytes() []byte {
	newline := f.native("\n")
	slices.SortStableFunc(f.changed, func(a, b *entry) int { return cmp.Or(a.start-b.start, a.end-b.end, a.rank-b.rank) })
	out, copied := make([]byte, 0, len(f.source)), 0
	atMargin := func() bool { return len(out) == 0 || out[len(out)-1] == '\n' || string(out) == text.BOM }
	for _, e := range f.changed {
		out = append(out, f.source[copied:max(copied, e.start)]...)
		copied = max(copied, e.end)
		text := f.native(e.text)
		switch {
		case e.added && text != "":
			if !atMargin() {
				out = append(out, newline...)
			}
			text += newline
		case !e.added && text == "" && atMargin(): // the line goes with the entry, unless more stands on it
			copied = len(f.source) - len(strings.TrimPrefix(strings.TrimLeft(f.source[copied:], " \t\r"), "\n"))
		}
		out = append(out, text...)
	}
	return append(out, f.source[copied:]...)
}
