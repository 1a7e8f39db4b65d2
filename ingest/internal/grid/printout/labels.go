package printout

import (
	"slices"
	"unicode"

	"bracecheck/internal/pdf"
)

// joinWrappedLabels makes one phrase of a label or a total's caption that takes several lines, on its value's line.
func (v *view) joinWrappedLabels() {
	boxes := map[*phrase]pdf.Box{}
	for _, p := range v.phrases {
		if p.taken || p.figure || p.Product || p.struck != "" {
			continue
		}
		label, y := v.wrappedLabel(p)
		if len(label.phrases) == 0 {
			continue
		}
		text := label.text()
		p.text, p.whole, p.Sense, p.pair = text, text, v.words.sense(text), Sense{}
		boxes[p] = pdf.Box{Left: label.Left, Top: y - p.size/2, Right: label.Right, Bottom: y + p.size/2}
		for _, part := range label.phrases[1:] {
			p.place.Box, part.taken = p.place.Box.Union(part.place.Box), true
		}
	}
	// They are moved last, since searching depends on their order.
	for p, box := range boxes {
		p.Box = box
	}
	slices.SortStableFunc(v.phrases, byY)
}

// wrappedLabel gives the most lines from a phrase down that make a label, and the height of the row that it is on.
func (v *view) wrappedLabel(first *phrase) (label stack, y float64) {
	const mostLines = 4
	longer := stack{first.Box, []*phrase{first}}
	for last := first; len(longer.phrases) < mostLines && len(longer.text()) < longestLabel; {
		if last = v.beneath(last); last == nil || last.figure {
			break
		}
		// After what is complete in itself, a capital starts something new.
		complete := isTitle(first) || len(label.phrases) > 0 ||
			(first.Known || first.Total) &&
				v.valueBeside(stack{first.Box, []*phrase{first}}) != nil
		if complete && !unicode.IsLower(rune(last.whole[0])) {
			break
		}
		longer.add(last)
		sense := v.words.sense(longer.text())
		isLabel := sense.Total || sense.Known && !sense.Key
		if !isLabel && sense.Title == 0 {
			continue
		}
		if value := v.valueBeside(longer); isLabel && value != nil {
			label, y = stack{longer.Box, slices.Clone(longer.phrases)}, value.Y()
		} else if v.isRuledRound(longer.Box, first.size) {
			label, y = stack{longer.Box, slices.Clone(longer.phrases)}, longer.Y()
		}
	}
	return label, y
}

func (v *view) isRuledRound(b pdf.Box, size float64) bool {
	return v.across.any(b.Top-size, b.Top+0.2*size, b.X()) && v.across.any(b.Bottom-0.2*size, b.Bottom+size, b.X())
}

// valueBeside gives the next phrase to the right of a label, if it is the only one there and may be its value.
func (v *view) valueBeside(label stack) *phrase {
	area := label.Box
	area.Left, area.Right = label.Right, v.bounds.Right
	beside := v.free(area)
	if len(beside) == 0 {
		return nil
	}
	value := slices.MinFunc(beside, byLeft)
	alone := count(beside, func(p *phrase) bool { return p.OverlapX(value.Box) > 0 }) == 1
	if alone && (value.figure || v.words.Fits(label.text(), value.whole)) {
		return value
	}
	return nil
}
