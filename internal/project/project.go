// Package project reads and changes a project folder.
//
// A folder goes in, and its settings, grammar, tables, decisions and bank come out. [Open] takes
// a consistent snapshot without a lock and parses each part when it is first asked for. [Update]
// changes any of them in one transaction, by a lock, a journal and renames. docs/project.md
// describes the files.
package project

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/internal/project/bank"
)

// The files of a project, besides the tables that package lexicon names. Names are relative to
// its folder, with forward slashes on every system.
const (
	GrammarDir    = "grammar"
	LearnedDir    = "grammar/learned"
	SettingsFile  = "alewright.toml"
	ModelFile     = "model.toml"
	DecisionsFile = "decisions.jsonl"
	BankFile      = "bank.db"
	CacheDir      = "cache"
	WorkDir       = "work" // catalogues in progress, and the drafts that were handed out
)

// ErrNotProject is the cause of opening a folder that holds none of a project's files.
var ErrNotProject = errors.New("no alewright project here")

// Project is a folder's readable files and decisions as they were at one moment. The bank is read
// when it is asked. A Project holds no file open and is safe for concurrent use. What its methods
// return is shared between callers, and must not be changed.
type Project struct {
	Dir      string
	Settings Settings

	listing listing
	files   map[string][]byte // the readable files: grammar, tables, settings and model
	bank    *bank.Bank
	parsed  parsed
	syntax  map[string]*ale.File // the grammar files parsed so far; a write to one leaves the others valid
	log     func() (*logIndex, error)
}

// Open reads the project in dir. A change that a crash interrupted is first finished or taken back.
func Open(dir string) (*Project, error) {
	for start := time.Now(); ; time.Sleep(pollEvery) {
		if err := settle(dir); err != nil {
			return nil, err
		}
		p, err := snapshot(dir)
		// A commit that overlapped the reading has either its journal or a changed file to show for it.
		if !hasJournal(dir) && !p.Changed() {
			if err == nil && len(p.listing) == 0 {
				err = notProject(dir)
			}
			if err != nil {
				return nil, err
			}
			return p, nil
		}
		if time.Since(start) > readerPatience {
			return nil, fmt.Errorf("%s: %w", dir, ErrBusy)
		}
	}
}

// readerPatience is how long Open waits for a commit to end. The largest take a few seconds.
const readerPatience = time.Minute

func notProject(dir string) error {
	return fmt.Errorf("%s: %w; name its folder with --project, or make one with 'alewright learn'", dir, ErrNotProject)
}

// snapshot reads the files. Even with an error it returns a project that knows whether they have changed.
func snapshot(dir string) (*Project, error) {
	p := &Project{Dir: dir, files: map[string][]byte{}, syntax: map[string]*ale.File{}, bank: bank.At(filepath.Join(dir, BankFile))}
	p.log = sync.OnceValues(p.indexLog)
	p.forgetParsed()
	var err error
	if p.listing, err = list(dir); err != nil {
		return p, err
	}
	for _, name := range slices.Sorted(maps.Keys(p.listing)) {
		if isReadable(name) {
			p.files[name], err = os.ReadFile(p.path(name))
			if isSharingViolation(err) {
				return p, explain(dir, err)
			} else if err := cmp.Or(err, ConflictMarker(name, p.files[name])); err != nil {
				return p, err
			}
		}
	}
	p.Settings, err = parseSettings(p.files[SettingsFile])
	return p, err
}

func (p *Project) path(name string) string { return filepath.Join(p.Dir, filepath.FromSlash(name)) }

// ReadFile returns a file of the project, named as in "grammar/cloth.ale". If there is none,
// the error is [fs.ErrNotExist].
func (p *Project) ReadFile(name string) ([]byte, error) {
	if data, ok := p.files[name]; ok {
		return slices.Clip(data), nil
	}
	if isReadable(name) {
		return nil, &fs.PathError{Op: "open", Path: p.path(name), Err: fs.ErrNotExist}
	}
	return os.ReadFile(p.path(name))
}

// Bank returns the project's bank, which is empty if the folder has none.
func (p *Project) Bank() *bank.Bank { return p.bank }

// Changed reports whether a file has been written, added or removed since the project was opened.
// It reads none of them.
func (p *Project) Changed() bool {
	now, _ := list(p.Dir) // a listing cut short by an error differs from a whole one
	return !maps.EqualFunc(p.listing, now, func(a, b fs.FileInfo) bool {
		return a.Size() == b.Size() && a.ModTime().Equal(b.ModTime()) && os.SameFile(a, b)
	})
}
