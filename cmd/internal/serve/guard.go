package serve

import (
	"crypto/sha256"
	"crypto/subtle"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
)

// policy lets a page load nothing but its own files, and makes browsers refuse to parse a string as HTML.
const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"

// Guard sets the security headers, and refuses requests for another host or from another origin.
// Checking the host keeps out a site that points its own name at this machine (DNS rebinding).
func (a Access) Guard(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		switch host := (&url.URL{Host: r.Host}).Hostname(); {
		case !a.answersTo(host):
			Fail(w, Errorf(http.StatusForbidden, "this server does not answer to the name %q; start it with --allow-host to add one", host))
		case !a.ownOrigin(r):
			Fail(w, Errorf(http.StatusForbidden, "this server does not answer the pages of other sites"))
		default:
			next.ServeHTTP(w, r)
		}
	})
}

// answersTo reports whether a request may name the server so. One that listens beyond loopback
// answers to any IP address, since no site can make an address stand for another machine.
func (a Access) answersTo(host string) bool {
	own, _, _ := net.SplitHostPort(a.Address) // Check has refused an address without a port
	if isLoopback(host) || a.allowed(host) || own != "" && strings.EqualFold(host, own) {
		return true
	}
	_, err := netip.ParseAddr(host)
	return err == nil && !isLoopback(own)
}

func (a Access) allowed(host string) bool {
	return slices.ContainsFunc(a.Hosts, func(name string) bool { return strings.EqualFold(name, host) })
}

// ownOrigin reports whether a request comes from one of the server's own pages, or from no page at all.
func (a Access) ownOrigin(r *http.Request) bool {
	origin := r.Header.Get("Origin")
	if origin == "" {
		return true
	}
	u, err := url.Parse(origin)
	return err == nil && u.Host != "" && (strings.EqualFold(u.Host, r.Host) || a.allowed(u.Hostname()))
}

// Admits reports whether a key is the token, or no token is needed.
func (a Access) Admits(key string) bool {
	given, wanted := sha256.Sum256([]byte(key)), sha256.Sum256([]byte(a.Token))
	return a.Token == "" || subtle.ConstantTimeCompare(given[:], wanted[:]) == 1
}

// Bearer returns the token in a request's Authorization header.
func Bearer(r *http.Request) string {
	if scheme, key, _ := strings.Cut(r.Header.Get("Authorization"), " "); strings.EqualFold(scheme, "Bearer") {
		return key
	}
	return ""
}

// Require refuses requests that do not bear the token.
func (a Access) Require(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if a.Admits(Bearer(r)) {
			next.ServeHTTP(w, r)
			return
		}
		w.Header().Set("WWW-Authenticate", "Bearer")
		Fail(w, Errorf(http.StatusUnauthorized, "the token is missing or wrong; send it as 'Authorization: Bearer TOKEN'"))
	})
}
