package load_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bracecheck/rules"
	"bracecheck/rules/internal/packtest"
)

const shortWall = "Block,Direction,Line,Element,Type,Length,Inspected\nHouse,Across,A,A1,GS1-N,0.5,no"

func TestALooseRuleJoinsItsStandard(t *testing.T) {
	const rule = `title: No wall is under 0.6 m
clause: Office practice
each: element
actual: length
at_least: 0.6
examples: [{given: {length: 0.6}, expect: pass}]
`
	dir := packtest.Files{"short-walls.yaml": rule, "old-walls.yml": "standard: c9\n" + rule}.Write(t)
	for standard, id := range map[string]string{"": "local/short-walls", "c9": "local/old-walls"} {
		pack := packtest.Load(t, rules.Options{Dirs: []string{dir}}, standard)
		if got := packtest.Outcome(t, pack, id, shortWall); got.Status != rules.Fail {
			t.Errorf("%s: %s", got.Status, got.Message())
		}
		if builtIn := packtest.Load(t, rules.Options{}, standard); len(pack.Rules) != len(builtIn.Rules)+1 ||
			len(pack.Customised) != 1 || pack.Hash == builtIn.Hash {
			t.Errorf("%s has %d rules, not %d and one more; customised by %v", pack.ID, len(pack.Rules),
				len(builtIn.Rules), pack.Customised)
		}
	}
}

func TestAPackAddsToAnother(t *testing.T) {
	council := packtest.Files{
		"council/pack.yaml":   "title: Council rules\nadds_to: NZS 3604\nnot_covered: [Site visits.]\n",
		"council/fields.yaml": "element:\n  inspected: {type: flag}\n",
		"council/checks/inspected.yaml": `title: Each weak wall is inspected
clause: Practice note 4
each: element
when: for_case("wind", capacity) < 100
require: inspected
examples: [{given: {capacity: 50, inspected: no}, expect: fail}]
`,
	}
	options := rules.Options{Dirs: []string{council.Write(t)}}
	pack := packtest.Load(t, options, "nzs3604")
	if got := packtest.Outcome(t, pack, "council/inspected", shortWall); got.Status != rules.Fail {
		t.Errorf("%s: %s", got.Status, got.Message())
	}
	if got := packtest.Outcome(t, pack, "nzs3604/line-minimum", shortWall); got.Status != rules.Fail ||
		!slices.Contains(pack.NotCovered, "Site visits.") {
		t.Errorf("the standard's own rule gave %s; not covered: %v", got.Status, pack.NotCovered)
	}
	if user := packtest.Load(t, options, "c9"); len(user.Customised) > 0 {
		t.Errorf("the addition reached a pack that only uses nzs3604: %v", user.Customised)
	}

	// An addition can tighten a standard, but not weaken it from beneath.
	council["council/values/cap.yaml"] = "block:\n  cap: {formula: 999}\n"
	_, err := rules.Load(rules.Options{Dirs: []string{council.Write(t)}})
	packtest.WantRefusal(t, err, "council/values/cap.yaml:2", `"cap" is already declared`)
}

func TestAPackUsesAnother(t *testing.T) {
	pack := packtest.Load(t, rules.Options{Dirs: []string{packtest.Files{
		"sheds/pack.yaml":       "title: Sheds\nuses: nzs3604\nborrows: [line-minimum]\n",
		"sheds/fields.yaml":     "element:\n  height: {assume: 3}\n",
		"sheds/values/cap.yaml": "block:\n  cap: {formula: 50}\n",
	}.Write(t)}}, "sheds")
	got := packtest.Outcome(t, pack, "sheds/line-minimum",
		"Direction,Line,Type,Length,Stud height\nAcross,A,GS1-N,2,\n,,GS1-N,2,2400 mm")
	if actual, _ := got.Figures(); actual != "180" || len(pack.Rules) != 1 {
		t.Errorf("want 50 × 2 × 0.8 + 50 × 2 from the only rule, got %s from %d", actual, len(pack.Rules))
	}
	if want := "NZS 3604:2011, 5.4.7"; got.Clause() != want {
		t.Errorf("clause = %q, want %q", got.Clause(), want)
	}
}

func TestAnExportedTableCanBeReplaced(t *testing.T) {
	library, err := rules.Load(rules.Options{})
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	written, err := library.Export("nzs3604", dir)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := library.Export("nzs3604", dir); err == nil {
		t.Error("a second export overwrote the first")
	}
	builtIn, options := packtest.Load(t, rules.Options{}, ""), rules.Options{Dirs: []string{dir}}
	if untouched := packtest.Load(t, options, ""); untouched.Hash != builtIn.Hash || len(untouched.Customised) > 0 {
		t.Errorf("an export that was not edited counts as customised by %v", untouched.Customised)
	}

	name := filepath.Join(written, "tables", "earthquake-factor.csv")
	table, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte(strings.Replace(string(table), "3,D,1.0", "3,D,2.0", 1)), 0o644); err != nil {
		t.Fatal(err)
	}
	const deck = "Earthquake zone,3\nSoil class,D\nLevel,deck\nFloor area,20\n\n" +
		"Direction,Line,Type,Count\nAcross,A,Anchor pile,2"
	edited := packtest.Load(t, options, "")
	for pack, want := range map[*rules.Pack]rules.Status{builtIn: rules.Pass, edited: rules.Fail} {
		outcomes := packtest.Outcomes(t, pack, []byte(deck))
		got := outcomes[slices.IndexFunc(outcomes,
			func(o rules.Outcome) bool { return o.Rule.Matches("total-demand") && o.Case() == "earthquake" })]
		if got.Status != want || strings.Contains(got.Working(), "your earthquake-factor.csv") != (pack == edited) {
			t.Errorf("%s, want %s:\n%s", got.Status, want, got.Working())
		}
	}
	for _, pack := range []*rules.Pack{edited, packtest.Load(t, options, "c9")} {
		if !slices.Equal(pack.Customised, []string{"nzs3604/tables/earthquake-factor.csv"}) ||
			pack.Hash == packtest.Load(t, rules.Options{}, pack.ID).Hash {
			t.Errorf("%s is customised by %v, with hash %s", pack.ID, pack.Customised, pack.Hash)
		}
	}
}

func TestAStandardIsKnownByItsNames(t *testing.T) {
	library, err := rules.Load(rules.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"": "nzs3604", "NZS 3604": "nzs3604", "NZS 3604:2011 Timber-framed buildings": "nzs3604",
		"C9": "c9", "Section C9": "c9",
		"NZS 3604:1999": "", // another edition is not taken for the one that is held
	} {
		if got, _, _ := library.Schema(name); got != want {
			t.Errorf("%q is taken for %q, want %q", name, got, want)
		}
	}
}
