package ingest_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"bracecheck/ingest"
)

const germanPlan = `Boden,Beton

Richtung: quer
Bedarf W,300
Achse,Bauart,Breite,Hoehe,Preis
A,GS1-N,2400,2.4,120
B,BL1-H,600,2.7,80
`

const germanLayout = `format: 1
tables:
  - columns:
      - {heading: Achse, field: Line}
      - {heading: Bauart, field: Type}
      - {heading: Breite, field: Length (mm)}
      - {heading: Hoehe, field: Height}
      - {heading: Preis, field: ignore}
labels:
  - {label: Boden, field: Floor, values: Beton=concrete}
  - {label: Bedarf W, field: Wind demand}
titles:
  - {title: "Richtung: quer", direction: across}
`

// plainPlan says in our own words what germanPlan does.
const plainPlan = `Floor,concrete

Across
Wind demand,300
Line,Type,Length,Height
A,GS1-N,2.4,2.4
B,BL1-H,0.6,2.7
`

func readLayout(text string) (*ingest.SavedLayout, error) {
	_, schema, err := defaults().Standards("")
	check(err)
	return ingest.ReadLayout("office.yaml", []byte(text), []*ingest.Schema{schema})
}

func withLayouts(texts ...string) ingest.Options {
	options := defaults()
	for _, text := range texts {
		options.Layouts = append(options.Layouts, must(readLayout(text)))
	}
	return options
}

func outlineOf(plan string, options ingest.Options) []string {
	return outline(must(readPlans([]byte(plan), options))[0])
}

func TestASavedLayoutReadsAnOfficesWordsAsOurs(t *testing.T) {
	longer := [2]string{germanPlan + "C,EP1,1200,2.4,95\n", plainPlan + "C,EP1,1.2,2.4\n"}
	for _, pair := range [][2]string{{germanPlan, plainPlan}, longer, {"Haus Müller\n\n" + germanPlan, plainPlan}} {
		plan := must(readPlans([]byte(pair[0]), withLayouts(germanLayout)))[0]
		if diff := cmp.Diff(outlineOf(pair[1], defaults()), outline(plan)); diff != "" {
			t.Error(diff)
		}
		expectRemark(t, plan, "read with the saved layout office.yaml")
	}
}

func TestALayoutIsUsedOnlyWhereItFitsAndSaysWhenItNoLongerDoes(t *testing.T) {
	const subfloor = "  - columns: [{heading: Reihe, field: Line}, {heading: Pfahl, field: Type}, {heading: Zahl, field: Count}]\nlabels:"
	for _, c := range []struct {
		name, plan, layout string
		used               bool
		warning            string
	}{
		{"another office", plainPlan, germanLayout, false, ""},
		{"a renamed column", strings.Replace(germanPlan, "Hoehe", "Tiefe", 1), germanLayout, false, `has no heading "Hoehe"`},
		{"the words under other headings", strings.Replace(germanPlan, "Hoehe", "Hoehe Fenster", 1), germanLayout, false, `has no heading "Hoehe"`},
		{"a new column", strings.NewReplacer("Preis", "Preis,Netto", ",120", ",120,1700").Replace(germanPlan), germanLayout, true, `"Netto" is not in the saved layout`},
		{"a job without one of the tables", germanPlan, strings.Replace(germanLayout, "labels:", subfloor, 1), true, ""},
	} {
		file, warning := must(ingest.Read("plan.csv", []byte(c.plan), withLayouts(c.layout))), ""
		for _, note := range must(file.Plan(0)).Notes {
			if note.Kind == "saved-layout" {
				warning += note.Text
			}
		}
		if used := file.LayoutUsed() != nil; used != c.used || !strings.Contains(warning, c.warning) || (warning == "") != (c.warning == "") {
			t.Errorf("%s: used is %t, with the warning %q", c.name, used, warning)
		}
	}
}

func TestAColumnMapOutranksASavedLayout(t *testing.T) {
	options := withLayouts(germanLayout)
	options.Columns = []ingest.Column{{Heading: "Hoehe", Field: "ignore"}, {Heading: "Boden", Field: "Floor", Values: "Beton=timber"}}
	if got := strings.Join(outlineOf(germanPlan, options), "\n"); strings.Contains(got, "height") || !strings.Contains(got, "timber") {
		t.Error(got)
	}
}

func TestAMistakeInALayoutIsNamedWithItsLine(t *testing.T) {
	const twin = "  - columns: [{heading: a}, {heading: b}]\n"
	for _, c := range [][3]string{
		{"field: Height", "field: Heigkt", `office.yaml:7: "Heigkt", given for "Hoehe"`},
		{"field: Height", "feild: Height", `office.yaml:7: unknown field "feild"`},
		{"field: Wind demand", "field: Wind dmand", `office.yaml:11: "Wind dmand"`},
		{"Beton=concrete", "Beton concrete", `office.yaml:10: "Beton concrete" does not rename`},
		{"labels:", " labels:", "office.yaml:9: "},
		{"labels:", twin + twin + "labels:", "office.yaml:10: an earlier table"},
		{"format: 1", "format: 2", "office.yaml:1: this is not a layout of format 1"},
		{germanLayout, "", "office.yaml:1: this is not a layout"},
	} {
		if _, err := readLayout(strings.Replace(germanLayout, c[0], c[1], 1)); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("got %v, want %s", err, c[2])
		}
	}
}

func TestTheSavedFileOffersWhatWasNotUnderstood(t *testing.T) {
	saved := string(must(must(ingest.Read("plan.csv", []byte(germanPlan), defaults())).Layout().Bytes()))
	for _, want := range []string{"# A layout for bracecheck", "heading: Hoehe", "label: Boden", "label: Bedarf W", "Richtung: quer"} {
		if !strings.Contains(saved, want) {
			t.Errorf("%q is not in:\n%s", want, saved)
		}
	}
}

func TestALayoutThatIsSavedAndNotEditedChangesNothing(t *testing.T) {
	const walls = "Across\nLine,Element,Type,Length,BU/m\nA,A1,GS1-N,2.4,"
	files := map[string][]byte{
		"a rating headed per m":    []byte("Direction,Line,Type,Length,Wind per m,Earthquake per m\nAcross,A,GS1-N,2.4,70,60\n"),
		"a heading that ends in m": []byte("Direction,Line,Minimum,Type,Length\nAcross,A,100,GS1-N,2.4\n"),
		"numbered columns":         []byte("Across\n,,Element,\n1,2,3,4\nLine,Position,Type,Length\nA,0,GS1-N,2.4\n"),
		"one heading, two cases": save(workbook(sheet{"Wind", cells([]byte(walls + "70\n"))},
			sheet{"Earthquake", cells([]byte(walls + "60\n"))})),
		"a table on its side": []byte("Standard,BS 5268\n\nX direction\nWall,W1,W2\nPrimary board,OSB,OSB\nWall length (m),4.8,3.6\nWall height (m),2.4,2.4\n"),
	}
	for _, name := range must(filepath.Glob("../fixtures/layouts/*.csv")) {
		files[name] = layoutFile(filepath.Base(name))
	}
	var schemas []*ingest.Schema
	for _, pack := range must(must(library()).Packs()) {
		schemas = append(schemas, pack.Schema)
	}
	// Saving a guess settles it, so only the values are compared.
	values := func(file *ingest.File) []string {
		return slices.DeleteFunc(outline(must(file.Plan(0))), func(line string) bool { return strings.HasPrefix(line, "caution") })
	}
	for name, data := range files {
		before, err := ingest.Read("plan.csv", data, defaults())
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		options := defaults()
		options.Layouts = []*ingest.SavedLayout{must(ingest.ReadLayout(name, must(before.Layout().Bytes()), schemas))}
		after := must(ingest.Read("plan.csv", data, options))
		if diff := cmp.Diff(values(before), values(after)); diff != "" || after.LayoutUsed() == nil {
			t.Errorf("%s: used is %t\n%s", name, after.LayoutUsed() != nil, diff)
		}
	}
}
