package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/internal/project"
)

var kills = flag.Int("kills", 6, "kill each command at this many random moments; .ci/run asks for 200")

// change is a command that changes a project.
type change struct {
	name  string
	fresh bool // it starts from an empty folder, and not from testdata/format1
	args  []string
}

// changes lists what the tests of this file kill, starve and interrupt.
func changes(t *testing.T) []change {
	t.Helper()
	corpus := "sv\ten\n"
	for _, garment := range [][2]string{{"Kjol", "Skirt"}, {"Kappa", "Coat"}, {"Mössa", "Cap"}} {
		for _, fabric := range [][2]string{{"ull", "wool"}, {"siden", "silk"}, {"bomull", "cotton"}} {
			corpus += fmt.Sprintf("%s i %s. Handtvätt.\t%s in %s. Hand wash.\n", garment[0], fabric[0], garment[1], fabric[1])
		}
	}
	past := filepath.Join(t.TempDir(), "past.tsv")
	must(t, os.WriteFile(past, []byte(corpus), 0o600))
	learn := []string{"learn", "--from", "sv", "--to", "en", past}
	return []change{
		{name: "first learn", fresh: true, args: learn},
		{name: "learn", args: learn},
		{name: "approve", args: []string{"approve", "--all"}},
		{name: "decision", args: []string{"approve", "38z0na4n4a"}},
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func alewrightIn(dir string, args ...string) *exec.Cmd {
	command := exec.Command("alewright", args...)
	command.Dir = dir
	return command
}

func mustRun(t *testing.T, dir string, args ...string) {
	t.Helper()
	if output, err := alewrightIn(dir, args...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %v\n%s", args, err, output)
	}
}

func copyOf(t *testing.T, dir string) string {
	t.Helper()
	duplicate := t.TempDir()
	must(t, os.CopyFS(duplicate, os.DirFS(dir)))
	return duplicate
}

func (c change) start(t *testing.T) string {
	t.Helper()
	if c.fresh {
		return t.TempDir()
	}
	return copyOf(t, "testdata/format1")
}

var loggedTime = regexp.MustCompile(`"time":"[^"]*"`)

// stateOf opens a project as the next command would, and returns all that it holds but for its
// cache and what a killed process leaves for the next writer to clear: a lock and SQLite's journal.
func stateOf(t *testing.T, dir string) map[string]string {
	t.Helper()
	p, err := project.Open(dir)
	if errors.Is(err, project.ErrNotProject) {
		return nil
	}
	must(t, err)
	_, err = p.Grammar()
	must(t, err)
	stamps, err := p.Bank().Stamps()
	must(t, err)
	pairs, err := p.Bank().Pairs("", "")
	must(t, err)
	queue, err := p.Pending("", "")
	must(t, err)
	state := map[string]string{project.BankFile: fmt.Sprint(stamps.Pairs, stamps.Candidates, len(pairs), len(queue))}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == ".lock" || strings.HasPrefix(name, project.BankFile) || strings.HasPrefix(name, project.CacheDir) {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		state[name] = string(loggedTime.ReplaceAll(data, nil))
		return err
	}))
	return state
}

func committing(dir string) bool {
	journals, _ := filepath.Glob(filepath.Join(dir, ".journal*"))
	return len(journals) > 0
}

// watched is a running command.
type watched struct {
	*exec.Cmd
	stdout, stderr bytes.Buffer
	ended          chan struct{}
}

func watch(t *testing.T, command *exec.Cmd) *watched {
	t.Helper()
	w := &watched{Cmd: command, ended: make(chan struct{})}
	w.Stdout, w.Stderr = &w.stdout, &w.stderr
	must(t, w.Start())
	go func() {
		_ = w.Wait() // the tests read ProcessState
		close(w.ended)
	}()
	return w
}

// await returns when a condition holds or the command ends. It looks often, as a commit is short.
func (w *watched) await(condition func() bool) time.Duration {
	start := time.Now()
	for !condition() {
		select {
		case <-w.ended:
			return time.Since(start)
		case <-time.After(50 * time.Microsecond):
		}
	}
	return time.Since(start)
}

// TestKill kills each command at random moments. The commit is a small part of a run and all of
// the risk, so every other moment is drawn from the commit alone.
func TestKill(t *testing.T) {
	for _, c := range changes(t) {
		t.Run(c.name, func(t *testing.T) {
			original := c.start(t)
			finished := copyOf(t, original)
			whole := watch(t, alewrightIn(finished, c.args...))
			work := whole.await(func() bool { return committing(finished) })
			commit := whole.await(func() bool { return false })
			before, after := stateOf(t, original), stateOf(t, finished)
			if !whole.ProcessState.Success() || cmp.Equal(before, after) {
				t.Fatalf("the command changes nothing: %s", &whole.stderr)
			}

			random := rand.New(rand.NewPCG(1, 2))
			var undone, done, inCommit int
			for round := range *kills {
				dir, span := copyOf(t, original), work+commit
				victim := watch(t, alewrightIn(dir, c.args...))
				if round%2 == 1 {
					victim.await(func() bool { return committing(dir) })
					span = commit
				}
				moment := time.Now().Add(time.Duration(random.Int64N(int64(span) + 1)))
				victim.await(func() bool { return time.Now().After(moment) })
				_ = victim.Process.Kill() // it may have ended
				<-victim.ended
				if committing(dir) {
					inCommit++
				}

				acknowledged := victim.ProcessState.Success() || victim.stdout.Len() > 0
				if cmp.Equal(stateOf(t, dir), before) && !acknowledged {
					undone++
					mustRun(t, dir, c.args...)
				} else {
					done++
				}
				if diff := cmp.Diff(after, stateOf(t, dir)); diff != "" {
					t.Fatalf("round %d, acknowledged %t (-want +got):\n%s", round, acknowledged, diff)
				}
			}
			t.Logf("%d kills, %d inside the commit: %d wholly before, %d wholly after", *kills, inCommit, undone, done)
		})
	}
}
