package rules

import "bracecheck/rules/internal/formula"

// A note is something that a pack says about a plan, besides its results.
type note struct {
	level                      *formula.Level
	when                       *formula.Expr
	says                       *formula.Sentence
	unchecked, advice, finding bool
}

// Note is a pack's remark on one subject.
type Note struct {
	Text string
	// Unchecked marks something that was left unchecked, Advice something to consider, and Finding a
	// conclusion to show beside the verdict, such as a score. Otherwise it is an assumption.
	Unchecked, Advice, Finding bool
}

func (b *packBuilder) addNotes() error {
	return eachFile(b, "notes.yaml", false, func(_ layer, file *packFile, specs []noteSpec) error {
		for _, spec := range specs {
			n := &note{unchecked: spec.Unchecked, advice: spec.Advice, finding: spec.Finding}
			var err error
			if n.level, err = b.levelAt(file, spec.Each); err != nil {
				return err
			}
			if n.when, err = b.formulaAt(file, spec.When.or(scalar{text: "true"}), n.level, formula.Flag); err != nil {
				return err
			}
			if n.says, err = b.sentenceAt(file, spec.Says, n.level, "subject"); err != nil {
				return err
			}
			b.notes = append(b.notes, n)
		}
		return nil
	})
}

// Notes gives the pack's remarks on the plan, each once; those that are advice only on request.
func (m *Model) Notes(advice bool) []Note {
	var notes []Note
	seen := map[string]bool{}
	frame := &formula.Frame{}
	for _, n := range m.pack.notes {
		cases := 1
		if n.when.PerCase || n.says.PerCase {
			cases = len(m.pack.Cases)
		}
		for _, node := range m.tree.Nodes {
			for kase := 0; kase < cases && node.Level == n.level && (advice || !n.advice); kase++ {
				if !n.when.EvalIn(frame, node, kase).Yes() {
					continue
				}
				if text := n.says.Say(node, kase,
					func(string) string { return Subject{m.pack, node}.Title() }); !seen[text] {
					seen[text], notes = true, append(notes,
						Note{Text: text, Unchecked: n.unchecked, Advice: n.advice, Finding: n.finding})
				}
			}
		}
	}
	return notes
}
