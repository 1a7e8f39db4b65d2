package job

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"maps"
	"path"
	"slices"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/ingest"
	"bracecheck/internal/pdf"
	"bracecheck/reports"
)

// A PDF is a plan's own file, or another of its application's. Mark is what an answer's mark calls it.
type PDF struct {
	ingest.Input
	Mark string
}

func (c *check) pdfsOf(plan Plan) (pdfs []PDF) {
	if plan.File.IsPDF() {
		pdfs = []PDF{{Input: plan.Input}}
	}
	if plan.Entry.Whole == nil {
		return pdfs
	}
	for _, file := range plan.Entry.Whole.Files {
		at := slices.IndexFunc(c.inputs, func(input ingest.Input) bool { return input.Name == file.File })
		if at >= 0 && isPDF(file.File) && file.File != plan.Input.Name && file.Part != ingest.PartSuperseded {
			pdfs = append(pdfs, PDF{c.inputs[at], answers.Short(file.SHA256)})
		}
	}
	return pdfs
}

// Open opens the PDF. The caller must close it.
func (p PDF) Open() (*pdf.Document, error) {
	data, err := p.Load()
	if err != nil {
		return nil, err
	}
	return pdf.Open(data, pdf.Limits{})
}

// drawings shows where answers were measured, a page to a picture. The answers stand without their pictures,
// so a page that cannot be drawn is left out.
func drawings(pdfs []PDF, given []answers.Answer) (pictures []reports.Drawing) {
	for _, file := range pdfs {
		byPage, scales := map[int][]reports.Mark{}, map[int]string{}
		for _, answer := range given {
			if at := answer.Mark; at.Page > 0 && at.File == file.Mark && len(answer.Keys) > 0 {
				label := answer.Keys[len(answer.Keys)-1].Name + ": " + answer.Value + " m"
				byPage[at.Page] = append(byPage[at.Page], reports.Mark{Label: label, X: at.X, Y: at.Y})
				scales[at.Page] = at.AtScale()
			}
		}
		for _, page := range slices.Sorted(maps.Keys(byPage)) {
			const dots = 1500
			if drawing, err := file.Draw(page, dots); err == nil {
				drawing.Caption = fmt.Sprintf("Positions as measured on page %d of %s%s.",
					page, path.Base(file.Name), scales[page])
				drawing.Marks = byPage[page]
				pictures = append(pictures, drawing)
			}
		}
	}
	return pictures
}

// Draw gives a page in greys, with so many dots along its longer side.
func (p PDF) Draw(page, dots int) (drawing reports.Drawing, err error) {
	const pointsPerInch = 72
	document, err := p.Open()
	if err != nil {
		return drawing, err
	}
	defer document.Close()
	if drawing.Width, drawing.Height, err = document.Size(page); err != nil {
		return drawing, err
	}
	picture, err := document.Render(page, pdf.Box{}, float64(dots)*pointsPerInch/max(drawing.Width, drawing.Height, 1))
	if err != nil {
		return drawing, err
	}
	grey := image.NewGray(picture.Bounds())
	draw.Draw(grey, grey.Rect, picture, grey.Rect.Min, draw.Src)
	var encoded bytes.Buffer
	err = png.Encode(&encoded, grey)
	drawing.PNG = encoded.Bytes()
	return drawing, err
}
