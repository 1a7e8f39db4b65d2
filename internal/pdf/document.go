package pdf

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"time"
)

// Limits bound what one file may cost. A zero field takes its default.
type Limits struct {
	// Pages defaults to 2,000.
	Pages int
	// PageTime is the longest that opening the file, or any one page, may take. It defaults to a minute.
	PageTime time.Duration
	// Time is the longest that the reading of all its pages may take. It defaults to five minutes.
	Time time.Duration
	// Skip, if set, picks pages that Skim leaves blank without parsing them.
	Skip func(page int) bool
}

func (l Limits) orDefaults() Limits {
	return Limits{cmp.Or(l.Pages, 2000), cmp.Or(l.PageTime, time.Minute), cmp.Or(l.Time, 5*time.Minute), l.Skip}
}

// The reasons for which a file cannot be opened.
var (
	ErrPassword = errors.New("this PDF is encrypted and needs a password; ask for a copy that opens without one")
	ErrSecurity = errors.New("this PDF is encrypted for certain readers only; ask for a copy that is not protected")
	ErrDamaged  = errors.New("this PDF is damaged or cut short, and cannot be opened; ask for it to be sent again")
)

const sendLess = "; print the bracing pages alone to a new PDF, and check that"

// Is reports whether data is a PDF. Mail and web servers may leave a few lines before its header.
func Is(data []byte) bool {
	head := data[:min(len(data), 1024)]
	return bytes.HasPrefix(head, []byte("%PDF")) ||
		bytes.Contains(head, []byte("%PDF-")) && bytes.Contains(data, []byte("endobj"))
}

// Document is an open file. Its methods are safe for concurrent use.
type Document struct {
	limits      Limits
	file        *source
	pages       int
	signed      bool
	attachments []Attachment
}

// Open opens a file, starting a worker if need be. The caller must close it, and must not change the data meanwhile.
func Open(data []byte, limits Limits) (*Document, error) {
	d := &Document{limits: limits.orDefaults(), file: newSource(data)}
	found, err := describe(d.file, d.limits)
	if d.pages, d.signed, d.attachments = found.Pages, found.Signed, found.Attachments; err == nil && d.isPortfolio() {
		err = d.openAttachments()
	}
	if err == nil && d.pages > d.limits.Pages {
		err = fmt.Errorf("this PDF has %d pages, and the limit is %d%s", d.pages, d.limits.Pages, sendLess)
	}
	if err != nil {
		d.Close()
		return nil, err
	}
	return d, nil
}

// A description is what is known of a file before any page is parsed.
type description struct {
	Pages       int
	Signed      bool
	Attachments []Attachment
}

func describe(file *source, limits Limits) (description, error) {
	return describeFile.onFile(file, "the opening of this PDF", limits, nil, none{})
}

var describeFile = newTask("describe", func(f *openFile, _ none) (d description, err error) {
	// To flatten a page takes its signatures out.
	if len(f.altered) > 0 {
		if err := f.open(f.info); err != nil {
			return d, err
		}
	}
	if d.Pages, d.Signed = f.count("FPDF_GetPageCount", f.file), f.isSigned(); d.Pages <= 0 {
		return d, ErrDamaged
	}
	for i := range f.count("FPDFDoc_GetAttachmentCount", f.file) {
		name := f.string("FPDFAttachment_GetName", f.call("FPDFDoc_GetAttachment", f.file, handle(i)))
		d.Attachments = append(d.Attachments, Attachment{Name: name})
	}
	return d, nil
})

// isSigned tells a signature from an empty place for one.
func (f *openFile) isSigned() bool {
	for i := range f.count("FPDF_GetSignatureCount", f.file) {
		if f.is("FPDFSignatureObj_GetContents", f.call("FPDF_GetSignatureObject", f.file, handle(i)), 0, 0) {
			return true
		}
	}
	return false
}

// Close frees the workers that have the file open.
func (d *Document) Close() {
	workers.forget(d.file)
	for _, a := range d.attachments {
		if a.file != nil {
			workers.forget(a.file)
		}
	}
}

// Pages gives the number of pages.
func (d *Document) Pages() int { return d.pages }

// Signed reports whether the file has a digital signature. The signature is not verified.
func (d *Document) Signed() bool { return d.signed }

// Size gives a page's width and height. It does not parse the page.
func (d *Document) Size(page int) (width, height float64, err error) {
	bounds, err := measurePage.onPage(d, page, none{})
	return bounds.Right, bounds.Bottom, err
}

var measurePage = register("measure", func(f *openFile, r request, _ none) (Box, error) {
	unit := f.unit(r.Page - 1)
	if !f.is("FPDF_GetPageSizeByIndexF", f.file, handle(r.Page-1), f.out) {
		return Box{}, errDamagedPage
	}
	return Box{Right: f.float(0) * unit, Bottom: f.float(1) * unit}, nil
})

// Text gives a page's text, in the order in which it is drawn, whether or not it can be seen.
func (d *Document) Text(page int) (string, error) { return readText.onPage(d, page, none{}) }

var readText = newPageTask("text", func(p *openPage, _ none) (string, error) {
	layer := p.call("FPDFText_LoadPage", p.page)
	defer p.call("FPDFText_ClosePage", layer)
	return string(p.text(layer)), nil
})
