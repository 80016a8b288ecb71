package rank

import (
	"bytes"
	"strings"
	"testing"
)

// FuzzTunings checks that a model.toml that was read can be written, and then reads the same.
func FuzzTunings(f *testing.F) {
	f.Add(Tunings{"en>fr": Untuned()}.Bytes())
	f.Add([]byte("\uFEFF['sv>fi']\r\npairs = 400\r\nhalf_life = 0.25\r\nweights = {unheard = 1e3}\r\n"))
	f.Add([]byte(`["en>\u0007"]`)) // Go and TOML spell this character differently
	f.Fuzz(func(t *testing.T, data []byte) {
		tunings, err := ParseTunings(data)
		if err != nil {
			return
		}
		written := tunings.Bytes()
		if again, err := ParseTunings(written); err != nil || !bytes.Equal(again.Bytes(), written) {
			t.Fatalf("%s\nbecame\n%s\n%v", written, again.Bytes(), err)
		}
	})
}

func TestABrokenTuningNamesItsLine(t *testing.T) {
	if _, err := ParseTunings([]byte("['en>fr']\n<<<<<<< ours\n")); err == nil || !strings.HasPrefix(err.Error(), "line 2: ") {
		t.Errorf("got %v", err)
	}
}
