package drawing

import (
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/internal/pdf"
)

var (
	planTitle = regexp.MustCompile(`(?i)\b(plans?|layouts?)\b`)
	reference = regexp.MustCompile(`(?i)\b(refer|see|read|per|shown|on|with|from|plan (area|code|no))\b`)
	// isPast marks the title of a view of what is no longer to be built.
	isPast  = regexp.MustCompile(`(?i)^\W*(existing|demolition)\b|\bsuperseded\b`)
	stamped = regexp.MustCompile(
		`(?i)^\W*(superseded|superceded|void|obsolete|withdrawn|cancelled)\b(\W*$|\W+(by|do not|see|refer|rev))`)
	scaleWords = regexp.MustCompile(`(?i)\bscale\b|\bN\.?T\.?S\b|@\s?A[0-4]\b`)

	sheetLabel    = regexp.MustCompile(`(?i)^(?:sheet|drawing|dwg|drg|sht)\.?\s?(?:no|number|num|ref|#)?\b[.:\s]*`)
	sheetNumber   = regexp.MustCompile(`^[A-Z]{0,3}[-. ]?\d{1,3}(?:[.-]\d{1,3})?[A-Za-z]?\b`)
	revisionLabel = regexp.MustCompile(`(?i)^(?:rev|revision|issue)\b(?:\s?no)?[.:\s]*`)
	revisionMark  = regexp.MustCompile(`^(?:[A-Z]|[A-Z]?\d{1,2})$`)
)

func isTitle(text string) bool {
	const mostWords = 10
	return planTitle.MatchString(text) && !reference.MatchString(text) && len(strings.Fields(text)) <= mostWords
}

// IsBracingPlan reports whether a page's text has the title of a bracing plan.
func (r *Reader) IsBracingPlan(text string) bool {
	for line := range strings.Lines(text) {
		if isTitle(line) && r.planWords.MatchString(line) {
			return true
		}
	}
	return false
}

// HasPlanTitle reports whether a page's text has the title of any plan.
func HasPlanTitle(text string) bool { return slices.ContainsFunc(strings.Split(text, "\n"), isTitle) }

// LargerThanA4 is a length in points that only the paper of drawings passes.
const LargerThanA4 = 1020

// HasScale reports whether a page's text gives a scale, or says that there is none.
func HasScale(text string) bool { return statedRatio.MatchString(text) || scaleWords.MatchString(text) }

// IsSheet tells a drawing from a page of a calculation or a specification, by its text and its longer side in points.
func IsSheet(text string, size float64) bool {
	ratio, scaled := statedRatio.MatchString(text), scaleWords.MatchString(text)
	titled := HasPlanTitle(text)
	return ratio && (scaled || titled) || scaled && titled || size > LargerThanA4 && (ratio || scaled || titled)
}

// ReadText reads a page for its notes and its title block alone.
func ReadText(file int, page *pdf.Sheet) *Sheet {
	s := &Sheet{File: file, Page: page.Number, Bounds: page.Bounds, phrases: phrasesOf(page.Words)}
	s.strokes = &strokeIndex{}
	s.Name = "page " + strconv.Itoa(page.Number)
	if number := s.titleBlock(sheetLabel, sheetNumber); number != "" {
		s.Name = "sheet " + number
	}
	return s
}

// titleBlock gives the value that is lettered largest among those with a label.
func (s *Sheet) titleBlock(label, value *regexp.Regexp) (found string) {
	largest := 0.0
	for _, p := range s.phrases {
		at := label.FindStringIndex(p.text)
		if at == nil {
			continue
		}
		candidates := []*phrase{{lettering: p.lettering, text: p.text[at[1]:]}}
		if at[1] == len(p.text) {
			candidates = []*phrase{s.beneath(p, 6), s.beside(p)}
		}
		for _, c := range candidates {
			if c != nil && c.size > largest && value.MatchString(c.text) {
				found, largest = value.FindString(c.text), c.size
			}
		}
	}
	return found
}

// Text gives the sheet's phrases, one to a line.
func (s *Sheet) Text() string {
	var text strings.Builder
	for _, p := range s.phrases {
		text.WriteString(p.text + "\n")
	}
	return text.String()
}

// Revision gives the revision in the sheet's title block, or "".
func (s *Sheet) Revision() string { return s.titleBlock(revisionLabel, revisionMark) }

// Stamped reports whether the sheet is stamped as withdrawn. Smaller lettering is a stair's void, or the history of
// revisions.
func (s *Sheet) Stamped() bool {
	return slices.ContainsFunc(s.phrases, func(p *phrase) bool {
		return IsStamp(p.text) && 2*count(s.phrases,
			func(other *phrase) bool { return 2*other.size < p.size }) > len(s.phrases)
	})
}

// IsStamp reports whether a line of text withdraws the page that it is on.
func IsStamp(line string) bool { return stamped.MatchString(line) }

// findTitle takes the nearest title. Titles stand beneath their views far more often than above.
func (v *View) findTitle(r *Reader) {
	v.title = least(v.Sheet.phrases, func(p *phrase) (float64, bool) {
		if !isTitle(p.text) {
			return 0, false
		}
		if v.Box == (pdf.Box{}) {
			return -p.size, r.planWords.MatchString(p.text)
		}
		box := p.box()
		distance := math.Hypot(max(0, -box.OverlapX(v.Box))*2, max(0, -box.OverlapY(v.Box)))
		return (distance + 20) * (1 + weigh(box.Y() < v.Box.Y(), 1)), true
	})
	if v.title != nil {
		v.Title = v.title.text
	}
}

func (r *Reader) storeysIn(text string) (storeys []string) {
	for _, storey := range slices.Sorted(maps.Keys(r.storeys)) {
		if r.storeys[storey].MatchString(text) {
			storeys = append(storeys, storey)
		}
	}
	return storeys
}

// BuildingIn gives the building that a title or a file's name is about, such as "UNIT2", or "".
func (r *Reader) BuildingIn(text string) string {
	return fold(strings.Join(r.building.FindAllString(strings.ReplaceAll(text, "_", " "), -1), " "))
}

// subjectOf gives the same text for two titles that name the same storey and building.
func (r *Reader) subjectOf(title string) string {
	return strings.Join(r.storeysIn(title), " ") + r.BuildingIn(title)
}

// titleFits counts what a title says for a block, less what it says against it.
func (r *Reader) titleFits(title string, block *Block) (fit float64) {
	if storeys := r.storeysIn(title); storeys != nil && block.Storey != "" {
		fit += weigh(slices.Contains(storeys, block.Storey), 2) - 1
	}
	if building := r.BuildingIn(title); building != "" {
		fit += weigh(building == r.BuildingIn(block.Name), 2) - 1
	}
	return fit
}
