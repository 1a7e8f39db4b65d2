package main

import (
	"io"
	"testing"
)

// benchmarkCheck is for profiles. The figures in the manual are of the whole process, from "task bench".
func benchmarkCheck(b *testing.B, plans int, args ...string) {
	paceCollector()
	for b.Loop() {
		root := rootCommand()
		root.SetArgs(append([]string{"check"}, args...))
		root.SetOut(io.Discard)
		if err := root.Execute(); err != nil && err != someFail { //nolint:errorlint // an exit code is never wrapped
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(plans*b.N)/b.Elapsed().Seconds(), "plans/s")
}

func BenchmarkCSVWithoutReports(b *testing.B) {
	benchmarkCheck(b, 1000, writeHouses(b, 1000, ".csv"), "--no-reports")
}

func BenchmarkWorkbooksWithReports(b *testing.B) {
	benchmarkCheck(b, 300, writeHouses(b, 300, ".xlsx"), "--out", b.TempDir())
}

func BenchmarkOnePlanWithReports(b *testing.B) {
	benchmarkCheck(b, 1, writeHouses(b, 1, ".xlsx"), "--out", b.TempDir())
}
