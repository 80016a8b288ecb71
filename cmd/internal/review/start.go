package review

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/learn"
)

// Start makes a new project from files that a page sends. It is safe for concurrent use.
type Start struct {
	dir   string
	asked chan Past

	mu  sync.Mutex
	now Starting
}

// Starting is how the making of a project stands.
type Starting struct {
	Folder string `json:"folder"`
	Stage  string `json:"stage,omitempty"` // empty unless it is under way
	Step   int    `json:"step"`
	Steps  int    `json:"steps"`
	Error  string `json:"error,omitempty"` // of the last attempt
}

// Past is some files of past translations, the oldest first. Languages that are not named are those of the first.
type Past struct {
	Files []PastFile `json:"files"`
	From  string     `json:"from"`
	To    string     `json:"to"`
}

// PastFile is a file that a translator chose in the browser.
type PastFile struct {
	Name    string `json:"name"`
	Content []byte `json:"content"`
}

// NewStart prepares to make a project in dir.
func NewStart(dir string) *Start {
	folder, err := filepath.Abs(dir)
	if err != nil {
		folder = dir
	}
	return &Start{dir: dir, asked: make(chan Past, 1), now: Starting{Folder: folder}}
}

// State returns at once.
func (s *Start) State() Starting {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.now
}

func (s *Start) update(change func(*Starting)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	change(&s.now)
}

// Learn has [Start.Run] learn from some files.
func (s *Start) Learn(past Past) (err error) {
	s.update(func(now *Starting) {
		switch {
		case len(past.Files) == 0:
			err = errors.New("choose a file of past translations")
		case now.Stage != "":
			err = errors.New("learning is under way already")
		default:
			*now = Starting{Folder: now.Folder, Stage: "read", Steps: 1}
			s.asked <- past
		}
	})
	return err
}

// Run waits for files until it has learned from some, and returns a session on the new project. It returns nil once ctx is done.
func (s *Start) Run(ctx context.Context, how string) *Session {
	for {
		select {
		case <-ctx.Done():
			return nil
		case past := <-s.asked:
			sess, err := s.learn(ctx, past, how)
			if err == nil {
				return sess
			}
			s.update(func(now *Starting) { *now = Starting{Folder: now.Folder, Error: err.Error()} })
		}
	}
}

func (s *Start) learn(ctx context.Context, past Past, how string) (*Session, error) {
	units, o, err := past.read(ctx)
	if err != nil {
		return nil, err
	}
	p, err := learn.Open(s.dir)
	if err != nil {
		return nil, err
	}
	o.Progress = func(stage string, total int) {
		s.update(func(now *Starting) { now.Stage, now.Step, now.Steps = stage, now.Step+1, total+1 })
	}
	if _, err := p.Learn(ctx, units, o); err != nil {
		return nil, err
	}
	return Open(s.dir, o.From, o.To, how)
}

// read returns the pairs of the files, under the files' own names.
func (past Past) read(ctx context.Context) (units []corpora.Unit, o learn.Options, err error) {
	temporary, err := os.MkdirTemp("", "alewright-")
	if err != nil {
		return nil, o, err
	}
	defer os.RemoveAll(temporary)
	var paths, folders []string
	for n, f := range past.Files {
		folder := filepath.Join(temporary, strconv.Itoa(n))
		paths, folders = append(paths, filepath.Join(folder, filepath.Base(f.Name))), append(folders, folder+string(filepath.Separator), "")
		if err := errors.Join(os.Mkdir(folder, 0o700), os.WriteFile(paths[n], f.Content, 0o600)); err != nil {
			return nil, o, err
		}
	}
	named := strings.NewReplacer(folders...)
	if units, o, err = past.readPaths(ctx, paths); err != nil {
		if _, ok := errors.AsType[cmdline.UsageError](err); ok { // it speaks of flags
			return nil, o, errors.New("name two languages, as en and fr or as English and French")
		}
		return nil, o, errors.New(named.Replace(err.Error()))
	}
	for i := range units {
		units[i].File = named.Replace(units[i].File)
	}
	return units, o, nil
}

func (past Past) readPaths(ctx context.Context, paths []string) (units []corpora.Unit, o learn.Options, err error) {
	inputs, err := corpora.OpenAll(paths, corpora.Options{})
	if err != nil {
		return nil, o, err
	}
	asked := cmdline.Languages{From: cmdline.LanguageCode(past.From)}
	if past.To != "" {
		asked.To = []string{cmdline.LanguageCode(past.To)}
	}
	from, targets, err := asked.ToLearn(nil, inputs)
	if err != nil {
		return nil, o, err
	}
	o.From, o.To = from, targets[0]
	for _, file := range inputs {
		read, _, err := files.ReadPairs(ctx, file, nil, o.From, o.To)
		if err != nil {
			return nil, o, err
		}
		units = append(units, read...)
	}
	return units, o, nil
}
