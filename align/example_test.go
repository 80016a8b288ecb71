package align_test

import (
	"fmt"

	"github.com/alewright/alewright/align"
)

func ExampleSentences() {
	coat := align.Item{
		Source: []string{"The Oslo coat.", "It has 4 pockets.", "It has 6 buttons.", "Wash it at 30 °C."},
		Target: []string{"Le manteau Oslo.", "Il a 4 poches et 6 boutons.", "Lavez-le à 30 °C."},
	}
	for _, bead := range align.Sentences([]align.Item{coat}, align.Options{}).Beads[0] {
		fmt.Println(coat.Source[bead.Source.Start:bead.Source.End], coat.Target[bead.Target.Start:bead.Target.End])
	}
	// Output:
	// [The Oslo coat.] [Le manteau Oslo.]
	// [It has 4 pockets. It has 6 buttons.] [Il a 4 poches et 6 boutons.]
	// [Wash it at 30 °C.] [Lavez-le à 30 °C.]
}
