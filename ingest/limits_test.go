package ingest_test

import (
	"fmt"
	"strings"
	"testing"

	"bracecheck/ingest"
)

// schedule lists elements, ten to a line, for each of some plans; with no plans, it has no Plan column.
func schedule(plans, elements int) []byte {
	var b strings.Builder
	b.WriteString("Plan,Block,Direction,Wind demand,Earthquake demand,Line,Position,External " +
		"length,Element,Type,Length,Height\n")
	for plan := range max(1, plans) {
		name := map[bool]string{true: fmt.Sprint("Lot ", plan+1)}[plans > 0]
		for n := range elements {
			direction := map[bool]string{true: "Across", false: "Along"}[n/10%2 == 0]
			fmt.Fprintf(&b, "%s,House,%s,820,640,L%d,%.1f,8.4,E%d,GS1-N,%.1f,2.4\n", name, direction, n/10,
				float64(n/10)*2.5, n, 0.6+float64(n%7)*0.3)
		}
	}
	return []byte(b.String())
}

func within(limits ingest.Limits) ingest.Options {
	options := defaults()
	options.Limits = limits
	return options
}

func TestLimitsAreExact(t *testing.T) {
	csv := schedule(0, 30)
	for name, data := range map[string][]byte{"csv": csv, "csv with no last line break": csv[:len(csv)-1],
		"workbook": save(workbook(sheet{"Bracing", cells(csv)}))} {
		t.Run(name, func(t *testing.T) {
			size := int64(len(data))
			if _, err := readPlans(data, within(ingest.Limits{FileBytes: size, Rows: 31, Elements: 30})); err != nil {
				t.Errorf("at the limits: %v", err)
			}
			expect(t, data, within(ingest.Limits{FileBytes: size - 1}), "error: larger than the limit … --max-file-mb")
			expect(t, data, within(ingest.Limits{Rows: 30}), "error: more rows than the limit of 30 … --max-rows")
			expect(t, data, within(ingest.Limits{Elements: 29}),
				"error: more elements than the limit of 29 … --max-elements")
		})
	}
}

func TestDefaultLimits(t *testing.T) {
	if plan := readPlan(t, schedule(0, 20_000)); plan.Find("element",
		[]string{"House", "along", "L1999", "E19999"}) == nil {
		t.Error("the last of 20,000 elements is missing")
	}
	expect(t, schedule(0, 20_001), defaults(), "error: more elements than the limit of 20000")
	expect(t, []byte(strings.Repeat("a\n", 2_000_001)), defaults(), "error: more rows than the limit of 2000000")
}

func TestAWorkbookThatUnpacksTooFar(t *testing.T) {
	expect(t, zipped("xl/workbook.xml", strings.Repeat(" ", 3<<20)), within(ingest.Limits{UnpackedBytes: 2 << 20}),
		"error: limit of 2 MB … --max-unpacked-mb")
}

func TestOnlyThePlanPastTheLimitIsRefused(t *testing.T) {
	data := append(schedule(1, 50), "Lot 2,House,Across,1,1,A,0,8,A1,GS1-N,1,2.4\n"...)
	file, err := ingest.Read("range.csv", data, within(ingest.Limits{Elements: 10}))
	if err != nil {
		t.Fatal(err)
	}
	_, err = file.Plan(0)
	expectError(t, err, "more elements than the limit")
	if _, err := file.Plan(1); err != nil {
		t.Error(err)
	}
}

func TestOnlyTheFilePastTheLimitIsRefused(t *testing.T) {
	large, most := strings.Repeat("x", 2001), strings.Repeat("x", 2000)
	folder := folderOf(t, "a.csv", large, "b.csv", "b", "c.zip", string(zipped("a.csv", large, "b.csv", "b")), "d.zip",
		string(zipped("a.csv", most, "b.csv", most)))
	expectFound(t, ingest.Finder{Limits: ingest.Limits{FileBytes: 2000, UnpackedBytes: 3000}}, []string{folder}, `
		a.csv fails: the file is larger than the limit
		b.csv holds b
		c.zip/a.csv fails: the file is larger than the limit
		c.zip/b.csv holds b
		d.zip fails: the archive unpacks to more than the limit`)
}

func BenchmarkRead(b *testing.B) {
	for _, c := range []struct {
		name string
		data func() []byte
	}{
		{"house as CSV", func() []byte { return schedule(0, 80) }},
		{"house as a workbook", func() []byte { return save(workbook(sheet{"Bracing", cells(schedule(0, 80))})) }},
		{"software sheet", func() []byte { return layoutFile("ezybrace.csv") }},
		{"500 plans", func() []byte { return schedule(500, 80) }},
		{"5000 plans", func() []byte { return schedule(5000, 80) }},
		{"2000 elements", func() []byte { return schedule(0, 2000) }},
		{"20000 elements", func() []byte { return schedule(0, 20_000) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			data, options := c.data(), defaults()
			must(readPlans(layoutFile("cad-export.csv"), options)) // compiles the pack
			b.ReportAllocs()
			for b.Loop() {
				file := must(ingest.Read("plan", data, options))
				for i := range file.Plans() {
					must(file.Plan(i))
				}
			}
		})
	}
}
