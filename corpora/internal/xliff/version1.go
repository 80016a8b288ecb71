package xliff

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
)

// A transUnit is a unit of XLIFF 1.2.
type transUnit struct {
	node, source, target *xmltree.Node   // target may be nil
	segments             []*xmltree.Node // the markers in seg-source; none if the unit is taken whole
	records              []format.Record
}

func (r reader) transUnit(n *xmltree.Node) ([]format.Record, func([]format.Fill)) {
	u := &transUnit{node: n, source: n.Child("source"), target: n.Child("target"), segments: markers(n.Child("seg-source"))}
	if u.source == nil {
		return nil, nil
	}
	targets := byAttr("mid", markers(u.target))
	if len(targets) == 0 && strings.TrimSpace(u.target.Chars()) != "" {
		u.segments = nil // translated without regard to the segments
	}
	if len(u.segments) == 0 {
		record := r.record(n, "", u.source, u.target)
		u.readState(&record, nil)
		r.setSource(&record, newContent(translatable(n)).read(u.source))
		u.records = append(u.records, record)
	}
	definitions := u.sdlSegments()
	for _, marker := range u.segments {
		mid, name := marker.Attr("mid"), ""
		if len(u.segments) > 1 {
			name = mid
		}
		record := r.record(n, name, marker, targets[mid])
		u.readState(&record, definitions[sdlID(mid)])
		r.setSource(&record, newContent(translatable(n)).read(marker))
		u.records = append(u.records, record)
	}
	return u.records, u.fill
}

// markers returns the segment markers inside n.
func markers(n *xmltree.Node) (found []*xmltree.Node) {
	for mrk := range n.All("mrk") {
		if mrk.Attr("mtype") == "seg" {
			found = append(found, mrk)
		} else {
			found = append(found, markers(mrk)...)
		}
	}
	return found
}

func byAttr(name string, nodes []*xmltree.Node) map[string]*xmltree.Node {
	index := map[string]*xmltree.Node{}
	for _, n := range nodes {
		index[n.Attr(name)] = n
	}
	return index
}

// sdlSegments returns the elements in which Trados keeps each segment's state.
func (u *transUnit) sdlSegments() map[string]*xmltree.Node {
	return byAttr("id", slices.Collect(u.node.Child("seg-defs").All("seg")))
}

// sdlID returns the id under which Trados knows a marker: "1 a" for the split segment "1_x0020_a".
func sdlID(mid string) string { return strings.ReplaceAll(mid, "_x0020_", " ") }

func (u *transUnit) readState(record *format.Record, sdl *xmltree.Node) {
	switch state := u.target.Attr("state"); {
	case sdl != nil:
		record.SetStatus(cmp.Or(sdl.Attr("conf"), "draft"))
		record.Locked = sdl.Attr("locked") == "true"
	case state == "rejected" || strings.HasPrefix(u.target.Attr("state-qualifier"), "rejected"):
		record.Rejected = true
	case u.node.Attr("approved") == "yes" || state == "translated" || state == "signed-off" || state == "final":
		record.Confirmed = true
	default:
		record.Fuzzy = state == "new" || strings.HasPrefix(state, "needs-")
	}
}

func (u *transUnit) fill(fills []format.Fill) {
	slots, definitions := u.slots(), u.sdlSegments()
	filled := make([]bool, len(u.records))
	doubtful := false
	for _, f := range slices.Backward(fills) {
		slots[f.Record].SetText(f.Text)
		filled[f.Record], doubtful = true, doubtful || f.Doubtful
		mid := ""
		if len(u.segments) > 0 {
			mid = u.segments[f.Record].Attr("mid")
		}
		if sdl := definitions[sdlID(mid)]; sdl != nil {
			markSDL(sdl, f)
		} else {
			u.addMatch(mid, f)
		}
	}
	if len(definitions) > 0 {
		return
	}
	// One state serves all the segments, so it is that of the worst.
	for i, r := range u.records {
		open := r.Fuzzy || r.Rejected || r.Variants[1].Text.Blank()
		doubtful = doubtful || !filled[i] && open && !r.Locked && !r.Variants[0].Text.Blank()
	}
	state := "translated"
	if doubtful {
		state = "needs-review-translation"
	}
	u.target.SetAttr("state", state).SetAttr("state-qualifier", "leveraged-mt")
	if u.node.Attr("approved") == "yes" {
		u.node.SetAttr("approved", "no")
	}
}

// slots returns the element that holds each record's target, making those that are missing.
func (u *transUnit) slots() []*xmltree.Node {
	if u.target == nil {
		u.target = u.node.New("target").SetAttr("xml:space", u.source.Attr("xml:space"))
		cmp.Or(u.node.Child("seg-source"), u.source).InsertAfter(u.target)
	}
	if len(u.segments) == 0 {
		return []*xmltree.Node{u.target}
	}
	if len(markers(u.target)) == 0 {
		u.target.SetChildren(u.node.Child("seg-source").Clone().Children...)
		slots := markers(u.target)
		for i, slot := range slots {
			if r := u.records[i]; !r.Locked && !r.Variants[0].Text.Blank() {
				slot.SetChildren()
			}
		}
		return slots
	}
	existing := byAttr("mid", markers(u.target))
	slots := make([]*xmltree.Node, len(u.segments))
	for i, marker := range slices.Backward(u.segments) {
		if slots[i] = existing[marker.Attr("mid")]; slots[i] != nil {
			continue
		}
		slots[i] = marker.Clone().SetChildren()
		parent, at := u.target, len(u.target.Children)
		added := []*xmltree.Node{xmltree.Raw(" "), slots[i]}
		if i+1 < len(slots) {
			parent, at = slots[i+1].Parent, slices.Index(slots[i+1].Parent.Children, slots[i+1])
			slices.Reverse(added)
		}
		parent.SetChildren(slices.Insert(parent.Children, at, added...)...)
	}
	return slots
}

func markSDL(definition *xmltree.Node, f format.Fill) {
	level := "Translated"
	if f.Doubtful {
		level = "Draft"
	}
	definition.SetAttr("conf", level).SetAttr("origin", "mt").SetAttr("origin-system", origin).SetAttr("percent", strconv.Itoa(f.Percent()))
}

// addMatch records a fill as an alt-trans, the only place that XLIFF 1.2 has for a match quality.
func (u *transUnit) addMatch(mid string, f format.Fill) {
	for _, old := range slices.Collect(u.node.All("alt-trans")) {
		if old.Attr("origin") == origin && old.Attr("mid") == mid {
			old.Remove()
		}
	}
	match := u.node.New("alt-trans").SetAttr("mid", mid).SetAttr("match-quality", strconv.Itoa(f.Percent()))
	match.SetAttr("origin", origin).SetAttr("extradata", f.Status)
	u.target.InsertAfter(match.SetChildren(u.node.New("target").SetText(f.Text)))
}
