package find

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
)

// expand replaces each path that does not exist as typed by the files that its wildcards match.
// The shells of Windows leave that to the program.
func expand(paths []string) ([]string, error) {
	var expanded []string
	for _, name := range paths {
		_, err := os.Stat(name)
		switch {
		case err != nil && strings.ContainsAny(name, "*?"):
			matches, _ := filepath.Glob(patternOf(name))
			matches = slices.DeleteFunc(matches, func(match string) bool { return kindOf(match) == litter })
			if len(matches) == 0 {
				return nil, fmt.Errorf("%s: no such file or folder: nothing matches it", name)
			}
			expanded = append(expanded, matches...)
		case err != nil && !errors.Is(err, fs.ErrPermission):
			return nil, fmt.Errorf("%s: no such file or folder", name)
		default:
			expanded = append(expanded, name)
		}
	}
	return expanded, nil
}

// patternOf reads a path as Windows does: brackets are part of a name, and a wildcard name matches in any case.
func patternOf(name string) string {
	parts := strings.Split(filepath.ToSlash(name), "/")
	for i, part := range parts {
		var pattern strings.Builder
		wild := strings.ContainsAny(part, "*?")
		for _, r := range part {
			if lower, upper := unicode.ToLower(r), unicode.ToUpper(r); r == '[' || wild && lower != upper {
				pattern.WriteString("[" + string(lower) + string(upper) + "]")
			} else {
				pattern.WriteRune(r)
			}
		}
		parts[i] = pattern.String()
	}
	return filepath.FromSlash(strings.Join(parts, "/"))
}
