package pdf

import (
	"bytes"
	"image"
)

// invisible is the mode of text that is not painted at all.
const invisible = 3

// keepVisible gives the page the words that a person would see. A text layer also holds those that are white, clipped
// away, painted over or on a hidden layer, and a brace that has been blanked out must not be counted.
func (d *drawing) keepVisible(words []Word) {
	// The covered are tried apart from the rest, which may be what was typed on their covers.
	var covered, doubtful []*Word
	unseen := map[*Word]bool{}
	for i := range words {
		switch word, object := &words[i], d.texts[words[i].object]; {
		case object.invisible:
		case d.coverOf(*word) != nil:
			covered = append(covered, word)
		case object.doubtful || !object.clip.Holds(word.Box):
			doubtful = append(doubtful, word)
		}
	}
	d.findUnseen(covered, unseen)
	d.findUnseen(doubtful, unseen)
	for i, word := range words {
		word.Coloured = d.texts[word.object].coloured
		over := d.coverOf(word)
		// Character recognition puts its text either invisibly on a scan, or beneath it.
		switch beneathScan := over != nil && over.picture && over.Area() > d.bounds.Area()/3; {
		case d.texts[word.object].invisible || unseen[&words[i]] && beneathScan:
			d.content.Recognised = append(d.content.Recognised, word)
		case !unseen[&words[i]]:
			d.content.Words = append(d.content.Words, word)
		}
	}
}

// coverOf finds what was last painted over a word. It may yet prove to be clear.
func (d *drawing) coverOf(word Word) *cover {
	order := d.texts[word.object].order
	for i := len(d.covers) - 1; i >= 0 && d.covers[i].order > order; i-- {
		if d.covers[i].Holds(word.Box) {
			return &d.covers[i]
		}
	}
	return nil
}

// findUnseen draws the page with the words and without them. A word that makes no difference cannot be seen.
func (d *drawing) findUnseen(words []*Word, unseen map[*Word]bool) {
	if len(words) == 0 {
		return
	}
	var part Box
	for _, word := range words {
		part = part.Union(word.Box)
	}
	part = part.Within(d.bounds)
	with, scale := d.render(part, 1)
	modes := map[handle]handle{}
	for _, word := range words {
		if _, done := modes[word.object]; !done {
			modes[word.object] = d.call("FPDFTextObj_GetTextRenderMode", word.object)
			d.call("FPDFTextObj_SetTextRenderMode", word.object, invisible)
		}
	}
	without, _ := d.render(part, 1)
	for object, mode := range modes {
		d.call("FPDFTextObj_SetTextRenderMode", object, mode)
	}
	for _, word := range words {
		// The margin keeps out the tails of the lines above and below.
		box := word.Turn.Back(word.Turn.Upright(word.Box).Grow(0, -word.Size/10))
		box = matrix{scale, 0, 0, scale, -part.Left * scale, -part.Top * scale}.box(box)
		dots := image.Rect(int(box.Left), int(box.Top), int(box.Right)+1, int(box.Bottom)+1)
		unseen[word] = areAlike(with, without, dots)
	}
}

func areAlike(a, b *image.RGBA, dots image.Rectangle) bool {
	dots = dots.Intersect(a.Rect)
	for y := dots.Min.Y; y < dots.Max.Y; y++ {
		from, to := a.PixOffset(dots.Min.X, y), a.PixOffset(dots.Max.X, y)
		if !bytes.Equal(a.Pix[from:to], b.Pix[from:to]) {
			return false
		}
	}
	return true
}

// clipOf gives the bounds within which an object is painted.
func (d *drawing) clipOf(object handle, toPage matrix) Box {
	const mostPoints = 12 // more make a shape, which is taken to hide nothing
	bounds, clip := d.bounds, d.call("FPDFPageObj_GetClipPath", object)
	for i := range d.count("FPDFClipPath_CountPaths", clip) {
		// Objects share their clipping paths, so the first point tells one from another.
		first := d.call("FPDFClipPath_GetPathSegment", clip, handle(i), 0)
		box, known := d.clips[first]
		if !known {
			var outline figure
			points := d.count("FPDFClipPath_CountPathSegments", clip, handle(i))
			for n := range min(points, mostPoints) {
				segment := d.call("FPDFClipPath_GetPathSegment", clip, handle(i), handle(n))
				outline = append(outline, d.pointOf(segment, toPage))
			}
			if box, _ = outline.bounds(); points > mostPoints {
				box = d.bounds
			}
			d.clips[first] = box
		}
		bounds = bounds.Within(box)
	}
	return bounds
}
