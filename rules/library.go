// Package rules loads, validates and compiles packs. A pack is a standard as a folder of data:
// its fields, tables, derived values and rules. The built-in ones are embedded.
package rules

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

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
	sources []*source
	loose   []looseRule
	lists   []*userList
	// listFiles are the names of the product lists, which may lie among the rules.
	listFiles []string
	fallback  *source
	packs     map[*source]func() (*Pack, error)
}

type userList struct {
	*ingest.List
	checksum string
}

// Load gathers the built-in packs and the user's. Anything of the user's that is wrong is refused here,
// with file and line. The built-in packs alone are compiled when first needed.
func Load(options Options) (*Library, error) {
	l := &Library{packs: map[*source]func() (*Pack, error){}, listFiles: options.Products}
	if err := l.addBuiltIn(); err != nil {
		return nil, err
	}
	for _, dir := range options.Dirs {
		if found, err := l.addFolder(dir, 0); err != nil {
			return nil, err
		} else if !found {
			return nil, fmt.Errorf("--rules: %s holds no rules or packs", dir)
		}
	}
	if err := l.readSpecs(); err != nil {
		return nil, err
	}
	if err := l.attachAdditions(); err != nil {
		return nil, err
	}
	l.warnOfNamesakes()
	for _, name := range options.Products {
		if err := l.addList(name); err != nil {
			return nil, err
		}
	}
	if options.Default != "" {
		chosen, err := l.find(options.Default)
		if err != nil {
			return nil, err
		}
		l.fallback = chosen
	}
	for _, s := range l.sources {
		if load := l.packs[s]; load != nil && l.customises(s) {
			if _, err := load(); err != nil {
				return nil, err
			}
		}
	}
	return l, nil
}

// customises reports whether anything of the user's may go into a pack.
func (l *Library) customises(s *source) bool {
	layers, err := l.layersOf(s)
	return err != nil || len(l.lists) > 0 || slices.ContainsFunc(layers, func(l layer) bool { return len(l.users) > 0 })
}

func (l *Library) addBuiltIn() error {
	packs, err := builtInFiles()
	for id, files := range sorted(packs) {
		l.sources = append(l.sources, &source{id: id, builtIn: files, users: packFiles{}})
	}
	return err
}

func (l *Library) readSpecs() error {
	for _, s := range l.sources {
		if err := s.settle(); err != nil {
			return err
		}
		file := s.files["pack.yaml"]
		if err := file.decode(&s.spec); err != nil {
			return err
		}
		switch {
		case s.spec.Format > packFormat:
			return fmt.Errorf("%s: the pack is of format %d, and this version reads up to %d", file.lineOf("format:"),
				s.spec.Format, packFormat)
		case s.spec.Title == "":
			return fmt.Errorf("%s: the pack has no title", file.at(1))
		case s.spec.AddsTo.text != "" && s.spec.Uses.text != "":
			return fmt.Errorf("%s: a pack has adds_to or uses, not both", file.at(s.spec.Uses.line))
		case s.spec.AddsTo.text == "":
			l.packs[s] = sync.OnceValues(func() (*Pack, error) { return l.compile(s) })
			if s.spec.Default {
				l.fallback = s
			}
		}
	}
	if l.fallback == nil {
		return errors.New("no pack is marked as the default")
	}
	return nil
}

// attachAdditions settles which standard each add-on pack and each loose rule belongs to.
func (l *Library) attachAdditions() error {
	for _, s := range l.sources {
		if link := s.spec.AddsTo; link.text != "" {
			target, err := l.find(link.text)
			if err != nil {
				return fmt.Errorf("%s: %w", s.files["pack.yaml"].at(link.line), err)
			}
			s.spec.AddsTo.text = target.id
		}
	}
	holders := map[*source]*source{}
	for _, rule := range l.loose {
		var spec ruleSpec
		if err := rule.file.decode(&spec); err != nil {
			return err
		}
		target, err := l.find(spec.Standard.text)
		if err != nil {
			return fmt.Errorf("%s: %w", rule.file.at(spec.Standard.line), err)
		}
		if holders[target] == nil {
			files := packFiles{}
			holders[target] = &source{id: localPack, files: files, users: files,
				spec: packSpec{AddsTo: scalar{text: target.id}}}
			l.sources = append(l.sources, holders[target])
		}
		name := "checks/" + rule.name + ".yaml"
		if other := holders[target].files[name]; other != nil {
			return fmt.Errorf("%s: the rule has the same name as %s", rule.file.at(1), other.shown)
		}
		holders[target].files[name] = rule.file
	}
	return nil
}

func (l *Library) addList(name string) error {
	data, err := os.ReadFile(name)
	if err != nil {
		return fmt.Errorf("--products: %w", err)
	}
	list, err := ingest.ReadList(filepath.Base(name), data)
	if err != nil {
		return err
	}
	var forms []string
	for _, s := range l.sources {
		for _, table := range s.spec.Tables {
			if wanted := table.value.UserList; wanted != nil && fits(list, wanted.Required) {
				l.lists = append(l.lists, &userList{list, ingest.Checksum(data)})
				return nil
			} else if wanted != nil {
				forms = append(forms, strings.Join(wanted.Required, ", ")+" for "+s.id)
			}
		}
	}
	return fmt.Errorf("%s:1: a product list needs the columns %s", name, strings.Join(forms, "; or "))
}

func fits(list *ingest.List, required []string) bool {
	return !slices.ContainsFunc(required, func(column string) bool { return !list.Has(column) })
}

// find knows a standard by its id or any of its names, with or without a following description.
// An edition that the pack does not list is refused, not taken for the one that it holds.
func (l *Library) find(name string) (*source, error) {
	if name == "" {
		return l.fallback, nil
	}
	var ids []string
	for _, s := range l.sources {
		if l.packs[s] == nil {
			continue
		}
		ids = append(ids, s.id)
		for _, known := range s.names() {
			if ingest.SameName(known, name) || ingest.SameName(known, withoutDescription(name)) {
				return s, nil
			}
		}
	}
	return nil, fmt.Errorf("%q is not a standard or edition that is held here; the standards are %s", name,
		strings.Join(ids, ", "))
}

func (s *source) names() []string {
	names := slices.Concat([]string{s.id, s.spec.Title, s.spec.Edition.text}, s.spec.Names)
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

// withoutDescription cuts "XY 100:2011 Timber buildings" after its last word with a digit.
func withoutDescription(name string) string {
	words := strings.Fields(name)
	for len(words) > 0 && !strings.ContainsAny(words[len(words)-1], "0123456789") {
		words = words[:len(words)-1]
	}
	return strings.Join(words, " ")
}

// Pack gives the pack for a standard, by its id or its name as people write it; for "", the default.
func (l *Library) Pack(name string) (*Pack, error) {
	s, err := l.find(name)
	if err != nil {
		return nil, err
	}
	return l.packs[s]()
}

// Packs gives every standard: the default first, then the rest by id.
func (l *Library) Packs() ([]*Pack, error) {
	var packs []*Pack
	for _, s := range l.sources {
		if load := l.packs[s]; load != nil {
			pack, err := load()
			if err != nil {
				return nil, err
			}
			packs = append(packs, pack)
		}
	}
	rank := func(p *Pack) string {
		if p.ID == l.fallback.id {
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
			ids = append(ids, rule.ID, rule.name)
		}
	}
	return nil, fmt.Errorf("there is no rule %q%s", name,
		cmp.Or(formula.DidYouMean(name, ids), `; "bracecheck rules list" shows them`))
}
