package desk

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/alewright/alewright/cmd/internal/trial"
)

// Meter is how much of a catalogue the approved grammar covers.
type Meter struct {
	Name string `json:"name"` // of the catalogue; empty for the latest past sentences
	trial.Coverage
	Start int  `json:"start"` // the sentences covered when it was first measured
	Stale bool `json:"stale"` // a newer reading is on its way
}

// catalogue is the text that the meter measures.
type catalogue struct {
	name  string
	texts []string
}

type meter struct {
	wake alarm

	mu        sync.Mutex
	chosen    *catalogue // nil until a translator chooses one
	reading   Meter
	measured  *catalogue
	material  string           // of the view that was measured
	sentences *trial.Catalogue // of measured
}

// standIns is how many of the latest past sentences are measured until a catalogue is chosen.
const standIns = 1000

// SetCatalogue chooses the text that the meter measures, and in which new words are looked for.
func (d *Desk) SetCatalogue(name string, texts []string) error {
	if !slices.ContainsFunc(texts, func(text string) bool { return strings.TrimSpace(text) != "" }) {
		return fmt.Errorf("%s: has no text in %s", name, d.from)
	}
	d.meter.mu.Lock()
	defer d.meter.mu.Unlock()
	d.meter.chosen = &catalogue{name, texts}
	return nil
}

// Direction returns the desk's languages.
func (d *Desk) Direction() (from, to string) { return d.from, d.to }

func (m *meter) catalogue() *catalogue {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.chosen
}

func (m *meter) read(v *view) Meter {
	m.mu.Lock()
	defer m.mu.Unlock()
	reading := m.reading
	if reading.Stale = m.material != v.material || m.measured != m.chosen; reading.Stale {
		m.wake.ring()
	}
	return reading
}

// measure brings the meter up to date. A project that cannot be read is reported by [Desk.State].
func (d *Desk) measure(ctx context.Context) {
	m := &d.meter
	v, err := d.now()
	if err != nil || !m.read(v).Stale {
		return
	}
	m.mu.Lock()
	chosen, sentences, reading := m.chosen, m.sentences, m.reading
	fresh := chosen != m.measured || sentences == nil
	m.mu.Unlock()
	if fresh {
		text := chosen
		if text == nil {
			if text, err = v.latestSources(); err != nil {
				return
			}
		}
		reading.Name, sentences = text.name, trial.NewCatalogue(text.texts, v.from)
	}
	var material string
	err = d.try(ctx, func(v *view, grammar *trial.Grammar, _ *shelf) (err error) {
		material = v.material
		reading.Coverage, err = grammar.Coverage(ctx, sentences)
		return err
	})
	if err != nil {
		return
	}
	if fresh {
		reading.Start = reading.Covered
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.measured, m.sentences, m.reading, m.material = chosen, sentences, reading, material
}

func (v *view) latestSources() (*catalogue, error) {
	s, err := v.shelf()
	if err != nil {
		return nil, err
	}
	latest := &catalogue{}
	for _, p := range s.pairs[max(0, len(s.pairs)-standIns):] {
		latest.texts = append(latest.texts, p.Source)
	}
	return latest, nil
}
