package drawing

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"bracecheck/internal/pdf"
)

// Reader reads sheets with one application's calculations in mind. It is not safe for concurrent use.
type Reader struct {
	spec   *Spec
	blocks []*Block
	// products gives a product's name by its folded spellings. marks and lines hold folded names.
	products, marks                 map[string]string
	lines                           map[string]bool
	linePrefix, planWords, building *regexp.Regexp
	storeys                         map[string]*regexp.Regexp
	// schedules are those of every sheet read so far.
	schedules []*schedule
}

// NewReader takes each product as its name followed by its other spellings.
func NewReader(spec *Spec, products [][]string, blocks []*Block) *Reader {
	r := &Reader{
		spec: spec, blocks: blocks, products: map[string]string{}, marks: map[string]string{}, lines: map[string]bool{},
		planWords: anyOf(spec.PlanWords), storeys: map[string]*regexp.Regexp{},
		building: regexp.MustCompile(anyOf(spec.Buildings).String() + `(?:[ _-]*(?:\d+|[A-Z])\b)?`),
	}
	prefix := strings.TrimSuffix(anyOf(spec.LineWords).String(), `\b`)
	r.linePrefix = regexp.MustCompile(`^` + prefix + `[\s.:–-]*`)
	for storey, words := range spec.Storeys {
		r.storeys[storey] = anyOf(words)
	}
	calculated := map[string]bool{}
	for _, block := range blocks {
		for _, direction := range block.Directions {
			for _, line := range filter(direction.Lines, func(l *Line) bool { return l.Name != "" }) {
				r.lines[r.lineKey(line)] = true
			}
		}
		for _, pair := range pairsOf(block) {
			if mark := pair.Brace.Mark; mark != "" {
				r.marks[fold(mark)] = fold(mark)
				if joined := fold(pair.Line.Name + " " + mark); isDigit(mark[0]) {
					r.marks[joined] = joined
				}
			}
			r.products[fold(pair.Brace.Type)], calculated[pair.Brace.Type] = pair.Brace.Type, true
		}
	}
	for _, spellings := range products {
		// A product named like "Sheet 1" would be found in every title block.
		name := spellings[0]
		if first, _, spaced := strings.Cut(name, " "); spaced && !calculated[name] && len(first) > 3 {
			continue
		}
		for _, spelling := range slices.Concat(spellings, spec.Abbreviations[name]) {
			if key := fold(spelling); r.marks[key] == "" && (len(key) == 1 || !r.lines[key]) {
				r.products[key] = name
			}
		}
	}
	return r
}

// lineKey gives a line's name as its label would be read.
func (r *Reader) lineKey(line *Line) string {
	if rest := line.Name[len(r.linePrefix.FindString(line.Name)):]; lineName.MatchString(rest) {
		return fold(rest)
	}
	return fold(line.Name)
}

// isMark reports whether the calculation or a schedule has a mark.
func (r *Reader) isMark(key string) bool {
	return r.marks[key] != "" || slices.ContainsFunc(r.schedules, func(s *schedule) bool { return s.row(key) != nil })
}

func (r *Reader) isOpening(mark string) bool {
	return slices.Contains(r.spec.Openings, strings.TrimRight(mark, ".0123456789"))
}

// MayShowBracing reports whether a page's text gives reason to read its strokes, which cost far more.
func (r *Reader) MayShowBracing(text string) bool {
	const fewest = 3
	products, marks := 0, map[string]bool{}
	for _, part := range atom.FindAllStringIndex(text, -1) {
		if part[0] > 0 && text[part[0]-1] > '/' && text[part[0]-1] < 128 && !strings.ContainsAny(text[part[0]-1:part[0]], ":=[") {
			continue
		}
		rest := text[part[0]:min(len(text), part[0]+40)]
		if _, size := known(rest, r.products, " -–_./()"); size > 1 {
			products++
		} else if mark, _ := known(rest, r.marks, "-–_./"); mark != "" && !isDigit(mark[0]) && !r.isOpening(mark) {
			marks[mark] = true
		}
	}
	return products >= fewest || len(marks) >= fewest || products+len(marks) > 1 && r.IsBracingPlan(text)
}

// Sheet is a page that has been read.
type Sheet struct {
	// File is whatever the caller knows the page's file by.
	File   int
	Page   int
	Bounds pdf.Box
	// Name is such as "sheet A205", or failing that "page 3".
	Name string

	phrases []*phrase
	// amendments are the phrases that tell of a change.
	amendments  []*phrase
	tokens      []*token
	strokes     *strokeIndex
	frames      []pdf.Frame
	tags, marks []*Tag
	schedules   []*schedule
	families    []*family
	dimensions  []measure
}

// Read finds all that may be bracing on a page.
func (r *Reader) Read(file int, page *pdf.Sheet) *Sheet {
	s := ReadText(file, page)
	s.strokes, s.frames = indexStrokes(page), page.Frames
	for _, p := range s.phrases {
		isSentence := false
		p.tokens, isSentence = r.tokensOf(p)
		switch amends := removal.MatchString(p.text) || amendment.MatchString(p.text); {
		case amends && !isOfDoors.MatchString(p.text):
			s.amendments = append(s.amendments, p)
		case !isSentence:
			s.tokens = append(s.tokens, p.tokens...)
		}
	}
	s.findSchedules(r)
	r.schedules = append(r.schedules, s.schedules...)
	s.findTags(r)
	s.findFamilies(r)
	s.findDimensions()
	return s
}

// Stray is a bracing plan that fits no calculation.
type Stray struct {
	Sheet *Sheet
	Title string
	Box   pdf.Box
	Tags  []*Tag
}

// Match finds each block's views. A block has none unless at least half its braces were found, in every direction:
// fewer are more likely a style of drawing that was not understood than a house without bracing.
func (r *Reader) Match(sheets []*Sheet) (views []*View, strays []Stray) {
	var proposed []*View
	for _, s := range sheets {
		for _, block := range r.blocks {
			proposed = append(proposed, r.viewsOf(block, s)...)
		}
	}
	for {
		best := least(proposed, func(v *View) (float64, bool) {
			v.match(r)
			return -v.score, r.accepts(v, views)
		})
		if best == nil {
			break
		}
		best.settle()
		views, proposed = append(views, best), filter(proposed, func(v *View) bool { return v != best })
	}
	for _, v := range views {
		v.addExtras(views)
	}
	for _, s := range sheets {
		strays = append(strays, r.straysOn(s, views)...)
	}
	strays = append(strays, r.otherStoreys(sheets, views, strays)...)
	views = append(views, r.scheduleViews(views)...)
	return filter(views, func(v *View) bool { return covers(views, v.Block) }), strays
}

func covers(views []*View, block *Block) bool {
	for i, direction := range block.Directions {
		if pairsOf(&Block{Directions: []*Direction{direction}}) != nil &&
			!slices.ContainsFunc(views, func(v *View) bool { return v.Block == block && v.Shown[i] }) {
			return false
		}
	}
	return true
}

// accepts decides whether a view is of its block. A second must be much like the calculation, and have the first's
// title, or it is of another storey or building.
func (r *Reader) accepts(v *View, accepted []*View) bool {
	braces, found, agreeing := v.tally()
	if found < min(2, len(pairsOf(v.Block))) || found == 0 || 2*found < braces || isPast.MatchString(v.Title) {
		return false
	}
	// With no lines to tell views apart, a mark that comes twice may be two storeys'.
	if v.axes() == nil && v.marksAgree && len(filter(v.tags, func(t *Tag) bool { return !t.claimed })) > 2*braces-2 &&
		len(v.Sheet.tags) > 0 && braces > 3 {
		return false
	}
	for _, other := range accepted {
		overlaps := false
		for i := range v.Shown {
			overlaps = overlaps || v.Shown[i] && other.Block == v.Block && other.Shown[i]
		}
		if overlaps && (4*found < 3*braces || 2*agreeing <= braces || r.subjectOf(v.Title) != r.subjectOf(other.Title)) {
			return false
		}
	}
	return true
}

// addExtras adds the tags that stand in the view, or on a line that carries on its family, and were not calculated.
func (v *View) addExtras(all []*View) {
	for _, tag := range v.tags {
		said := v.stated(tag)
		if tag.claimed || said.Type == "" || said.Length == 0 && tag.key == "" || v.axes() == nil {
			continue
		}
		// The legend's sample stands by no line.
		if line := v.lineBy(tag); line != nil || v.outside(tag.centre) == 0 {
			if !slices.ContainsFunc(all, func(other *View) bool {
				return other.Sheet == v.Sheet && other.axes() != nil && other.outside(tag.centre) < v.outside(tag.centre)
			}) {
				tag.claimed, v.Pairs = true, append(v.Pairs, Pair{Tags: []*Tag{said}, On: line})
			}
		}
	}
}

// scheduleFor gives the schedule that is most like a block, on its own sheet or any other that has been matched with it.
func (r *Reader) scheduleFor(block *Block, s *Sheet) *schedule {
	pairs := pairsOf(block)
	whole := &schedule{}
	tables := slices.Clone(r.schedules)
	fit := func(table *schedule) float64 {
		score := 0.0
		for _, row := range table.rows {
			for _, pair := range filter(pairs, func(p Pair) bool { return p.hasMark(row.key) }) {
				score += 1 + weigh(row.agrees(pair.Brace), 3)
			}
		}
		return score/float64(len(table.rows)) + weigh(score > 0 && table.rows[0].Sheet == s, 1.5)
	}
	slices.SortStableFunc(tables, func(a, b *schedule) int { return cmp.Compare(fit(b), fit(a)) })
	// Each direction may have a table of its own. One that repeats a mark is another storey's.
	for _, table := range tables {
		if !slices.ContainsFunc(table.rows, func(row *Tag) bool { return whole.row(row.key) != nil }) {
			whole.rows = append(whole.rows, table.rows...)
		}
	}
	return whole
}

// scheduleViews holds each block against its schedule, unless that has been done through a plan that has only marks.
func (r *Reader) scheduleViews(plans []*View) (views []*View) {
	for _, block := range r.blocks {
		plan := least(plans, func(v *View) (float64, bool) { return 0, v.Block == block })
		var on *Sheet
		if plan != nil {
			on = plan.Sheet
			if slices.ContainsFunc(plan.Pairs, func(p Pair) bool { return p.Tags != nil && p.Tags[0].Row != nil }) {
				continue
			}
		}
		rows := r.scheduleFor(block, on).rows
		v := &View{Block: block, Schedule: true, tags: rows, Lines: make([][]*DrawnLine, len(block.Directions))}
		v.match(r)
		if braces, found, agreeing := v.tally(); v.marksAgree && 2*found >= braces && 3*agreeing > found {
			v.settle()
			v.Sheet = least(v.Pairs, func(p Pair) (float64, bool) { return 0, p.Tags != nil }).Tags[0].Sheet
			views = append(views, v)
		}
	}
	return views
}

// straysOn finds groups of tags that no view has taken. Details and legends name products too, so a group counts only
// among crossing lines, or under a title that names a storey or a building.
func (r *Reader) straysOn(s *Sheet, views []*View) (strays []Stray) {
	const fewest, apart = 3, 260
	free := filter(s.tags, func(t *Tag) bool { return !t.claimed && (t.Length > 0 || t.key != "") })
	for _, v := range filter(views, func(v *View) bool { return count(v.tags, (*Tag).isPlain) > len(v.tags)/2 }) {
		model := least(v.tags, func(t *Tag) (float64, bool) { return 0, t.isPlain() })
		free = append(free, filter(s.marks, func(t *Tag) bool {
			return !t.claimed && t.looksLike(model.lettering) && t.frame == model.frame && !r.isOpening(t.key)
		})...)
		break
	}
	for len(free) > 0 {
		group := free[:1:1]
		free = free[1:]
		for i := 0; i < len(group); i++ {
			near := func(t *Tag) bool { return t.centre.distance(group[i].centre) < apart }
			group, free = append(group, filter(free, near)...), filter(free, func(t *Tag) bool { return !near(t) })
		}
		among, crossed := s.amongLines(group)
		if crossed {
			group = among
		}
		v := &View{Sheet: s}
		for _, tag := range group {
			v.Box = v.Box.Union(tag.Box)
		}
		v.findTitle(r)
		titled := r.subjectOf(v.Title) != "" && r.planWords.MatchString(v.Title) &&
			!slices.ContainsFunc(views, func(other *View) bool { return other.title == v.title })
		beyond := slices.ContainsFunc(views, func(other *View) bool { return other.Sheet == s && other.carriesOnTo(group) })
		if (len(group) >= fewest && (crossed || titled) || beyond) && !isPast.MatchString(v.Title) && !r.repeats(group, v.Title, views) {
			strays = append(strays, Stray{s, v.Title, v.Box, group})
		}
	}
	return strays
}

var isOverhead = regexp.MustCompile(`(?i)\b(roof|ceiling|truss)`)

// otherStoreys finds, by their titles, the bracing plans of storeys that were not calculated. Their tags need not be
// read, and those of piles seldom can be.
func (r *Reader) otherStoreys(sheets []*Sheet, views []*View, found []Stray) (strays []Stray) {
	named := map[string]bool{}
	for _, v := range views {
		named[r.subjectOf(v.Title)] = true
	}
	for _, stray := range found {
		named[r.subjectOf(stray.Title)] = true
	}
	for _, s := range sheets {
		for _, p := range s.phrases {
			if !isTitle(p.text) || !r.planWords.MatchString(p.text) || isOverhead.MatchString(p.text) || isPast.MatchString(p.text) {
				continue
			}
			storeys := r.storeysIn(p.text)
			if storeys != nil && !named[r.subjectOf(p.text)] && !slices.ContainsFunc(r.blocks, func(b *Block) bool {
				return b.Storey == "" || slices.Contains(storeys, b.Storey)
			}) {
				named[r.subjectOf(p.text)], strays = true, append(strays, Stray{Sheet: s, Title: p.text, Box: p.box()})
			}
		}
	}
	return strays
}

// amongLines gives the tags that stand by long named lines, and whether some of those lines cross.
func (s *Sheet) amongLines(tags []*Tag) (among []*Tag, crossed bool) {
	isBy := func(a *axis, t *Tag) bool { return a.length() > shortestLine && a.distance(t.centre) < 3*tagGap }
	lined := filter(s.families, func(f *family) bool {
		return count(f.axes, func(a *axis) bool { return slices.ContainsFunc(tags, func(t *Tag) bool { return isBy(a, t) }) }) > 1
	})
	among = filter(tags, func(t *Tag) bool {
		return slices.ContainsFunc(lined, func(f *family) bool {
			return slices.ContainsFunc(f.axes, func(a *axis) bool { return isBy(a, t) })
		})
	})
	return among, slices.ContainsFunc(lined, func(f *family) bool { return slices.ContainsFunc(lined, f.crosses) })
}

// shortestLine, in points, is longer than the sample of a line in a legend.
const shortestLine = 80

// carriesOnTo reports whether any of some tags stands by a further line of the view, which was not calculated.
func (v *View) carriesOnTo(tags []*Tag) bool {
	return slices.ContainsFunc(slices.Concat(v.Lines...), func(l *DrawnLine) bool {
		return l.Line == nil && l.axis.length() > shortestLine && slices.ContainsFunc(tags, func(t *Tag) bool {
			return l.axis.distance(t.centre) < 2*tagGap && v.outside(t.centre) > 0
		})
	})
}

// NamesProducts reports whether a view's sheet names several products. If its tags have none, the sheet may yet say
// which is where, by a key or by colour.
func (v *View) NamesProducts() bool {
	return count(v.Sheet.tokens, func(t *token) bool { return t.product != "" && !t.weak }) > 1
}

func (t *Tag) isPlain() bool { return t.Type == "" }

// repeats reports whether some tags only show again part of a view, as an enlarged plan of one room does.
func (r *Reader) repeats(tags []*Tag, title string, views []*View) bool {
	return slices.ContainsFunc(views, func(v *View) bool {
		subject := r.subjectOf(title)
		return (subject == "" || subject == r.subjectOf(v.Title)) && !slices.ContainsFunc(tags, func(t *Tag) bool {
			return !slices.ContainsFunc(pairsOf(v.Block), func(p Pair) bool { return p.hasMark(t.key) && t.agrees(p.Brace) })
		})
	})
}
