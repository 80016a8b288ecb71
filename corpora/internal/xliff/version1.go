package xliff

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xmltree"
)

// needsReview is the state of a translation that a translator should look at.
const needsReview = "needs-review-translation"

// A transUnit is a unit of XLIFF 1.2.
type transUnit struct {
	node, source, target *xmltree.Node   // target may be nil
	segments             []*xmltree.Node // the markers in seg-source; none if the unit is taken whole
	records              []format.Record
}

func (r *reader) transUnit(n *xmltree.Node) ([]format.Record, func([]format.Fill)) {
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
		for context := range n.All("context") {
			record.SetProperty(context.Attr("context-type"), context.Chars())
		}
		r.setSource(&record, newContent(translatable(n)).read(u.source))
		u.records = append(u.records, record)
	}
	definitions, drafts, several := u.sdlSegments(), u.drafts(), len(u.segments) > 1
	for _, marker := range u.segments {
		mid, name := marker.Attr("mid"), ""
		if several {
			name = mid
		}
		record := r.record(n, name, marker, targets[mid])
		sdl := definitions[sdlID(mid)]
		u.readState(&record, sdl)
		record.MayBeFinished = several && sdl == nil && !u.provisional(marker, targets[mid], drafts[mid])
		r.setSource(&record, newContent(translatable(n)).read(marker))
		u.records = append(u.records, record)
	}
	r.limit(n, u.records, strings.Repeat(" ", max(len(u.segments)-1, 0)))
	return u.records, u.fill
}

// drafts returns the matches in which an earlier filling recorded its doubtful segments, by their mid.
func (u *transUnit) drafts() map[string]*xmltree.Node {
	return byAttr("mid", slices.DeleteFunc(slices.Collect(u.node.All("alt-trans")), func(match *xmltree.Node) bool {
		return match.Attr("origin") != origin || match.Child("target").Attr("state") != needsReview
	}))
}

// provisional reports whether a segment's target is surely no translator's work: it is still
// our own draft, or a copy of the source in a unit that awaits translation.
func (u *transUnit) provisional(source, target, draft *xmltree.Node) bool {
	if target == nil || draft != nil && target.Inner() == draft.Child("target").Inner() {
		return true
	}
	state := u.target.Attr("state")
	return (state == "new" || state == "needs-translation") && target.Inner() == source.Inner()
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
