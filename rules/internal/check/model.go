package check

import (
	"slices"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
	"bracecheck/rules/internal/standard"
)

// Model is a plan with all of a pack's values worked out. Apart from Revise, it is safe for concurrent use.
type Model struct {
	Pack *standard.Pack
	Tree *formula.Tree
	jobs int
}

// Evaluate works out a plan, spreading a large one over up to jobs goroutines. The plan must have been read with the
// pack's Schema.
func Evaluate(p *standard.Pack, root *ingest.Subject, jobs int) *Model {
	return &Model{Pack: p, Tree: p.Program.Evaluate(root, nil, jobs), jobs: jobs}
}

// Revise turns the model into that of a similar plan, at far less cost than Evaluate. Its earlier outcomes and subjects
// must not be used afterwards, nor the model meanwhile. The plan must be a changed copy of the last, not the same one
// changed.
func (m *Model) Revise(root *ingest.Subject) { m.Tree = m.Pack.Program.Revise(m.Tree, root, m.jobs) }

// Recheck applies the rule of an outcome from another model of the pack to the subjects at the same path here, in the
// same case.
func (m *Model) Recheck(earlier *Outcome) (outcomes []Outcome) {
	var assumed uint32
	for _, node := range m.counterparts(earlier.Subject.Node) {
		outcomes = Apply(earlier.Rule, outcomes, Subject{m.Pack, node}, &formula.Frame{}, &assumed)
	}
	return slices.DeleteFunc(outcomes, func(o Outcome) bool { return o.CaseNumber != earlier.CaseNumber })
}

func (m *Model) counterparts(other *formula.Node) (found []*formula.Node) {
	if other.Parent == nil {
		return []*formula.Node{m.Tree.Root}
	}
	for _, parent := range m.counterparts(other.Parent) {
		for _, child := range parent.Children {
			// A line that has merged with another has changed its name, but not shed its failure.
			if child.Level == other.Level && (child.Name == other.Name || slices.ContainsFunc(child.Members,
				func(member *formula.Node) bool { return member.Name == other.Source.Name })) {
				found = append(found, child)
			}
		}
	}
	return found
}

// Size gives the number of subjects in the plan.
func (m *Model) Size() int { return len(m.Tree.Nodes) }

// Slip is a look-up in a user's table that failed although its inputs were given, and that a formula went on without.
type Slip struct {
	Text string
	Cell ingest.Cell
}

// Slips lists the failed look-ups, each once.
func (m *Model) Slips(outcomes []Outcome) (slips []Slip) {
	seen := map[string]bool{}
	add := func(node *formula.Node, reason string) {
		if subject := (Subject{m.Pack, node}); !seen[reason] {
			text := subject.Title() + ": a look-up in your tables found nothing, and the check went on without it: " +
				reason + "."
			seen[reason], slips = true, append(slips, Slip{text, subject.Cell()})
		}
	}
	m.Pack.Program.EachFailedLookUp(m.Tree, add)
	for i := range outcomes {
		o := &outcomes[i]
		for _, expr := range [...]*formula.Expr{o.test.Require, o.test.Actual, o.test.Limit} {
			for _, reason := range m.Pack.Program.FailedLookUps(expr, o.judged(), o.CaseNumber) {
				add(o.Subject.Node, reason)
			}
		}
	}
	return slips
}
