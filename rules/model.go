package rules

import (
	"bracecheck/ingest"
	"bracecheck/rules/internal/check"
	"bracecheck/rules/internal/decide"
	"bracecheck/rules/internal/formula"
)

// Model is a plan with all of a pack's values worked out. Apart from Revise, it is safe for concurrent use.
type Model struct {
	pack  *Pack
	inner *check.Model
}

// Evaluate works out a plan, spreading a large one over up to jobs goroutines. The plan must have been read with the
// pack's Schema.
func (p *Pack) Evaluate(plan *ingest.Plan, jobs int) *Model {
	return &Model{p, check.Evaluate(p.inner, plan.Root, jobs)}
}

// Revise turns the model into that of a similar plan, at far less cost than Evaluate. Its earlier outcomes and subjects
// must not be used afterwards, nor the model meanwhile. The plan must be a changed copy of the last, not the same one
// changed.
func (m *Model) Revise(plan *ingest.Plan) { m.inner.Revise(plan.Root) }

// Root gives the plan as a subject.
func (m *Model) Root() Subject { return Subject{m.pack, m.inner.Tree.Root} }

// Size gives the number of subjects in the plan.
func (m *Model) Size() int { return m.inner.Size() }

// Check applies rules to every subject, parents first. It also gives the fields whose assumed values the outcomes
// rest on.
func (m *Model) Check(rules []*Rule) (outcomes []Outcome, assumed []*Field) {
	found, bits := m.inner.Run(innerRules(rules))
	return m.pack.outcomes(found), each(m.inner.AssumedFields(bits), m.pack.field)
}

// Recheck applies the rule of an outcome from another model of the pack to the subjects at the same path here, in the
// same case.
func (m *Model) Recheck(earlier *Outcome) (outcomes []Outcome) {
	return m.pack.outcomes(m.inner.Recheck(earlier.inner))
}

// Decision is what a plan comes to, once the choices that it lacks have been tried.
type Decision struct {
	// Outcomes are in the order of the plan's subjects, parents first.
	Outcomes []Outcome
	// Assumed lists the fields whose assumed values the outcomes rest on.
	Assumed  []*Field
	Impasses []Impasse
}

// Impasse is a failure that no single outcome shows: whichever value is given, one rule or another fails.
type Impasse struct {
	Message string
	Cell    ingest.Cell
	// Failures holds a failure for each combination of values. Their subjects are the plan's own.
	Failures []Outcome
}

// Decide is Check, and then tries the values of the choices that the plan lacks. An outcome that is the same for all
// of them stands, and says so. Otherwise it stays unchecked, and says which would pass.
func (m *Model) Decide(rules []*Rule) Decision {
	d := decide.Decide(m.inner, innerRules(rules))
	impasse := func(i decide.Impasse) Impasse { return Impasse{i.Message, i.Cell, m.pack.outcomes(i.Failures)} }
	return Decision{m.pack.outcomes(d.Outcomes), each(d.Assumed, m.pack.field), each(d.Impasses, impasse)}
}

// Note is a pack's remark on one subject. Its Text is an assumption, unless it is marked as something left Unchecked,
// as Advice, or as a Finding to show beside the verdict.
type Note check.Note

// Notes gives the pack's remarks on the plan, each once; those that are advice only on request.
func (m *Model) Notes(advice bool) []Note {
	return each(m.inner.Notes(advice), func(n check.Note) Note { return Note(n) })
}

// Slip is a look-up in a user's table that failed although its inputs were given, and that a formula went on without.
// It has a Text and a Cell.
type Slip check.Slip

// Slips lists the failed look-ups, each once.
func (m *Model) Slips(outcomes []Outcome) (slips []Slip) {
	if m.pack.Customised == nil {
		return nil
	}
	found := m.inner.Slips(each(outcomes, func(o Outcome) check.Outcome { return *o.inner }))
	return each(found, func(s check.Slip) Slip { return Slip(s) })
}

// Subject is a plan or a part of it, after any merging. Subjects of one Model can be compared with ==.
type Subject struct {
	pack *Pack
	node *formula.Node
}

func (s Subject) inner() check.Subject { return check.Subject{Pack: s.pack.inner, Node: s.node} }

// Level gives the name of the subject's level.
func (s Subject) Level() string { return s.inner().Level() }

// Name gives the subject's name as typed; merged subjects' names are joined by "+".
func (s Subject) Name() string { return s.inner().Name() }

// Path gives the names from below the plan down to the subject.
func (s Subject) Path() []string { return s.inner().Path() }

// Title names the subject as the start of a sentence.
func (s Subject) Title() string { return s.inner().Title() }

// Cell gives the subject's key cell or, if it has none, the first that lies beneath it.
func (s Subject) Cell() ingest.Cell { return s.inner().Cell() }

// Children gives the subjects directly beneath, in order.
func (s Subject) Children() []Subject {
	children := make([]Subject, len(s.node.Children))
	for i, child := range s.node.Children {
		children[i] = Subject{s.pack, child}
	}
	return children
}

// Members gives the subjects that were merged into this one, or else the subject itself.
func (s Subject) Members() []Subject {
	members := []Subject{s}
	for i, member := range s.node.Members {
		members = append(members[:i], Subject{s.pack, member})
	}
	return members
}

// Source gives the subject as the plan has it; for a merged one, its first member.
func (s Subject) Source() *ingest.Subject { return s.node.Source }

// Products gives how much of each product a subject holds, with all that is beneath it, the greatest first.
// Unknown counts the subjects whose product or amount the plan does not give.
func (s Subject) Products() (products []Quantity, unknown int) {
	found, unknown := s.pack.kit.Products(s.node)
	return quantities(found), unknown
}
