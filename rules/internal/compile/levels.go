package compile

import (
	"fmt"
	"regexp"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

type placedLevel struct {
	load.LevelSpec
	file *load.File
}

func (b *builder) addLevels() error {
	for _, l := range b.layers {
		if !l.Borrowed {
			b.Cautions, b.NotCovered = append(b.Cautions, l.Spec.Cautions...), append(b.NotCovered,
				l.Spec.NotCovered...)
		}
		for _, spec := range l.Spec.Levels {
			file := l.Files["pack.yaml"]
			if b.isTaken(file, spec.Name) && b.shareLevel(spec) {
				continue
			}
			if err := b.addLevel(spec); err != nil {
				return formula.At(file.LineOf("name: "+spec.Name), err)
			}
			b.levels = append(b.levels, placedLevel{spec, file})
		}
	}
	if b.numberedLevels() != 1 {
		return fmt.Errorf("%s: a pack needs levels, one of them numbered (its elements); "+
			"or adds_to, to add rules to another", b.layers[0].Files["pack.yaml"].At(1))
	}
	return nil
}

// shareLevel joins a user's level to one of the same name and parent that the built-in pack has gained.
func (b *builder) shareLevel(spec load.LevelSpec) bool {
	for _, level := range b.Schema.Levels {
		if level.Name == spec.Name && level.Parent == spec.Parent {
			level.Headings, level.MadeBy = append(level.Headings, spec.Headings...), append(level.MadeBy,
				spec.MadeBy...)
			return true
		}
	}
	return false
}

func (b *builder) numberedLevels() int {
	return len(slices.DeleteFunc(slices.Clone(b.Schema.Levels), func(l *ingest.Level) bool {
		return !l.Numbered || l.Parent == ""
	}))
}

func (b *builder) addLevel(spec load.LevelSpec) error {
	parent := b.Program.Level(spec.Parent)
	switch {
	case !standard.Identifier.MatchString(spec.Name) || b.Program.Level(spec.Name) != nil:
		return fmt.Errorf("the level name %q is repeated, or is not a lower-case word", spec.Name)
	case parent == nil && len(b.Program.Levels) > 0:
		return fmt.Errorf("level %s needs a parent that is declared above it", spec.Name)
	}
	if _, err := regexp.Compile(spec.InChildName); err != nil {
		return err
	}
	names, err := firstSpellings(spec.Choices)
	b.Program.AddLevel(spec.Name, parent, names)
	b.Schema.Levels = append(b.Schema.Levels, &spec.Level)
	return err
}

func firstSpellings(choices [][]string) (names []string, err error) {
	for _, spellings := range choices {
		if len(spellings) == 0 {
			return nil, fmt.Errorf("a choice has no name")
		}
		names = append(names, spellings[0])
	}
	return names, nil
}

func (b *builder) finishLevels() error {
	for _, spec := range b.levels {
		level := b.Program.Level(spec.Name)
		for _, id := range spec.MadeBy {
			if b.field(id) == nil {
				return fmt.Errorf("%s: made_by: unknown name %q", spec.file.LineOf("name: "+spec.Name), id)
			}
		}
		if spec.OrderBy.Text != "" {
			slot := b.scopeOf(spec.file).Find(level, spec.OrderBy.Text)
			if slot == nil || slot.Level != level || slot.Field == nil || slot.Field.Type != ingest.Number {
				return fmt.Errorf("%s: order_by must name a number field of the level", spec.file.At(spec.OrderBy.Line))
			}
			level.OrderBy, level.MergeWithin = slot.Field, spec.MergeWithin
		}
		if spec.Called.Text != "" {
			sentence, err := b.Program.CompileSentence(b.scopeOf(spec.file), spec.Called.Text, level)
			if err != nil {
				return formula.At(spec.file.At(spec.Called.Line), err)
			}
			b.Called[level] = sentence
		}
	}
	return nil
}

func (b *builder) addLayout() error {
	return eachFile(b, "layout.yaml", true, func(_ load.Layer, file *load.File, spec ingest.Layout) error {
		for _, title := range spec.Titles {
			if b.Program.Level(title.Level) == nil {
				return fmt.Errorf("%s: unknown level %q", file.LineOf("level: "+title.Level), title.Level)
			}
		}
		for _, repeated := range spec.Repeated {
			if len(repeated.After) > len(repeated.Fields) {
				return fmt.Errorf("%s: after names more columns than there are fields", file.LineOf("after:"))
			}
		}
		for _, id := range spec.Fields() {
			if b.field(id) == nil {
				return fmt.Errorf("%s: unknown name %q", file.LineOf(id), id)
			}
		}
		b.Schema.Layout.Add(spec)
		return nil
	})
}

// levelAt finds the level that a file names.
func (b *builder) levelAt(file *load.File, name load.Scalar) (*formula.Level, error) {
	if level := b.Program.Level(name.Text); level != nil {
		return level, nil
	}
	var names []string
	for _, level := range b.Program.Levels {
		names = append(names, level.Name)
	}
	if name.Text == "" {
		return nil, fmt.Errorf("%s: this needs each, naming the level that it applies to; the levels are %s",
			file.At(name.Line), formula.Series(names))
	}
	return nil, formula.At(file.At(name.Line), fmt.Errorf("unknown level %q; the levels are %s", name.Text,
		formula.Series(names)))
}
