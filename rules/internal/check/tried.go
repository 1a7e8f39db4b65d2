package check

import (
	"bracecheck/ingest"
	"bracecheck/rules/internal/formula"
)

// Supposition is a value tried for a choice that a subject lacks.
type Supposition struct {
	Subject Subject
	Fact    ingest.Fact
}

// Tried is what came of trying the choices that an outcome lacks.
type Tried struct {
	// Node is the subject in the scenario whose figures the outcome has taken, if it has.
	Node *formula.Node
	// Hardest is the most demanding combination, for an outcome that was settled.
	Hardest []Supposition
	// Needs are the blanks that decide an outcome that was not.
	Needs []formula.Need
	// Remark follows the outcome's message.
	Remark string
	// LeadsToMore is set where the choices would only lead on to other questions.
	LeadsToMore bool
}

// judged gives the subject that the outcome's figures come from.
func (o *Outcome) judged() *formula.Node {
	if o.Tried != nil && o.Tried.Node != nil {
		return o.Tried.Node
	}
	return o.Subject.Node
}

// Supposed gives the most demanding of the values tried, for an outcome that holds for all of them; otherwise nil.
func (o *Outcome) Supposed() []Supposition {
	if o.Tried == nil {
		return nil
	}
	return o.Tried.Hardest
}

// Remark says what trying the missing choices showed, in a sentence or two that Message ends with. It may be "".
func (o *Outcome) Remark() string {
	if o.Tried == nil {
		return ""
	}
	return o.Tried.Remark
}
