package project

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func fails(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want one with %q", err, want)
	}
}

// files is the content of a folder. A folder's own name ends in a slash.
type files map[string]string

func (f files) write(t *testing.T, dir string) string {
	t.Helper()
	for name, text := range f {
		check(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), folderPermissions))
		check(t, os.WriteFile(filepath.Join(dir, name), []byte(text), filePermissions))
	}
	return dir
}

func (f files) open(t *testing.T) *Project {
	t.Helper()
	return open(t, f.write(t, t.TempDir()))
}

func open(t *testing.T, dir string) *Project {
	t.Helper()
	p, err := Open(dir)
	check(t, err)
	return p
}

func contentOf(t *testing.T, dir string) files {
	t.Helper()
	found := files{}
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			found[name+"/"] = ""
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		found[name] = string(data)
		return err
	}))
	return found
}

const rows = "pos\tclass\ten\tfr\tsv\nnoun\tgarment\tskirt\tjupe\tkjol\n"

func TestOpen(t *testing.T) {
	p := files{
		"lexicon.tsv": rows, "grammar/learned/a.ale": "[a [en a] [fi b]]", "grammar/z.ale": "[z [en (A){garment}] [se (A)]]",
		"grammar/.#z.ale": "an editor's lock", "grammar/notes.txt": "no grammar",
	}.open(t)
	grammar, err := p.Grammar()
	check(t, err)
	same(t, []string{grammar[0].Name, grammar[1].Name}, []string{"grammar/z.ale", "grammar/learned/a.ale"})
	languages, err := p.Languages()
	check(t, err)
	same(t, languages, []string{"en", "fr", "sv", "fi"})
	if _, err := p.ReadFile(ModelFile); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("reading a missing file gave %v", err)
	}

	same(t, p.Changed(), false)
	files{"grammar/new.ale": "[n [en {nuon}]]"}.write(t, p.Dir)
	same(t, p.Changed(), true)
	_, err = open(t, p.Dir).Grammar()
	fails(t, err, `grammar/new.ale:1:9: unknown feature "nuon"`)
}

func TestOpenRefuses(t *testing.T) {
	for want, folder := range map[string]files{
		"no alewright project here":                    {"past.tsv": ""},
		"the project has format 2":                     {SettingsFile: "format = 2\nlanguages = 7\n"},
		`2:1: unknown setting "langauges"; did you`:    {SettingsFile: "format = 1\nlangauges = []\n"},
		"it belongs under [thresholds]":                {SettingsFile: "min_confidence = 0.5\n"},
		"alewright.toml:1:":                            {SettingsFile: "languages = [en]\n"},
		"min_confidence is 90, and must be a probabil": {SettingsFile: "[thresholds]\nmin_confidence = 90\n"},
	} {
		_, err := Open(folder.write(t, t.TempDir()))
		fails(t, err, want)
	}
}

func TestSettingsFaultsAreWordedForPeople(t *testing.T) {
	for text, want := range map[string]string{
		"format = \"1\"":                       "alewright.toml:1:10: this value must be a whole number",
		"languages = 'en'":                     "alewright.toml:1:13: this value must be a list",
		"# ours\nformat =\u00a01":              "alewright.toml:2:9: this is a no-break space",
		"[thresholds]\rmin_confidence = 'a'\r": "alewright.toml:2:18: this value must be a number",
	} {
		_, err := parseSettings([]byte(text))
		fails(t, err, want)
	}
}

func TestDirection(t *testing.T) {
	p := files{SettingsFile: `languages = ["sv", "fi", "en-GB"]`, "lexicon.tsv": "fr\njupe\n"}.open(t)
	for typed, want := range map[[2]string][2]string{
		{}: {"sv", "fi"}, {"fi", ""}: {"fi", "sv"}, {"", "sv"}: {"fi", "sv"}, {"se", "EN"}: {"sv", "en-GB"}, {"fr_CA", ""}: {"fr", "sv"},
	} {
		from, to, err := p.Direction(typed[0], typed[1])
		check(t, err)
		same(t, [2]string{from, to}, want)
	}
	_, _, err := p.Direction("de", "")
	fails(t, err, `unknown language "de": the project has sv, fi, en-GB, fr`)
	_, _, err = p.Direction("en", "en-GB")
	fails(t, err, "both en-GB")
	for typed, want := range map[string]string{"": "sv", "en_gb": "en-GB", "FR": "fr"} {
		got, err := p.Match(typed)
		check(t, err)
		same(t, got, want)
	}
}

func TestSettingsKeepHandEdits(t *testing.T) {
	for before, after := range map[string]string{
		"# ours\nformat = 1\nlanguages = [ \"sv\" ] # for now\n\n[habits.sv]\nordinals = true # 3. maj\n\n[thresholds]\nmin_confidence=0.90\n": "" +
			"# ours\nformat = 1\nlanguages = ['sv', 'fi'] # for now\n\n[habits.sv]\nordinals = true # 3. maj\nabbreviations = ['stl.']\n\n[thresholds]\nmin_confidence=0.90\n",
		"\uFEFFlanguages = [\"sv\", \"fi\"]\r\n": "languages = [\"sv\", \"fi\"]\r\nformat = 1\r\n\r\n[habits.sv]\r\nabbreviations = ['stl.']\r\n",
		"# inline\nhabits = {sv = {ordinals = true}}": "" +
			"# inline\nformat = 1\nlanguages = ['sv', 'fi']\n\n[habits]\n[habits.sv]\nabbreviations = ['stl.']\nordinals = true\n",
	} {
		dir := files{SettingsFile: before}.write(t, t.TempDir())
		check(t, Update(t.Context(), dir, func(tx *Tx) error {
			s := tx.Settings
			s.AddLanguages("sv", "fi")
			s.Habits = map[string]token.Habits{"sv": s.Habits["sv"].Merge(token.Habits{Abbreviations: []string{"stl."}})}
			return tx.SetSettings(s)
		}))
		same(t, contentOf(t, dir)[SettingsFile], after)
		if got := open(t, dir).Language("sv-FI").Abbreviations; !strings.Contains(strings.Join(got, " "), "stl.") {
			t.Errorf("sv-FI lacks the abbreviation of the settings: %v", got)
		}
	}
}

func TestCache(t *testing.T) {
	p, builds := files{"lexicon.tsv": rows}.open(t), 0
	get := func(key string, wantBuilds int) {
		t.Helper()
		data, err := p.Cached("en/fr", key, func() ([]byte, error) { builds++; return []byte("model " + key), nil })
		check(t, err)
		same(t, string(data), "model "+key)
		same(t, builds, wantBuilds)
	}
	get("a", 1)
	get("a", 1)
	get("b", 2)
	const name = "cache/en%2Ffr.bin"
	whole := contentOf(t, p.Dir)[name]
	for _, damaged := range []string{"", whole[:len(whole)-1], whole[:len(whole)-1] + "c", whole[:len(whole)-9]} {
		files{name: damaged}.write(t, p.Dir)
		get("b", builds+1)
		get("b", builds)
	}
	// A file in the folder's place stops even root from storing anything.
	check(t, os.RemoveAll(p.path(CacheDir)))
	files{CacheDir: ""}.write(t, p.Dir)
	get("b", builds+1)
	same(t, p.Changed(), false)
}

func TestFingerprintsFollowTheirParts(t *testing.T) {
	dir := files{"lexicon.tsv": rows}.write(t, t.TempDir())
	last := map[Part]string{}
	changed := func(change func(*Tx) error) (parts Part) {
		check(t, Update(t.Context(), dir, change))
		for _, part := range []Part{Files, Pairs, Queue} {
			now, err := open(t, dir).Fingerprint(part)
			check(t, err)
			if now != last[part] {
				parts, last[part] = parts|part, now
			}
		}
		return parts
	}
	changed(func(*Tx) error { return nil })
	same(t, changed(func(tx *Tx) error { return tx.WriteFile(ModelFile, []byte("a = 1")) }), Files)
	same(t, changed(addPair), Pairs)
	same(t, changed(logging(Decision{ID: "x", Action: Reject})), Queue)
	same(t, changed(func(tx *Tx) error { return tx.WriteFile("notes.txt", []byte("a")) }), 0)
}

func logging(decisions ...Decision) func(*Tx) error {
	return func(tx *Tx) error { _, err := tx.Log(decisions); return err }
}

func TestDecisions(t *testing.T) {
	t.Setenv("ALEWRIGHT_USER", "tester")
	// The first line was written by hand, and has no line end.
	dir := files{DecisionsFile: `{"action": "reject", "id": "a", "op": 4}`}.write(t, t.TempDir())
	check(t, Update(t.Context(), dir, logging(Decision{ID: "a", Action: Approve}, Decision{ID: "b", Action: Approve}, Decision{ID: "c", Action: Reject})))
	early := open(t, dir)
	check(t, Update(t.Context(), dir, logging(Decision{ID: "a", Action: Undo}, Decision{ID: "b", Action: Undo})))

	decided, err := open(t, dir).Decided()
	check(t, err)
	same(t, decided, map[string]Action{"a": Reject, "c": Reject})
	history, err := early.Decisions(func(d Decision) bool { return d.ID == "b" })
	check(t, err)
	same(t, history, []Decision{{Op: 5, ID: "b", Action: Approve, Time: history[0].Time, Who: "tester"}})

	decided, err = files{DecisionsFile: `{"op":1,"id":"a","action":"reject","who":""}` + "\r" + `{"op":2,"id":"b","action":"reject"}`}.open(t).Decided()
	check(t, err)
	same(t, decided, map[string]Action{"a": Reject, "b": Reject})
	_, err = files{DecisionsFile: "\xff\xfe{\x00"}.open(t).Decided()
	fails(t, err, "save it again as UTF-8")
	_, err = files{DecisionsFile: "\n<<<<<<< HEAD\n"}.open(t).Decided()
	fails(t, err, "decisions.jsonl:2: this is a conflict marker")
	_, err = files{DecisionsFile: "\napproved\n"}.open(t).Decided()
	fails(t, err, "decisions.jsonl:2: this line is not a decision")
}

func TestUndecided(t *testing.T) {
	entry := func(text string) candidate.Candidate {
		e, err := ale.ParseEntry(text)
		check(t, err)
		return candidate.Candidate{From: "en", To: "fr", Entry: e}
	}
	row := func(words ...lexicon.Word) candidate.Candidate {
		return candidate.Candidate{From: "en", To: "fr", Row: &lexicon.Row{Class: "garment", Words: words}}
	}
	skirt, rejected := lexicon.Word{Lang: "en", Text: "skirt"}, entry("[x [en no] [fr oui]]")
	p := files{
		"lexicon.tsv": rows, "grammar/a.ale": "[a.1 [sv (B) i (A)] [fr (B) en (A)] [en (A) (B)]]",
		DecisionsFile: `{"id": "` + rejected.Identify() + `", "action": "reject"}`,
	}.open(t)
	fresh := []candidate.Candidate{entry("[x [en (A) (B)] [fr (A) en (B)]]"), row(skirt, lexicon.Word{Lang: "fr", Text: "robe"})}
	left, err := p.Undecided([]candidate.Candidate{
		rejected, fresh[0], entry("[x [en (X) (Y)] [fr (Y) en (X)]]"), row(skirt, lexicon.Word{Lang: "fr", Text: "jupe"}), row(skirt), fresh[1],
	})
	check(t, err)
	fresh[0].ID, fresh[1].ID = fresh[0].Identify(), fresh[1].Identify()
	same(t, left, fresh)
}
