package edit

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/translate"
)

// FuzzRenames checks that a history is refused with a line, or else leaves entries that can be read.
func FuzzRenames(f *testing.F) {
	f.Add("\uFEFFaction\tname\tto\r\n# ours\r\nrename\tsaw-file\ttool\r\nmerge\ttool\tsaw-file\nrename-type\tclass\tkind")
	placed := regexp.MustCompile(`^renames\.tsv:[1-9]\d*: `)
	f.Fuzz(func(t *testing.T, history string) {
		dir := t.TempDir()
		check(t, os.WriteFile(filepath.Join(dir, project.SettingsFile), nil, 0o600))
		check(t, os.WriteFile(filepath.Join(dir, HistoryFile), []byte(history), 0o600))
		p, err := project.Open(dir)
		check(t, err)
		candidates := learned(t, "saw-file")
		if err := ApplyRenames(p, candidates); err != nil && !placed.MatchString(err.Error()) {
			t.Fatalf("an error without a place: %v", err)
		}
		_, err = ale.ParseEntry(candidates[1].Entry.String())
		check(t, err)
	})
}

// FuzzTermBase checks that a term base is refused with a line, or else leaves a project that can be
// read, and to which a second import adds nothing.
func FuzzTermBase(f *testing.F) {
	f.Add("en\tfr\tpos\tclass\tgender\tstatus\nwool\tlaine\tnoun\tfibre\tf\t\nskirt\tjupette\t\t\t\tforbidden\nT-shirt (men's)\ttee-shirt\n")
	f.Add(`<martif><termEntry><langSet xml:lang="en"><tig><term>wool</term></tig><tig><term>fleece</term><termNote type="administrativeStatus">deprecatedTerm</termNote></tig></langSet>` +
		`<langSet xml:lang="fr"><tig><term>laine</term><termNote type="grammaticalGender">feminine</termNote></tig></langSet></termEntry></martif>`)
	for _, code := range []string{"|n", "qq", "x-none", "und", "-"} {
		f.Add(`<martif><termEntry><langSet xml:lang="` + code + `"><tig><term>fleece</term><termNote type="status">deprecated</termNote></tig></langSet></termEntry></martif>`)
	}
	refused := regexp.MustCompile(`^[^:]+:[1-9]\d*: the term .* is not a language code; `)
	f.Fuzz(func(t *testing.T, terms string) {
		file, err := corpora.Open("-", corpora.Options{Stdin: strings.NewReader(terms)})
		check(t, err)
		var concepts []corpora.Concept
		for c, err := range file.Concepts("en", "fr") {
			if err != nil {
				return
			}
			concepts = append(concepts, c)
		}
		dir := t.TempDir()
		var done Imported
		add := func(tx *project.Tx) (err error) {
			done, err = Import(tx, concepts, "en")
			return err
		}
		if err := project.CreateOrUpdate(t.Context(), dir, add); err != nil {
			if !refused.MatchString(err.Error()) {
				t.Fatal(err)
			}
			return
		}
		_, err = translate.Open(update(t, dir, add), translate.Options{From: "en", To: "fr"})
		check(t, err)
		if done.Rows+done.Corrections > 0 {
			t.Fatalf("a second import did %+v", done)
		}
	})
}
