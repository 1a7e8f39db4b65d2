// Package officetest generates bracing calculations as design offices write them, for tests of the reader.
//
// A Job is a house, an office's habits, and any slips. The package works out whether the house complies by its own
// arithmetic, and shares no code with the reader or the rules.
package officetest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
)

// Units are bracing units, for wind and then for earthquake.
type units [2]float64

func (u units) plus(v units) units         { return units{u[0] + v[0], u[1] + v[1]} }
func (u units) times(factor float64) units { return units{u[0] * factor, u[1] * factor} }

// over gives the lesser of the two ratios of a capacity to a demand.
func (u units) over(demand units) float64 { return min(u[0]/demand[0], u[1]/demand[1]) }

// The figures are those of NZS 3604:2011 for one storey on a slab, with light cladding and a gable roof of 25°
// that is 2 m high and has its apex between 4 and 5 m. The ratings are GIB's of 2016, for 1.2 m or more.
var (
	windPerMetre    = [2]float64{50, 55} // Table 5.6, across and along
	windFactors     = map[string]float64{"M": 0.7, "H": 1, "VH": 1.3, "EH": 1.6}
	earthquakeRates = map[string]float64{"light": 6, "heavy": 10} // Table 5.10, by the roof's weight
	// earthquakeFactors are for soil class D, by zone.
	earthquakeFactors = map[int]float64{1: 0.5, 2: 0.8, 3: 1, 4: 1.5}
	ratings           = map[string]units{"GS1-N": {70, 60}, "BL1-H": {125, 105}, "GS2-N": {95, 85}}
)

const (
	standardHeight = 2.4
	shortestWall   = 1.2
	widestGap      = 6
)

// A house has one storey. Its directions are across and then along.
type house struct {
	length, width, height float64
	windZone, roof        string
	earthquakeZone        int
	directions            [2]direction
}

type direction struct {
	lines []line
	// extra is demand beyond that of the standard's tables.
	extra units
}

type line struct {
	name               string
	position, external float64
	walls              []wall
}

type wall struct {
	mark, product string
	length        float64
	// remark and struck are only how the wall is shown.
	remark string
	struck bool
}

func (h *house) clone() *house {
	twin := *h
	for d := range twin.directions {
		lines := slices.Clone(h.directions[d].lines)
		for i := range lines {
			lines[i].walls = slices.Clone(lines[i].walls)
		}
		twin.directions[d].lines = lines
	}
	return &twin
}

// facing gives the side that the wind of a direction blows on, along which its lines are spaced.
func (h *house) facing(d int) float64 { return [2]float64{h.length, h.width}[d] }

func (h *house) demand(d int) units {
	return h.directions[d].extra.plus(units{
		windPerMetre[d] * windFactors[h.windZone] * h.facing(d),
		earthquakeRates[h.roof] * earthquakeFactors[h.earthquakeZone] * h.length * h.width,
	})
}

func (h *house) earned(walls ...wall) (sum units) {
	for _, w := range walls {
		sum = sum.plus(ratings[w.product].times(w.length * standardHeight / h.height))
	}
	return sum
}

func (h *house) capacity(d int) (sum units) {
	for _, l := range h.directions[d].lines {
		sum = sum.plus(h.earned(l.walls...))
	}
	return sum
}

// lineRatio compares a line with clause 5.4.7: 100 BU, 15 BU for each metre of outside wall, and half its share.
func (h *house) lineRatio(d int, l line) float64 {
	least, share := max(100, 15*l.external), h.demand(d).times(0.5/float64(len(h.directions[d].lines)))
	return h.earned(l.walls...).over(units{max(least, share[0]), max(least, share[1])})
}

// ratio is the least of what the house has over what it needs. It complies at 1 or more.
func (h *house) ratio() float64 {
	least := math.Inf(1)
	for d, dir := range h.directions {
		least = min(least, h.capacity(d).over(h.demand(d)))
		for i, l := range dir.lines {
			if least = min(least, h.lineRatio(d, l)); i > 0 {
				least = min(least, widestGap/(l.position-dir.lines[i-1].position))
			}
		}
	}
	return least
}

func tenths(metres float64) float64 { return math.Round(10*metres) / 10 }

// newHouse gives a house whose ratio is a little over the one asked for. One below 1 is short in one direction only.
func newHouse(random *rand.Rand, ratio float64) *house {
	for {
		h := &house{
			length: tenths(12 + 6*random.Float64()), width: tenths(8 + 3*random.Float64()),
			height: []float64{2.4, 2.4, 2.7}[random.IntN(3)], windZone: []string{"M", "H", "VH"}[random.IntN(3)],
			roof: "light", earthquakeZone: 1 + random.IntN(4),
		}
		tight := random.IntN(2)
		if h.brace(random, tight, ratio) && h.brace(random, 1-tight, max(ratio, 1.03)) && h.ratio() >= ratio {
			return h
		}
	}
}

// brace lays out a direction's lines, and lengthens their walls until it has this ratio of its demand.
// It reports whether that gave a likely house with little to spare.
func (h *house) brace(random *rand.Rand, d int, ratio float64) bool {
	gaps := int(math.Ceil(h.facing(d) / 5.5))
	lines := make([]line, gaps+1)
	h.directions[d].lines = lines
	for i := range lines {
		l, products := &lines[i], []string{"GS1-N", "GS1-N", "BL1-H", "GS2-N"}
		l.name, l.position = string(rune("AM"[d])+rune(i)), tenths(h.facing(d)*float64(i)/float64(gaps))
		if i == 0 || i == gaps {
			l.external, products = h.facing(1-d), products[:3] // GS2-N is lined on both faces
		}
		for n := range 1 + random.IntN(3) {
			l.walls = append(l.walls, wall{mark: fmt.Sprint(l.name, n+1), product: products[random.IntN(len(products))],
				length: tenths(shortestWall + 0.1*float64(n+random.IntN(6)))})
		}
	}
	lengthen := func(l line) {
		w := &l.walls[random.IntN(len(l.walls))]
		w.length = tenths(w.length + 0.1)
	}
	for _, l := range lines {
		for h.lineRatio(d, l) < max(ratio, 1.03) {
			lengthen(l)
		}
	}
	for h.capacity(d).over(h.demand(d)) < ratio {
		lengthen(lines[random.IntN(len(lines))])
	}
	return h.capacity(d).over(h.demand(d)) < ratio+0.03 && !slices.ContainsFunc(lines, func(l line) bool {
		return slices.ContainsFunc(l.walls, func(w wall) bool { return w.length*float64(len(l.walls)) > h.facing(1-d) })
	})
}
