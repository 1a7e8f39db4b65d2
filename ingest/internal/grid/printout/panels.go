package printout

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// A panel is a table with its titles and totals, or a block of lines outside any table.
type panel struct {
	pdf.Box
	table *table
	lines []*line
}

// findPanels puts a page's tables, and such other text as may bear on the plan, in the order of reading.
func (v *view) findPanels() {
	var tables []*panel
	for _, t := range v.tables {
		p := &panel{table: t}
		if !t.headless {
			p.Box = t.Box
		}
		for _, l := range slices.Concat(t.lead, t.body) {
			p.Box = p.Union(l.Box)
		}
		tables = append(tables, p)
	}
	tables = inReadingOrder(tables)
	for i, p := range tables {
		v.tables[i] = p.table
	}
	loose := filter(v.phrases, func(p *phrase) bool { return !p.taken })
	if v.drawing {
		// A drawing's general notes and its title hold for all its tables, wherever they stand.
		v.panels = append(v.notesOnDrawing(loose), tables...)
		return
	}
	v.panels = tables
	for _, block := range v.paragraphs(linesOf(loose), tables) {
		at := slices.IndexFunc(v.panels, func(p *panel) bool { return p.Bottom > block.Top })
		if at < 0 {
			at = len(v.panels)
		}
		v.panels = slices.Insert(v.panels, at, block)
	}
}

// inReadingOrder reads tables by rows, or by columns where those on the right are titled more fully than those beneath,
// as when each column is a storey or a table runs on from the foot of one to the head of the next.
func inReadingOrder(panels []*panel) []*panel {
	if len(panels) < 2 {
		return panels
	}
	upper, lower := cut(panels, func(p *panel) (float64, float64) { return p.Top, p.Bottom })
	left, right := cut(panels, func(p *panel) (float64, float64) { return p.table.Left, p.table.Right })
	switch {
	case right != nil && (lower == nil || topmost(right).rank() < topmost(lower).rank() ||
		topmost(right).rank() == untitled):
		return append(inReadingOrder(left), inReadingOrder(right)...)
	case lower != nil:
		return append(inReadingOrder(upper), inReadingOrder(lower)...)
	}
	return upper
}

// cut parts panels at the first clear space in one direction.
func cut(panels []*panel, span func(*panel) (from, to float64)) (before, after []*panel) {
	panels = slices.SortedStableFunc(slices.Values(panels), func(a, b *panel) int {
		first, _ := span(a)
		second, _ := span(b)
		return cmp.Compare(first, second)
	})
	_, reach := span(panels[0])
	for i, p := range panels {
		from, to := span(p)
		if i > 0 && from >= reach {
			return panels[:i:i], panels[i:]
		}
		reach = max(reach, to)
	}
	return panels, nil
}

func topmost(panels []*panel) *panel {
	return slices.MinFunc(panels, func(a, b *panel) int {
		if a.OverlapY(b.Box) > 0 {
			return cmp.Compare(a.Left, b.Left)
		}
		return cmp.Compare(a.Top, b.Top)
	})
}

const untitled = 100

// rank gives the depth of the highest level that a table's titles name.
func (p *panel) rank() int {
	rank := untitled
	for _, l := range p.table.lead {
		if isTitleLine(l) {
			rank = min(rank, l.phrases[0].Title)
		}
	}
	return rank
}

// paragraphs parts a page's lines at wide gaps and at tables, and keeps the parts that mean something.
func (v *view) paragraphs(lines []*line, tables []*panel) (blocks []*panel) {
	const widest = 5.5
	lines = withoutTags(lines)
	for i, l := range lines {
		if i == 0 || apart(lines[i-1], l) > widest || slices.ContainsFunc(tables, func(p *panel) bool {
			return lines[i-1].y < p.Top && p.Bottom < l.y
		}) {
			blocks = append(blocks, &panel{})
		}
		b := blocks[len(blocks)-1]
		b.Box, b.lines = b.Union(l.Box), append(b.lines, l)
	}
	return filter(blocks, func(b *panel) bool {
		return slices.ContainsFunc(b.lines, func(l *line) bool {
			// Any sentence may be a note that changes the schedule.
			return l.has((*phrase).means) || bracing.MatchString(l.text()) || (len(tables) > 0 || v.isNotes()) && l.has(isSentence)
		})
	})
}

// isNotes reports whether a page is headed as one of notes.
func (v *view) isNotes() bool {
	const headingLines = 3
	return slices.ContainsFunc(v.phrases[:min(len(v.phrases), headingLines)], func(p *phrase) bool { return NotesHeading.MatchString(p.whole) })
}

// NotesHeading matches text that begins with a line which heads notes.
var NotesHeading = regexp.MustCompile(`(?i)^\s*((general|design|bracing) )?(notes?|comments|remarks|amendments):? *(\r?\n|$)`)

func isSentence(p *phrase) bool { return strings.Count(p.whole, " ") > 1 }

// withoutTags drops the labels of braces on a floor plan. Rows of bracing that line up are kept although they have no
// header, so that the reader can say that they were not counted.
func withoutTags(lines []*line) (kept []*line) {
	for i, l := range lines {
		if !l.has(isProduct) || l.phrases[0].Known || i > 0 && areRows(lines[i-1], l) ||
			i+1 < len(lines) && areRows(l, lines[i+1]) {
			kept = append(kept, l)
		}
	}
	return kept
}

func areRows(upper, lower *line) bool {
	a, b := slices.IndexFunc(upper.phrases, isProduct), slices.IndexFunc(lower.phrases, isProduct)
	return a >= 0 && b >= 0 && upper.has(isFigure) && lower.has(isFigure) && apart(upper, lower) < nearby &&
		inLine(upper.phrases[a].Box, lower.phrases[b].Box, 0.2*upper.size)
}

// notesOnDrawing picks out of a drawing's rooms, dimensions and notes the facts about the building, the sums, and a
// title such as "Upper floor bracing plan".
func (v *view) notesOnDrawing(loose []*phrase) (blocks []*panel) {
	for _, b := range v.blocksOf(loose) {
		sums := slices.ContainsFunc(b.lines, func(l *line) bool { return l.has(isTotal) })
		turned := slices.ContainsFunc(b.lines, func(l *line) bool { return l.phrases[0].Kind && isPlacedBrace(l) })
		b.lines = filter(withoutTags(b.lines), func(l *line) bool {
			first := l.phrases[0]
			switch {
			case v.facts(l) > 0 || isPlacedBrace(l) || turned && len(l.phrases) > 1:
				return true
			case len(l.phrases) == 1:
				return false
			}
			return sums && (first.Caption || first.Title > 0)
		})
		if len(b.lines) > 0 {
			blocks = append(blocks, b)
		}
	}
	if title := v.sheetTitle(loose); title != nil {
		blocks = append(blocks, &panel{Box: title.Box, lines: linesOf([]*phrase{title})})
	}
	return blocks
}

// sheetTitle gives a drawing's title, without the word "plan", if there is only one and it names a storey or the like.
func (v *view) sheetTitle(loose []*phrase) (title *phrase) {
	for _, p := range loose {
		if len(p.whole) > longestLabel || !bracing.MatchString(p.whole) {
			continue
		}
		bare := *p
		bare.whole = tidy(sheetWord().ReplaceAllString(p.whole, ""))
		bare.text, bare.Sense = bare.whole, v.words.sense(bare.whole)
		if bare.Title != 1 {
			continue
		}
		if title != nil && title.whole != bare.whole {
			return nil
		}
		title = &bare
	}
	return title
}

// facts counts a line's labels that have a fitting value, and are about more than one brace.
func (v *view) facts(l *line) (n int) {
	for i, p := range l.phrases {
		label := p.pair
		// A row of scores is no fact, though two storeys may each have a value.
		scores := count(l.phrases[i+1:min(i+4, len(l.phrases))], isFigure) == 3
		if p.Known && i+1 < len(l.phrases) && !scores && v.words.Fits(p.whole, l.phrases[i+1].whole) {
			label = p.Sense
		}
		if label.Known && !label.Element && !label.Key {
			n++
		}
	}
	return n
}

// blocksOf groups the phrases that stand near one another.
func (v *view) blocksOf(phrases []*phrase) (blocks []*panel) {
	const reachAcross, reachDown = 16, 2.8
	blockOf := map[*phrase]int{}
	for _, p := range phrases {
		blockOf[p] = 0
	}
	for _, seed := range phrases {
		if blockOf[seed] > 0 || !seed.means() {
			continue
		}
		b, members := &panel{}, []*phrase{seed}
		blocks = append(blocks, b)
		blockOf[seed] = len(blocks)
		for i := 0; i < len(members); i++ {
			p := members[i]
			b.Box = b.Union(p.Box)
			for _, q := range v.between(p.Y()-reachDown*p.size, p.Y()+reachDown*p.size) {
				gap := -p.OverlapX(q.Box) / p.size
				if block, loose := blockOf[q]; loose && block == 0 &&
					(gap < 0 || gap < reachAcross && p.OverlapY(q.Box) > 0.7*p.size) {
					blockOf[q], members = len(blocks), append(members, q)
				}
			}
		}
		slices.SortStableFunc(members, byY)
		b.lines = linesOf(members)
	}
	return blocks
}
