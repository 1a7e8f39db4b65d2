package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"bracecheck/fixtures"
)

// writeHouses puts generated houses in a new folder, as CSV files or as workbooks.
func writeHouses(t testing.TB, count int, extension string) string {
	t.Helper()
	dir := t.TempDir()
	for n := range count {
		house := fixtures.House(uint64(n + 1))
		data, err := house.CSV(), error(nil)
		if extension == ".xlsx" {
			data, err = house.Workbook()
		}
		if err != nil {
			t.Fatal(err)
		}
		writeFile(t, filepath.Join(dir, fmt.Sprintf("house-%04d%s", n+1, extension)), data)
	}
	return dir
}

func writeFile(t testing.TB, name string, data []byte) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, data, 0o666); err != nil {
		t.Fatal(err)
	}
}

// benchmarkCheck is for profiles. The figures in the manual are of the whole process, from "task bench".
func benchmarkCheck(b *testing.B, plans int, args ...string) {
	defer runtime.KeepAlive(make([]byte, ballastBytes))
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
