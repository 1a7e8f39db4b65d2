package ingest_test

import (
	"strings"
	"testing"

	"bracecheck/ingest"
)

func TestKeysAndValues(t *testing.T) {
	expectSamples(t, []sample{
		{"a blank key continues, and no other cell does", `
			Floor,concrete
			Block,Direction,Wind demand,Line,Position,Element,Type,Length,Height
			Ground,Across,400,A,0,A1,GS1-N,2.4,2.7
			,,,B,5.5,,BL1-H,1.2
			,,,,,,,0.9`, `
			: floor=concrete
			Ground/across: wind_demand=400
			Ground/across/A: position=0
			Ground/across/A/A1: height=2.7 length=2.4 type=GS1-N
			Ground/across/B: position=5.5
			Ground/across/B/1: length=1.2 type=BL1-H
			Ground/across/B/2: length=0.9`},
		{"a ditto mark continues a key", `
			Direction,Line,Type,Length
			Across,A,GS1-N,1.2
			"""","""",GS1-N,2.4`, `
			Bracing/across/A/1: length=1.2 type=GS1-N
			Bracing/across/A/2: length=2.4 type=GS1-N`},
		{"a higher field stands on any row, or repeats", `
			Direction,Line,Type,Length,Wind demand,Position
			Across,A,GS1-N,1.2,,0
			,,GS1-N,2.4,400,0`, `
			Bracing/across: wind_demand=400
			Bracing/across/A: position=0
			Bracing/across/A/1: length=1.2 type=GS1-N
			Bracing/across/A/2: length=2.4 type=GS1-N`},
		{"two values for one subject", "Direction,Line,Type,Wind demand\nAcross,A,GS1-N,400\n,B,GS1-N,500",
			"asks: given as 400 BU, and as 500 BU"},
		{"a field given above its level, and tables that join", `
			Block,Height
			Ground,2.7

			Direction,Line,Type,Length
			Across,A,GS1-N,1.2

			Line,Position
			A,3`, `
			Ground: height=2.7
			Ground/across/A: position=3
			Ground/across/A/1: length=1.2 type=GS1-N`},
		{"a side table that names only the element", `
			Element,Height
			W2,2.7

			Direction,Line,Element,Type
			Across,A,W1,GS1-N
			Along,M,W2,GS1-N`, `
			Bracing/across/A/W1: type=GS1-N
			Bracing/along/M/W2: height=2.7 type=GS1-N`},
		{"a side table that gives the marks their directions", `
			Mark,Type
			A1,GS1-N

			Mark,Direction
			A1,Across`, `
			Bracing/across/A/A1: type=GS1-N`},
		{"a side table that could mean either of two lines",
			"Direction,Line,Type\nAcross,A,GS1-N\nAlong,A,GS1-N\n\nLine,Position\nA,3",
			"asks: Row 6 is about line A, and there is more than one"},
		{"an unused slot, and a line with no bracing", `
			Direction,Line,Position,Type,Length
			Across,A,0,GS1-N,1.2
			,B
			,C,4`, `
			Bracing/across/A: position=0
			Bracing/across/A/1: length=1.2 type=GS1-N
			Bracing/across/C: position=4`},
		{"a library", `
			Wind zone,High
			Plan,Direction,Line,Type,Length
			Kea,Across,A,GS1-N,1.2
			Total Living 120,Across,A,GS1-N,1800
			Kea,Along,M,GS1-N,2.4`, `
			Kea | : wind_zone=H
			Kea | Bracing/across/A/1: length=1.2 type=GS1-N
			Kea | Bracing/along/M/1: length=2.4 type=GS1-N
			Total Living 120 | : wind_zone=H
			Total Living 120 | Bracing/across/A/1: length=1.8 type=GS1-N`},
		{"a library with bracing that names no plan",
			"Direction,Line,Type\nAcross,Z,GS1-N\n\nPlan,Direction,Line,Type\nKea,Across,A,GS1-N\nTui,Across,A,GS1-N",
			"error: Bracing!A2 … does not say which"},
		{"a standard as people write it", `
			Standard,NZS 3604:2011
			Direction,Line,Type
			Across,A,GS1-N`, `
			: standard=NZS 3604:2011
			Bracing/across/A/1: type=GS1-N`},
		{"an unknown standard", "Standard,IRC\nDirection,Line,Type\nAcross,A,GS1-N", "error: Bracing!B1 … IRC"},
		{"a misspelt direction", "Direction,Line,Type,Length\nAcros,A,GS1-N,1.2", "Bracing/across/A/1: length=1.2 type=GS1-N"},
		{"a third direction", "Direction,Line,Type\nAcross,A,GS1-N\nAlong,M,GS1-N\nDiagonal,X,GS1-N",
			`asks: "Diagonal" is not one of the directions`},
		{"headings and no rows", "Direction,Line,Type,Length", "error: no schedule was found"},
	})
}

func TestTitlesAndLabels(t *testing.T) {
	const across, along = "Line,Type,Length\nA,GS1-N,1.2\n", "Line,Type,Length\nM,GS1-N,2.4\n"
	const both = "Direction,Line,Type,Length\nAcross,A,GS1-N,1.2\nAlong,M,GS1-N,2.4\n"
	const elements = "Bracing/across/A/1: length=1.2 type=GS1-N\nBracing/along/M/1: length=2.4 type=GS1-N\n"
	const demands = "Bracing/across: wind_demand=300\nBracing/along: wind_demand=400\n"
	expectSamples(t, []sample{
		{"titles", "Across\n" + across + "Along\n" + along, elements},
		{"numbered titles", "1. Across\n" + across + "Sheet 2: along\n" + along, elements},
		{"titles with compass points", "Across (N-S)\n" + across + "Along (east-west)\n" + along, elements},
		{"titles in the header's corner", "Across,Line,Type,Length\n,A,GS1-N,1.2\nAlong,Line,Type,Length\n,M,GS1-N,2.4",
			elements},
		{"titles beside page numbers", "Across,Page 1 of 2\n" + across + "\nAlong,Page 2 of 2\n" + along, elements},
		{"a long title", "Across\n" + across + "\nBracing along the house as drawn on sheet S4\n" + along, elements},
		{"labels under titles", "Across\nWind demand,300\n" + across + "\nAlong\nWind demand,400\n" + along,
			elements + demands},
		{"labels beside titles", "Across,Wind demand,300\n" + across + "Along,Wind demand,400\n" + along,
			elements + demands},
		{"labels beneath titled tables", "Across\n" + across + "Wind demand,300\nAlong\n" + along + "Wind demand,400",
			elements + demands},
		{"labels that name their direction", "Wind demand across,300\nWind demand (along the ridge),400\n" + both,
			elements + demands},
		{"labels beneath each direction's rows",
			"Direction,Line,Type,Length\nAcross,A,GS1-N,1.2\nWind demand,300\nAlong,M,GS1-N,2.4\nWind demand,400",
			elements + demands},
		{"labels set apart beneath each direction's rows",
			"Direction,Line,Type,Length\nAcross,A,GS1-N,1.2\n\nWind demand,300\n\nAlong,M,GS1-N,2.4\n\nWind demand,400",
			elements + demands},
		{"labels above each direction's rows",
			"Wind demand,300\nDirection,Line,Type,Length\nAcross,A,GS1-N,1.2\nWind demand,400\nAlong,M,GS1-N,2.4",
			elements + demands},
		{"one label beneath everything", both + "\nEarthquake demand,500", elements + ": earthquake_demand=500"},
		{"a column of values for each direction", ",Across,Along\nWind demand,300,400\n\n" + both, elements + demands},
		{"the same with half the label in the corner", "Demand,Across,Along\nWind,300,400\n\n" + both,
			elements + demands},
		{"a row for each case", "Across\n,Demand,Resistance\nWind,300,384\n" + across + "Along\n" +
			",Resistance,Demand\nWind,468,400\n" + along, elements + demands},
		{"a label beside a row", strings.TrimSpace(both) + ",,Stud height,2.7", elements + ": height=2.7"},
		{"keys that read like a title", "Block,Direction,Line,Type\n\nUpper,Along\n,,M,GS1-N",
			"Upper: level=upper\nUpper/along/M/1: type=GS1-N"},
		{"a type that reads like a title", "Across\nType,Line,Length\nGS1-N,A,1.2\nFoundation wall",
			"Bracing/across/A/1: length=1.2 type=GS1-N\nBracing/across/A/2: type=Foundation wall"},
		{"columns of values beneath the table", both + "\n,Along,Across\nWind demand,400,300", elements + demands},
		{"two values and nothing to tell them apart", "Wind demand,300,400\n" + both,
			elements + ": wind_demand=300\nquery several-values"},
		{"labels and values in one cell", "Wind zone: Very high,,Earthquake zone = 3\n" + both,
			elements + ": earthquake_zone=3 wind_zone=VH"},
		{"a unit beside the value", "Overall height,4900,mm\n" + both, elements + ": overall_height=4.9"},
		{"a slip in a label", "Stud height,2.7\nWind zoen,EH\n" + across,
			"Bracing/(no direction)/A/1: length=1.2 type=GS1-N\n: height=2.7 wind_zone=EH"},
		{"a value that is no choice", "Wind zone,Gale\n" + both, `asks: Bracing!B1 … "Gale" is not one of`},
	})
}

func TestHeaders(t *testing.T) {
	const want = "Bracing/across/A/1: height=2.7 length=1.2 type=GS1-N"
	expectSamples(t, []sample{
		{"any case, spacing and punctuation",
			" DIRECTION ,bracing_line,Bracing-Type:,LENGTH\u00a0[m],stud ht.*\nacross,A,GS1-N,1.2,2.7", want},
		{"units", "Direction,Line,Type,Length_mm,Height in cm\nAcross,A,GS1-N,1200,270", want},
		{"units on a second row", "Direction,Line,Type,Length,Height\n,,,mm,(m)\nAcross,A,GS1-N,1200,2.7", want},
		{"headings split over two rows",
			",Bracing,Bracing,Element,Stud\nDirection,Line,Type,Length,Height\nAcross,A,GS1-N,1.2,2.7", want},
		{"titles above, and blank rows and columns",
			"Smith house\nLot 4,,Rev B\n\n,Direction,,Line,,Type,,Length,,Height\n\n,Across,,A,,GS1-N,,1.2,,2.7", want},
		{"a repeated header", "Direction,Line,Type,Length,Height\nAcross,A,GS1-N,1.2,2.7\n" +
			"Direction,Line,Type,Length,Height\n,,BL1-H,0.6", want + "\nBracing/across/A/2: length=0.6 type=BL1-H"},
		{"a slip", "Direction,Line,Type,Length,Heihgt\nAcross,A,GS1-N,1.2,2.7", want + "\ncaution assumed-heading"},
		{"an unknown kind of height", "Direction,Line,Type,Length,Raked height\nAcross,A,GS1-N,1.2,2.7",
			want + "\ncaution assumed-heading"},
		{"two schedules side by side", "Direction,Line,Type,,Direction,Line,Type\nAcross,A,GS1-N,,Along,M,GS1-N",
			"Bracing/across/A/1: type=GS1-N\nBracing/along/M/1: type=GS1-N"},
		{"a unit of another kind", "Direction,Line,Type,Length (kN)\nAcross,A,GS1-N,1.2",
			"asks: Bracing!D2 … given in kN"},
		{"headings that only hint", "Direction,Line,Lining,Run\nAcross,A,GS1-N,1.2",
			"Bracing/across/A/1: length=1.2 type=GS1-N"},
	})
}

func TestRowsThatAreNotBracing(t *testing.T) {
	const table = "Direction,Line,Position,Element,Type,Length,Notes\nAcross,A,,A1,GS1-N,1.2\n,,,A2,GS1-N,2.4\n"
	const want = "Bracing/across/A/A1: length=1.2 type=GS1-N\nBracing/across/A/A2: length=2.4 type=GS1-N\n"
	expectSamples(t, []sample{
		{"a total under a key", table + "Total,,,,,3.6", want},
		{"a total under the type", table + "Across,A,,,Subtotal,3.6", want},
		{"a total for a line", table + ",Line A total,,,,3.6", want},
		{"a total for a type", table + ",,,Grand total,GS1-N,3.6", want},
		{"a total captioned in an unknown column", table + "Across,A,,,,3.6,Total", want},
		{"a total with no caption", table + ",,,,,3.6", want},
		{"a rule", table + "=====,=====,=====,=====", want},
		{"notes", table + "\nNotes:\nAll linings are fixed to the maker's details.\n* see sheet S4", want},
		{"a title block", table + "Checked by,J Smith\nDate,2024-01-05\nRev,2\nPage 1 of 2", want},
		{"a title block under the marks", "Mark,Type,Length\nA1,GS1-N,1.2\nChecked by,J Smith",
			"Bracing/(no direction)/A/A1: length=1.2 type=GS1-N"},
	})
}

func TestRowsThatAreBracing(t *testing.T) {
	const table = "Direction,Line,Position,Element,Type,Length,Notes\nAcross,A,,A1,GS1-N,1.2\n,,,A2,GS1-N,2.4\n"
	const want = "Bracing/across/A/A1: length=1.2 type=GS1-N\nBracing/across/A/A2: length=2.4 type=GS1-N\n"
	expectSamples(t, []sample{
		{"a type that begins like a total", table + ",,,A3,Total Wall System,0.9",
			want + "Bracing/across/A/A3: length=0.9 type=Total Wall System"},
		{"a note that begins like a total", table + ",,,A3,GS1-N,0.9,Total wall is 3 m",
			want + "Bracing/across/A/A3: length=0.9 type=GS1-N"},
		{"a marked length that happens to be the sum", table + ",,,A3,,3.6", want + "Bracing/across/A/A3: length=3.6"},
		{"a line with nothing but its total", table + ",B,5,,,0,Total",
			want + "Bracing/across/B: position=5"},
		{"a type with no length, after a gap", table + "\n,,,A3,BL1-H", want + "Bracing/across/A/A3: type=BL1-H"},
		{"a length still to come", table + "\n,,,A3,Ply,TBC", `asks: Bracing!F5 … "TBC" is not a number`},
		{"bracing above any header", "B1,BL1-H,0.6\n\n" + table, want + "omission unread-rows"},
		{"bracing beside a row", strings.TrimSpace(table) + ",,B1,BL1-H,0.6", want + "omission unread-rows"},
		{"a mark that reads like a title block", "Mark,Direction,Line,Type\nRev 1,Across,A,Ply",
			"Bracing/across/A/Rev 1: type=Ply"},
		{"bracing beside the table", table + ",,,,,,,B1,BL1-H,0.6", want + "omission unread-rows"},
	})
}

func TestValues(t *testing.T) {
	var samples []sample
	for _, c := range []struct{ heading, cell, want string }{
		{"Length", "2.4m", "length=2.4"},
		{"Length", "1200 mm", "length=1.2"},
		{"Length (mm)", "2.4 m", "length=2.4"},
		{"Length", "1200", "length=1.2"},
		{"Length", `"1,2"`, "length=1.2"},
		{"Length (mm)", `"1,200"`, "length=1.2"},
		{"Length", "１．２", "length=1.2"},
		{"Length", "-", ""},
		{"Length", "N/A", ""},
		{"Angle", "30°", "angle=30"},
		{"Count", "2.0", "count=2"},
		{"Wet area", "1.0", "wet_area=yes"},
		{"Wet area", "✓", "wet_area=yes"},
		{"Wind BU", `"1,176"`, "wind_bu=1176"},
		{"Wind BU (kN)", "1.176", "wind_bu=23.52"},
		{"Wind rating", `"1,200"`, "asks: could be 1.2 or 1200"},
		{"Length", "NaN", "asks: is not a number"},
		{"Length", "Inf", "asks: is not a number"},
		{"Length", "1.2 or 1.8", "asks: is not a number"},
		{"Length", "-1.2", "asks: below the least allowed"},
		{"Length", "#REF!", "asks: spreadsheet error #REF!"},
		{"Length (mm)", "1.2", "asks: looks like metres"},
		{"Count", "1.5", "asks: not a whole number"},
		{"Wet area", "perhaps", "asks: not yes or no"},
	} {
		s := sample{name: c.heading + " " + c.cell,
			file: "Direction,Line,Type," + c.heading + "\nAcross,A,GS1-N," + c.cell}
		switch {
		case c.want == "":
			s.want = "Bracing/across/A/1: type=GS1-N"
		case c.want[:5] == "asks:":
			s.want = c.want + " … Bracing!D2"
		case c.want < "type":
			s.want = "Bracing/across/A/1: " + c.want + " type=GS1-N"
		default:
			s.want = "Bracing/across/A/1: type=GS1-N " + c.want
		}
		samples = append(samples, s)
	}
	for typed, listed := range map[string]string{"gs1n": "GS1-N", "GIB® GS1–N": "GS1-N", " gs1\u00a0n ": "GS1-N",
		"EP1-1.2": "EP1", "Anchor Piles": "Anchor pile", "GS9-N": "GS9-N"} {
		samples = append(samples, sample{typed, "Direction,Line,Type\nAcross,A," + typed,
			"Bracing/across/A/1: type=" + listed})
	}
	expectSamples(t, append(samples, sample{"mixed units",
		"Direction,Line,Type,Length\nAcross,A,GS1-N,1.2\n,,GS1-N,1200",
		"Bracing/across/A/1: length=1.2 type=GS1-N\nBracing/across/A/2: length=1.2 type=GS1-N"}))
}

func TestChoicesAreRecorded(t *testing.T) {
	plan := readPlan(t, layoutFile("cad-export.csv"))
	for _, part := range []string{`"Length" states no unit`,
		`each line is taken from the start of "Mark"`} {
		expectRemark(t, plan, part)
	}
}

func TestEveryValueKeepsItsCell(t *testing.T) {
	plan := readPlan(t, save(workbook(sheet{"Site", cells(text("\n\n,Wind zone,H"))},
		sheet{"Walls", cells(layoutFile("ezybrace.csv"))})))
	for _, c := range []struct {
		path        []string
		field, want string
	}{
		{nil, "wind_zone", "Site!C2"},
		{[]string{"Single", "across"}, "earthquake_demand", "Walls!L19"},
		{[]string{"Single", "along", "a", "2"}, "length", "Walls!D8"},
		{[]string{"Single", "along", "a", "2"}, "angle", "Walls!E8"},
	} {
		if got := plan.Find("", c.path).CellOf(c.field).String(); got != c.want {
			t.Errorf("%s of %v is in %s, want %s", c.field, c.path, got, c.want)
		}
	}
}

func TestAPlanOfALibraryFailsAlone(t *testing.T) {
	file := must(ingest.Read("range.csv",
		text("Plan,Standard,Direction,Line,Type,Length\nKea,IRC,Across,A,GS1-N,2\nTui,,Across,A,GS1-N,2"), defaults()))
	_, err := file.Plan(0)
	expectError(t, err, "Bracing!B2")
	if plan, err := file.Plan(1); err != nil || plan.Name != "Tui" {
		t.Errorf("the second plan is %v, %v", plan, err)
	}
}

func TestAPlanIsNamedAfterItsFile(t *testing.T) {
	if got := must(ingest.Read("stage 2/lot-12.csv", layoutFile("cad-export.csv"),
		defaults())).PlanName(0); got != "lot-12" {
		t.Errorf("the plan is named %q", got)
	}
}
