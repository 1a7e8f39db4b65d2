package plan

import (
	"fmt"
	"slices"
	"strings"
)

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

// A Key names the subjects of one level that have one name, such as every direction "across".
type Key struct{ Level, Name string }

// A SettingReader parses a setting. The fact has no Text if the value is blank, and the key is zero unless the heading
// names subjects, as "Wind demand across" does.
type SettingReader func(Setting) (Fact, Key, error)

// Apply supplies or overrides a value, and records that it did.
func (p *Plan) Apply(setting Setting) error {
	fact, only, err := p.settings(setting)
	if err != nil {
		return err
	}
	fact.Source = setting.Source
	targets := []*Subject{p.Find(setting.Level, setting.Path)}
	if targets[0] == nil {
		return fmt.Errorf("the plan has no %s %s", setting.Level, strings.Join(setting.Path, "/"))
	}
	supplied := Supplied{Path: setting.Path, Field: fact.Field.Label, Value: "not given", Source: setting.Source}
	if only.Level != "" {
		targets = targets[0].named(only)
		supplied.Field += " " + only.Name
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
	replaced = slices.DeleteFunc(slices.Compact(replaced), func(old string) bool { return old == supplied.Value })
	if len(replaced) > 0 {
		supplied.Source += ", in place of the plan's " + Clip(strings.Join(replaced, ", "))
	}
	p.Supplied = append(p.Supplied, supplied)
	return nil
}

// Clip shortens users' text for a message.
func Clip(text string) string {
	const most = 60
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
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

func (s *Subject) named(key Key) (found []*Subject) {
	if s.Level == key.Level && s.Name == key.Name {
		return []*Subject{s}
	}
	for _, child := range s.Children {
		found = append(found, child.named(key)...)
	}
	return found
}
