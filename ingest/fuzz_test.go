package ingest_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"bracecheck/ingest"
)

// FuzzRead holds any text to the promises that the rest of the program leans on.
func FuzzRead(f *testing.F) {
	for _, l := range layouts {
		f.Add(layoutFile(l.file), []byte("Plan,Direction,Line,Position\nplan,Along,a,0"))
	}
	for _, seed := range []string{
		"Wind zone,H\n,Across,Along\nWind " +
			"demand,300,400\nPlan,Storey,Direction,Line,Type,Length\nKea,Lower,Across,A,GS1-N,1200\n" +
			"Total,,,,,1200\nRoof,Roof area\nMain,120",
		"Standard,as1684\nBlock,Direction,Face,Area\nHouse,1,Gable,15\n\nDirection,Line,Type,Length\n1,A,g,0.9",
		"Standard,bs5268\nDirection,Element,Board,Length\nX,W1,plywood,2.4",
	} {
		f.Add([]byte(seed), []byte("Floor,timber"))
	}
	f.Fuzz(checkReading)
}

// FuzzReadWords builds sheets from words that mean something, which changes to single bytes seldom reach.
func FuzzReadWords(f *testing.F) {
	words := strings.Split("Plan|Block|Direction|Line|Element|Mark|Label|Type|Bracing "+
		"Type|Length|Height|Position|Level|Storey|Roof|Roof area|Floor|Wall length|"+
		"Wind demand|Wind demand across|Wind|Earthquake|Demand|Total|BU's Achieved|BU's/m (Wind)|Location of "+
		"storey|Standard|as1684|bs5268|Board|Test|Stud load|"+
		"Across|Along|Single Along|Lower|Foundation|Line A|A|B|A1|M-2|GS1-N|Ply|Anchor "+
		"piles|timber|1|2|3|4|1.2|1200|193 OK|(mm)|ditto|Date|Note: see S4|Floor = timber|"+
		"Status|Demolished|Superseded|Rev B|Window schedule|Wind BU|Along: 2|Along & Across|Hight|Zone|Wind "+
		"rating|||||", "|")
	f.Add([]byte{2, 3, 7, 9, 255, 33, 39, 43, 51}, []byte{3, 11, 255, 39, 47})
	f.Add([]byte{35, 255, 20, 21, 255, 22, 255, 52, 52, 255, 13, 5, 8, 9, 255, 36, 41, 43, 52, 255, 23, 59, 59, 52},
		[]byte{16, 46})
	sheetOf := func(picks []byte) (sheet []byte) {
		for _, pick := range picks {
			if int(pick) >= 3*len(words) {
				sheet = append(sheet, '\n')
			} else {
				sheet = append(append(sheet, words[int(pick)%len(words)]...), ',')
			}
		}
		return sheet
	}
	f.Fuzz(func(t *testing.T, picks, supplement []byte) { checkReading(t, sheetOf(picks), sheetOf(supplement)) })
}

func checkReading(t *testing.T, data, supplement []byte) {
	options := within(ingest.Limits{Rows: 2000})
	options.Supplement, _ = ingest.ReadSupplement("sites.csv", supplement, options)
	file, err := ingest.Read("plan.csv", data, options)
	if err != nil {
		return
	}
	filled := map[ingest.Cell]bool{}
	for cell := range file.Cells() {
		filled[cell] = true
	}
	for i := range file.Plans() {
		plan, err := file.Plan(i)
		if err != nil {
			continue
		}
		checkSubject(t, plan.Root, filled)
		for _, alternative := range plan.Alternatives {
			if other, err := alternative.Read(); err == nil {
				checkSubject(t, other.Root, filled)
			}
		}
		if again := must(must(ingest.Read("plan.csv", data, options)).Plan(i)); !slices.Equal(outline(plan),
			outline(again)) {
			t.Fatalf("two readings differ:\n%q\n%q", outline(plan), outline(again))
		}
	}
}

func checkSubject(t *testing.T, s *ingest.Subject, filled map[ingest.Cell]bool) {
	t.Helper()
	if s.Name == "" {
		t.Fatalf("a %s has no name", s.Level)
	}
	for i, fact := range s.Facts {
		f := fact.Field
		switch {
		case fact.Source == "" && !filled[fact.Cell]:
			t.Fatalf("%s comes from %s, which is empty", f.ID, fact.Cell)
		case math.IsNaN(fact.Number), math.IsInf(fact.Number, 0), f.Min != nil && fact.Number < *f.Min, f.Max != nil &&
			fact.Number > *f.Max:
			t.Fatalf("%s is %v", f.ID, fact.Number)
		case s.Fact(f.ID) != &s.Facts[i]:
			t.Fatalf("%s %s has two values of %s", s.Level, s.Name, f.ID)
		}
	}
	for _, child := range s.Children {
		checkSubject(t, child, filled)
	}
}

// FuzzNoBracingIsLost puts any row into a layout. Each element must then be read, or the user must be told.
func FuzzNoBracingIsLost(f *testing.F) {
	for i, row := range []string{"Total,,,3.6", "Upper Across", "Wind demand,300", "Line,Type", ",,Demand",
		"Notes: see the drawings", "Roof,Roof area"} {
		f.Add(uint8(i), uint8(7+i), row)
	}
	f.Fuzz(func(t *testing.T, which, at uint8, row string) {
		if strings.ContainsAny(row, "\"\r\n;\t|") || strings.Contains(row, ingest.Marker) {
			t.Skip()
		}
		// Only a listed product can be known for bracing wherever it stands.
		rows := lines(strings.ReplaceAll(string(layoutFile(layouts[int(which)%len(layouts)].file)), "Ply 1", "GS1-N"))
		before := int(at) % len(rows)
		plans, err := readPlans([]byte(strings.Join(slices.Insert(slices.Clone(rows), before, row), "\n")), defaults())
		if err != nil {
			return
		}
		read := map[int]bool{}
		var walk func(*ingest.Subject)
		walk = func(s *ingest.Subject) {
			if fact := s.Fact("type"); fact != nil {
				read[fact.Cell.Row] = true
			}
			for _, child := range s.Children {
				walk(child)
			}
		}
		for _, plan := range plans {
			if walk(plan.Root); slices.ContainsFunc(plan.Notes, func(note ingest.Note) bool {
				return note.Doubt != ingest.Remark
			}) {
				return
			}
		}
		for i, original := range rows {
			number := i + 1
			if i >= before {
				number++
			}
			if (strings.Contains(original, "-N,") || strings.Contains(original, "-H,") ||
				strings.Contains(original, "Pile")) && !read[number] {
				t.Fatalf("with %q before row %d, %q was lost in silence", row, before+1, original)
			}
		}
	})
}
