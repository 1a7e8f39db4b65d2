package pdf

import (
	"bytes"

	"github.com/klippa-app/go-pdfium/requests"
)

// An Edit is what an officer does to a marked file in a viewer. Pages count from 1, and 0 is none.
type Edit struct {
	// Comment is the page to put a note on, and Rewrite that whose marks' notes are added to.
	Comment, Rewrite int
	Append           bool
}

func (e Edit) Apply(data []byte) ([]byte, error) {
	var saved bytes.Buffer
	_, err := editFile.onFile(newSource(data), "editing", Limits{}.orDefaults(), &saved, e)
	return saved.Bytes(), err
}

var editFile = newTask("edit", func(f *openFile, edit Edit) (none, error) {
	defer func() { f.file = 0 }()
	e := &editor{openFile: f}
	if edit.Comment > 0 {
		e.addNote(edit.Comment-1, keptNote{Box{9, 9, 20, 20}, "Officer", "Agreed by phone"})
	}
	if page := e.page(edit.Rewrite - 1); edit.Rewrite > 0 {
		a := try(e, e.FPDFPage_GetAnnot, requests.FPDFPage_GetAnnot{Page: page}).Annotation
		try(e, e.FPDFAnnot_SetStringValue, requests.FPDFAnnot_SetStringValue{
			Annotation: a, Key: "Contents", Value: "Too short. Waived.",
		})
	}
	if edit.Append {
		try(e, e.FPDFPage_New, requests.FPDFPage_New{Document: f.reference, PageIndex: 99, Width: 99, Height: 99})
	}
	try(e, e.FPDF_SaveAsCopy, requests.FPDF_SaveAsCopy{Document: f.reference, FileWriter: f.parent})
	return none{}, e.err
})

// Notes gives the author and the text of each annotation of a page, from the last.
func (d *Document) Notes(page int) ([]string, error) { return listNotes.onPage(d, page, none{}) }

var listNotes = newPageTask("list notes", func(p *openPage, _ none) (notes []string, err error) {
	p.eachAnnotation(func(annotation, kind handle) bool {
		if kind != popup {
			notes = append(notes, p.entry(annotation, "T")+": "+p.entry(annotation, "Contents"))
		}
		return true
	})
	return notes, nil
})
