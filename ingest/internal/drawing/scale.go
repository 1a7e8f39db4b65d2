package drawing

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Scale is how large a view is drawn.
type Scale struct {
	// Ratio is 100 for 1:100, as the PDF has it. It is 0 if nothing says.
	Ratio float64
	// Sources name what agrees on it.
	Sources []string
	// Doubt says why it cannot be relied on, or is "".
	Doubt string
}

// The sources of a scale. The first three give a figure; the rest can only confirm one.
const (
	statedScale     = "the sheet's own statement"
	dimensionScale  = "the dimensions"
	barScale        = "the scale bar"
	braceScale      = "the braces' drawn lengths"
	calculatedScale = "the calculation's building size"
)

// usualRatios are tried too, for a sheet that gives no figure of its own.
var usualRatios = []float64{50, 75, 100, 125, 150, 200}

const metresInPoint = 0.0254 / 72

func (s Scale) metres(points float64) float64 { return points * s.Ratio * metresInPoint }

var (
	statedRatio = regexp.MustCompile(`(?i)\b1\s?:\s?(\d{2,4})\b(?:\s*(?:[@(]|at|on)?\s*(A[0-4])\b)?`)
	paperName   = regexp.MustCompile(`(?i)^(?:@|\(|(?:original\s)?(?:sheet|paper)?\s?(?:size)?:?)\s?(A[0-4])\)?$`)
	dimension   = regexp.MustCompile(
		`(?i)^(\d{1,2}[ ,]\d{3}|\d{3,5}|\d{1,2}\.\d{1,3})\s?(mm|m)?(\s+(o/a|overall|o/f|over\s\w+|crs|c/c))?$`)
	barFigure = regexp.MustCompile(`(?i)^(\d+(?:\.\d)?)\s?(m|mm|metres)?$`)
)

// statedRatios gives the scales that a sheet states, the nearest to a view first. A sheet that was printed on other
// paper than it names has its scale corrected.
func (s *Sheet) statedRatios(near point) (ratios []float64) {
	stating := filter(s.phrases, func(p *phrase) bool { return statedRatio.MatchString(p.text) })
	slices.SortStableFunc(stating, func(a, b *phrase) int {
		return cmp.Compare(a.centre.distance(near), b.centre.distance(near))
	})
	paper := ""
	for _, p := range s.phrases {
		if found := statedRatio.FindStringSubmatch(p.text); found != nil && found[2] != "" {
			paper = found[2]
			break
		} else if found := paperName.FindStringSubmatch(p.text); found != nil && len(p.text) > 2 {
			paper = found[1]
		}
	}
	for _, p := range stating {
		for _, found := range statedRatio.FindAllStringSubmatch(p.text, -1) {
			ratio, _ := strconv.ParseFloat(found[1], 64) // the pattern is digits
			if name := cmp.Or(found[2], paper); name != "" {
				named := [...]float64{1.189, 0.841, 0.594, 0.420, 0.297}[name[1]-'0'] / metresInPoint
				if reduction := named / max(s.Bounds.Width(), s.Bounds.Height()); math.Abs(reduction-1) > 0.02 {
					ratio *= reduction
				}
			}
			ratios = append(ratios, ratio)
		}
	}
	return ratios
}

// A measure is a dimension's figure, in metres, with the stretches of its line that it may refer to.
type measure struct {
	*phrase
	metres float64
	spans  []segment
}

func (s *Sheet) findDimensions() {
	for _, p := range s.phrases {
		found := dimension.FindStringSubmatch(p.text)
		if found == nil || slices.ContainsFunc(s.tags, func(t *Tag) bool { return t.Box.Holds(p.box()) }) {
			continue
		}
		m := measure{phrase: p}
		if m.metres, _ = numberIn(found[1]); m.metres >= 100 {
			m.metres /= 1000
		}
		// A short dimension measures too coarsely.
		if m.metres < 1 {
			continue
		}
		var beneath []*stroke
		for near := range s.strokes.near(p.centre.box(p.width/2 + 2*p.size)) {
			if !near.edge && near.length() > p.size && parallel(near.along(), p.along) &&
				near.aside(p.centre) < 1.5*p.size && near.on(p.along).gap(p.on(p.along)) < 1.5*p.size {
				beneath = append(beneath, near)
			}
		}
		for _, line := range withoutHatching(beneath, 4) {
			m.spans = append(m.spans, s.spansOn(line, p)...)
		}
		if m.spans != nil {
			s.dimensions = append(s.dimensions, m)
		}
	}
}

// spansOn finds the ticks, arrows and extension lines along a dimension line. It gives the stretch between those
// nearest the figure, the whole line, and each that has the figure at its middle.
func (s *Sheet) spansOn(line *stroke, figure *phrase) (spans []segment) {
	const touching = 0.35
	along, centre := figure.along, figure.centre.dot(figure.along)
	covers := line.on(along)
	if covers.outside(centre) > 0 { // the line is broken for its figure
		covers = covers.with(2*centre - covers.from).with(2*centre - covers.to)
	}
	at := func(stop float64) point { return line.a.plus(along.times(stop - line.a.dot(along))) }
	stops := []float64{covers.from, covers.to}
	var crossing []*stroke
	stopOf := map[*stroke]float64{}
	const arrow = 10 // the line may stop at the back of its arrowheads
	for other := range s.strokes.near(at(covers.from).box(arrow).Union(at(covers.to).box(arrow))) {
		a, b := other.a.minus(line.a).dot(along.normal()), other.b.minus(line.a).dot(along.normal())
		if math.Abs(a-b) < touching || min(a, b) > touching || max(a, b) < -touching {
			continue
		}
		isTick := other.length() < 14 && min(math.Abs(a+b)/2, math.Abs(a), math.Abs(b)) < touching
		stop := other.a.plus(other.b.minus(other.a).times(a / (a - b))).dot(along)
		if (isTick || parallel(other.along(), along.normal())) && covers.outside(stop) < arrow {
			crossing = append(crossing, other)
			stopOf[other] = stop
		}
	}
	// A string of dimensions has a few strokes at each end of each, and hatching has far more.
	const mostInString = 48
	for _, other := range withoutHatching(crossing, mostInString) {
		stops = append(stops, stopOf[other])
	}
	slices.Sort(stops)
	stops = slices.CompactFunc(stops, func(a, b float64) bool { return math.Abs(a-b) < 0.05 })
	middle, _ := slices.BinarySearch(stops, centre)
	for i, from := range stops[:middle] {
		for j, to := range stops[middle:] {
			isWhole := from < covers.from+arrow && to > covers.to-arrow
			if (i == middle-1 && j == 0 || isWhole || math.Abs((from+to)/2-centre) < 1) && to-from > figure.width {
				spans = append(spans, segment{at(from), at(to)})
			}
		}
	}
	return spans
}

func agree(a, b, share float64) bool { return math.Abs(a-b) <= share*max(a, b) }

// fitting gives the span that a figure measures at some scale, if there is one.
func (m measure) fitting(ratio float64) (segment, bool) {
	span := least(m.spans, func(span segment) (float64, bool) {
		miss := math.Abs(span.length() - m.metres/ratio/metresInPoint)
		return miss, miss < 0.3+0.004*span.length()
	})
	return span, span != segment{}
}

// dimensionRatio gives the scale on which most of some dimensions agree, or 0. Those that are expected are tried first,
// and win a tie: the backs of arrowheads, or lines that overshoot their ticks, may agree nearly as well.
func dimensionRatio(measures []measure, expected []float64) (best float64) {
	const mostTried = 400
	ratios, most := slices.Clone(expected), 0.0
	for _, m := range measures {
		for _, span := range m.spans {
			ratios = append(ratios, m.metres/span.length()/metresInPoint)
		}
	}
	for i, ratio := range ratios[:min(len(ratios), mostTried)] {
		var agreeing, metres, points, missed float64
		for _, m := range measures {
			if span, fits := m.fitting(ratio); fits {
				agreeing, metres, points = agreeing+1, metres+m.metres, points+span.length()
				missed += math.Abs(span.length()*ratio*metresInPoint/m.metres - 1)
			}
		}
		if i == len(expected) && most > 0.9*float64(len(measures)) {
			break
		}
		score := agreeing - missed + weigh(i < len(expected), 0.5)
		if score > most && 2*int(agreeing) >= len(measures) && agreeing >= min(2, float64(max(len(measures), 1))) {
			best, most = metres/points/metresInPoint, score
		}
	}
	return best
}

// barRatios gives the scale of each scale bar: a row of figures from 0, each as far along as it says.
func (s *Sheet) barRatios() (ratios []float64) {
	figures := filter(s.phrases, func(p *phrase) bool { return barFigure.MatchString(p.text) })
	valueOf := func(p *phrase) float64 {
		value, _ := strconv.ParseFloat(barFigure.FindStringSubmatch(p.text)[1], 64) // the pattern is a number
		if value >= 100 {
			return value / 1000
		}
		return value
	}
	for _, zero := range filter(figures, func(p *phrase) bool { return valueOf(p) == 0 }) {
		var found []float64
		for _, p := range figures {
			if right, _ := zero.offset(p.lettering); right > zero.size && zero.inRowWith(p.lettering) && valueOf(p) > 0 {
				// A unit may be centred with its figure, or follow it.
				digits, _ := zero.offset(p.part(0, len(strings.TrimRight(p.text, " metrsMETRS"))))
				found = append(found, valueOf(p)/right/metresInPoint, valueOf(p)/digits/metresInPoint)
			}
		}
		agreeing := func(ratio float64) int { return count(found, func(r float64) bool { return agree(r, ratio, 0.01) }) }
		ratio := least(found, func(r float64) (float64, bool) { return -float64(agreeing(r)), agreeing(r) >= 3 })
		if ratio > 0 {
			ratios = append(ratios, ratio)
		}
	}
	return ratios
}

// findScale weighs what a sheet says of a view's scale. A stated scale and a scale bar may both be another view's, so
// neither stands against the view's own dimensions or the size of its building.
func (v *View) findScale() Scale {
	const margin = 140 // points: dimension strings stand well outside the walls
	stated, bars := v.Sheet.statedRatios(centreOf(v.Box)), v.Sheet.barRatios()
	own := filter(v.Sheet.dimensions, func(m measure) bool { return v.outside(m.centre) < margin })
	measured := dimensionRatio(own, slices.Concat(stated, bars))
	var best Scale
	most := 0.0
	for _, ratio := range slices.Concat(stated, []float64{measured}, bars, usualRatios) {
		if ratio == 0 {
			continue
		}
		scale, score := Scale{Ratio: ratio}, 0.0
		near := func(share float64) func(float64) bool { return func(r float64) bool { return agree(r, ratio, share) } }
		fits, contradicts := v.fitsBuilding(scale)
		_, hasBars := v.barPen(scale)
		for _, source := range []struct {
			name   string
			agrees bool
			weight float64
		}{
			{statedScale, slices.ContainsFunc(stated, near(0.005)), 1},
			{dimensionScale, agree(measured, ratio, 0.005), 1.6},
			{barScale, slices.ContainsFunc(bars, near(0.015)), 1},
			{braceScale, hasBars, 1.1},
			{calculatedScale, fits, 1.1},
		} {
			if source.agrees {
				scale.Sources, score = append(scale.Sources, source.name), score+source.weight
			}
		}
		isOwn := hasBars || agree(measured, ratio, 0.005)
		switch {
		case len(scale.Sources) < 2:
			score /= 2
			scale.Doubt = "nothing confirms the scale that comes from " + strings.Join(scale.Sources, "")
		case !isOwn && (measured > 0 || contradicts), measured > 0 && !agree(measured, ratio, 0.005) &&
			len(scale.Sources) < 3:
			scale.Doubt = "the sheet's scale does not agree with its dimensions or with the building's size"
		}
		if score > most {
			best, most = scale, score
		}
	}
	if best.Ratio == 0 {
		best.Doubt = "nothing on the sheet gives the scale"
	}
	return best
}

// fitsBuilding compares the span of the lines with the size that the calculation gives the building.
func (v *View) fitsBuilding(scale Scale) (fits, contradicts bool) {
	const walls = 0.3 // metres: the size may be over the cladding
	compared, fitting, far := 0, 0, 0
	for i, direction := range v.Block.Directions {
		if span := v.span(i); direction.Span > 0 && span > 0 {
			drawn := scale.metres(span)
			compared++
			fitting += int(weigh(drawn < direction.Span+0.05 && drawn > direction.Span-walls, 1))
			far += int(weigh(!agree(drawn, direction.Span, 0.2), 1))
		}
	}
	return fitting > 0 && far == 0, compared > 0 && far == compared
}

// figured gives what a dimension between two lines says, where that is not what it measures.
func (v *View) figured(a, b *axis) float64 {
	for _, m := range v.Sheet.dimensions {
		if _, fits := m.fitting(v.Scale.Ratio); fits || !parallel(m.along, a.along().normal()) ||
			v.outside(m.centre) > 140 {
			continue
		}
		for _, span := range m.spans {
			joins := min(max(a.aside(span.a), b.aside(span.b)), max(a.aside(span.b), b.aside(span.a))) < 0.5
			// A figure that is far out is more likely that of a longer dimension.
			if joins && span.middle().distance(m.centre) < 3*m.size &&
				agree(m.metres, v.Scale.metres(span.length()), 0.35) {
				return m.metres
			}
		}
	}
	return 0
}
