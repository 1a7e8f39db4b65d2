package compile_test

import (
	"maps"
	"path/filepath"
	"strings"
	"testing"

	"bracecheck/rules"
	"bracecheck/rules/internal/packtest"
)

func TestAUsersOwnStandard(t *testing.T) {
	pack := packtest.Load(t, rules.Options{Dirs: []string{packtest.Fence.Write(t)}}, "Fences")
	got := packtest.Outcome(t, pack, "fence/depth", "Post,Height,Depth,Grade\nP1,2,0.4,oak")
	want := "Post P1: each post is deep enough; it has 0.4 m, and the least allowed is 0.5 m (0.1 m short)."
	if got.Status != rules.Fail || got.Message() != want {
		t.Errorf("%s: %s", got.Status, got.Message())
	}
	if got.Clause() != "5.10" {
		t.Errorf("clause %s was read as a number", got.Clause())
	}
}

func TestABadPackIsRefusedWithFileAndLine(t *testing.T) {
	const pack, fields, values = "pack.yaml", "fields.yaml", "values/posts.yaml"
	const rule, table = "checks/depth.yaml", "tables/timber.csv"
	for name, c := range map[string]struct{ file, old, new, line, why string }{
		"unknown key in a rule":    {rule, "at_least:", "atleast:", "5", `unknown key "atleast"`},
		"unknown key in a field":   {fields, "depth: {unit", "depth: {units", "3", `unknown key "units"`},
		"unknown key in a value":   {values, "formula: height", "fromula: height", "5", `unknown key "fromula"`},
		"unknown key in pack.yaml": {pack, "tables:", "table:", "5", `unknown key "table"`},
		"unknown key in a level":   {pack, "made_by", "madeby", "4", `unknown key "madeby"`},
		"repeated key":             {rule, "each: post\n", "each: post\nclause: 6\n", "4", `"clause" already defined`},
		"repeated field":           {fields, "  depth:", "  height:", "3", `"height" already`},
		"repeated value":           {values, "  least_depth:", "  ratio:", "4", `"ratio" already`},
		"value named as a field":   {values, "  least_depth:", "  depth:", "4", `"depth" is already declared`},
		"reserved name":            {fields, "  depth:", "  posts:", "3", "reserved"},
		"broken YAML":              {rule, "actual: depth", "actual: [depth", "5", ""},

		"unknown name":     {rule, "least_depth", "lest_depth", "5", "did you mean least_depth?"},
		"unknown function": {values, "height / ratio", "maxx(height, 1)", "5", `unknown function "maxx"`},
		"unknown level":    {rule, "each: post", "each: rail", "3", `unknown level "rail"`},
		"no level":         {rule, "each: post\n", "", "1", "needs each"},
		"unknown table":    {values, "tables.timber", "tables.timbre", "3", "did you mean timber?"},
		"unknown column":   {values, ").ratio", ").rate", "3", `no column "rate"`},
		"unknown case":     {rule, "each: post", "cases: [snow]\neach: post", "3", `unknown case "snow"`},
		"unknown choice":   {rule, "each: post", "when: grade == \"ash\"\neach: post", "3", `"ash" is not one of`},
		"unknown mark":     {rule, "each: post", "mark: dpeth\neach: post", "3", `unknown field "dpeth"`},
		"unknown in says":  {rule, "each: post", "says: \"{width}\"\neach: post", "3", `unknown name "width"`},
		"unknown made_by":  {pack, "[height]", "[width]", "4", `unknown name "width"`},

		"cycle": {values, "height / ratio", "least_depth + 1", "5",
			"cycle: post.least_depth needs post.least_depth"},
		"type error":             {values, "height / ratio", "height / grade", "5", "type error"},
		"a limit that is a flag": {rule, "at_least: least_depth", "at_least: depth > 1", "5", "type error"},
		"syntax error":           {values, "height / ratio", "height / (ratio", "5", "of the formula"},
		"no formula":             {values, "formula: height / ratio", "unit: m", "4", "has no formula"},
		"assumption not allowed": {fields, "assume: pine", "assume: ash", "4", "is not one of"},

		"no title":  {rule, "title: Each post is deep enough\n", "", "1", "no title"},
		"no clause": {rule, "clause: 5.10\n", "", "1", "no clause"},
		"no examples": {rule, "examples:\n  - {given: {height: 1.8, depth: 0.6}, expect: pass}\n", "", "1",
			"no examples"},
		"no limit":              {rule, "at_least: least_depth\n", "", "4", "at_least or at_most"},
		"two limits":            {rule, "at_least:", "at_most: 2\nat_least:", "4", "at_least or at_most"},
		"otherwise pass":        {rule, "each: post", "otherwise: pass\neach: post", "3", "otherwise must be"},
		"example with no aim":   {rule, "expect: pass", "expect: good", "7", "must expect"},
		"example with bad name": {rule, "depth: 0.6", "dept: 0.6", "7", `unknown name "dept"`},

		"text among numbers": {table, "oak,4", "oak,four", "3", `"four"`},
		"repeated row":       {table, "larch", "pine", "4", "repeats the grade"},
		"missing table":      {pack, "  timber:", "  wood:", "6", "there is no tables/wood.csv"},
		"a later format":     {pack, "levels:", "format: 2\nlevels:", "2", "format 2"},
		"unknown pack used":  {pack, "levels:", "uses: gate\nlevels:", "2", "not a standard"},
		"uses itself":        {pack, "levels:", "uses: fence\nlevels:", "2", "cycle"},
		"borrows from none":  {pack, "levels:", "borrows: [scope]\nlevels:", "2", `no rule "scope"`},
		"only_case of none":  {pack, "levels:", "only_case: wind\nlevels:", "2", "only_case"},
	} {
		t.Run(name, func(t *testing.T) {
			broken, path := maps.Clone(packtest.Fence), "fence/"+c.file
			if broken[path] = strings.Replace(packtest.Fence[path], c.old, c.new, 1); broken[path] == packtest.Fence[path] {
				t.Fatalf("%s does not hold %q", path, c.old)
			}
			_, err := rules.Load(rules.Options{Dirs: []string{broken.Write(t)}})
			packtest.WantRefusal(t, err, path+":"+c.line, c.why)
		})
	}
}

// A file that was quietly ignored would let a plan pass a rule that its author believes is running.
func TestAMisplacedFileIsRefused(t *testing.T) {
	for name, why := range map[string]string{
		"nzs3604/my-rule.yaml":              "rules go in checks/",
		"nzs3604/check/my-rule.yaml":        "rules go in checks/",
		"nzs3604/tables/wind-demands.csv":   "lists no such table",
		"nzs3604/checks/extra/my-rule.yaml": "rules go in checks/",
	} {
		_, err := rules.Load(rules.Options{Dirs: []string{packtest.Files{name: "a,b\n1,2\n"}.Write(t)}})
		packtest.WantRefusal(t, err, name+":1", why)
	}
	if _, err := rules.Load(rules.Options{Dirs: []string{t.TempDir()}}); err == nil {
		t.Error("an empty folder of rules was accepted")
	}
}

func TestABadProductListIsRefusedWithItsLine(t *testing.T) {
	const good = "type,length_from,wind,earthquake\nPly 1,0.6,100,90\n"
	for name, c := range map[string]struct{ list, line, why string }{
		"blank rating":    {good + "Ply 2,0.6,,90", "3", "wind is blank"},
		"text":            {good + "\nPly 2,0.6,lots,90", "4", `"lots"`},
		"negative":        {good + "Ply 2,0.6,100,-90", "3", "not be negative"},
		"ambiguous comma": {good + `Ply 2,0.6,"1,200",90`, "3", "two ways"},
		"no length":       {good + "Ply 2,,100,90", "3", "needs length_from"},
		"millimetres":     {good + "Ply 2,600,100,90", "3", "in metres"},
		"repeated":        {good + "PLY-1,0.6,120,90", "3", "repeats"},
		"too many cells":  {good + "Ply 2,0.6,100,90,80", "3", "more cells"},
		"missing column":  {"type,wind\nPly 1,100", "1", "needs the columns"},
		"misspelt column": {"type,length_from,lengt_to,wind,earthquake\nPly 1,0.6,2,100,90", "1",
			"did you mean length_to?"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := rules.Load(
				rules.Options{Products: []string{filepath.Join(packtest.Files{"ours.csv": c.list}.Write(t), "ours.csv")}},
			)
			packtest.WantRefusal(t, err, "ours.csv:"+c.line, c.why)
		})
	}
}
