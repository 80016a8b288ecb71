package files

import (
	"context"
	"os/exec"
	"syscall"
)

// shell hands line to cmd.exe as it stands, since Go's quoting is not that of cmd.exe.
func shell(ctx context.Context, line string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, "cmd.exe")
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd.exe /d /s /c "` + line + `"`}
	return cmd
}
