package compile

import (
	"fmt"
	"maps"
	"path"
	"slices"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
)

// Users' packs outlive releases, so one name can mean up to three things: what the built-in files declare today, what
// they declared in the first release, and what a user declared before the built-in files took the name. The last two
// are stored under a prefix, and scopeOf says in which order each file's formulas try the prefixes.
const (
	common             = ""
	firstReleasePrefix = "first release:"
	ownPrefix          = "own:"
)

// A nameSet is what the built-in files of a pack declare. A level of "" stands for any.
type nameSet map[load.Declaration]bool

func (r nameSet) has(name string) bool { return r[load.Declaration{Name: name}] }

func (r nameSet) add(files load.Files) {
	for name, file := range files {
		var found []load.Declaration
		if name == "fields.yaml" || path.Dir(name) == "values" {
			found = load.Declarations(file)
		} else if name == "fixes.yaml" {
			tree, _ := file.Tree()
			found = append(load.DeclarationsIn(tree.Get("values")), load.DeclarationsIn(tree.Get("as_drawn"))...)
		}
		for _, d := range found {
			r[d], r[load.Declaration{Name: d.Name}] = true, true
		}
	}
	if tree, err := files["pack.yaml"].Tree(); err == nil && tree.Get("levels") != nil {
		for _, level := range tree.Get("levels").Items {
			r[load.Declaration{Name: level.Get("name").Text}], r[load.Declaration{Name: level.Get("name").Text +
				"s"}] = true, true
		}
	}
}

// naming is what a builder knows of the names in a built-in pack that the user has added to.
type naming struct {
	// customised is set if anything of the user's goes into the pack.
	customised bool
	// today and firstRelease are nil unless a user's formulas meet the built-in ones.
	today, firstRelease nameSet
	// onFirstReleaseValues is set if the user has edited the first release's values, so that its rules must run.
	onFirstReleaseValues bool
}

func (b *builder) surveyNames() error {
	writesFormulas := false
	for _, l := range b.layers {
		writesFormulas = writesFormulas || slices.ContainsFunc(slices.Collect(maps.Keys(l.Users)), load.IsYAML)
	}
	if !writesFormulas || b.layers[0].BuiltIn == nil {
		return nil
	}
	b.today, b.firstRelease = nameSet{}, nameSet{}
	for _, l := range b.layers {
		if l.BuiltIn != nil {
			b.today.add(l.BuiltIn)
		}
		if l.FirstRelease() != nil {
			b.firstRelease.add(l.FirstRelease())
		}
	}
	retired := func(d load.Declaration) bool { return b.firstRelease[d] && !b.today[d] }
	for _, l := range b.layers {
		for _, name := range l.Users.In("values") {
			file := l.Users[name]
			b.onFirstReleaseValues = b.onFirstReleaseValues || file.FirstRelease ||
				file.Own && slices.ContainsFunc(load.Declarations(file), retired)
		}
	}
	for i, l := range b.layers {
		if b.onFirstReleaseValues {
			b.layers[i].Files = l.WithFirstReleaseRules()
		}
	}
	return nil
}

func (b *builder) scopeOf(file *load.File) formula.Scope {
	scope := formula.Scope{Trusted: !file.Users && b.customised || file.Unedited, Users: file.Users && !file.Unedited}
	switch {
	case b.today == nil:
	case file.FirstRelease:
		scope.Prefixes = []string{firstReleasePrefix, ownPrefix, common}
	case file.Own && b.onFirstReleaseValues:
		scope.Prefixes = []string{ownPrefix, firstReleasePrefix, common}
	case file.Own:
		scope.Prefixes = []string{ownPrefix, common, firstReleasePrefix}
	default:
		scope.Prefixes = []string{common, ownPrefix, firstReleasePrefix}
	}
	return scope
}

// isTaken reports whether a user's own name is one that the built-in files have begun to use.
func (b *builder) isTaken(file *load.File, name string) bool {
	return file.Own && b.today.has(name) && !b.firstRelease.has(name)
}

// prefixesFor gives the prefixes under which a value is stored.
func (b *builder) prefixesFor(l load.Layer, file *load.File, d load.Declaration, replaces bool) []string {
	switch {
	case file.FirstRelease:
		return []string{firstReleasePrefix}
	case file.Own && b.firstRelease.has(d.Name) && b.today[d] && !b.firstRelease[d]:
		return []string{firstReleasePrefix, ownPrefix}
	case file.Own && b.firstRelease.has(d.Name):
		return []string{firstReleasePrefix, common}
	case !b.isTaken(file, d.Name):
		return []string{common}
	case l.Spec.Uses.Text == "" || !b.today[d]:
		return []string{ownPrefix}
	case replaces || !l.Mentions(d.Name):
		return []string{common}
	}
	// The pack may have had this value first, or may mean to replace the other's. Only its author knows.
	b.warn(file, "the value %s serves your own formulas only. To have it replace that of %s, add replaces: true.",
		d.Name, l.Spec.Uses.Text)
	return []string{ownPrefix}
}

func (b *builder) warn(file *load.File, format string, args ...any) {
	b.Warnings = append(b.Warnings, "In "+file.Shown+", "+fmt.Sprintf(format, args...))
}

// fileFirstReleaseFields lets the first release's formulas find their fields before any newer value of the same name.
func (b *builder) fileFirstReleaseFields() error {
	for _, field := range b.Fields {
		for _, slot := range field.Slots {
			if b.firstRelease[load.Declaration{Level: field.Levels[0], Name: field.ID}] {
				slot.Level.Slots[firstReleasePrefix+field.ID] = slot
			}
		}
	}
	return nil
}
