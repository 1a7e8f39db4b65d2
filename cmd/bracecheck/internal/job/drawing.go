package job

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"maps"
	"slices"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/ingest"
	"bracecheck/internal/pdf"
	"bracecheck/reports"
)

// drawings shows where answers were measured, a page to a picture. The answers stand without their pictures,
// so a page that cannot be drawn is left out.
func drawings(file *ingest.File, given []answers.Answer) (pictures []reports.Drawing) {
	byPage, scales := map[int][]reports.Mark{}, map[int]string{}
	for _, answer := range given {
		if at := answer.Mark; at.Page > 0 && len(answer.Keys) > 0 {
			label := answer.Keys[len(answer.Keys)-1].Name + ": " + answer.Value + " m"
			byPage[at.Page] = append(byPage[at.Page], reports.Mark{Label: label, X: at.X, Y: at.Y})
			scales[at.Page] = at.AtScale()
		}
	}
	if len(byPage) == 0 {
		return nil
	}
	document, err := pdf.Open(file.Data, pdf.Limits{})
	if err != nil {
		return nil
	}
	defer document.Close()
	for _, page := range slices.Sorted(maps.Keys(byPage)) {
		const dots = 1500
		if drawing, err := DrawPage(document, page, dots); err == nil {
			drawing.Caption = fmt.Sprintf("Positions as measured on page %d%s.", page, scales[page])
			drawing.Marks = byPage[page]
			pictures = append(pictures, drawing)
		}
	}
	return pictures
}

// DrawPage gives a page in greys, with so many dots along its longer side.
func DrawPage(document *pdf.Document, page, dots int) (drawing reports.Drawing, err error) {
	const pointsPerInch = 72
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
