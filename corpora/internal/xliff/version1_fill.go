package xliff

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
)

// fill writes the targets of some segments, with their state and match quality.
func (u *transUnit) fill(fills []format.Fill) {
	slots, definitions := u.slots(), u.sdlSegments()
	doubtful := format.LeaveWork(u.records, fills)
	for _, f := range slices.Backward(fills) {
		slots[f.Record].SetText(f.Text)
		doubtful = doubtful || f.Doubtful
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
	state := "translated"
	if doubtful { // one state serves all the segments, so it is that of the worst
		state = needsReview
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
// It takes the place of the one from an earlier filling.
func (u *transUnit) addMatch(mid string, f format.Fill) {
	match := u.node.New("alt-trans").SetAttr("mid", mid).SetAttr("match-quality", strconv.Itoa(f.Percent()))
	match.SetAttr("origin", origin).SetAttr("extradata", f.Status)
	target := u.node.New("target").SetText(f.Text)
	if f.Doubtful && len(u.segments) > 1 {
		target.SetAttr("state", needsReview) // the unit's state cannot say which segment it is about
	}
	match.SetChildren(target)
	for old := range u.node.All("alt-trans") {
		if old.Attr("origin") == origin && old.Attr("mid") == mid {
			old.InsertAfter(match)
			old.Remove()
			return
		}
	}
	u.target.InsertAfter(match)
}
