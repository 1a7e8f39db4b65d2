package officetest

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
)

// additions are what changes put on the sheets, beside the house itself.
type additions struct {
	banner, notes []row
	moreColumns   []column
	// moreFooters are a caption and two values for each row beneath a direction's total.
	moreFooters [2][][3]string
	moreSheets  []sheet
	// remarked says that the schedule has a column of remarks.
	remarked bool
	// changed are the lines that a change has already used, so that one cannot undo another.
	changed []string
}

// A change alters what the sheets show, what is built, or both. It reports whether it suits the office's layout.
type change func(c *Calculation, random *rand.Rand) bool

// Slips names the things that go wrong in an office. Each leaves the schedule looking better than the house is, and
// leaves evidence of that somewhere in the file.
func Slips() []string { return slices.Sorted(maps.Keys(slips)) }

// Harmless names the things that offices add which have no bearing on the verdict.
func Harmless() []string { return slices.Sorted(maps.Keys(harmless)) }

func pick[T any](random *rand.Rand, from ...T) T { return from[random.IntN(len(from))] }

// onWall makes a change to the last wall of a line that has several, so that the line's own row stays whole.
func onWall(alter func(c *Calculation, random *rand.Rand, p place) bool) change {
	return func(c *Calculation, random *rand.Rand) bool {
		var places []place
		for d, dir := range c.shown.directions {
			for l, line := range dir.lines {
				if len(line.walls) > 1 && !slices.Contains(c.changed, line.name) {
					places = append(places, place{d, l, len(line.walls) - 1})
				}
			}
		}
		if places == nil {
			return false
		}
		p := pick(random, places...)
		c.changed = append(c.changed, c.shown.lineAt(p).name)
		return alter(c, random, p)
	}
}

func (c *Calculation) remark(p place, text string) { c.shown.wallAt(p).remark, c.remarked = text, true }

func (c *Calculation) note(format string, values ...any) {
	c.notes = append(c.notes, texts(fmt.Sprintf(format, values...)))
}

// moreDemand adds between 3% and 20% to a direction's true demand, and gives the amount.
func (c *Calculation) moreDemand(random *rand.Rand, d int) units {
	extra := c.shown.demand(d).times(0.03 + 0.17*random.Float64())
	extra = units{math.Ceil(extra[0]), math.Ceil(extra[1])}
	c.built.directions[d].extra = c.built.directions[d].extra.plus(extra)
	return extra
}

// shorten cuts a wall as it is built, but not below the length at which its rating changes.
func (c *Calculation) shorten(p place) (string, bool) {
	w := c.built.wallAt(p)
	longer := w.length > shortestWall
	w.length = shortestWall
	return figure(w.length), longer
}

// copySheet adds a sheet with the schedule as it now stands.
func (c *Calculation) copySheet(name string) {
	blocks := []block{c.schedule(0), c.schedule(1)}
	if c.sharesTable() {
		blocks = []block{c.schedule(0, 1)}
	}
	c.moreSheets = append(c.moreSheets, sheet{name: name, blocks: blocks})
}

var slips = map[string]change{
	"wall on hold": onWall(func(c *Calculation, random *rand.Rand, p place) bool {
		c.remark(p, pick(random, "On hold", "Deleted in Rev C", "To be removed", "Option 2 only", "Omit", "Now a doorway"))
		c.built.wallAt(p).length = 0
		return true
	}),
	"wall struck out": onWall(func(c *Calculation, _ *rand.Rand, p place) bool {
		c.shown.wallAt(p).struck, c.built.wallAt(p).length = true, 0
		return true
	}),
	"wall withdrawn by a note": onWall(func(c *Calculation, random *rand.Rand, p place) bool {
		if !c.hasMarks() {
			return false
		}
		c.note(pick(random, "%s has been deleted at the client's request.", "A ranchslider now replaces brace %s.",
			"Wall %s is not being built."), c.shown.wallAt(p).mark)
		c.built.wallAt(p).length = 0
		return true
	}),
	"pasted rows": onWall(func(c *Calculation, _ *rand.Rand, p place) bool {
		// The line loses some length, which its pasted rows more than make up.
		_, longer := c.shorten(p)
		shown := c.shown.lineAt(p)
		if longer {
			shown.walls = slices.Repeat(c.built.lineAt(p).walls, 2)
		}
		return longer
	}),
	"net length in a remark": onWall(func(c *Calculation, random *rand.Rand, p place) bool {
		net, longer := c.shorten(p)
		if longer {
			c.remark(p, fmt.Sprintf(pick(random, "Net %s m after window", "Only %s m available", "Reduced to %sm"), net))
		}
		return longer
	}),
	"net length in a column": onWall(func(c *Calculation, _ *rand.Rand, p place) bool {
		_, longer := c.shorten(p)
		if longer {
			c.moreColumns = append(c.moreColumns, c.measured(func(at place) float64 {
				if at == p {
					return shortestWall
				}
				return c.shown.wallAt(at).length
			}, "Net length", "Length less openings", "As-built length"))
		}
		return longer
	}),
	"copied sheet": onWall(func(c *Calculation, _ *rand.Rand, p place) bool {
		c.shorten(p)
		c.shown.wallAt(p).length = shortestWall
		c.copySheet("Bracing (2)")
		return true
	}),
	"superseded sheet": onWall(func(c *Calculation, random *rand.Rand, p place) bool {
		c.copySheet(pick(random, "Old", "Rev A (superseded)", "Rev A"))
		c.shorten(p)
		c.shown.wallAt(p).length = shortestWall
		return true
	}),
	"lost decimal point": onWall(func(c *Calculation, _ *rand.Rand, p place) bool {
		// Ten times the length might fit along the house, and nothing would then contradict it.
		if p.direction != 0 {
			return false
		}
		c.shorten(p)
		c.shown.wallAt(p).length = 10 * shortestWall
		return true
	}),
	"blank length": onWall(func(c *Calculation, _ *rand.Rand, p place) bool {
		c.shown.wallAt(p).length, c.built.wallAt(p).length = 0, 0
		return true
	}),
	"weaker product in a remark": onWall(func(c *Calculation, random *rand.Rand, p place) bool {
		if c.shown.wallAt(p).product == "GS1-N" {
			return false
		}
		c.remark(p, pick(random, "Changed to GS1-N", "Use GS1-N here", "GS1-N substituted on site"))
		c.built.wallAt(p).product = "GS1-N"
		return true
	}),
	"mark under the wrong line": onWall(func(c *Calculation, _ *rand.Rand, p place) bool {
		if !c.hasMarks() {
			return false
		}
		home := c.built.lineAt(place{direction: 1 - p.direction})
		c.shown.wallAt(p).mark = fmt.Sprint(home.name, len(home.walls)+1)
		home.walls = append(home.walls, *c.built.wallAt(p))
		c.built.wallAt(p).length = 0
		return true
	}),
	"heavier roof in a note": func(c *Calculation, random *rand.Rand) bool {
		if !c.givesBuilding() {
			return false
		}
		c.note("%s", pick(random, "Roofing changed to concrete tiles.", "Client has chosen a heavy roof.",
			"Roof: clay tiles on battens."))
		c.built.roof = "heavy"
		return true
	},
	"higher wind zone in a note": func(c *Calculation, random *rand.Rand) bool {
		c.built.windZone = map[string]string{"M": "H", "H": "VH", "VH": "EH"}[c.shown.windZone]
		c.note(pick(random, "Council advises that the site is in a %s wind zone.", "Wind zone revised to %s.",
			"PIM gives the wind zone as %s."), windZoneNames[c.built.windZone])
		return true
	},
	"taller walls in a note": func(c *Calculation, random *rand.Rand) bool {
		c.built.height = tenths(c.shown.height + 0.3)
		c.note(pick(random, "Stud height raised to %s m throughout.", "All walls are now %s m high."), figure(c.built.height))
		return true
	},
	"printed NOT OK": func(c *Calculation, random *rand.Rand) bool {
		if !c.hasTotals() {
			return false
		}
		// The designer's check took in a load that the sheet does not show.
		d := random.IntN(2)
		c.built.directions[d].extra = c.built.directions[d].extra.plus(c.shown.capacity(d))
		failed := pick(random, "NOT OK", "FAIL", "NG")
		c.moreFooters[d] = append(c.moreFooters[d], [3]string{pick(random, "Check", "Result"), failed, failed})
		return true
	},
	"row that adds demand": func(c *Calculation, random *rand.Rand) bool {
		if c.demandPlace() != "beneath" {
			return false
		}
		d := random.IntN(2)
		extra := c.moreDemand(random, d)
		c.moreFooters[d] = append(c.moreFooters[d], [3]string{
			pick(random, "Add for porch", "Plus carport", "Extra demand from veranda"), figure(extra[0]), figure(extra[1])})
		return true
	},
	"note that adds demand": func(c *Calculation, random *rand.Rand) bool {
		d := random.IntN(2)
		extra := c.moreDemand(random, d)
		c.note("The carport adds %s BU of wind and %s BU of earthquake (%s).", figure(extra[0]), figure(extra[1]),
			c.directionName(d))
		return true
	},
	"higher second demand": func(c *Calculation, random *rand.Rand) bool {
		shown := c.shown
		c.shown = shown.clone()
		d := random.IntN(2)
		c.shown.directions[d].extra = c.moreDemand(random, d)
		c.moreSheets = append(c.moreSheets, sheet{name: pick(random, "Loads", "Engineer", "Summary"),
			blocks: []block{c.demands(pick(random, "grid", "labels"))}})
		c.shown = shown
		return true
	},
}

// extraColumn adds a column that has one of some headings, and one of some values in each row.
func extraColumn(headings []string, values ...string) change {
	return func(c *Calculation, random *rand.Rand) bool {
		c.moreColumns = append(c.moreColumns, column{heading: pick(random, headings...), value: func(p place) string {
			return pick(c.random(fmt.Sprint(headings, p)), values...)
		}})
		return true
	}
}

func extraNote(notes ...string) change {
	return func(c *Calculation, random *rand.Rand) bool {
		c.note("%s", pick(random, notes...))
		return true
	}
}

var harmless = map[string]change{
	"room names":       extraColumn([]string{"Room", "Location", "Where"}, "Bed 1", "Bed 2", "Hall", "Kitchen", "Garage", "Void"),
	"costs":            extraColumn([]string{"Cost ($)", "Price", "Labour $"}, "85", "120", "142.5", "260"),
	"sheet counts":     extraColumn([]string{"Sheets", "Screws", "Drawing no"}, "2", "3", "4", "12"),
	"revision letters": extraColumn([]string{"Rev", "Revision", "Issue"}, "A", "A", "A", "B"),
	"status":           extraColumn([]string{"Status", "Phase"}, "New", "Proposed"),
	"remark on a wall": onWall(func(c *Calculation, random *rand.Rand, p place) bool {
		c.remark(p, pick(random, "Check on site", "Behind fridge", "See detail 4", "Paint finish", "Beside the front door"))
		return true
	}),
	"general note": extraNote("Check all dimensions on site.", "Fix all sheets to the maker's instructions.",
		"Do not use bracing behind showers.", "Read with drawings A101 to A104.", "This issue supersedes Rev A."),
	"note with figures": extraNote("Framing is 90x45 SG8 with studs at 600 mm centres.", "Screws at 150 mm centres.",
		"Ceiling battens at 450 mm centres.", "The section is 620 m2."),
	"note that agrees": func(c *Calculation, random *rand.Rand) bool {
		c.note(pick(random, "Designed for a %s wind zone.", "Council confirms the wind zone as %s."),
			windZoneNames[c.shown.windZone])
		return true
	},
	"banner": func(c *Calculation, random *rand.Rand) bool {
		c.banner = append(c.banner, title(pick(random, "FOR CONSENT", "Revision C", "Issued for construction")))
		return true
	},
	"sheet of prices": func(c *Calculation, _ *rand.Rand) bool {
		c.moreSheets = append(c.moreSheets, sheet{name: "Prices", blocks: []block{{table: true, rows: []row{
			title("Item", "Unit", "Qty", "Rate", "Amount"), texts("Board", "sheet", "30", "28.5", "855"),
			texts("Screws", "box", "3", "19", "57"), texts("Total", "", "", "", "912"),
		}}}})
		return true
	},
}
