package ooxmltest

import (
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// The orders that ECMA-376 gives the children of these parts.
var (
	workbookOrder = strings.Fields(`fileVersion fileSharing workbookPr workbookProtection bookViews sheets
		functionGroups externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches webPublishing
		fileRecoveryPr extLst`)
	worksheetOrder = strings.Fields(`sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr
		sheetProtection protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells
		phoneticPr conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter
		rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF
		drawingHF picture oleObjects controls webPublishItems tableParts extLst`)
	stylesOrder = strings.Fields(`numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs
		tableStyles colors extLst`)
)

func (c *checker) checkOrder(name string, order []string) {
	last := -1
	for _, child := range c.parts[name].resolved() {
		tag := child.XMLName.Local
		if child.XMLName.Space != c.parts[name].XMLName.Space {
			continue
		}
		place := slices.Index(order, tag)
		c.require(place > last || place == last && tag == "conditionalFormatting", "%s: %s is out of order", name, tag)
		last = place
	}
}

func (c *checker) checkWorkbook(main string) {
	if c.require(c.parts[main] != nil, "there is no workbook"); c.parts[main] == nil {
		return
	}
	c.checkOrder(main, workbookOrder)
	formats, sheets := c.checkStyles(c.target(main, "styles")), c.parts[main].all("sheet")
	name, id, defined := c.unique("sheet"), c.unique("sheet id"), c.unique("name")
	selected, formulas := 0, map[string]bool{}
	for _, sheet := range sheets {
		title := sheet.attr("name")
		name(title)
		id(sheet.attr("sheetId"))
		c.require(title != "" && len([]rune(title)) <= 31 && !strings.ContainsAny(title, `[]:*?/\`), "%q is no name",
			title)
		file := c.target(main, sheet.attr("id"))
		if slices.ContainsFunc(c.parts[file].all("sheetView"), func(view *node) bool {
			return view.attr("tabSelected") == "1" || view.attr("tabSelected") == "true"
		}) {
			selected++
		}
		if c.parts[file] != nil && c.parts[file].XMLName.Local == "worksheet" {
			for _, ref := range c.checkSheet(file, formats) {
				formulas[sheet.attr("sheetId")+ref] = true
			}
		}
	}
	c.require(selected <= 1, "%d sheets are selected together", selected)
	for _, each := range c.parts[main].all("definedName") {
		defined(each.attr("name") + each.attr("localSheetId"))
		c.require(each.number("localSheetId") < len(sheets), "%s belongs to no sheet", each.attr("name"))
	}
	for _, view := range c.parts[main].all("workbookView") {
		c.require(view.number("activeTab") < len(sheets), "it opens at no sheet")
	}
	sheet := ""
	for _, cell := range c.parts[c.target(main, "calcChain")].all("c") {
		if cell.attr("i") != "" {
			sheet = cell.attr("i")
		}
		c.require(formulas[sheet+cell.attr("r")], "the calculation chain names %s, which has no formula",
			cell.attr("r"))
	}
}

// checkStyles gives the number of cell formats.
func (c *checker) checkStyles(name string) int {
	if c.parts[name] == nil {
		return 1
	}
	c.checkOrder(name, stylesOrder)
	sizes := map[string]int{}
	for _, list := range c.parts[name].resolved() {
		tag := list.XMLName.Local
		sizes[tag] = len(list.Children)
		c.require(list.attr("count") == "" || list.number("count") == sizes[tag], "%s are miscounted", tag)
	}
	lists := map[string]string{"fontId": "fonts", "fillId": "fills", "borderId": "borders", "xfId": "cellStyleXfs"}
	for _, xf := range c.parts[name].all("xf") {
		for attribute, list := range lists {
			c.require(xf.number(attribute) < max(1, sizes[list]), "a format's %s is out of range", attribute)
		}
	}
	for _, alternatives := range c.parts[name].all("AlternateContent") {
		c.require(alternatives.attr("fillId") == "", "alternative content was taken for a format")
	}
	return max(1, sizes["cellXfs"])
}

// checkSheet gives the addresses of the sheet's formulas.
func (c *checker) checkSheet(name string, formats int) (formulas []string) {
	c.checkOrder(name, worksheetOrder)
	sheet, last := c.parts[name], []int{0, 0}
	for _, cell := range sheet.all("c") {
		ref := cell.attr("r")
		if col, row, err := excelize.CellNameToCoordinates(ref); ref != "" {
			c.require(err == nil && slices.Compare([]int{row, col}, last) > 0, "%s: %s is out of order", name, ref)
			last = []int{row, col}
		}
		c.require(cell.number("s") < formats, "%s: %s has no such format", name, ref)
		if len(cell.all("f")) > 0 {
			formulas = append(formulas, ref)
		}
	}
	for _, cols := range sheet.all("cols") {
		end := 0
		for _, col := range cols.Children {
			c.require(col.number("min") > end && col.number("max") >= col.number("min"), "%s: columns overlap", name)
			end = col.number("max")
		}
	}
	for _, linked := range slices.Concat(sheet.all("hyperlink"), sheet.all("drawing"), sheet.all("legacyDrawing")) {
		id := linked.attr("id")
		listed := slices.ContainsFunc(c.links(name), func(l link) bool { return l.id == id })
		c.require(id == "" || listed, "%s: %s is no relationship", name, id)
	}
	c.checkNotes(name)
	return formulas
}

func (c *checker) checkNotes(sheet string) {
	boxes := map[string]bool{}
	for _, l := range c.links(sheet) {
		if l.kind == "vmlDrawing" {
			c.checkDrawing(l.target, boxes)
		}
	}
	comments, once := c.parts[c.target(sheet, "comments")], c.unique("note")
	authors := comments.all("author")
	for _, comment := range comments.all("comment") {
		ref, author := comment.attr("ref"), comment.number("authorId")
		once(ref)
		c.require(boxes[ref], "%s: the note on %s has no box", sheet, ref)
		c.require(author < len(authors), "%s: the note on %s has no author", sheet, ref)
		ours := slices.ContainsFunc(comment.all("t"), func(t *node) bool {
			return strings.Contains(t.Text, "bracecheck: ")
		})
		threaded := author < len(authors) && strings.HasPrefix(authors[author].Text, "tc=")
		c.require(!ours || !threaded, "%s: the finding on %s is hidden by a thread", sheet, ref)
	}
}

func (c *checker) checkDrawing(name string, boxes map[string]bool) {
	const shapesToABlock = 1024
	whole := func(text string) int {
		n, _ := strconv.Atoi(strings.TrimSpace(text))
		return n
	}
	lists := c.parts[name].all("idmap")
	for _, list := range lists {
		for word := range strings.SplitSeq(list.attr("data"), ",") {
			c.require(c.blocks[whole(word)] == "", "%s shares its block of shapes", name)
			c.blocks[whole(word)] = name
		}
	}
	for _, shape := range c.parts[name].all("shape") {
		if number, numbered := strings.CutPrefix(shape.attr("id"), "_x0000_s"); numbered {
			c.require(!c.shapes[whole(number)], "shape %s is repeated", number)
			c.require(lists == nil || c.blocks[whole(number)/shapesToABlock] == name,
				"%s has a shape outside its blocks", name)
			c.shapes[whole(number)] = true
		}
		if rows, cols := shape.all("Row"), shape.all("Column"); len(rows) > 0 && len(cols) > 0 {
			ref, _ := excelize.CoordinatesToCellName(whole(cols[0].Text)+1, whole(rows[0].Text)+1)
			boxes[ref] = true
		}
	}
}
