package rules

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"regexp"
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Pack is a compiled standard, with the user's additions to it. It must not be changed, and is safe for concurrent use.
type Pack struct {
	ID, Title, Edition string
	// Hash is the SHA-256 of every file that went into the pack.
	Hash string
	// Customised lists the user's files that add to or replace the pack's own.
	Customised []string
	// Warnings say what in those files has less effect than their author may think.
	Warnings   []string
	Cases      []string
	Cautions   []string
	NotCovered []string

	Schema *ingest.Schema
	// Fields are those that the pack's own formulas use or declare, in the order declared.
	Fields []*Field
	Values []*Value
	Tables []*Table
	Rules  []*Rule

	Presentation
	// Envelope is nil for a pack that declares none.
	Envelope *Envelope

	program *formula.Program
	called  map[*formula.Level]*formula.Sentence
	notes   []*note
	repairs repairKit
}

// A layer is one source's part in a pack.
type layer struct {
	*source
	// files are the source's, or its earlier rules where those must run.
	files packFiles
	// borrowed layers lend their fields, values and tables, but not their rules.
	borrowed bool
}

// A packBuilder compiles the layers of one pack.
type packBuilder struct {
	*Pack
	naming
	library *Library
	layers  []layer
	// declared lists the slots that must compile even if no rule uses them.
	declared []*formula.Slot
	levels   []placedLevel
	// onlyCase is the used pack's case that this one keeps, or "".
	onlyCase string
}

func (l *Library) layersOf(s *source) ([]layer, error) {
	layers := []layer{{source: s, files: s.files}}
	for next := s; next.spec.Uses.text != ""; {
		used, err := l.find(next.spec.Uses.text)
		if err == nil && slices.ContainsFunc(layers, func(seen layer) bool { return seen.source == used }) {
			err = fmt.Errorf("cycle: %s uses itself", used.id)
		}
		if err != nil {
			return nil, formula.At(next.files["pack.yaml"].at(next.spec.Uses.line), err)
		}
		layers, next = slices.Insert(layers, 0, layer{used, used.files, true}), used
	}
	for _, addition := range l.sources {
		if addition.spec.AddsTo.text == s.id {
			layers = append(layers, layer{source: addition, files: addition.files})
		}
	}
	return layers, nil
}

func (l *Library) compile(s *source) (*Pack, error) {
	layers, err := l.layersOf(s)
	if err != nil {
		return nil, err
	}
	b := &packBuilder{library: l, layers: layers, Pack: &Pack{
		ID: s.id, Title: s.spec.Title, Edition: s.spec.Edition.text,
		Schema:  &ingest.Schema{OtherEdition: s.otherEdition()},
		program: &formula.Program{Tables: map[string]*formula.Table{}}, called: map[*formula.Level]*formula.Sentence{},
	}}
	b.customised = l.customises(s)
	steps := []func() error{
		b.surveyNames, b.addCases, b.addLevels, b.addTables, b.addFields, b.fileEarlierFields,
		b.addLayout, b.assumeFields, b.listValues, b.addValues, b.finishLevels, b.resolveDeclared,
		b.addRules, b.addNotes, b.addPresentation, b.addEnvelope, b.addDrawing, b.addFixes, b.remarkOnUsersFiles,
	}
	for _, step := range steps {
		if err := step(); err != nil {
			return nil, err
		}
	}
	b.Fields = slices.DeleteFunc(b.Fields, func(f *Field) bool {
		return !slices.ContainsFunc(f.slots, (*formula.Slot).InUse)
	})
	b.Values = slices.DeleteFunc(b.Values, func(v *Value) bool { return !v.slot.InUse() })
	b.Tables = slices.DeleteFunc(b.Tables, func(t *Table) bool { return t.borrowed && !t.table.InUse() })
	b.fingerprint()
	return b.Pack, nil
}

// eachFile decodes the layers' files of one name, in order.
func eachFile[T any](b *packBuilder, name string, withBorrowed bool,
	use func(l layer, file *packFile, spec T) error) error {
	for _, l := range b.layers {
		file := l.files[name]
		if file == nil || l.borrowed && !withBorrowed {
			continue
		}
		var spec T
		if err := file.decode(&spec); err != nil {
			return err
		}
		if err := use(l, file, spec); err != nil {
			return err
		}
	}
	return nil
}

var identifier = regexp.MustCompile(`^[a-z][a-z0-9_]*$`)

func (b *packBuilder) addCases() error {
	for _, l := range b.layers {
		file, only := l.files["pack.yaml"], l.spec.OnlyCase
		switch {
		case len(l.spec.Cases) > 0 && (l.spec.AddsTo.text != "" || len(b.Cases) > 0 || b.onlyCase != ""):
			return fmt.Errorf("%s: a pack that builds on another cannot change its cases", file.lineOf("cases:"))
		case only.text != "" && (l.spec.Uses.text == "" || !slices.Contains(b.Cases, only.text)):
			return fmt.Errorf("%s: only_case must name a case of the pack that this one uses", file.at(only.line))
		case only.text != "":
			b.program.OnlyCase, b.program.LentCases = only.text, b.Cases
			b.Cases, b.onlyCase = nil, only.text
		case len(l.spec.Cases) > 0:
			b.Cases = l.spec.Cases
		}
	}
	b.program.Cases = b.Cases
	return nil
}

func (b *packBuilder) resolveDeclared() error {
	for _, slot := range b.declared {
		if err := b.program.Resolve(slot); err != nil {
			return err
		}
	}
	return nil
}

func (b *packBuilder) fingerprint() {
	hash := sha256.New()
	for _, l := range b.layers {
		for name, file := range sorted(l.asWritten()) {
			hash.Write([]byte(l.id + "/" + name + "\x00" + ingest.Checksum(file.text())))
			if file.users {
				b.Customised = append(b.Customised, l.id+"/"+name)
			}
		}
	}
	for _, table := range b.Tables {
		for _, list := range table.lists {
			hash.Write([]byte(list.checksum))
			b.Customised = append(b.Customised, list.Name)
		}
	}
	b.Hash = hex.EncodeToString(hash.Sum(nil))
}

// formulaAt compiles a formula that must yield one kind of value. A blank one gives nil.
func (b *packBuilder) formulaAt(file *packFile, source scalar, level *formula.Level, want formula.Kind) (*formula.Expr,
	error) {
	if source.text == "" {
		return nil, nil
	}
	expr, err := b.program.CompileIn(b.scopeOf(file), source.source(file), level)
	if err == nil && expr.Type.Kind != want && expr.Type.Kind != formula.Missing {
		err = fmt.Errorf("type error: the formula gives %s, where %s is needed", expr.Type, formula.Type{Kind: want})
	}
	return expr, formula.At(file.at(source.line), err)
}

func (b *packBuilder) sentenceAt(file *packFile, text scalar, level *formula.Level,
	blanks ...string) (*formula.Sentence, error) {
	sentence, err := b.program.CompileSentence(b.scopeOf(file), text.text, level, blanks...)
	return sentence, formula.At(file.at(text.line), err)
}
