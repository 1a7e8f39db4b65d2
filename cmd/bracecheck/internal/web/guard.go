package web

import (
	"context"
	"crypto/subtle"
	"net"
	"net/http"
	"net/url"
	"os"
	"strings"
)

// ServeHTTP refuses other web sites, whether they call from their own origin or point a name of theirs
// at this computer.
func (s *Site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("X-Frame-Options", "DENY")
	header.Set("Referrer-Policy", "same-origin")
	header.Set("Cache-Control", "no-store")
	switch {
	case !s.answersTo((&url.URL{Host: r.Host}).Hostname()):
		http.Error(w, "bracecheck does not answer to this host name. Use the address that it printed.", http.StatusForbidden)
	case fromElsewhere(r):
		http.Error(w, "bracecheck does not take requests from other sites.", http.StatusForbidden)
	default:
		s.route(w, r)
	}
}

// Every page is also served beneath /desk/SECRET. Only there is the desk listed, and only there do links carry the
// secret, so another user of the computer, who can reach the port, never learns it. A cookie would not do: a browser
// sends it to every port.
const deskPrefix = "/desk/"

type baseKey struct{}

// Home gives the path of the first page, with the secret.
func (s *Site) Home() string { return deskPrefix + s.secret + "/" }

func (s *Site) route(w http.ResponseWriter, r *http.Request) {
	rest, onDesk := strings.CutPrefix(r.URL.Path, deskPrefix)
	secret, _, whole := strings.Cut(rest, "/")
	switch {
	case !onDesk:
		s.routes.ServeHTTP(w, r)
	case !whole:
		http.Redirect(w, r, deskPrefix+url.PathEscape(secret)+"/", http.StatusSeeOther)
	default:
		// A tab from before a restart has an old secret. Its own application still opens, by its token.
		if subtle.ConstantTimeCompare([]byte(secret), []byte(s.secret)) == 1 {
			r = r.WithContext(context.WithValue(r.Context(), baseKey{}, deskPrefix+secret))
		}
		http.StripPrefix(deskPrefix+secret, s.routes).ServeHTTP(w, r)
	}
}

// baseOf gives what the paths on a page begin with. It is "" for a request without the secret.
func baseOf(r *http.Request) string {
	base, _ := r.Context().Value(baseKey{}).(string)
	return base
}

func (s *Site) answersTo(host string) bool {
	everywhere := s.options.Bound.IsUnspecified()
	if address := net.ParseIP(host); address != nil {
		return address.IsLoopback() || address.Equal(s.options.Bound) || everywhere
	}
	computer, _ := os.Hostname() // "" matches no host
	return host != "" && (strings.EqualFold(host, "localhost") || strings.EqualFold(host, s.options.Name) ||
		everywhere && strings.EqualFold(host, computer))
}

func fromElsewhere(r *http.Request) bool {
	if origin := r.Header.Get("Origin"); origin != "" && origin != "http://"+r.Host {
		return true
	}
	site := r.Header.Get("Sec-Fetch-Site")
	return site != "" && site != "same-origin" && site != "none"
}
