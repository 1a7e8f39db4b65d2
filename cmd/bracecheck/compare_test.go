package main

import (
	"encoding/json"
	"os/exec"
	"strings"
	"testing"

	"bracecheck/cmd/bracecheck/internal/compare"
)

// At High, the tables ask 60 BU/m of a house 18 m long, which is 1080 BU. Revision B has 972 BU across.
func TestALowerWindZoneIsNotTakenForAFix(t *testing.T) {
	out := t.TempDir()
	said, err := exec.Command("bracecheck", "compare", "testdata/calculation.pdf", "testdata/calculation-rev-b.pdf", "--out", out).Output()
	const caution = "Closed only because Wind zone went from High (H) to Medium (M). At High (H) it would still fail: " +
		"Single Level, across has 972 BU of wind bracing against a demand of 1080 BU"
	if exitCodeOf(err) != int(someFail) || !strings.Contains(string(said), caution) ||
		!strings.Contains(string(readFile(t, out, compare.PageFile)), caution) {
		t.Errorf("%v:\n%s", err, said)
	}
	var results compare.Comparison
	if err := json.Unmarshal(readFile(t, out, compare.ResultsFile), &results); err != nil {
		t.Fatal(err)
	}
	for i, item := range results.Plans[0].Items {
		if byZone := len(item.ClosedBy) == 1 && item.ClosedBy[0].Field == "Wind zone"; byZone != (i == 0) {
			t.Errorf("item %d was closed by %v", item.Number, item.ClosedBy)
		}
	}
}
