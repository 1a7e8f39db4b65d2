package ingest_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A layout is a sample in fixtures/layouts, and what it says.
type layout struct {
	file, want string
	// header is the row of headings, from 0. optional maps each column that may be missing to what is lost with it.
	header   int
	optional map[string]string
}

var layouts = []layout{
	{
		file: "ezybrace.csv", header: 5,
		optional: map[string]string{
			"Ext. Len. (m)": "external_length", "Element": "", "Angle (degrees)": "angle", "Stud Ht. (m)": "height",
			"Supplier":  "",
			"Wind (BU)": "wind_bu", "Earthquake (BU)": "earthquake_bu",
		},
		want: `
		Single: level=single
		Single/along: earthquake_demand=510 wind_demand=420
		Single/along/a: external_length=12
		Single/along/a/1: earthquake_bu=126 height=2.4 length=1.2 type=BL1-H wind_bu=144
		Single/along/a/2: earthquake_bu=108 height=2.4 length=1.8 type=GS1-N wind_bu=126
		Single/along/b/1: earthquake_bu=204 height=2.4 length=2.4 type=GS2-N wind_bu=228
		Single/along/c: external_length=12
		Single/along/c/1: earthquake_bu=144 height=2.4 length=2.4 type=GS1-N wind_bu=168
		Single/along/c/2: earthquake_bu=36 height=2.4 length=0.4 type=BL1-H wind_bu=36
		Single/across: earthquake_demand=510 wind_demand=560
		Single/across/m: external_length=7.5
		Single/across/m/1: earthquake_bu=144 height=2.4 length=2.4 type=GS1-N wind_bu=168
		Single/across/n/1: earthquake_bu=153 height=2.4 length=1.8 type=GS2-N wind_bu=171
		Single/across/o: external_length=7.5
		Single/across/o/1: earthquake_bu=144 height=2.4 length=1.2 type=EP1 wind_bu=144
		Single/across/o/2: angle=15 earthquake_bu=102 height=2.4 length=1.8 type=GS1-N wind_bu=120`,
	},
	{
		file: "ezybrace-subfloor.csv", header: 5,
		optional: map[string]string{"Ext. Len. (m)": "external_length", "Element": "", "Angle (degrees)": "",
			"Supplier": "", "Wind (BU)": "wind_bu", "Earthquake (BU)": "earthquake_bu"},
		want: `
		SubFloor: level=subfloor
		SubFloor/along: earthquake_demand=640 wind_demand=610
		SubFloor/along/a: external_length=12
		SubFloor/along/a/1: earthquake_bu=240 length_or_count=2 type=Braced pile wind_bu=320
		SubFloor/along/a/2: earthquake_bu=120 length_or_count=1 type=Anchor pile wind_bu=160
		SubFloor/along/b: external_length=12
		SubFloor/along/b/1: earthquake_bu=360 length_or_count=3 type=Anchor pile wind_bu=480
		SubFloor/along/b/2: earthquake_bu=60 length_or_count=2 type=Cantilever pile wind_bu=140
		SubFloor/across: earthquake_demand=640 wind_demand=820
		SubFloor/across/m: external_length=7.5
		SubFloor/across/m/1: earthquake_bu=360 length_or_count=3 type=Anchor pile wind_bu=480
		SubFloor/across/n: external_length=7.5
		SubFloor/across/n/1: earthquake_bu=360 length_or_count=3 type=Braced pile wind_bu=480`,
	},
	{
		file: "branz-sheet-b.csv", header: 5,
		optional: map[string]string{"Minimum Bracing Demand": "line_minimum", "Length of Element (m)": "length"},
		want: `
		Single storey: level=single
		Single storey/across: earthquake_demand=470 wind_demand=540
		Single storey/across/A: line_minimum=100
		Single storey/across/B: line_minimum=100
		Single storey/along/M: line_minimum=150
		Single storey/along/N: line_minimum=150
		Single storey/across/A/A1: earthquake_bu=228 earthquake_rating=95 length=2.4 type=Ply 1 wind_bu=264 wind_rating=110
		Single storey/across/B/B1: earthquake_bu=114 earthquake_rating=95 length=1.2 type=Ply 1 wind_bu=132 wind_rating=110
		Single storey/across/B/B2: earthquake_bu=171 earthquake_rating=95 length=1.8 type=Ply 1 wind_bu=198 wind_rating=110
		Single storey/along: earthquake_demand=470 wind_demand=380
		Single storey/along/M/M1: earthquake_bu=285 earthquake_rating=95 length=3 type=Ply 1 wind_bu=330 wind_rating=110
		Single storey/along/N/N1: earthquake_bu=228 earthquake_rating=95 length=2.4 type=Ply 1 wind_bu=264 wind_rating=110`,
	},
	{
		file: "cad-export.csv", header: 1,
		optional: map[string]string{"Level": "", "Comments": ""},
		want: `
		Bracing/across/A/A1: height=2.4 length=1.2 type=BL1-H
		Bracing/across/A/A2: height=2.4 length=1.8 type=GS1-N
		Bracing/across/B/B1: height=2.4 length=2.4 type=GS2-N
		Bracing/across/C/C1: height=2.7 length=2.7 type=GS1-N
		Bracing/along/M/M-1: height=2.4 length=3 type=GS1-N
		Bracing/along/M/M-2: height=2.4 length=0.6 type=BL1-H
		Bracing/along/N/N-1: height=2.4 length=2.4 type=GS2-N`,
	},
}

// rows gives the layout's cells, with every row as wide as the header.
func (l layout) rows() [][]string {
	rows := cells(layoutFile(l.file))
	for i := range rows {
		rows[i] = append(rows[i], make([]string, len(rows[l.header])-len(rows[i]))...)
	}
	return rows
}

// pick rebuilds rows from the given columns. A negative column is a new one, which fill gives the cells of.
func pick(rows [][]string, columns []int, fill func(row []string) string) [][]string {
	picked := make([][]string, len(rows))
	for i, row := range rows {
		for _, col := range columns {
			if col < 0 {
				picked[i] = append(picked[i], fill(row))
			} else {
				picked[i] = append(picked[i], row[col])
			}
		}
	}
	return picked
}

func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

func TestLayouts(t *testing.T) {
	for _, l := range layouts {
		expectSamples(t, []sample{{l.file, string(layoutFile(l.file)), l.want}})
	}
}

func TestLayoutsWithASheetToEachDirection(t *testing.T) {
	for _, l := range layouts[:2] {
		rows := l.rows()
		second := slices.IndexFunc(rows, func(row []string) bool { return strings.HasSuffix(row[0], "Across") })
		along, across := rows[:second], rows[second:]
		t.Run(l.file+"/titled by a row", func(t *testing.T) {
			expect(t, save(workbook(sheet{"Sheet 1", along}, sheet{"Sheet 2", across})), defaults(), l.want)
		})
		t.Run(l.file+"/titled by the sheet's name", func(t *testing.T) {
			expect(t, save(workbook(sheet{along[0][0], along[1:]}, sheet{across[0][0], across[1:]})), defaults(),
				l.want)
		})
	}
}

func TestLayoutsWithNoBlankRows(t *testing.T) {
	for _, l := range layouts {
		t.Run(l.file, func(t *testing.T) {
			expect(t, delimited(slices.DeleteFunc(l.rows(), func(row []string) bool {
				return strings.Join(row, "") == ""
			}), ','), defaults(), l.want)
		})
	}
}

func TestLayoutsWithABlankRowAfterEach(t *testing.T) {
	for _, l := range layouts {
		t.Run(l.file, func(t *testing.T) {
			expect(t, []byte(strings.ReplaceAll(string(layoutFile(l.file)), "\n", "\n\n")), defaults(), l.want)
		})
	}
}

func TestLayoutsWithAColumnAdded(t *testing.T) {
	for _, l := range layouts {
		rows := l.rows()
		heading := rows[l.header][0]
		for at := range len(rows[0]) + 1 {
			for _, value := range []string{"", "checked on site", "42"} {
				t.Run(fmt.Sprintf("%s/%q at %d", l.file, value, at), func(t *testing.T) {
					added := pick(rows, slices.Insert(upTo(len(rows[0])), at, -1), func(row []string) string {
						switch isElement := slices.ContainsFunc(row,
							regexp.MustCompile(`-[NH1]|Pile|Ply`).MatchString); {
						case value != "" && row[0] == heading:
							return "Remarks"
						case isElement:
							return value
						}
						return ""
					})
					expect(t, delimited(added, ','), defaults(), l.want)
				})
			}
		}
	}
}

func TestLayoutsWithAColumnFilledOnEveryRow(t *testing.T) {
	for _, l := range layouts {
		for _, value := range []string{"checked", "see drawing S4", "2024-01-05"} {
			rows := l.rows()
			filled := pick(rows, append(upTo(len(rows[0])), -1), func([]string) string { return value })
			t.Run(l.file+"/"+value, func(t *testing.T) { expect(t, delimited(filled, ','), defaults(), l.want) })
		}
	}
}

func TestLayoutsWithNumberedRows(t *testing.T) {
	for _, l := range layouts {
		rows, n := l.rows(), 100
		numbered := pick(rows, append([]int{-1}, upTo(len(rows[0]))...),
			func([]string) string { n++; return fmt.Sprint(n) })
		t.Run(l.file, func(t *testing.T) { expect(t, delimited(numbered, ','), defaults(), l.want) })
	}
}

func TestLayoutsWithAColumnMissing(t *testing.T) {
	for _, l := range layouts {
		rows := l.rows()
		for heading, field := range l.optional {
			t.Run(l.file+"/"+heading, func(t *testing.T) {
				at := slices.Index(rows[l.header], heading)
				left := pick(rows, slices.Delete(upTo(len(rows[0])), at, at+1), nil)
				// A title or a label that stood in the column is kept, to its left.
				for i := range l.header {
					if rows[i][at] != "" && !strings.ContainsAny(rows[i][at], "0123456789") {
						left[i][at-1] = rows[i][at]
					}
				}
				want := lines(regexp.MustCompile(` `+field+`=\S+`).ReplaceAllString(l.want, ""))
				want = slices.DeleteFunc(want, func(line string) bool { return strings.HasSuffix(line, ":") })
				expect(t, delimited(left, ','), defaults(), strings.Join(want, "\n"))
			})
		}
	}
}

func TestLayoutsWithColumnsMoved(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, l := range layouts {
		rows := l.rows()
		for range 200 {
			order := random.Perm(len(rows[0]))
			if l.file == "branz-sheet-b.csv" {
				// Its repeated headings and its footer have their meaning from their order, so the last
				// seven stay in theirs.
				for i, next := 0, 4; i < len(order); i++ {
					if order[i] >= 4 {
						order[i], next = next, next+1
					}
				}
			}
			moved := pick(rows, order, nil)
			if l.file == "branz-sheet-b.csv" {
				moved[1] = rows[1]
			}
			t.Run(fmt.Sprint(l.file, order),
				func(t *testing.T) { expect(t, delimited(moved, ','), defaults(), l.want) })
		}
	}
}

func TestSoftwareSheets(t *testing.T) {
	expectSamples(t, []sample{
		{"a header on three rows, and the external length beneath its line", `
			GIB EzyBrace® Bracing Software
			Single Level Along Resistance Sheet
			Job Name: Smith house,,,,,Wind,EQ
			,,,,,Demand,
			,,,,,682,880
			Timber Floor Limit of 120 BUs/m has been applied,,,,,Achieved,
			Line,Element,Length,Stud Ht.,Type,Wind,EQ,1499,1492
			,,(mm),(m),,(BUs),(BUs),220%,170%
			a,1,500,2.44,GSP-H,53,58
			,External Length = 11.25,,,,193 OK,196 OK
			b,1,1200,2.44,GS1-N,81,71
			,,,,,81 Check,71 Check
			c,1,1200,2.44,GS1-N,81,71
			,External Length = 4,,,,81,71`, `
			omission totals
			query sheet-fails
			query unknown-heading
			Single Level: demand_method=engineered level=single
			Single Level/along: earthquake_demand=880 wind_demand=682
			Single Level/along/a: external_length=11.25
			Single Level/along/a/1: earthquake_bu=58 height=2.44 length=0.5 type=GSP-H wind_bu=53
			Single Level/along/b/1: earthquake_bu=71 height=2.44 length=1.2 type=GS1-N wind_bu=81
			Single Level/along/c: external_length=4
			Single Level/along/c/1: earthquake_bu=71 height=2.44 length=1.2 type=GS1-N wind_bu=81`},
		{"a title that shares its row, and a header printed once", `
			Single Along,,,,Wind,Earthquake
			,,,,Demand,
			,,,,682,880
			Line,Element,Type,Length (m)
			a,1,GSP-H,0.5
			Lower Across,,Wind,Earthquake
			,Demand,500,600
			,,Resistance
			,,1499,1492
			m,1,GS1-N,1.1`, `
			Single: level=single
			Single/along: earthquake_demand=880 wind_demand=682
			Single/along/a/1: length=0.5 type=GSP-H
			Lower: level=lower
			Lower/across: earthquake_demand=600 wind_demand=500
			Lower/across/m/1: length=1.1 type=GS1-N`},
		{"marked totals under the element's own columns", `
			Upper Across
			,Wind,Earthquake
			Demand,682,"1,880"
			Resistance,"1,499","1,492"

			Line,Ext. Len. (m),Element,Length (m),Type
			a,11.25,1,0.5,GSP-H
			,,,193 OK,196 Not OK
			b,6.4,,0 Check,0 Check`, `
			query sheet-fails
			Upper: level=upper
			Upper/across: earthquake_demand=1880 wind_demand=682
			Upper/across/a: external_length=11.25
			Upper/across/a/1: length=0.5 type=GSP-H
			Upper/across/b: external_length=6.4`},
		{"other text beside the demand's caption", `
			Single Along
			,,Wind,Earthquake
			Lot 4,,Demand
			Stage two,,682,880
			Line,Element,Type,Length (m)
			a,1,GSP-H,0.5`, `
			Single: level=single
			Single/along: earthquake_demand=880 wind_demand=682
			Single/along/a/1: length=0.5 type=GSP-H`},
		{"the demand beneath the header", `
			Along
			Line,Element,Type,Length (m),Wind,Earthquake
			,,,,Demand,
			,,,,682,880
			a,1,GSP-H,0.5
			,,,,53 OK,58 OK`, `
			Bracing/along: earthquake_demand=880 wind_demand=682
			Bracing/along/a/1: length=0.5 type=GSP-H`},
		{"the caption printed for each case", `
			Along
			,,,,Wind,Earthquake
			,,,,Demand,Demand
			,,,,682,880
			,,,,Resistance,Resistance
			,,,,1499,1492
			Line,Element,Type,Length (m)
			a,1,GSP-H,0.5`, `
			Bracing/along: earthquake_demand=880 wind_demand=682
			Bracing/along/a/1: length=0.5 type=GSP-H`},
		{"a table of demands straight above a header that holds a sum", `
			Along
			,,,,Wind demand,Earthquake demand
			,,,,682,880
			Remarks,Line,Type,Length (m),1499,1492
			,a,GSP-H,0.5`, `
			Bracing/along: earthquake_demand=880 wind_demand=682
			Bracing/along/a/1: length=0.5 type=GSP-H`},
		{"unused numbered rows", `
			Along
			Line,Element,Length (m),Stud Ht. (m),Type,Wind (BU)
			a,1,0.5,2.4,GSP-H,53
			,2,,2.4,,0
			,3
			,,,,,53`, `
			Bracing/along/a/1: height=2.4 length=0.5 type=GSP-H wind_bu=53`},
		{"an older sheet, for either of two levels", `
			Single or Upper Walls Along
			Line Label,Bracing Element No.,Length L (m),Element Height H (m),Bracing Type,BUs Achieved,BUs Achieved
			A,1,1.2,2.7,GS1-N,84,72
			,,,,,Wind,Earthq.
			Totals Achieved,,,,,84,72
			Totals Required (from Demand),,,,,300,400`, `
			query sheet-fails
			Single or Upper/along: earthquake_demand=400 wind_demand=300
			Single or Upper/along/A/1: earthquake_bu=72 height=2.7 length=1.2 type=GS1-N wind_bu=84`},
	})
}

func TestPrintedForms(t *testing.T) {
	expectSamples(t, []sample{
		{"a storey whose name is also a label, and its place in the building", `
			LOCATION OF STOREY / BLOCK BEING ASSESSED,,,Foundation
			ACROSS
			Wall or Bracing Line,Bracing Type,Count
			B,Anchor piles,2
			Total Bracing Demand for Wind Across,"1,176"

			SHEET B
			LOCATION OF STOREY / BLOCK BEING ASSESSED: Foundation
			LOCATION IN BUILDING,,,Garage
			ACROSS
			Wall or Bracing Line,Bracing Type,Count
			B,Anchor piles,3`, `
			Foundation: level=subfloor
			Foundation/across: wind_demand=1176
			Foundation/across/B/1: count=2 type=Anchor pile
			Foundation, Garage: level=subfloor
			Foundation, Garage/across/B/1: count=3 type=Anchor pile`},
		{"the choices of storey, with none circled", `
			LOCATION OF STOREY / BLOCK BEING ASSESSED
			FOUNDATION,SINGLE STOREY or UPPER STOREY,LOWER STOREY,LOCATION IN BUILDING
			ACROSS
			Wall or Bracing Line,Bracing Type,Length of Element (m)
			B,GS1-N,2.4`, `
			Bracing/across/B/1: length=2.4 type=GS1-N`},
		{"earthquake before wind", `
			ACROSS
			Line,Type,BU's/m (Earthquake),BU's/m (Wind),BU's Achieved,BU's Achieved
			B,Ply,100,120,240,288`, `
			Bracing/across/B/1: earthquake_bu=240 earthquake_rating=100 type=Ply wind_bu=288 wind_rating=120`},
		{"headings grouped by case, and one footer for both", `
			ACROSS
			,,,WIND,,EARTHQUAKE,
			Line,Type,Length,BU/m,BU's Achieved,BU/m,BU's Achieved
			B,Ply,2.4,120,288,100,240
			,Total Bracing Achieved,,,288,,240
			,Total Bracing Demand,,,823,,557`, `
			query sheet-fails
			Bracing/across: earthquake_demand=557 wind_demand=823
			Bracing/across/B/1: earthquake_bu=240 earthquake_rating=100 length=2.4 type=Ply wind_bu=288 wind_rating=120`},
		{"a demand that names no case", `
			ACROSS
			Line,Type,Length,Sum for line
			B,GS1-N,2.4,168
			Total Bracing Demand,,,823`, `
			Bracing/across/B/1: length=2.4 type=GS1-N
			query unknown-heading
			query unknown-heading`},
		{"two storeys that are not named", `
			ACROSS
			Line,Element,Type,Length
			A,A1,GS1-N,2.4
			ALONG
			M,M1,GS1-N,2.4
			ACROSS
			A,A2,GS1-N,1.2`, `
			Bracing/across/A/A1: length=2.4 type=GS1-N
			Bracing/along/M/M1: length=2.4 type=GS1-N
			Bracing (row 7)/across/A/A2: length=1.2 type=GS1-N
			caution separate-schedules`},
	})
}

func TestCADExports(t *testing.T) {
	expectSamples(t, []sample{
		{"a storey in each row", `
			Mark,Storey,Direction,Bracing Type,Length
			A1,Ground Floor,Across,GS1-N,1200
			A2,,Across,GS1-N,600
			A1,First Floor,Across,GS1-N,2400`, `
			Ground Floor/across/A/A1: length=1.2 type=GS1-N
			Ground Floor/across/A/A2: length=0.6 type=GS1-N
			Ground Floor: level=lower
			First Floor: level=upper
			First Floor/across/A/A1: length=2.4 type=GS1-N`},
		{"a level in each row", `
			Level,Direction,Mark,Bracing Type,Length
			Lower,Across,A1,GS1-N,1200
			lower storey,Across,A2,GS1-N,1200
			Upper,Across,A1,GS1-N,2400`, `
			Lower: level=lower
			Lower/across/A/A1: length=1.2 type=GS1-N
			Lower/across/A/A2: length=1.2 type=GS1-N
			Upper: level=upper
			Upper/across/A/A1: length=2.4 type=GS1-N`},
		{"storeys within one block", `
			Block,Storey,Direction,Mark,Bracing Type,Length
			House,1,Across,A1,GS1-N,1200
			House,2,Across,A2,GS1-N,2400`, `
			House, 1/across/A/A1: length=1.2 type=GS1-N
			House, 2/across/A/A2: length=2.4 type=GS1-N`},
		{"no direction, and a mark that holds no line", `
			Mark,Bracing Type,Length (mm)
			M-2,GS1-N,1200
			Kitchen,GS1-N,600`, `
			Bracing/(no direction)/M/M-2: length=1.2 type=GS1-N
			Bracing/(no direction)/(no line)/Kitchen: length=0.6 type=GS1-N`},
		{"the wall's type beside the bracing's", `
			Direction,Mark,Type,Bracing Type,Length
			Across,A1,90 stud wall,GS1-N,1200
			Across,A2,90 stud wall,Ply,1200`, `
			Bracing/across/A/A1: length=1.2 type=GS1-N
			Bracing/across/A/A2: length=1.2 type=Ply`},
		{"two listed types", "Direction,Mark,Type,Bracing Type,Length\nAcross,A1,BL1-H,GS1-N,1200",
			"asks: Type … BL1-H … GS1-N"},
		{"headings that stand in for want of better", `
			Label,Bracing Type,Wall Length (mm),Direction
			A1,GS1-N,1200,Across`, `
			Bracing/across/A/A1: length=1.2 type=GS1-N
			caution assumed-heading`},
		{"the same headings beside better", `
			Label,Mark,Bracing Type,Wall Length (mm),Length (mm),Direction
			Kitchen,A1,GS1-N,4000,1200,Across`, `
			Bracing/across/A/A1: length=1.2 type=GS1-N wall_length=4`},
		{"groups with their own captions and sums", `
			Mark,Bracing Type,Length,Direction
			Line A
			W1,GS1-N,1200,Across
			W2,GS1-N,600,Across
			Line A,,1800
			Line M
			W3,GS1-N,"1,200",Along
			Along: 1,,1200
			3,,3000`, `
			Bracing/across/A/W1: length=1.2 type=GS1-N
			Bracing/across/A/W2: length=0.6 type=GS1-N
			Bracing/along/M/W3: length=1.2 type=GS1-N`},
		{"a mark used twice", `
			Direction,Mark,Bracing Type,Length
			Across,A1,GS1-N,1200
			Across,A1,GS1-N,1200`, `
			Bracing/across/A/A1: length=1.2 type=GS1-N
			caution repeated-element`},
	})
}
