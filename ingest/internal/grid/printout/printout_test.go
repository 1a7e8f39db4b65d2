package printout

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"bracecheck/ingest/internal/number"
	"bracecheck/internal/pdf"
)

// plainWords is the wording of an invented standard.
type plainWords map[string]Sense

func (w plainWords) Sense(text string) Sense { return w[text] }

func (w plainWords) Fits(heading, value string) bool {
	return w[heading].Known && !w[heading].Kind && !w[heading].Key && number.Is(value)
}

var invented = plainWords{
	"Row": {Known: true, Key: true, Depth: 3}, "Mark": {Known: true, Key: true, Element: true, Depth: 4},
	"Sort": {Known: true, Kind: true, Element: true, Depth: 4}, "Span": {Known: true, Element: true, Depth: 4},
	"Clear Span": {Known: true, Element: true, Depth: 4}, "Load": {Known: true, Depth: 2},
	"Total": {Total: true, Caption: true},
	"P-1":   {Product: true}, "East": {Title: 2}, "Attic": {Title: 1},
}

var texts = []string{
	"Row", "Mark", "Sort", "Span", "A", "A1", "P-1", "2.4", "B", "B1", "12", "Clear", "Load", "Load: 3", "Total",
	"East", "Attic", "P-", "1", "VOID", "Rev A", "Rev B", "Page 2", "SCALE 1:100", "(m)", "bracing", "Worked example",
	" ",
}

// What the first of each three bytes draws. Any lower value is a text.
const (
	ruleAcross = 32 + iota
	ruleDown
	blot
	slash
	nextPage
	turn
	resize
	picture
	kinds
)

// draw makes pages from bytes, three to a thing: what it is, and where across and down.
func draw(program []byte) []*pdf.Page {
	bounds := pdf.Box{Right: 595, Bottom: 842}
	pages, pen := []*pdf.Page{{Number: 1, Bounds: bounds}}, pdf.Word{Size: 8}
	for step := range slices.Chunk(program[:len(program)/3*3], 3) {
		page, x, y := pages[len(pages)-1], 2*float64(step[1]), 3*float64(step[2])
		box := func(width, height float64) pdf.Box {
			return pdf.Box{Left: x, Top: y, Right: x + width, Bottom: y + height}
		}
		switch kind := int(step[0]) % kinds; kind {
		case ruleAcross:
			page.Rules = append(page.Rules, box(220, 0))
		case ruleDown:
			page.Rules = append(page.Rules, box(0, 70))
		case blot:
			page.Blots = append(page.Blots, box(12, 6))
		case slash:
			page.Slashes = append(page.Slashes, box(200, x/8))
		case picture:
			page.Pictures = append(page.Pictures, box(500, 600))
		case nextPage:
			pages = append(pages, &pdf.Page{Number: len(pages) + 1, Bounds: bounds})
		case turn:
			pen.Turn = pdf.Turn(step[1]%5) - 1
		case resize:
			pen.Size = float64(step[1]) / 4
		default:
			pen.Text, pen.Spaces = texts[kind%len(texts)], int(step[0])/128
			pen.Box = box(0.55*pen.Size*float64(len(pen.Text)), pen.Size)
			page.Words = append(page.Words, pen)
		}
	}
	return pages
}

// schedule gives the bytes that draw a header and two rows.
func schedule(ruled bool) (program []byte) {
	for row, cells := range [][]string{{"East"}, {"Row", "Mark", "Sort", "Span"}, {"A", "A1", "P-1", "2.4"},
		{"B", "B1", "P-1", "12"}} {
		for col, text := range cells {
			program = append(program, byte(slices.Index(texts, text)), byte(32+25*col), byte(51+5*row))
			if ruled && row > 0 {
				program = append(program, ruleAcross, 30, byte(55+5*row), ruleDown, byte(30+25*col), 55)
			}
		}
	}
	return program
}

func TestATableBecomesRowsThatKnowTheirPlaces(t *testing.T) {
	for _, ruled := range []bool{false, true} {
		layout, err := Read(draw(schedule(ruled)), invented, takeAsShown)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, row := range layout.Schedule {
			cells := make([]string, row.Cells[len(row.Cells)-1].Col)
			for _, cell := range row.Cells {
				cells[cell.Col-1] = cell.Text
			}
			got = append(got, strings.Join(cells, ","))
		}
		if want := []string{"East", "Row,Mark,Sort,Span", "A,A1,P-1,2.4", "B,B1,P-1,12"}; !slices.Equal(got, want) {
			t.Fatalf("the rows are %q, want %q", got, want)
		}
		if place := layout.Schedule[3].Cells[1].Place; place.Page != 1 || place.Box.Left != 114 ||
			place.Box.Top != 198 {
			t.Errorf("B1 is at %+v, want page 1 at 114, 198", place)
		}
	}
}

// expectSound requires any pages to give a refusal, or rows that are in order and hold no word twice.
func expectSound(t *testing.T, program []byte) {
	pages := draw(program)
	layout, err := Read(pages, invented, takeAsShown)
	if again, _ := Read(draw(program), invented, takeAsShown); !reflect.DeepEqual(layout, again) {
		t.Fatalf("two readings of %v differ", program)
	}
	if err != nil {
		return
	}
	products := 0
	for _, page := range pages {
		products += count(page.Words, func(word pdf.Word) bool { return strings.HasPrefix(word.Text, "P-") })
	}
	for _, rows := range [][]Row{layout.Schedule, layout.Afterword} {
		for i, row := range rows {
			if len(row.Cells) == 0 || row.Number < 1 || i > 0 && row.Number <= rows[i-1].Number {
				t.Fatalf("row %+v of %v is empty or out of order", row, program)
			}
			for j, cell := range row.Cells {
				if cell.Col < 1 || j > 0 && cell.Col <= row.Cells[j-1].Col || cell.Place.Page < 1 ||
					cell.Place.Page > len(pages) {
					t.Fatalf("row %+v of %v has a cell out of place", row, program)
				}
				if !cell.Covered {
					products -= strings.Count(cell.Text, "P-")
				}
			}
		}
	}
	if products < 0 {
		t.Fatalf("more braces are read than are printed: %+v", layout)
	}
}

func TestDisturbedPagesGiveSoundRows(t *testing.T) {
	dice := rand.New(rand.NewPCG(13, 1))
	for range 600 {
		program := slices.Concat(schedule(dice.IntN(2) == 0), []byte{nextPage, 0, 0}, schedule(dice.IntN(2) == 0))
		for range dice.IntN(25) {
			at := dice.IntN(len(program)/3) * 3
			step := []byte{
				byte(dice.IntN(256)), program[at+1] + byte(dice.IntN(9)-4), program[at+2] + byte(dice.IntN(7)-3),
			}
			program = slices.Replace(program, at, at+3*dice.IntN(2), step...)
		}
		expectSound(t, program)
	}
}

func takeAsShown(pages []*pdf.Page) error {
	for _, page := range pages {
		page.Confirmed = true
	}
	return nil
}

func FuzzRead(f *testing.F) {
	f.Add(schedule(true))
	f.Add(slices.Concat(schedule(false), []byte{nextPage, 0, 0}, schedule(false)[15:]))
	f.Fuzz(expectSound)
}

func TestPagesAreListedInRuns(t *testing.T) {
	for want, pages := range map[string][]int{
		"page 4": {4, 4}, "pages 1 and 2": {1, 2}, "pages 1 to 3": {1, 2, 3},
		"pages 2 to 5, 7 and 9": {2, 3, 4, 5, 7, 9},
	} {
		if got := listPages(pages); got != want {
			t.Errorf("%v is listed as %q, want %q", pages, got, want)
		}
	}
}
