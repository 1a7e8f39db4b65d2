package reports_test

import (
	"io"
	"testing"

	"bracecheck/engine"
	"bracecheck/fixtures"
	"bracecheck/reports"
)

func BenchmarkPage(b *testing.B) {
	checker := must(engine.New(engine.Options{Library: library(), Fixes: true}))
	var houses []*engine.Report
	var entries []*reports.Entry
	for seed := range uint64(50) {
		report := checker.Check(must(checker.Read("house.csv", fixtures.House(seed).CSV())), 0)
		houses, entries = append(houses, report), append(entries, reports.NewEntry(report,
			reports.Detail{Working: true}))
	}
	b.ReportAllocs()
	for i := 0; b.Loop(); i = (i + 1) % len(houses) {
		check(reports.WritePage(io.Discard, houses[i], entries[i], "test"))
	}
}
