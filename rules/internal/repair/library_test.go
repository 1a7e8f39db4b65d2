package repair_test

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bracecheck/engine"
	"bracecheck/fixtures"
	"bracecheck/ingest"
	"bracecheck/internal/checktest"
	"bracecheck/reports"
	"bracecheck/rules"
)

// listedWalls draws a single storey whose lines list their walls. Some walls are braced, unless bare is set.
func (d *draughtsman) listedWalls(bare bool) {
	length, width := d.tenths(10, 17), d.tenths(7, 10)
	d.row("Wind zone", d.oneOf("L", "M", "H"))
	d.row("Earthquake zone", d.oneOf(1, 2))
	d.row("Soil class,C\nLevel,single\nRoof shape,gable\nRoof pitch,25\nRoof weight,light\nCladding,light\nEaves,0.6")
	d.row(d.oneOf("Height,2.4", "Height,2.7", ""))
	d.row("Foundation,slab\nHeight to apex,4.7\nRoof height,2\nBuilding length", length)
	d.row("Building width", width)
	d.row("Floor area", math.Round(length*width))
	d.row("\nDirection,Line,Position,External length,Element,Wall length,Type,Length")
	for way, size := range []float64{length, width} {
		gaps := int(math.Ceil(size / 5.8))
		for i := range gaps + 1 {
			line, outside := string("AM"[way]+byte(i)), any("")
			if i == 0 || i == gaps {
				outside = []float64{width, length}[way]
			}
			for n := range 2 + d.IntN(2) {
				wall, product, braced := d.tenths(0.5, 2.3), d.oneOf("", "GS1-N", "BL1-H", "BL1-H"), any("")
				if bare {
					product = ""
				} else if product != "" {
					braced = d.tenths(0.4, wall)
				}
				d.row([]string{"Across", "Along"}[way], line, math.Round(10*size*float64(i)/float64(gaps))/10, outside,
					fmt.Sprint(line, n+1), wall, product, braced)
			}
		}
	}
}

func TestEveryVariedPlanPassesFitsItsWallsAndLacksTheWithdrawnProduct(t *testing.T) {
	houses := func(seed uint64) []byte { return fixtures.House(seed).CSV() }
	walled, bare := drawn(func(d *draughtsman) { d.listedWalls(false) }), drawn(func(d *draughtsman) { d.listedWalls(true) })
	type withdrawn = []rules.Withdrawal
	for name, c := range map[string]struct {
		draw      func(uint64) []byte
		withdrawn withdrawn
	}{
		"replaced":                {houses, withdrawn{{Product: "BL1-H", Replacement: "EP1"}}},
		"replaced by a weaker":    {houses, withdrawn{{Product: "bl1h", Replacement: "GS1-N"}, {Product: "GS2-N"}}},
		"replaced by a two-sided": {houses, withdrawn{{Product: "GS1-N", Replacement: "GS2-NOM"}}},
		"without the plainest":    {failingKinds["nzs3604"], withdrawn{{Product: "GS1-N"}, {Product: "GSP-H"}}},
		"within walls":            {walled, withdrawn{{Product: "BL1-H"}}},
		"designed":                {bare, nil},
		"designed otherwise":      {bare, withdrawn{{Product: "GS1-N", Replacement: "EP1"}}},
		"as1684":                  {failingKinds["as1684"], withdrawn{{Product: "g"}}},
		"bs5268":                  {failingKinds["bs5268"], withdrawn{{Product: "osb"}}},
		"c9":                      {failingKinds["c9"], withdrawn{{Product: "lath 1"}, {Product: "GS1-N"}}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tried, whole := 0, 0
			for seed := range *repairSeeds / 3 {
				text := c.draw(seed)
				options := engine.Options{Fixes: true, Design: true, Withdrawn: c.withdrawn}
				before := checktest.With(t, options, "plan.csv", text)
				if before.Repair == nil {
					continue
				}
				if tried++; len(before.Repair.Left) == 0 {
					whole++
				} else {
					t.Logf("seed %d: %s %v", seed, before.Repair.Summary(), before.Repair.Left)
				}
				for _, fault := range faultsOfVariation(t, before, c.withdrawn) {
					t.Errorf("seed %d: %s\nwith the changes %q\nin\n%s", seed, fault, textsOf(before), text)
				}
			}
			if t.Logf("%d of %d plans are left with no failure", whole, tried); tried < 3 || 2*whole < tried {
				t.Fail()
			}
		})
	}
}

// faultsOfVariation checks the repaired workbook as its user would, with no options.
func faultsOfVariation(t *testing.T, before *engine.Report, withdrawn []rules.Withdrawal) (faults []string) {
	root := before.Repair.Plan.Root
	if len(before.Repair.Changes) > 0 {
		var workbook bytes.Buffer
		if err := reports.WriteRepaired(&workbook, before, "test"); err != nil {
			return []string{err.Error()}
		}
		after := checktest.With(t, engine.Options{}, "plan.repaired.xlsx", workbook.Bytes())
		if root = after.Root.Source(); after.Verdict != before.Repair.Verdict ||
			(after.Verdict == engine.Fail) != (len(before.Repair.Left) > 0) {
			faults = append(faults, fmt.Sprintf("the workbook is %s, and the repair leaves %v", after.Verdict, before.Repair.Left))
		}
	}
	var visit func(s, parent *ingest.Subject)
	visit = func(s, parent *ingest.Subject) {
		for _, fact := range s.Facts {
			if slices.ContainsFunc(withdrawn, func(w rules.Withdrawal) bool { return ingest.SameName(w.Product, fact.Text) }) {
				faults = append(faults, s.Name+" holds "+fact.Text)
			}
		}
		walled := parent != nil && slices.ContainsFunc(parent.Children, func(sibling *ingest.Subject) bool {
			return sibling.Fact("wall_length") != nil
		})
		if walled && figureOf(s, "length", 0) > figureOf(s, "wall_length", 0) {
			faults = append(faults, s.Name+" does not fit a listed wall")
		}
		for _, child := range s.Children {
			visit(child, s)
		}
	}
	visit(root, nil)
	return append(faults, overruns(before.Root.Source(), root, nil)...)
}

func textsOf(report *engine.Report) (texts []string) {
	for _, change := range report.Repair.Changes {
		texts = append(texts, change.Text)
	}
	return texts
}

func folderWith(t *testing.T, name, text string) (file string) {
	t.Helper()
	file = filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(file, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return file
}

// In these, each direction needs 200 BU and each line 100 BU. From 1.2 m, GS1-N earns 60 BU/m for earthquake.
func TestVariationsOfEachKind(t *testing.T) {
	own, err := rules.Load(rules.Options{
		Products: []string{folderWith(t, "ours.csv",
			"type,length_from,wind,earthquake,two_sided\nOurs,0.4,50,50,\nOurs twice,0.4,100,100,yes\n")},
	})
	if err != nil {
		t.Fatal(err)
	}
	lineB := func(rest ...string) string {
		return nzsAcross("", "Position,Wall length", append([]string{lineA + "0"}, rest...)...)
	}
	for name, c := range map[string]struct {
		plan, product, with string
		want                []string
		left                string
	}{
		"a swap that breaks nothing": {
			plan: lineB("B,5,B1,BL1-H,1.2,5"), product: "BL1-H", with: "EP1",
			want: []string{"replace the BL1-H of B1 on line B with EP1"},
		},
		"a weaker product of the user's own": {
			plan: lineB("B,5,B1,BL1-H,1.2,5"), product: "BL1-H", with: "ours",
			want: []string{"replace the BL1-H of B1 on line B with Ours", "lengthen B1 on line B from 1.2 m to 2 m"},
		},
		// BL1-H is rated 125 and 105. BLG-H comes nearest above that, but is lined on both sides.
		"the nearest that is as strong and suits the wall": {
			plan: lineB("B,5,B1,BL1-H,1.2,5"), product: "BL1-H",
			want: []string{"replace the BL1-H of B1 on line B with GSP-H"},
		},
		"a two-sided replacement on an outside wall": {
			plan: lineB("B,5,B1,BL1-H,1.2,5"), product: "BL1-H", with: "Ours twice",
			want: []string{"replace the BL1-H of B1 on line B with GSP-H"},
		},
		// Under 1.2 m, GS1-N gives 50 BU/m for wind, so the line needs 2 m of it.
		"two such replacements on a line that is then short": {
			plan: lineB("B,5,B1,EP1,0.9,5", "B,,B2,EP1,0.9"), product: "EP1", with: "GS2-NOM",
			want: []string{
				"replace the EP1 of B1 on line B with GS1-N", "lengthen B1 on line B from 0.9 m to 1.1 m",
				"replace the EP1 of B2 on line B with GS1-N",
			},
		},
		"a loose name for the product": {
			plan: lineB("B,5,B1,BL1,1.2,5"), product: "BL1-H", with: "EP1",
			want: []string{"replace the BL1 of B1 on line B with EP1"},
		},
		// The corners give 0.6 × 50 and 1.2 × 60 BU.
		"free walls, corners first": {
			plan: lineB("B,5,B1,,,5,0.6", "B,,B2,,,,2", "B,,B3,,,,1.5"),
			want: []string{
				"brace B1 on line B with 0.6 m of GS1-N", "leave B2 on line B unbraced",
				"brace B3 on line B with 1.2 m of GS1-N",
			},
		},
		"a free wall beside one that is full": {
			plan: lineB("B,5,B1,GS1-N,1.2,5,1.2", "B,,B2,,,,2"),
			want: []string{"brace B2 on line B with 0.6 m of GS1-N"},
		},
		// BLP-H gives 0.4 × 120 = 48 BU for wind. The other 52 BU take 0.52 m of GSP-H, at 100 BU/m.
		// The direction is still repaired: for earthquake, 2.5 × 60 + 0.4 × 135 is 204 BU.
		"too little wall": {
			plan: lineB("B,5,B1,GS1-N,0.4,5,0.4"),
			want: []string{"lengthen A1 on line A from 2.4 m to 2.5 m", "change B1 on line B from GS1-N to BLP-H"},
			left: "line B is still 52 BU short. It needs 0.6 m more wall.",
		},
		"a replacement from another standard": {
			plan: lineB("B,5,B1,BL1-H,1.2,5"), product: "BL1-H", with: "h-B", left: "h-B is not a product of this plan's",
		},
	} {
		t.Run(name, func(t *testing.T) {
			options := engine.Options{Library: own, Fixes: true, Design: true}
			if c.product != "" {
				options.Withdrawn = []rules.Withdrawal{{Product: c.product, Replacement: c.with}}
			}
			report := checktest.With(t, options, "plan.csv", []byte(c.plan))
			if got := textsOf(report); !slices.Equal(got, c.want) {
				t.Errorf("\n got: %q\nwant: %q", got, c.want)
			}
			left, verdict := report.Repair.Left, report.Repair.Verdict
			if c.left == "" && verdict != engine.Pass ||
				c.left != "" && (verdict != engine.Fail || !strings.Contains(left[0].Why, c.left)) {
				t.Errorf("it is %s, and leaves %v", verdict, left)
			}
		})
	}
}

func TestAListOfWallsDoesNotPassACheck(t *testing.T) {
	for _, product := range []string{"", "Unbraced"} {
		plan := nzsAcross("", "Position,Wall length", lineA+"0", "B,5,B1,"+product+",,5,4")
		if report := checktest.Text(t, plan); report.Verdict == engine.Pass {
			t.Errorf("a line whose one wall is %q passes", product)
		}
	}
}

func TestAnOfficesOwnRuleIsRepaired(t *testing.T) {
	const lead = "title: Ours\nclause: '1'\nexamples: [{given: {length: 1}, expect: unchecked}]\n"
	for _, c := range [][2]string{
		// 1.6 × 200 BU, less the 144 BU of the other line, is 2.94 m at 60 BU/m.
		{
			"each: direction\ncases: [wind, earthquake]\nwhen: name == 'across'\nactual: capacity\nat_least: 1.6 * demand",
			"lengthen A1 on line A from 2.4 m to 3 m",
		},
		{
			"each: element\nwhen: name == 'B1'\nrequire: type != 'GS1-N'",
			"change B1 on line B from GS1-N to BL1-H",
		},
		{
			"each: block\nrequire: floor_kind == 'timber'",
			"No change to the bracing schedule can clear this",
		},
	} {
		rule, want := c[0], c[1]
		own, err := rules.Load(rules.Options{Dirs: []string{folderWith(t, "ours.yaml", lead+rule)}})
		if err != nil {
			t.Fatal(err)
		}
		plan := nzsAcross("", "Position", lineA+"0", lineB+"5")
		repair := checktest.With(t, engine.Options{Library: own, Fixes: true}, "plan.csv", []byte(plan)).Repair
		if got := fmt.Sprint(
			repair.Changes,
			repair.Left,
		); !strings.Contains(got, want) ||
			len(repair.Changes)+len(repair.Left) != 1 {
			t.Errorf("%s\ngives %s", rule, got)
		}
	}
}

func TestABlockNamedLikeATotalSurvivesInItsWorkbook(t *testing.T) {
	const plan = `Block,Floor,Direction,Wind demand,Earthquake demand,Line,Position,External length,Element,Type,Length
@SUM(1),concrete,Across,400,200,A,0,5,A1,GS1-N,2.4
,,,,,B,5,5,B1,GS1-N,2.4
,,Along,300,200,M,0,5,M1,GS1-N,2.4
,,,,,N,5,5,N1,GS1-N,2.4
`
	report := checktest.With(t, engine.Options{Fixes: true}, "plan.csv", []byte(plan))
	if faults := faultsOfVariation(t, report, nil); faults != nil || report.Repair.Verdict != engine.Pass {
		t.Errorf("%s: %q", report.Repair.Verdict, faults)
	}
}
