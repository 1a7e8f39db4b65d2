package pdf

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/requests"
)

// signsOfMarking are in any file that has been marked: the marks' author, and the font of the pages that are added.
var signsOfMarking = []string{Author, "GoRegular"}

// checksumKey holds the checksum of a mark's note, which shows whether someone has edited it since.
const checksumKey = "BracecheckNote"

func noteChecksum(note string) string {
	// Viewers change the ends of lines when they save.
	return fmt.Sprint(crc32.ChecksumIEEE([]byte(strings.Join(strings.Fields(note), " "))))
}

// An earlierPage is one that was added when the file was last marked.
type earlierPage struct {
	index int
	// commented is set if someone has annotated it. It has then been wiped, and is kept for their annotations.
	commented bool
}

// A keptNote is what someone wrote on an earlier mark. Its box is in the page's own coordinates.
type keptNote struct {
	box          Box
	author, text string
}

// removeEarlierMarkup takes out the marks, and gives the pages that were added. What people have written stays.
func (e *editor) removeEarlierMarkup(pages int) (added []earlierPage) {
	for index := range pages {
		p := &openPage{openFile: e.openFile, index: index, display: matrix{a: 1, d: 1}}
		if p.page = e.call("FPDF_LoadPage", e.file, handle(index)); p.page == 0 {
			continue
		}
		notes := p.removeMarks()
		layer := p.call("FPDFText_LoadPage", p.page)
		isAdded := pages > 1 && strings.HasPrefix(string(p.text(layer)), AddedTitle)
		if p.call("FPDFText_ClosePage", layer); isAdded {
			added = append(added, earlierPage{index, len(notes)+p.count("FPDFPage_GetAnnotCount", p.page) > 0})
			p.wipe()
		}
		p.call("FPDF_ClosePage", p.page)
		for _, note := range notes {
			e.addNote(index, note)
		}
	}
	return added
}

// removeMarks gives the notes that have been edited, and the replies to any, which would go with their marks.
func (p *openPage) removeMarks() (kept []keptNote) {
	var notes []string
	p.eachAnnotation(func(annotation, _ handle) bool {
		if p.entry(annotation, "T") == Author {
			notes = append(notes, strings.Join(strings.Fields(p.entry(annotation, "Contents")), " "))
		}
		return true
	})
	p.eachAnnotation(func(annotation, kind handle) bool {
		note := keptNote{p.boxOf(annotation), p.entry(annotation, "T"), p.entry(annotation, "Contents")}
		switch {
		case kind == popup:
			return !p.leadsToMark(annotation, "Parent")
		case note.author == Author:
			note.author = Author + " (edited)"
			if isEdited(note.text, p.entry(annotation, checksumKey), notes) {
				kept = append(kept, note)
			}
		case p.leadsToMark(annotation, "IRT") && kind == stickyNote:
			kept = append(kept, note)
		default:
			return true
		}
		return false
	})
	slices.Reverse(kept)
	return filter(kept, func(note keptNote) bool { return note.text != "" })
}

// isEdited goes by a note's checksum. The first releases kept none, but put each note on both a highlight and a number.
func isEdited(note, checksum string, all []string) bool {
	if checksum != "" {
		return checksum != noteChecksum(note)
	}
	note = strings.Join(strings.Fields(note), " ")
	return len(filter(all, func(other string) bool { return strings.Contains(other, note) })) < 2
}

// leadsToMark follows an annotation's links under a key, and reports whether they end at one of the marks.
func (p *openPage) leadsToMark(annotation handle, key string) bool {
	const longestThread = 50
	name := p.store(append([]byte(key), 0))
	defer p.call("free", name)
	for range longestThread {
		if annotation = p.call("FPDFAnnot_GetLinkedAnnot", annotation, name); annotation == 0 {
			break
		}
		defer p.call("FPDFPage_CloseAnnot", annotation)
		if p.entry(annotation, "T") == Author {
			return true
		}
	}
	return false
}

func (p *openPage) wipe() {
	for i := p.count("FPDFPage_CountObjects", p.page) - 1; i >= 0; i-- {
		if object := p.call("FPDFPage_GetObject", p.page, handle(i)); p.is("FPDFPage_RemoveObject", p.page, object) {
			p.call("FPDFPageObj_Destroy", object)
		}
	}
	p.call("FPDFPage_GenerateContent", p.page)
}

// addNote puts a sticky note just after a box, where its icon hides no figure of it.
func (e *editor) addNote(index int, note keptNote) {
	side := 14 / e.unit(index)
	icon := Box{note.box.Right, note.box.Top, note.box.Right + side, note.box.Top + side}
	a := e.annotate(e.page(index), enums.FPDF_ANNOT_SUBTYPE_TEXT, icon, note.text)
	try(e, e.FPDFAnnot_SetStringValue, requests.FPDFAnnot_SetStringValue{Annotation: a, Key: "T", Value: note.author})
	try(e, e.FPDFPage_CloseAnnot, requests.FPDFPage_CloseAnnot{Annotation: a})
}

// putPages puts the new pages in the places of the earlier ones, so that the file's own keep their numbers, and any
// more at the end.
func (e *editor) putPages(pages []AddedPage, earlier []earlierPage, count int) {
	for len(earlier) > len(pages) {
		last := earlier[len(earlier)-1]
		if last.commented || last.index < count-1 {
			break
		}
		try(e, e.FPDFPage_Delete, requests.FPDFPage_Delete{Document: e.reference, PageIndex: last.index})
		earlier, count = earlier[:len(earlier)-1], count-1
	}
	for i, page := range pages {
		if i < len(earlier) {
			e.fillPage(earlier[i].index, page)
			continue
		}
		made := try(e, e.FPDFPage_New, requests.FPDFPage_New{
			Document: e.reference, PageIndex: count, Width: page.Width, Height: page.Height,
		}).Page
		try(e, e.FPDF_ClosePage, requests.FPDF_ClosePage{Page: made})
		e.fillPage(count, page)
		count++
	}
	for _, spare := range earlier[min(len(pages), len(earlier)):] {
		const margin, size = 54, 8
		e.fillPage(spare.index, AddedPage{Texts: []Text{{X: margin, Y: margin, Size: size,
			Text: AddedTitle + "this page of an earlier check is kept for its comments, or for the pages' numbers."}}})
	}
}
