package rules

import (
	"slices"
	"strings"

	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Model is a plan with all of a pack's values worked out. Apart from Revise, it is safe for concurrent use.
type Model struct {
	pack *Pack
	tree *formula.Tree
	jobs int
}

// Evaluate works out a plan, spreading a large one over up to jobs goroutines. The plan must have been read with the
// pack's Schema.
func (p *Pack) Evaluate(plan *ingest.Plan, jobs int) *Model {
	return &Model{pack: p, tree: p.program.Evaluate(plan.Root, nil, jobs), jobs: jobs}
}

// Revise turns the model into that of a similar plan, at far less cost than Evaluate. Its earlier outcomes and subjects
// must not be used afterwards, nor the model meanwhile. The plan must be a changed copy of the last, not the same one
// changed.
func (m *Model) Revise(plan *ingest.Plan) { m.tree = m.pack.program.Revise(m.tree, plan.Root, m.jobs) }

// Recheck applies the rule of an outcome from another model of the pack to the subjects at the same path here, in the
// same case.
func (m *Model) Recheck(earlier *Outcome) (outcomes []Outcome) {
	var assumed uint32
	for _, node := range m.counterparts(earlier.Subject.node) {
		outcomes = earlier.Rule.apply(outcomes, Subject{m.pack, node}, &formula.Frame{}, &assumed)
	}
	return slices.DeleteFunc(outcomes, func(o Outcome) bool { return o.kase != earlier.kase })
}

func (m *Model) counterparts(other *formula.Node) (found []*formula.Node) {
	if other.Parent == nil {
		return []*formula.Node{m.tree.Root}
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

// Root gives the plan as a subject.
func (m *Model) Root() Subject { return Subject{m.pack, m.tree.Root} }

// Size gives the number of subjects in the plan.
func (m *Model) Size() int { return len(m.tree.Nodes) }

// Slip is a look-up in a user's table that failed although its inputs were given, and that a formula went on without.
type Slip struct {
	Text string
	Cell ingest.Cell
}

// Slips lists the failed look-ups, each once.
func (m *Model) Slips(outcomes []Outcome) (slips []Slip) {
	if m.pack.Customised == nil {
		return nil
	}
	seen := map[string]bool{}
	add := func(node *formula.Node, reason string) {
		if subject := (Subject{m.pack, node}); !seen[reason] {
			text := subject.Title() + ": a look-up in your tables found nothing, and the check went on without it: " +
				reason + "."
			seen[reason], slips = true, append(slips, Slip{text, subject.Cell()})
		}
	}
	m.pack.program.EachFailedLookUp(m.tree, add)
	for i := range outcomes {
		o := &outcomes[i]
		for _, expr := range [...]*formula.Expr{o.test.require, o.test.actual, o.test.limit} {
			for _, reason := range m.pack.program.FailedLookUps(expr, o.at(), o.kase) {
				add(o.Subject.node, reason)
			}
		}
	}
	return slips
}

func (p *Pack) fieldOf(slot *formula.Slot) *Field { return p.fieldWith(slot.Field) }

func (p *Pack) fieldWith(input *ingest.Field) *Field {
	if at := slices.IndexFunc(p.Fields, func(f *Field) bool { return f.Field == input }); at >= 0 {
		return p.Fields[at]
	}
	return nil
}

// Subject is a plan or a part of it, after any merging. Subjects of one Model can be compared with ==.
type Subject struct {
	pack *Pack
	node *formula.Node
}

// Level gives the name of the subject's level.
func (s Subject) Level() string { return s.node.Level.Name }

// Name gives the subject's name as typed; merged subjects' names are joined by "+".
func (s Subject) Name() string { return s.node.Name }

// Path gives the names from below the plan down to the subject.
func (s Subject) Path() []string {
	path := make([]string, 0, 4)
	for n := s.node; n.Parent != nil; n = n.Parent {
		path = append(path, n.Name)
	}
	slices.Reverse(path)
	return path
}

// Title names the subject as the start of a sentence.
func (s Subject) Title() string {
	if called := s.pack.called[s.node.Level]; called != nil {
		return called.Say(s.node, 0, nil)
	}
	path := s.Path()
	if len(path) == 0 {
		return "The " + s.Level()
	}
	title := labelFor(s.Level()) + " " + s.Name()
	if len(path) > 1 {
		title += " (" + strings.Join(path[:len(path)-1], ", ") + ")"
	}
	return title
}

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

// Cell gives the subject's key cell or, if it has none, the first that lies beneath it.
func (s Subject) Cell() ingest.Cell {
	n := s.node
	for n.Source.Cell == (ingest.Cell{}) && len(n.Children) > 0 {
		n = n.Children[0]
	}
	return n.Source.Cell
}
