// Package text holds the helpers on plain strings that every layer uses.
//
// Strings go in and strings come out: capitals, suffix analogy, the nearest name to a misspelt one,
// language tags, decoded project files, and the plurals of the program's own messages. It imports
// nothing else from this module.
package text
