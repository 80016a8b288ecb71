package review

import (
	"slices"

	"github.com/alewright/alewright/cmd/internal/review/concordance"
)

// Search is a question to the concordance.
type Search struct {
	Text        string  `json:"text"`
	Lang        string  `json:"lang"`        // empty for whichever has more of it
	Translation *string `json:"translation"` // only the sentences that translate it so
	Limit       int     `json:"limit"`
}

// Found is the concordance's answer.
type Found struct {
	concordance.Result
	More int `json:"more"` // lines beyond the limit
}

// Search looks for a text in past translations.
func (sess *Session) Search(q Search) (found Found, err error) {
	v, err := sess.now()
	if err != nil {
		return found, err
	}
	s, err := v.bankPairs()
	if err != nil {
		return found, err
	}
	bitext := concordance.Bitext{From: v.from, To: v.to, Pairs: s.pairs}
	if q.Lang == "" {
		found.Result = bitext.Either(q.Text)
	} else {
		found.Result = bitext.Search(q.Text, q.Lang == sess.to)
	}
	if q.Translation != nil {
		found.Lines = slices.DeleteFunc(found.Lines, func(l concordance.Line) bool { return !slices.Contains(l.Translations, *q.Translation) })
	}
	found.Lines, found.More = page(found.Lines, q.Limit)
	return found, nil
}
