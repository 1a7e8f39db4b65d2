package drawing

import (
	"math"
	"strings"
	"testing"

	"bracecheck/internal/pdf"
)

// page sets each row of text in one place, a word at a time, with half its size to a letter.
func page(rows ...string) *pdf.Sheet {
	const size = 6
	sheet := &pdf.Sheet{Number: 1, Bounds: pdf.Box{Right: 1191, Bottom: 842}}
	for i, row := range rows {
		x, y := 100.0, 100+1.2*size*float64(i)
		for word := range strings.SplitSeq(row, " ") {
			box := pdf.Box{Left: x, Top: y, Right: x + size/2*float64(len([]rune(word))), Bottom: y + size}
			sheet.Words, x = append(sheet.Words, pdf.Word{Text: word, Box: box, Size: size}), box.Right+size/3
		}
	}
	return sheet
}

func testReader() *Reader {
	block := &Block{Directions: []*Direction{{Lines: []*Line{
		{Name: "A", Braces: []*Brace{{Mark: "1", Type: "GS1-N", Length: 1.2}}},
		{Name: "2", Braces: []*Brace{{Mark: "2.1", Type: "g", Length: 0.9}}},
	}}}}
	spec := &Spec{LineWords: []string{"line", "bracing line", "BL"}, Abbreviations: map[string][]string{"BL1-H": {"BL1"}}}
	return NewReader(spec, [][]string{{"GS1-N"}, {"GS2-N"}, {"GS2-NOM"}, {"BL1-H"}, {"g"}, {"Sheet 1"}}, []*Block{block})
}

func TestTags(t *testing.T) {
	for text, want := range map[string]Brace{
		"A1 GS1-N 1.2m":              {"A1", "GS1-N", 1.2, 0},
		"A-1/GS1N/1,200":             {"A-1", "GS1-N", 1.2, 0},
		"A1 GS1-N 1 200":             {"A1", "GS1-N", 1.2, 0},
		"A1 900 GS2-NOM":             {"A1", "GS2-NOM", 0.9, 0},
		"A1|GIB GS1-N|L900":          {"A1", "GS1-N", 0.9, 0},
		"A1|BL1|0.6":                 {"A1", "BL1-H", 0.6, 0},
		"A1 GS1-N 1200x2400":         {"A1", "GS1-N", 1.2, 0},
		"A1 GS1-N 1.2 x 2.4":         {"A1", "GS1-N", 1.2, 0},
		"A1 GS1-N H=2.4 L=1.2":       {"A1", "GS1-N", 1.2, 0},
		"A1 10mm GS1-N 1.2 (168 BU)": {"A1", "GS1-N", 1.2, 0},
		"A1 GS1-N 2m":                {"A1", "GS1-N", 2, 0},
		"GS1-N x 1.2":                {"", "GS1-N", 1.2, 0},
		"2.1 GS1-N 0.9":              {"2.1", "GS1-N", 0.9, 0},
		"GS1-N 2.1":                  {"", "GS1-N", 2.1, 0},
		"2 x 900 Type G":             {"", "g", 0.9, 2},
		"A1 XP3-H 1.2":               {"A1", "XP3-H", 1.2, 0},
		"Sheet 1 of 1200":            {},
		"Fix all GS1-N linings to the framing at 300 centres": {},
	} {
		var got Brace
		if tags := testReader().Read(0, page(strings.Split(text, "|")...)).tags; len(tags) == 1 {
			got = tags[0].Brace
		}
		if got.Length = math.Round(1000*got.Length) / 1000; got != want {
			t.Errorf("%q is read as %+v, want %+v", text, got, want)
		}
	}
}

func TestNamesOfLines(t *testing.T) {
	for text, want := range map[string]string{
		"A": "A", "Line A": "A", "BRACING LINE 'B'": "B", "BL-2": "2", "BL2": "2", "Line A (across)": "A",
		"Linen": "", "LINEN": "", "BED": "", "Line of eaves": "", "A301": "",
	} {
		if got, _ := testReader().nameIn(text); got != want {
			t.Errorf("%q names line %q, want %q", text, got, want)
		}
	}
}

func TestAStatedScaleAllowsForSmallerPaper(t *testing.T) {
	for text, want := range map[string]float64{"Scale 1:100": 100, "1:100 @ A3": 100, "1 : 50 (A1)": 50 * 841.0 / 420} {
		if got := ReadText(0, page(text)).statedRatios(point{}); len(got) != 1 || !agree(got[0], want, 0.001) {
			t.Errorf("%q on A3 gives %v, want %v", text, got, want)
		}
	}
}
