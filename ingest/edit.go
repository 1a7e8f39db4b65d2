package ingest

import (
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// ErrNoSuchField is returned for a setting that the plan's standard has no field for.
var ErrNoSuchField = vocabulary.ErrNoSuchField

// Validate reports whether a setting could be applied to a plan of this schema.
func (s *Schema) Validate(setting Setting) error {
	_, _, err := s.vocabulary().ReadSetting(setting.Field, setting.Value, len(setting.Path) > 0)
	return err
}

func (s *Schema) settingReader(words *vocabulary.Vocabulary) plan.SettingReader {
	return func(setting Setting) (fact Fact, key plan.Key, err error) {
		read, only, err := words.ReadSetting(setting.Field, setting.Value, len(setting.Path) > 0)
		if only.Level != nil {
			key = plan.Key{Level: only.Level.Name, Name: only.Choice}
		}
		return s.fact(read), key, err
	}
}
