package officetest

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// A place is where a wall stands in the schedule.
type place struct{ direction, line, wall int }

func (h *house) lineAt(p place) *line { return &h.directions[p.direction].lines[p.line] }
func (h *house) wallAt(p place) *wall { return &h.lineAt(p).walls[p.wall] }

// A column is one column of the schedule.
type column struct {
	heading, unit string
	// group is the heading above this column and its neighbour, if they have one.
	group string
	value func(place) string
	// claim is 1 for the column of wind BU and 2 for that of earthquake, beneath which the totals stand.
	claim int
}

func (c *Calculation) sharesTable() bool {
	return c.arrangement() == "direction column" || c.arrangement() == "group rows"
}
func (c *Calculation) hasMarks() bool   { return habit(c, "marks", true, true, true, false) }
func (c *Calculation) hasHeights() bool { return habit(c, "heights", true, true, false) }
func (c *Calculation) hasClaims() bool  { return habit(c, "claims", true, true, true, false) }
func (c *Calculation) hasTotals() bool {
	return c.hasClaims() && habit(c, "totals", true, true, true, false)
}

// measured gives a column of distances. It is blank where the distance is negative.
func (c *Calculation) measured(metres func(place) float64, headings ...string) column {
	form := habit(c, "distances", "m", "m", "mm", "m in each cell", "no unit")
	col := column{heading: habit(c, headings[0], headings...), value: func(p place) string {
		switch value := metres(p); {
		case value < 0:
			return ""
		case form == "mm":
			return figure(1000 * value)
		case form == "m in each cell":
			return figure(value) + " m"
		default:
			return figure(value)
		}
	}}
	if form == "m" || form == "mm" {
		col.unit = form
	}
	return col
}

// lineColumns gives the name of a line, and what is said of it in its first row.
func (c *Calculation) lineColumns() (name column, facts []column) {
	h := c.shown
	name = column{heading: habit(c, "Line", "Line", "Bracing line", "Line label", "Grid", "Brace line ref")}
	name.value = func(p place) string {
		if p.wall > 0 && habit(c, "line named once", false, true) {
			return ""
		}
		return h.lineAt(p).name
	}
	where := c.measured(func(p place) float64 {
		if p.wall > 0 {
			return -1
		}
		return h.lineAt(p).position
	}, "Position", "Offset", "Distance from datum", "Line position")
	if habit(c, "spacing for position", false, false, true) {
		where = c.measured(func(p place) float64 {
			if p.wall > 0 || p.line == 0 {
				return -1
			}
			return h.lineAt(p).position - h.directions[p.direction].lines[p.line-1].position
		}, "Spacing", "Line spacing", "Distance from previous line")
	}
	return name, []column{where, c.measured(func(p place) float64 {
		if p.wall > 0 || h.lineAt(p).external == 0 && habit(c, "inside lines left blank", false, true) {
			return -1
		}
		return h.lineAt(p).external
	}, "External length", "Ext. wall length", "Length of external wall", "Ext wall")}
}

func (c *Calculation) directionColumn() column {
	return column{heading: habit(c, "Direction", "Direction", "Dir", "Bracing direction"), value: func(p place) string {
		if p.line+p.wall > 0 && habit(c, "direction named once", false, true) {
			return ""
		}
		return c.directionName(p.direction)
	}}
}

// claimed gives what the designer claims for some walls, each rounded down.
func (c *Calculation) claimed(walls ...wall) (sum units) {
	for _, w := range walls {
		earned := c.shown.earned(w)
		sum = sum.plus(units{math.Floor(earned[0] + 1e-9), math.Floor(earned[1] + 1e-9)})
	}
	return sum
}

// pair gives a column for wind and one for earthquake, under one heading or each with its own.
func (c *Calculation) pair(pattern, group, unit string, of func(wall) units) []column {
	pair := make([]column, 2)
	for i := range pair {
		pair[i].value = func(p place) string {
			if w := c.shown.wallAt(p); w.length > 0 {
				return figure(of(*w)[i])
			}
			return ""
		}
	}
	if habit(c, "headings in tiers", false, true) {
		pattern, pair[0].group, pair[1].group = "%s", group, group
	} else if !strings.Contains(pattern, "BU") {
		pair[0].unit, pair[1].unit = unit, unit
	}
	pair[0].heading, pair[1].heading = c.loads(pattern)
	return pair
}

func (c *Calculation) columns() []column {
	h := c.shown
	name, facts := c.lineColumns()
	keys := []column{name}
	if c.arrangement() == "direction column" {
		keys = []column{c.directionColumn(), name}
	}
	// Each run of columns stays together when the order is shuffled.
	var runs [][]column
	if !c.linesApart() {
		runs = append(runs, facts)
	}
	if c.hasMarks() {
		runs = append(runs, []column{{heading: habit(c, "Element", "Element", "Mark", "Brace no.", "Ref", "Wall ID"),
			value: func(p place) string { return h.wallAt(p).mark }}})
	}
	runs = append(runs, []column{{
		heading: habit(c, "Type", "Type", "Bracing type", "System", "Product", "Lining", "Code"),
		value: func(p place) string {
			product := h.wallAt(p).product
			return habit(c, "product names", product, product, "GIB "+product, strings.ReplaceAll(product, "-", ""))
		},
	}}, []column{c.measured(func(p place) float64 {
		if length := h.wallAt(p).length; length > 0 {
			return length
		}
		return -1
	}, "Length", "Element length", "L", "Lw", "Length of element", "Panel length")})
	if c.hasHeights() {
		runs = append(runs, []column{c.measured(func(place) float64 { return h.height },
			"Height", "Wall height", "H", "Stud ht", "Element height")})
	}
	if habit(c, "ratings", false, true) {
		runs = append(runs, c.pair(habit(c, "rating heading", "%s BU/m", "%s rating", "BU/m %s"),
			habit(c, "rating group", "Rating (BU/m)", "BU/m", "Capacity (BU/m)"), "BU/m",
			func(w wall) units { return ratings[w.product] }))
	}
	if habit(c, "columns shuffled", false, true) {
		c.random("order").Shuffle(len(runs), func(i, j int) { runs[i], runs[j] = runs[j], runs[i] })
	}
	if c.hasClaims() {
		claims := c.pair(habit(c, "claim heading", "%s BU", "%s achieved", "BUs %s", "%s provided"),
			habit(c, "claim group", "BUs achieved", "Bracing units", "Provided (BU)"), "BU",
			func(w wall) units { return c.claimed(w) })
		claims[0].claim, claims[1].claim = 1, 2
		runs = append(runs, claims)
	}
	columns := slices.Concat(keys, slices.Concat(runs...), c.moreColumns)
	if c.remarked {
		columns = append(columns, column{heading: habit(c, "Comments", "Comments", "Notes", "Remarks"),
			value: func(p place) string { return h.wallAt(p).remark }})
	}
	return columns
}

// headings gives the rows above a table's values: groups, headings and units, as the office has them.
func (c *Calculation) headings(columns []column) []row {
	groups, headings, unitRow := make(row, len(columns)), make(row, len(columns)), make(row, len(columns))
	for i, col := range columns {
		if col.group != "" && columns[i-1].group != col.group {
			groups[i] = cell{text: col.group, bold: true, wide: true}
		}
		headings[i] = cell{text: col.heading, bold: true}
		if col.unit == "" {
			continue
		}
		if form := habit(c, "units of headings", " (%s)", " [%s]", " %s", "own row"); form == "own row" {
			unitRow[i].text = "(" + col.unit + ")"
		} else {
			headings[i].text += fmt.Sprintf(form, col.unit)
		}
	}
	if habit(c, "capital headings", false, false, true) {
		for i, col := range columns {
			headings[i].text = strings.ToUpper(col.heading) + headings[i].text[len(col.heading):]
		}
	}
	return slices.DeleteFunc([]row{groups, headings, unitRow}, row.blank)
}

func (c *Calculation) values(columns []column, p place) (values row) {
	for _, col := range columns {
		values = append(values, cell{text: col.value(p)})
	}
	return values
}

func (c *Calculation) lineTable() block {
	name, facts := c.lineColumns()
	columns := append([]column{c.directionColumn(), name}, facts...)
	table := block{table: true, rows: append([]row{title("Bracing lines")}, c.headings(columns)...)}
	for d, dir := range c.shown.directions {
		for l := range dir.lines {
			table.rows = append(table.rows, c.values(columns, place{d, l, 0}))
		}
	}
	return table
}

// footer gives a row with a caption, and something beneath each column of claims.
func (c *Calculation) footer(columns []column, caption, wind, earthquake string) row {
	footer := make(row, len(columns))
	first := slices.IndexFunc(columns, func(col column) bool { return col.claim == 1 })
	footer[first].text, footer[first+1].text = wind, earthquake
	if habit(c, "captions beside their figures", false, true) {
		footer[first-1].text = caption
	} else {
		footer[0].text = caption
	}
	return footer
}

// schedule gives the table of one direction, or of both.
func (c *Calculation) schedule(directions ...int) block {
	columns := c.columns()
	var rows []row
	if !c.sharesTable() {
		rows = c.directionTitle(directions[0])
	}
	rows = append(rows, c.headings(columns)...)
	for _, d := range directions {
		if c.arrangement() == "group rows" {
			rows = append(rows, title(c.directionName(d)))
		}
		var total units
		for l, line := range c.shown.directions[d].lines {
			for w, wall := range line.walls {
				values := c.values(columns, place{d, l, w})
				for i := range values {
					values[i].struck = wall.struck
				}
				rows = append(rows, values)
			}
			sum := c.claimed(line.walls...)
			if total = total.plus(sum); c.hasTotals() && habit(c, "line totals", false, false, true) {
				rows = append(rows, c.footer(columns, "Line "+line.name+" total", figure(sum[0]), figure(sum[1])))
			}
		}
		switch spare := habit(c, "spare rows", "none", "none", "blank", "0", "-"); {
		case spare == "blank":
			rows = append(rows, make(row, len(columns)), make(row, len(columns)))
		case spare != "none" && c.hasClaims():
			rows = append(rows, c.footer(columns, "", spare, spare), c.footer(columns, "", spare, spare))
		}
		if c.hasTotals() {
			rows = append(rows, c.totals(columns, d, total)...)
		}
	}
	return block{table: true, rows: rows}
}

func (c *Calculation) directionTitle(d int) []row {
	text := fmt.Sprintf(habit(c, "title", "%s", "Bracing %s", "Wall bracing - %s", "Direction: %s"), c.directionName(d))
	wind, earthquake := c.demand(d)
	switch c.demandPlace() {
	case "title":
		windName, earthquakeName := c.loads("%s")
		text += fmt.Sprintf(" (demand: %s %s BU, %s %s BU)", windName, wind, earthquakeName, earthquake)
	case "above":
		windLabel, earthquakeLabel := c.demandLabels()
		return []row{title(text), texts(windLabel, wind), texts(earthquakeLabel, earthquake)}
	}
	return []row{title(text)}
}

func (c *Calculation) totals(columns []column, d int, total units) []row {
	caption := habit(c, "total caption", "Total", "Total achieved", "TOTAL BUs", "Sum", "Provided")
	rows := []row{c.footer(columns, caption, figure(total[0]), figure(total[1]))}
	if c.demandPlace() == "beneath" {
		wind, earthquake := c.demand(d)
		rows = append(rows, c.footer(columns, habit(c, "demand caption", "Demand", "Required", "Req'd", "Total required"),
			wind, earthquake))
	}
	for _, more := range c.moreFooters[d] {
		rows = append(rows, c.footer(columns, more[0], more[1], more[2]))
	}
	// A sheet that falls short is left without a verdict, so that the reader has to find the shortfall for itself.
	if c.moreFooters[d] == nil && total.over(c.shown.demand(d)) > 1.01 && habit(c, "printed verdict", false, true) {
		rows = append(rows, c.footer(columns, "Check", "OK", "OK"))
	}
	return rows
}
