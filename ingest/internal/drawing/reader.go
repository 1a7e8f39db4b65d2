package drawing

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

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
		if before, _ := utf8.DecodeLastRuneInString(text[:part[0]]); unicode.IsLetter(before) || unicode.IsDigit(before) {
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
		// Line BL-P is not the product BLP.
		if name, called := r.nameIn(p.text); called && r.lines[name] && strings.ContainsAny(p.text, "-. ") &&
			r.products[fold(p.text)] != "" {
			continue
		}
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
