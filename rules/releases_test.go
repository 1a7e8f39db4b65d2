package rules

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"testing"

	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"
)

// earlierFile gives a folder with one file of the earlier export, edited.
func earlierFile(t *testing.T, name, old, text string) files {
	t.Helper()
	id, inner, _ := strings.Cut(name, "/")
	original := string(load.FirstRelease()[id][inner].Data)
	if !strings.Contains(original, old) {
		t.Fatalf("%s does not hold %q", name, old)
	}
	return files{name: strings.Replace(original, old, text, 1)}
}

func (f files) pack(t *testing.T, name string) *Pack {
	t.Helper()
	return loadPack(t, Options{Dirs: []string{f.write(t)}}, name)
}

// earlierPrefix is what the compiler files the first release's names under.
const earlierPrefix = "earlier:"

const twoLines = "Direction,Line,Position,Type,Length\nAcross,A,0,GS1-N,2\n,B,5.5,GS1-N,2"

func TestAnEditToOneEarlierFileTakesEffect(t *testing.T) {
	for _, c := range []struct {
		file, old, text, rule string
		want                  float64
	}{
		{"values/lines.yaml", "7.5 : 6'", "7.5 : 5'", "line-spacing", 5},
		{"checks/line-spacing.yaml", "at_most: greatest_gap", "at_most: greatest_gap - 2", "line-spacing", 4},
		{"fields.yaml", "assume: none", "assume: diaphragm", "line-spacing", 12},
	} {
		pack := earlierFile(t, "nzs3604/"+c.file, c.old, c.text).pack(t, "")
		outcomes := outcomesOf(t, pack, []byte(twoLines))
		at := slices.IndexFunc(outcomes, func(o Outcome) bool {
			return o.Rule.Matches(c.rule) && o.Subject.Name() == "B"
		})
		if limit, _ := outcomes[at].Limit(); limit != c.want ||
			len(pack.Rules) < len(loadPack(t, Options{}, "").Rules) {
			t.Errorf("%s: the limit is %v, not %v, with %d rules", c.file, limit, c.want, len(pack.Rules))
		}
	}
}

func TestEachKindOfEarlierFileLoadsByItself(t *testing.T) {
	kinds := map[string]files{}
	for id, pack := range load.FirstRelease() {
		for name, file := range pack {
			kind, text := strings.Split(name, "/")[0], string(file.Data)
			if kinds[kind] == nil {
				kinds[kind] = files{}
			}
			if load.IsYAML(name) {
				text += "# Ours\n"
			}
			kinds[kind][id+"/"+name] = text
		}
	}
	for kind, folder := range kinds {
		if _, err := Load(Options{Dirs: []string{folder.write(t)}}); err != nil {
			t.Errorf("%s: %v", kind, err)
		}
	}
}

// A user's rule may name any value that the earlier packs had, and must get the same kind of thing from the same level.
func TestEveryEarlierNameKeepsItsMeaning(t *testing.T) {
	for id := range load.FirstRelease() {
		pack := files{"ours/pack.yaml": "title: Ours\nadds_to: " + id}.pack(t, id)
		own := formula.Scope{Prefixes: []string{"own:", "", earlierPrefix}}
		for _, level := range pack.inner.Program.Levels {
			for above := level; above != nil; above = above.Parent {
				for _, key := range slices.Sorted(maps.Keys(above.Slots)) {
					name, isEarlier := strings.CutPrefix(key, earlierPrefix)
					if !isEarlier {
						continue
					}
					then, now := level.Find(key), own.Find(level, name)
					if pack.inner.Program.Resolve(then) != nil && pack.inner.Program.OnlyCase != "" {
						continue // it needs a case that the pack never had
					}
					if err := pack.inner.Program.Resolve(now); err != nil {
						t.Fatal(err)
					}
					if was, is := describeSlot(then), describeSlot(now); was != is {
						t.Errorf("%s: for a %s, %s was %s, and is %s", id, level.Name, name, was, is)
					}
				}
			}
		}
	}
}

func describeSlot(s *formula.Slot) string {
	return fmt.Sprintf("%s of the %s (by case: %t, takes %v)", s.Type, s.Level.Name, s.PerCase, s.Takes)
}

// newName finds a field or a value that the default pack has gained.
func newName(t *testing.T, inFile func(string) bool) load.Declaration {
	t.Helper()
	packs, _ := builtInFiles()
	before := map[string]bool{}
	for _, file := range load.FirstRelease()["nzs3604"] {
		for _, d := range load.Declarations(file) {
			before[d.Name] = true
		}
	}
	for name, file := range load.Sorted(packs["nzs3604"]) {
		for _, d := range load.Declarations(file) {
			if inFile(name) && !before[d.Name] &&
				slices.Contains([]string{"plan", "block", "line", "element"}, d.Level) {
				return d
			}
		}
	}
	t.Fatal("the pack has no new name")
	return load.Declaration{}
}

func TestAUsersOwnNameSurvivesThePackTakingIt(t *testing.T) {
	field := newName(t, func(name string) bool { return name == "fields.yaml" })
	value := newName(t, func(name string) bool { return path.Dir(name) == "values" })
	rule := "title: Ours\nclause: '1'\neach: element\nactual: " + field.Name + "\nat_most: " + value.Name +
		"\nexamples: [{given: {length: 1}, expect: unchecked}]\n"
	fields := field.Level + ":\n  " + field.Name + ": {unit: kg}\n"
	values := value.Level + ":\n  " + value.Name + ": {formula: 41}\n"
	inExport := earlierFile(t, "nzs3604/fields.yaml", field.Level+":\n", fields)
	for id, folder := range map[string]files{
		"ours/ours":    {"ours/pack.yaml": "title: Ours\nadds_to: nzs3604\n", "ours/fields.yaml": fields},
		"other/ours":   {"other/pack.yaml": "title: Ours\nuses: nzs3604\n", "other/fields.yaml": fields},
		"nzs3604/ours": inExport,
	} {
		dir := path.Dir(id)
		folder.with(dir+"/checks/ours.yaml", rule).with(dir+"/values/ours.yaml", values)
		pack := folder.pack(t, map[string]string{"other": "other"}[dir])
		got := outcomeOf(t, pack, id, "Direction,Line,Type,Length,"+standard.LabelFor(field.Name)+"\nAcross,A,GS1-N,2,42")
		if actual, limit := got.Figures(); actual != "42" || limit != "41" {
			t.Errorf("%s: %s", id, got.Message())
		}
	}
}

func TestAUsersOwnNameSurvivesTheLanguageTakingIt(t *testing.T) {
	for _, name := range []string{"earlier", "total", "shared", "either"} {
		pack := files{
			"ours/pack.yaml":        "title: Ours\nadds_to: nzs3604\n",
			"ours/values/ours.yaml": "line:\n  " + name + ": {formula: 41}\n",
			"ours/checks/ours.yaml": councilRule("actual: length\nat_most: " + name),
		}.pack(t, "")
		if limit, _ := outcomeOf(t, pack, "ours/ours", slabHouse).Limit(); limit != 41 {
			t.Errorf("%s is %v", name, limit)
		}
	}
}

func TestAnEarlierTableGainsTheNewColumns(t *testing.T) {
	builtIn := loadPack(t, Options{}, "")
	pack := earlierFile(t, "nzs3604/tables/products.csv", "\nGS1-N,", "\nOurs,,,m,9,,1,1,no,no,\nGS1-N,").pack(t, "")
	for _, column := range builtIn.inner.Program.Tables["products"].Columns {
		cell := func(p *Pack) string {
			expr, err := p.inner.Program.Compile(`row(tables.products, {type: "Anchor pile"}).`+column.Name,
				p.inner.Program.Levels[0])
			if err != nil {
				t.Fatal(err)
			}
			return expr.Eval(nil, 0).String()
		}
		if cell(pack) != cell(builtIn) {
			t.Errorf("%s is %s, not %s", column.Name, cell(pack), cell(builtIn))
		}
	}
}

// Each file is given a comment, so that it counts as edited and is not simply left for the built-in one.
func TestAnEditedExportOfTheSecondReleaseStillChecksPlans(t *testing.T) {
	for _, kinds := range []string{"values", "checks fixes.yaml notes.yaml report.yaml", "tables", ""} {
		folder := files{}
		for id, pack := range load.SecondRelease() {
			for name, file := range pack {
				if kinds == "" || strings.Contains(kinds, strings.Split(name, "/")[0]) {
					folder[id+"/"+name] = string(file.Data) + map[bool]string{true: "# Ours\n"}[load.IsYAML(name)]
				}
			}
		}
		const elements = "nzs3604/values/elements.yaml"
		if folder[elements] != "" {
			folder[elements] = strings.Replace(folder[elements], "min(1, 2.4 / height)", "min(1, 1.2 / height)", 1)
		} else {
			folder["nzs3604/tables/products.csv"] = strings.Replace(
				string(load.SecondRelease()["nzs3604"]["tables/products.csv"].Data), "m,1.2,,70,60", "m,1.2,,35,30", 1)
		}
		// Either edit halves the 2 m × 70 BU/m of the first line.
		got := outcomeOf(t, folder.pack(t, ""), "nzs3604/line-minimum", twoLines)
		if actual, _ := got.Actual(); actual != 70 {
			t.Errorf("%q: %s", kinds, got.Message())
		}
	}
}
