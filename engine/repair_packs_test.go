package engine_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bracecheck/engine"
	"bracecheck/rules"
)

func checkerWithFixes(t *testing.T, fixes string) (*engine.Checker, error) {
	t.Helper()
	dir := t.TempDir()
	name := filepath.Join(dir, "nzs3604", "fixes.yaml")
	if err := os.Mkdir(filepath.Dir(name), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte(fixes), 0o666); err != nil {
		t.Fatal(err)
	}
	own, err := rules.Load(rules.Options{Dirs: []string{dir}})
	if err == nil {
		_, err = own.Pack("nzs3604")
	}
	if err != nil {
		return nil, err
	}
	return engine.New(engine.Options{Library: own, Fixes: true})
}

func TestAPlainListOfFixesRepairsTheWholePlan(t *testing.T) {
	checker, err := checkerWithFixes(t, `
- for: &strength [total-demand, line-minimum, line-external, line-share]
  each: element
  change: length
  from: length
  up_to: length + room / number
  step: 0.1
  says: lengthen {name} from {length} to {to}
- for: [line-spacing]
  each: line
  add:
    line: {position: round((position - gap / 2) * 10) / 10}
    element: {type: '"GS1-N"', height: tallest_wall}
  change: length
  from: 0.3
  up_to: 6
  step: 0.1
  says: add a line before {name}, with {to} of GS1-N
`)
	if err != nil {
		t.Fatal(err)
	}
	report := check(t, checker, "plan.csv", soundWith("B1,GS1-N,2.4", "B1,GS1-N,1.2", "N,5,", "N,7,"))
	want := []string{"lengthen B1 from 1.2 m to 1.9 m", "add a line before N, with 1.7 m of GS1-N"}
	if got := changesOf(report); !slices.Equal(got, want) || report.Repair.Verdict != engine.Pass {
		t.Errorf("%q gives %s", got, report.Repair.Verdict)
	}
}

func TestAChangeThatHidesAFailureIsNeverOffered(t *testing.T) {
	// The first leaves the line unchecked. The second does clear it, but puts the storey out of scope.
	checker, err := checkerWithFixes(t, `
- {each: element, change: type, to: '["Unheard of"]', says: hide it}
- {each: block, change: height, to: '[2.4]', sets: {storeys: 3}, says: build higher}
`)
	if err != nil {
		t.Fatal(err)
	}
	plan := soundWith("Floor,concrete", "Floor,concrete\nHeight,4.8", ",Height\n", "\n", "2.4,2.4", "2.4")
	report := check(t, checker, "plan.csv", plan)
	if report.Verdict != engine.Fail || len(report.Repair.Changes) > 0 || report.Repair.Verdict != engine.Fail {
		t.Errorf("the plan is %s (%v), and its repair %+v", report.Verdict, report.Err, report.Repair)
	}
}

func TestAFaultyFixIsRefusedWithItsLine(t *testing.T) {
	for _, c := range [][2]string{
		{"changes:\n  - {each: element, change: length, says: x}", "fixes.yaml:2: a fix needs to"},
		{"changes:\n  - {each: element, change: lenth, to: '[1]', says: x}", `fixes.yaml:2: unknown field "lenth"`},
		{"- {each: block, add: {element: {}}, change: length, to: '[1]', says: x}", "fixes.yaml:1: a fix can add"},
		{"products:\n  - {each: element, product: type}", "fixes.yaml:2: each of the products"},
		{"left:\n  - {for: [no-such-rule], says: x}", "fixes.yaml:2: unknown rule"},
		{"as_drawn:\n  line:\n    position: {formula: 1}", "fixes.yaml:3:"},
		{"changes:\n  - {each: element, change: length, repeat: true}", "fixes.yaml:2: unknown key"},
	} {
		fixes, want := c[0], c[1]
		if _, err := checkerWithFixes(t, fixes); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngives %v", fixes, err)
		}
	}
}
