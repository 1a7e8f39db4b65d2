package rules

import (
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"

	"bracecheck/rules/internal/document"
	"bracecheck/rules/internal/formula"
)

// A name can mean up to three things in one pack: what the built-in files declare, what they declared in the earlier
// release, and what the user declared before the built-in files took the name. The last two are filed under a prefix.
const (
	common        = ""
	earlierPrefix = "earlier:"
	ownPrefix     = "own:"
)

// A declaration is a field or a value of a level.
type declaration struct{ level, name string }

// declarations lists what a fields or values file declares. A fault in the file is reported when it is decoded.
func declarations(file *packFile) []declaration {
	tree, _ := file.tree()
	return declarationsIn(tree)
}

func declarationsIn(levels *document.Node) (found []declaration) {
	for i := 0; levels != nil && i < len(levels.Keys); i++ {
		for _, key := range levels.Items[i].Keys {
			found = append(found, declaration{levels.Keys[i].Text, key.Text})
		}
	}
	return found
}

// A register is what the built-in files of a pack declare. A level of "" stands for any.
type register map[declaration]bool

func (r register) has(name string) bool { return r[declaration{name: name}] }

func (r register) add(files packFiles) {
	for name, file := range files {
		var found []declaration
		if name == "fields.yaml" || path.Dir(name) == "values" {
			found = declarations(file)
		} else if name == "fixes.yaml" {
			tree, _ := file.tree()
			found = append(declarationsIn(tree.Get("values")), declarationsIn(tree.Get("as_drawn"))...)
		}
		for _, d := range found {
			r[d], r[declaration{name: d.name}] = true, true
		}
	}
	if tree, err := files["pack.yaml"].tree(); err == nil && tree.Get("levels") != nil {
		for _, level := range tree.Get("levels").Items {
			r[declaration{name: level.Get("name").Text}], r[declaration{name: level.Get("name").Text +
				"s"}] = true, true
		}
	}
}

// naming is what a packBuilder knows of the names in a built-in pack that the user has added to.
type naming struct {
	// customised is set if anything of the user's goes into the pack.
	customised bool
	// today and before are nil unless a user's formulas meet the built-in ones.
	today, before register
	// onEarlierValues is set if the user has changed the earlier values, so that the earlier rules must run.
	onEarlierValues bool
}

func (b *packBuilder) surveyNames() error {
	writesFormulas := false
	for _, l := range b.layers {
		writesFormulas = writesFormulas || slices.ContainsFunc(slices.Collect(maps.Keys(l.users)), isYAML)
	}
	if !writesFormulas || b.layers[0].builtIn == nil {
		return nil
	}
	b.today, b.before = register{}, register{}
	for _, l := range b.layers {
		if l.builtIn != nil {
			b.today.add(l.builtIn)
		}
		if l.earlier() != nil {
			b.before.add(l.earlier())
		}
	}
	retired := func(d declaration) bool { return b.before[d] && !b.today[d] }
	for _, l := range b.layers {
		for _, name := range l.users.in("values") {
			file := l.users[name]
			b.onEarlierValues = b.onEarlierValues || file.earlier ||
				file.own && slices.ContainsFunc(declarations(file), retired)
		}
	}
	for i, l := range b.layers {
		if b.onEarlierValues {
			b.layers[i].files = l.withEarlierRules()
		}
	}
	return nil
}

func (b *packBuilder) scopeOf(file *packFile) formula.Scope {
	scope := formula.Scope{Trusted: !file.users && b.customised || file.unedited, Users: file.users && !file.unedited}
	switch {
	case b.today == nil:
	case file.earlier:
		scope.Prefixes = []string{earlierPrefix, ownPrefix, common}
	case file.own && b.onEarlierValues:
		scope.Prefixes = []string{ownPrefix, earlierPrefix, common}
	case file.own:
		scope.Prefixes = []string{ownPrefix, common, earlierPrefix}
	default:
		scope.Prefixes = []string{common, ownPrefix, earlierPrefix}
	}
	return scope
}

// isTaken reports whether a user's own name is one that the built-in files have begun to use.
func (b *packBuilder) isTaken(file *packFile, name string) bool {
	return file.own && b.today.has(name) && !b.before.has(name)
}

// prefixesFor says where a value is filed.
func (b *packBuilder) prefixesFor(l layer, file *packFile, d declaration, replaces bool) []string {
	switch {
	case file.earlier:
		return []string{earlierPrefix}
	case file.own && b.before.has(d.name) && b.today[d] && !b.before[d]:
		return []string{earlierPrefix, ownPrefix}
	case file.own && b.before.has(d.name):
		return []string{earlierPrefix, common}
	case !b.isTaken(file, d.name):
		return []string{common}
	case l.spec.Uses.text == "" || !b.today[d]:
		return []string{ownPrefix}
	case replaces || !l.mentions(d.name):
		return []string{common}
	}
	// The pack may have had this value first, or may mean to replace the other's. Only its author knows.
	b.warn(file, "the value %s serves your own formulas only. To have it replace that of %s, add replaces: true.",
		d.name, l.spec.Uses.text)
	return []string{ownPrefix}
}

// mentions reports whether the user's files use a name, besides declaring it.
func (s *source) mentions(name string) bool {
	word, count := regexp.MustCompile(`\b`+regexp.QuoteMeta(name)+`\b`), 0
	for inner, file := range s.users {
		if isYAML(inner) {
			count += len(word.FindAllIndex(file.text(), 2))
		}
	}
	return count > 1
}

func (b *packBuilder) warn(file *packFile, format string, args ...any) {
	b.Warnings = append(b.Warnings, "In "+file.shown+", "+fmt.Sprintf(format, args...))
}

// fileEarlierFields lets the earlier formulas find their fields before any newer value of the same name.
func (b *packBuilder) fileEarlierFields() error {
	for _, field := range b.Fields {
		for _, slot := range field.slots {
			if b.before[declaration{field.Levels[0], field.ID}] {
				slot.Level.Slots[earlierPrefix+field.ID] = slot
			}
		}
	}
	return nil
}
