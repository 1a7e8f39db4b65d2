package guess_test

import (
	"strings"
	"testing"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/readtest"
	"bracecheck/internal/plan"
)

func TestColumnsAreKnownByTheEvidence(t *testing.T) {
	for _, c := range [][3]string{
		{"plain words", "Line,Type,Length,Cost\nA,GS1-N,2.4,310\n", "Line, Type, Length, -"},
		{"two rows of headings", "Line,Type,Length,Wind,Earthquake\n,,m,BU/m,BU/m\nA,GS1-N,2.4,70,60\n",
			"Line, Type, Length, Wind rating, Earthquake rating"},
		{"products under a strange heading", "Line,Momo,Length\nA,GS1-N,2.4\nB,BL1-H,0.6\n", "Line, Type, Length"},
		{"a column for each product", "Line,GS1-N,BL1-H\nA,2.4,0.6\nB,1.2,1.2\n", "Line, Length, Length"},
	} {
		var got []string
		for _, table := range readtest.Layout(t, "Across\n"+c[1]).Tables {
			for _, column := range table.Columns {
				if got = append(got, "-"); column.Use == layout.Read {
					got[len(got)-1] = column.Label()
				}
			}
		}
		if strings.Join(got, ", ") != c[2] {
			t.Errorf("%s: got %q", c[0], got)
		}
	}
}

func TestEveryCellEndsInAState(t *testing.T) {
	sheet := readtest.Layout(t, `Designer,A. Smith
Wind zone,High

Across
Line,Type,Length,Wind BU
A,GS1-N,2.4,168,kia tūpato
B,GS1-N,1.2,84
Total,,,252
`).Sheets[0]
	states := map[string]plan.State{}
	for _, row := range sheet.Rows {
		for _, cell := range row.Cells {
			states[cell.Text] = cell.State
		}
	}
	for text, want := range map[string]plan.State{
		"A. Smith": plan.Aside, "High": plan.Used, "Across": plan.Used, "Length": plan.Used, "2.4": plan.Used,
		"168": plan.Confirmed, "252": plan.Confirmed, "kia tūpato": plan.Unexplained,
	} {
		if states[text] != want {
			t.Errorf("%q is %s, want %s", text, states[text], want)
		}
	}
}

func TestOnlyRowsOfBracingAreElements(t *testing.T) {
	const walls = "Across\nLine,Element,Type,Length\nA,A1,GS1-N,2.4\nB,B1,GS1-N,1.2\n"
	for name, c := range map[string]struct {
		more     string
		elements int
	}{
		"a total":           {"Total,,,3.6\n", 2},
		"a note":            {"\nFix all linings to the maker's instructions.\n", 2},
		"a window schedule": {"\nWindow schedule\nMark,Type,Width,Height\nW1,Awning,1.2,0.9\nW2,Slider,1.8,1.2\n", 2},
		"a second title":    {"Along\nM,M1,GS1-N,3.6\n", 3},
	} {
		if got := readtest.Layout(t, walls+c.more).Shared.Elements; got != c.elements {
			t.Errorf("with %s there are %d elements, want %d", name, got, c.elements)
		}
	}
}
