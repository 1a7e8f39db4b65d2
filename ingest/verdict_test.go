package ingest_test

import (
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/rules"
)

// checkFile takes a file from bytes to verdict, and gives all that the report says of it.
func checkFile(name string, data []byte, options engine.Options) (verdict engine.Verdict, said string) {
	options.Library, options.Jobs = must(library()), 1
	checker := must(engine.New(options))
	file, err := checker.Read(name, data)
	if err != nil {
		return engine.Error, err.Error()
	}
	report := checker.Check(file, 0)
	if report.Err != nil {
		return engine.Error, report.Err.Error()
	}
	sentences := append([]string{fmt.Sprint("unread: ", report.UnreadColumns)}, report.Reading...)
	for i := range report.Results {
		if result := &report.Results[i]; result.Status != rules.Pass {
			sentences = append(sentences, fmt.Sprintf("%s %s: %s", result.Status, result.Rule, result.Message()))
		}
	}
	return report.Verdict, strings.Join(sentences, "\n")
}

// The house is 12 m by 6 m in a High zone, so it needs 50 BU/m × 12 m = 600 BU across.
// Lines A and C give 2 × 3 m × 70 = 420 BU. With 2.4 m of GS2-N at 95 BU/m on line B it has 648, and with 1.5 m, 562.5.
const (
	site = `Wind zone,H
		Earthquake zone,2
		Soil class,C

		Block,Level,Foundation,Roof shape,Roof pitch,Roof weight,Cladding,Height to apex,Roof height
		House,single,slab,gable,25,light,light,4.4,2

		Block,Building length,Building width,Eaves,Floor area
		House,12,6,0.6,72
		`
	header = "\nBlock,Direction,Line,Position,External length,Type,Length,Height"
	lineA  = "\nHouse,Across,A,0,6,GS1-N,3,2.4"
	lineC  = "\nHouse,Across,C,12,6,GS1-N,3,2.4"
	along  = "\nHouse,Along,M,0,12,GS1-N,3.6,2.4\nHouse,Along,N,6,12,GS1-N,3.6,2.4"
	longB  = "\nHouse,Across,B,6,,GS2-N,2.4,2.4"
	shortB = "\nHouse,Across,B,6,,GS2-N,1.5,2.4"
	extraB = "\nHouse,Across,B,6,,GS2-N,1.2,2.4"
	sound  = lineA + longB + lineC + along
	weak   = lineA + shortB + lineC + along
)

// bookOf makes a workbook of CSV text. A line "== Name" starts a sheet, and a cell that begins "~" is struck through.
func bookOf(text string) []byte {
	file := excelize.NewFile()
	struck := must(file.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}}))
	sheet, row := "Sheet1", 0
	for line := range strings.Lines(text) {
		if name, starts := strings.CutPrefix(strings.TrimSpace(line), "== "); starts {
			must(file.NewSheet(name))
			sheet, row = name, 0
			continue
		}
		row++
		cells, _ := csv.NewReader(strings.NewReader(strings.TrimSpace(line))).Read() // a blank line has none
		for col, cell := range cells {
			ref, _ := excelize.CoordinatesToCellName(col+1, row)
			cell, isStruck := strings.CutPrefix(cell, "~")
			if number, err := strconv.ParseFloat(cell, 64); err == nil {
				check(file.SetCellFloat(sheet, ref, number, -1, 64))
			} else if cell != "" {
				check(file.SetCellStr(sheet, ref, cell))
			}
			if isStruck {
				check(file.SetCellStyle(sheet, ref, ref, struck))
			}
		}
	}
	return save(file)
}

// verdictOf checks such text, and gives all that the report says of it.
func verdictOf(t *testing.T, text string, columns ...ingest.Column) (verdict engine.Verdict, said string) {
	t.Helper()
	data := []byte(strings.ReplaceAll(text, "\t", ""))
	if strings.Contains(text, "== ") || strings.Contains(text, "~") {
		data = bookOf(text)
	}
	return checkFile("plan", data, engine.Options{Columns: columns})
}

// An office is a file as an office might send it, its verdict, and words that the report must hold.
type office struct {
	name, file string
	verdict    engine.Verdict
	says       string
}

func expectVerdicts(t *testing.T, offices []office) {
	t.Helper()
	for _, o := range offices {
		t.Run(o.name, func(t *testing.T) {
			if verdict, said := verdictOf(t, o.file); verdict != o.verdict || !strings.Contains(said, o.says) {
				t.Errorf("got %s; want %s, saying %q:\n%s", verdict, o.verdict, o.says, said)
			}
		})
	}
}

// withColumn adds a column to a schedule, with the values in turn.
func withColumn(rows, heading string, values ...string) string {
	lines := strings.Split(rows, "\n")[1:]
	for i := range lines {
		lines[i] += "," + values[i%len(values)]
	}
	return header + "," + heading + "\n" + strings.Join(lines, "\n")
}

func struck(rows string) string { return strings.NewReplacer("\n", "\n~", ",", ",~").Replace(rows) }
