package printout

import (
	"slices"
	"sort"
	"unicode"

	"bracecheck/ingest/internal/number"
	"bracecheck/internal/pdf"
)

// A view is a page, turned so that its text is upright.
type view struct {
	*ruling
	words *glossary
	page  *pdf.Page
	// lastPage differs from the page's number where the columns of later pages have been joined to it.
	lastPage int
	joined   []int
	turn     pdf.Turn
	bounds   pdf.Box
	// phrases are in order down the page.
	phrases []*phrase
	// drawing marks a sheet on which things may stand anywhere, as against a page that is read from the top.
	drawing bool

	// heads are the running heads, which may name the program that printed the page.
	heads  []*line
	tables []*table
	panels []*panel
	used   bool
}

// viewsOf gives the view in which most of a page's text is upright, and any other that has a table's header.
func viewsOf(page *pdf.Page, words *glossary, spaced bool) (views []*view) {
	const fewest = 6
	var turned [4][]*phrase
	most := 0
	for turn := range turned {
		turned[turn] = phrasesOf(page, pdf.Turn(turn), spaced)
		for _, p := range turned[turn] {
			p.Sense, p.figure = words.sense(p.whole), number.Is(p.whole)
			if !p.Known && !p.Product && !p.figure {
				p.pair = words.labelIn(p.whole)
			}
		}
		if len(turned[turn]) > len(turned[most]) {
			most = turn
		}
	}
	// Text that is turned and heads no table of its own may be a narrow column's heading, or a tall cell's name.
	var aside []*phrase
	for turn, phrases := range turned {
		if turn == most {
			continue
		}
		if len(phrases) >= fewest {
			if v := newView(page, words, pdf.Turn(turn), phrases); len(v.headers()) > 0 {
				views = append(views, v)
				continue
			}
		}
		for _, p := range phrases {
			p.Box = pdf.Turn(most).Upright(p.place.Box)
		}
		aside = append(aside, phrases...)
	}
	return append(views, newView(page, words, pdf.Turn(most), append(turned[most], aside...)))
}

func newView(page *pdf.Page, words *glossary, turn pdf.Turn, phrases []*phrase) *view {
	const longestPaper = 1020 // points: more than A4 or US Legal, and less than A3
	slices.SortStableFunc(phrases, byY)
	return &view{
		ruling: newRuling(page.Rules, turn), words: words, page: page, lastPage: page.Number, turn: turn,
		bounds: turn.Upright(page.Bounds), phrases: phrases,
		drawing: max(page.Bounds.Width(), page.Bounds.Height()) > longestPaper || slices.ContainsFunc(phrases, statesScale),
	}
}

func statesScale(p *phrase) bool { return len(p.whole) < longestLabel && scale.MatchString(p.whole) }

// between gives the phrases whose middles lie between two heights.
func (v *view) between(top, bottom float64) []*phrase {
	all := v.phrases[sort.Search(len(v.phrases), func(i int) bool { return v.phrases[i].Y() >= top }):]
	return all[:sort.Search(len(all), func(i int) bool { return all[i].Y() > bottom })]
}

// free gives the phrases in an area that have not been taken.
func (v *view) free(area pdf.Box) []*phrase {
	return filter(v.between(area.Top, area.Bottom), func(p *phrase) bool { return !p.taken && area.Holds(p.Box) })
}

// widestLeading is the most that the lines of one cell stand apart.
const widestLeading = 1.55

// joinWrappedLabels makes one phrase of a label or a total's caption that takes several lines beside its one value.
func (v *view) joinWrappedLabels() {
	const mostLines = 4
	for _, p := range v.phrases {
		if p.taken || p.figure || p.Product || p.struck != "" {
			continue
		}
		lines, text := []*phrase{p}, p.whole
		whole := isTitle(p) || p.Known && v.valueBeside(stack{p.Box, lines}) != nil
		label, longer := stack{}, stack{p.Box, []*phrase{p}}
		var value *phrase
		for len(lines) < mostLines && len(text) < longestLabel {
			next := v.beneath(lines[len(lines)-1])
			if next == nil || next.figure || whole && !unicode.IsLower(rune(next.whole[0])) {
				break
			}
			lines, text = append(lines, next), unwrap(text, next.whole)
			longer.add(next)
			if sense := v.words.sense(text); sense.Known && !sense.Key || sense.Total {
				if beside := v.valueBeside(longer); beside != nil {
					label, value = stack{longer.Box, slices.Clone(longer.phrases)}, beside
				}
			}
		}
		if value == nil {
			continue
		}
		p.text, p.whole = label.text(), label.text()
		p.Sense, p.pair = v.words.sense(p.whole), Sense{}
		p.Left, p.Top, p.Right, p.Bottom = label.Left, value.Top, label.Right, value.Bottom
		for _, part := range label.phrases[1:] {
			p.place.Box, part.taken = p.place.Box.Union(part.place.Box), true
		}
	}
	slices.SortStableFunc(v.phrases, byY)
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
	alone := count(beside, func(p *phrase) bool { return p.OverlapX(value.Box) > 0 || p.figure && p.OverlapY(value.Box) < p.size/2 }) == 1
	if alone && (value.figure || v.words.Fits(label.text(), value.whole)) {
		return value
	}
	return nil
}

// beneath gives the phrase that may be the next line of a cell.
func (v *view) beneath(p *phrase) *phrase {
	for _, q := range v.between(p.Y()+0.6*p.size, p.Y()+widestLeading*p.size) {
		if !q.taken && q.OverlapX(p.Box) > 0 && !v.divides(p.Box, q.Box) {
			return q
		}
	}
	return nil
}
