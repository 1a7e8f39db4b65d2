package xlsx

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
)

// VML is often not well-formed XML, so it is edited by pattern.
var (
	shapePattern = regexp.MustCompile(`(?s)<(?:\w+:)?shape\s.*?</(?:\w+:)?shape>`)
	shapeRow     = regexp.MustCompile(`<(?:\w+:)?Row>\s*(\d+)`)
	shapeColumn  = regexp.MustCompile(`<(?:\w+:)?Column>\s*(\d+)`)
	shapeNumber  = regexp.MustCompile(`_x0000_s(\d+)`)
	blockList    = regexp.MustCompile(`idmap[^>]*\sdata=["']([^"']*)`)
	rootPattern  = regexp.MustCompile(`<\w[^>]*>`)
)

var drawingSpaces = [][2]string{
	{"xmlns:v", "urn:schemas-microsoft-com:vml"},
	{"xmlns:o", "urn:schemas-microsoft-com:office:office"},
	{"xmlns:x", "urn:schemas-microsoft-com:office:excel"},
}

// shapesToABlock is how shapes are numbered: each drawing lists the blocks that are its own, in the whole workbook.
const shapesToABlock = 1024

const boxType = `<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe">` +
	`<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>`

func appendBox(xml []byte, number int, n *note) []byte {
	const lettersToALine, pointsToALine, tallest = 58, 12, 400
	lines := 2
	for _, line := range n.lines {
		lines += (len(NotePrefix)+len(line))/lettersToALine + 1
	}
	add := func(before string, figure int) { xml = strconv.AppendInt(append(xml, before...), int64(figure), 10) }
	add(`<v:shape id="_x0000_s`, number)
	add(`" type="#_x0000_t202" style="position:absolute;margin-left:0;margin-top:0;width:300pt;height:`,
		min(lines*pointsToALine, tallest))
	add(`pt;z-index:1;visibility:hidden" fillcolor="#ffffe1" o:insetmode="auto"><v:fill color2="#ffffe1"/>`+
		`<v:shadow on="t" color="black" obscured="t"/><v:path o:connecttype="none"/>`+
		`<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"></div></v:textbox>`+
		`<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:AutoFill>False</x:AutoFill><x:Row>`,
		n.at.Row-1)
	add(`</x:Row><x:Column>`, n.at.Col-1)
	return append(xml, `</x:Column></x:ClientData></v:shape>`...)
}

func numberIn(xml string, pattern *regexp.Regexp) int {
	found := pattern.FindStringSubmatch(xml)
	if found == nil {
		return -1
	}
	n, _ := strconv.Atoi(found[1]) // the patterns admit only digits
	return n
}

// drawing gives the part that holds the boxes of the sheet's notes, or "".
func (p *Patch) drawing() string {
	name := p.book.links(p.file).ByID(p.sheet.look("legacyDrawing").Attr(":id")).Target
	return when(p.book.has(name), name)
}

// drawingText leaves out the declaration, which may name an encoding that the text no longer has.
func (b *Book) drawingText(name string) string {
	xml := strings.TrimPrefix(b.text(name), "\uFEFF")
	if strings.HasPrefix(xml, "<?xml") {
		_, xml, _ = strings.Cut(xml, "?>")
	}
	return xml
}

func (p *Patch) removeBoxes(gone map[ooxml.Address]bool) {
	name := p.drawing()
	if name == "" || len(gone) == 0 {
		return
	}
	p.book.put(name, text(shapePattern.ReplaceAllStringFunc(p.book.drawingText(name), func(shape string) string {
		at := ooxml.Address{Col: numberIn(shape, shapeColumn) + 1, Row: numberIn(shape, shapeRow) + 1}
		return when(!strings.Contains(shape, `"Note"`) || !gone[at], shape)
	})))
}

func listedBlocks(drawing string) (blocks []int) {
	if found := blockList.FindStringSubmatch(drawing); found != nil {
		for word := range strings.SplitSeq(found[1], ",") {
			if block, err := strconv.Atoi(strings.TrimSpace(word)); err == nil {
				blocks = append(blocks, block)
			}
		}
	}
	return blocks
}

func usedBlocks(drawing string) map[int]bool {
	blocks := map[int]bool{}
	for _, found := range shapeNumber.FindAllStringSubmatch(drawing, -1) {
		number, _ := strconv.Atoi(found[1]) // the pattern admits only digits
		blocks[number/shapesToABlock] = true
	}
	return blocks
}

// surveyBlocks finds the blocks that no new shape may take. It gives, for each, whether a shape uses it
// or more than one drawing lists it.
func (b *Book) surveyBlocks() map[int]bool {
	blocks := map[int]bool{}
	for _, t := range b.tabs() {
		for _, link := range b.links(t.Target) {
			if link.Kind != "vmlDrawing" || t.Target == "" {
				continue
			}
			drawing := b.text(link.Target)
			for _, block := range listedBlocks(drawing) {
				_, blocks[block] = blocks[block]
			}
			for block := range usedBlocks(drawing) {
				blocks[block] = true
			}
		}
	}
	return blocks
}

// takeBlocks gives a drawing blocks with no shapes in them: first its own, which earlier notes may have left empty.
func (b *Book) takeBlocks(own []int, count int) (taken []int) {
	for _, block := range own {
		if len(taken) < count && !b.shapeBlocks[block] {
			taken = append(taken, block)
		}
	}
	for block := 1; len(taken) < count; block++ {
		if _, declared := b.shapeBlocks[block]; !declared {
			taken = append(taken, block)
		}
	}
	for _, block := range taken {
		b.shapeBlocks[block] = true
	}
	return taken
}

func (p *Patch) startDrawing() (name string) {
	name = p.book.create("drawings/vmlDrawing", ".vml", typePrefix+"vmlDrawing")
	*p.sheet.need("legacyDrawing", "legacyDrawingHF", "drawingHF", "picture", "oleObjects", "controls",
		"webPublishItems", "tableParts", "extLst") = element{
		Tag: `legacyDrawing xmlns:r="` + relationSpace + `" r:id="` + p.book.relate(p.file, "vmlDrawing", name) + `"`,
	}
	return name
}

func (p *Patch) addBoxes(notes []*note) {
	b, name := p.book, p.drawing()
	if b.shapeBlocks == nil {
		b.shapeBlocks = b.surveyBlocks()
	}
	if name == "" {
		name = p.startDrawing()
	}
	root, shapes, drawing := element{Tag: "xml"}, "", b.drawingText(name)
	if at, end := rootPattern.FindStringIndex(drawing), strings.LastIndex(drawing, "</"); at != nil && end >= at[1] {
		root, shapes = element{Tag: drawing[at[0]+1 : at[1]-1]}, drawing[at[1]:end]
	}
	for _, space := range drawingSpaces {
		if root.Attr(space[0]) == "" {
			root = root.With(space[0], space[1])
		}
	}
	// The first number of each block is the drawing's own.
	const usable = shapesToABlock - 1
	own := listedBlocks(shapes)
	taken := b.takeBlocks(own, (len(notes)+usable-1)/usable)
	boxes, xml := b.newSpool(), make([]byte, 0, 1<<10)
	for i, n := range notes {
		xml = appendBox(xml[:0], taken[i/usable]*shapesToABlock+i%usable+1, n)
		b.keep(boxes, xml)
	}
	shapes = withBlocks(shapes, append(own, taken...)) + when(!strings.Contains(shapes, `id="_x0000_t202"`), boxType)
	b.put(name, text("<"+root.Tag+">"+shapes), boxes, text("</"+root.QualifiedName()+">"))
}

func withBlocks(shapes string, blocks []int) string {
	var words []string
	for _, block := range slices.Compact(slices.Sorted(slices.Values(blocks))) {
		words = append(words, strconv.Itoa(block))
	}
	list := strings.Join(words, ",")
	if at := blockList.FindStringSubmatchIndex(shapes); at != nil {
		return shapes[:at[2]] + list + shapes[at[3]:]
	}
	if shapeNumber.MatchString(shapes) {
		return shapes // a list of our blocks alone would disown these
	}
	return `<o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="` + list + `"/></o:shapelayout>` + shapes
}
