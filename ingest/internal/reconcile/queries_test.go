package reconcile_test

import (
	"strings"
	"testing"

	"bracecheck/ingest/internal/readtest"
	"bracecheck/ingest/internal/reconcile"
	"bracecheck/internal/plan"
)

const schedule = `Wind zone,High

Block,Direction,Line,Element,Type,Length,Comments
House,Across,A,A1,GS1-N,2.4,first
,,B,B1,GS1-N,1.8,second
`

func planOf(t *testing.T, csv string) *plan.Plan {
	t.Helper()
	csv = strings.NewReplacer("first", "", "second", "").Replace(csv)
	return reconcile.Plan(readtest.Tree(t, readtest.Layout(t, csv)), "")
}

// cautious gives the zone and the walls of a plan when every doubt goes against it.
func cautious(p *plan.Plan) string {
	var changes []plan.Change
	for _, q := range plan.Queries(p) {
		changes = append(changes, q.Harder...)
	}
	p = plan.Changed(p, changes)
	var found []string
	for due := []*plan.Subject{p.Root}; len(due) > 0; due = append(due[1:], due[0].Children...) {
		if fact := due[0].Fact("wind_zone"); fact != nil {
			found = append(found, fact.Text)
		}
		if due[0].Level == "element" {
			found = append(found, due[0].Name)
		}
	}
	return strings.Join(found, ", ")
}

func TestTheCautiousReadingTakesEveryDoubtAgainstThePlan(t *testing.T) {
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(schedule) }
	for _, c := range [][3]string{
		{"no doubt", schedule, "H, A1, B1"},
		{"a room's name", with("first", "Kitchen"), "H, A1, B1"},
		{"a wall on hold", with("second", "On hold"), "H, A1"},
		{"a note about a wall", schedule + "\nA1 is now a cavity slider\n", "H, B1"},
		{"a note of a harder zone", schedule + "\nNote: the site is now in the Very High wind zone\n", "VH, A1, B1"},
		{"two doubts", with("second", "On hold") + "\nNote: the site is now in the Very High wind zone\n", "VH, A1"},
	} {
		if got := cautious(planOf(t, c[1])); got != c[2] {
			t.Errorf("%s: got %s, want %s", c[0], got, c[2])
		}
	}
}

func TestWordsBesideAWallThatNothingAccountsForAreQuotedOnce(t *testing.T) {
	got := planOf(t, strings.NewReplacer("first", ",kia tūpato", "second", ",kia tūpato").Replace(schedule)).Unexplained
	if len(got) != 1 || got[0].Text != "kia tūpato" || got[0].Cell.Ref() != "H4" {
		t.Errorf("got %v", got)
	}
}
