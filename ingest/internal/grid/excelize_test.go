package grid_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// randomSheet fills scattered cells with every kind of value, and gives those that it struck through.
func randomSheet(t *testing.T, file *excelize.File, sheet string, random *rand.Rand) map[string]bool {
	words := []string{"GS1-N", " ", "ā", "<&>", `"`, "'", "\n", "\t", "]]>", "1.10", "中", "😀", "&amp;", "_x"}
	text := func() (text string) {
		for range 1 + random.IntN(4) {
			text += words[random.IntN(len(words))]
		}
		return "a" + text + "z"
	}
	strike, err := file.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}})
	struck := map[string]bool{}
	for range 60 {
		if err != nil {
			t.Fatal(err)
		}
		ref, _ := excelize.CoordinatesToCellName(1+random.IntN(60), 1+random.IntN(40))
		switch random.IntN(6) {
		case 0:
			err = file.SetCellInt(sheet, ref, random.Int64N(2e6)-1e6)
		case 1:
			err = file.SetCellFloat(sheet, ref, float64(random.IntN(1e6))/1000, -1, 64)
		case 2:
			err = file.SetCellBool(sheet, ref, random.IntN(2) == 0)
		case 3:
			err = file.SetCellRichText(sheet, ref, []excelize.RichTextRun{{Text: text()}, {Text: text()}})
		case 4:
			struck[ref] = true
			err = errors.Join(file.SetCellStyle(sheet, ref, ref, strike), file.SetCellStr(sheet, ref, text()))
		default:
			err = file.SetCellStr(sheet, ref, text())
		}
	}
	return struck
}

func TestTheScannerAgreesWithExcelize(t *testing.T) {
	for seed := range uint64(20) {
		file, random := excelize.NewFile(), rand.New(rand.NewPCG(seed, 1))
		var want []string
		for _, sheet := range []string{"Sheet1", "R & D's"} {
			if _, err := file.NewSheet(sheet); err != nil {
				t.Fatal(err)
			}
			struck := randomSheet(t, file, sheet, random)
			rows, err := file.GetRows(sheet)
			if err != nil {
				t.Fatal(err)
			}
			for r, row := range rows {
				for c, text := range row {
					ref, _ := excelize.CoordinatesToCellName(c+1, r+1)
					if struck[ref] {
						text = "[" + text + "]"
					}
					if text != "" {
						want = append(want, fmt.Sprintf("%s=%s", ref, text))
					}
				}
			}
		}
		saved, err := file.WriteToBuffer()
		if err != nil {
			t.Fatal(err)
		}
		expect(t, saved.Bytes(), strings.Join(want, " "))
	}
}
