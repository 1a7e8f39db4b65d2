package reports_test

import (
	"bytes"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"bracecheck/engine"
	"bracecheck/internal/pdf"
	"bracecheck/reports"
	"bracecheck/rules"
)

func calculationOf(out output) []byte {
	var sheet bytes.Buffer
	check(reports.WriteCalculation(&sheet, out.report, out.entry, "test"))
	return sheet.Bytes()
}

// pagesOf gives the text of each page of a PDF, on one line.
func pagesOf(data []byte) (pages []string) {
	document := must(pdf.Open(data, pdf.Limits{}))
	defer document.Close()
	for page := 1; page <= document.Pages(); page++ {
		pages = append(pages, strings.Join(strings.Fields(must(document.Text(page))), " "))
	}
	return pages
}

func resultsOf(report *engine.Report) (results []string) {
	for _, r := range report.Results {
		if r.Outcome != nil {
			actual, limit := r.Outcome.Figures()
			results = append(results, fmt.Sprint(r.Rule, r.Path, r.Case, " ", r.Status, " ", actual, " ", limit))
		} else if r.Status != rules.Warn {
			results = append(results, r.Message())
		}
	}
	slices.Sort(results)
	return results
}

func TestACalculationSheetIsReadBackToTheSameResults(t *testing.T) {
	// Lines with no positions, of which B has nothing but its name, and N no wall.
	plans := map[string][]byte{"unplaced.csv": []byte(strings.NewReplacer(",Position", "", "A,0", "A", "B,5,4", "B,",
		"M,0", "M", "N,4,5,N1,GS1-N,2.4,2.4", "N,5").Replace(shortPlan))}
	for _, name := range []string{"rimu-4-bed.xlsx", "matai-no-wind-zone.csv", "totara-on-piles.csv", "c9-fail.csv"} {
		plans[name] = must(os.ReadFile("../fixtures/plans/" + name))
	}
	for _, pack := range must(library().Packs()) {
		plans[pack.ID+".csv"] = pack.Example
	}
	for name, data := range plans {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			out := reportOn(name, data)
			again := reportOn("sheet.pdf", calculationOf(out)).report
			if diff := cmp.Diff(resultsOf(out.report), resultsOf(again)); diff != "" || again.Err != nil {
				t.Error(again.Err, diff)
			}
		})
	}
}

func TestACalculationSheetIsShortAndSaysOnEveryPageThatItFails(t *testing.T) {
	failing := reportOn("rimu.xlsx", must(os.ReadFile("../fixtures/plans/rimu-4-bed.xlsx")))
	failing.entry.Job = &reports.Job{Name: "Ōtaki house", Designer: "A. Drafter"}
	pages := pagesOf(calculationOf(failing))
	for _, page := range pages {
		expectIn(t, page, "DOES NOT PASS", "Ōtaki house")
	}
	all := strings.Join(pages, " ")
	// Zone H asks 50 BU for each of the 18 m across. Line B's 0.9 and 0.6 m of GS1-N give 50 and 55 BU/m.
	order := regexp.MustCompile(`A. Drafter.*Wind zone H.*50 × 1 × 18 = 900.*across B B1 4.2 GS1-N.*across B 100 75 100 82.5 FAIL.*Floor plan`)
	if len(pages) > 3 || !order.MatchString(all) || regexp.MustCompile(`nzs3604/|![A-Z]+\d|cell [A-Z]`).MatchString(all) {
		t.Errorf("%d pages: %s", len(pages), all)
	}
	passing := reportOn("plan.csv", []byte(strings.Replace(shortPlan, "1.2", "2.4", 1)))
	if all := strings.Join(pagesOf(calculationOf(passing)), " "); strings.Contains(all, "DOES NOT PASS") {
		t.Error(all)
	}
}
