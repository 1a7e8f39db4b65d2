package layout_test

import (
	"strings"
	"testing"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/readtest"
)

const schedule = `Block,Direction,Line,Element,Type,Length,Height
House,Across,A,A1,GS1-N,2400,2.7
,,,A2,BL1-H,600,2.4
,Along,M,M1,EP1,1200,
`

// elementsOf gives each element's path and its value for one field.
func elementsOf(t *testing.T, l *layout.Layout, field string) string {
	t.Helper()
	var found []string
	for _, n := range readtest.Tree(t, l).Root.Beneath(l.Words.Element) {
		value := "none"
		if fact := n.Inherited(field); fact != nil {
			value = fact.String() + " in " + fact.Cell.Ref()
		}
		found = append(found, strings.Join(n.Path(), "/")+" "+value)
	}
	return strings.Join(found, "; ")
}

func TestRowsAreJoinedIntoATreeWhoseValuesKnowTheirCells(t *testing.T) {
	for field, want := range map[string]string{
		"length": "House/across/A/A1 2.4 m in F2; House/across/A/A2 0.6 m in F3; House/along/M/M1 1.2 m in F4",
		// A blank takes nothing from the row above.
		"height": "House/across/A/A1 2.7 m in G2; House/across/A/A2 2.4 m in G3; House/along/M/M1 none",
	} {
		if got := elementsOf(t, readtest.Layout(t, schedule), field); got != want {
			t.Errorf("%s: got %s", field, got)
		}
	}
}

func TestTheLayoutDecidesWhatIsReadAndTheHeadingDoesNot(t *testing.T) {
	l := readtest.Layout(t, schedule)
	length, height := l.Tables[0].At(6), l.Tables[0].At(7)
	length.Meaning, height.Meaning = height.Meaning, length.Meaning
	if got := elementsOf(t, l, "length"); !strings.HasPrefix(got, "House/across/A/A1 2.7 m in G2") {
		t.Errorf("got %s", got)
	}
}

func TestAValueThatCannotBeReadLeavesOnlyItsOwnFieldUnknown(t *testing.T) {
	got := elementsOf(t, readtest.Layout(t, strings.Replace(schedule, "600", "#REF!", 1)), "length")
	if want := "House/across/A/A1 2.4 m in F2; House/across/A/A2 none; House/along/M/M1 1.2 m in F4"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestACellIsPartedIntoWhatItHolds(t *testing.T) {
	for text, want := range map[string][2]string{"GS1-N / 2.4m": {"GS1-N", "2.4m"}, "EP1 x 600": {"EP1", "600"}, "GS1-N": {"GS1-N", ""}, "Ply 12": {"Ply 12", ""}} {
		if kind, size := layout.SplitSize(text); [2]string{kind, size} != want {
			t.Errorf("%q has the type %q and the size %q", text, kind, size)
		}
	}
	for text, want := range map[string][2]string{"1.8*": {"1.8", "*"}, "1.8 (approx)": {"1.8", "(approx)"}, "112 m²": {"112 m²", ""}} {
		if value, remark := layout.SplitRemark(text); [2]string{value, remark} != want {
			t.Errorf("%q has the value %q and the remark %q", text, value, remark)
		}
	}
}
