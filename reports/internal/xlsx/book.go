// Package xlsx adds sheets, notes and colours to a workbook by splicing its XML.
//
// Saving with excelize would re-encode the user's sheets and theme
// through its own model of them, misplace notes in workbooks from other programs, and take time that
// grows with the square of the notes and links. Here, whatever is not edited is copied byte for byte.
package xlsx

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
)

const usualMain = "xl/workbook.xml"

// Book is a workbook being added to. It is not safe for concurrent use.
type Book struct {
	// Unsigned is set if the workbook had a digital signature, which a changed copy cannot keep.
	Unsigned bool

	archive
	main            string
	types, workbook *document
	styles          stylesheet
	linked          map[string]ooxml.Links
	// declared holds the names that have a content type, which a missing part may have left behind.
	declared map[string]bool

	added   []*Sheet
	patches []*Patch
	// byName holds the patches under the names by which they were asked for.
	byName map[string]*Patch
	// shapeBlocks is read when the first note is added.
	shapeBlocks                map[int]bool
	hasPartlessSheet, finished bool
}

func newBook() *Book {
	return &Book{
		archive: archive{byKey: map[string]*part{}},
		linked:  map[string]ooxml.Links{}, declared: map[string]bool{}, byName: map[string]*Patch{},
	}
}

// New starts a workbook with no sheets.
func New() *Book {
	b := newBook()
	b.main = usualMain
	b.types = b.putDocument(typesPart, &document{root: element{Tag: `Types xmlns="` + packageSpace + `content-types"`}})
	b.types.add(element{Tag: `Default Extension="rels" ContentType="` + linksType + `"`})
	b.types.add(element{Tag: `Default Extension="xml" ContentType="application/xml"`})
	b.relate("", "officeDocument", b.main)
	b.workbook = b.putDocument(b.main, &document{
		root:     element{Tag: `workbook xmlns="` + mainSpace + `" xmlns:r="` + relationSpace + `"`},
		children: []*element{{Tag: "workbookPr"}, {Tag: "sheets"}},
	})
	b.SetMacros(false)
	b.openStyles()
	return b
}

// SetMacros says whether the workbook will be named .xlsm. Excel refuses a file whose type and extension disagree.
func (b *Book) SetMacros(macros bool) {
	if macros {
		b.declare(b.main, "application/vnd.ms-excel.sheet.macroEnabled.main+xml")
	} else {
		b.declare(b.main, typePrefix+"spreadsheetml.sheet.main+xml")
	}
}

// A tab is a sheet of any kind, as the workbook lists it.
type tab struct {
	name string
	ooxml.Link
}

func nameOf(entry element) string { return ooxml.Decode(entry.Attr("name")) }

func (b *Book) tabs() (tabs []tab) {
	links := b.links(b.main)
	for entry := range ooxml.Elements(b.workbook.look("sheets").Inner) {
		tabs = append(tabs, tab{nameOf(entry), links.ByID(entry.Attr(":id"))})
	}
	return tabs
}

// SheetNames lists the sheets, not counting those added since the last Commit.
func (b *Book) SheetNames() (names []string) {
	for entry := range ooxml.Elements(b.workbook.look("sheets").Inner) {
		names = append(names, nameOf(entry))
	}
	return names
}

// RemoveSheet deletes a sheet that has no work of others in it.
func (b *Book) RemoveSheet(name string) {
	tabs := b.tabs()
	at := slices.IndexFunc(tabs, func(t tab) bool { return t.name == name })
	if at < 0 {
		return
	}
	b.patches = slices.DeleteFunc(b.patches, func(p *Patch) bool { return p.file == tabs[at].Target })
	delete(b.byName, name)
	b.dropWithTargets(tabs[at].Target, "drawing", "printerSettings")
	b.unrelate(b.main, tabs[at].ID)
	b.workbook.find("sheets").Edit(func(entry element) element {
		if nameOf(entry) == name {
			return element{}
		}
		return entry
	})
	// Print areas and filters find their sheet by its place.
	b.workbook.find("definedNames").Edit(func(defined element) element {
		switch place := defined.Number("localSheetId"); {
		case defined.Attr("localSheetId") == "" || place < at:
			return defined
		case place > at:
			return defined.WithNumber("localSheetId", place-1)
		}
		return element{}
	})
}

// freeName gives a valid sheet name that is like the one wanted, and not in use.
func freeName(wanted string, taken []string) string {
	const longest = 31
	letters := []rune(cmp.Or(strings.Trim(wanted, "'"), "Sheet"))
	for i, letter := range letters {
		if strings.ContainsRune(`[]:*?/\`, letter) {
			letters[i] = ' '
		}
	}
	for n := 1; ; n++ {
		number := when(n > 1, " "+strconv.Itoa(n))
		name := string(letters[:min(len(letters), longest-len(number))]) + number
		if !slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(other, name) }) {
			return name
		}
	}
}

// Commit makes the sheets added so far part of the workbook, so that they can be patched. They take no more rows.
func (b *Book) Commit() {
	for _, sheet := range b.added {
		for _, each := range sheet.worksheets {
			if each.file == "" {
				b.commit(each)
			}
		}
	}
}

func (b *Book) commit(ws *worksheet) {
	sheets, id := b.workbook.need("sheets"), 0
	var taken []string
	for entry := range ooxml.Elements(sheets.Inner) {
		taken, id = append(taken, nameOf(entry)), max(id, entry.Number("sheetId"))
	}
	ws.title, ws.place = freeName(ws.Name, taken), len(taken)
	ws.file = b.create("worksheets/sheet", ".xml", typePrefix+"spreadsheetml.worksheet+xml")
	sheets.Inner += `<sheet name="` + ooxml.Escape(ooxml.Encode(ws.title)) + `" sheetId="` + strconv.Itoa(id+1) + `"` +
		when(b.workbook.root.Attr("xmlns:r") != relationSpace, ` xmlns:r="`+relationSpace+`"`) +
		` r:id="` + b.relate(b.main, "worksheet", ws.file) + `"/>`
	b.put(ws.file, ws.pieces()...)
	if ws.targets.Size() > 0 {
		b.put(b.startLinks(ws.file), text(declaration+"<"+linksRoot+">"), ws.targets, text("</Relationships>"))
	}
	if ws.heading > 0 {
		ws.define("_FilterDatabase", ws.filterArea("$"))
	}
	if row := strconv.Itoa(cmp.Or(ws.heading, ws.Repeated)); row != "0" {
		ws.define("Print_Titles", "$"+row+":$"+row)
	}
	if ws.Selected && ws == ws.worksheets[0] {
		b.show(ws.place)
	}
}

// define gives one of Excel's own names to an area of a sheet.
func (ws *worksheet) define(what, area string) {
	// Some programs do not count a sheet that has no part, and would look for this one in the wrong place.
	if ws.book.hasPartlessSheet {
		return
	}
	names := ws.book.workbook.need("definedNames", "calcPr", "oleSize", "customWorkbookViews", "pivotCaches",
		"smartTagPr", "smartTagTypes", "webPublishing", "fileRecoveryPr", "webPublishObjects", "extLst")
	names.Inner += `<definedName name="_xlnm.` + what + `" localSheetId="` + strconv.Itoa(ws.place) + `"` +
		when(what[0] == '_', ` hidden="1"`) + ">" + ooxml.Escape(ooxml.Quote(ws.title)+"!"+area) + "</definedName>"
}

// show opens the workbook at a sheet. Any other that stayed selected would be edited along with it.
func (b *Book) show(place int) {
	views := b.workbook.need("bookViews", "sheets")
	if views.Child("workbookView").Tag == "" {
		views.Inner = "<workbookView/>"
	}
	views.Edit(func(view element) element { return view.WithNumber("activeTab", place).Without("firstSheet") })
	for _, t := range b.tabs()[:place] {
		if b.patched(t.Target) != nil || b.contains(t.Target, "tabSelected") {
			views := b.patch(t.Target).sheet.find("sheetViews")
			views.Edit(func(view element) element { return view.Without("tabSelected") })
		}
	}
}

// Finish makes every change, and reports whether the workbook could take them. Nothing more can be added.
func (b *Book) Finish() error {
	if !b.finished {
		b.finished = true
		b.Commit()
		for _, patch := range b.patches {
			patch.apply()
		}
		b.workbook.remove(func(e *element) bool { return e.Name() == "definedNames" && e.Inner == "" })
		b.fail(b.styles.save())
	}
	return b.err
}

// Write finishes the workbook and saves it.
func (b *Book) Write(w io.Writer) error {
	if err := b.Finish(); err != nil {
		return err
	}
	return b.save(w)
}

// Close frees the temporary storage of large sheets.
func (b *Book) Close() {
	for _, each := range b.spools {
		each.Close()
	}
}
