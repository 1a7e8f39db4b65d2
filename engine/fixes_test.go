package engine_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bracecheck/engine"
	"bracecheck/rules"
)

// A sketch is a schedule that a test changes as a designer would, from the words of a suggestion alone.
type sketch []sketchRow

type sketchRow struct {
	direction, line, element, product, support string
	demand, position, wall, length             float64
}

func (s sketch) String() string {
	text := "Floor,concrete\nBlock,Direction,Wind demand,Earthquake demand,Line,Position,External length,Span support,Element,Type,Length,Height\n"
	for _, r := range s {
		text += fmt.Sprintf("House,%s,%v,%v,%s,%v,%v,%s,%s,%s,%v,2.4\n", r.direction, r.demand, r.demand-100, r.line, r.position, r.wall, r.support, r.element, r.product, r.length)
	}
	return text
}

func drawSketch(dice *rand.Rand) (s sketch) {
	for direction, names := range []string{"ABCD", "MNOP"} {
		row := sketchRow{direction: []string{"Across", "Along"}[direction], demand: float64(300 + 10*dice.IntN(50))}
		lines := names[:2+dice.IntN(3)]
		for i, name := range lines {
			if row.line, row.wall = string(name), 0; i == 0 || i == len(lines)-1 {
				row.wall = float64(5 + dice.IntN(5))
			}
			for n := range 1 + dice.IntN(2) {
				row.element, row.product, row.length = row.line+strconv.Itoa(n+1), []string{"GS1-N", "GS1-N", "BL1-H"}[dice.IntN(3)], float64(6+dice.IntN(18))/10
				s = append(s, row)
			}
			row.position += float64(6+dice.IntN(9)) / 2
		}
	}
	return s
}

var suggestion = regexp.MustCompile(`^(?:` +
	`lengthen (?P<longer>\w+) on line \w from [\d.]+ m to (?P<length>[\d.]+) m|` +
	`change (?P<changed>\w+) on line \w from \S+ to (?P<product>\S+)|` +
	`add (?P<length>[\d.]+) m of (?P<product>\S+) to line (?P<added>\w)|` +
	`add a line between \w and (?P<before>\w), at (?P<position>[\d.]+) m, with (?P<length>[\d.]+) m of (?P<product>\S+)|` +
	`fit dragon ties between lines \w and (?P<tied>\w))$`)

func (s sketch) follow(t *testing.T, change string) sketch {
	t.Helper()
	words, said := suggestion.FindStringSubmatch(change), map[string]string{}
	if words == nil {
		t.Fatalf("a designer could not follow %q", change)
	}
	for i, name := range suggestion.SubexpNames() {
		said[name] += words[i]
	}
	length, _ := strconv.ParseFloat(said["length"], 64)
	s = slices.Clone(s)
	for i, row := range s {
		switch {
		case row.element == said["longer"]:
			s[i].length = length
		case row.element == said["changed"]:
			s[i].product = said["product"]
		case row.line == said["tied"]:
			s[i].support = "dragon ties"
		case row.line == said["before"]:
			row.line, row.wall, row.support = "Z", 0, ""
			row.position, _ = strconv.ParseFloat(said["position"], 64)
			fallthrough
		case row.line == said["added"]:
			row.element, row.product, row.length = fmt.Sprint("Z", len(s)), said["product"], length
			return slices.Insert(s, i, row)
		}
	}
	return s
}

func TestEverySuggestedFixClearsItsFailureAndCausesNoOther(t *testing.T) {
	suggester, checker, kinds := newChecker(t, engine.Options{Fixes: true}), newChecker(t, engine.Options{}), map[string]int{}
	dice := rand.New(rand.NewPCG(36, 4))
	for range 60 {
		plan := drawSketch(dice)
		before := check(t, suggester, "plan.csv", plan.String())
		if plain := check(t, checker, "plan.csv", plan.String()); before.Err != nil || !slices.Equal(having(plain, rules.Fail), having(before, rules.Fail)) {
			t.Fatalf("%v: looking for fixes changed the results of\n%s", before.Err, plan)
		}
		for i := range before.Results {
			failure := &before.Results[i]
			if failure.Status != rules.Fail || len(failure.Fix.Changes) == 0 {
				continue
			}
			fixed := plan
			for _, change := range failure.Fix.Changes {
				fixed = fixed.follow(t, change)
				kinds[strings.Fields(change)[0]]++
			}
			after := check(t, checker, "plan.csv", fixed.String())
			for _, problem := range slices.Concat(having(after, rules.Fail), having(after, rules.Unchecked)) {
				if problem == key(failure) || !slices.Contains(having(before, rules.Fail), problem) {
					t.Errorf("%q for %s leaves %s in\n%s", failure.Fix, key(failure), problem, plan)
				}
			}
			if after.Err != nil || fixed.overruns() {
				t.Errorf("%q gives the error %v, or more bracing than wall, in\n%s", failure.Fix, after.Err, plan)
			}
		}
	}
	if kinds["lengthen"] < 50 || kinds["add"] < 5 {
		t.Errorf("too few fixes were tried: %v", kinds)
	}
}

func (s sketch) overruns() bool {
	used := map[string]float64{}
	for _, row := range s {
		if used[row.line] += row.length; row.wall > 0 && used[row.line] > row.wall+1e-9 {
			return true
		}
	}
	return false
}

func TestFixesAreTheSmallestThatWork(t *testing.T) {
	checker := newChecker(t, engine.Options{Fixes: true})
	for _, c := range []struct{ from, to, failure, want string }{
		// 100 BU at 60 BU/m takes 1.67 m.
		{"B1,GS1-N,2.4", "B1,GS1-N,1.2", "nzs3604/line-minimum House/across/B earthquake", "Lengthen B1 on line B from 1.2 m to 1.7 m."},
		// The wall is no longer than its bracing, so only a stronger lining will do.
		{"5,B1,GS1-N,2.4", "1.2,B1,GS1-N,1.2", "nzs3604/line-minimum House/across/B earthquake", "Change B1 on line B from GS1-N to BL1-H."},
		{"Across,300", "Across,9000", "nzs3604/total-demand House/across wind", "No simple change clears this; it needs the designer."},
	} {
		report, got := check(t, checker, "plan.csv", strings.Replace(soundPlan, c.from, c.to, 1)), ""
		for i := range report.Results {
			if result := &report.Results[i]; key(result) == c.failure {
				got = result.Fix.String()
			}
		}
		if got != c.want {
			t.Errorf("%s\n got: %s\nwant: %s", c.to, got, c.want)
		}
	}
}
