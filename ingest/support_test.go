package ingest_test

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"bracecheck/ingest"
	"bracecheck/rules"
)

var library = sync.OnceValues(func() (*rules.Library, error) { return rules.Load(rules.Options{}) })

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(err error) { must(0, err) }

func defaults() ingest.Options { return ingest.Options{Standards: must(library()).Schema} }

func readPlans(data []byte, options ingest.Options) ([]*ingest.Plan, error) {
	file, err := ingest.Read("plan.csv", data, options)
	if err != nil {
		return nil, err
	}
	plans := make([]*ingest.Plan, file.Plans())
	for i := range plans {
		if plans[i], err = file.Plan(i); err != nil {
			return nil, err
		}
	}
	return plans, nil
}

func readPlan(t testing.TB, data []byte) *ingest.Plan {
	t.Helper()
	plans, err := readPlans(data, defaults())
	if err != nil {
		t.Fatal(err)
	}
	return plans[0]
}

// outline gives a line for each subject that has values or has no children, then one for each doubt.
func outline(plan *ingest.Plan) []string {
	var out []string
	var walk func(s *ingest.Subject, path string)
	walk = func(s *ingest.Subject, path string) {
		var facts []string
		for _, fact := range s.Facts {
			value := fact.Text
			if fact.Field.Type == ingest.Number {
				value = strconv.FormatFloat(fact.Number, 'g', 12, 64)
			}
			if fact.Field.ID != "supplier" {
				facts = append(facts, fact.Field.ID+"="+value)
			}
		}
		if slices.Sort(facts); len(facts) > 0 || len(s.Children) == 0 {
			out = append(out, strings.TrimSpace(strings.TrimPrefix(path, "/")+": "+strings.Join(facts, " ")))
		}
		for _, child := range s.Children {
			walk(child, path+"/"+child.Name)
		}
	}
	walk(plan.Root, "")
	for _, note := range plan.Notes {
		if degree := map[ingest.Doubt]string{ingest.Caution: "caution",
			ingest.Omission: "omission"}[note.Doubt]; degree != "" {
			out = append(out, degree+" "+note.Kind)
		}
	}
	for _, alternative := range plan.Alternatives {
		out = append(out, "query "+alternative.Note.Kind)
	}
	return out
}

// lines splits indented text, as it is written in these tests.
func lines(text string) []string {
	split := strings.Split(strings.TrimRight(strings.TrimPrefix(text, "\n"), "\t\n"), "\n")
	for i := range split {
		split[i] = strings.TrimLeft(split[i], "\t")
	}
	return split
}

func text(indented string) []byte { return []byte(strings.Join(lines(indented), "\n") + "\n") }

// expect compares a file with an outline, whose order does not matter, or with "error: " or "asks: " and parts of
// the message or of the doubts, between " … ".
func expect(t testing.TB, data []byte, options ingest.Options, want string) {
	t.Helper()
	plans, err := readPlans(data, options)
	if parts, refused := strings.CutPrefix(want, "error: "); refused {
		expectError(t, err, strings.Split(parts, " … ")...)
		return
	}
	if err != nil {
		t.Fatal(err)
	}
	if parts, asked := strings.CutPrefix(want, "asks: "); asked {
		said := fmt.Sprint(plans[0].Notes)
		for _, alternative := range plans[0].Alternatives {
			said += alternative.Note.Text
		}
		expectError(t, errors.New(said), strings.Split(parts, " … ")...)
		return
	}
	var got []string
	for _, plan := range plans {
		for _, line := range outline(plan) {
			if len(plans) > 1 {
				line = plan.Name + " | " + line
			}
			got = append(got, line)
		}
	}
	if diff := cmp.Diff(slices.Sorted(slices.Values(lines(want))), slices.Sorted(slices.Values(got))); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func expectError(t testing.TB, err error, parts ...string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error; want one with %q", parts)
	}
	for _, part := range parts {
		if !strings.Contains(err.Error(), part) {
			t.Errorf("the error %q lacks %q", err, part)
		}
	}
}

func expectRemark(t testing.TB, plan *ingest.Plan, part string) {
	t.Helper()
	if !slices.ContainsFunc(plan.Notes, func(note ingest.Note) bool { return strings.Contains(note.Text, part) }) {
		t.Errorf("no note says %q: %v", part, plan.Notes)
	}
}

// A sample is a CSV file and what it must be read as.
type sample struct{ name, file, want string }

// expectSamples reads each sample as CSV, and again as a workbook.
func expectSamples(t *testing.T, samples []sample) {
	t.Helper()
	for _, s := range samples {
		t.Run(s.name+"/csv", func(t *testing.T) { expect(t, text(s.file), defaults(), s.want) })
		t.Run(s.name+"/workbook", func(t *testing.T) {
			expect(t, save(workbook(sheet{"Bracing", cells(text(s.file))})), defaults(), s.want)
		})
	}
}

// cells splits CSV text, keeping its blank lines.
func cells(data []byte) (rows [][]string) {
	for line := range strings.Lines(string(data)) {
		row, _ := csv.NewReader(strings.NewReader(line)).Read()
		rows = append(rows, row)
	}
	return rows
}

func delimited(rows [][]string, delimiter rune) []byte {
	var buffer bytes.Buffer
	writer := csv.NewWriter(&buffer)
	writer.Comma = delimiter
	check(writer.WriteAll(rows))
	return buffer.Bytes()
}

type sheet struct {
	name string
	rows [][]string
}

// workbook stores as numbers the cells that a spreadsheet would.
func workbook(sheets ...sheet) *excelize.File {
	book := excelize.NewFile()
	check(book.SetSheetName("Sheet1", sheets[0].name))
	for _, s := range sheets {
		must(book.NewSheet(s.name))
		for r, row := range s.rows {
			for c, value := range row {
				name := must(excelize.CoordinatesToCellName(c+1, r+1))
				if n, err := strconv.ParseFloat(value, 64); err == nil &&
					strconv.FormatFloat(n, 'f', -1, 64) == value && n-n == 0 {
					check(book.SetCellFloat(s.name, name, n, -1, 64))
				} else if value != "" {
					check(book.SetCellStr(s.name, name, value))
				}
			}
		}
	}
	return book
}

func save(book *excelize.File) []byte { return must(book.WriteToBuffer()).Bytes() }

func layoutFile(name string) []byte {
	return must(os.ReadFile(filepath.Join("..", "fixtures", "layouts", name)))
}
