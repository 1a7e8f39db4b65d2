package region_test

import (
	"strings"
	"testing"

	"bracecheck/ingest/internal/readtest"
	"bracecheck/ingest/internal/region"
	"bracecheck/internal/plan"
)

func quoted(rows []region.Row) string {
	var texts []string
	for _, row := range rows {
		texts = append(texts, row.Quote())
	}
	return strings.Join(texts, " / ")
}

func TestACellsKindComesFromItsTextAlone(t *testing.T) {
	for text, want := range map[string]region.Kind{
		"2.4": region.Figure, "2400 mm": region.Figure, "GS1-N": region.Text, "A1": region.Text,
		"OK": region.Approval, "OK?": region.Text, "1499 220%": region.Approval,
		"NOT OK": region.Rejection, "81 Check": region.Rejection, "Check": region.Text,
	} {
		if got := readtest.Sheets(t, "x,"+text+"\n")[0].Rows[0].At(2).Kind; got != want {
			t.Errorf("%q is of kind %d, want %d", text, got, want)
		}
	}
}

func TestLoadingLeavesOutWhatIsNotTheDesigners(t *testing.T) {
	for _, c := range [][3]string{
		{"a column that a report added", "Line,Result (bracecheck)\nA,pass\n", "Line / A"},
		{"a ruled line", "Line,Type\n-----,-----\nA,EP1\n", "Line | Type / A | EP1"},
		{"a dash", "A,-,2.4\n", "A | 2.4"},
		{"numbers down the margin", "1,a\n2,b\n3,c\n4,d\n5,e\n", "a / b / c / d / e"},
		{"figures that do not count the rows", "1,a\n2,b\n3,c\n4,d\n6,e\n", "1 | a / 2 | b / 3 | c / 4 | d / 6 | e"},
	} {
		if got := quoted(readtest.Sheets(t, c[1])[0].Rows); got != c[2] {
			t.Errorf("%s: got %q", c[0], got)
		}
	}
}

func TestCutPartsTablesThatStandSideBySide(t *testing.T) {
	left, right := region.Cut(readtest.Sheets(t, "A,1,,M,2\nB,3\n,,,N,4\n")[0].Rows, 4)
	if quoted(left) != "A | 1 / B | 3" || quoted(right) != "M | 2 / N | 4" {
		t.Errorf("got %q and %q", quoted(left), quoted(right))
	}
}

func TestATurnedSheetKnowsWhereItsCellsReallyStand(t *testing.T) {
	sheet := readtest.Sheets(t, "Wall,W1,W2\nLength,2.4,3.6\n")[0]
	turned := sheet.Turn(sheet.Rows)
	if got := quoted(turned.Rows); got != "Wall | Length / W1 | 2.4 / W2 | 3.6" {
		t.Fatalf("got %q", got)
	}
	if got := turned.PlaceOf(turned.Rows[2].At(2)).Ref(); got != "C2" {
		t.Errorf("3.6 is said to stand in %s", got)
	}
}

func TestACopyHasStatesOfItsOwn(t *testing.T) {
	sheets := readtest.Sheets(t, "A,1\n")
	if region.Copy(sheets)[0].Rows[0].Mark(plan.Used); sheets[0].Rows[0].Cells[0].State != plan.Unexplained {
		t.Error("marking the copy marked the original")
	}
}
