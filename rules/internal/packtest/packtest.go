// Package packtest writes small packs and checks plans with them, for the tests of the packages beside it.
package packtest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bracecheck/ingest"
	"bracecheck/rules"
	"bracecheck/rules/internal/load"
)

// Files maps paths within a folder to their text.
type Files map[string]string

// Write puts the files in a new folder.
func (f Files) Write(t *testing.T) (dir string) {
	t.Helper()
	dir = t.TempDir()
	for name, text := range f {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// Load gives one pack of a library.
func Load(t *testing.T, options rules.Options, name string) *rules.Pack {
	t.Helper()
	library, err := rules.Load(options)
	if err != nil {
		t.Fatal(err)
	}
	pack, err := library.Pack(name)
	if err != nil {
		t.Fatal(err)
	}
	return pack
}

// Outcomes applies all of a pack's rules to a plan given as CSV.
func Outcomes(t *testing.T, pack *rules.Pack, text []byte) []rules.Outcome {
	t.Helper()
	outcomes, _ := Model(t, pack, text).Check(pack.Rules)
	return outcomes
}

// Model works out a plan given as CSV.
func Model(t *testing.T, pack *rules.Pack, text []byte) *rules.Model {
	t.Helper()
	file, err := ingest.Read("plan.csv", text, ingest.Options{
		Standards: func(string) (string, *ingest.Schema, error) { return pack.ID, pack.Schema, nil },
	})
	if err != nil {
		t.Fatal(err)
	}
	plan, err := file.Plan(0)
	if err != nil {
		t.Fatal(err)
	}
	return pack.Evaluate(plan, 1)
}

// Outcome gives a rule's first outcome on a plan.
func Outcome(t *testing.T, pack *rules.Pack, rule, text string) *rules.Outcome {
	t.Helper()
	outcomes := Outcomes(t, pack, []byte(text))
	for i := range outcomes {
		if outcomes[i].Rule.ID == rule {
			return &outcomes[i]
		}
	}
	t.Fatalf("%s gave no result", rule)
	return nil
}

// WantRefusal expects an error that names a place and a reason.
func WantRefusal(t *testing.T, err error, where, why string) {
	t.Helper()
	if err == nil || !strings.Contains(filepath.ToSlash(err.Error()), where+": ") ||
		!strings.Contains(err.Error(), why) {
		t.Errorf("got %v\nwant %s: … %s", err, where, why)
	}
}

// With adds or replaces a file.
func (f Files) With(name, text string) Files {
	f[name] = text
	return f
}

// Replacing edits a file.
func (f Files) Replacing(name, old, text string) Files {
	return f.With(name, strings.Replace(f[name], old, text, 1))
}

// Pack loads the files as a user's folder, and gives one pack.
func (f Files) Pack(t *testing.T, name string) *rules.Pack {
	t.Helper()
	return Load(t, rules.Options{Dirs: []string{f.Write(t)}}, name)
}

// CouncilRule gives a rule on each element, whose own keys start at line 4.
func CouncilRule(lines string) string {
	return "title: Ours\nclause: '1'\neach: element\n" + lines + "\nexamples: [{given: {length: 1}, expect: pass}]\n"
}

// Fence is a whole standard in miniature, for tests to break one thing at a time.
var Fence = Files{
	"fence/pack.yaml": `title: Fences
levels:
  - {name: plan}
  - {name: post, parent: plan, numbered: true, made_by: [height]}
tables:
  timber: {title: the timber table, unique: [grade]}
`,
	"fence/fields.yaml": `post:
  height: {unit: m}
  depth: {unit: m}
  grade: {choices: [[pine], [oak]], assume: pine}
`,
	"fence/tables/timber.csv": "grade,ratio\npine,3\noak,4\nlarch,3\n",
	"fence/values/posts.yaml": `post:
  ratio:
    formula: 'row(tables.timber, {grade: grade}).ratio'
  least_depth:
    formula: height / ratio
`,
	"fence/checks/depth.yaml": `title: Each post is deep enough
clause: 5.10
each: post
actual: depth
at_least: least_depth
examples:
  - {given: {height: 1.8, depth: 0.6}, expect: pass}
`,
}

// Sheds is a small pack that uses each form of formula.
func Sheds() Files {
	return Files{
		"sheds/pack.yaml": `title: Sheds
levels: [{name: plan}, {name: post, parent: plan, numbered: true, made_by: [height]}]
tables:
  loads:
    title: the load table
    choices: {roof: [light, heavy], exposure: [calm, breezy, wild]}
    unique: [span, roof, exposure]
`,
		"sheds/fields.yaml": `plan:
  exposure: {choices: [[calm], [breezy], [wild], [polar]], ordered: true, beyond_scope: [polar]}
  mapped_exposure: {choices: [[calm], [breezy], [wild], [polar]], ordered: true}
  roof: {choices: [[light], [heavy]], ordered: true}
  span: {unit: m}
  ridge: {unit: m}
  stated_load: {unit: kN}
post:
  height: {unit: m, own: true}
  strength: {unit: kN}
`,
		"sheds/tables/loads.csv": "span,roof,exposure,kn\n" +
			"3,light,,10\n3,heavy,breezy,20\n3,heavy,wild,30\n6,heavy,wild,60\n",
		"sheds/values/all.yaml": `plan:
  worst: {formula: "max(known(exposure, mapped_exposure))"}
  load:
    unit: kN
    look_up: loads
    next_up: {span: span}
    at_least: {roof: roof, exposure: worst}
    least: kn
    gives: kn
  eased:
    look_up: loads
    where: {exposure: '"wild"'}
    only: .roof == "heavy"
    interpolate: {span: span}
    gives: kn
  doubled:
    takes: [figure]
    formula:
      - {when: "!given(figure)", then: 0}
      - when: worst >= "breezy"
        then: 2 * figure
      - otherwise: figure
  thrice: {formula: 3 * span, lazy: true}
`,
		"sheds/checks/strong.yaml": `title: Each post is strong enough
clause: "1"
each: post
actual: strength
at_least: load
examples: [{given: {strength: 1, load: 1}, expect: pass}]
`,
		"sheds/checks/fits.yaml": `title: No post is above the ridge
clause: "2"
each: post
otherwise: doubt
actual: height
at_most: ridge
says: "{subject} is {actual} high, under a ridge of {limit}"
examples: [{given: {height: 1, ridge: 1}, expect: pass}]
`,
	}
}

// ShedsPack loads a version of Sheds.
func ShedsPack(t *testing.T, folder Files) *rules.Pack {
	t.Helper()
	return Load(t, rules.Options{Dirs: []string{folder.Write(t)}}, "sheds")
}

// SlabHouse is a plan whose earthquake demand can be worked out from the tables.
const SlabHouse = `Earthquake zone,3
Soil class,D
Block,Level,Foundation,Roof pitch,Roof weight,Cladding,Floor area
House,single,slab,25,light,light,100

Block,Direction,Earthquake demand,Line,Type,Length
House,Across,100,A,GS1-N,3`

// FirstReleaseFile gives a folder with one file of the earlier export, edited.
func FirstReleaseFile(t *testing.T, name, old, text string) Files {
	t.Helper()
	id, inner, _ := strings.Cut(name, "/")
	original := string(load.FirstRelease()[id][inner].Data)
	if !strings.Contains(original, old) {
		t.Fatalf("%s does not hold %q", name, old)
	}
	return Files{name: strings.Replace(original, old, text, 1)}
}
