package load_test

import (
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"bracecheck/rules/internal/load"
	"bracecheck/rules/internal/standard"

	"bracecheck/rules"
	"bracecheck/rules/internal/packtest"
)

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
		pack := packtest.FirstReleaseFile(t, "nzs3604/"+c.file, c.old, c.text).Pack(t, "")
		outcomes := packtest.Outcomes(t, pack, []byte(twoLines))
		at := slices.IndexFunc(outcomes, func(o rules.Outcome) bool {
			return o.Rule.Matches(c.rule) && o.Subject.Name() == "B"
		})
		if limit, _ := outcomes[at].Limit(); limit != c.want ||
			len(pack.Rules) < len(packtest.Load(t, rules.Options{}, "").Rules) {
			t.Errorf("%s: the limit is %v, not %v, with %d rules", c.file, limit, c.want, len(pack.Rules))
		}
	}
}

func TestEachKindOfEarlierFileLoadsByItself(t *testing.T) {
	kinds := map[string]packtest.Files{}
	for id, pack := range load.FirstRelease() {
		for name, file := range pack {
			kind, text := strings.Split(name, "/")[0], string(file.Data)
			if kinds[kind] == nil {
				kinds[kind] = packtest.Files{}
			}
			if load.IsYAML(name) {
				text += "# Ours\n"
			}
			kinds[kind][id+"/"+name] = text
		}
	}
	for kind, folder := range kinds {
		if _, err := rules.Load(rules.Options{Dirs: []string{folder.Write(t)}}); err != nil {
			t.Errorf("%s: %v", kind, err)
		}
	}
}

// newName finds a field or a value that the default pack has gained.
func newName(t *testing.T, inFile func(string) bool) load.Declaration {
	t.Helper()
	packs, _ := load.ReadPacks(os.DirFS("../../packs"))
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
	inExport := packtest.FirstReleaseFile(t, "nzs3604/fields.yaml", field.Level+":\n", fields)
	for id, folder := range map[string]packtest.Files{
		"ours/ours":    {"ours/pack.yaml": "title: Ours\nadds_to: nzs3604\n", "ours/fields.yaml": fields},
		"other/ours":   {"other/pack.yaml": "title: Ours\nuses: nzs3604\n", "other/fields.yaml": fields},
		"nzs3604/ours": inExport,
	} {
		dir := path.Dir(id)
		folder.With(dir+"/checks/ours.yaml", rule).With(dir+"/values/ours.yaml", values)
		pack := folder.Pack(t, map[string]string{"other": "other"}[dir])
		got := packtest.Outcome(
			t,
			pack,
			id,
			"Direction,Line,Type,Length,"+standard.LabelFor(field.Name)+"\nAcross,A,GS1-N,2,42",
		)
		if actual, limit := got.Figures(); actual != "42" || limit != "41" {
			t.Errorf("%s: %s", id, got.Message())
		}
	}
}

func TestAUsersOwnNameSurvivesTheLanguageTakingIt(t *testing.T) {
	for _, name := range []string{"earlier", "total", "shared", "either"} {
		pack := packtest.Files{
			"ours/pack.yaml":        "title: Ours\nadds_to: nzs3604\n",
			"ours/values/ours.yaml": "line:\n  " + name + ": {formula: 41}\n",
			"ours/checks/ours.yaml": packtest.CouncilRule("actual: length\nat_most: " + name),
		}.Pack(t, "")
		if limit, _ := packtest.Outcome(t, pack, "ours/ours", packtest.SlabHouse).Limit(); limit != 41 {
			t.Errorf("%s is %v", name, limit)
		}
	}
}

// Each file is given a comment, so that it counts as edited and is not simply left for the built-in one.
func TestAnEditedExportOfTheSecondReleaseStillChecksPlans(t *testing.T) {
	for _, kinds := range []string{"values", "checks fixes.yaml notes.yaml report.yaml", "tables", ""} {
		folder := packtest.Files{}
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
		got := packtest.Outcome(t, folder.Pack(t, ""), "nzs3604/line-minimum", twoLines)
		if actual, _ := got.Actual(); actual != 70 {
			t.Errorf("%q: %s", kinds, got.Message())
		}
	}
}
