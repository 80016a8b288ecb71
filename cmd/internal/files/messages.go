package files

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project/bank"
)

// This file gives back the messages of a bank: the translations that have a context or plural forms.

func corporaMessage(m bank.Message) corpora.Message {
	return corpora.Message{Context: m.Context, ID: m.ID, PluralID: m.PluralID, Forms: m.Forms, Rule: m.Rule}
}

// pastMessages returns a bank's messages for a job.
func pastMessages(b *bank.Bank, from, to string) ([]corpora.Message, error) {
	stored, err := b.Messages(from, to)
	messages := make([]corpora.Message, len(stored))
	for i, m := range stored {
		messages[i] = corporaMessage(m)
	}
	return messages, err
}

// bankUnits returns the pairs of a bank as units. The sentences of a message are one unit again.
func bankUnits(b *bank.Bank, from, to string) (units []corpora.Unit, err error) {
	pairs, pairsErr := b.Pairs(from, to)
	messages, err := b.Messages(from, to)
	if err := cmp.Or(pairsErr, err); err != nil {
		return nil, err
	}
	type origin struct {
		file, item string
		line       int
	}
	versions, given := map[origin][]*bank.Message{}, map[*bank.Message]bool{}
	for i, m := range slices.Backward(messages) {
		at := origin{m.File, m.Item, m.Line}
		versions[at] = append(versions[at], &messages[i])
	}
	for _, p := range pairs {
		u := corpora.Unit{ID: cmp.Or(p.Item, strconv.FormatInt(p.ID, 10)), Line: int(p.ID), Date: p.Date, Source: p.Source, Target: p.Target}
		if len(messages) > 0 {
			u.Message = new(corpora.Message) // so that a table has its columns for messages from the first row
		}
		candidates := versions[origin{p.File, p.Item, p.Line}]
		if i := slices.IndexFunc(candidates, func(m *bank.Message) bool { return strings.Contains(m.Plain, p.Target) }); i >= 0 {
			m := candidates[i]
			if given[m] {
				continue
			}
			given[m], *u.Message = true, corporaMessage(*m)
			u.Source, u.Target = strings.TrimSpace(m.ID), strings.TrimSpace(m.Forms[0])
			if m.PluralID != "" && len(m.Forms) == 1 { // the one form serves every number
				u.Source = strings.TrimSpace(m.PluralID)
			}
		}
		units = append(units, u)
	}
	return units, nil
}
