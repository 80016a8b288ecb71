package concordance

import (
	"fmt"

	"github.com/alewright/alewright/internal/project"
)

// Open reads the past translations of the project in dir. Empty languages default to the project's.
func Open(dir, from, to string) (b Bitext, err error) {
	p, err := project.Open(dir)
	if err != nil {
		return b, err
	}
	if from, to, err = p.Direction(from, to); err != nil {
		return b, err
	}
	b.From, b.To = p.Language(from), p.Language(to)
	if b.Pairs, err = p.Bank().Pairs(from, to); err == nil && len(b.Pairs) == 0 {
		err = fmt.Errorf("the bank has no past translations between %s and %s; add some with 'alewright learn FILE'", from, to)
	}
	return b, err
}
