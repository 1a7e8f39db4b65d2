package reports_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"bracecheck/engine"
	"bracecheck/internal/checktest"
	"bracecheck/internal/ooxml/ooxmltest"
	"bracecheck/reports"
	"bracecheck/rules"
)

const twoProducts = `Floor,concrete
Block,Direction,Wind demand,Earthquake demand,Line,Position,External length,Element,Type,Length,Count
House,Across,200,200,A,0,5,A1,GS1-N,2.4
,,,,B,5,5,B1,BL1-H,0.6,2
,Along,200,200,M,0,5,M1,GS1-N,2.4
,,,,N,5,5,N1,GS1-N,2.4
`

func expectRows(t *testing.T, file *excelize.File, sheet string, wanted ...string) {
	t.Helper()
	var rows []string
	for _, row := range must(file.GetRows(sheet)) {
		rows = append(rows, strings.Join(row, "|"))
	}
	for _, want := range wanted {
		if !slices.ContainsFunc(rows, func(row string) bool { return strings.HasPrefix(row, want) }) {
			t.Errorf("%s has no row %q:\n%s", sheet, want, strings.Join(rows, "\n"))
		}
	}
}

func TestTheSummaryShowsWhereEachProductIsUsed(t *testing.T) {
	entry := func(name, plan string) *reports.Entry {
		return reports.NewEntry(checktest.With(t, engine.Options{}, name, []byte(plan)), reports.Detail{})
	}
	summary := batchReport(reports.NewSummary(), entry("one.csv", twoProducts),
		entry("two.csv", strings.Replace(twoProducts, "BL1-H,0.6,2", "EP1,", 1)))
	expectRows(
		t,
		open(t, summary),
		"Products",
		"All plans||14.4|1.2",
		"Plans that hold it||2|1",
		"Plan|Verdict|GS1-N (m)|BL1-H (m)|",
		"one|PASS|7.2|1.2||one.csv",
		"two|INCOMPLETE|7.2||1 item with no product or no size",
	)
}

func TestARepairedWorkbookComparesBeforeAndAfter(t *testing.T) {
	options := engine.Options{Fixes: true, Withdrawn: []rules.Withdrawal{{Product: "BL1-H", Replacement: "EP1"}}}
	var workbook bytes.Buffer
	check(reports.WriteRepaired(&workbook, checktest.With(t, options, "one.csv", []byte(twoProducts)), "test"))
	// At 0.6 m, BL1-H is rated 90 BU/m for wind, and EP1 95.
	expectRows(t, open(t, workbook.Bytes()), "Before and after", "GS1-N|7.2|7.2|0|m", "BL1-H|1.2|0|-1.2|m",
		"EP1|0|1.2|1.2|m", "House, across, B, B1|1.2 m of BL1-H|1.2 m of EP1", "House, across, B, wind|108|114|100|BU")
}

func TestTheEnvelopeGivesEachPlansHighestZone(t *testing.T) {
	checker, envelopes := checktest.NewChecker(t, engine.Options{}), reports.NewEnvelopes()
	defer envelopes.Close()
	var first *engine.Envelope
	for _, name := range []string{"kowhai-3-bed.xlsx", "as1684-pass.csv"} {
		report := checktest.File(t, "../fixtures/plans/"+name)
		envelope := must(checker.Envelope(report))
		check(envelopes.Add(reports.NewEnvelopeEntry(report, envelope, nil)))
		if first == nil {
			first = envelope
		}
	}
	var workbook bytes.Buffer
	check(envelopes.WriteWorkbook(&workbook, reports.Run{}))
	ooxmltest.Check(t, workbook.Bytes())
	highest := slices.Repeat([]string{"None"}, 12)
	for i, site := range first.Sites {
		if site.Verdict == engine.Pass {
			highest[i%12] = site.Values[0].Text
		}
	}
	file := open(t, workbook.Bytes())
	expectRows(t, file, "Plans", "Plan|Earthquake zone 1, Soil class A/B|", "kowhai-3-bed|"+strings.Join(highest, "|"))
	expectRows(t, file, "Sites", "Plan|Wind zone|Earthquake zone|Soil class|Verdict", "kowhai-3-bed|L|1|C|PASS")
	expectRows(t, file, "Sites as1684", "Plan|Wind class|Verdict")
}
