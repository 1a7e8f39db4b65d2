package marked

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
	"math"
	"strconv"

	"bracecheck/engine"
	"bracecheck/ingest"
	"bracecheck/internal/pdf"
	"bracecheck/reports/internal/digest"
	"bracecheck/reports/internal/words"
)

// addDifferences marks what a file's drawings say that a calculation does not.
func (m *marker) addDifferences(a *digest.Application, file string) {
	for _, d := range a.Differences {
		if at := d.Drawing.At; at.File == file && len(m.marks) < mostMarks {
			mark := pdf.Mark{Page: at.Place.Page, Box: boxOf(at.Place).Grow(3, 3), Colour: colourOf(d.Status),
				Label: d.Label}
			mark.Note, mark.Tag = d.Label+". "+d.Message, m.place(mark, false)
			m.marks = append(m.marks, mark)
		}
	}
}

// WriteDrawings writes an application's drawings with each difference highlighted, and listed on a page at the end.
func WriteDrawings(w io.Writer, drawings *ingest.Document, a *digest.Application) error {
	m, list := &marker{tagger: tagger{pages: map[int]*inkMap{}}}, &pages{}
	if m.document, _ = pdf.Open(drawings.PDF, pdf.Limits{}); m.document != nil { // the marking reports any fault
		defer m.document.Close()
	}
	m.addDifferences(a, drawings.Name)
	list.title = pdf.AddedTitle + words.Verdict(a.Verdict) + ", " + a.Name
	list.turn()
	list.banner(a.Verdict)
	for _, sentence := range a.Drawing {
		list.write(body, 0, sentence)
	}
	var items []item
	for _, d := range a.Differences {
		if d.Drawing.File == drawings.Name {
			items = append(items, item{label: d.Label, colour: colourOf(d.Status),
				remarks: []remark{{text: d.Message, pages: []int{d.Drawing.Page}}}})
		}
	}
	list.writeItems("Where the drawings differ from the calculation", items)
	return pdf.WriteMarked(w, drawings.PDF, pdf.Markup{Marks: m.marks, Pages: list.finish()})
}

// Illustrate gives an application its pictures: both places of each difference, and each plan that was measured.
// A report is whole without them, so one that cannot be drawn is left out.
func Illustrate(report *engine.ApplicationReport, a *digest.Application) {
	const mostIllustrated = 24
	documents, files := map[string]*ingest.Document{}, map[string]*pdf.Document{}
	for _, d := range report.Documents {
		documents[d.Name] = d
	}
	open := func(name string) *pdf.Document {
		if _, tried := files[name]; !tried {
			files[name], _ = pdf.Open(documents[name].PDF, pdf.Limits{})
		}
		return files[name]
	}
	for i := range a.Differences[:min(len(a.Differences), mostIllustrated)] {
		calculation, drawing := &a.Differences[i].Calculation, &a.Differences[i].Drawing
		const around = 55 // points: enough of a plan to know the room
		box := boxOf(drawing.At.Place)
		drawing.Picture, _ = cut(open(drawing.File), drawing.Page, box.Grow(2*around, around), 700, func(p picture) {
			p.outline(box.Grow(3, 3))
		})
		switch source := documents[calculation.File]; {
		case calculation.Page > 0:
			part := boxOf(source.File.Surroundings(calculation.At.Cell)).Grow(7, 4)
			calculation.Picture, _ = cut(open(calculation.File), calculation.Page, part, 900, func(p picture) {
				p.outline(boxOf(calculation.At.Place).Grow(3, 2))
			})
		case calculation.Cell != nil:
			for cell, text := range source.File.Cells() {
				if at := calculation.At.Cell; cell.Sheet == at.Sheet && cell.Row == at.Row {
					calculation.Row = append(calculation.Row, text)
				}
			}
		}
	}
	for i := range a.Measured {
		illustrateLines(open(a.Measured[i].File), &a.Measured[i])
	}
	for _, file := range files {
		if file != nil {
			file.Close()
		}
	}
}

func illustrateLines(file *pdf.Document, m *digest.Measured) {
	encoded, part := cut(file, m.Page, boxOf(m.At.Place).Grow(70, 45), 1500, func(p picture) {
		for _, line := range m.Lines {
			p.line(line.Ends[0], line.Ends[1], line.Ends[2], line.Ends[3])
		}
	})
	m.Picture = digest.Drawing{Caption: m.Caption(), PNG: encoded, Width: part.Width(), Height: part.Height()}
	for _, line := range m.Lines {
		label := line.Path[len(line.Path)-1]
		if m.Doubt == "" {
			label += ": " + strconv.FormatFloat(line.Position, 'f', -1, 64) + " m"
		}
		m.Picture.Marks = append(m.Picture.Marks,
			digest.Mark{Label: label, X: line.Ends[2] - part.Left, Y: line.Ends[3] - part.Top})
	}
}

// A picture is part of a page, on which something is being pointed out.
type picture struct {
	*image.RGBA
	part  pdf.Box
	scale float64
}

var pointer = image.NewUniform(color.RGBA{194, 24, 91, 255})

func (p picture) line(x0, y0, x1, y1 float64) {
	steps := math.Ceil(math.Hypot(x1-x0, y1-y0)*p.scale) + 1
	for step := 0.0; step <= steps; step++ {
		x, y := int((x0+(x1-x0)*step/steps-p.part.Left)*p.scale), int((y0+(y1-y0)*step/steps-p.part.Top)*p.scale)
		draw.Draw(p.RGBA, image.Rect(x-1, y-1, x+2, y+2), pointer, image.Point{}, draw.Src)
	}
}

func (p picture) outline(b pdf.Box) {
	p.line(b.Left, b.Top, b.Right, b.Top)
	p.line(b.Left, b.Bottom, b.Right, b.Bottom)
	p.line(b.Left, b.Top, b.Left, b.Bottom)
	p.line(b.Right, b.Top, b.Right, b.Bottom)
}

// cut gives a PNG of part of a page in greys, with what is pointed out in colour, and the part that it shows.
func cut(file *pdf.Document, page int, part pdf.Box, mostDots float64, point func(picture)) ([]byte, pdf.Box) {
	const finest, shades = 3, 15
	if file == nil {
		return nil, part
	}
	width, height, _ := file.Size(page) // a page that has no size cannot be drawn either
	part = part.Within(pdf.Box{Right: width, Bottom: height})
	scale := min(finest, mostDots/max(part.Width(), part.Height(), 1))
	drawn, err := file.Render(page, part, 72*scale)
	if err != nil {
		return nil, part
	}
	point(picture{drawn, part, scale})
	palette := color.Palette{shades: pointer.C}
	for i := range shades {
		palette[i] = color.Gray{Y: uint8(i * 255 / (shades - 1))}
	}
	reduced := image.NewPaletted(drawn.Rect, palette)
	for i := range reduced.Pix {
		c := drawn.RGBAAt(i%reduced.Stride, i/reduced.Stride)
		if reduced.Pix[i] = uint8((3*int(c.R) + 6*int(c.G) + int(c.B)) * shades / 2551); c == pointer.C {
			reduced.Pix[i] = shades
		}
	}
	var encoded bytes.Buffer
	if png.Encode(&encoded, reduced) != nil {
		return nil, part
	}
	return encoded.Bytes(), part
}
