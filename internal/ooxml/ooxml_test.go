package ooxml_test

import (
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/xuri/excelize/v2"

	"bracecheck/internal/ooxml"
)

func TestAddressesAgreeWithExcelize(t *testing.T) {
	for col := 1; col <= ooxml.MostColumns; col++ {
		at := ooxml.Address{Col: col, Row: col * 64}
		want, _ := excelize.CoordinatesToCellName(at.Col, at.Row)
		anchored, _ := excelize.CoordinatesToCellName(at.Col, at.Row, true)
		if at.String() != want || ooxml.ParseAddress(want) != at || ooxml.ParseAddress(anchored) != at {
			t.Fatalf("%s is written %s, and read as %#v", want, at, ooxml.ParseAddress(want))
		}
	}
	for ref, holds := range map[string]bool{"B2": true, "A1:C3": true, "B:B": true, "2:2": true, "C3:A1": false,
		"": false} {
		if area, ok := ooxml.ParseArea(ref); (ok && area.Holds(ooxml.Address{Col: 2, Row: 2})) != holds {
			t.Errorf("%q is read as %v, %v", ref, area, ok)
		}
	}
}

func TestElementsAreCutOutWholeWhereverABlockEnds(t *testing.T) {
	want := []ooxml.Element{
		{Tag: `x:a b='>' c="/"`, Inner: `<x:a>1</x:a><!-- </x:a> --><![CDATA[</x:a>]]>`},
		{Tag: "empty"},
		{Tag: "long", Inner: strings.Repeat("<b>text</b>", 100_000)},
	}
	s := ooxml.ScanReader(iotest.HalfReader(strings.NewReader("<?xml?><root>" + ooxml.Join(want...) + "</root>")))
	var got []ooxml.Element
	for s.Next(); s.Next() && s.Opens; {
		got = append(got, s.Cut())
	}
	if s.Next() || s.Err != nil || !slices.Equal(got, want) {
		t.Errorf("got %.80q, %v", got, s.Err)
	}
}

func TestTextSurvivesBeingStored(t *testing.T) {
	for _, text := range []string{`<a href="x">&amp;`, "_x000D_", "_x0041_x0042_", "_x41_", "ā\n😀"} {
		stored := ooxml.Element{Tag: "t", Inner: ooxml.Escape(ooxml.Encode(text))}.With("v", text)
		if got := ooxml.Decode(stored.Text()); got != text || stored.Attr("v") != text {
			t.Errorf("%q came back as %q and %q", text, got, stored.Attr("v"))
		}
	}
}
