package decide

import (
	"cmp"
	"math"
	"slices"

	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// A scenario is the plan with one combination of values for a group's blanks.
type scenario struct {
	supposed []check.Supposition
	// answers has one for each of the group's questions.
	answers []answer
	// newProblem is a rule that raises no problem while the choices are blank, but does with these values.
	newProblem *standard.Rule
	// failure, if it has a rule, is a failure that these values bring out, other than among the answers.
	failure resultKey
	// model is made only for a scenario whose figures are shown.
	model *check.Model
}

// An answer is how a question came out in one scenario. Its status is "" where the rule does not apply.
type answer struct {
	status standard.Status
	margin float64
	doubt  bool
	// needsMore is set where the values bring to light another field that is lacking.
	needsMore bool
}

// isFinal reports whether the answer is one that no further input would mend.
func (a answer) isFinal() bool { return a.status == standard.Fail || a.doubt }

// A trial goes through the scenarios of one group.
type trial struct {
	*decider
	*group
	scenarios []*scenario
	// auditsPassed is set once a scenario has passed every audit. unsettled marks the questions that cannot now be settled.
	auditsPassed bool
	unsettled    []bool
	assumed      uint32
}

func (d *decider) try(g *group) {
	t := &trial{decider: d, group: g, unsettled: make([]bool, len(g.questions))}
	whole := t.explore(nil, g.blanks)
	for i, q := range g.questions {
		wants := func(w *scenario) bool { return w.answers[i].needsMore }
		if q.audit == nil && !q.onlyWarns && slices.ContainsFunc(t.scenarios, wants) {
			d.outcome(q.key).Tried = &check.Tried{LeadsToMore: true}
		} else if whole {
			t.settle(i)
		}
	}
	if whole {
		t.findImpasse()
	}
}

// explore tries every combination for the blanks, and for any that those bring to light. It is false if it stops early.
func (t *trial) explore(supposed []check.Supposition, blanks []blank) bool {
	if len(blanks) > 0 {
		for _, fact := range blanks[0].field.Tried {
			next := check.Supposition{Subject: check.Subject{Pack: t.Pack, Node: blanks[0].node}, Fact: fact}
			if !t.explore(append(slices.Clip(supposed), next), blanks[1:]) {
				return false
			}
		}
		return true
	}
	if t.work += t.Size(); t.work > mostWork || len(t.scenarios) == mostAtOnce {
		return false
	}
	w, further := t.visit(supposed)
	if further != nil {
		return combinations(further) <= mostAtOnce && t.explore(supposed, further)
	}
	t.scenarios = append(t.scenarios, w)
	return t.isWorthGoingOn(w)
}

// visit checks one scenario. It gives further blanks instead, if the questions turn out to have any.
func (t *trial) visit(supposed []check.Supposition) (w *scenario, further []blank) {
	root := suppose(t.Tree.Root.Source, supposed)
	if t.scratch == nil {
		t.scratch = check.Evaluate(t.Pack, root, 1)
	} else {
		t.scratch.Revise(root)
	}
	w = &scenario{supposed: supposed, answers: make([]answer, len(t.questions))}
	finder, frame := newChoiceFinder(t.Pack), &formula.Frame{}
	for i, q := range t.questions {
		var gap formula.Value
		o := outcomeAt(t.scratch, q.key, frame, &t.assumed)
		if o != nil {
			w.answers[i], gap = q.answer(o), o.Gap()
		}
		if q.audit != nil && !w.answers[i].isFinal() {
			gap = q.audit.EvalIn(frame, t.scratch.Tree.Nodes[q.key.place], q.key.kase)
		}
		for _, b := range finder.blanks(gap) {
			further = union(further, []blank{{t.counterpart(b.node), b.field}})
		}
	}
	if further == nil && slices.ContainsFunc(t.questions, func(q question) bool { return q.audit == nil && !q.onlyWarns }) {
		t.findNewProblem(w)
	}
	return w, further
}

// counterpart finds, in the plan itself, a subject of the scenario that is being visited.
func (t *trial) counterpart(node *formula.Node) *formula.Node {
	for place, other := range t.scratch.Tree.Nodes {
		if other == node {
			return t.Tree.Nodes[place]
		} else if at := slices.Index(other.Members, node); at >= 0 {
			return t.Tree.Nodes[place].Members[at]
		}
	}
	panic("a subject is not in its own tree")
}

func outcomeAt(m *check.Model, key resultKey, frame *formula.Frame, assumed *uint32) *check.Outcome {
	outcomes := check.Apply(key.rule, nil, check.Subject{Pack: m.Pack, Node: m.Tree.Nodes[key.place]}, frame, assumed)
	if at := slices.IndexFunc(outcomes, func(o check.Outcome) bool { return o.CaseNumber == key.kase }); at >= 0 {
		return &outcomes[at]
	}
	return nil
}

func (q question) answer(o *check.Outcome) answer {
	a := answer{status: o.Status, margin: math.Inf(1), doubt: o.Doubt()}
	if margin, measured := o.Margin(); measured {
		a.margin = margin
	}
	a.needsMore = slices.ContainsFunc(o.Causes(), func(need formula.Need) bool {
		return need.Field != nil && !slices.ContainsFunc(q.needs, func(old formula.Need) bool {
			return old.Field == need.Field
		})
	})
	return a
}

// findNewProblem looks for a problem that only the values tried bring out. While there is one, the blanks matter.
func (t *trial) findNewProblem(w *scenario) {
	outcomes, _ := t.scratch.Run(t.rules)
	place := 0
	for i := range outcomes {
		o := &outcomes[i]
		for t.scratch.Tree.Nodes[place] != o.Subject.Node {
			place++
		}
		key := resultKey{o.Rule, place, o.CaseNumber}
		if !o.Status.IsProblem() || t.isAsked[key] {
			continue
		}
		if before := t.outcome(key); before == nil || !before.Status.IsProblem() {
			if w.newProblem = cmp.Or(w.newProblem, o.Rule); o.Status == standard.Fail {
				w.failure = key
				return
			}
		}
	}
}

// isWorthGoingOn is false once further scenarios could change no outcome.
func (t *trial) isWorthGoingOn(w *scenario) bool {
	t.auditsPassed = t.auditsPassed || !slices.ContainsFunc(w.answers, answer.isFinal)
	open := !t.auditsPassed
	for i, q := range t.questions {
		a := w.answers[i]
		t.unsettled[i] = t.unsettled[i] || a.needsMore || q.audit != nil ||
			q.onlyWarns && a.status != t.scenarios[0].answers[i].status
		open = open || !t.unsettled[i]
	}
	return open
}

// settle gives the i-th question's outcome what all the scenarios agree on.
func (t *trial) settle(i int) {
	q := t.questions[i]
	every := func(holds func(answer) bool) bool {
		return !slices.ContainsFunc(t.scenarios, func(w *scenario) bool { return !holds(w.answers[i]) })
	}
	harder := func(a, b *scenario) int {
		x, y := a.answers[i], b.answers[i]
		switch {
		case x.status != y.status && (x.status == "" || y.status == ""):
			return len(x.status) - len(y.status)
		case x.status != y.status:
			return x.status.Severity() - y.status.Severity()
		case x.margin < y.margin:
			return 1
		case x.margin > y.margin:
			return -1
		}
		return 0
	}
	hardest, easiest := slices.MaxFunc(t.scenarios, harder), slices.MinFunc(t.scenarios, harder)
	troubled := slices.IndexFunc(t.scenarios, func(w *scenario) bool { return w.newProblem != nil })
	switch {
	case every(answer.isFinal) && hardest.answers[i].status == easiest.answers[i].status:
		t.adopt(q.key, easiest, hardest, true)
	case q.audit != nil || q.onlyWarns && t.unsettled[i]:
	case !every(func(a answer) bool { return !a.status.IsProblem() }):
		t.outcome(q.key).Tried = t.undecided(i)
	case troubled >= 0 && !q.onlyWarns:
		t.outcome(q.key).Tried = t.withNewProblem(t.scenarios[troubled])
	case hardest.answers[i].status == "":
		t.outcome(q.key).Rule, t.moved = nil, true
	default:
		t.adopt(
			q.key,
			hardest,
			hardest,
			hardest.answers[i].status != standard.Warn || easiest.answers[i].status == standard.Warn,
		)
	}
}

// shown gives a scenario's outcome, as one of the plan's own subjects.
func (t *trial) shown(key resultKey, w *scenario) check.Outcome {
	if w.model == nil {
		w.model = check.Evaluate(t.Pack, suppose(t.Tree.Root.Source, w.supposed), 1)
	}
	o := *outcomeAt(w.model, key, &formula.Frame{}, &t.decider.assumed)
	o.Tried, o.Subject.Node = &check.Tried{Node: o.Subject.Node}, t.Tree.Nodes[key.place]
	return o
}

// adopt puts a scenario's outcome in the place of the plan's own.
func (t *trial) adopt(key resultKey, shown, hardest *scenario, forAll bool) {
	o := t.shown(key, shown)
	o.Tried.Hardest, o.Tried.Remark = hardest.supposed, t.remarkOn(&o, shown, forAll)
	if own := t.outcome(key); own != nil {
		*own = o
	} else {
		t.known[key], t.Outcomes, t.moved = len(t.Outcomes), append(t.Outcomes, o), true
	}
}

func (t *trial) findImpasse() {
	fails := func(a answer) bool { return a.status == standard.Fail }
	for i, q := range t.questions {
		if o := t.outcome(q.key); o != nil && o.Status == standard.Fail && fails(t.scenarios[0].answers[i]) {
			return
		}
	}
	failureIn := func(w *scenario) resultKey {
		if i := slices.IndexFunc(w.answers, fails); i >= 0 {
			return t.questions[i].key
		}
		return w.failure
	}
	if slices.ContainsFunc(t.scenarios, func(w *scenario) bool { return failureIn(w).rule == nil }) {
		return
	}
	var impasse Impasse
	var examples []*scenario
	var seen []resultKey
	for _, w := range t.scenarios {
		if key := failureIn(w); !slices.Contains(seen, key) {
			seen, examples = append(seen, key), append(examples, w)
			impasse.Failures = append(impasse.Failures, t.shown(key, w))
		}
	}
	first := t.blanks[0]
	impasse.Message, impasse.Cell = t.wordImpasse(examples, impasse.Failures), first.node.Source.CellOf(first.field.ID)
	t.Impasses = append(t.Impasses, impasse)
}
