// Package decide tries each value of the choices that a plan leaves blank, such as its roof's shape.
//
// A result that is the same for every value stands. Otherwise it stays unchecked, and says which values would pass.
// Results that lack the same choices form a group, and each combination of the group's values is one scenario.
package decide

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// The work of trying choices is bounded. What the bounds leave out stays as it was.
const (
	// mostAtOnce is the number of combinations tried for results that share their blanks.
	mostAtOnce = 400
	// mostWork is the number of subjects worked out over all the combinations of one plan.
	mostWork = 150_000
)

// Decision is what a plan comes to, once the choices that it lacks have been tried.
type Decision struct {
	// Outcomes are in the order of the plan's subjects, parents first.
	Outcomes []check.Outcome
	// Assumed lists the fields whose assumed values the outcomes rest on.
	Assumed  []*standard.Field
	Impasses []Impasse
}

// Impasse is a failure that no single outcome shows: whichever value is given, one rule or another fails.
type Impasse struct {
	Message string
	Cell    ingest.Cell
	// Failures holds a failure for each combination of values. Their subjects are the plan's own.
	Failures []check.Outcome
}

// A resultKey names an outcome in any version of one plan.
type resultKey struct {
	rule        *standard.Rule
	place, kase int
}

// A question is an outcome that missing choices could change.
type question struct {
	key    resultKey
	blanks []blank
	// needs is all that the outcome was seen to lack, by any way.
	needs []formula.Need
	// audit is set where the outcome passes without the choices. It changes only if it would fail for all their values.
	audit *formula.Expr
	// onlyWarns is set where the outcome only warns for want of the choices.
	onlyWarns bool
}

// A decider tries the missing choices of one plan.
type decider struct {
	*check.Model
	Decision
	rules []*standard.Rule
	asked []question
	// isAsked holds the keys of asked.
	isAsked map[resultKey]bool
	// places gives each subject's index in the plan, and known each outcome's index in Outcomes.
	places  map[*formula.Node]int
	known   map[resultKey]int
	scratch *check.Model
	work    int
	assumed uint32
	// moved is set once an outcome has been added or dropped.
	moved bool
}

// Decide checks a plan, and then tries the values of the choices that the plan lacks. An outcome that is the same for all
// of them stands, and says so. Otherwise it stays unchecked, and says which would pass.
func Decide(m *check.Model, rules []*standard.Rule) Decision {
	d := &decider{Model: m, rules: rules}
	d.Outcomes, d.assumed = m.Run(rules)
	if d.findQuestions(); len(d.asked) > 0 {
		d.isAsked = make(map[resultKey]bool, len(d.asked))
		for _, q := range d.asked {
			d.isAsked[q.key] = true
		}
		for _, group := range groupQuestions(d.asked) {
			d.try(group)
		}
	}
	if d.moved {
		d.Outcomes = slices.DeleteFunc(d.Outcomes, func(o check.Outcome) bool { return o.Rule == nil })
		slices.SortStableFunc(d.Outcomes, func(a, b check.Outcome) int {
			return d.places[a.Subject.Node] - d.places[b.Subject.Node]
		})
	}
	d.Assumed = m.AssumedFields(d.assumed)
	return d.Decision
}

func (d *decider) findQuestions() {
	if 2*d.Size() > mostWork {
		return
	}
	var finder *choiceFinder
	blanksOf := func(v formula.Value) []blank {
		if finder == nil {
			finder = newChoiceFinder(d.Pack)
		}
		return finder.blanks(v)
	}
	for i := range d.Outcomes {
		if o := &d.Outcomes[i]; o.LacksInput() {
			if blanks := blanksOf(o.Gap()); blanks != nil {
				d.index()
				q := question{key: d.keyOf(o), blanks: blanks, needs: o.Causes(), onlyWarns: o.Status == standard.Warn}
				d.asked = append(d.asked, q)
			}
		}
	}
	var frame formula.Frame
	for _, rule := range d.rules {
		for _, t := range rule.Tests {
			for place := 0; t.Audit != nil && place < d.Size(); place++ {
				node := d.Tree.Nodes[place]
				for i := 0; node.Level == t.Level && i < len(rule.CaseNumbers); i++ {
					if v := t.Audit.EvalIn(&frame, node, rule.CaseNumbers[i]); v.Missing() {
						d.addAudit(question{key: resultKey{rule, place, rule.CaseNumbers[i]}, blanks: blanksOf(v),
							audit: t.Audit})
					}
				}
			}
		}
	}
}

func (d *decider) addAudit(q question) {
	if q.blanks == nil {
		return
	}
	d.index()
	if o := d.outcome(q.key); o == nil || !o.Status.IsProblem() && !o.LacksInput() {
		d.asked = append(d.asked, q)
	}
}

func (d *decider) index() {
	if d.places != nil {
		return
	}
	d.places, d.known = placesOf(d.Tree), make(map[resultKey]int, len(d.Outcomes))
	for i := range d.Outcomes {
		d.known[d.keyOf(&d.Outcomes[i])] = i
	}
}

func placesOf(tree *formula.Tree) map[*formula.Node]int {
	places := make(map[*formula.Node]int, len(tree.Nodes))
	for place, node := range tree.Nodes {
		places[node] = place
	}
	return places
}

func (d *decider) keyOf(o *check.Outcome) resultKey {
	return resultKey{o.Rule, d.places[o.Subject.Node], o.CaseNumber}
}

// outcome gives the plan's own outcome for a key, or nil.
func (d *decider) outcome(key resultKey) *check.Outcome {
	if at, ok := d.known[key]; ok {
		return &d.Outcomes[at]
	}
	return nil
}

// A group is questions that share blanks, and so are tried together.
type group struct {
	blanks    []blank
	questions []question
}

// groupQuestions joins the questions that share a blank, for as long as their combinations stay few enough.
func groupQuestions(questions []question) (groups []*group) {
	holders := map[blank][]*group{}
	for _, q := range questions {
		if combinations(q.blanks) > mostAtOnce {
			continue
		}
		var home *group
		for _, b := range q.blanks {
			for _, g := range holders[b] {
				if home == nil && combinations(union(g.blanks, q.blanks)) <= mostAtOnce &&
					sharesSubjects(g.blanks, q.blanks) {
					home = g
				}
			}
		}
		if home == nil {
			home = &group{}
			groups = append(groups, home)
		}
		for _, b := range q.blanks {
			if !slices.Contains(home.blanks, b) {
				home.blanks, holders[b] = append(home.blanks, b), append(holders[b], home)
			}
		}
		home.questions = append(home.questions, q)
	}
	return groups
}

// sharesSubjects is false for blanks of two siblings, such as two blocks, which are far cheaper to try apart.
func sharesSubjects(a, b []blank) bool {
	return !slices.ContainsFunc(b, func(own blank) bool {
		return !slices.Contains(a, own) &&
			slices.ContainsFunc(a, func(other blank) bool {
				return other.node.Level == own.node.Level && other.node != own.node
			})
	})
}

func union(a, b []blank) []blank {
	a = slices.Clip(a)
	for _, item := range b {
		if !slices.Contains(a, item) {
			a = append(a, item)
		}
	}
	return a
}
