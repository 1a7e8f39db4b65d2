package load

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

const yearPattern = `((?:19|20)\d\d)`

var (
	anyYear    = regexp.MustCompile(`\b` + yearPattern + `\b`)
	namePieces = regexp.MustCompile(`[A-Za-z]+|\d+`)
	digits     = regexp.MustCompile(`\d+`)
)

// OtherEdition makes the test of whether a plan's text names an edition of the standard that the pack does not hold.
// It is nil for a pack whose edition has no year.
func (s *Source) OtherEdition() func(text string) string {
	held := anyYear.FindAllString(strings.Join(s.names(), " "), -1)
	if held == nil || s.Spec.Edition.Text == "" {
		return nil
	}
	pattern := sync.OnceValue(s.editionPattern)
	return func(text string) string {
		for _, found := range pattern().FindAllStringSubmatch(text, -1) {
			if year := strings.Join(found[1:], ""); !slices.Contains(held, year) && !s.isOtherPart(found[0]) {
				return "The plan names the " + year + " edition (“" + strings.TrimSpace(found[0]) + "”), but only " +
					s.Spec.Edition.Text + " is held here, and editions differ."
			}
		}
		return ""
	}
}

// isOtherPart reports whether a text cites an unrelated part of a standard that has many. Parts that differ only in
// their last number are companions, whose editions go together.
func (s *Source) isOtherPart(text string) bool {
	numbers := func(text string) []string { return digits.FindAllString(anyYear.ReplaceAllString(text, ""), -1) }
	held, cited := numbers(s.Spec.Edition.Text), numbers(text)
	shared := min(len(held)-1, len(cited))
	return shared > 1 && held[0] == cited[0] && !slices.Equal(held[:shared], cited[:shared])
}

// editionPattern finds a year that follows a name of the standard, or that stands alone as an edition. A date is not
// one.
func (s *Source) editionPattern() *regexp.Regexp {
	const shortest = 4
	names := []string{`\b\B`} // which matches nothing
	for _, name := range append([]string{s.Spec.Edition.Text}, s.Spec.Names...) {
		if name = anyYear.ReplaceAllString(name, ""); len(name) >= shortest && strings.ContainsAny(name, "0123456789") {
			names = append(names, strings.Join(namePieces.FindAllString(name, -1), `\W{0,2}`))
		}
	}
	const label = `(?:(?:standard|code)(?:'s)? (?:edition|year|version)|edition|` +
		`(?:edition|year|version) of (?:the )?(?:standard|code))`
	return regexp.MustCompile(`(?i)` +
		`\b(?:` + strings.Join(names, "|") + `)(?:[.-]\d\b)*[\s:,(/–—-]+(?:edition\W+)?` + yearPattern +
		`(?:$|[^\w./-]|\.(?:$|\D))` +
		`|^\W*` + label + `\W+(?:[a-z]+ )?` + yearPattern + `(?:$|[^\w./-])` +
		`|^\W*(?:edition\W+)?` + yearPattern + ` edition\W*$`)
}
