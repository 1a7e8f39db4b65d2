package ingest

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/ingest/internal/wording"
)

// Clone returns a copy whose subjects can be changed without touching the original.
func (p *Plan) Clone() *Plan {
	copied := *p
	copied.Root, copied.Notes, copied.Supplied = p.Root.Clone(), slices.Clip(p.Notes), slices.Clip(p.Supplied)
	return &copied
}

// Clone copies a subject and everything beneath it.
func (s *Subject) Clone() *Subject {
	copied := *s
	copied.Children = make([]*Subject, len(s.Children))
	for i, child := range s.Children {
		copied.Children[i] = child.Clone()
	}
	return &copied
}

// Put gives a subject a value, replacing any that it had. It leaves the facts of the subject's clones alone.
func (s *Subject) Put(fact Fact) {
	s.Remove(fact.Field.ID)
	s.Facts = append(slices.Clip(s.Facts), fact)
}

// Remove takes a field from this subject alone.
func (s *Subject) Remove(field string) {
	if s.Fact(field) != nil {
		s.Facts = slices.DeleteFunc(slices.Clone(s.Facts), func(fact Fact) bool { return fact.Field.ID == field })
	}
}

func (s *Subject) removeEverywhere(field string) (replaced []string) {
	if fact := s.Fact(field); fact != nil {
		replaced = append(replaced, fact.String())
		s.Remove(field)
	}
	for _, child := range s.Children {
		replaced = append(replaced, child.removeEverywhere(field)...)
	}
	return replaced
}

// Find gives the subject at a path of names below the plan, or nil. The level tells apart subjects that share a name;
// "" matches any.
func (p *Plan) Find(level string, path []string) *Subject {
	return p.Root.find(level, path)
}

func (s *Subject) find(level string, path []string) *Subject {
	if len(path) == 0 {
		if level != "" && level != s.Level {
			return nil
		}
		return s
	}
	for _, child := range s.Children {
		if child.Name == path[0] {
			if found := child.find(level, path[1:]); found != nil {
				return found
			}
		}
	}
	return nil
}

// ErrNoSuchField is returned for a setting that the plan's standard has no field for.
var ErrNoSuchField = vocabulary.ErrNoSuchField

// Setting is a value from outside a plan's file.
type Setting struct {
	// Field is any heading for the field. A blank Value removes the field.
	Field, Value string
	// Level and Path name one subject. Without them, the value replaces the field throughout the plan.
	Level string
	Path  []string
	// Source says, in reports, where the value came from.
	Source string
}

// Validate reports whether a setting could be applied to a plan of this schema.
func (s *Schema) Validate(setting Setting) error {
	_, _, err := s.vocabulary().ReadSetting(setting.Field, setting.Value, len(setting.Path) > 0)
	return err
}

// Apply supplies or overrides a value, and records that it did.
func (p *Plan) Apply(setting Setting) error {
	read, only, err := p.words.ReadSetting(setting.Field, setting.Value, len(setting.Path) > 0)
	if err != nil {
		return err
	}
	fact := p.schema.fact(read)
	fact.Source = setting.Source
	targets := []*Subject{p.Find(setting.Level, setting.Path)}
	if targets[0] == nil {
		return fmt.Errorf("the plan has no %s %s", setting.Level, strings.Join(setting.Path, "/"))
	}
	supplied := Supplied{Path: setting.Path, Field: fact.Field.Label, Value: "not given", Source: setting.Source}
	if only.Level != nil {
		targets = targets[0].named(only.Level.Name, only.Choice)
		supplied.Field += " " + only.Choice
	}
	var replaced []string
	for _, target := range targets {
		replaced = append(replaced, target.removeEverywhere(fact.Field.ID)...)
		if fact.Text != "" {
			target.Put(fact)
			supplied.Value = fact.String()
		}
	}
	slices.Sort(replaced)
	if replaced = slices.DeleteFunc(slices.Compact(replaced), func(old string) bool {
		return old == supplied.Value
	}); len(replaced) > 0 {
		supplied.Source += ", in place of the plan's " + wording.Clip(strings.Join(replaced, ", "))
	}
	p.Supplied = append(p.Supplied, supplied)
	return nil
}

func (s *Subject) named(level, name string) (found []*Subject) {
	if s.Level == level && s.Name == name {
		return []*Subject{s}
	}
	for _, child := range s.Children {
		found = append(found, child.named(level, name)...)
	}
	return found
}
