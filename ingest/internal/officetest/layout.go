package officetest

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

func figure(value float64) string { return strconv.FormatFloat(math.Round(value*100)/100, 'f', -1, 64) }

// layOut arranges the whole calculation on sheets.
func (c *Calculation) layOut() {
	first := sheet{name: habit(c, "sheet name", "Bracing", "Sheet1", "Calcs", "Wall bracing")}
	first.add(c.jobHeader())
	first.add(block{rows: c.banner})
	first.add(c.site())
	var others []sheet
	switch c.demandPlace() {
	case "labels", "grid":
		first.add(c.demands(c.demandPlace()))
	case "own sheet":
		others = append(others, sheet{name: "Demand", blocks: []block{c.demands("grid")}})
	}
	c.sheets = []sheet{first}
	if habit(c, "site on its own sheet", false, false, true) {
		c.sheets[0].name = habit(c, "site sheet name", "Site", "Project", "Inputs")
		c.startSheet(first.name)
	}
	last := func() *sheet { return &c.sheets[len(c.sheets)-1] }
	if c.linesApart() {
		last().add(c.lineTable())
	}
	switch c.arrangement() {
	case "direction column", "group rows":
		last().add(c.schedule(0, 1))
	case "titles":
		last().add(c.schedule(0))
		last().add(c.schedule(1))
	case "side by side":
		left, right := c.schedule(0), c.schedule(1)
		left.beside = &right
		last().add(left)
	case "sheets":
		for d := range 2 {
			c.startSheet(c.directionName(d))
			last().add(c.schedule(d))
		}
	}
	if side := c.sideTable(); side.rows != nil {
		schedule := &last().blocks[len(last().blocks)-1]
		switch place := habit(c, "place of the side table", "own sheet", "beneath", "beside"); {
		case place == "own sheet":
			others = append(others, sheet{name: "Schedules", blocks: []block{side}})
		case place == "beside" && schedule.beside == nil:
			schedule.beside = &side
		default:
			last().add(side)
		}
	}
	if c.notes != nil {
		notes := block{rows: append([]row{title("Notes")}, c.notes...)}
		if habit(c, "notes on their own sheet", false, false, true) {
			others = append(others, sheet{name: "Notes", blocks: []block{notes}})
		} else {
			last().add(notes)
		}
	}
	c.sheets = slices.Concat(c.sheets, others, c.moreSheets)
}

func (c *Calculation) startSheet(name string) {
	next := sheet{name: name}
	if habit(c, "job header on each sheet", false, true) {
		next.add(c.jobHeader())
	}
	c.sheets = append(c.sheets, next)
}

func (c *Calculation) arrangement() string {
	return habit(c, "arrangement", "titles", "titles", "direction column", "group rows", "side by side", "sheets")
}

// linesApart says whether the lines have a table of their own, apart from the walls.
func (c *Calculation) linesApart() bool { return habit(c, "table of lines", false, false, false, true) }

func (c *Calculation) directionName(d int) string {
	names := habit(c, "directions", "Across;Along", "ACROSS;ALONG", "Across ridge;Along ridge",
		"Across the building;Along the building", "Transverse;Longitudinal", "X (across);Y (along)", "X;Y", "N-S;E-W")
	return strings.Split(names, ";")[d]
}

// givesBuilding says whether the sheet has all that the standard's tables need. An office that does not say which
// direction is across gives only its demands.
func (c *Calculation) givesBuilding() bool {
	return len(c.directionName(0)) > len("N-S") && habit(c, "building described", true, true, false)
}

func (c *Calculation) demandPlace() string {
	place := habit(c, "place of the demand", "grid", "labels", "above", "beneath", "beneath", "title", "own sheet", "none")
	switch {
	case place == "none" && !c.givesBuilding(),
		(place == "above" || place == "title") && c.sharesTable(),
		place == "beneath" && !c.hasTotals():
		return "grid"
	}
	return place
}

// demand gives a direction's demand as the designer writes it, rounded up.
func (c *Calculation) demand(d int) (wind, earthquake string) {
	demand := c.shown.demand(d)
	return figure(math.Ceil(demand[0] - 1e-9)), figure(math.Ceil(demand[1] - 1e-9))
}

// loads gives the office's words for wind and earthquake, each put into a pattern.
func (c *Calculation) loads(pattern string) (wind, earthquake string) {
	return fmt.Sprintf(pattern, "Wind"), fmt.Sprintf(pattern, habit(c, "earthquake", "Earthquake", "EQ", "Seismic", "E/Q"))
}

func (c *Calculation) demandLabels() (wind, earthquake string) {
	return c.loads(habit(c, "demand label", "%s demand", "%s demand (BU)", "%s BUs required", "%s req'd",
		"Total %s demand", "Bracing demand - %s"))
}

func (c *Calculation) demands(form string) block {
	windLabel, earthquakeLabel := c.demandLabels()
	acrossWind, acrossEarthquake := c.demand(0)
	alongWind, alongEarthquake := c.demand(1)
	across, along := c.directionName(0), c.directionName(1)
	if form == "labels" {
		return block{rows: []row{
			texts(windLabel+" "+across, acrossWind), texts(windLabel+" "+along, alongWind),
			texts(earthquakeLabel+" "+across, acrossEarthquake), texts(earthquakeLabel+" "+along, alongEarthquake),
		}}
	}
	if !habit(c, "directions down the demand grid", false, true) {
		return block{table: true, rows: []row{title("", across, along),
			texts(windLabel, acrossWind, alongWind), texts(earthquakeLabel, acrossEarthquake, alongEarthquake)}}
	}
	return block{table: true, rows: []row{title("Direction", windLabel, earthquakeLabel),
		texts(across, acrossWind, acrossEarthquake), texts(along, alongWind, alongEarthquake)}}
}

func (c *Calculation) jobHeader() block {
	switch habit(c, "job header", "none", "title", "labels", "title block") {
	case "title":
		return block{rows: []row{title("Wall bracing calculation to NZS 3604:2011"), texts("New dwelling at 14 Example Road")}}
	case "labels":
		return block{rows: []row{title("BRACING CALCULATIONS"), texts("Job no", "2417"), texts("Client", "Example Homes"),
			texts("Address", "Lot 12 Example Road"), texts("Date", "3 March 2025")}}
	case "title block":
		return block{rows: []row{texts("Project:", "Lot 12 dwelling", "Job:", "2417", "Drawing:", "S101"),
			texts("Designed:", "AB", "Checked:", "CD", "Rev:", "B")}}
	}
	return block{}
}

var windZoneNames = map[string]string{"M": "Medium", "H": "High", "VH": "Very High", "EH": "Extra High"}

// site gives the labels of the site and the building.
func (c *Calculation) site() block {
	h := c.shown
	var pairs []row
	add := func(value string, labels ...string) {
		pairs = append(pairs, texts(habit(c, labels[0], labels...), value))
	}
	measure := func(value float64, unit string, labels ...string) {
		add(figure(value), labels...)
		switch pair := pairs[len(pairs)-1]; habit(c, "units of labels", "in the label", "in the value", "none") {
		case "in the label":
			pair[0].text += " (" + unit + ")"
		case "in the value":
			pair[1].text += " " + unit
		}
	}
	add(habit(c, "wind zone value", h.windZone, windZoneNames[h.windZone], windZoneNames[h.windZone]+" ("+h.windZone+")"),
		"Wind zone", "Site wind zone", "Wind Zone (NZS 3604)")
	add(fmt.Sprintf(habit(c, "earthquake zone value", "%d", "Zone %d"), h.earthquakeZone),
		"Earthquake zone", "EQ zone", "Seismic zone")
	add(habit(c, "soil value", "D", "Class D", "D - deep or soft"), "Soil class", "Subsoil class", "Soil type")
	add(habit(c, "floor value", "slab", "Concrete slab", "100 mm concrete slab"), "Foundation", "Foundation type")
	if !c.hasHeights() {
		measure(h.height, "m", "Stud height", "Wall height")
	}
	if c.givesBuilding() {
		storeys := habit(c, "storeys", "Level;single", "Number of storeys;1", "Storeys;Single storey")
		pairs = append(pairs, texts(strings.Split(storeys, ";")...))
		add("Gable", "Roof shape", "Roof type", "Roof form")
		measure(25, "deg", "Roof pitch", "Pitch")
		add(habit(c, "roof value", "Light", "Light (longrun steel)", "Profiled metal"), "Roof weight", "Roof cladding")
		add(habit(c, "cladding value", "Light", "Weatherboard"), "Cladding", "Wall cladding", "Cladding weight")
		measure(h.height+2.1, "m", "Height to apex", "Building height to apex", "Apex height")
		measure(2, "m", "Roof height", "Roof height above eaves")
		measure(h.length, "m", "Building length", "Length of building", "Overall length")
		measure(h.width, "m", "Building width", "Width of building", "Overall width")
		measure(h.length*h.width, "m2", "Floor area", "Gross floor area", "GFA")
	}
	var site block
	switch habit(c, "form of labels", "column", "colons", "two columns", "one cell") {
	case "column":
		site.rows = pairs
	case "colons":
		for _, pair := range pairs {
			site.rows = append(site.rows, texts(pair[0].text+":", pair[1].text))
		}
	case "one cell":
		for _, pair := range pairs {
			site.rows = append(site.rows, texts(pair[0].text+": "+pair[1].text))
		}
	case "two columns":
		for two := range slices.Chunk(pairs, 2) {
			site.rows = append(site.rows, slices.Concat(two[0], texts(""), slices.Concat(two[1:]...)))
		}
	}
	return site
}

// sideTable gives a table that is not the schedule, though it may look like one.
func (c *Calculation) sideTable() block {
	var side block
	for text := range strings.Lines(habit(c, "side table", "", "",
		"Window schedule\nMark,Type,Width,Height\nW1,Awning,1200,900\nW2,Fixed,600,900\nW3,Slider,2400,2100",
		"Lintels\nMark,Size,Length\nL1,2/190x45,1.8\nL2,2/140x45,1.2",
		"Legend\nCode,Description\nGS1-N,Standard board one side\nGS2-N,Standard board both sides\nBL1-H,Braceline one side",
		"Revisions\nRev,Date,Description\nA,5 Jan 2025,For pricing\nB,3 Mar 2025,For consent",
	)) {
		side.table, side.rows = true, append(side.rows, texts(strings.Split(strings.TrimSpace(text), ",")...))
	}
	return side
}
