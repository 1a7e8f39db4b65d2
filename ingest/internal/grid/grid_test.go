package grid_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"maps"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"bracecheck/ingest/internal/grid"
	"bracecheck/internal/ooxml/ooxmltest"
)

var limits = grid.Limits{UnpackedBytes: 64 << 20, Rows: 200_000}

// read lists a file's cells as in "B2=text[struck]", with "^" before a covered one and "~" before a hidden one.
// Its notes follow, each with its kind and row.
func read(t testing.TB, data []byte) (cells []string, err error) {
	t.Helper()
	book, err := grid.Open(data, limits)
	if err != nil {
		return nil, err
	}
	defer book.Close()
	for _, sheet := range book.Sheets {
		lastRow := 0
		for row, err := range sheet.Rows {
			if err != nil {
				return nil, err
			}
			if row.Number <= lastRow || len(row.Cells) == 0 {
				t.Fatalf("row %+v follows row %d", row, lastRow)
			}
			lastRow = row.Number
			for i, cell := range row.Cells {
				letters, err := excelize.ColumnNumberToName(cell.Col)
				if err != nil || cell.Text+cell.Struck == "" || i > 0 && cell.Col <= row.Cells[i-1].Col {
					t.Fatalf("row %+v has a cell that is empty or out of place", row)
				}
				marks := map[bool]string{true: "^"}[cell.Covered] +
					map[bool]string{true: "~"}[row.Hidden || cell.Hidden]
				if cell.Struck != "" {
					cell.Text += "[" + cell.Struck + "]"
				}
				cells = append(cells, fmt.Sprintf("%s%s%d=%s", marks, letters, row.Number, cell.Text))
			}
		}
	}
	for _, note := range book.Notes {
		cells = append(cells, fmt.Sprintf("(%s %d)", note.Kind, note.Row))
	}
	return cells, nil
}

func expect(t *testing.T, data []byte, want string) {
	t.Helper()
	cells, err := read(t, data)
	if part, refused := strings.CutPrefix(want, "error: "); refused {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got %.200q, %v; want an error with %q", cells, err, part)
		}
	} else if got := strings.Join(cells, " "); err != nil || got != want {
		t.Errorf("got %.200q, %v; want %.200q", got, err, want)
	}
}

var texts = map[string]struct{ file, want string }{
	"ragged rows":                       {"a\n\nb,,c\n,d", "A1=a A3=b C3=c B4=d"},
	"a line break in a cell":            {"\"a\r\nb\",c\r\nd", "A1=a\nb B1=c A2=d"},
	"decimal commas between semicolons": {"a;b\n1,2;3,4\n5,6;7,8", "A1=a B1=b A2=1,2 B2=3,4 A3=5,6 B3=7,8"},
	"an empty cell between tabs":        {"a\t\tb", "A1=a C1=b"},
	"a declared separator":              {"sep=;\r\na,b;c", "A1=a,b B1=c"},
	"spaces round quotes":               {`"a" , "b,c"`, "A1=a B1=b,c"},
	"an inch mark":                      {"4\" nail,b\nc", "A1=4\" nail B1=b A2=c"},
	"an end-of-file mark":               {"a,b\r\n\x1a", "A1=a B1=b"},
	"a quote that is never closed":      {"a\n\"b,c\nd,e\n", "error: row 2: a quotation mark"},
	"too many columns":                  {strings.Repeat("a,", 20_000), "error: more than 16384 columns"},
	"a line without end":                {strings.Repeat("a,", 1<<20), "error: longer than 1 MB"},
	"binary data": {
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR and so on", "error: neither a workbook nor a text file",
	},
	"a web page": {"<html><table>", "error: a web page"},
}

func TestDelimitedText(t *testing.T) {
	for name, c := range texts {
		t.Run(name, func(t *testing.T) { expect(t, []byte(c.file), c.want) })
	}
}

const namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"

const styles = `<styleSheet xmlns="` + namespace +
	`"><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; %d&quot;"/><numFmt numFmtId="165" formatCode="d\.m"/>` +
	`</numFmts>
<cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
<cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`

// workbook packs a sheet's XML with the least that a workbook needs. A part given as "" is left out.
func workbook(sheet string, replaced map[string]string) []byte {
	parts := map[string]string{
		"_rels/.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
			`<Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"` +
			` Target="xl/workbook.xml"/></Relationships>`,
		"xl/workbook.xml": `<workbook xmlns="` + namespace +
			`" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets>` +
			`<sheet name="S" sheetId="1" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
			`<Relationship Id="a" Type="x/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
		"xl/sharedStrings.xml": `<sst xmlns="` + namespace +
			`"><si><t>one</t></si><si/><si><r><t>GS1</t></r><r><rPr><b/></rPr><t>-N</t></r><rPh><t>guide</t></rPh>` +
			`</si></sst>`,
		"xl/styles.xml":            styles,
		"xl/worksheets/sheet1.xml": sheet,
	}
	maps.Copy(parts, replaced)
	return ooxmltest.Pack(parts)
}

func rows(xml string) string {
	return `<worksheet xmlns="` + namespace + `"><sheetData>` + xml + "</sheetData></worksheet>"
}

func row(xml string) string { return rows("<row>" + xml + "</row>") }

var sheets = map[string]struct{ xml, want string }{
	"shared and rich text": {
		row(`<c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c>`), "A1=one C1=GS1-N",
	},
	"inline text": {
		row(`<c t="inlineStr"><is><t>a &amp; &#257;&#x101;_x0041_</t></is></c><c t="inlineStr"><is><t>x<!-- > -->` +
			`<![CDATA[<&>]]></t></is></c>`), "A1=a & āāA B1=x<&>",
	},
	"prefixes and spacing": {
		"<?xml version='1.0'?>\n<x:worksheet>\n<x:sheetData> <x:row\nr = '3' >\n<x:c  r='b3'\n>" +
			"<x:v>2</x:v> </x:c></x:row></x:sheetData></x:worksheet>", "B3=2",
	},
	"empty rows and cells": {rows(`<row r="2"/><row><c r="B3" s="1"/><c><v>1</v></c><c><v/></c></row>`), "C3=1"},
	"binary noise": {
		row(`<c><v>1.1000000000000001</v></c><c><v>0.39999999999999997</v></c><c><v>0.3999999</v></c>`),
		"A1=1.1 B1=0.4 C1=0.3999999",
	},
	"formats": {
		row(`<c s="1"><v>0.2</v></c><c s="2"><v>0.36</v></c><c s="3"><v>45323</v></c><c s="3"><v>1.2</v></c>` +
			`<c s="9"><v>1</v></c>`), "A1=20% B1=0.36 C1=2024-02-01 D1=1.2 E1=1",
	},
	"flags and errors": {
		row(`<c t="b"><v>1</v></c><c t="b"><v>0</v></c><c t="e"><f>1/0</f><v>#DIV/0!</v></c>`),
		"A1=TRUE B1=FALSE C1=#DIV/0!",
	},
	"saved formulas": {
		row(`<c><f>1+1</f><v>2</v></c><c><f>UNKNOWN()</f><v>0</v></c><c t="str"><f>""</f><v></v></c>`), "A1=2 B1=0",
	},
	"formulas not saved": {
		row(`<c r="A1"><f>1+1</f><v>0</v></c><c r="B1"><f>A1*3</f><v/></c><c r="C1"><f>UNKNOWN()</f></c>`),
		"A1=2 B1=6 C1=" + grid.Uncalculated,
	},
	"hidden rows": {
		rows(`<row hidden="1"><c><v>1</v></c></row><row hidden="false"><c><v>2</v></c></row>`), "~A1=1 A2=2",
	},
	"merged cells": {
		`<worksheet><sheetData><row><c><v>1</v></c><c><v>9</v></c></row><row><c><v>9</v></c><c r="C2"><v>2</v></c>` +
			`</row></sheetData><mergeCells><mergeCell ref="A1:B2"/></mergeCells></worksheet>`, "A1=1 ^A2=1 C2=2",
	},
	"cut short after a row":  {`<worksheet><sheetData><row><c><v>1</v></c></row>`, "error: cut short"},
	"cut short in a tag":     {`<worksheet><sheetData><row><c><v>1</v></c></row><ro`, "error: cut short"},
	"no XML":                 {" ", "error: cut short"},
	"a stray ampersand":      {row(`<c t="inlineStr"><is><t>a & b</t></is></c>`), "error: malformed"},
	"a row left open":        {rows(`<row><c><v>1</v></c><row></row></row>`), "error: malformed"},
	"rows out of order":      {rows(`<row r="2"/><row r="1"/>`), "error: out of order"},
	"a cell given twice":     {row(`<c r="A1"><v>1</v></c><c r="A1"><v>2</v></c>`), "error: out of order"},
	"text that is not there": {row(`<c t="s"><v>3</v></c>`), "error: text that is missing"},
}

func TestWorksheets(t *testing.T) {
	for name, c := range sheets {
		t.Run(name, func(t *testing.T) { expect(t, workbook(c.xml, nil), c.want) })
	}
}

func TestDamagedWorkbooks(t *testing.T) {
	sheet := row(`<c t="s"><v>0</v></c><c><v>1.25</v></c>`)
	whole := workbook(sheet, nil)
	for name, data := range map[string][]byte{
		"no sheet":          workbook("", nil),
		"no text":           workbook(sheet, map[string]string{"xl/sharedStrings.xml": ""}),
		"text cut short":    workbook(sheet, map[string]string{"xl/sharedStrings.xml": "<sst><si><t>one</t></si>"}),
		"no list of parts":  workbook(sheet, map[string]string{"xl/_rels/workbook.xml.rels": ""}),
		"a changed byte":    bytes.Replace(whole, []byte("1.25"), []byte("7.25"), 1),
		"a broken download": whole[:len(whole)/2],
	} {
		t.Run(name, func(t *testing.T) { expect(t, data, "error: the workbook is damaged") })
	}
}

// A large sheet is read in blocks, which may end anywhere.
func TestLargeWorksheet(t *testing.T) {
	var xml, merges, want strings.Builder
	for n := 1; n < 60_000; n += 2 {
		fmt.Fprintf(&xml, `<row r="%d"><c t="inlineStr"><is><t>ā &amp; %[1]d</t></is></c></row><!-- a comment -->`+
			`<row r="%d"><c r="B%[2]d"><v>%[1]d</v></c></row>`, n, n+1)
		fmt.Fprintf(&merges, `<mergeCell ref="A%d:A%d"/>`, n, n+1)
		fmt.Fprintf(&want, " A%d=ā & %[1]d ^A%d=ā & %[1]d B%[2]d=%[1]d", n, n+1)
	}
	sheet := "<worksheet><sheetData>" + xml.String() + "</sheetData><mergeCells>" + merges.String() +
		"</mergeCells></worksheet>"
	expect(t, workbook(sheet, nil), want.String()[1:])
	expect(t, workbook(sheet[:len(sheet)-len("</worksheet>")], nil), "error: cut short")
}

func FuzzOpen(f *testing.F) {
	for _, c := range texts {
		f.Add([]byte(c.file[:min(len(c.file), 100)]))
	}
	f.Add([]byte("\xFF\xFEa\x00,\x00b\x00"))
	f.Add(workbook(sheets["shared and rich text"].xml, nil))
	f.Fuzz(func(t *testing.T, data []byte) { _, _ = read(t, data) })
}

// Changes to a whole workbook seldom get past its checksums, so this changes the XML and packs it afresh.
func FuzzWorksheet(f *testing.F) {
	for _, c := range sheets {
		f.Add(c.xml, styles)
	}
	f.Fuzz(func(t *testing.T, sheet, styles string) {
		_, _ = read(t, workbook(sheet, map[string]string{"xl/styles.xml": styles}))
	})
}

// FuzzCellText holds both readers to what encoding/csv and excelize write.
func FuzzCellText(f *testing.F) {
	for _, text := range []string{"GIB® GS1–N", `a "b", <c> & d;e`, "two\nlines", "1.10", "'"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		unwritable := func(r rune) bool { return r < ' ' && r != '\n' || r >= 0xFFFD && r <= 0xFFFF }
		if text == "" || len(text) > 1000 || !utf8.ValidString(text) || strings.ContainsFunc(text, unwritable) ||
			strings.Contains(text, "_x") {
			t.Skip()
		}
		book := excelize.NewFile()
		if err := book.SetSheetRow("Sheet1", "A1", &[]string{"a", text, "z"}); err != nil {
			t.Fatal(err)
		}
		saved, err := book.WriteToBuffer()
		if err != nil {
			t.Fatal(err)
		}
		expect(t, saved.Bytes(), "A1=a B1="+text+" C1=z")

		declared := bytes.NewBufferString("sep=,\n")
		if err := csv.NewWriter(declared).WriteAll([][]string{{"a", text, "z"}}); err != nil {
			t.Fatal(err)
		}
		expect(t, declared.Bytes(), "A1=a B1="+text+" C1=z")
	})
}
