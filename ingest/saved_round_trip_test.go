package ingest_test

import (
	"os"
	"path/filepath"
	"testing"

	"bracecheck/engine"
	"bracecheck/ingest"
)

// These have headers of several tiers, a row that numbers the columns, units in their headings, two tables with the same
// headings, and a table on its side.
func TestALayoutSavedUnchangedReadsItsOwnFile(t *testing.T) {
	checker := must(engine.New(engine.Options{Library: must(library())}))
	for _, office := range []string{"01", "09", "19", "29"} {
		name := must(filepath.Glob(corpus + "/*/office-" + office + "-*-good.xlsx"))[0]
		data := must(os.ReadFile(name))
		layouts := []*ingest.SavedLayout{must(checker.Read(name, data)).Layout()}
		taught := must(engine.New(engine.Options{Library: must(library()), Layouts: layouts}))
		file := must(taught.Read(name, data))
		if verdict := taught.Check(file, 0).Verdict; verdict != engine.Pass || file.LayoutUsed() == nil {
			t.Errorf("%s: %s; the layout was used: %t", name, verdict, file.LayoutUsed() != nil)
		}
	}
}
