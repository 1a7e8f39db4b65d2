package xlsx

import (
	"fmt"
	"html"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A note is in two parts: its text among the sheet's comments, and its box in a VML drawing.
// VML is often not well-formed XML, so it is edited by pattern.
var (
	boxPattern    = regexp.MustCompile(`(?s)<(?:\w+:)?shape\s.*?</(?:\w+:)?shape>`)
	boxRow        = regexp.MustCompile(`<(?:\w+:)?Row>\s*(\d+)`)
	boxColumn     = regexp.MustCompile(`<(?:\w+:)?Column>\s*(\d+)`)
	boxNumber     = regexp.MustCompile(`_x0000_s(\d+)`)
	boxBlock      = regexp.MustCompile(`idmap[^>]* data="(\d+)`)
	drawingSpaces = [][2]string{{"xmlns:v", "urn:schemas-microsoft-com:vml"}, {"xmlns:o", "urn:schemas-microsoft-com:office:office"}, {"xmlns:x", "urn:schemas-microsoft-com:office:excel"}}
)

const (
	noteAuthor = "bracecheck"
	boxType    = `<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe"><v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>`
	box        = `<v:shape id="_x0000_s%d" type="#_x0000_t202" style="position:absolute;margin-left:0;margin-top:0;width:300pt;height:%dpt;z-index:1;visibility:hidden" fillcolor="#ffffe1" o:insetmode="auto">` +
		`<v:fill color2="#ffffe1"/><v:shadow on="t" color="black" obscured="t"/><v:path o:connecttype="none"/><v:textbox style="mso-direction-alt:auto"><div style="text-align:left"></div></v:textbox>` +
		`<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:AutoFill>False</x:AutoFill><x:Row>%d</x:Row><x:Column>%d</x:Column></x:ClientData></v:shape>`
)

func noteRun(text string) string {
	return `<r><rPr><sz val="9"/><rFont val="Tahoma"/></rPr>` + string(appendText(nil, text)) + `</r>`
}

// runsOf gives a note's text as runs, since plain text cannot stand beside them.
func runsOf(comment element) []element {
	runs := comment.child("text").children()
	for i, run := range runs {
		if run.name() == "t" {
			runs[i] = element{"r", run.String()}
		}
	}
	return slices.DeleteFunc(runs, func(run element) bool { return run.name() != "r" })
}

func withText(comment element, runs string) element {
	comment.edit(func(child element) element {
		if child.name() == "text" {
			child.inner = runs
		}
		return child
	})
	return comment
}

// removeNotes takes out, and returns, what follows the prefix in each note. The user's own words before it stay.
func (p *Patch) removeNotes(prefix string) map[place]string {
	name, removed, gone := p.book.related(p.file, "comments"), map[place]string{}, map[place]bool{}
	if !p.book.has(name) {
		return nil
	}
	p.book.edit(name, "comments").find("commentList").edit(func(comment element) element {
		at, kept, found := parseRef(comment.attr("ref")), "", false
		for _, run := range runsOf(comment) {
			text := html.UnescapeString(run.child("t").inner)
			if found {
				removed[at] += text
			} else if start := strings.Index("\n"+text, "\n"+prefix); start < 0 {
				kept += run.String()
			} else {
				theirs := strings.TrimRight(text[:start], "\r\n")
				found, removed[at], kept = true, text[start:], kept+when(theirs != "", noteRun(theirs))
			}
		}
		switch {
		case !found:
			return comment
		case kept == "":
			gone[at] = true
			return element{}
		}
		return withText(comment, kept)
	})
	if drawing := p.drawing(); drawing != "" && len(gone) > 0 {
		p.book.put(drawing, boxPattern.ReplaceAllStringFunc(p.book.text(drawing), func(shape string) string {
			return when(!strings.Contains(shape, `"Note"`) || !gone[place{numberIn(shape, boxColumn) + 1, numberIn(shape, boxRow) + 1}], shape)
		}))
	}
	return removed
}

func numberIn(text string, pattern *regexp.Regexp) int {
	found := pattern.FindStringSubmatch(text)
	if found == nil {
		return -1
	}
	n, _ := strconv.Atoi(found[1])
	return n
}

func (p *Patch) drawing() string {
	name := p.book.related(p.file, p.sheet.find("legacyDrawing").attr(":id"))
	return when(p.book.has(name), name)
}

func (p *Patch) addNotes() {
	if len(p.notes) == 0 {
		return
	}
	name := p.book.related(p.file, "comments")
	if name == "" {
		name = p.book.create("xl/comments", ".xml", typePrefix+"spreadsheetml.comments+xml")
		p.book.put(name, `<comments xmlns="`+mainSpace+`"></comments>`)
		p.book.relate(p.file, "comments", name)
	}
	comments := p.book.edit(name, "comments")
	authors, list := comments.need("authors", "commentList"), comments.need("commentList", "extLst")
	author := slices.IndexFunc(authors.children(), func(e element) bool { return e.inner == noteAuthor })
	if author < 0 {
		author, authors.inner = len(authors.children()), authors.inner+"<author>"+noteAuthor+"</author>"
	}
	list.edit(func(comment element) element {
		at := parseRef(comment.attr("ref"))
		if note, marked := p.notes[at]; marked {
			delete(p.notes, at)
			return withText(comment, join(runsOf(comment)...)+noteRun("\n\n"+note))
		}
		return comment
	})
	var added strings.Builder
	places := slices.SortedFunc(maps.Keys(p.notes), func(a, b place) int { return (a.row-b.row)*mostColumns + a.col - b.col })
	for _, at := range places {
		fmt.Fprintf(&added, `<comment ref="%s" authorId="%d"><text>%s</text></comment>`, Ref(at.col, at.row), author, noteRun(p.notes[at]))
	}
	list.inner += added.String()
	p.addBoxes(places)
}

func (p *Patch) addBoxes(places []place) {
	name := p.drawing()
	if name == "" {
		name = p.book.create("xl/drawings/vmlDrawing", ".vml", typePrefix+"vmlDrawing")
		// Each drawing numbers its shapes from its own block of 1024.
		block := strings.TrimSuffix(strings.TrimPrefix(name, "xl/drawings/vmlDrawing"), ".vml")
		p.book.put(name, `<xml><o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="`+block+`"/></o:shapelayout></xml>`)
		link := p.sheet.need("legacyDrawing", "legacyDrawingHF", "drawingHF", "picture", "oleObjects", "controls", "webPublishItems", "tableParts", "extLst")
		*link = element{tag: "legacyDrawing"}.with("xmlns:r", relationSpace).with("r:id", p.book.relate(p.file, "vmlDrawing", name))
	}
	drawing := p.book.text(name)
	start, end := nextTag(drawing, 0)
	closing := strings.LastIndex(drawing, "</")
	if start < 0 || closing < end {
		drawing, start, end, closing = "<xml></xml>", 0, 5, 5
	}
	root := element{tag: drawing[start+1 : end-1]}
	for _, space := range drawingSpaces {
		if root.attr(space[0]) == "" {
			root = root.with(space[0], space[1])
		}
	}
	number := 1024 * max(1, numberIn(drawing, boxBlock))
	for _, found := range boxNumber.FindAllStringSubmatch(drawing, -1) {
		used, _ := strconv.Atoi(found[1])
		number = max(number, used)
	}
	var boxes strings.Builder
	boxes.WriteString(when(!strings.Contains(drawing, `id="_x0000_t202"`), boxType))
	for _, at := range places {
		const lettersToALine, pointsToALine = 58, 12
		lines := len(p.notes[at])/lettersToALine + strings.Count(p.notes[at], "\n") + 2
		number++
		fmt.Fprintf(&boxes, box, number, min(lines*pointsToALine, 400), at.row-1, at.col-1)
	}
	p.book.put(name, drawing[:start]+"<"+root.tag+">"+drawing[end:closing]+boxes.String()+drawing[closing:])
}
