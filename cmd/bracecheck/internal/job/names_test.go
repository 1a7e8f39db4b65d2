package job

import (
	"slices"
	"testing"

	"bracecheck/ingest"
)

func TestSafePathsStayInTheirFolderOnEverySystem(t *testing.T) {
	for name, want := range map[string]string{"../../a.csv": "_/_/a.csv", `C:\plans\a?.csv`: "C_/plans/a_.csv",
		"/con.csv": "_con.csv", "": "_", "Tōtara 1.csv": "Tōtara 1.csv"} {
		if got := SafePath(name); got != want {
			t.Errorf("%q gives %q, not %q", name, got, want)
		}
	}
}

func TestInputsThatShareANameGetReportsOfTheirOwn(t *testing.T) {
	inputs := []ingest.Input{{Name: "lot.csv"}, {Name: "lot.xlsx"}, {Name: "LOT.csv"}, {Name: "mine.csv"}}
	stems, notices := reportStems(inputs, func(name string) bool { return name == "plans/mine.xlsx" })
	if want := []string{"plans/lot (csv)", "plans/lot (xlsx)", "plans/LOT (csv) (2)",
		"plans/mine (2)"}; !slices.Equal(stems, want) || len(notices) != 1 {
		t.Errorf("%q, with the notices %q", stems, notices)
	}
}
