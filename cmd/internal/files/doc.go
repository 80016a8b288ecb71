// Package files runs the stages and the engine on users' files.
//
// Files that package corpora has opened go in, and files come out: aligned, split, translated,
// checked or converted. It also reads the test sets of an evaluation. Each job's files are named after it.
package files
