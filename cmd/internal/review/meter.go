package review

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
)

// Meter is how much of a catalogue the approved grammar covers.
type Meter struct {
	Name string `json:"name"` // of the catalogue; empty for the latest past sentences
	Coverage
	Start int  `json:"start"` // the sentences covered when it was first measured
	Stale bool `json:"stale"` // a newer reading is on its way
}

// meterText is the text that the meter measures.
type meterText struct {
	name  string
	texts []string
}

// meter keeps the latest measurement, which is made in the background.
type meter struct {
	wake alarm

	mu       sync.Mutex
	chosen   *meterText // nil until a translator chooses one
	latest   measurement
	failure  error  // of the latest attempt
	failedOn string // the material of that attempt's view
}

// measurement is a reading, with what it was made of.
type measurement struct {
	reading   Meter
	chosen    *meterText
	sentences *testCatalogue // of chosen, or else of the latest past sentences
	material  string         // of the view
}

// standIns is how many of the latest past sentences are measured until a catalogue is chosen.
const standIns = 1000

// SetCatalogue chooses the text that the meter measures, and in which new words are looked for.
func (sess *Session) SetCatalogue(name string, texts []string) error {
	if !slices.ContainsFunc(texts, func(text string) bool { return strings.TrimSpace(text) != "" }) {
		return fmt.Errorf("%s: has no text in %s", name, sess.from)
	}
	sess.meter.mu.Lock()
	defer sess.meter.mu.Unlock()
	sess.meter.chosen = &meterText{name, texts}
	return nil
}

func (m *meter) catalogue() *meterText {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.chosen
}

// read returns the latest reading, which is stale if the view or the catalogue is not the one measured.
func (m *meter) read(v *view) Meter {
	m.mu.Lock()
	defer m.mu.Unlock()
	reading := m.latest.reading
	reading.Stale = m.latest.material != v.material || m.latest.chosen != m.chosen
	return reading
}

// fault returns why a view could not be measured, if it was tried.
func (m *meter) fault(v *view) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.failedOn != v.material {
		return nil
	}
	return m.failure
}

// measure brings the meter up to date. [Session.State] reports what prevents that, and asks again.
func (sess *Session) measure(ctx context.Context) {
	m := &sess.meter
	v, err := sess.now()
	if err != nil || !m.read(v).Stale {
		return
	}
	m.mu.Lock()
	chosen, previous := m.chosen, m.latest
	m.mu.Unlock()

	next, err := sess.measureAfter(ctx, previous, chosen)

	m.mu.Lock()
	defer m.mu.Unlock()
	m.failure, m.failedOn = err, v.material
	if err == nil {
		m.latest = next
	}
}

// measureAfter measures a catalogue. If it is that of the previous measurement, the sentences and the start are kept.
func (sess *Session) measureAfter(ctx context.Context, previous measurement, chosen *meterText) (measurement, error) {
	next := previous
	isFirst := previous.sentences == nil || previous.chosen != chosen
	err := sess.withGrammar(ctx, func(v *view, grammar *testGrammar, bankPairs *bankPairs) (err error) {
		if isFirst {
			text := cmp.Or(chosen, bankPairs.latestSources())
			next = measurement{reading: Meter{Name: text.name}, chosen: chosen, sentences: newTestCatalogue(text.texts, v.from)}
		}
		next.material = v.material
		next.reading.Coverage, err = grammar.Coverage(ctx, next.sentences)
		return err
	})
	if isFirst {
		next.reading.Start = next.reading.Covered
	}
	return next, err
}

// latestSources stands in for a catalogue until one is chosen.
func (s *bankPairs) latestSources() *meterText {
	latest := &meterText{}
	for _, p := range s.pairs[max(0, len(s.pairs)-standIns):] {
		latest.texts = append(latest.texts, p.Source)
	}
	return latest
}
