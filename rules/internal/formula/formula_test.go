package formula

import (
	"strings"
	"testing"
)

func TestMissingInputFlowsThrough(t *testing.T) {
	const lacksLoad = "? Load is not given"
	b := newBench(t)
	b.expect(map[string]string{
		"load * 0":               lacksLoad,
		"-load":                  lacksLoad,
		"load >= 0":              lacksLoad,
		"!(load == 0)":           lacksLoad,
		"load in [0, 1]":         lacksLoad,
		"max(load, 1)":           lacksLoad,
		"min([1, load])":         lacksLoad,
		"ceil(load)":             lacksLoad,
		"load > 0 ? 1 : 1":       lacksLoad,
		"using(load, 1)":         lacksLoad,
		`"of " + load`:           lacksLoad,
		"load > 0 && true":       lacksLoad,
		"load > 0 || false":      lacksLoad,
		"load + area":            "? Load and Area are not given",
		"lower(floor)":           "? Floor is not given",
		"max(known(load, area))": "? Load is not given (or give Area, to have it worked out)",
		"1 / 0":                  "? the formula has no finite result, as when it divides by zero",
		"sqrt(-1) < 1":           "? the formula has no finite result, as when it divides by zero",
		`missing("no reason")`:   "? no reason",
	})
}

func TestOnlyDeliberateFormsGetPastMissingInput(t *testing.T) {
	newBench(t).expect(map[string]string{
		"load ?? 5":           "5",
		"given(load)":         "no",
		"max(known(load, 3))": "3",
		"load > 0 && false":   "no",
		"load > 0 || true":    "yes",
		"true ? 1 : load":     "1",
		"why(load)":           "Load is not given",
	})
}

func TestAssumptionsAreTracked(t *testing.T) {
	b := newBench(t)
	b.value(b.house, "factor", "2.4 / height")
	for source, assumed := range map[string]bool{"factor * 2": true, "given(height)": false, "true ? 1 : factor": false,
		"(height * load) ?? 1": false} {
		expr, house := b.run(source)
		if got := expr.Eval(house, 0).Assumed() != 0; got != assumed {
			t.Errorf("%s: assumed = %v", source, got)
		}
	}
	b.expect(map[string]string{"height": "2.4", "given(height)": "no"})
}

func TestEmptyListIsNeitherZeroNorPass(t *testing.T) {
	const nothing = "? no walls are scheduled"
	newBench(t).expect(map[string]string{
		"sum(walls, .length)":      nothing,
		"all(walls, .length > 0)":  nothing,
		"first(walls).length":      nothing,
		"any(walls, .length > 0)":  "no",
		"len(walls)":               "0",
		"max(map(walls, .length))": "? there is nothing to take the max of",
	})
}

func TestListNamesTheItemThatLacksInput(t *testing.T) {
	const lacks = "? Length of wall B is not given"
	b := newBench(t)
	b.addWall("A", facts{"length": 2.0, "board": "OSB"})
	b.addWall("B", nil)
	b.expect(map[string]string{
		"sum(walls, .length)":             lacks,
		"count(walls, .length > 1)":       lacks,
		"len(filter(walls, .length > 1))": lacks,
		"len(sortBy(walls, .length))":     lacks,
		`greatest(walls, "length")`:       lacks,
		"all(walls, .length > 1)":         lacks,
		"any(walls, .length > 3)":         lacks,
		"any(walls, .length > 1)":         "yes",
		"all(walls, .length > 3)":         "no",
		"lower(first(walls).board)":       "osb",
	})
}

func TestPreviousWithStopsAtAnUnknown(t *testing.T) {
	b := newBench(t)
	b.value(b.wall, "long", "length > 1")
	b.value(b.wall, "before", `previous_with("long")`)
	b.addWall("A", facts{"length": 2.0})
	b.addWall("B", facts{"length": 0.5})
	b.addWall("C", nil)
	b.expect(map[string]string{"last(walls).before": "A", "given(first(walls).before)": "no"})
	b.addWall("D", facts{"length": 2.0})
	b.expect(map[string]string{"last(walls).before": "? Length of wall C is not given"})
}

func TestLookUpsNeverExtrapolate(t *testing.T) {
	at := func(place string) string { return `interpolate(tables.rates, "kn_per_m", {` + place + `})` }
	newBench(t).expect(map[string]string{
		at("width: 4, pitch: 0"):                           "1",
		at("width: 5, pitch: 0"):                           "1.5",
		at("width: 6, pitch: 5"):                           "3",
		at("width: 12, pitch: 0"):                          "5",
		at("width: 3.99, pitch: 0"):                        "? width 3.99 is outside the rates",
		at("width: 12.01, pitch: 0"):                       "? width 12.01 is outside the rates",
		at("width: 6, pitch: 11"):                          "? pitch 11 is outside the rates",
		at("width: 10, pitch: 5"):                          "? rates.csv gives no kn per m",
		at("width: load, pitch: 5"):                        "? Load is not given",
		`first(next_up(tables.rates, "width", 4.1)).width`: "8",
		`last(next_down(tables.rates, "width", 8)).width`:  "8",
		`next_up(tables.rates, "width", 13)`:               "? width 13 is outside the rates",
		`next_down(tables.rates, "width", 3)`:              "? width 3 is outside the rates",
		"row(tables.rates, {width: 5})":                    "? there is no row in the rates for width 5",
		"len(rows(tables.rates, {width: 8}))":              "2",
	})
}

func TestNoiseIsForgivenAndNothingMore(t *testing.T) {
	newBench(t).expect(map[string]string{
		"0.1 + 0.2 <= 0.3":       "yes",
		"0.1 + 0.2 - 0.3 == 0":   "yes",
		"0.3000001 <= 0.3":       "no",
		"ceil((0.1 + 0.2) * 10)": "3",
		"cos(90)":                "0",
	})
}

func TestFaultyFormulasAreRefused(t *testing.T) {
	for source, want := range map[string]string{
		"load + true":                         "type error",
		`load > "high"`:                       "type error",
		"load ? 1 : 2":                        "load is a number, where yes or no is needed",
		`true ? 1 : "one"`:                    "cannot stand for each other",
		"lower(load)":                         "where text is needed",
		"sum(walls, .board)":                  "where a number is needed",
		`min("a", "b")`:                       "needs numbers",
		`floor == "timbre"`:                   "is not one of: timber, concrete",
		"load == nil":                         "use given(...)",
		"laod":                                "did you mean load",
		"length":                              "sum(walls, .length)",
		"maximum(1)":                          "unknown function",
		"given()":                             "given is written given(value)",
		"tables.rate":                         "did you mean rates?",
		"first(tables.rates).widht":           "did you mean width?",
		`rows(tables.rates, {width: "wide"})`: "type error",
		`for_case("snow", 1)`:                 "not one of the pack's cases",
		"1 +":                                 "at character",
		"first_of":                            "first_of.yaml:1: cycle: house.first_of needs house.second_of needs house.first_of",
	} {
		b := newBench(t)
		b.value(b.house, "first_of", "second_of")
		b.value(b.house, "second_of", "first_of")
		if _, err := b.Compile(source, b.house); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error with %q", source, err, want)
		}
	}
}

func TestFormat(t *testing.T) {
	for x, want := range map[float64]string{1176: "1176", 822.94: "822.9", 34.721: "34.72", 4.43520: "4.435",
		0.066666: "0.0667", -0.5: "-0.5"} {
		if got := Format(x); got != want {
			t.Errorf("Format(%v) = %s, want %s", x, got, want)
		}
	}
}
