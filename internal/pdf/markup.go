package pdf

import (
	"bytes"
	"fmt"
	"image/color"
	"io"
	"maps"
	"slices"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"
)

const (
	// Author is the name on the annotations that are added to a file. They are passed over when it is read again.
	Author = "bracecheck"
	// AddedTitle must begin the text of each page that is added, so that it too can be passed over.
	AddedTitle = Author + ": "
)

// Markup is what is added to a file.
type Markup struct {
	Marks []Mark
	Pages []AddedPage
}

// Mark is a highlight with a note. Viewers show the note on demand, and Label at Tag always, in print too.
// With the zero Box, there is only the label.
type Mark struct {
	Page        int
	Box, Tag    Box
	Colour      color.RGBA
	Label, Note string
}

// WriteMarked writes a copy of a file with the markup, in place of any that it had. Marks are annotations, so the
// content of the file's own pages stays as it was. A signed file is copied whole with the changes after it, so that
// the signature still holds for what was signed.
func WriteMarked(w io.Writer, data []byte, markup Markup) error {
	d, err := Open(data, Limits{})
	if err != nil {
		return err
	}
	defer d.Close()
	return d.writeMarked(w, markup)
}

// A marking is the markup of one file.
type marking struct {
	Markup
	// Again is set if the file may have been marked before.
	Again bool
	// Attachments holds new content for attached files, by their indices.
	Attachments map[int][]byte
}

func (m marking) write(w io.Writer, file *source, signed bool, limits Limits) error {
	const doing = "the marking of this PDF"
	if !signed {
		_, err := markFile.onFile(file, doing, limits, w, m)
		return err
	}
	saved := bytes.NewBuffer(make([]byte, 0, file.Size+1<<20))
	if _, err := markFile.onFile(file, doing, limits, saved, m); err != nil {
		return err
	}
	_, err := w.Write(completeIndex(saved.Bytes(), file.Size))
	return err
}

// completeIndex mends the cross-reference stream with which PDFium may end an incremental save. It leaves out the
// stream's type and its end, without which a strict viewer would rebuild the file, and so break the signature.
func completeIndex(saved []byte, original int) []byte {
	at := bytes.LastIndex(saved, []byte("/W[0 4 1]/Index["))
	end := bytes.LastIndex(saved, []byte("endstream\r\nstartxref"))
	if at < original || end < at {
		return saved
	}
	saved = slices.Insert(saved, end+len("endstream"), []byte("\r\nendobj")...)
	return slices.Insert(saved, at, []byte("/Type/XRef")...)
}

var markFile = newTask("mark", func(f *openFile, m marking) (none, error) {
	// What was done to read the file must not reach the copy, nor the marks any later reading.
	if err := f.open(f.info); err != nil {
		return none{}, err
	}
	defer func() { f.file = 0 }()
	e := &editor{openFile: f, fonts: map[bool]references.FPDF_FONT{}}
	pages := f.count("FPDF_GetPageCount", f.file)
	var earlier []earlierPage
	if m.Again {
		earlier = e.removeEarlierMarkup(pages)
	}
	for _, mark := range m.Marks {
		e.addMark(mark)
	}
	e.putPages(m.Pages, earlier, pages)
	for _, i := range slices.Sorted(maps.Keys(m.Attachments)) {
		data := m.Attachments[i]
		f.call("FPDFAttachment_SetFile", f.call("FPDFDoc_GetAttachment", f.file, handle(i)), f.file, f.store(data),
			handle(len(data)))
	}
	save := requests.FPDF_SaveAsCopy{Document: e.reference, FileWriter: f.parent, Flags: requests.SaveFlagNoIncremental}
	if f.isSigned() {
		save.Flags = requests.SaveFlagIncremental
	}
	if try(e, e.FPDF_SaveAsCopy, save); e.err != nil {
		return none{}, fmt.Errorf("the PDF could not be marked: %w", e.err)
	}
	return none{}, nil
})

// An editor keeps its first failure, and does nothing after it.
type editor struct {
	*openFile
	fonts map[bool]references.FPDF_FONT
	err   error
}

func try[In, Out any](e *editor, call func(*In) (*Out, error), request In) (response Out) {
	if e.err == nil {
		var answer *Out
		if answer, e.err = call(&request); e.err == nil {
			return *answer
		}
	}
	return response
}

func (e *editor) page(index int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: e.reference, Index: index}}
}

// toPage maps a page as it is displayed to its own coordinates.
func (e *editor) toPage(index int) matrix {
	own := try(e, e.FPDF_GetPageBoundingBox, requests.FPDF_GetPageBoundingBox{Page: e.page(index)}).Rect
	turns := try(e, e.FPDFPage_GetRotation, requests.FPDFPage_GetRotation{Page: e.page(index)}).PageRotation
	bounds := Box{float64(own.Left), float64(own.Bottom), float64(own.Right), float64(own.Top)}
	return display(bounds, int(turns), e.unit(index)).inverse()
}

func (e *editor) addMark(mark Mark) {
	page, toPage := e.page(mark.Page-1), e.toPage(mark.Page-1)
	if mark.Box != (Box{}) {
		e.highlight(page, toPage.box(mark.Box), mark)
	}
	tag := e.annotate(page, enums.FPDF_ANNOT_SUBTYPE_STAMP, toPage.box(mark.Tag), mark.Note)
	label := Text{Text: mark.Label, Size: 0.75 * mark.Tag.Height(), Bold: true, Colour: color.RGBA{255, 255, 255, 255}}
	label.X, label.Y = mark.Tag.X()-label.Width()/2, mark.Tag.Y()+0.36*label.Size
	objects := []references.FPDF_PAGEOBJECT{e.newFill(Fill{mark.Tag, mark.Colour}, toPage), e.newText(label, toPage)}
	for _, object := range objects {
		try(e, e.FPDFAnnot_AppendObject, requests.FPDFAnnot_AppendObject{Annotation: tag, PageObject: object})
	}
	try(e, e.FPDFPage_CloseAnnot, requests.FPDFPage_CloseAnnot{Annotation: tag})
}

// highlight takes a box in the page's own coordinates.
func (e *editor) highlight(page requests.Page, box Box, mark Mark) {
	const opacity = 70
	c, outline := mark.Colour, 1.4/e.unit(mark.Page-1)
	highlight, r := e.annotate(page, enums.FPDF_ANNOT_SUBTYPE_HIGHLIGHT, box, mark.Note), rectangleOf(box)
	try(e, e.FPDFAnnot_SetColor, requests.FPDFAnnot_SetColor{
		Annotation: highlight, ColorType: enums.FPDFANNOT_COLORTYPE_Color, R: uint(c.R), G: uint(c.G), B: uint(c.B),
		A: opacity,
	})
	try(e, e.FPDFAnnot_AppendAttachmentPoints, requests.FPDFAnnot_AppendAttachmentPoints{
		Annotation: highlight, AttachmentPoints: structs.FPDF_FS_QUADPOINTSF{
			X1: r.Left, Y1: r.Top, X2: r.Right, Y2: r.Top, X3: r.Left, Y3: r.Bottom, X4: r.Right, Y4: r.Bottom,
		},
	})
	// Not every viewer draws a highlight that has no appearance. PDFium defines GS to carry the opacity.
	appearance := fmt.Sprintf("%.3f %.3f %.3f RG %.4[5]f w %[4]s re S /GS gs %.3[1]f %.3[2]f %.3[3]f rg %[4]s re f",
		float64(c.R)/255, float64(c.G)/255, float64(c.B)/255,
		fmt.Sprintf("%.2f %.2f %.2f %.2f", box.Left, box.Top, box.Width(), box.Height()), outline)
	try(e, e.FPDFAnnot_SetAP, requests.FPDFAnnot_SetAP{Annotation: highlight, Value: &appearance})
	try(e, e.FPDFPage_CloseAnnot, requests.FPDFPage_CloseAnnot{Annotation: highlight})
}

// annotate takes a box in the page's own coordinates.
func (e *editor) annotate(
	page requests.Page, kind enums.FPDF_ANNOTATION_SUBTYPE, box Box, note string,
) references.FPDF_ANNOTATION {
	a := try(e, e.FPDFPage_CreateAnnot, requests.FPDFPage_CreateAnnot{Page: page, Subtype: kind}).Annotation
	try(e, e.FPDFAnnot_SetRect, requests.FPDFAnnot_SetRect{Annotation: a, Rect: rectangleOf(box)})
	try(e, e.FPDFAnnot_SetFlags, requests.FPDFAnnot_SetFlags{Annotation: a, Flags: enums.FPDF_ANNOT_FLAG_PRINT})
	for _, entry := range [][2]string{{"T", Author}, {"Contents", note}, {checksumKey, noteChecksum(note)}} {
		try(e, e.FPDFAnnot_SetStringValue, requests.FPDFAnnot_SetStringValue{
			Annotation: a, Key: entry[0], Value: entry[1],
		})
	}
	return a
}

// rectangleOf takes a box in the page's own coordinates, which run upward.
func rectangleOf(b Box) structs.FPDF_FS_RECTF {
	return structs.FPDF_FS_RECTF{
		Left: float32(b.Left), Bottom: float32(b.Top), Right: float32(b.Right), Top: float32(b.Bottom),
	}
}
