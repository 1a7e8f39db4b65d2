package xlsx_test

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"bracecheck/internal/ooxml"
	"bracecheck/internal/ooxml/ooxmltest"
	"bracecheck/reports/internal/xlsx"
)

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

const walls, red, green = "Walls", "FFC4C7", "00FF00"

// usersWorkbook is made by another program. B2 is green and has a note, D2 has a formula, and F2:G2 is merged.
func usersWorkbook() []byte {
	file := excelize.NewFile()
	check(file.SetSheetName("Sheet1", walls))
	check(file.SetSheetRow(walls, "A1", &[]string{"Wall", "Length", "Rating", "BU"}))
	check(file.SetSheetRow(walls, "A2", &[]any{"A1", 2.4, 70}))
	check(file.SetCellFormula(walls, "D2", "B2*C2"))
	check(file.MergeCell(walls, "F2", "G2"))
	fill := excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{green}}
	check(file.SetCellStyle(walls, "B2", "B2", must(file.NewStyle(&excelize.Style{Fill: fill}))))
	check(file.AddComment(walls, excelize.Comment{Cell: "B2", Author: "Designer", Text: "Measured on site"}))
	must(file.NewSheet("Costs"))
	check(file.SetCellStr("Costs", "A1", "Lining"))
	return must(file.WriteToBuffer()).Bytes()
}

// save writes a book, looks for the faults that make Excel offer a repair, and opens it with another's reader.
func save(t *testing.T, book *xlsx.Book) ([]byte, *excelize.File) {
	t.Helper()
	defer book.Close()
	var out bytes.Buffer
	check(book.Write(&out))
	ooxmltest.Check(t, out.Bytes())
	file := must(excelize.OpenReader(bytes.NewReader(out.Bytes())))
	t.Cleanup(func() { check(file.Close()) })
	return out.Bytes(), file
}

func lookOf(file *excelize.File, cell string) (fill, note string) {
	for _, comment := range must(file.GetComments(walls)) {
		if comment.Cell == cell {
			note = comment.Text
			for _, run := range comment.Paragraph {
				note += run.Text
			}
		}
	}
	return strings.Join(must(file.GetStyle(must(file.GetCellStyle(walls, cell)))).Fill.Color, ""), note
}

func TestANewBookKeepsTextAsTextAndNumbersWhole(t *testing.T) {
	book := xlsx.New()
	book.AddSheet(xlsx.Layout{Name: "Plans", Table: true, Top: [][]xlsx.Cell{{{Text: "Plan"}}}}).Add(
		xlsx.Cell{Text: "=1+1"}, xlsx.Cell{Text: " <b>&\x01_x0041_ "}, xlsx.Cell{Number: 0.125, IsNumber: true},
		xlsx.Cell{Number: math.NaN(), IsNumber: true}, xlsx.Cell{Text: "Page", File: "plans/lot.html"},
		xlsx.Cell{Text: strings.Repeat("ō", 40_000)})
	book.AddSheet(xlsx.Layout{Name: "Plans"})
	_, file := save(t, book)
	row := must(file.GetRows("Plans"))[1]
	if want := []string{"=1+1", " <b>& _x0041_ ", "0.125", "", "Page"}; !slices.Equal(row[:5], want) {
		t.Errorf("the row is %q", row[:5])
	}
	if letters := len([]rune(row[5])); letters > 32_767 || !strings.HasSuffix(row[5], "ō…") {
		t.Errorf("a long text has %d letters, and is not seen to be cut", letters)
	}
	if _, target, _ := file.GetCellHyperLink("Plans", "E2"); target != "plans/lot.html" {
		t.Errorf("the link is to %q", target)
	}
	if names := file.GetSheetList(); !slices.Equal(names, []string{"Plans", "Plans 2"}) || !must(file.GetPanes("Plans")).Freeze {
		t.Errorf("the sheets are %q, or the headings are not frozen", names)
	}
}

func TestAMarkJoinsTheUsersNoteAndComesOffAgain(t *testing.T) {
	original := usersWorkbook()
	book := must(xlsx.Open(original, false))
	book.Patch(walls).Mark(ooxml.Address{Col: 2, Row: 2}, red, "Too short.")
	book.Patch(walls).Mark(ooxml.Address{Col: 7, Row: 2}, red, "In a merged cell.")
	marked, file := save(t, book)
	if fill, note := lookOf(file, "B2"); fill != red || !strings.HasPrefix(note, "Measured on site") || !strings.Contains(note, "Too short.") {
		t.Errorf("B2 is %s, with the note %q", fill, note)
	}
	if _, note := lookOf(file, "F2"); !strings.Contains(note, "In a merged cell.") {
		t.Errorf("the merged cell has the note %q", note)
	}
	for _, part := range []string{"xl/worksheets/sheet2.xml", "xl/theme/theme1.xml", "xl/sharedStrings.xml"} {
		if before := ooxmltest.Unpack(t, original)[part]; before == "" || ooxmltest.Unpack(t, marked)[part] != before {
			t.Errorf("%s was not copied as it stood", part)
		}
	}

	book = must(xlsx.Open(marked, false))
	book.Patch(walls).Rewrite(book.Patch(walls).Unmark(xlsx.Earlier{Fills: []string{red}}))
	_, file = save(t, book)
	if fill, note := lookOf(file, "B2"); fill != green || strings.TrimSpace(note) != "Measured on site" {
		t.Errorf("unmarked, B2 is %s, with the note %q", fill, note)
	}
}

func TestNothingIsPutOverTheUsersCells(t *testing.T) {
	book := must(xlsx.Open(usersWorkbook(), false))
	patch := book.Patch(walls)
	// E is free, but the next column is merged, so two together are first found at H.
	if first := patch.Room(4, 2, func(int, int) bool { return true }); first != 8 {
		t.Errorf("room was found at column %d", first)
	}
	var taken []int
	patch.Rewrite(func(row *xlsx.Row) {
		for col := 1; col <= 8 && row.Number == 2; col++ {
			if row.Put(col, xlsx.Cell{Text: "Pass"}) {
				taken = append(taken, col)
			}
		}
	})
	_, file := save(t, book)
	if !slices.Equal(taken, []int{5, 8}) || must(file.GetCellFormula(walls, "D2")) != "B2*C2" || must(file.GetCellValue(walls, "H2")) != "Pass" {
		t.Errorf("columns %v were written, giving %q", taken, must(file.GetRows(walls))[1])
	}
}

func TestWhatIsNoWorkbookIsRefused(t *testing.T) {
	whole := usersWorkbook()
	parts := ooxmltest.Unpack(t, whole)
	parts["xl/workbook.xml"] = "<html/>"
	for name, data := range map[string][]byte{"text": []byte("Wall,Length"), "cut short": whole[:len(whole)/2], "a page": ooxmltest.Pack(parts)} {
		if _, err := xlsx.Open(data, false); err == nil {
			t.Errorf("%s was opened", name)
		}
	}
}
