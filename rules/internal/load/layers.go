package load

import (
	"fmt"
	"regexp"
	"slices"

	"bracecheck/rules/internal/formula"
)

// IsCustomised reports whether anything of the user's may go into a pack.
func (l *Library) IsCustomised(s *Source) bool {
	layers, err := l.Layers(s)
	return err != nil || len(l.Lists) > 0 || slices.ContainsFunc(layers, func(l Layer) bool { return len(l.Users) > 0 })
}

// Mentions reports whether the user's files use a name, besides declaring it.
func (s *Source) Mentions(name string) bool {
	word, count := regexp.MustCompile(`\b`+regexp.QuoteMeta(name)+`\b`), 0
	for inner, file := range s.Users {
		if IsYAML(inner) {
			count += len(word.FindAllIndex(file.Text(), 2))
		}
	}
	return count > 1
}

// A Layer is one source's part in a pack.
type Layer struct {
	*Source
	// Files are the source's, or the first release's rules where the user has edited that release's values.
	Files Files
	// Borrowed layers lend their fields, values and tables, but not their rules.
	Borrowed bool
}

// Layers lists what goes into a standard, in order: the packs that it uses, itself, and those that add to it.
func (l *Library) Layers(s *Source) ([]Layer, error) {
	layers := []Layer{{Source: s, Files: s.files}}
	for next := s; next.Spec.Uses.Text != ""; {
		used, err := l.Find(next.Spec.Uses.Text)
		if err == nil && slices.ContainsFunc(layers, func(seen Layer) bool { return seen.Source == used }) {
			err = fmt.Errorf("cycle: %s uses itself", used.ID)
		}
		if err != nil {
			return nil, formula.At(next.files["pack.yaml"].At(next.Spec.Uses.Line), err)
		}
		layers, next = slices.Insert(layers, 0, Layer{used, used.files, true}), used
	}
	for _, addition := range l.sources {
		if addition.Spec.AddsTo.Text == s.ID {
			layers = append(layers, Layer{Source: addition, Files: addition.files})
		}
	}
	return layers, nil
}
