package check

import (
	"bracecheck/rules/internal/formula"
)

// Note is a pack's remark on one subject.
type Note struct {
	Text string
	// Unchecked marks something that was left unchecked, Advice something to consider, and Finding a
	// conclusion to show beside the verdict, such as a score. Otherwise it is an assumption.
	Unchecked, Advice, Finding bool
}

// Notes gives the pack's remarks on the plan, each once; those that are advice only on request.
func (m *Model) Notes(advice bool) []Note {
	var notes []Note
	seen := map[string]bool{}
	frame := &formula.Frame{}
	for _, n := range m.Pack.Notes {
		cases := 1
		if n.When.PerCase || n.Says.PerCase {
			cases = len(m.Pack.Cases)
		}
		for _, node := range m.Tree.Nodes {
			for kase := 0; kase < cases && node.Level == n.Level && (advice || !n.Advice); kase++ {
				if !n.When.EvalIn(frame, node, kase).Yes() {
					continue
				}
				if text := n.Says.Say(node, kase,
					func(string) string { return Subject{m.Pack, node}.Title() }); !seen[text] {
					seen[text], notes = true, append(notes,
						Note{Text: text, Unchecked: n.Unchecked, Advice: n.Advice, Finding: n.Finding})
				}
			}
		}
	}
	return notes
}
