package rules

import (
	"cmp"
	"math"
	"slices"

	"bracecheck/rules/internal/formula"
)

// A world is the plan with one combination of values for a group's blanks.
type world struct {
	supposed []Supposition
	// answers has one for each of the group's questions.
	answers []answer
	// spoiler is a rule that the plan meets, or escapes, as it stands, but not here.
	spoiler *Rule
	// failure, if it has a rule, is a failure that these values bring out, other than among the answers.
	failure resultKey
	// model is made only for a world whose figures are shown.
	model *Model
}

// An answer is how a question came out in one world. Its status is "" where the rule does not apply.
type answer struct {
	status Status
	margin float64
	doubt  bool
	// wants is set where the values bring to light another field that is lacking.
	wants bool
}

// condemns reports whether the answer is one that no further input would mend.
func (a answer) condemns() bool { return a.status == Fail || a.doubt }

// A trial goes through the worlds of one group.
type trial struct {
	*decider
	*group
	worlds []*world
	// cleared is set once a world has passed every audit. hopeless marks the questions that cannot now be settled.
	cleared  bool
	hopeless []bool
	assumed  uint32
}

func (d *decider) try(g *group) {
	t := &trial{decider: d, group: g, hopeless: make([]bool, len(g.questions))}
	whole := t.explore(nil, g.blanks)
	for i, q := range g.questions {
		wants := func(w *world) bool { return w.answers[i].wants }
		if q.audit == nil && !q.soft && slices.ContainsFunc(t.worlds, wants) {
			d.outcome(q.key).tried = &tried{goesDeeper: true}
		} else if whole {
			t.settle(i)
		}
	}
	if whole {
		t.findImpasse()
	}
}

// explore tries every combination for the blanks, and for any that those bring to light. It is false if it stops early.
func (t *trial) explore(supposed []Supposition, blanks []blank) bool {
	if len(blanks) > 0 {
		for _, fact := range blanks[0].field.values {
			next := Supposition{Subject{t.pack, blanks[0].node}, fact}
			if !t.explore(append(slices.Clip(supposed), next), blanks[1:]) {
				return false
			}
		}
		return true
	}
	if t.work += t.Size(); t.work > mostWork || len(t.worlds) == mostAtOnce {
		return false
	}
	w, further := t.visit(supposed)
	if further != nil {
		return combinations(further) <= mostAtOnce && t.explore(supposed, further)
	}
	t.worlds = append(t.worlds, w)
	return t.isWorthGoingOn(w)
}

// visit checks one world. It gives further blanks instead, if the questions turn out to have any.
func (t *trial) visit(supposed []Supposition) (w *world, further []blank) {
	root := suppose(t.tree.Root.Source, supposed)
	if t.scratch == nil {
		t.scratch = &Model{pack: t.pack, tree: t.pack.program.Evaluate(root, nil, 1), jobs: 1}
	} else {
		t.scratch.tree = t.pack.program.Revise(t.scratch.tree, root, 1)
	}
	w = &world{supposed: supposed, answers: make([]answer, len(t.questions))}
	finder, frame := t.pack.newChoiceFinder(), &formula.Frame{}
	for i, q := range t.questions {
		var gap formula.Value
		o := t.scratch.outcomeAt(q.key, frame, &t.assumed)
		if o != nil {
			w.answers[i], gap = q.answer(o), o.gap()
		}
		if q.audit != nil && !w.answers[i].condemns() {
			gap = q.audit.EvalIn(frame, t.scratch.tree.Nodes[q.key.place], q.key.kase)
		}
		for _, b := range finder.blanks(gap) {
			further = union(further, []blank{{t.counterpart(b.node), b.field}})
		}
	}
	if further == nil && slices.ContainsFunc(t.questions, func(q question) bool { return q.audit == nil && !q.soft }) {
		t.findSpoiler(w)
	}
	return w, further
}

// counterpart finds, in the plan itself, a subject of the world that is being visited.
func (t *trial) counterpart(node *formula.Node) *formula.Node {
	for place, other := range t.scratch.tree.Nodes {
		if other == node {
			return t.tree.Nodes[place]
		} else if at := slices.Index(other.Members, node); at >= 0 {
			return t.tree.Nodes[place].Members[at]
		}
	}
	panic("a subject is not in its own tree")
}

func (m *Model) outcomeAt(key resultKey, frame *formula.Frame, assumed *uint32) *Outcome {
	outcomes := key.rule.apply(nil, Subject{m.pack, m.tree.Nodes[key.place]}, frame, assumed)
	if at := slices.IndexFunc(outcomes, func(o Outcome) bool { return o.kase == key.kase }); at >= 0 {
		return &outcomes[at]
	}
	return nil
}

func (q question) answer(o *Outcome) answer {
	a := answer{status: o.Status, margin: math.Inf(1), doubt: o.Doubt()}
	if margin, measured := o.Margin(); measured {
		a.margin = margin
	}
	a.wants = slices.ContainsFunc(o.needs(), func(need formula.Need) bool {
		return need.Field != nil && !slices.ContainsFunc(q.needs, func(old formula.Need) bool {
			return old.Field == need.Field
		})
	})
	return a
}

// findSpoiler looks for a problem that only the values tried bring out. While there is one, the blanks matter.
func (t *trial) findSpoiler(w *world) {
	outcomes, _ := t.scratch.check(t.rules)
	place := 0
	for i := range outcomes {
		o := &outcomes[i]
		for t.scratch.tree.Nodes[place] != o.Subject.node {
			place++
		}
		key := resultKey{o.Rule, place, o.kase}
		if !o.Status.IsProblem() || t.isAsked[key] {
			continue
		}
		if before := t.outcome(key); before == nil || !before.Status.IsProblem() {
			if w.spoiler = cmp.Or(w.spoiler, o.Rule); o.Status == Fail {
				w.failure = key
				return
			}
		}
	}
}

// isWorthGoingOn is false once further worlds could change no outcome.
func (t *trial) isWorthGoingOn(w *world) bool {
	t.cleared = t.cleared || !slices.ContainsFunc(w.answers, answer.condemns)
	open := !t.cleared
	for i, q := range t.questions {
		a := w.answers[i]
		t.hopeless[i] = t.hopeless[i] || a.wants || q.audit != nil ||
			q.soft && a.status != t.worlds[0].answers[i].status
		open = open || !t.hopeless[i]
	}
	return open
}

// settle gives the i-th question's outcome what all the worlds agree on.
func (t *trial) settle(i int) {
	q := t.questions[i]
	every := func(holds func(answer) bool) bool {
		return !slices.ContainsFunc(t.worlds, func(w *world) bool { return !holds(w.answers[i]) })
	}
	harder := func(a, b *world) int {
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
	hardest, easiest := slices.MaxFunc(t.worlds, harder), slices.MinFunc(t.worlds, harder)
	spoilt := slices.IndexFunc(t.worlds, func(w *world) bool { return w.spoiler != nil })
	switch {
	case every(answer.condemns) && hardest.answers[i].status == easiest.answers[i].status:
		t.adopt(q.key, easiest, hardest, true)
	case q.audit != nil || q.soft && t.hopeless[i]:
	case !every(func(a answer) bool { return !a.status.IsProblem() }):
		t.outcome(q.key).tried = t.undecided(i)
	case spoilt >= 0 && !q.soft:
		t.outcome(q.key).tried = t.spoilt(t.worlds[spoilt])
	case hardest.answers[i].status == "":
		t.outcome(q.key).Rule, t.moved = nil, true
	default:
		t.adopt(q.key, hardest, hardest, hardest.answers[i].status != Warn || easiest.answers[i].status == Warn)
	}
}

// shown gives a world's outcome, as one of the plan's own subjects.
func (t *trial) shown(key resultKey, w *world) Outcome {
	if w.model == nil {
		w.model = &Model{pack: t.pack, tree: t.pack.program.Evaluate(suppose(t.tree.Root.Source, w.supposed), nil, 1)}
	}
	o := *w.model.outcomeAt(key, &formula.Frame{}, &t.decider.assumed)
	o.tried, o.Subject.node = &tried{node: o.Subject.node}, t.tree.Nodes[key.place]
	return o
}

// adopt puts a world's outcome in the place of the plan's own.
func (t *trial) adopt(key resultKey, shown, hardest *world, forAll bool) {
	o := t.shown(key, shown)
	o.tried.hardest, o.tried.remark = hardest.supposed, t.remarkOn(&o, shown, forAll)
	if own := t.outcome(key); own != nil {
		*own = o
	} else {
		t.known[key], t.Outcomes, t.moved = len(t.Outcomes), append(t.Outcomes, o), true
	}
}

func (t *trial) findImpasse() {
	fails := func(a answer) bool { return a.status == Fail }
	for i, q := range t.questions {
		if o := t.outcome(q.key); o != nil && o.Status == Fail && fails(t.worlds[0].answers[i]) {
			return
		}
	}
	failureIn := func(w *world) resultKey {
		if i := slices.IndexFunc(w.answers, fails); i >= 0 {
			return t.questions[i].key
		}
		return w.failure
	}
	if slices.ContainsFunc(t.worlds, func(w *world) bool { return failureIn(w).rule == nil }) {
		return
	}
	var impasse Impasse
	var examples []*world
	var seen []resultKey
	for _, w := range t.worlds {
		if key := failureIn(w); !slices.Contains(seen, key) {
			seen, examples = append(seen, key), append(examples, w)
			impasse.Failures = append(impasse.Failures, t.shown(key, w))
		}
	}
	first := t.blanks[0]
	impasse.Message, impasse.Cell = t.wordImpasse(examples, impasse.Failures), first.node.Source.CellOf(first.field.ID)
	t.Impasses = append(t.Impasses, impasse)
}
