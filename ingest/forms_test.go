package ingest_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"bracecheck/ingest"
)

func encoded(as encoding.Encoding, data []byte) []byte { return must(as.NewEncoder().Bytes(data)) }

func replaced(data []byte, old, with string) []byte {
	return bytes.ReplaceAll(data, []byte(old), []byte(with))
}

func decimalCommas(data []byte) [][]string {
	rows, decimal := cells(data), regexp.MustCompile(`^(\d+)\.(\d+)$`)
	for _, row := range rows {
		for i := range row {
			row[i] = decimal.ReplaceAllString(row[i], "$1,$2")
		}
	}
	return rows
}

var forms = map[string]func([]byte) []byte{
	"a byte-order mark": func(d []byte) []byte { return append([]byte("\uFEFF"), d...) },
	"a mark before a quote": func(d []byte) []byte {
		return regexp.MustCompile(`^[^,\n]*`).ReplaceAll(d, []byte("\uFEFF\"$0\""))
	},
	"UTF-16": func(d []byte) []byte {
		return encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), d)
	},
	"UTF-16 with no mark": func(d []byte) []byte {
		return encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), d)
	},
	"Windows-1252":               func(d []byte) []byte { return encoded(charmap.Windows1252, d) },
	"CRLF":                       func(d []byte) []byte { return replaced(d, "\n", "\r\n") },
	"CR":                         func(d []byte) []byte { return replaced(d, "\n", "\r") },
	"tabs":                       func(d []byte) []byte { return delimited(cells(d), '\t') },
	"semicolons, decimal commas": func(d []byte) []byte { return delimited(decimalCommas(d), ';') },
	"quoted decimal commas":      func(d []byte) []byte { return delimited(decimalCommas(d), ',') },
	"a declared separator": func(d []byte) []byte {
		return append([]byte("sep=;\n"), delimited(cells(d), ';')...)
	},
	"ragged rows": func(d []byte) []byte {
		return regexp.MustCompile(`,+\n`).ReplaceAll(d, []byte("\n"))
	},
	"stray spaces":      func(d []byte) []byte { return replaced(replaced(d, " ", "\u00a0"), ",", " , ") },
	"dashes for blanks": func(d []byte) []byte { return replaced(replaced(d, ",,", ",-,"), ",,", ",n/a,") },
	"numbers stored as text": func(d []byte) []byte {
		return save(workbook(sheet{"Bracing", cells(replaced(d, ",", " ,"))}))
	},
}

func TestOrdinaryForms(t *testing.T) {
	for name, form := range forms {
		for _, l := range layouts {
			t.Run(name+"/"+l.file, func(t *testing.T) { expect(t, form(layoutFile(l.file)), defaults(), l.want) })
		}
	}
}

func TestNamesKeepTheirLetters(t *testing.T) {
	const table = "Block,Direction,Line,Type\nWhānau,Across,A,GS1-N\n"
	expect(t, []byte(table), defaults(), "Whānau/across/A/1: type=GS1-N")
	expect(t, replaced([]byte(table), "ā", "a\u0304"), defaults(), "Whānau/across/A/1: type=GS1-N")
	legacy := replaced([]byte(table), "Whānau", "Caf\xe9")
	expect(t, legacy, defaults(), "Café/across/A/1: type=GS1-N")
	expectRemark(t, readPlan(t, legacy), "Windows-1252")
}

// Read as a little over one, a demand would pass anything.
func TestThousandsBesideDecimalCommas(t *testing.T) {
	const header, ambiguous = "Direction;Wind demand;Line;Type;Length\n",
		"asks: Bracing!B2 … write it without a thousands separator"
	for row, want := range map[string]string{
		"Across;1,176;A;GS1-N;1,200": "Bracing/across: wind_demand=1176\nBracing/across/A/1: length=1.2 type=GS1-N",
		"Across;1.176;A;GS1-N;1,2":   ambiguous,
		"Across;1,176;A;GS1-N;1,2":   ambiguous,
		"Across;12,500;A;GS1-N;2":    ambiguous,
	} {
		expect(t, text(header+row), defaults(), want)
	}
	expect(t, replaced(text(header+"Across;1.176;A;GS1-N;1,2"), ";", "\t"), defaults(), ambiguous)
}

func TestFormatsThatCannotBeRead(t *testing.T) {
	const compound = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"
	var protected bytes.Buffer
	check(workbook(sheet{"Bracing", [][]string{{"Line"}}}).Write(&protected, excelize.Options{Password: "secret"}))
	for want, data := range map[string][]byte{
		"Excel 97-2003 workbook (.xls) … save it as": []byte(compound + "Workbook"),
		"password-protected … remove the password":   protected.Bytes(),
		"OpenDocument … save it as": zipped("mimetype",
			"application/vnd.oasis.opendocument.spreadsheet", "content.xml", "<a/>"),
		"binary workbook (.xlsb) … save it as": zipped("xl/workbook.bin", "x"),
		"not a workbook … save it as":          zipped("word/document.xml", "<a/>"),
		"the file is empty":                    nil,
	} {
		t.Run(want, func(t *testing.T) { expect(t, data, defaults(), "error: "+want) })
	}
}

func TestWorkbookTraps(t *testing.T) {
	const name, table = "Bracing", "Direction,Line,Type,Length\nAcross,A,GS1-N,0.36\n,,BL1-H,1.2"
	const first, want = "Bracing/across/A/1: length=0.36 type=GS1-N\n",
		"Bracing/across/A/1: length=0.36 type=GS1-N\nBracing/across/A/2: length=1.2 type=BL1-H\n"
	styled := func(book *excelize.File, cell, format string) {
		check(book.SetCellStyle(name, cell, cell, must(book.NewStyle(&excelize.Style{CustomNumFmt: &format}))))
	}
	formula := func(book *excelize.File, text string) {
		check(book.SetCellValue(name, "D3", nil))
		check(book.SetCellFormula(name, "D3", text))
	}
	addSheet := func(book *excelize.File, name, content string) {
		must(book.NewSheet(name))
		for i, row := range cells(text(content)) {
			check(book.SetSheetRow(name, must(excelize.CoordinatesToCellName(1, i+1)), &row))
		}
	}
	for title, c := range map[string]struct {
		change func(*excelize.File)
		want   string
	}{
		"a number rounded for display": {func(b *excelize.File) { styled(b, "D2", "0.0") }, want},
		"a length turned into a date": {func(b *excelize.File) {
			check(b.SetCellInt(name, "D3", 45323))
			styled(b,
				"D3", "d-mmm")
		}, "asks: Bracing!D3 … 2024-02-01"},
		"a formula with no saved value": {func(b *excelize.File) { formula(b, "D2+0.84") }, want},
		"a formula that cannot be done": {func(b *excelize.File) { formula(b, "MYMACRO(D2)") },
			"asks: Bracing!D3 … formula with no saved value"},
		"a hidden row": {func(b *excelize.File) { check(b.SetRowVisible(name, 3, false)) },
			want + "query hidden-rows"},
		"merged keys": {func(b *excelize.File) {
			check(b.MergeCell(name, "A2",
				"A3"))
			check(b.MergeCell(name, "B2", "B3"))
		}, want},
		"a merged type": {func(b *excelize.File) { check(b.MergeCell(name, "C2", "C3")) },
			first + "Bracing/across/A/2: length=1.2 type=GS1-N"},
		"a merged length counts once": {func(b *excelize.File) { check(b.MergeCell(name, "D2", "D3")) },
			first + "Bracing/across/A/2: type=BL1-H"},
		"a cover sheet": {func(b *excelize.File) {
			addSheet(b, "Cover",
				"Smith house\nJob,2041\nWind zone,H")
		}, want + ": wind_zone=H"},
		"a list of products": {func(b *excelize.File) {
			addSheet(b, "Products",
				"Type,Wind rating\nGS1-N,70")
		}, want},
		"bracing with no place": {func(b *excelize.File) { addSheet(b, "Extra", "Type,Length\nGS1-N,2") },
			want + "omission unread-rows"},
		"a hidden sheet": {func(b *excelize.File) {
			addSheet(b, "Along", "Line,Type\nM,GS1-N")
			check(b.SetSheetVisible("Along", false))
		}, want + "Bracing/along/M/1: type=GS1-N\nquery hidden-rows"},
		"storeys on sheets of their own": {func(b *excelize.File) {
			addSheet(b, "Loft",
				"Direction,Line,Type\nAcross,A,GS1-N")
		}, want + "Loft/across/A/1: type=GS1-N\ncaution separate-schedules"},
		"our own marks": {func(b *excelize.File) {
			addSheet(b, "Results", "bracecheck: results\n"+table)
			check(b.SetSheetCol(name, "E1", &[]string{"Wind BU (bracecheck)", "0", "144"}))
			check(b.SetSheetCol(name, "F1", &[]string{"Status (bracecheck)", "Total", "GS1-N", "Along"}))
		}, want},
	} {
		t.Run(title, func(t *testing.T) {
			book := workbook(sheet{name, cells(text(table))})
			c.change(book)
			expect(t, save(book), defaults(), c.want)
		})
	}
}

func TestAFormulaWorkedOutHereIsRecorded(t *testing.T) {
	expectRemark(t, readPlan(t, must(os.ReadFile(ourWorkbooks(t)[0]))), "formulas with no saved value")
}

func TestHeadingsMergedOverTwoRows(t *testing.T) {
	book := workbook(sheet{"Across", cells(text("Line,Type,Length,Wind,,Earthquake\n,,,BU/m,BU,BU/m,BU\n" +
		"A,Ply,2,100,200,90,180"))})
	for _, area := range [][2]string{{"A1", "A2"}, {"B1", "B2"}, {"C1", "C2"}, {"D1", "E1"}, {"F1", "G1"}} {
		check(book.MergeCell("Across", area[0], area[1]))
	}
	expect(t, save(book), defaults(),
		"Across/across/A/1: earthquake_bu=180 earthquake_rating=90 length=2 type=Ply wind_bu=200 wind_rating=100")
}

func TestMacrosAreNoticed(t *testing.T) {
	book := workbook(sheet{"Bracing", cells(layoutFile("cad-export.csv"))})
	check(book.AddVBAProject([]byte("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1")))
	if file := must(ingest.Read("plan.xlsm", save(book), defaults())); !file.Workbook || !file.Macros {
		t.Errorf("Workbook = %v, Macros = %v", file.Workbook, file.Macros)
	}
}

// ourWorkbooks saves each layout, with a formula and a merged title, and gives the paths.
func ourWorkbooks(t *testing.T) (paths []string) {
	t.Helper()
	folder := t.TempDir()
	for _, l := range layouts {
		rows := l.rows()
		book := workbook(sheet{"Bracing", rows})
		for col, heading := range rows[l.header] {
			if cell := must(excelize.CoordinatesToCellName(col+1, l.header+2)); strings.HasPrefix(heading, "Length") {
				check(book.SetCellValue("Bracing", cell, nil))
				check(book.SetCellFormula("Bracing", cell, rows[l.header+1][col]+"*2/2"))
			}
		}
		check(book.MergeCell("Bracing", "A1", "D1"))
		paths = append(paths, filepath.Join(folder, ingest.Stem(l.file)+".xlsx"))
		check(book.SaveAs(paths[len(paths)-1]))
	}
	return paths
}

func expectResaved(t *testing.T, folder string, command *exec.Cmd) {
	t.Helper()
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for _, l := range layouts {
		t.Run(l.file, func(t *testing.T) {
			expect(t, must(os.ReadFile(filepath.Join(folder, ingest.Stem(l.file)+".xlsx"))), defaults(), l.want)
		})
	}
}

func TestWorkbooksSavedByLibreOffice(t *testing.T) {
	if _, err := exec.LookPath("soffice"); err != nil {
		t.Skip("LibreOffice (soffice) is not installed")
	}
	t.Parallel()
	// With a profile of its own, it does not hand the job to a copy that is already running.
	folder, profile := t.TempDir(), "-env:UserInstallation=file:///"+strings.TrimPrefix(filepath.ToSlash(t.TempDir()),
		"/")
	expectResaved(t, folder, exec.Command("soffice",
		append([]string{profile, "--headless", "--convert-to", "xlsx", "--outdir", folder}, ourWorkbooks(t)...)...))
}

func TestWorkbooksSavedByOpenpyxl(t *testing.T) {
	const script = "import sys, os, openpyxl\nfor name in sys.argv[2:]: " +
		"openpyxl.load_workbook(name).save(os.path.join(sys.argv[1], os.path.basename(name)))"
	t.Parallel()
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if exec.Command(python, "-c", "import openpyxl").Run() == nil {
			folder := t.TempDir()
			expectResaved(t, folder, exec.Command(python,
				append([]string{"-c", script, folder}, ourWorkbooks(t)...)...))
			return
		}
	}
	t.Skip("python3 with openpyxl is not installed")
}
