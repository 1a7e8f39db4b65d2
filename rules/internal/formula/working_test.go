package formula

import "testing"

func TestWorkingShowsOnlyTheBranchTaken(t *testing.T) {
	b := newBench(t)
	b.give(b.root, facts{"load": 3.0, "floor": "timber"})
	b.value(b.house, "cap", `floor == "concrete" ? 150 : 120`)
	b.value(b.house, "bonus", "given(area) ? area / 10 : 1")
	b.value(b.house, "force", "load > 5 ? area : (load + bonus) * height")
	b.expectWorking("min(force, cap)",
		"min(force, cap)",
		"force = (load + bonus) × height = (3 + 1) × 2.4 = 9.6",
		"cap = 120 (floor: timber)",
		"bonus = 1 (area is not given)",
		"height = 2.4 (assumed)")
}

func TestWorkingFoldsAChainOfAliases(t *testing.T) {
	b := newBench(t)
	b.give(b.root, facts{"area": 10.0})
	b.value(b.house, "table_demand", "area * 2")
	b.value(b.house, "other_demand", "table_demand")
	b.value(b.house, "demand", "max(known(load, other_demand))")
	b.expectWorking("demand", "demand", "demand = table demand = area × 2 = 10 × 2 = 20")
	// A name that is used in its own right is still explained, and nothing is worked twice.
	b.expectWorking("demand + other_demand",
		"demand + other demand",
		"demand = table demand = area × 2 = 10 × 2 = 20",
		"other demand = table demand = 20")
}

func TestWorkingNamesAChosenCase(t *testing.T) {
	b := newBench(t)
	b.give(b.root, facts{"load": 3.0})
	b.value(b.house, "rating", "load * 2", "load * 3")
	b.expectWorking(`max(for_case("wind", rating), for_case("quake", rating))`,
		"max(rating for wind, rating for quake)",
		"rating for wind = load × 2 = 3 × 2 = 6",
		"rating for quake = load × 3 = 3 × 3 = 9")
	b.expectWorking("rating", "rating", "rating = load × 2 = 3 × 2 = 6")
}

func TestWorkingPutsConditionsInWords(t *testing.T) {
	b := newBench(t)
	b.addWall("A", facts{"length": 2.0, "board": "osb"})
	for source, want := range map[string]string{
		`any(walls, .board == "osb")`:                             "any of the walls (board is osb)",
		`!any(walls, (.length ?? 0) > 1 && !given(.board))`:       "none of the walls (length > 1 and board is not given)",
		`all(walls, .board in ["osb", "ply"] || .length * 2 < 1)`: "all of the walls (board is one of osb, ply or length × 2 < 1)",
		"count(walls, .length > 1)":                               "number of walls (length > 1)",
		"sum(walls, .length + 1)":                                 "sum of the walls' (length + 1)",
		"min(map(tables.rates, .kn_per_m))":                       "min(listed kN per m in the rates)",
	} {
		b.expectWorking(source, want)
	}
}

func TestWorkingCitesTheRowsUsed(t *testing.T) {
	newBench(t).expectWorking(`interpolate(tables.rates, "kn_per_m", {width: 6, pitch: 0})`,
		"kN per m interpolated in the rates at width 6, pitch 0",
		"from the rates [rates.csv: width 4, pitch 0, kn per m 1]",
		"from the rates [rates.csv: width 8, pitch 0, kn per m 3]")
}
