package learn

import (
	"maps"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/ingest"
	"github.com/alewright/alewright/internal/project/training"
	"github.com/alewright/alewright/internal/translate"
)

// ingest aligns the sentences of the units that the bank lacks, and adds them to it.
func (l *learner) ingest() error {
	if err := l.begin("align sentences"); err != nil {
		return err
	}
	b, err := l.tx.WriteBank()
	if err != nil {
		return err
	}
	if err := b.AddMessages(l.From, l.To, messagesOf(l.units)); err != nil {
		return err
	}
	units, err := l.unseen(b)
	l.summary.Known = len(l.units) - len(units)
	if err != nil || len(units) == 0 {
		return err
	}
	if err := l.observe(units); err != nil {
		return err
	}
	approved, err := translate.Approved(l.tx.Project, l.From, l.To)
	if err != nil {
		return err
	}
	aligned := ingest.AlignUnits(units, approved.From, approved.To, writtenTerms(approved))
	l.summary.Added, l.summary.Unpaired, l.summary.Unrelated = len(aligned.Pairs), aligned.Unpaired, aligned.Unrelated
	for _, p := range aligned.Pairs {
		if p.Confidence < training.MinConfidence {
			l.summary.Doubtful++
		}
	}
	past, err := b.Pairs(l.From, l.To)
	if err != nil {
		return err
	}
	l.summary.Warnings = ingest.Suspicions(aligned.Pairs, past)
	return b.AddPairs(aligned.Pairs)
}

// messagesOf returns the messages that their pairs alone would not give back: those with a context or plural forms.
func messagesOf(units []corpora.Unit) (messages []bank.Message) {
	for _, u := range units {
		if m := u.Message; m != nil && (m.Context != "" || m.PluralID != "") && len(m.Forms) > 0 {
			messages = append(messages, bank.Message{
				File: u.File, Item: u.ID, Line: u.Line, Plain: u.Target, Context: m.Context, ID: m.ID, PluralID: m.PluralID, Forms: m.Forms, Rule: m.Rule,
			})
		}
	}
	return messages
}

// unseen records the units of each file as seen, and returns those that were not.
func (l *learner) unseen(b *bank.Tx) ([]corpora.Unit, error) {
	var unseen []corpora.Unit
	for rest := l.units; len(rest) > 0; {
		var file []bank.Unit
		for _, u := range rest {
			if u.File != rest[0].File || len(file) > 0 && u.Line < rest[len(file)-1].Line {
				break
			}
			file = append(file, bank.Unit{Source: u.Source, Target: u.Target, Item: u.ID})
		}
		isNew, err := b.AddUnits(rest[0].File, l.From, l.To, file)
		if err != nil {
			return nil, err
		}
		for i := range file {
			if isNew[i] {
				unseen = append(unseen, rest[i])
			}
		}
		rest = rest[len(file):]
	}
	return unseen, nil
}

// observe adds the languages to the settings, with the habits that the units show for any that
// have none yet. Those that are there may have been edited, and are left alone.
func (l *learner) observe(units []corpora.Unit) error {
	settings := l.tx.Settings
	settings.AddLanguages(l.From, l.To)
	settings.Habits = maps.Collect(maps.All(settings.Habits))
	codes, habits := [2]string{l.From, l.To}, [2]token.Habits{}
	parallel.For(len(codes), func(side int) {
		var ok bool
		if habits[side], ok = settings.Habits[codes[side]]; ok {
			return
		}
		texts := make([]string, len(units))
		for i, u := range units {
			texts[i] = [...]string{u.Source, u.Target}[side]
		}
		habits[side] = l.tx.Language(codes[side]).Observe(texts)
	})
	settings.Habits[l.From], settings.Habits[l.To] = habits[0], habits[1]
	return l.tx.SetSettings(settings)
}
