package rules

import (
	"slices"
	"strings"
	"testing"
)

// sheds is a small pack that uses each form of formula.
func sheds() files {
	return files{
		"sheds/pack.yaml": `title: Sheds
levels: [{name: plan}, {name: post, parent: plan, numbered: true, made_by: [height]}]
tables:
  loads:
    title: the load table
    choices: {roof: [light, heavy], exposure: [calm, breezy, wild]}
    unique: [span, roof, exposure]
`,
		"sheds/fields.yaml": `plan:
  exposure: {choices: [[calm], [breezy], [wild], [polar]], ordered: true, beyond_scope: [polar]}
  mapped_exposure: {choices: [[calm], [breezy], [wild], [polar]], ordered: true}
  roof: {choices: [[light], [heavy]], ordered: true}
  span: {unit: m}
  ridge: {unit: m}
  stated_load: {unit: kN}
post:
  height: {unit: m, own: true}
  strength: {unit: kN}
`,
		"sheds/tables/loads.csv": "span,roof,exposure,kn\n" +
			"3,light,,10\n3,heavy,breezy,20\n3,heavy,wild,30\n6,heavy,wild,60\n",
		"sheds/values/all.yaml": `plan:
  worst: {formula: "max(known(exposure, mapped_exposure))"}
  load:
    unit: kN
    look_up: loads
    next_up: {span: span}
    at_least: {roof: roof, exposure: worst}
    least: kn
    gives: kn
  eased:
    look_up: loads
    where: {exposure: '"wild"'}
    only: .roof == "heavy"
    interpolate: {span: span}
    gives: kn
  doubled:
    takes: [figure]
    formula:
      - {when: "!given(figure)", then: 0}
      - when: worst >= "breezy"
        then: 2 * figure
      - otherwise: figure
  thrice: {formula: 3 * span, lazy: true}
`,
		"sheds/checks/strong.yaml": `title: Each post is strong enough
clause: "1"
each: post
actual: strength
at_least: load
examples: [{given: {strength: 1, load: 1}, expect: pass}]
`,
		"sheds/checks/fits.yaml": `title: No post is above the ridge
clause: "2"
each: post
otherwise: doubt
actual: height
at_most: ridge
says: "{subject} is {actual} high, under a ridge of {limit}"
examples: [{given: {height: 1, ridge: 1}, expect: pass}]
`,
	}
}

func (f files) with(name, text string) files {
	f[name] = text
	return f
}

func (f files) replacing(name, old, text string) files {
	return f.with(name, strings.Replace(f[name], old, text, 1))
}

func shedsPack(t *testing.T, folder files) *Pack {
	t.Helper()
	return loadPack(t, Options{Dirs: []string{folder.write(t)}}, "sheds")
}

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
		pack := shedsPack(t, sheds().replacing("sheds/checks/strong.yaml", "at_least: load",
			"at_least: '1 * "+c.limit+"'"))
		o := outcomeOf(t, pack, "sheds/strong", c.plan+"\nPost,Height,Strength\nP,2,7")
		if _, limit := o.Figures(); !strings.HasPrefix(limit+o.Lacks(), c.want) {
			t.Errorf("%s of %q: got %s%s, want %s", c.limit, c.plan, limit, o.Lacks(), c.want)
		}
	}
}

func TestAValueThatIsOnlyACellIsShownByItsRow(t *testing.T) {
	o := outcomeOf(t, shedsPack(t, sheds()), "sheds/strong",
		"Span,4\nRoof,heavy\nExposure,wild\nPost,Height,Strength\nP,2,7")
	const row = "\nfrom the load table [your loads.csv row 5: span 6, roof heavy, exposure wild, kn 60]"
	if got := o.Working(); !strings.HasSuffix(got, row) || strings.Contains(got, "\nload =") {
		t.Error(got)
	}
}

func TestADoubtNamesBothCellsAndIsSilentOtherwise(t *testing.T) {
	pack := shedsPack(t, sheds())
	o := outcomeOf(t, pack, "sheds/fits", "Ridge,3\nPost,Height\nP,3.5")
	want := "Post P is 3.5 m high, under a ridge of 3 m (Height, cell B3; Ridge, cell B1). Which is right?"
	if !o.Doubt() || o.Status != Unchecked || o.Message() != want || len(o.Cells()) != 2 || o.Needs() != nil {
		t.Errorf("%s at %v: %s", o.Status, o.Cells(), o.Message())
	}
	for _, plan := range []string{"Ridge,3\nPost,Height\nP,3", "Post,Height\nP,3.5"} {
		if slices.ContainsFunc(outcomesOf(t, pack, []byte(plan)), func(o Outcome) bool { return o.Rule.Doubts }) {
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
		folder := sheds().replacing("sheds/values/all.yaml", c[0], c[1])
		folder.replacing("sheds/checks/strong.yaml", "at_least: load", "at_least: doubled(load)")
		_, err := Load(Options{Dirs: []string{folder.write(t)}})
		wantRefusal(t, err, "all.yaml:"+c[2], c[3])
	}
}
