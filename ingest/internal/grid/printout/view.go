package printout

import (
	"slices"
	"sort"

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
func viewsOf(page *pdf.Page, words *glossary, bareSpace float64) (views []*view) {
	const fewest = 6
	var turned [4][]*phrase
	most := 0
	for turn := range turned {
		turned[turn] = phrasesOf(page, pdf.Turn(turn), bareSpace)
		for _, p := range turned[turn] {
			words.spellLigatures(p)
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
		if len(phrases) >= fewest && count(phrases, isFigure) > 0 {
			if v := newView(page, words, pdf.Turn(turn), phrases); len(v.headers()) > 0 {
				views = append(views, v)
				continue
			}
		}
		for _, p := range phrases {
			p.Box = pdf.Turn(most).Upright(p.place.Box)
		}
		// What is longer is written up the margin.
		aside = append(aside, filter(phrases, func(p *phrase) bool {
			return p.Sense != Sense{} || len(p.whole) < 25
		})...)
	}
	return append(views, newView(page, words, pdf.Turn(most), append(turned[most], aside...)))
}

func newView(page *pdf.Page, words *glossary, turn pdf.Turn, phrases []*phrase) *view {
	const longestPaper = 1020 // points: more than A4 or US Legal, and less than A3
	slices.SortStableFunc(phrases, byY)
	return &view{
		ruling: newRuling(page.Rules, turn), words: words, page: page, lastPage: page.Number, turn: turn,
		bounds: turn.Upright(page.Bounds), phrases: phrases,
		drawing: max(page.Bounds.Width(), page.Bounds.Height()) > longestPaper ||
			slices.ContainsFunc(phrases, statesScale),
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

// beneath gives the phrase that may be the next line of a cell.
func (v *view) beneath(p *phrase) *phrase {
	for _, q := range v.between(p.Y()+0.6*p.size, p.Y()+widestLeading*p.size) {
		if !q.taken && q.OverlapX(p.Box) > 0 && !v.divides(p.Box, q.Box) {
			return q
		}
	}
	return nil
}
