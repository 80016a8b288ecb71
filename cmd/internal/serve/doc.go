// Package serve answers HTTP requests.
//
// A project and an address go in, and the JSON API of the serve command comes out. The review
// workbench shares its listener, its access checks and its cache of translators.
package serve
