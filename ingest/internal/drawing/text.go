package drawing

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// Lettering is where some text stands, and how it looks.
type lettering struct {
	centre, along point
	width, size   float64
	coloured      bool
}

// on gives the range that the text covers in some direction.
func (l lettering) on(direction point) interval {
	reach := (l.width*math.Abs(l.along.dot(direction)) + l.size*math.Abs(l.along.normal().dot(direction))) / 2
	return interval{l.centre.dot(direction) - reach, l.centre.dot(direction) + reach}
}

func (l lettering) box() pdf.Box {
	x, y := l.on(point{1, 0}), l.on(point{0, 1})
	return pdf.Box{Left: x.from, Top: y.from, Right: x.to, Bottom: y.to}
}

// offset gives where other text stands as this text is read: so far to its right, and so far below it.
func (l lettering) offset(other lettering) (right, below float64) {
	d := other.centre.minus(l.centre)
	return d.dot(l.along), d.dot(l.along.normal())
}

// gaps gives the clear space to other text, sideways and up or down. Each is less than zero where they overlap.
func (l lettering) gaps(other lettering) (sideways, upright float64) {
	down := l.along.normal()
	return l.on(l.along).gap(other.on(l.along)), l.on(down).gap(other.on(down))
}

func (l lettering) runsWith(other lettering) bool { return l.along.dot(other.along) > 0.999 }

func (l lettering) inRowWith(other lettering) bool {
	_, below := l.offset(other)
	return l.runsWith(other) && math.Abs(below) < 0.6*l.size
}

func (l lettering) looksLike(other lettering) bool {
	return l.coloured == other.coloured && math.Abs(l.size-other.size) < 0.04*l.size
}

// A phrase is words that stand together on one line.
type phrase struct {
	lettering
	text   string
	words  []placedWord
	tokens []*token
}

type placedWord struct {
	// start and end are in the phrase's text.
	start, end int
	covers     interval
}

// part gives the place of some of a phrase's text.
func (p *phrase) part(start, end int) lettering {
	covers := nowhere
	for _, w := range p.words {
		if w.start < end && start < w.end {
			step := w.covers.size() / float64(w.end-w.start)
			covers = covers.with(w.covers.from + step*float64(max(start-w.start, 0))).
				with(w.covers.to - step*float64(max(w.end-end, 0)))
		}
	}
	part := p.lettering
	part.width = covers.size()
	part.centre = p.centre.plus(p.along.times((covers.from+covers.to)/2 - p.centre.dot(p.along)))
	return part
}

func letteringOf(word pdf.Word) lettering {
	sin, cos := math.Sincos(word.Angle)
	l := lettering{centre: centreOf(word.Box), along: point{cos, sin}, size: word.Size, coloured: word.Coloured}
	// The box is upright, and holds the turned word.
	if sin, cos = math.Abs(sin), math.Abs(cos); cos > sin {
		l.width = (word.Box.Width() - l.size*sin) / cos
	} else {
		l.width = (word.Box.Height() - l.size*cos) / sin
	}
	l.width = max(l.width, l.size/5)
	return l
}

// Gaps between words, as shares of the text's size.
const (
	narrowestSpace = 0.17
	widestSpace    = 0.95
)

func phrasesOf(words []pdf.Word) (phrases []*phrase) {
	type word struct {
		lettering
		text   string
		spaced bool
	}
	byAngle := map[int][]word{}
	for _, w := range words {
		if degrees := (int(math.Round(w.Angle*180/math.Pi)) + 360) % 360; strings.TrimSpace(w.Text) != "" && w.Size > 0 {
			byAngle[degrees] = append(byAngle[degrees], word{letteringOf(w), w.Text, w.Spaces > 0})
		}
	}
	for _, degrees := range slices.Sorted(maps.Keys(byAngle)) {
		turned := byAngle[degrees]
		along := turned[0].along
		slices.SortStableFunc(turned, func(a, b word) int { return cmp.Compare(a.on(along).from, b.on(along).from) })
		var open []*phrase
		for _, w := range turned {
			covers := w.on(along)
			open = slices.DeleteFunc(open, func(p *phrase) bool { return covers.from-p.on(along).to > widestSpace*p.size })
			at := slices.IndexFunc(open, func(p *phrase) bool { return p.takes(w.lettering, w.text) })
			if at < 0 {
				p := &phrase{lettering: w.lettering}
				p.along, at = along, len(open)
				open, phrases = append(open, p), append(phrases, p)
			}
			open[at].add(w.text, covers, w.spaced)
		}
	}
	return phrases
}

// repeats reports whether a word is the phrase's last, printed again to look bold.
func (p *phrase) repeats(text string, covers interval) bool {
	last := p.words[len(p.words)-1]
	return p.text[last.start:last.end] == text && math.Abs(covers.from-last.covers.from) < narrowestSpace*p.size
}

func (p *phrase) takes(word lettering, text string) bool {
	_, below := p.offset(word)
	covers := word.on(p.along)
	return math.Abs(below) < 0.3*p.size && math.Abs(word.size-p.size) < 0.2*p.size &&
		(covers.from-p.on(p.along).to > -0.45*p.size || p.repeats(text, covers))
}

func (p *phrase) add(text string, covers interval, spaced bool) {
	if len(p.words) > 0 {
		if p.repeats(text, covers) {
			return
		}
		if spaced || covers.from-p.words[len(p.words)-1].covers.to > narrowestSpace*p.size {
			p.text += " "
		}
	}
	p.words = append(p.words, placedWord{len(p.text), len(p.text) + len(text), covers})
	p.text += text
	p.lettering = p.part(0, len(p.text))
}

// beside gives the next phrase to the right of a label, or nil.
func (s *Sheet) beside(label *phrase) *phrase {
	const farthest = 22 // sizes: the width of a wide cell
	return least(s.phrases, func(p *phrase) (float64, bool) {
		right, _ := label.offset(p.lettering)
		gap, _ := label.gaps(p.lettering)
		return gap, right > 0 && label.inRowWith(p.lettering) && gap < farthest*label.size
	})
}

// beneath gives the next phrase under a label, within so many sizes of text, or nil. In a title block it may stand
// a little to one side.
func (s *Sheet) beneath(label *phrase, within float64) *phrase {
	return least(s.phrases, func(p *phrase) (float64, bool) {
		_, below := label.offset(p.lettering)
		sideways, gap := label.gaps(p.lettering)
		return gap + max(sideways, 0), label.runsWith(p.lettering) && below > 0.6*label.size &&
			gap < within*label.size && sideways < 2*within*label.size
	})
}

// least gives the first of the items that are allowed and have the least cost, or the zero value.
func least[T any](items []T, cost func(T) (cost float64, allowed bool)) (best T) {
	lowest := math.Inf(1)
	for _, item := range items {
		if c, allowed := cost(item); allowed && c < lowest {
			best, lowest = item, c
		}
	}
	return best
}

func filter[T any](items []T, keep func(T) bool) (kept []T) {
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func count[T any](items []T, counts func(T) bool) int { return len(filter(items, counts)) }
