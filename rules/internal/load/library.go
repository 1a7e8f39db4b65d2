// Package load finds the files of each pack, and lays the user's over the built-in ones. It compiles nothing.
package load

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/document"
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

// Library is the files of every pack: the built-in ones, with the user's laid over them. It does not change once open.
type Library struct {
	sources []*Source
	loose   []looseRule
	// Lists are the user's product lists, and listFiles their names, since they may lie among the rules.
	Lists     []*ProductList
	listFiles []string
	// Default is the standard of plans that name none.
	Default *Source
}

// A ProductList is one of the user's product lists.
type ProductList struct {
	*ingest.List
	Checksum string
}

// Open gathers the built-in packs, which are given by id, and the user's. A file that is misplaced is refused here.
func Open(builtIn map[string]Files, options Options) (*Library, error) {
	l := &Library{listFiles: options.Products}
	for id, files := range Sorted(builtIn) {
		l.sources = append(l.sources, &Source{ID: id, BuiltIn: files, Users: Files{}})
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
		chosen, err := l.Find(options.Default)
		if err != nil {
			return nil, err
		}
		l.Default = chosen
	}
	return l, nil
}

// Standards lists the packs that plans can be checked against, leaving out those that only add to another.
func (l *Library) Standards() []*Source {
	return slices.DeleteFunc(slices.Clone(l.sources), func(s *Source) bool { return !s.isStandard() })
}

func (s *Source) isStandard() bool { return s.Spec.AddsTo.Text == "" }

func (l *Library) readSpecs() error {
	for _, s := range l.sources {
		if err := s.layOverBuiltIn(); err != nil {
			return err
		}
		file := s.files["pack.yaml"]
		if err := file.Decode(&s.Spec); err != nil {
			return err
		}
		switch {
		case s.Spec.Format > packFormat:
			return fmt.Errorf("%s: the pack is of format %d, and this version reads up to %d", file.LineOf("format:"),
				s.Spec.Format, packFormat)
		case s.Spec.Title == "":
			return fmt.Errorf("%s: the pack has no title", file.At(1))
		case s.Spec.AddsTo.Text != "" && s.Spec.Uses.Text != "":
			return fmt.Errorf("%s: a pack has adds_to or uses, not both", file.At(s.Spec.Uses.Line))
		case s.isStandard() && s.Spec.Default:
			l.Default = s
		}
	}
	if l.Default == nil {
		return errors.New("no pack is marked as the default")
	}
	return nil
}

// attachAdditions settles which standard each add-on pack and each loose rule belongs to.
func (l *Library) attachAdditions() error {
	for _, s := range l.sources {
		if link := s.Spec.AddsTo; link.Text != "" {
			target, err := l.Find(link.Text)
			if err != nil {
				return fmt.Errorf("%s: %w", s.files["pack.yaml"].At(link.Line), err)
			}
			s.Spec.AddsTo.Text = target.ID
		}
	}
	holders := map[*Source]*Source{}
	for _, rule := range l.loose {
		tree, err := rule.file.Tree()
		if err != nil {
			return rule.file.withLine(err)
		}
		named := cmp.Or(tree.Get("standard"), &document.Node{})
		target, err := l.Find(strings.TrimSpace(named.Text))
		if err != nil {
			return fmt.Errorf("%s: %w", rule.file.At(named.Line), err)
		}
		if holders[target] == nil {
			files := Files{}
			holders[target] = &Source{ID: localPack, files: files, Users: files,
				Spec: packSpec{AddsTo: Scalar{Text: target.ID}}}
			l.sources = append(l.sources, holders[target])
		}
		name := "checks/" + rule.name + ".yaml"
		if other := holders[target].files[name]; other != nil {
			return fmt.Errorf("%s: the rule has the same name as %s", rule.file.At(1), other.Shown)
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
		for _, table := range s.Spec.Tables {
			if wanted := table.Value.UserList; wanted != nil && Fits(list, wanted.Required) {
				l.Lists = append(l.Lists, &ProductList{list, ingest.Checksum(data)})
				return nil
			} else if wanted != nil {
				forms = append(forms, strings.Join(wanted.Required, ", ")+" for "+s.ID)
			}
		}
	}
	return fmt.Errorf("%s:1: a product list needs the columns %s", name, strings.Join(forms, "; or "))
}

// Fits reports whether a product list has all the columns that a table requires.
func Fits(list *ingest.List, required []string) bool {
	return !slices.ContainsFunc(required, func(column string) bool { return !list.Has(column) })
}

// Find knows a standard by its id or any of its names, with or without a following description.
// An edition that the pack does not list is refused, not taken for the one that it holds.
func (l *Library) Find(name string) (*Source, error) {
	if name == "" {
		return l.Default, nil
	}
	var ids []string
	for _, s := range l.Standards() {
		ids = append(ids, s.ID)
		for _, known := range s.names() {
			if ingest.SameName(known, name) || ingest.SameName(known, withoutDescription(name)) {
				return s, nil
			}
		}
	}
	return nil, fmt.Errorf("%q is not a standard or edition that is held here; the standards are %s", name,
		strings.Join(ids, ", "))
}

func (s *Source) names() []string {
	names := slices.Concat([]string{s.ID, s.Spec.Title, s.Spec.Edition.Text}, s.Spec.Names)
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
