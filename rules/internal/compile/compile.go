// Package compile turns the files of a pack into a standard, and refuses any that is wrong, with its file and line.
//
// Compile lists the steps in their order. Each has a file here, named after the part of the pack that it reads.
package compile

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/repair"
	"bracecheck/rules/internal/standard"
)

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// A builder compiles the layers of one pack.
type builder struct {
	*standard.Pack
	naming
	repairs *repair.Kit
	// These hold what only the compiler needs to know of the pack's values, tables and fields.
	values  []*value
	tables  []*compiledTable
	origins map[*standard.Field]*fieldOrigin
	library *load.Library
	layers  []load.Layer
	// declared lists the slots that must compile even if no rule uses them.
	declared []*formula.Slot
	levels   []placedLevel
	// usersRules are those that the user wrote or edited.
	usersRules []*standard.Rule
	// onlyCase is the used pack's case that this one keeps, or "".
	onlyCase string
}

// Compile checks and compiles one standard of a library, with all that the user has added to it.
func Compile(l *load.Library, s *load.Source) (*standard.Pack, *repair.Kit, error) {
	layers, err := l.Layers(s)
	if err != nil {
		return nil, nil, err
	}
	b := &builder{library: l, layers: layers, origins: map[*standard.Field]*fieldOrigin{}, Pack: &standard.Pack{
		ID: s.ID, Title: s.Spec.Title, Edition: s.Spec.Edition.Text,
		Schema:  &ingest.Schema{OtherEdition: s.OtherEdition()},
		Program: &formula.Program{Tables: map[string]*formula.Table{}}, Called: map[*formula.Level]*formula.Sentence{},
	}}
	b.repairs, b.customised = &repair.Kit{Pack: b.Pack}, l.IsCustomised(s)
	steps := []func() error{
		b.surveyNames, b.addCases, b.addLevels, b.addTables, b.addFields, b.fileFirstReleaseFields,
		b.addLayout, b.assumeFields, b.listValues, b.addValues, b.finishLevels, b.resolveDeclared,
		b.addRules, b.addNotes, b.addPresentation, b.addEnvelope, b.addDrawing, b.addFixes, b.warnOfUsersFiles,
	}
	for _, step := range steps {
		if err := step(); err != nil {
			return nil, nil, err
		}
	}
	b.Fields = slices.DeleteFunc(b.Fields, func(f *standard.Field) bool {
		return !slices.ContainsFunc(f.Slots, (*formula.Slot).InUse)
	})
	for _, v := range b.values {
		if v.slot.InUse() {
			b.Values = append(b.Values, v.Value)
		}
	}
	b.tables = slices.DeleteFunc(b.tables, func(t *compiledTable) bool { return t.borrowed && !t.table.InUse() })
	for _, t := range b.tables {
		b.Tables = append(b.Tables, t.Table)
	}
	b.fingerprint()
	return b.Pack, b.repairs, nil
}

// eachFile decodes the layers' files of one name, in order.
func eachFile[T any](b *builder, name string, withBorrowed bool,
	use func(l load.Layer, file *load.File, spec T) error) error {
	for _, l := range b.layers {
		file := l.Files[name]
		if file == nil || l.Borrowed && !withBorrowed {
			continue
		}
		var spec T
		if err := file.Decode(&spec); err != nil {
			return err
		}
		if err := use(l, file, spec); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) addCases() error {
	for _, l := range b.layers {
		file, only := l.Files["pack.yaml"], l.Spec.OnlyCase
		switch {
		case len(l.Spec.Cases) > 0 && (l.Spec.AddsTo.Text != "" || len(b.Cases) > 0 || b.onlyCase != ""):
			return fmt.Errorf("%s: a pack that builds on another cannot change its cases", file.LineOf("cases:"))
		case only.Text != "" && (l.Spec.Uses.Text == "" || !slices.Contains(b.Cases, only.Text)):
			return fmt.Errorf("%s: only_case must name a case of the pack that this one uses", file.At(only.Line))
		case only.Text != "":
			b.Program.OnlyCase, b.Program.LentCases = only.Text, b.Cases
			b.Cases, b.onlyCase = nil, only.Text
		case len(l.Spec.Cases) > 0:
			b.Cases = l.Spec.Cases
		}
	}
	b.Program.Cases = b.Cases
	return nil
}

func (b *builder) resolveDeclared() error {
	for _, slot := range b.declared {
		if err := b.Program.Resolve(slot); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) fingerprint() {
	hash := sha256.New()
	for _, l := range b.layers {
		for name, file := range load.Sorted(l.AsWritten()) {
			hash.Write([]byte(l.ID + "/" + name + "\x00" + ingest.Checksum(file.Text())))
			if file.Users {
				b.Customised = append(b.Customised, l.ID+"/"+name)
			}
		}
	}
	for _, table := range b.tables {
		for _, list := range table.lists {
			hash.Write([]byte(list.Checksum))
			b.Customised = append(b.Customised, list.Name)
		}
	}
	b.Hash = hex.EncodeToString(hash.Sum(nil))
}

// formulaAt compiles a formula that must yield one kind of value. A blank one gives nil.
func (b *builder) formulaAt(file *load.File, source load.Scalar, level *formula.Level, want formula.Kind) (*formula.Expr,
	error) {
	if source.Text == "" {
		return nil, nil
	}
	expr, err := b.Program.CompileIn(b.scopeOf(file), source.Formula(file), level)
	if err == nil && expr.Type.Kind != want && expr.Type.Kind != formula.Missing {
		err = fmt.Errorf("type error: the formula gives %s, where %s is needed", expr.Type, formula.Type{Kind: want})
	}
	return expr, formula.At(file.At(source.Line), err)
}

func (b *builder) sentenceAt(file *load.File, text load.Scalar, level *formula.Level,
	blanks ...string) (*formula.Sentence, error) {
	sentence, err := b.Program.CompileSentence(b.scopeOf(file), text.Text, level, blanks...)
	return sentence, formula.At(file.At(text.Line), err)
}
