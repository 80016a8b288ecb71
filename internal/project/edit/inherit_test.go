package edit

import (
	"testing"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

func TestANameOutlivesTheWordsThatItsClassWasNamedAfter(t *testing.T) {
	class := func(name string, words ...string) []candidate.Candidate {
		all := learned(t, name)
		all[1].Entry.Name = name + ".big"
		for _, word := range words {
			c := all[0]
			c.Row = &lexicon.Row{Class: name, Words: []lexicon.Word{{Lang: "en", Text: word}, {Lang: "fr", Text: word}}}
			all = append(all, c)
		}
		for i := range all {
			all[i].ID = all[i].Identify()
		}
		return all
	}
	dir := withCandidates(t, class("saw-file", "saw", "axe"))
	p := update(t, dir, func(tx *project.Tx) error { _, err := Rename(tx, "saw-file", "tool"); return err })
	for want, fresh := range map[string][]candidate.Candidate{
		"tool":     class("axe-drill", "axe", "drill", "saw"),
		"nail-pin": class("nail-pin", "nail", "pin", "axe"),
	} {
		check(t, ApplyRenames(p, fresh))
		if fresh[0].Row.Class != want || fresh[1].Entry.Name != want+".big" {
			t.Errorf("the class is %s and its entry %s, want %s", fresh[0].Row.Class, fresh[1].Entry.Name, want)
		}
	}
}
