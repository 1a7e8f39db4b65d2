package officetest

import (
	"math"
	"testing"
)

func TestTheArithmeticOfAHouse(t *testing.T) {
	walls := []wall{{product: "GS1-N", length: 2.7}, {product: "BL1-H", length: 1.8}}
	lines := []line{{external: 6, walls: walls}, {position: 5, external: 6, walls: walls}}
	h := house{length: 10, width: 6, height: 2.7, windZone: "VH", roof: "heavy", earthquakeZone: 2,
		directions: [2]direction{{lines: lines}, {lines: lines}}}
	// Each line earns (2.7 × 70 + 1.8 × 125) × 2.4 ÷ 2.7 = 368 BU for wind. Across needs 50 × 1.3 × 10 = 650.
	// For earthquake it earns 312 BU, and the house needs 10 × 0.8 × 60 = 480.
	if got, want := h.ratio(), 2*368.0/650; math.Abs(got-want) > 1e-9 {
		t.Errorf("the ratio is %v, want %v", got, want)
	}
	h.earthquakeZone = 4
	if got, want := h.ratio(), 2*312.0/900; math.Abs(got-want) > 1e-9 {
		t.Errorf("in zone 4 the ratio is %v, want %v", got, want)
	}
}
