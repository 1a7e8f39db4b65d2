// Package rules loads packs, and checks and repairs plans with them. A pack is a standard as a folder of data: its
// fields, tables, derived values and rules. The built-in ones are embedded.
//
// This package is only the public face. Each package under internal has one job, and uses only those above it here:
//
//	document  reads YAML
//	formula   compiles formulas, and works out a plan's values
//	load      finds each pack's files, and lays the user's over the built-in ones
//	standard  holds a compiled pack, as data
//	tables    reads look-up tables and product lists
//	check     applies rules, and words the outcomes
//	decide    tries the choices that a plan leaves blank
//	repair    searches for changes that clear failures
//	compile   turns a pack's files into a standard
package rules

import (
	"cmp"
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"sync"

	"bracecheck/ingest"
	"bracecheck/rules/internal/compile"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
)

//go:embed packs/*/*.yaml packs/*/*.csv packs/*/checks packs/*/values packs/*/tables
var builtIn embed.FS

// builtInFiles are parsed when first needed, and shared by all libraries.
var builtInFiles = sync.OnceValues(readBuiltIn)

func readBuiltIn() (map[string]load.Files, error) {
	folder, err := fs.Sub(builtIn, "packs")
	if err != nil {
		return nil, err
	}
	return load.ReadPacks(folder)
}

// Options name the user's own additions.
type Options struct {
	// Dirs hold packs, replacements for files of packs, or loose rules.
	Dirs []string
	// Products are lists of product ratings. Their rows replace listed products of the same name.
	Products []string
	// Default is the standard for plans that name none; the built-in default if empty.
	Default string
}

// Library is a set of packs. It does not change, and is safe for concurrent use.
type Library struct {
	files *load.Library
	packs map[*load.Source]func() (*Pack, error)
}

// Load gathers the built-in packs and the user's. Anything of the user's that is wrong is refused here,
// with file and line. The built-in packs alone are compiled when first needed.
func Load(options Options) (*Library, error) {
	packs, err := builtInFiles()
	if err != nil {
		return nil, err
	}
	files, err := load.Open(packs, load.Options(options))
	if err != nil {
		return nil, err
	}
	l := &Library{files: files, packs: map[*load.Source]func() (*Pack, error){}}
	for _, s := range files.Standards() {
		l.packs[s] = sync.OnceValues(func() (*Pack, error) {
			pack, kit, err := compile.Compile(files, s)
			if err != nil {
				return nil, err
			}
			return newPack(pack, kit), nil
		})
		if files.IsCustomised(s) {
			if _, err := l.packs[s](); err != nil {
				return nil, err
			}
		}
	}
	return l, nil
}

// Pack gives the pack for a standard, by its id or its name as people write it; for "", the default.
func (l *Library) Pack(name string) (*Pack, error) {
	s, err := l.files.Find(name)
	if err != nil {
		return nil, err
	}
	return l.packs[s]()
}

// Packs gives every standard: the default first, then the rest by id.
func (l *Library) Packs() ([]*Pack, error) {
	var packs []*Pack
	for _, s := range l.files.Standards() {
		pack, err := l.packs[s]()
		if err != nil {
			return nil, err
		}
		packs = append(packs, pack)
	}
	rank := func(p *Pack) string {
		if p.ID == l.files.Default.ID {
			return ""
		}
		return p.ID
	}
	slices.SortFunc(packs, func(a, b *Pack) int { return cmp.Compare(rank(a), rank(b)) })
	return packs, nil
}

// Schema identifies a standard for ingest.Options.
func (l *Library) Schema(name string) (id string, schema *ingest.Schema, err error) {
	pack, err := l.Pack(name)
	if err != nil {
		return "", nil, err
	}
	return pack.ID, pack.Schema, nil
}

// Rule finds a rule by its id, or by its name alone: the default standard's first.
func (l *Library) Rule(name string) (*Rule, error) {
	packs, err := l.Packs()
	if err != nil {
		return nil, err
	}
	var ids []string
	for _, pack := range packs {
		for _, rule := range pack.Rules {
			if rule.Matches(name) {
				return rule, nil
			}
			ids = append(ids, rule.ID, rule.inner.Name)
		}
	}
	return nil, fmt.Errorf("there is no rule %q%s", name,
		cmp.Or(formula.DidYouMean(name, ids), `; "bracecheck rules list" shows them`))
}

// Export writes a pack's files into dir/ID, to be edited and passed back through Options.Dirs. It overwrites nothing.
func (l *Library) Export(name, dir string) (written string, err error) {
	return l.files.Export(name, dir)
}

// ExportTable is Export for one table, which may be that of a pack that this one uses. It gives the file's name.
func (l *Library) ExportTable(name, table, dir string) (written string, err error) {
	return l.files.ExportTable(name, table, dir)
}
