//go:build unix

package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/internal/project"
)

// refused runs a command that must fail with a message, and leave its project as it was.
func refused(t *testing.T, command *exec.Cmd, message string) {
	t.Helper()
	before := stateOf(t, command.Dir)
	output, _ := command.CombinedOutput()
	if command.ProcessState.ExitCode() != exitBadInput || !strings.Contains(string(output), message) {
		t.Errorf("%v: %s\nwant status %d and %q", command.ProcessState, output, exitBadInput, message)
	}
	if committing(command.Dir) {
		t.Error("a journal is left")
	}
	if diff := cmp.Diff(before, stateOf(t, command.Dir)); diff != "" {
		t.Errorf("(-before +after):\n%s", diff)
	}
}

// TestFullDisk lets files grow to no size, or to so little that the log is torn in mid-line.
func TestFullDisk(t *testing.T) {
	for _, c := range changes(t) {
		for _, blocks := range []string{"0", "2"} {
			command := exec.Command("sh", append([]string{"-c", `ulimit -f ` + blocks + ` && exec alewright "$@"`, "sh"}, c.args...)...)
			command.Dir = c.start(t)
			refused(t, command, "the disk is full; free some space")
		}
	}
}

// unprivileged returns a command that permissions apply to, which they do not to root.
func unprivileged(t *testing.T, dir string, args ...string) *exec.Cmd {
	t.Helper()
	command := alewrightIn(dir, args...)
	if os.Geteuid() == 0 {
		const nobody, public = 65534, 0o755
		program, err := os.ReadFile(command.Path)
		must(t, err)
		command.Path = filepath.Join(t.TempDir(), "alewright")
		must(t, os.WriteFile(command.Path, program, public))
		must(t, os.Chmod(filepath.Dir(dir), public)) // the parent of all the test's temporary folders
		command.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
	}
	return command
}

func setPermissions(t *testing.T, dir string, mode fs.FileMode) {
	t.Helper()
	must(t, filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		must(t, err)
		return os.Chmod(path, mode)
	}))
}

func TestReadOnly(t *testing.T) {
	const writable, readOnly, message = 0o777, 0o555, "the project is read-only"
	dir := copyOf(t, "testdata/format1")
	defer setPermissions(t, dir, writable)
	for _, protected := range []string{"grammar/learned", "lexicon.tsv", project.DecisionsFile, "."} {
		setPermissions(t, dir, writable)
		setPermissions(t, filepath.Join(dir, protected), readOnly)
		refused(t, unprivileged(t, dir, "approve", "--all"), message)
	}
	if output, err := unprivileged(t, dir, "review", "--list").CombinedOutput(); err != nil || !strings.Contains(string(output), "laine") {
		t.Errorf("reading a read-only project: %v\n%s", err, output)
	}
}

// TestCtrlC interrupts each command once it has the lock. It stops, or has already committed.
func TestCtrlC(t *testing.T) {
	for _, c := range changes(t) {
		dir := c.start(t)
		want, lock := stateOf(t, dir), filepath.Join(dir, ".lock")
		locked := func() bool { _, err := os.Stat(lock); return err == nil }
		finished := copyOf(t, dir)
		victim := watch(t, alewrightIn(dir, c.args...))
		victim.await(locked)
		_ = victim.Process.Signal(os.Interrupt) // it may have ended
		<-victim.ended
		if victim.ProcessState.ExitCode() != exitInterrupted {
			mustRun(t, finished, c.args...)
			want = stateOf(t, finished)
		} else if !strings.Contains(victim.stderr.String(), "interrupted") {
			t.Errorf("%s: says %q", c.name, &victim.stderr)
		}
		if diff := cmp.Diff(want, stateOf(t, dir)); diff != "" || locked() {
			t.Errorf("%s: %v, locked %t (-want +got):\n%s", c.name, victim.ProcessState, locked(), diff)
		}
	}
}

func TestCommandsAtOnceLoseNothing(t *testing.T) {
	dir := copyOf(t, "testdata/format1")
	var writers []*watched
	for range 4 {
		writers = append(writers, watch(t, alewrightIn(dir, "approve", "--top", "1")))
	}
	for _, w := range writers {
		if <-w.ended; w.stdout.String() != "Approved 1 candidate.\n" {
			t.Errorf("%v: %s%s", w.ProcessState, &w.stdout, &w.stderr)
		}
	}
	inTurn := copyOf(t, "testdata/format1")
	for range writers {
		mustRun(t, inTurn, "approve", "--top", "1")
	}
	if diff := cmp.Diff(stateOf(t, inTurn), stateOf(t, dir)); diff != "" {
		t.Errorf("(-in turn +at once):\n%s", diff)
	}
}
