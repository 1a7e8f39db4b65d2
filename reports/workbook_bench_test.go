package reports_test

import (
	"io"
	"testing"

	"bracecheck/engine"
	"bracecheck/fixtures"
	"bracecheck/ingest"
	"bracecheck/reports"
)

func BenchmarkAnnotatedCopy(b *testing.B) {
	checker := must(engine.New(engine.Options{Library: library(), Fixes: true}))
	type house struct {
		file   *ingest.File
		report *engine.Report
		entry  *reports.Entry
	}
	var houses []house
	for seed := range uint64(20) {
		file := must(checker.Read("house.xlsx", must(fixtures.House(seed+1).Workbook())))
		report := checker.Check(file, 0)
		houses = append(houses, house{file, report, reports.NewEntry(report, reports.Detail{Working: true})})
	}
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		h := houses[i%len(houses)]
		check(reports.WriteWorkbook(io.Discard, h.file, []*reports.Annotation{reports.NewAnnotation(h.report, h.entry)},
			""))
	}
}
