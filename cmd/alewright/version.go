package main

import "runtime/debug"

// release is the version that .ci/release sets through the linker.
var release string

// version names this build: its release, or else what the Go toolchain recorded of the checkout.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}
