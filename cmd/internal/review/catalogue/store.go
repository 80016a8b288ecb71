package catalogue

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

// This file keeps a catalogue in a folder of the project: a copy of the file, how to read it, and the confirmations.

const settingsFile, logFile = "catalogue.json", "confirmed.jsonl"

// Settings say what a file is called, and how to read it.
type Settings struct {
	Name      string `json:"name"`
	Overwrite bool   `json:"overwrite,omitempty"` // its own translations are to be replaced

	Format       corpora.Format `json:"format,omitempty"`
	Encoding     string         `json:"encoding,omitempty"`
	Delimiter    rune           `json:"delimiter,omitempty"`
	Sheet        string         `json:"sheet,omitempty"`
	SourceColumn string         `json:"source_column,omitempty"`
	TargetColumn string         `json:"target_column,omitempty"`
	NoHeader     bool           `json:"no_header,omitempty"`
}

// Options returns those of package corpora.
func (s Settings) Options() corpora.Options {
	return corpora.Options{
		Format: s.Format, Encoding: s.Encoding, Delimiter: s.Delimiter, Sheet: s.Sheet,
		SourceColumn: s.SourceColumn, TargetColumn: s.TargetColumn, NoHeader: s.NoHeader,
	}
}

// An Upload is a file to work on.
type Upload struct {
	Settings
	Content []byte `json:"content"`
}

// store is a catalogue's folder, and the content of its settingsFile.
type store struct {
	Settings
	From string `json:"from"`
	To   string `json:"to"`
	Copy string `json:"copy"` // the name of the file in the folder

	project, dir string
}

var unsafeInName = regexp.MustCompile(`[^\pL\pM\pN._-]+`)

// Open keeps a file in the project in dir, and returns it as a catalogue. What was confirmed for its
// sentences under the same name still holds. Under a new name it takes over the confirmations of a
// catalogue, if it has most of those sentences.
func Open(ctx context.Context, dir string, from, to *token.Language, u Upload) (*Catalogue, error) {
	u.Name = filepath.Base(u.Name)
	safe := unsafeInName.ReplaceAllString(u.Name, "_")
	s := &store{
		Settings: u.Settings, From: from.Code, To: to.Code, Copy: fmt.Sprintf("%.4x-%s", sha256.Sum256(u.Content), safe),
		project: dir, dir: filepath.Join(dir, project.WorkDir, safe+"."+from.Code+"-"+to.Code),
	}
	old, _ := readStore(dir, s.dir) // if it is missing or broken, this one takes its place
	if err := os.MkdirAll(s.dir, 0o777); err != nil {
		return nil, err
	}
	c := newCatalogue(s, from, to)
	err := s.write(s.Copy, u.Content)
	if err == nil {
		err = c.load(ctx)
	}
	if err == nil && old == nil {
		err = c.inherit()
	}
	if err == nil {
		settings, _ := json.MarshalIndent(s, "", "  ") // strings always encode
		err = s.write(settingsFile, append(settings, '\n'))
	}
	switch {
	case err != nil && (old == nil || old.Copy != s.Copy):
		_, _ = os.Remove(s.path(s.Copy)), os.Remove(s.dir) // the folder stays if it holds anything
	case err == nil && old != nil && old.Copy != s.Copy:
		_ = os.Remove(s.path(old.Copy)) // a copy that is left only takes room
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

// Resume returns the catalogue that was last opened between two languages, or nil if there is none.
func Resume(ctx context.Context, dir string, from, to *token.Language) (*Catalogue, error) {
	var latest *store
	var opened time.Time
	for _, s := range stores(dir, from.Code, to.Code) {
		if info, err := os.Stat(s.path(settingsFile)); err == nil && info.ModTime().After(opened) {
			latest, opened = s, info.ModTime()
		}
	}
	if latest == nil {
		return nil, nil
	}
	c := newCatalogue(latest, from, to)
	if err := c.load(ctx); err != nil {
		return nil, err
	}
	return c, nil
}

// Touched reports whether anything has ever been confirmed under the catalogue's name.
func (c *Catalogue) Touched() bool {
	_, err := os.Stat(c.store.path(logFile))
	return err == nil
}

// Upload returns the file as it was opened.
func (c *Catalogue) Upload() (Upload, error) {
	content, err := os.ReadFile(c.store.path(c.store.Copy))
	return Upload{c.store.Settings, content}, err
}

func (c *Catalogue) load(ctx context.Context) error {
	if err := c.read(ctx); err != nil {
		return err
	}
	log, err := c.store.readLog()
	c.standing = newConfirmations(log)
	c.refresh(func(*row) bool { return true })
	return err
}

// inherit copies the confirmations of the catalogue of which this one seems to be a new version.
func (c *Catalogue) inherit() error {
	has := make(map[string]bool, len(c.rows))
	for i := range c.rows {
		has[c.rows[i].Source] = true
	}
	var best []*confirmation
	for _, other := range stores(c.store.project, c.from.Code, c.to.Code) {
		log, _ := other.readLog() // its faults show when it is opened
		all := standing(log)
		var shared []*confirmation
		for _, confirmed := range all {
			if has[confirmed.Source] {
				shared = append(shared, confirmed)
			}
		}
		if 2*len(shared) > len(all) && len(shared) > len(best) {
			best = shared
		}
	}
	if len(best) == 0 || len(c.standing.log) > 0 {
		return nil
	}
	if err := c.store.append(best...); err != nil {
		return err
	}
	c.standing = newConfirmations(best)
	c.refresh(func(*row) bool { return true })
	return nil
}

func stores(dir, from, to string) (found []*store) {
	folders, _ := os.ReadDir(filepath.Join(dir, project.WorkDir)) // a project need not have it
	for _, folder := range folders {
		if s, err := readStore(dir, filepath.Join(dir, project.WorkDir, folder.Name())); err == nil && s.From == from && s.To == to {
			found = append(found, s)
		}
	}
	return found
}

func readStore(projectDir, dir string) (*store, error) {
	s := &store{project: projectDir, dir: dir}
	data, err := os.ReadFile(s.path(settingsFile))
	if err == nil {
		err = json.Unmarshal(data, s)
	}
	if err != nil {
		return nil, err
	}
	s.Copy = filepath.Base(s.Copy)
	return s, nil
}

func (s *store) path(name string) string { return filepath.Join(s.dir, name) }

func (s *store) write(name string, data []byte) error {
	// The name of the file in the making keeps a .gz from being compressed again.
	part := s.path(name + ".new")
	if err := cmdline.WriteFile(part, func(w io.Writer) error { _, err := w.Write(data); return err }); err != nil {
		return err
	}
	return os.Rename(part, s.path(name))
}

func (s *store) open() (*corpora.File, error) { return corpora.Open(s.path(s.Copy), s.Options()) }

// fill does a job on the copy. An error calls it by the file's own name.
func (s *store) fill(ctx context.Context, w io.Writer, job corpora.Job) (tally corpora.Tally, err error) {
	file, err := s.open()
	if err == nil {
		tally, err = file.Fill(ctx, w, job)
	}
	if err != nil && ctx.Err() == nil {
		err = errors.New(strings.ReplaceAll(err.Error(), s.path(s.Copy), s.Name))
	}
	return tally, err
}

// readLog passes over a line that a crash cut short: the page never said that it was saved.
func (s *store) readLog() (log []*confirmation, err error) {
	data, err := os.ReadFile(s.path(logFile))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err := cmp.Or(err, project.ConflictMarker(s.path(logFile), data)); err != nil {
		return nil, err
	}
	for n, line := range strings.Split(strings.TrimPrefix(string(data), text.BOM), "\n") {
		c := &confirmation{}
		switch err := json.NewDecoder(strings.NewReader(line)).Decode(c); {
		case err == nil:
			log = append(log, c)
		case !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) && !strings.Contains(line, "\x00"):
			return nil, fmt.Errorf("%s:%d: this line is not a confirmation (%w); mend or delete it", s.path(logFile), n+1, err)
		}
	}
	return log, nil
}

// append returns once the confirmations are on the disk.
func (s *store) append(all ...*confirmation) error {
	var lines bytes.Buffer
	encoder := json.NewEncoder(&lines)
	encoder.SetEscapeHTML(false)
	for _, c := range all {
		if err := encoder.Encode(c); err != nil {
			return err
		}
	}
	return project.AppendLines(s.path(logFile), lines.Bytes())
}
