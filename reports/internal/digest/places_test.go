package digest

import (
	"slices"
	"testing"

	"bracecheck/ingest"
)

func TestAPDFsCellsAndRowsAreNamedByTheirPages(t *testing.T) {
	for message, want := range map[string]string{
		"Sheet Walls, rows 12, 72: these repeat Walls!A2.":      "Pages 1 and 2: these repeat page 1.",
		"A1 is 3 m (Length, cell H72; Wall length, cell J9).":   "A1 is 3 m (Length, page 2; Wall length, page 1).",
		`"Length" on sheet Walls was read as millimetres.`:      `"Length" on the schedule was read as millimetres.`,
		"Line B (Walls, across) has 75 BU, and a stairwell B2.": "Line B (Walls, across) has 75 BU, and a stairwell B2.",
	} {
		e := &Entry{Results: []Finding{{Message: message}}}
		e.InPages([]string{"Walls"}, func(cell ingest.Cell) int { return (cell.Row + 49) / 50 })
		if f := &e.Results[0]; f.Sentence() != want || f.Message != message {
			t.Errorf("%q became %q", f.Message, f.Sentence())
		}
	}
}

func TestANoteThatIsMadeOfEachTableIsGivenOnce(t *testing.T) {
	got := withoutRepeats([]string{
		"Row 4: Lw was read as Length.", "Rooms were not used.", "Row 19: Lw was read as Length.", "Rooms were not used.",
	})
	want := []string{"Row 4: Lw was read as Length. This applies elsewhere in the file too.", "Rooms were not used."}
	if !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
}
