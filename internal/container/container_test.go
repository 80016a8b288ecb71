package container

import (
	"bytes"
	"encoding/gob"
	"maps"
	"testing"

	"pgregory.net/rapid"
)

func TestTableBehavesAsAMap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var table Table
		want := map[uint64]int32{}
		keys := rapid.OneOf(rapid.Uint64Range(0, 40), rapid.Uint64())
		for range rapid.IntRange(0, 200).Draw(t, "puts") {
			key, value := keys.Draw(t, "key"), rapid.Int32Range(0, 1000).Draw(t, "value")
			table.Put(key, value)
			want[key] = value
		}
		for key, value := range want {
			if got := table.Get(key); got != value {
				t.Fatalf("key %d has %d, want %d", key, got, value)
			}
		}
		key := keys.Draw(t, "other")
		if _, has := want[key]; has != (table.Get(key) >= 0) || table.Len != len(want) {
			t.Fatalf("key %d: the table and the map differ", key)
		}
	})
}

func TestATableNumbersItsKeysAfreshOnceCleared(t *testing.T) {
	var table Table
	for _, keys := range [][]uint64{{7, 0, 7, 1 << 40}, {1 << 40, 9, 1 << 40, 7}} {
		table.Clear()
		for _, key := range keys {
			table.Number(key)
		}
		want := map[uint64]int32{keys[0]: 0, keys[1]: 1, keys[3]: 2}
		if got := maps.Collect(table.All()); !maps.Equal(got, want) {
			t.Errorf("%v are numbered %v", keys, got)
		}
	}
}

func TestNamesSurviveStoring(t *testing.T) {
	var names, loaded Names
	words := []string{"", "ull", "ull+", "été"}
	for range 2 {
		for want, word := range words {
			if got := names.Add(word); int(got) != want {
				t.Errorf("%q is number %d, want %d", word, got, want)
			}
		}
	}
	var b bytes.Buffer
	if err := gob.NewEncoder(&b).Encode(&names); err != nil {
		t.Fatal(err)
	}
	if err := gob.NewDecoder(&b).Decode(&loaded); err != nil {
		t.Fatal(err)
	}
	for want, word := range words {
		if got := loaded.Find(word); int(got) != want || loaded.Name(got) != word {
			t.Errorf("%q was loaded as number %d, want %d", word, got, want)
		}
	}
	if got := loaded.Find("ul"); got != -1 {
		t.Errorf("a name that was never added is number %d", got)
	}
}
