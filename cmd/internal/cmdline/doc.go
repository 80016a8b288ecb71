// Package cmdline is what the commands share at the command line.
//
// Flags, streams and results go in. Out come the languages to work in, usage errors, input that
// Ctrl-C interrupts, output files that are written wholly or not at all, and text for people to read.
package cmdline
