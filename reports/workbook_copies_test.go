package reports_test

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"bracecheck/engine"
	"bracecheck/internal/ooxml/ooxmltest"
	"bracecheck/reports"
)

const (
	schemas   = "http://schemas.openxmlformats.org/"
	mainSpace = schemas + "spreadsheetml/2006/main"
	linkSpace = schemas + "officeDocument/2006/relationships"

	typesPart, mainPart, mainLinks = "[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
	sheetPart, sheetLinks          = "xl/worksheets/sheet1.xml", "xl/worksheets/_rels/sheet1.xml.rels"
)

// parts is a workbook that a test is building.
type parts map[string]string

func sheetOf(plan string) string {
	var xml strings.Builder
	for r, line := range strings.Split(strings.TrimSpace(plan), "\n") {
		fmt.Fprintf(&xml, `<row r="%d">`, r+1)
		for c, text := range strings.Split(line, ",") {
			if text != "" {
				fmt.Fprintf(&xml, `<c r="%c%d" t="inlineStr"><is><t>%s</t></is></c>`, 'A'+c, r+1, text)
			}
		}
		xml.WriteString("</row>")
	}
	return `<worksheet xmlns="` + mainSpace + `" xmlns:r="` + linkSpace + `"><sheetData>` + xml.String() +
		`</sheetData></worksheet>`
}

// barePlan is the least workbook that holds shortPlan, which fails at E4.
func barePlan() parts {
	p := parts{
		typesPart: `<Types xmlns="` + schemas + `package/2006/content-types">` +
			`<Default Extension="xml" ContentType="application/xml"/><Default Extension="vml" ContentType="a/b"/>` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`</Types>`,
		mainPart: `<workbook xmlns="` + mainSpace + `" xmlns:r="` + linkSpace + `"><sheets></sheets></workbook>`,
	}
	p.link("_rels/.rels", "main", "officeDocument", mainPart)
	p.addSheet(sheet, "worksheet", sheetPart, sheetOf(shortPlan))
	return p
}

func (p parts) replace(name, old, with string) {
	if !strings.Contains(p[name], old) {
		panic(name + " has no " + old)
	}
	p[name] = strings.Replace(p[name], old, with, 1)
}

func (p parts) insert(name, before, xml string) { p.replace(name, before, xml+before) }

func (p parts) link(list, id, kind, target string) {
	if p[list] == "" {
		p[list] = `<Relationships xmlns="` + schemas + `package/2006/relationships"></Relationships>`
	}
	p.insert(list, "</Relationships>", `<Relationship Id="`+id+`" Type="`+linkSpace+"/"+kind+`" Target="/`+target+`"/>`)
}

func (p parts) addSheet(name, kind, file, xml string) {
	id := strings.Count(p[mainPart], "<sheet ") + 1
	p.insert(mainPart, "</sheets>", fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="s%[2]d"/>`, name, id))
	p.link(mainLinks, fmt.Sprint("s", id), kind, file)
	p[file] = xml
}

// addNote puts a note on E4 of a sheet, and gives the tag that the sheet needs for it.
func (p parts) addNote(links, author string) string {
	p.link(links, "n", "comments", "xl/notes.xml")
	p.link(links, "v", "vmlDrawing", "xl/boxes.vml")
	p["xl/notes.xml"] = `<comments xmlns="` + mainSpace + `"><authors><author>` + author + `</author></authors>` +
		`<commentList><comment ref="E4" authorId="0"><text><t>Is this right?</t></text></comment></commentList>` +
		`</comments>`
	p["xl/boxes.vml"] = `<xml xmlns:v="v" xmlns:o="o" xmlns:x="x"><o:shapelayout><o:idmap data="1"/></o:shapelayout>` +
		`<v:shape id="_x0000_s1025"><x:ClientData ObjectType="Note"><x:Row>3</x:Row><x:Column>4</x:Column>` +
		`</x:ClientData>` +
		`</v:shape></xml>`
	return `<legacyDrawing r:id="v"/>`
}

func (p parts) makeStrict() {
	strict := strings.NewReplacer(mainSpace, "http://purl.oclc.org/ooxml/spreadsheetml/main",
		linkSpace, "http://purl.oclc.org/ooxml/officeDocument/relationships")
	for name := range p {
		p[name] = strict.Replace(p[name])
	}
}

func alternatives(xml string) string {
	return `<mc:AlternateContent xmlns:mc="` + schemas + `markup-compatibility/2006"><mc:Choice Requires="v">` + xml +
		`</mc:Choice></mc:AlternateContent>`
}

const endOfSheet = "</worksheet>"

// awkwardWorkbooks each put shortPlan in a form that is easy to get wrong.
var awkwardWorkbooks = map[string]struct {
	change func(parts)
	// noted is the cell that gets the failure's note, if not E4. said is in the Verdict sheet.
	noted, said string
}{
	"no styles": {change: func(parts) {}},
	"relationships typed one by one": {change: func(p parts) {
		p.replace(typesPart, `<Default Extension="rels"`, `<Override PartName="/_rels/.rels"`)
		p.insert(typesPart, "</Types>", `<Override PartName="/`+mainLinks+`" ContentType="a/b"/>`)
	}},
	"notes on another sheet": {change: func(p parts) {
		p.addSheet("Other", "worksheet", "xl/other.xml", sheetOf("Job"))
		p.insert("xl/other.xml", endOfSheet, p.addNote("xl/_rels/other.xml.rels", "Designer"))
	}},
	"strict, with a note and properties": {change: func(p parts) {
		p.insert(sheetPart, endOfSheet, alternatives(p.addNote(sheetLinks, "Designer")))
		p.link("_rels/.rels", "c", "customProperties", "docProps/custom.xml")
		p["docProps/custom.xml"] = `<Properties xmlns="http://purl.oclc.org/ooxml/officeDocument/customProperties"/>`
		p.makeStrict()
	}},
	"controls in alternative content": {change: func(p parts) {
		p.insert(sheetPart, endOfSheet, alternatives("<controls/>"))
	}},
	"a style in alternative content": {change: func(p parts) {
		p.link(mainLinks, "t", "styles", "xl/looks.xml")
		p["xl/looks.xml"] = `<styleSheet xmlns="` + mainSpace + `"><cellXfs><xf/>` + alternatives("<xf/>") +
			`</cellXfs></styleSheet>`
		p.replace(sheetPart, `r="E4"`, `r="E4" s="1"`)
	}},
	"signed": {said: "signature was left out", change: func(p parts) {
		p.link("_rels/.rels", "o", "origin", "signed/origin.xml")
		p.link("signed/_rels/origin.xml.rels", "s", "signature", "signed/one.xml")
		p["signed/origin.xml"], p["signed/one.xml"] = "<a/>", "<Signature/>"
	}},
	"a thread on the failing cell": {noted: "F4", change: func(p parts) {
		p.insert(sheetPart, endOfSheet, p.addNote(sheetLinks, "tc={1}"))
		p.link(sheetLinks, "t", "threadedComment", "xl/threads.xml")
		p["xl/threads.xml"] = `<ThreadedComments><threadedComment ref="E4"/></ThreadedComments>`
	}},
	"a merge that spans a row": {change: func(p parts) {
		p.insert(sheetPart, endOfSheet, `<mergeCells><mergeCell ref="B1:XFD1"/></mergeCells>`)
	}},
	"a cell in the last column": {change: func(p parts) {
		p.insert(sheetPart, "</sheetData>", `<row r="9"><c r="XFD9"><v>1</v></c></row>`)
	}},
	"a sheet with no part": {change: func(p parts) {
		p.insert(mainPart, "</sheets>", `<sheet name="Module1" sheetId="9" state="veryHidden" r:id=""/>`)
	}},
	"a coded name": {change: func(p parts) { p.replace(mainPart, sheet, "Wall_x0020_bracing") }},
	"a chart left selected": {change: func(p parts) {
		p.addSheet("Chart", "chartsheet", "xl/c.xml",
			`<chartsheet xmlns="`+mainSpace+`"><sheetViews><sheetView tabSelected="1"/></sheetViews></chartsheet>`)
	}},
	"a main part of another name": {change: func(p parts) {
		p.replace("_rels/.rels", mainPart, "book/main.xml")
		p["book/main.xml"], p["book/_rels/main.xml.rels"], p[mainPart], p[mainLinks] = p[mainPart], p[mainLinks], "", ""
	}},
	"parts in UTF-16": {change: func(p parts) {
		for _, name := range []string{sheetPart, mainPart, mainLinks} {
			p[name] = must(unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(p[name]))
		}
	}},
	"prefixed names": {change: func(p parts) {
		p[sheetPart] = strings.NewReplacer("</", "</x:", "<", "<x:", "xmlns=", "xmlns:x=").Replace(p[sheetPart])
	}},
	"no list of content types": {said: "written afresh", change: func(p parts) { p[typesPart] = "" }},
	"damaged notes": {said: "written afresh", change: func(p parts) {
		p.insert(sheetPart, endOfSheet, p.addNote(sheetLinks, "Designer"))
		p.replace("xl/notes.xml", "</commentList></comments>", "")
	}},
}

func TestAwkwardWorkbooksGetSoundCopies(t *testing.T) {
	for name, c := range awkwardWorkbooks {
		t.Run(name, func(t *testing.T) {
			p := barePlan()
			c.change(p)
			data := ooxmltest.Pack(p)
			for round := range 2 {
				data = reportOn("plan.xlsx", data).workbook
				ooxmltest.Check(t, data)
				written := strings.Join(slices.Collect(maps.Values(ooxmltest.Unpack(t, data))), "")
				expectIn(t, written, `<comment ref="`+max(c.noted, "E4")+`"`, "bracecheck: FAIL", `<c r="L2"`,
					"FAIL: line B")
				if round == 0 {
					expectIn(t, written, c.said)
					if !strings.Contains(c.said, "afresh") && strings.Contains(written, "afresh") {
						t.Error("it was not spliced")
					}
				}
			}
		})
	}
}

func TestAFreshCopyOfSeveralSheetsChecksTheSame(t *testing.T) {
	floor, schedule, _ := strings.Cut(shortPlan, "\n")
	p := barePlan()
	p[sheetPart] = sheetOf(schedule)
	p.addSheet("Site: a name that is longer than Excel allows", "worksheet", "xl/site.xml", sheetOf(floor))
	p[typesPart] = ""
	first := reportOn("plan.xlsx", ooxmltest.Pack(p))
	expectIn(t, textOf(open(t, first.workbook), "Site  a name that is longer tha"), "|Floor|concrete|")
	if again := reportOn("plan.xlsx", first.workbook); again.entry.Counts != first.entry.Counts {
		t.Errorf("%v became %v", first.entry.Counts, again.entry.Counts)
	}
}

func TestTheCheckerFindsEachKindOfFault(t *testing.T) {
	sound := reportOn("plan.csv", []byte(shortPlan)).workbook
	const boxes = "xl/drawings/vmlDrawing1.vml"
	for want, change := range map[string][3]string{
		"no content type":    {typesPart, `Extension="rels"`, `Extension="other"`},
		"linked but missing": {mainLinks, "sheet2.xml", "sheet9.xml"},
		"outside its blocks": {boxes, `data="1"`, `data="2"`},
		"has no box":         {boxes, "<x:Row>3<", "<x:Row>30<"},
		"selected together":  {sheetPart, "<sheetView ", `<sheetView tabSelected="1" `},
		"L2 is out of order": {sheetPart, `r="K2"`, `r="Z2"`},
		"cols is out of":     {sheetPart, "</sheetData>", "</sheetData><cols/>"},
		"miscounted":         {"xl/styles.xml", "</fonts>", "<font/></fonts>"},
		"syntax error":       {sheetPart, "</row>", ""},
	} {
		p := parts(ooxmltest.Unpack(t, sound))
		p.replace(change[0], change[1], change[2])
		expectIn(t, strings.Join(ooxmltest.Faults(ooxmltest.Pack(p)), "\n"), want)
	}
}

func TestMoreNotesThanABlockOfShapesHolds(t *testing.T) {
	plan := "Floor,concrete\nBlock,Direction,Wind demand,Earthquake demand,Line,Element,Type,Length,Height\n" +
		"House,Across,200,200,A,A0,GS1-N,2.4,2.4\n"
	for n := range 1100 {
		plan += fmt.Sprintf(",,,,,A%d,GS1-N,0.1,2.4\n", n+1)
	}
	p := barePlan()
	p[sheetPart] = sheetOf(plan)
	p.addSheet("Other", "worksheet", "xl/other.xml", sheetOf("Job"))
	p.insert("xl/other.xml", endOfSheet, p.addNote("xl/_rels/other.xml.rels", "Designer"))
	p.replace("xl/boxes.vml", `data="1"`, `data="2"`)
	p.replace("xl/boxes.vml", "s1025", "s2049")
	annotated := reportOn("plan.xlsx", ooxmltest.Pack(p)).workbook
	ooxmltest.Check(t, annotated)
	expectIn(t, ooxmltest.Unpack(t, annotated)["xl/drawings/vmlDrawing1.vml"], `data="1,3"`)
}

func TestCheckingACopyAgainKeepsWhatWasTypedInIt(t *testing.T) {
	edited := open(t, reportOn("plan.csv", []byte(shortPlan)).workbook)
	check(edited.SetCellFormula(sheet, "M9", "SUM(M3:M6)"))
	check(edited.SetCellFormula(sheet, "N3", "M3*2"))
	check(edited.SetCellStr(sheet, "L9", "Checked on site"))
	check(edited.SetCellStr("Findings", "H4", "Agreed with the owner"))
	p := parts(ooxmltest.Unpack(t, must(edited.WriteToBuffer()).Bytes()))
	p.link(mainLinks, "chain", "calcChain", "xl/calcChain.xml")
	p["xl/calcChain.xml"] = `<calcChain xmlns="` + mainSpace + `"><c r="N3" i="1"/><c r="M9"/></calcChain>`

	data := reportOn("plan.xlsx", reportOn("plan.xlsx", ooxmltest.Pack(p)).workbook).workbook
	ooxmltest.Check(t, data)
	again := must(excelize.OpenReader(strings.NewReader(string(data))))
	got := []string{
		must(again.GetCellFormula(sheet, "M9")), must(again.GetCellFormula(sheet, "N3")),
		must(again.GetCellValue(sheet, "L9")), must(again.GetCellValue(sheet, "M4")),
		must(again.GetCellValue("Findings", "H4")),
	}
	if diff := cmp.Diff([]string{"SUM(M3:M6)", "M3*2", "Checked on site", "84", "Agreed with the owner"},
		got); diff != "" {
		t.Error(diff)
	}
	expectIn(t, textOf(again, "Findings"), "from an earlier check")
	expectIn(t, textOf(again, "Findings 2"), "16 BU short")
	if again.SheetCount != 2+len(addedSheets) {
		t.Errorf("it has the sheets %q", again.GetSheetList())
	}
}

// LibreOffice gives sheets drawings with nothing in them.
func TestAnEmptyDrawingDoesNotKeepAnEarlierSheet(t *testing.T) {
	p := parts(ooxmltest.Unpack(t, reportOn("plan.csv", []byte(shortPlan)).workbook))
	p.link("xl/worksheets/_rels/sheet4.xml.rels", "d", "drawing", "xl/empty.xml")
	p["xl/empty.xml"] = "<wsDr></wsDr>"
	again := reportOn("plan.xlsx", ooxmltest.Pack(p)).workbook
	if sheets := open(t, again).GetSheetList(); !slices.Equal(sheets[1:], addedSheets) {
		t.Errorf("it has the sheets %q", sheets)
	}
	if ooxmltest.Unpack(t, again)["xl/empty.xml"] != "" {
		t.Error("the drawing outlived its sheet")
	}
}

func TestRepliesInNotesAreKept(t *testing.T) {
	const notes, end = "xl/comments1.xml", "\u00A0"
	first := reportOn("plan.csv", []byte(strings.Replace(shortPlan, "1.2", "1.5", 1))).workbook
	ours := notesOf(open(t, first), sheet)["E4"]
	line, _, _ := strings.Cut(ours, end)
	for name, c := range map[string]struct{ before, after string }{
		"on a line of its own": {line + end + "\n", line + end + "\nAgreed.\n"},
		"straight after ours":  {line + end, line + end + "Agreed."},
		"in another font":      {line + end, line + end + `</t></r><r><rPr><b/></rPr><t>Agreed.</t></r><r><t>`},
		"in front":             {line, "Agreed.\n" + line},
		// The first release did not number its lines, or end them with a mark.
		"after an unmarked line": {line + end, strings.Replace(line, "; finding 1", "", 1) + " Agreed."},
	} {
		t.Run(name, func(t *testing.T) {
			p := parts(ooxmltest.Unpack(t, first))
			p.replace(notes, c.before, c.after)
			again := reportOn("plan.xlsx", ooxmltest.Pack(p)).workbook
			ooxmltest.Check(t, again)
			if diff := cmp.Diff("Agreed.\n\n"+ours, notesOf(open(t, again), sheet)["E4"]); diff != "" {
				t.Error(diff)
			}
		})
	}
}

// FuzzAnnotatedCopy changes one part of a copy, and asks that whatever can still be read gets a copy in turn.
func FuzzAnnotatedCopy(f *testing.F) {
	whole := ooxmltest.Unpack(f, reportOn("plan.csv", []byte(shortPlan)).workbook)
	names := slices.Sorted(maps.Keys(whole))
	for i := range names {
		f.Add(uint8(i), uint16(200), uint8(0), "<a/>")
	}
	checker := must(engine.New(engine.Options{Library: library()}))
	f.Fuzz(func(t *testing.T, part uint8, at uint16, cut uint8, added string) {
		changed, name := maps.Clone(whole), names[int(part)%len(names)]
		from := int(at) % len(whole[name])
		changed[name] = whole[name][:from] + added + whole[name][min(from+int(cut), len(whole[name])):]
		file, err := checker.Read("plan.xlsx", ooxmltest.Pack(changed))
		if err != nil {
			return
		}
		report := checker.Check(file, 0)
		annotation := reports.NewAnnotation(report, reports.NewEntry(report, reports.Detail{}))
		if err := reports.WriteWorkbook(io.Discard, file, []*reports.Annotation{annotation}, ""); err != nil {
			t.Error(err)
		}
	})
}
