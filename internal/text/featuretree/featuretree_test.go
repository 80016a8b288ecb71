package featuretree

import (
	"slices"
	"testing"

	"github.com/alewright/alewright/engine/lexicon"
)

func class(value, parent string) lexicon.Feature {
	return lexicon.Feature{Value: value, Type: Class, Parent: parent}
}

func TestValuesNeedNoLineOfTheirOwn(t *testing.T) {
	saw := class("saw", "tool")
	saw.Line = 2
	tree := Of(lexicon.Tables{Features: []lexicon.Feature{saw}, Rows: []lexicon.Row{{POS: "noun", Class: "saw"}, {Class: "wood"}}})
	if got, want := tree.Values(), []string{"noun", "saw", "tool", "wood"}; !slices.Equal(got, want) {
		t.Errorf("the values are %q, want %q", got, want)
	}
	if got, want := tree.Lineage("saw"), []lexicon.Feature{class("tool", ""), class("saw", "tool")}; !slices.Equal(got, want) {
		t.Errorf("saw needs %v, want %v", got, want)
	}
	for pair, want := range map[[2]string]bool{{"saw", "tool"}: true, {"saw", "saw"}: true, {"tool", "saw"}: false, {"saw", ""}: false, {"", ""}: false} {
		if tree.Under(pair[0], pair[1]) != want {
			t.Errorf("Under(%q, %q) = %v", pair[0], pair[1], !want)
		}
	}
}

func TestAParentThatClosesACircleIsDropped(t *testing.T) {
	tree := Tree{}
	tree.Add(class("saw", "tool"), class("tool", "saw"), class("wood", "wood"))
	if tree["saw"].Parent != "tool" || tree["tool"].Parent != "" || tree["wood"].Parent != "" {
		t.Errorf("got %v", tree)
	}
}
