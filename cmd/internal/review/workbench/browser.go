package workbench

import (
	"os"
	"os/exec"
	"runtime"
)

// OpenBrowser tries to show an address. If it cannot, the user has it in print.
func OpenBrowser(address string) {
	var command *exec.Cmd
	switch {
	case runtime.GOOS == "windows":
		command = exec.Command("rundll32", "url.dll,FileProtocolHandler", address)
	case runtime.GOOS == "darwin":
		command = exec.Command("open", address)
	case os.Getenv("DISPLAY") != "" || os.Getenv("WAYLAND_DISPLAY") != "":
		command = exec.Command("xdg-open", address)
	default:
		return
	}
	go func() { _ = command.Run() }()
}
