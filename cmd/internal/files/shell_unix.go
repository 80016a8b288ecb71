//go:build !windows

package files

import (
	"context"
	"os/exec"
	"syscall"
)

// shell runs line in a process group of its own, so that stopping it stops all of a pipeline.
func shell(ctx context.Context, line string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, "/bin/sh", "-c", line)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	return cmd
}
