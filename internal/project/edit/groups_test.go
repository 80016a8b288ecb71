package edit

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/ale"
)

func TestLearnedEntriesAreRenamedWithTheirClasses(t *testing.T) {
	for _, test := range []struct{ why, grammar, want string }{
		{"the group and a slot's class", "[coat.wool.1 [en (A){wool} ^(B){coat}] [weight 0.9]]", "[garment.fabric.1 "},
		{"a word that is spelled like a class", "[coat.wool.1 [en wool ^(B){coat}] [weight 0.9]]", "[garment.wool.1 "},
		{"a hand-written entry", "[coat.in.1 [en ^(B){coat} in]]", "[coat.in.1 "},
		{"a group that is referred to", "[coat.in.1 [en ^(B){coat} in] [weight 0.9]] [own [en a coat.in]]", "[coat.in.1 "},
		{"a name that is taken", "[coat.in.1 [en ^(B){coat} in] [weight 0.9]] [garment.in.1 [en in]]", "[garment.in.2 "},
	} {
		file, err := ale.Parse("test.ale", []byte(test.grammar))
		if err != nil {
			t.Fatal(err)
		}
		n := naming{values: map[string]string{"coat": "garment", "wool": "fabric"}}
		if got, _ := n.source(file, n.entryNames([]*ale.File{file})); !strings.HasPrefix(got, test.want) {
			t.Errorf("%s: got %s, want it to start with %s", test.why, got, test.want)
		}
	}
}
