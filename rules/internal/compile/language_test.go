package compile_test

import (
	"slices"
	"strings"
	"testing"

	"bracecheck/rules"
	"bracecheck/rules/internal/packtest"
)

func TestEachFormOfFormula(t *testing.T) {
	for _, c := range []struct{ limit, plan, want string }{
		{"load", "Span,2\nRoof,light\nExposure,wild", "10"},
		{"load", "Span,3\nRoof,heavy\nExposure,calm", "20"},
		{"load", "Span,3\nRoof,heavy\nExposure,calm\nMapped exposure,wild", "30"},
		{"load", "Span,3.1\nRoof,light\nExposure,calm", "60"},
		{"load", "Span,7\nRoof,light", "span 7 is outside the load table"},
		{"load", "Span,4\nRoof,light\nExposure,polar",
			"there is no row in the load table for span 4, roof light, exposure polar"},
		{"load", "Ridge,3", "Span and Roof are not given"},
		{"total(earlier, .strength)", "Span,4", "0"},
		{"max(map(subsets([1, -2, 4]), total(#, #)))", "Span,4", "5"},
		{"len(distinct([span, 4, 5])) * tan(45)", "Span,4", "2"},
		{"thrice + plan.thrice", "Span,4", "24"},
		{`len(shared(posts, posts, "height")) + (name matches "^p$" ? 10 : 0)`, "Span,4", "11"},
		{"(own(strength) ? 1 : 0) + (own(ridge) ? 10 : 0)", "Span,4", "1"},
		{"eased", "Span,4", "40"},
		{"doubled(span)", "Span,4\nExposure,calm", "4"},
		{"doubled(span)", "Span,4\nExposure,wild", "8"},
		{"doubled(span)", "Exposure,wild", "0"},
		{"sum(posts, doubled(.strength))", "Exposure,wild", "14"},
		{"either(span * 1, ridge * 1)", "Ridge,3", "3"},
	} {
		pack := packtest.ShedsPack(t, packtest.Sheds().Replacing("sheds/checks/strong.yaml", "at_least: load",
			"at_least: '1 * "+c.limit+"'"))
		o := packtest.Outcome(t, pack, "sheds/strong", c.plan+"\nPost,Height,Strength\nP,2,7")
		if _, limit := o.Figures(); !strings.HasPrefix(limit+o.Lacks(), c.want) {
			t.Errorf("%s of %q: got %s%s, want %s", c.limit, c.plan, limit, o.Lacks(), c.want)
		}
	}
}

func TestAValueThatIsOnlyACellIsShownByItsRow(t *testing.T) {
	o := packtest.Outcome(t, packtest.ShedsPack(t, packtest.Sheds()), "sheds/strong",
		"Span,4\nRoof,heavy\nExposure,wild\nPost,Height,Strength\nP,2,7")
	const row = "\nfrom the load table [your loads.csv row 5: span 6, roof heavy, exposure wild, kn 60]"
	if got := o.Working(); !strings.HasSuffix(got, row) || strings.Contains(got, "\nload =") {
		t.Error(got)
	}
}

func TestADoubtNamesBothCellsAndIsSilentOtherwise(t *testing.T) {
	pack := packtest.ShedsPack(t, packtest.Sheds())
	o := packtest.Outcome(t, pack, "sheds/fits", "Ridge,3\nPost,Height\nP,3.5")
	want := "Post P is 3.5 m high, under a ridge of 3 m (Height, cell B3; Ridge, cell B1). Which is right?"
	if !o.Doubt() || o.Status != rules.Unchecked || o.Message() != want || len(o.Cells()) != 2 || o.Needs() != nil {
		t.Errorf("%s at %v: %s", o.Status, o.Cells(), o.Message())
	}
	for _, plan := range []string{"Ridge,3\nPost,Height\nP,3", "Post,Height\nP,3.5"} {
		if slices.ContainsFunc(packtest.Outcomes(t, pack, []byte(plan)), func(o rules.Outcome) bool { return o.Rule.Doubts }) {
			t.Errorf("%q raised a doubt", plan)
		}
	}
}

func TestFaultyFormsAreRefusedAtTheirLine(t *testing.T) {
	for _, c := range [][4]string{
		{`>= "breezy"`, `>= "brezy"`, "20", `"brezy" is not one of`},
		{"      - otherwise: figure\n", "", "20", "the last needs otherwise"},
		{"2 * figure", "doubled(figure)", "21", "cycle"},
		{"2 * figure", `'"two"'`, "21", "cannot stand for each other"},
		{"roof: roof,", "rof: roof,", "7", `no column "rof"`},
		{`'"wild"'`, `'"windy"'`, "12", `"windy" is not one of`},
		{"    look_up: loads\n", "    formula: span\n", "3", "or else look_up"},
	} {
		folder := packtest.Sheds().Replacing("sheds/values/all.yaml", c[0], c[1])
		folder.Replacing("sheds/checks/strong.yaml", "at_least: load", "at_least: doubled(load)")
		_, err := rules.Load(rules.Options{Dirs: []string{folder.Write(t)}})
		packtest.WantRefusal(t, err, "all.yaml:"+c[2], c[3])
	}
}
