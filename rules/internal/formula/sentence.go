package formula

import (
	"errors"
	"slices"
	"strings"
)

// Sentence is text with formulas in braces.
type Sentence struct {
	PerCase bool
	parts   []sentencePart
}

type sentencePart struct {
	text, blank string
	expr        *Expr
}

// CompileSentence compiles each formula in braces. Blanks are names that the caller fills in instead.
func (p *Program) CompileSentence(scope Scope, text string, level *Level, blanks ...string) (*Sentence, error) {
	s := &Sentence{}
	for text = strings.Join(strings.Fields(text), " "); text != ""; {
		before, rest, opened := strings.Cut(text, "{")
		source, after, closed := strings.Cut(rest, "}")
		if opened && !closed {
			return nil, errors.New("a { in the sentence is never closed")
		}
		part := sentencePart{text: before}
		if slices.Contains(blanks, source) {
			part.blank = source
		} else if opened {
			var err error
			if part.expr, err = p.CompileIn(scope, Source{Text: source}, level); err != nil {
				return nil, err
			}
			s.PerCase = s.PerCase || part.expr.PerCase
		}
		s.parts, text = append(s.parts, part), after
	}
	return s, nil
}

// Say words the sentence for a subject. A number that is named alone is given its unit.
func (s *Sentence) Say(n *Node, kase int, fill func(blank string) string) string {
	var said strings.Builder
	for _, part := range s.parts {
		said.WriteString(part.text)
		if part.blank != "" {
			said.WriteString(fill(part.blank))
		}
		if part.expr == nil {
			continue
		}
		v, slot := part.expr.Eval(n, kase), part.expr.Slot()
		switch {
		case slot != nil && v.kind == Number:
			said.WriteString(WithUnit(v.String(), slot.Unit))
		case slot != nil && slot.Name == "name" && v.Missing() && v.ref != nil:
			if unnamed, ok := v.ref.(*Node); ok {
				said.WriteString(unnamed.Name)
			}
		default:
			said.WriteString(v.String())
		}
	}
	return said.String()
}
