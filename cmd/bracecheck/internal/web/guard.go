package web

import (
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
		s.routes.ServeHTTP(w, r)
	}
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
