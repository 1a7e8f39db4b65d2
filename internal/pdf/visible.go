package pdf

import (
	"image"
	"slices"
)

// keepVisible gives the page the words that a person would see. A text layer also holds those that are white,
// painted over or on a hidden layer, and a brace that has been blanked out must not be counted.
// Drawing the page settles it, and is done only if some word is in doubt.
func (d *drawing) keepVisible(words []Word) {
	var picture *image.RGBA
	var scale float64
	for _, word := range words {
		object := d.texts[word.object]
		if object.invisible {
			d.content.Recognised = append(d.content.Recognised, word)
			continue
		}
		over := d.coverOf(word, object.order)
		if over != nil || object.doubtful {
			if picture == nil {
				picture, scale = d.render(d.bounds, 1.5)
			}
			if isBlank(picture, scale, word) || over != nil && d.isRetyped(word, over, words) {
				continue
			}
		}
		d.content.Words = append(d.content.Words, word)
	}
}

// coverOf finds what was last painted over a word. It may yet prove to be clear, or clipped.
func (d *drawing) coverOf(word Word, order int) *cover {
	for i := len(d.covers) - 1; i >= 0 && d.covers[i].order > order; i-- {
		if d.covers[i].Holds(word.Box) {
			return &d.covers[i]
		}
	}
	return nil
}

// isRetyped reports whether the ink where a covered word stands is that of another, typed on the cover.
func (d *drawing) isRetyped(word Word, over *cover, words []Word) bool {
	return slices.ContainsFunc(words, func(other Word) bool {
		return other.Box.OverlapX(word.Box) > 0 && other.Box.OverlapY(word.Box) > word.Size/3 &&
			other.Turn == word.Turn && other.Size < 2*word.Size && d.texts[other.object].order > over.order
	})
}

func isBlank(picture *image.RGBA, scale float64, word Word) bool {
	const leastContrast = 24
	// The margin keeps out a cell's borders.
	box := word.Turn.Back(word.Turn.Upright(word.Box).Grow(0, -word.Size/10))
	dots := image.Rect(int(box.Left*scale), int(box.Top*scale), int(box.Right*scale)+1, int(box.Bottom*scale)+1)
	dots = dots.Intersect(picture.Rect)
	darkest, lightest := 3*255, 0
	for y := dots.Min.Y; y < dots.Max.Y; y++ {
		for x := dots.Min.X; x < dots.Max.X; x++ {
			dot := picture.RGBAAt(x, y)
			light := int(dot.R) + int(dot.G) + int(dot.B)
			darkest, lightest = min(darkest, light), max(lightest, light)
		}
	}
	return lightest-darkest < leastContrast
}
