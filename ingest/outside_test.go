package ingest_test

import (
	"errors"
	"slices"
	"testing"

	"bracecheck/ingest"
)

func readColumns(content string) ([]ingest.Column, error) {
	_, schema, err := must(library()).Schema("")
	check(err)
	return ingest.ReadColumns("columns.csv", text(content), []*ingest.Schema{schema})
}

func TestColumnMaps(t *testing.T) {
	options := defaults()
	options.Columns = must(readColumns(`
		Heading,Field,Values
		Axis,Direction,X=across; Y=along
		Gridline,Line
		Lining,Type,Std=GS1-N
		Run,Length (mm)
		Rise (cm),Height
		Length,ignore
		Heihgt,ignore
		Exposure band,Wind zone`))
	file := text(`
		Exposure band,High
		Axis,GRIDLINE,Lining,Run,Rise (cm),Length,Heihgt
		X,A,Std,90,270,7,1
		Y,M,BL1-H,1200,240,7,1`)
	const want = `
		: wind_zone=H
		Bracing/across/A/1: height=2.7 length=0.09 type=GS1-N
		Bracing/along/M/1: height=2.4 length=1.2 type=BL1-H`
	expect(t, file, options, want)
	expect(t, save(workbook(sheet{"Bracing", cells(file)})), options, want)
}

func TestAMapOutranksWhatAHeadingWouldStandFor(t *testing.T) {
	options := defaults()
	options.Columns = must(readColumns("heading,field\nWall length,ignore\nStorey,ignore"))
	expect(t, text("Storey,Direction,Line,Type,Wall length (mm)\n1,Across,A,GS1-N,4000\n2,Across,B,GS1-N,4000"),
		options, "Bracing/across/A/1: type=GS1-N\nBracing/across/B/1: type=GS1-N")
}

func TestBadColumnMaps(t *testing.T) {
	for content, want := range map[string]string{
		"heading,field\nRun,Lengt":                     `columns.csv:2: "Lengt" is not a field`,
		"heading,field\n,Length":                       "columns.csv:2: the heading is blank",
		"from,to\nRun,Length":                          `columns.csv:1: there is no column "heading"`,
		"heading,field\nRun,Length\nRUN,Height":        `columns.csv:3: "RUN" is already mapped`,
		"heading,field,values\nAxis,Direction,X":       `columns.csv:2: "X" does not rename`,
		"heading,field,values\nAxis,Direction,X=a,Y=b": "columns.csv:2: the row has more cells",
	} {
		_, err := readColumns(content)
		expectError(t, err, want)
	}
}

func TestSupplements(t *testing.T) {
	const plan = "Wind zone,H\nSingle Along\nLine,Type,Length\na,GS1-N,1.2\nb,GS1-N,2.4"
	const own = "Single: level=single\nSingle/along/a/1: length=1.2 type=GS1-N\nSingle/along/b/1: length=2.4 " +
		"type=GS1-N\n"
	const unchanged, placed = own + ": wind_zone=H\n",
		own + ": wind_zone=H\nSingle/along/a: position=0\nSingle/along/b: position=5.4"
	for _, s := range []sample{
		{"site data by plan", "Plan,Earthquake zone,Wind zone\nother,1,L\nPLAN,3,High",
			own + ": earthquake_zone=3 wind_zone=H"},
		{"by the file's name", "Plan,Earthquake zone\nplan.csv,3", own + ": earthquake_zone=3 wind_zone=H"},
		{"for every plan", "Earthquake zone,3", own + ": earthquake_zone=3 wind_zone=H"},
		{"positions with every key", "Plan,Block,Direction,Line,Position\nplan,Single,Along,A,0\n,,,B,5.4", placed},
		{"positions by line alone, in millimetres", "Plan,Line,Position\nplan,a,0\nplan,b,5400", placed},
		{"a value for a block", "Plan,Floor\nplan,concrete", own + ": floor=concrete wind_zone=H"},
		{"a line that the plan lacks", "Plan,Line,Position\nplan,z,9", unchanged + "caution unmatched-supplement"},
		{"bracing is never added", "Plan,Direction,Line,Type,Length\nplan,Along,a,BL1-H,3",
			unchanged + "caution unmatched-supplement"},
		{"the plan is never overridden", "Plan,Wind zone\nplan,L", "error: Bracing!B1 and sites.csv B2 … H and L"},
		{"a bad value", "Plan,Line,Position\nplan,a,near", `error: sites.csv C2 … "near" is not a number`},
	} {
		for form, data := range map[string][]byte{"csv": text(s.file),
			"workbook": save(workbook(sheet{"Sites", cells(text(s.file))}))} {
			t.Run(s.name+"/"+form, func(t *testing.T) {
				options := defaults()
				options.Supplement = must(ingest.ReadSupplement("sites.csv", data, options))
				expect(t, text(plan), options, s.want)
			})
		}
	}
}

func TestASupplementGivesDirections(t *testing.T) {
	options := defaults()
	options.Supplement = must(ingest.ReadSupplement("sites.csv",
		text("Plan,Direction,Wind demand,Line,Position\nplan,Across,300,A,0\n,Along,400,M,2\n,Across,,X\n,Along,,X"),
		options))
	expect(t, text("Mark,Bracing Type\nA1,GS1-N\nM-2,BL1-H"), options, `
		Bracing/across: wind_demand=300
		Bracing/across/A: position=0
		Bracing/across/A/A1: type=GS1-N
		Bracing/along: wind_demand=400
		Bracing/along/M: position=2
		Bracing/along/M/M-2: type=BL1-H
		caution unmatched-supplement
		caution unmatched-supplement`)
	// A line that the supplement lists in both directions is placed in neither.
	if plan := must(readPlans(text("Mark,Bracing Type\nX1,GS1-N"), options))[0]; plan.Find("line",
		[]string{"Bracing", "(no direction)", "X"}) == nil {
		t.Errorf("line X was given a direction: %q", outline(plan))
	}
}

func TestASupplementIsAccountedFor(t *testing.T) {
	options := defaults()
	options.Supplement = must(ingest.ReadSupplement("sites.csv", text("Plan,Wind zone\nplan,EH\nLot 9,L"), options))
	plan := must(readPlans(layoutFile("cad-export.csv"), options))[0]
	if got := plan.Supplied; len(got) != 1 || got[0].Field != "Wind zone" || got[0].Value != "EH" ||
		got[0].Source != "sites.csv B2" {
		t.Errorf("supplied: %+v", got)
	}
	if got := options.Supplement.Unmatched(); !slices.Equal(got, []string{"Lot 9"}) {
		t.Errorf("unmatched: %q", got)
	}
	_, err := ingest.ReadSupplement("sites.csv", text("Colour,Size\nred,4"), options)
	expectError(t, err, "sites.csv: no values were found")
}

func TestSettings(t *testing.T) {
	original := readPlan(t, text("Direction,Line,Type,Height\nAcross,A,GS1-N,2.4\nAlong,M,GS1-N,2.4"))
	plan := original.Clone()
	check(plan.Apply(ingest.Setting{Field: "stud height", Value: "2700 mm", Source: "--set"}))
	check(plan.Apply(ingest.Setting{Field: "Wind demand along", Value: "400", Source: "--set"}))
	if got, want := outline(plan), []string{": height=2.7", "Bracing/across/A/1: type=GS1-N",
		"Bracing/along: wind_demand=400", "Bracing/along/M/1: type=GS1-N"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := plan.Supplied[0].Source; got != "--set, in place of the plan's 2.4 m" {
		t.Errorf("the source is %q", got)
	}
	if got := outline(original)[0]; got != "Bracing/across/A/1: height=2.4 type=GS1-N" {
		t.Errorf("the original became %q", got)
	}
	if err := plan.Apply(ingest.Setting{Field: "colour", Value: "red"}); !errors.Is(err, ingest.ErrNoSuchField) {
		t.Errorf("an unknown field gives %v", err)
	}
	expectError(t, plan.Apply(ingest.Setting{Field: "Length", Value: "2"}), "cannot be set for a whole plan")
	expectError(t, plan.Apply(ingest.Setting{Field: "Building length", Value: "9000"}), "write its unit")
}
