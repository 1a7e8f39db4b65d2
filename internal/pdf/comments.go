package pdf

import (
	"math"
	"slices"
	"strings"
)

// A comment is text that only an annotation gives: lettering that AutoCAD has drawn as strokes, or a typed note that
// has no appearance.
type comment struct {
	Word
	typed, hidden bool
}

func (d *drawing) addComment(annotation handle) *comment {
	word := Word{Text: strings.Join(strings.Fields(d.entry(annotation, "Contents")), " "), Box: d.boxOf(annotation)}
	if len(word.Text) > 3 && word.Box.Height() > word.Box.Width() {
		word.Turn, word.Angle = 3, -math.Pi/2
	}
	word.Size = word.Turn.Upright(word.Box).Height()
	c := &comment{Word: word, hidden: word.Text == "" || !(word.Size > 0) || !d.bounds.Holds(word.Box)}
	d.comments = append(d.comments, c)
	return c
}

// letteredCharacters divides each of AutoCAD's comments evenly among its letters, and finds the strokes that draw
// them, so that they can be confirmed as text is.
func (d *drawing) letteredCharacters() (characters []character) {
	var boxes []*object
	for _, c := range d.comments {
		if !c.hidden && !c.typed {
			boxes = append(boxes, &object{kind: textObject, bounds: c.Box, comment: c, size: c.Size, turn: c.Turn})
		}
	}
	if boxes == nil {
		return nil
	}
	within := map[*object][]*object{}
	paths := filter(d.objects, func(o *object) bool { return o.kind == pathObject })
	eachOverlap(slices.Concat(boxes, paths), func(o *object) Box { return o.bounds }, func(box, path *object) {
		if box.comment == nil {
			box, path = path, box
		}
		if room := box.bounds.Grow(box.size/2, box.size/2); box.comment != nil && path.comment == nil &&
			box.bounds.Holds(path.bounds) && room.Union(path.bounds) == room && d.isDark(path.handle) {
			within[box] = append(within[box], path)
		}
	})
	for _, o := range boxes {
		for _, stroke := range longestRun(within[o]) {
			stroke.lettering, o.order = true, stroke.order
		}
		text, whole := []rune(o.comment.Text), o.turn.Upright(o.bounds)
		for i, r := range text {
			box, width := whole, whole.Width()/float64(len(text))
			box.Left, box.Right = whole.Left+float64(i)*width, whole.Left+float64(i+1)*width
			characters = append(characters, character{rune: r, object: o, box: o.turn.Back(box), ink: o.turn.Back(box)})
		}
	}
	return characters
}

func (d *drawing) isDark(path handle) bool {
	d.call("FPDFPath_GetDrawMode", path, d.out, d.out+4)
	getter := "FPDFPageObj_GetFillColor"
	if stroked := d.integer(1) != 0; stroked {
		getter = "FPDFPageObj_GetStrokeColor"
	}
	light, _ := d.colour(getter, path)
	return light < 0.95
}

// longestRun gives the most objects that were painted one after another. The rest were added to them.
func longestRun(objects []*object) (longest []*object) {
	const mostBetween = 4
	slices.SortFunc(objects, func(a, b *object) int { return a.order - b.order })
	for start, end := 0, 1; end <= len(objects); end++ {
		if end == len(objects) || objects[end].order-objects[end-1].order > mostBetween {
			if end-start > len(longest) {
				longest = objects[start:end]
			}
			start = end
		}
	}
	return longest
}

// judge takes a comment whole or not at all, since the place of each of its letters is only roughly known.
func (c *comment) judge(characters []character, seen Word) {
	c.hidden = !slices.ContainsFunc(characters, func(c character) bool { return !c.hidden && !c.blank })
	partly := slices.ContainsFunc(characters, func(c character) bool { return c.hidden })
	c.Skimmed = seen.Skimmed
	c.Lined, c.Obscured, c.UnderColour = seen.Lined, seen.Obscured || partly, seen.UnderColour && !partly
}
