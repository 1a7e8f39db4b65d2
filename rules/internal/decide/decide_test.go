package decide_test

import (
	"slices"
	"strings"
	"testing"

	"bracecheck/rules"
	"bracecheck/rules/internal/packtest"
)

// gusts makes the sheds' load 10, 20 or 30 kN for a calm, breezy or wild site, whatever the roof.
func gusts() packtest.Files {
	return packtest.Sheds().
		With("sheds/tables/loads.csv", "span,roof,exposure,kn\n3,light,calm,10\n3,light,breezy,20\n3,light,wild,30\n"+
			"3,heavy,calm,10\n3,heavy,breezy,20\n3,heavy,wild,30\n").
		Replacing("sheds/checks/strong.yaml", "at_least: load", "at_least: max(known(stated_load, load))\naudit: load")
}

func decided(t *testing.T, folder packtest.Files, plan string) rules.Decision {
	t.Helper()
	pack := packtest.ShedsPack(t, folder)
	return packtest.Model(t, pack, []byte(plan)).Decide(pack.Rules)
}

func labelsOf(needs []rules.Need) string {
	var labels []string
	for _, need := range needs {
		labels = append(labels, need.Label())
	}
	return strings.Join(labels, ", ")
}

func TestMissingChoicesAreTried(t *testing.T) {
	for _, c := range []struct {
		given, strength   string
		status            rules.Status
		limit, says, asks string
	}{
		{"Span,3", "30", rules.Pass, "30", "That holds for any roof and exposure; the figures are for the least favourable",
			""},
		{"Span,3", "9", rules.Fail, "10", "the most favourable, roof light and exposure calm", ""},
		{"Span,3", "25", rules.Unchecked, "", "It would pass with exposure calm or breezy, and fail with exposure wild.",
			"Exposure"},
		{"Span,3\nStated load,5", "10", rules.Pass, "5", "", ""},
		{"Span,3\nStated load,5", "9", rules.Fail, "10", "That holds for any", ""},
		{"Roof,light", "99", rules.Unchecked, "", "", "Stated load"},
		{"Roof,light\nStated load,5", "6", rules.Pass, "5", "", ""},
	} {
		o := &decided(t, gusts(), c.given+"\nPost,Height,Strength\nP,2,"+c.strength).Outcomes[0]
		_, limit := o.Figures()
		asks := labelsOf(rules.FewestNeeds([]*rules.Outcome{o}))
		if o.Status != c.status || limit != c.limit || !strings.Contains(o.Message(), c.says) || asks != c.asks {
			t.Errorf("%q with %s: %s against %s, asking for %q: %s", c.given, c.strength, o.Status, limit, asks,
				o.Message())
		}
	}
}

func TestAValueBeyondTheScopeIsNotTriedButOneOutsideTheTablesIs(t *testing.T) {
	folder := gusts().Replacing("sheds/fields.yaml", ", beyond_scope: [polar]", "")
	if o := decided(t, folder, "Span,3\nPost,Height,Strength\nP,2,99").Outcomes[0]; o.Status != rules.Unchecked {
		t.Errorf("%s: %s", o.Status, o.Message())
	}
}

const lightOnly = `title: A tall post has a light roof
clause: "3"
each: post
when: given(roof) && height > 2
require: roof == "light"
examples: [{given: {roof: light, height: 3}, expect: pass}]
`

func TestAPassIsWithheldIfSomeValueWouldFailAnotherRule(t *testing.T) {
	o := &decided(t, gusts().With("sheds/checks/light.yaml", lightOnly),
		"Span,3\nPost,Height,Strength\nP,3,99").Outcomes[0]
	if o.Status != rules.Unchecked || labelsOf(o.Needs()) != "Roof" || !strings.Contains(o.Remark(), "with roof heavy") {
		t.Errorf("%s: %s", o.Status, o.Message())
	}
}

func TestAPlanCanFailForEveryValueButInDifferentPlaces(t *testing.T) {
	rule := strings.Replace(strings.Replace(lightOnly, "given(roof) && height > 2", "true", 1),
		`roof == "light"`, `roof == "light" ? height > 2 : height < 2`, 1)
	rule = strings.Replace(rule, "require: roof", "require: >\n  roof", 1)
	folder := gusts().With("sheds/checks/light.yaml", rule)
	const plan = "Stated load,1\nPost,Height,Strength\nP,3,9\nQ,1,9"
	if got := decided(t, folder, plan).Impasses; len(got) != 1 || len(got[0].Failures) != 2 {
		t.Errorf("%+v", got)
	}
	if got := decided(t, folder, strings.Replace(plan, "Q,1", "Q,3", 1)).Impasses; got != nil {
		t.Errorf("a light roof passes, but: %s", got[0].Message)
	}
}

func TestAPlanFailsIfTheValuesThatPassOneRuleFailAnother(t *testing.T) {
	// A light roof brings a load of 10 kN and a heavy one of 5 kN, but the other rule forbids a heavy one.
	folder := gusts().With("sheds/checks/light.yaml", lightOnly).
		With("sheds/tables/loads.csv", "span,roof,exposure,kn\n3,light,calm,10\n3,heavy,calm,5\n").
		Replacing("sheds/values/all.yaml", "least: kn", "greatest: kn")
	for strength, want := range map[string]int{"7": 1, "12": 0} {
		got := decided(t, folder, "Span,3\nExposure,calm\nPost,Height,Strength\nP,3,"+strength).Impasses
		if len(got) != want {
			t.Errorf("with %s kN: %+v", strength, got)
		}
	}
}

func TestOneBlankOnTwoSubjectsNamesEach(t *testing.T) {
	folder := gusts().Replacing("sheds/fields.yaml", "post:\n", "post:\n  tied: {type: flag}\n").
		Replacing("sheds/checks/strong.yaml", "actual: strength", "actual: strength + count(posts, .tied)")
	o := decided(t, folder, "Stated load,10\nPost,Height,Strength\nP,2,9\nQ,2,9").Outcomes[0]
	if !strings.Contains(o.Remark(), "pass with tied yes for post P or with tied yes for post Q") {
		t.Error(o.Message())
	}
}

func TestHundredsOfSubjectsThatLackOneFieldAreListedOnlyOnce(t *testing.T) {
	folder := gusts().Replacing("sheds/checks/strong.yaml", "actual: strength",
		"actual: sum(posts, .strength * .height)")
	plan := "Stated load,1\nPost,Height,Strength\n" + strings.Repeat(",2,\n", 300) + "Odd,,9"
	o := &decided(t, folder, plan).Outcomes[0]
	const want = "Strength of over 200 posts and Height of post Odd are not given"
	if got := o.Lacks(); got != want || len(o.Needs()) != 2 {
		t.Errorf("%d needs: %s", len(o.Needs()), got)
	}
	if got := len(rules.FewestNeeds([]*rules.Outcome{o})); got != 301 {
		t.Errorf("%d answers are asked for", got)
	}
}

func TestTheFewestAnswersAreAskedFor(t *testing.T) {
	folder := gusts().Replacing("sheds/checks/strong.yaml", "actual: strength",
		"actual: either(strength, ridge * span)")
	for posts, want := range map[string]string{"P,2": "Strength", "P,2\nQ,2\nR,2": "Ridge, Span"} {
		var open []*rules.Outcome
		for o := range slices.Values(decided(t, folder, "Stated load,1\nPost,Height\n"+posts).Outcomes) {
			open = append(open, &o)
		}
		if got := labelsOf(rules.FewestNeeds(open)); got != want {
			t.Errorf("asked for %s, not %s", got, want)
		}
	}
}

func TestTheWorkOfTryingIsBounded(t *testing.T) {
	folder := gusts().Replacing("sheds/fields.yaml", "post:\n", "post:\n  tied: {type: flag}\n").
		Replacing("sheds/checks/strong.yaml", "actual: strength", "actual: strength + count(posts, .tied)")
	plan := "Stated load,1\nPost,Height,Strength\n" + strings.Repeat(",2,9\n", 40)
	if o := decided(t, folder, plan).Outcomes[0]; o.Status != rules.Unchecked || len(o.Needs()) != 40 {
		t.Errorf("2⁴⁰ combinations gave %s: %s", o.Status, o.Message())
	}
}
