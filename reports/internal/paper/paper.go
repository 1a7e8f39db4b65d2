// Package paper sets documents on A4 pages, as PDF: a title block, headings, paragraphs and ruled tables.
// The same content always gives the same bytes. Measures are in points, from the top left of the page.
package paper

import (
	"image/color"
	"io"
	"strconv"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"bracecheck/internal/pdf"
)

const (
	pageWidth, pageHeight = 595.28, 841.89
	margin                = 36.0
	// Width is the room between the margins.
	Width = pageWidth - 2*margin
	// bottom leaves room for the foot of the page.
	bottom = pageHeight - margin - 8
	// leading is the height of a line, as a multiple of the size of its letters.
	leading = 1.32
)

// The colours. Red, Amber, Blue and Green are dark enough to carry white lettering.
var (
	Black = color.RGBA{20, 20, 24, 255}
	Grey  = color.RGBA{96, 100, 108, 255}
	Pale  = color.RGBA{237, 241, 245, 255}
	White = color.RGBA{255, 255, 255, 255}
	Red   = color.RGBA{192, 28, 40, 255}
	Amber = color.RGBA{176, 104, 0, 255}
	Blue  = color.RGBA{28, 92, 168, 255}
	Green = color.RGBA{24, 122, 60, 255}
)

// Style is how some text is set.
type Style struct {
	Size   float64
	Bold   bool
	Colour color.RGBA
}

// The usual styles.
var (
	Body   = Style{Size: 10, Colour: Black}
	Strong = Style{Size: 10, Colour: Black, Bold: true}
	Small  = Style{Size: 8, Colour: Grey}
)

// Frame is what stands on every page of a document.
type Frame struct {
	// Title heads the first page. Head, such as the job's name, stands with it at the top of the others.
	Title, Head string
	// Warning, if any, is printed in a red band at the top of every page.
	Warning string
	// Foot stands beside the number of the page.
	Foot string
	// Date is recorded as the day on which the file was made. It may be zero.
	Date time.Time
	// HoldsPlan marks a document that can be checked in its turn. Only its cells that are Given are then read; all the
	// rest is tagged as worked out.
	HoldsPlan bool
}

// A Document is a PDF that is being set, from the top of its first page downward.
type Document struct {
	pdf   *fpdf.Fpdf
	frame Frame
	// y is the top of whatever comes next.
	y float64
	// heading waits to be set until it is known how much must follow it on the same page.
	heading string
}

// New starts a document, and sets its title.
func New(frame Frame) *Document {
	d := &Document{pdf: fpdf.New("P", "pt", "A4", ""), frame: frame}
	if frame.Date.IsZero() {
		frame.Date = time.Unix(0, 0) // left alone, the library would record the present moment
	}
	d.pdf.SetCreationDate(frame.Date.UTC())
	d.pdf.SetModificationDate(frame.Date.UTC())
	d.pdf.SetCatalogSort(true)
	d.pdf.SetAutoPageBreak(false, 0)
	d.pdf.SetTitle(printable(frame.Title), true)
	d.addFonts()
	d.NewPage()
	d.Paragraph(Style{Size: 16, Bold: true, Colour: Black}, frame.Title)
	return d
}

// NewPage goes on to the top of another page.
func (d *Document) NewPage() {
	if d.pdf.AddPage(); d.frame.HoldsPlan {
		d.startWorkedOut()
		d.fill(White, 0, 0, 1, 1) // a reader looks for the tag on the first thing that is drawn
	}
	if d.y = margin; d.pdf.PageNo() > 1 {
		head := d.frame.Title
		if d.frame.Head != "" {
			head += ": " + d.frame.Head
		}
		d.put(Small, margin, margin-10, wrap(Small, head, Width)[0])
	}
	if d.frame.Warning == "" {
		return
	}
	style := Style{Size: 10, Bold: true, Colour: White}
	lines := wrap(style, d.frame.Warning, Width-16)
	height := float64(len(lines))*style.Size*leading + 8
	d.fill(Red, margin, d.y, Width, height)
	d.putLines(style, margin+8, d.y+4, lines)
	d.y += height + 8
}

// Keep starts a new page unless this one has so much room left.
func (d *Document) Keep(height float64) {
	const headingHeight, gap = 44, 8 // with room for a second line
	heading := d.heading
	if d.heading = ""; heading != "" {
		height += headingHeight
	}
	if height > 0 && d.y+height > bottom {
		d.NewPage()
	}
	if heading != "" {
		d.Space(gap)
		d.Paragraph(Style{Size: 11.5, Bold: true, Colour: Black}, heading)
	}
}

// Space leaves a gap.
func (d *Document) Space(height float64) { d.y += height }

// Heading starts a section. It is never left alone at the foot of a page.
func (d *Document) Heading(text string) {
	d.Keep(0)
	d.heading = text
}

// Paragraph sets text across the page. Blank text takes no room.
func (d *Document) Paragraph(style Style, text string) { d.paragraph(style, 0, text) }

// indent is the room for the number of an item.
const indent = 24

// Item sets the first paragraph of a list's item, after its number or bullet.
func (d *Document) Item(label string, style Style, text string) {
	d.Keep(3 * style.Size * leading)
	d.put(style, margin, d.y+style.Size, label)
	d.paragraph(style, indent, text)
}

// Indented sets a further paragraph of a list's item.
func (d *Document) Indented(style Style, text string) { d.paragraph(style, indent, text) }

func (d *Document) paragraph(style Style, inset float64, text string) {
	if text == "" {
		return
	}
	for _, line := range wrap(style, text, Width-inset) {
		d.Keep(style.Size * leading)
		d.put(style, margin+inset, d.y+style.Size, line)
		d.y += style.Size * leading
	}
	d.y += style.Size * 0.35
}

// Write numbers the pages and writes the file. Nothing can be added afterwards.
func (d *Document) Write(w io.Writer) error {
	const baseline = pageHeight - margin + 12
	d.Keep(0)
	pages := d.pdf.PageCount()
	for page := 1; page <= pages; page++ {
		d.pdf.SetPage(page)
		number := "Page " + strconv.Itoa(page) + " of " + strconv.Itoa(pages)
		d.putLines(Small, margin, baseline-Small.Size, wrap(Small, d.frame.Foot, Width-70))
		d.put(Small, margin+Width-Small.Width(number), baseline, number)
		d.endWorkedOut()
	}
	return d.pdf.Output(w)
}

func (d *Document) startWorkedOut() {
	if d.frame.HoldsPlan {
		d.pdf.RawWriteStr("/" + pdf.WorkedOut + " BMC")
	}
}

func (d *Document) endWorkedOut() {
	if d.frame.HoldsPlan {
		d.pdf.RawWriteStr("EMC")
	}
}

func (d *Document) fill(colour color.RGBA, x, y, width, height float64) {
	d.pdf.SetFillColor(int(colour.R), int(colour.G), int(colour.B))
	d.pdf.Rect(x, y, width, height, "F")
}
