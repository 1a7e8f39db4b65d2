package rules

import (
	"fmt"
	"regexp"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

type placedLevel struct {
	levelSpec
	file *packFile
}

func (b *packBuilder) addLevels() error {
	for _, l := range b.layers {
		if !l.borrowed {
			b.Cautions, b.NotCovered = append(b.Cautions, l.spec.Cautions...), append(b.NotCovered,
				l.spec.NotCovered...)
		}
		for _, spec := range l.spec.Levels {
			file := l.files["pack.yaml"]
			if b.isTaken(file, spec.Name) && b.shareLevel(spec) {
				continue
			}
			if err := b.addLevel(spec); err != nil {
				return formula.At(file.lineOf("name: "+spec.Name), err)
			}
			b.levels = append(b.levels, placedLevel{spec, file})
		}
	}
	if b.numberedLevels() != 1 {
		return fmt.Errorf("%s: a pack needs levels, one of them numbered (its elements); "+
			"or adds_to, to add rules to another", b.layers[0].files["pack.yaml"].at(1))
	}
	return nil
}

// shareLevel joins a user's level to one of the same name and parent that the built-in pack has gained.
func (b *packBuilder) shareLevel(spec levelSpec) bool {
	for _, level := range b.Schema.Levels {
		if level.Name == spec.Name && level.Parent == spec.Parent {
			level.Headings, level.MadeBy = append(level.Headings, spec.Headings...), append(level.MadeBy,
				spec.MadeBy...)
			return true
		}
	}
	return false
}

func (b *packBuilder) numberedLevels() int {
	return len(slices.DeleteFunc(slices.Clone(b.Schema.Levels), func(l *ingest.Level) bool {
		return !l.Numbered || l.Parent == ""
	}))
}

func (b *packBuilder) addLevel(spec levelSpec) error {
	parent := b.program.Level(spec.Parent)
	switch {
	case !identifier.MatchString(spec.Name) || b.program.Level(spec.Name) != nil:
		return fmt.Errorf("the level name %q is repeated, or is not a lower-case word", spec.Name)
	case parent == nil && len(b.program.Levels) > 0:
		return fmt.Errorf("level %s needs a parent that is declared above it", spec.Name)
	}
	if _, err := regexp.Compile(spec.InChildName); err != nil {
		return err
	}
	names, err := firstSpellings(spec.Choices)
	b.program.AddLevel(spec.Name, parent, names)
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

func (b *packBuilder) finishLevels() error {
	for _, spec := range b.levels {
		level := b.program.Level(spec.Name)
		for _, id := range spec.MadeBy {
			if b.field(id) == nil {
				return fmt.Errorf("%s: made_by: unknown name %q", spec.file.lineOf("name: "+spec.Name), id)
			}
		}
		if spec.OrderBy.text != "" {
			slot := b.scopeOf(spec.file).Find(level, spec.OrderBy.text)
			if slot == nil || slot.Level != level || slot.Field == nil || slot.Field.Type != ingest.Number {
				return fmt.Errorf("%s: order_by must name a number field of the level", spec.file.at(spec.OrderBy.line))
			}
			level.OrderBy, level.MergeWithin = slot.Field, spec.MergeWithin
		}
		if spec.Called.text != "" {
			sentence, err := b.program.CompileSentence(b.scopeOf(spec.file), spec.Called.text, level)
			if err != nil {
				return formula.At(spec.file.at(spec.Called.line), err)
			}
			b.called[level] = sentence
		}
	}
	return nil
}

func (b *packBuilder) addLayout() error {
	return eachFile(b, "layout.yaml", true, func(_ layer, file *packFile, spec ingest.Layout) error {
		for _, title := range spec.Titles {
			if b.program.Level(title.Level) == nil {
				return fmt.Errorf("%s: unknown level %q", file.lineOf("level: "+title.Level), title.Level)
			}
		}
		for _, repeated := range spec.Repeated {
			if len(repeated.After) > len(repeated.Fields) {
				return fmt.Errorf("%s: after names more columns than there are fields", file.lineOf("after:"))
			}
		}
		for _, id := range spec.Fields() {
			if b.field(id) == nil {
				return fmt.Errorf("%s: unknown name %q", file.lineOf(id), id)
			}
		}
		b.Schema.Layout.Add(spec)
		return nil
	})
}

// levelAt finds the level that a file names.
func (b *packBuilder) levelAt(file *packFile, name scalar) (*formula.Level, error) {
	if level := b.program.Level(name.text); level != nil {
		return level, nil
	}
	var names []string
	for _, level := range b.program.Levels {
		names = append(names, level.Name)
	}
	if name.text == "" {
		return nil, fmt.Errorf("%s: this needs each, naming the level that it applies to; the levels are %s",
			file.at(name.line), formula.Series(names))
	}
	return nil, formula.At(file.at(name.line), fmt.Errorf("unknown level %q; the levels are %s", name.text,
		formula.Series(names)))
}
