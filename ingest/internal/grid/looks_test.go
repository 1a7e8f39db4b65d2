package grid_test

import (
	"fmt"
	"strings"
	"testing"

	"bracecheck/ingest/internal/grid"
)

// The cell styles are: 1 struck, 2 struck but switched off, 3 one diagonal, 4 crossed, 5 an East Asian date,
// 6 a time, 7 blanked out, 8 struck within alternative content.
const marked = `<styleSheet xmlns="` + namespace + `"><numFmts><numFmt numFmtId="170" formatCode=";;;"/></numFmts>
<fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts>
<borders><border diagonalUp="1"><diagonal/></border><border diagonalUp="1"><diagonal style="thin"/></border>
<border diagonalUp="1" diagonalDown="true"><diagonal style="thin"/></border></borders>
<cellXfs><xf/><xf fontId="1"/><xf fontId="2"/><xf borderId="1"/><xf borderId="2"/><xf numFmtId="58"/>
<xf numFmtId="20"/><xf numFmtId="170"/>
<mc:AlternateContent xmlns:mc="m"><mc:Choice><xf fontId="1"/></mc:Choice><mc:Fallback><xf fontId="1"/></mc:Fallback>
</mc:AlternateContent><xf/></cellXfs>
<dxfs><dxf><font><b/></font></dxf><dxf><font><strike/></font></dxf></dxfs></styleSheet>`

func number(style int, value string) string {
	return fmt.Sprintf(`<c s="%d"><v>%s</v></c>`, style, value)
}

func inline(style int, runs string) string {
	return fmt.Sprintf(`<c s="%d" t="inlineStr"><is>%s</is></c>`, style, runs)
}

func around(before, sheet, after string) string {
	sheet = strings.Replace(sheet, "<sheetData>", before+"<sheetData>", 1)
	return strings.Replace(sheet, "</sheetData>", "</sheetData>"+after, 1)
}

func mainPart(before, after string) string {
	return `<workbook xmlns="` + namespace + `" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/` +
		`relationships">` + before + `<sheets><sheet name="S" sheetId="1" r:id="a"/></sheets>` + after + `</workbook>`
}

func TestWhatACellsLookMeans(t *testing.T) {
	const bare, struckRun = `<c><v>1</v></c>`, `<r><rPr><strike/></rPr><t>2.4</t></r>`
	statuses := rows(`<row r="1"><c r="A1"><v>1</v></c><c r="B1" t="inlineStr"><is><t>Out</t></is></c></row>` +
		`<row r="2"><c r="A2"><v>2</v></c><c r="B2" t="inlineStr"><is><t>In</t></is></c></row>`)
	when := func(rule, formula string) string {
		return around("", statuses, `<conditionalFormatting sqref="A1:A2"><cfRule `+rule+`><formula>`+formula+
			`</formula></cfRule></conditionalFormatting>`)
	}
	const strike, first, neither = `type="expression" dxfId="1"`, "A1=[1] B1=Out A2=2 B2=In", "A1=1 B1=Out A2=2 B2=In"
	for name, c := range map[string]struct{ xml, want string }{
		"a struck font": {
			row(number(1, "1") + number(2, "2") + number(8, "3") + number(9, "4")), "A1=[1] B1=2 C1=[3] D1=4",
		},
		"a struck run":        {row(inline(0, struckRun+`<r><t> 1.2</t></r>`)), "A1=1.2[2.4]"},
		"a run left standing": {row(inline(1, `<r><t>2.4 </t></r><r><rPr><b/></rPr><t>1.2</t></r>`)), "A1=1.2[2.4]"},
		"a struck space":      {row(inline(0, `<t>a</t><r><rPr><strike/></rPr><t> </t></r><r><t>b</t></r>`)), "A1=a b"},
		"shared runs":         {row(`<c t="s"><v>0</v></c><c t="s" s="1"><v>0</v></c>`), "A1=m[2.4] B1=[2.4m]"},
		"a struck row":        {rows(`<row s="1" customFormat="1">` + bare + number(0, "2") + `</row>`), "A1=[1] B1=2"},
		"a struck column": {
			around(`<cols><col min="2" max="2" style="1"/></cols>`, row(bare+bare), ""), "A1=1 B1=[1]",
		},
		"diagonals": {
			row(number(3, "1") + inline(3, "<t>a   b</t>") + inline(4, "<t>a   b</t>")), "A1=[1] B1=a   b C1=[a   b]",
		},
		"a struck merge": {
			around("", rows(`<row>`+number(1, "1")+`</row><row><c r="B2"><v>2</v></c></row>`),
				`<mergeCell ref="A1:A2"/>`),
			"A1=[1] ^A2=[1] B2=2",
		},
		"a condition":            {when(strike, `$B1="Out"`), first},
		"a search":               {when(strike, `SEARCH("ou",B1)`), first},
		"a condition on the row": {when(strike, `ROW()=1`), first},
		"a comparison":           {when(`type="cellIs" operator="lessThan" dxfId="1"`, "2"), first},
		"a condition for bold":   {when(`type="expression" dxfId="0"`, `$B1="Out"`), neither},
		"an unknown condition":   {when(strike, `UNKNOWN($B$1)`), neither + " (conditional-strike 1)"},
		"hidden columns": {
			around(`<cols><col min="1" max="1" hidden="1"/><col min="2" max="2" width="0"/></cols>`,
				row(bare+bare+bare), ""),
			"~A1=1 ~B1=1 C1=1",
		},
		"a blanked cell": {row(number(7, "1")), "~A1=1"},
		"rows of no height": {
			rows(`<row ht="0.0">` + bare + `</row><row ht="0.75">` + bare + `</row><row ht="9">` + bare + `</row>`),
			"~A1=1 ~A2=1 A3=1",
		},
		"dates and times": {
			row(number(5, "46054") + number(6, "0.1111111111111111") + number(6, "2.4")),
			"A1=2026-02-01 B1=02:40:00 C1=2.4",
		},
		"padded numbers": {
			row(number(0, "1.0") + number(0, "600.0") + number(0, "100") + number(0, "1.50")),
			"A1=1 B1=600 C1=100 D1=1.5",
		},
		"a control's anchor": {around("", row(bare), `<controls><from><xdr:row>0</xdr:row></from></controls>`), "A1=1"},
	} {
		t.Run(name, func(t *testing.T) {
			shared := `<sst xmlns="` + namespace + `"><si>` + struckRun + `<r><t>m</t></r></si></sst>`
			expect(t, workbook(c.xml, map[string]string{"xl/styles.xml": marked, "xl/sharedStrings.xml": shared}),
				c.want)
		})
	}
}

// Excel gives every filled cell its own style, so one with none in a struck row has been reinstated.
func TestACellThatExcelShowsPlainIsPlain(t *testing.T) {
	sheet := rows(`<row s="1" customFormat="1"><c><v>1</v></c></row>`)
	parts := map[string]string{"xl/styles.xml": marked, "xl/workbook.xml": mainPart(`<fileVersion appName="xl"/>`, "")}
	expect(t, workbook(sheet, parts), "A1=1")
}

func TestShapesOverASheet(t *testing.T) {
	shape := func(down int, inside string) string {
		return fmt.Sprintf(`<x:twoCellAnchor><x:from><x:col>0</x:col><x:row>0</x:row><x:rowOff>%d</x:rowOff></x:from>`+
			`<x:to><x:col>2</x:col><x:row>0</x:row><x:rowOff>%[1]d</x:rowOff></x:to><x:sp>%s</x:sp></x:twoCellAnchor>`,
			down, inside)
	}
	const line = `<x:spPr><a:prstGeom prst="line"/></x:spPr>`
	for drawn, want := range map[string]string{
		shape(95_000, line):  "A1=[1] E1=2",
		shape(185_000, line): "A1=1 E1=2",
		shape(95_000, strings.Replace(line, "/>", `/><a:ln><a:tailEnd type="arrow"/></a:ln>`, 1)): "A1=1 E1=2",
		shape(0, `<x:txBody><a:p><a:t>SUPERSEDED</a:t></a:p>`+
			`</x:txBody>`): "A1=1 E1=2 (stamped-sheet 1)",
		shape(0, `<x:txBody><a:p><a:t>Stair void</a:t></a:p></x:txBody>`): "A1=1 E1=2",
	} {
		expect(t, workbook(around("", row(`<c><v>1</v></c><c r="E1"><v>2</v></c>`), `<drawing r:id="d"/>`),
			map[string]string{
				"xl/worksheets/_rels/sheet1.xml.rels": `<Relationships><Relationship Id="d" Target="../d.xml"/>` +
					`</Relationships>`,
				"xl/d.xml": "<x:wsDr>" + drawn + "</x:wsDr>",
			}), want)
	}
}

func TestStaleFormulas(t *testing.T) {
	const asks, manual = `<calcPr fullCalcOnLoad="1"/>`, `<calcPr calcMode="manual"/>`
	const outdated = `<c r="A1"><v>10</v></c><c r="B1"><f>A1*120</f><v>600</v></c>`
	const unknown = `<c r="A1"><f>B1*120</f><v>600</v></c><c r="B1"><f>UNKNOWN()</f><v>5</v></c>`
	for name, c := range map[string]struct{ settings, cells, want string }{
		"trusted":    {"", outdated, "A1=10 B1=600"},
		"asked for":  {asks, outdated, "A1=10 B1=1200 (stale-formula 1)"},
		"manual":     {manual, outdated, "A1=10 B1=1200 (stale-formula 1)"},
		"up to date": {asks, `<c r="A1"><f>1/3</f><v>0.33333333333333331</v></c>`, "A1=0.333333333333333"},
		"text and flags": {
			asks, `<c r="A1" t="str"><f>"a"&amp;1</f><v>a1</v></c><c r="B1" t="b"><f>1=1</f><v>1</v></c>`,
			"A1=a1 B1=TRUE",
		},
		"today's date":          {asks, `<c r="A1"><f>TODAY()</f><v>45000</v></c>`, "A1=45000"},
		"built on the unknown":  {asks, unknown, "A1=600 B1=5 (unconfirmed-formula 1) (unconfirmed-formula 1)"},
		"worked out when saved": {manual, unknown, "A1=600 B1=5"},
		"built on the unsaved": {
			"", `<c r="A1"><f>B1*2+1</f></c><c r="B1"><f>UNKNOWN()</f></c>`, "A1=" + grid.Uncalculated + " B1=" +
				grid.Uncalculated,
		},
		"a sum of the unsaved": {
			"", `<c r="A1"><f>SUM(B1:C1)</f></c><c r="B1"><f>UNKNOWN()</f></c><c r="C1"><v>2</v></c>`, "A1=" +
				grid.Uncalculated + " B1=" + grid.Uncalculated + " C1=2",
		},
		"from another workbook": {
			asks, `<c r="A1"><f>[1]Loads!A1*2</f><v>600</v></c>`, "A1=600 (unconfirmed-formula 1)",
		},
		"shared between columns": {
			asks, `<c r="A1"><v>1</v></c><c r="B1"><f t="shared" si="0" ref="B1:C1">A1+1</f><v>2</v></c><c r="C1">` +
				`<f t="shared" si="0"/><v>9</v></c>`, "A1=1 B1=2 C1=3 (stale-formula 1)",
		},
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, workbook(row(c.cells), map[string]string{"xl/workbook.xml": mainPart("", c.settings)}), c.want)
		})
	}
}

func TestPartsAreFoundByTheirRelationships(t *testing.T) {
	link := func(kind, target string) string {
		return `<Relationships><Relationship Id="a" Type="x/` + kind + `" Target="` + target + `"/></Relationships>`
	}
	sheet := row(`<c><v>1</v></c>`)
	expect(t, workbook(row(`<c><v>9</v></c>`), map[string]string{
		"_rels/.rels": link("officeDocument", "/b/main.xml"), "b/main.xml": mainPart("", ""),
		"b/_rels/main.xml.rels": link("worksheet", "../my%20sheet.xml"), "my sheet.xml": sheet,
	}), "A1=1")
	expect(t, workbook(sheet, map[string]string{"xl/workbook.xml": "<document/>"}), "error: not a workbook")
	module := strings.Replace(mainPart("", ""), "</sheets>", `<sheet name="M" state="veryHidden" r:id=""/></sheets>`, 1)
	expect(t, workbook(sheet, map[string]string{"xl/workbook.xml": module}), "A1=1")
}
