package number_test

import (
	"math"
	"strconv"
	"testing"

	"bracecheck/ingest/internal/number"
)

var written = map[string]number.Reading{
	"0": {}, "2.4": {Value: 2.4}, ".5": {Value: 0.5}, "3.": {Value: 3}, "+3": {Value: 3}, "−1.5": {Value: -1.5},
	"'12": {Value: 12},
	"2,4": {Value: 2.4}, "0,125": {Value: 0.125}, "1.2E+03": {Value: 1200},
	"1,176": {Value: 1.176, Separator: ','}, "1.176": {Value: 1.176, Separator: '.'}, "1234,567": {Value: 1234.567},
	"1,176.5": {Value: 1176.5}, "1.176,5": {Value: 1176.5}, "1 176": {Value: 1176}, "1'176": {Value: 1176},
	"1,000,000": {Value: 1e6},
	"2.4m":      {Value: 2.4, Unit: "m"}, "1200 MM": {Value: 1200, Unit: "mm"}, "30°": {Value: 30, Unit: "°"},
	"120 BU's/m": {Value: 120, Unit: "BU/m"},
	"53 sq m":    {Value: 53, Unit: "m²"}, "20%": {Value: 20, Unit: "%"},
}

var notNumbers = []string{
	"", ".", "-", "NaN", "Inf", "-inf", "1e999", "0x10", "1_000", "two", "1.2.3", "1,2,3", "1 2", "1/2", "1-2",
	"2024-01-05", "2 x 1.2", "193 OK", "~2", "<2", "(2)", "#REF!",
}

func TestParse(t *testing.T) {
	for text, want := range written {
		if got, err := number.Parse(text); err != nil || got != want {
			t.Errorf("Parse(%q) = %+v, %v; want %+v", text, got, err, want)
		}
	}
	for _, text := range notNumbers {
		if got, err := number.Parse(text); err == nil {
			t.Errorf("Parse(%q) = %+v; want an error", text, got)
		}
	}
}

func TestConvert(t *testing.T) {
	// Exactly: an element of 400 mm must not fall short of a minimum of 0.4 m.
	for millimetres := range 20_000 {
		want, _ := strconv.ParseFloat(strconv.Itoa(millimetres)+"e-3", 64)
		if got, ok := number.Convert(float64(millimetres), "mm", "m"); !ok || got != want {
			t.Fatalf("%d mm = %v m", millimetres, got)
		}
	}
	if _, ok := number.Convert(1, "kN", "m"); ok {
		t.Error("a force became a length")
	}
}

func FuzzParse(f *testing.F) {
	for text := range written {
		f.Add(text)
	}
	for _, text := range notNumbers {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := number.Parse(text)
		if number.Is(text) != (err == nil) {
			t.Fatalf("Is(%q) disagrees with Parse: %v", text, err)
		}
		if err != nil {
			return
		}
		if math.IsNaN(got.Value) || math.IsInf(got.Value, 0) {
			t.Fatalf("Parse(%q) = %v", text, got.Value)
		}
		if standard, err := strconv.ParseFloat(text, 64); err == nil && (standard != got.Value || got.Unit != "") {
			t.Fatalf("Parse(%q) = %+v, but strconv reads %v", text, got, standard)
		}
		if again, err := number.Parse(strconv.FormatFloat(got.Value, 'g', -1, 64) + got.Unit); err != nil ||
			again.Value != got.Value || again.Unit != got.Unit {
			t.Fatalf("Parse(%q) = %+v, which reads back as %+v, %v", text, got, again, err)
		}
	})
}
