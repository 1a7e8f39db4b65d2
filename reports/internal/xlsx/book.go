// Package xlsx adds sheets, notes and colours to a workbook by splicing its XML.
//
// Saving with excelize would re-encode the user's sheets and theme
// through its own model of them, misplace notes in workbooks from other programs, and take time that
// grows with the square of the notes and links. Here, whatever is not edited is copied byte for byte.
package xlsx

import (
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
)

const workbookPart = "xl/workbook.xml"

// Book is a workbook being added to. It is not safe for concurrent use.
type Book struct {
	archive
	workbook *document
	styles   *stylesheet
	added    []*Sheet
	patches  []*Patch
}

// New starts a workbook with no sheets.
func New() *Book {
	b := &Book{archive: archive{byName: map[string]*part{}}}
	b.put(typesPart, `<Types xmlns="`+packageSpace+`content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/></Types>`)
	b.put("_rels/.rels", declaration+`<Relationships xmlns="`+packageSpace+`relationships"><Relationship Id="rId1" Type="`+relationSpace+`/officeDocument" Target="`+workbookPart+`"/></Relationships>`)
	b.put(workbookPart, `<workbook xmlns="`+mainSpace+`"><workbookPr/><sheets/></workbook>`)
	b.start(false)
	return b
}

// Open takes the content of a workbook, which it never changes. With macros, the result must be named .xlsm.
func Open(data []byte, macros bool) (*Book, error) {
	b := &Book{archive: archive{byName: map[string]*part{}}}
	if err := b.load(data); err != nil {
		return nil, err
	}
	if strings.Contains(b.text(workbookPart), strictSpace) {
		b.loosen()
	}
	b.start(macros)
	return b, b.err
}

func (b *Book) start(macros bool) {
	b.workbook = b.edit(workbookPart, "workbook")
	b.workbook.root = b.workbook.root.without("conformance")
	if b.workbook.root.attr("xmlns:r") == "" {
		b.workbook.root = b.workbook.root.with("xmlns:r", relationSpace)
	}
	// Excel refuses a file whose type and extension disagree.
	if macros {
		b.declare(workbookPart, "application/vnd.ms-excel.sheet.macroEnabled.main+xml")
	} else {
		b.declare(workbookPart, typePrefix+"spreadsheetml.sheet.main+xml")
	}
	b.styles = b.openStyles()
}

const strictSpace = "http://purl.oclc.org/ooxml/"

// loosen turns a Strict workbook into the ordinary kind, since the two cannot be mixed.
func (b *Book) loosen() {
	spaces := strings.NewReplacer(
		strictSpace+"officeDocument/relationships/extendedProperties", relationSpace+"/extended-properties",
		strictSpace+"officeDocument/extendedProperties", "http://schemas.openxmlformats.org/officeDocument/2006/extended-properties",
		strictSpace+"officeDocument/", "http://schemas.openxmlformats.org/officeDocument/2006/",
		strictSpace+"spreadsheetml/", "http://schemas.openxmlformats.org/spreadsheetml/2006/",
		strictSpace+"drawingml/", "http://schemas.openxmlformats.org/drawingml/2006/",
	)
	for _, p := range b.parts {
		if extension := path.Ext(p.name); extension == ".xml" || extension == ".rels" {
			b.put(p.name, spaces.Replace(b.text(p.name)))
		}
	}
}

// SheetNames lists the sheets, not counting those added since the last Settle.
func (b *Book) SheetNames() (names []string) {
	for entry := range elements(b.workbook.find("sheets").inner) {
		names = append(names, entry.attr("name"))
	}
	return names
}

func (b *Book) sheetPart(name string) string {
	for entry := range elements(b.workbook.find("sheets").inner) {
		if entry.attr("name") == name {
			return b.related(workbookPart, entry.attr(":id"))
		}
	}
	return ""
}

// Mentions reports whether the text may stand in some cell or note. It is quick, and never wrongly false.
func (b *Book) Mentions(text string) bool {
	return slices.ContainsFunc(b.parts, func(p *part) bool {
		name := partKey(p.name)
		holdsText := strings.Contains(name, "sheet") || strings.Contains(name, "strings") || strings.Contains(name, "comment")
		return holdsText && path.Ext(name) == ".xml" && strings.Contains(b.text(p.name), text)
	})
}

// RemoveSheet deletes a sheet that nothing else refers to.
func (b *Book) RemoveSheet(name string) {
	at := slices.Index(b.SheetNames(), name)
	if at < 0 {
		return
	}
	b.drop(b.sheetPart(name))
	b.workbook.find("sheets").edit(func(entry element) element {
		if entry.attr("name") != name {
			return entry
		}
		b.relations(workbookPart).remove(func(relation *element) bool { return relation.attr("Id") == entry.attr(":id") })
		return element{}
	})
	// Print areas and filters find their sheet by its place.
	b.workbook.find("definedNames").edit(func(defined element) element {
		switch place := defined.number("localSheetId"); {
		case defined.attr("localSheetId") == "" || place < at:
			return defined
		case place > at:
			return defined.withNumber("localSheetId", place-1)
		}
		return element{}
	})
}

// freeName gives a valid sheet name that is like the one wanted, and not in use.
func (b *Book) freeName(wanted string) string {
	taken, name := b.SheetNames(), wanted
	for n := 2; slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(other, name) }); n++ {
		name = wanted + " " + strconv.Itoa(n)
	}
	return name
}

// Settle makes the sheets added so far part of the workbook, so that they can be patched. They take no more rows.
func (b *Book) Settle() {
	for _, sheet := range b.added {
		for _, leaf := range sheet.leaves {
			if !leaf.settled {
				b.settle(leaf)
			}
		}
	}
}

func (b *Book) settle(l *leaf) {
	sheets, name := b.workbook.need("sheets"), b.freeName(l.Name)
	place, id := 0, 0
	for entry := range elements(sheets.inner) {
		place, id = place+1, max(id, entry.number("sheetId"))
	}
	file := b.create("xl/worksheets/sheet", ".xml", typePrefix+"spreadsheetml.worksheet+xml")
	sheets.inner += element{tag: "sheet"}.with("name", name).withNumber("sheetId", id+1).with("r:id", b.relate(workbookPart, "worksheet", file)).String()
	b.slot(file).write, l.settled = l.writeTo, true
	if l.targets.Size() > 0 {
		b.slot(relationsOf(file)).write = l.writeTargets
	}
	define := func(what, area string) element {
		return element{tag: "definedName", inner: escape(Quote(name) + "!" + area)}.with("name", what).withNumber("localSheetId", place)
	}
	names := b.workbook.need("definedNames", "calcPr", "oleSize", "customWorkbookViews", "pivotCaches", "smartTagPr", "smartTagTypes", "webPublishing", "fileRecoveryPr", "webPublishObjects", "extLst")
	if l.heading > 0 {
		row := strconv.Itoa(l.heading)
		names.inner += join(define("_xlnm._FilterDatabase", l.filterArea("$")).with("hidden", "1"), define("_xlnm.Print_Titles", "$"+row+":$"+row))
	}
	if l.Selected && l == l.leaves[0] {
		b.show(place)
	}
}

// show opens the workbook at a sheet. Any other that stayed selected would be edited along with it.
func (b *Book) show(place int) {
	views := b.workbook.need("bookViews", "sheets")
	if views.child("workbookView").tag == "" {
		views.inner = "<workbookView/>"
	}
	views.edit(func(view element) element { return view.withNumber("activeTab", place).without("firstSheet") })
	for _, name := range b.SheetNames()[:place] {
		file := b.sheetPart(name)
		if !b.has(file) {
			continue
		}
		if b.slot(file).edited == nil {
			text := b.text(file)
			if !strings.Contains(text, "tabSelected") || parse(text, "worksheet") == nil {
				continue
			}
			b.put(file, text)
		}
		b.edit(file, "worksheet").find("sheetViews").edit(func(view element) element { return view.without("tabSelected") })
	}
}

// Quote gives a sheet's name as a reference needs it.
func Quote(sheet string) string { return "'" + strings.ReplaceAll(sheet, "'", "''") + "'" }

// Write saves the workbook. It may be called once.
func (b *Book) Write(w io.Writer) error {
	for _, patch := range b.patches {
		patch.apply()
	}
	b.Settle()
	b.workbook.remove(func(e *element) bool { return e.name() == "definedNames" && e.inner == "" })
	b.styles.save()
	return b.save(w)
}

// Close frees the temporary storage of large sheets.
func (b *Book) Close() {
	for _, sheet := range b.added {
		for _, l := range sheet.leaves {
			l.rows.Close()
			l.links.Close()
			l.targets.Close()
		}
	}
}
