package rank

import (
	"bytes"
	"testing"
)

// FuzzTunings checks that a model.toml that was read can be written, and then reads the same.
func FuzzTunings(f *testing.F) {
	f.Add(Tunings{"en>fr": Untuned()}.Bytes())
	f.Add([]byte("\uFEFF['sv>fi']\r\npairs = 400\r\nhalf_life = 0.25\r\nweights = {unheard = 1e3}\r\n"))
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
